# Verbal idioms from games, sport, war and the stage. Meanings, priors and cues are model-written.
idioms:
  abbassare la guardia: ridurre-la-vigilanza(subject); prior 0.92; literal pugile ring round boxe pugilato arbitro match guantone
  accusare il colpo: risentire(subject); prior 0.95; no-passive
  affilare le armi: prepararsi-allo-scontro(subject); prior 0.95
  aggiustare/correggere il tiro: adattare-la-strategia(subject); literal pistola fucile proiettile arma uccidere ferire soldato cacciatore poligono cartuccia cannone artiglieria
  alzare bandiera bianca: arrendersi(subject); prior 0.95; no-passive
  alzare il tiro: puntare-a-di-più(subject); prior 0.93
  alzare la posta: rilanciare(subject); literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  andare a segno: riuscire(subject); prior 0.95
  andare in onda: essere-trasmesso(subject); prior 0.99
  aprire le danze: cominciare(subject); prior 0.75; literal sposo valzer ballo orchestra sposa matrimonio ballare musica coppia pista ricevimento
  avere un asso nella manica: avere-una-risorsa-nascosta(subject); prior 0.98; no-passive; flexible
  battere cassa: chiedere-denaro(subject); prior 0.99; no-passive
  battere in ritirata: ritirarsi(subject); prior 0.97
  battere la fiacca: oziare(subject); prior 0.99; no-passive
  battere sul tempo QUALCUNO: precedere(subject, QUALCUNO); prior 0.98
  battere sullo stesso tasto: insistere(subject); prior 0.97
  bruciare le tappe: progredire-in-fretta(subject); prior 0.99
  calare il sipario: concludere(subject); prior 0.65; literal teatro attore palco applauso atto spettacolo scena pubblico platea commedia attrice recita
  cambiare bandiera: mutare-partito(subject); prior 0.85; no-passive; literal nave armatore
  cambiare musica: mutare-andazzo(subject); prior 0.7; no-passive; literal radio canzone disco ascoltare dj playlist volume cd brano stereo cuffia genere
  cambiare registro: mutare-tono(subject); no-passive
  cantare vittoria: esultare(subject); prior 0.99; no-passive
  cedere il passo a QUALCOSA: essere-sostituito(subject, QUALCOSA); prior 0.8
  colpire/cogliere nel segno: indovinare(subject); prior 0.97
  combattere contro i mulini a vento: lottare-invano(subject); prior 0.96
  dare battaglia: lottare(subject); prior 0.9; no-passive
  dare scacco matto a QUALCUNO: sconfiggere(subject, QUALCUNO); prior 0.5; literal scacchi scacchiera re regina mossa torre alfiere pedone cavallo partita pezzo torneo
  dare un colpo al cerchio e uno alla botte: barcamenarsi(subject); prior 0.99; no-passive
  deporre le armi: smettere-di-lottare(subject); prior 0.6; literal esercito soldato guerriglia ribelle guerra milizia fucile truppa combattente tregua consegnare miliziano
  entrare in gioco: intervenire(subject); prior 0.93
  entrare in scena: intervenire(subject); prior 0.65; literal teatro attore palco sipario atto spettacolo attrice personaggio commedia pubblico battuta recitare
  fare breccia: convincere(subject); prior 0.92; no-passive
  fare centro: riuscire(subject); prior 0.7; no-passive; rigid; literal freccia freccetta tiro arco sparare bersaglio arciere fucile canestro colpo pistola dardo metro mirare
  fare cilecca: fallire(subject); prior 0.99; no-passive
  fare colpo: impressionare(subject); prior 0.98; no-passive; rigid
  fare fiasco: fallire(subject); prior 0.99; no-passive; rigid
  fare furore: avere-successo(subject); prior 0.99; no-passive
  fare il doppio gioco: ingannare-due-parti(subject); prior 0.99; no-passive
  fare il gioco di QUALCUNO: favorire(subject, QUALCUNO); prior 0.92; no-passive
  fare quadrato: unirsi-in-difesa(subject); prior 0.98; no-passive; rigid
  fare scena muta: non-rispondere(subject); prior 0.99; no-passive
  fare un passo indietro: ritirarsi(subject); prior 0.7; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente piede spaventare ballo
  gettare/buttare la spugna: arrendersi(subject); prior 0.85; literal lavare sapone acqua pulire sporco lavandino asciugare detersivo bagno rubinetto piatto vecchio spazzatura cestino secchio usare cucina doccia pattumiera consumare; cues arrendere difficoltà tentativo mai lottare allenatore rinunciare
  gettare/lanciare il guanto: sfidare(subject); prior 0.7; literal lattice cestino mano spazzatura gomma monouso sporco bidone infermiere chirurgo
  giocare a carte scoperte: agire-apertamente(subject); prior 0.95
  giocare d'anticipo: prevenire(subject); prior 0.95
  giocare in casa: essere-avvantaggiato(subject); prior 0.3; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis squadra stadio campionato bambino trasferta
  giocare l'ultima carta: tentare-l-estremo(subject); prior 0.9; literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  giocare sporco: essere-sleale(subject); prior 0.95; no-passive
  incassare il colpo: sopportare(subject); prior 0.8; literal pugile ring round boxe pugilato arbitro match guantone
  mancare il bersaglio: fallire(subject); prior 0.5; literal pistola fucile proiettile arma uccidere ferire soldato cacciatore poligono cartuccia freccia missile tiro arco
  mandare in onda QUALCOSA: trasmettere(subject, QUALCOSA); prior 0.99
  mettere a segno QUALCOSA: realizzare(subject, QUALCOSA); prior 0.99
  mettere alle corde QUALCUNO: incalzare(subject, QUALCUNO); prior 0.85; literal pugile ring round boxe pugilato arbitro match guantone
  mettere in campo QUALCOSA: impiegare(subject, QUALCOSA); prior 0.85; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis allenatore formazione
  mettere in gioco QUALCOSA: rischiare(subject, QUALCOSA); prior 0.93
  mettere in guardia QUALCUNO: avvertire(subject, QUALCUNO); prior 0.99
  mettere/mandare al tappeto QUALCUNO: sconfiggere(subject, QUALCUNO); prior 0.65; literal pugile ring round boxe pugilato arbitro match guantone pugno gancio
  muovere i primi passi: esordire(subject); prior 0.75; literal bambino bimbo mese camminare gattonare figlio piccolo neonato mamma cucciolo riabilitazione
  passare alle vie di fatto: usare-la-violenza(subject); prior 0.99
  passare il testimone a QUALCUNO: cedere-il-ruolo(subject, QUALCUNO); prior 0.85; literal staffetta frazione atleta pista
  passare la palla a QUALCUNO: cedere-la-responsabilità(subject, QUALCUNO); prior 0.3; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis compagno canestro
  perdere colpi: indebolirsi(subject); prior 0.85; no-passive; rigid; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta
  prendere di mira QUALCUNO: bersagliare(subject, QUALCUNO); prior 0.93
  prendere le distanze da QUALCOSA: dissociarsi(subject, QUALCOSA); prior 0.97
  prendere/cogliere in contropiede QUALCUNO: sorprendere(subject, QUALCUNO); prior 0.85; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis
  prendere/cogliere la palla al balzo: approfittare(subject); prior 0.96; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis
  puntare/accendere i riflettori su QUALCOSA: richiamare-l-attenzione(subject, QUALCOSA); prior 0.92
  raggiungere il bersaglio: ottenere-lo-scopo(subject); prior 0.45; literal freccia proiettile missile colpo arco arciere sparare tiro freccetta metro lanciare fucile cecchino distanza pistola centro siluro bomba mira; cues obiettivo impegno lavoro finalmente sacrificio laurea critica parola scopo studio successo
  rientrare nei ranghi: tornare-a-obbedire(subject); prior 0.95
  rubare la scena a QUALCUNO: oscurare(subject, QUALCUNO); prior 0.97
  salire alla ribalta: diventare-noto(subject); prior 0.98
  salvarsi in corner: cavarsela-all-ultimo(subject); prior 0.8; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis
  scendere in campo: impegnarsi-pubblicamente(subject); prior 0.55; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis squadra stadio campionato maglia nazionale; cues governo ministro partito politica politico riforma legge elezione parlamento opposizione candidato
  segnare il passo: non-avanzare(subject); prior 0.95; no-passive
  serrare i ranghi: compattarsi(subject); prior 0.95
  sgombrare il campo da QUALCOSA: eliminare(subject, QUALCOSA); prior 0.95
  sotterrare/seppellire l'ascia di guerra: riconciliarsi(subject); prior 0.99
  sparare a zero: criticare-duramente(subject); prior 0.96; literal cannone artiglieria alzo
  spezzare una lancia: intervenire-a-favore(subject); prior 0.96; literal cavaliere torneo scudo
  stare al gioco: assecondare(subject); prior 0.97
  tagliare il traguardo: raggiungere-la-meta(subject); prior 0.35; literal gara corsa corridore maratona ciclista tappa pilota primo secondo atleta
  tenere banco: dominare-la-discussione(subject); prior 0.99; no-passive
  tenere il passo: non-restare-indietro(subject); prior 0.85; no-passive
  tenere in scacco QUALCUNO: bloccare(subject, QUALCUNO); prior 0.97
  tirare in ballo QUALCOSA: coinvolgere(subject, QUALCOSA); prior 0.99
  toccare un tasto dolente: sollevare-un-tema-delicato(subject); prior 0.99
  tornare alla carica: insistere(subject); prior 0.97
  tornare sui propri passi: ricredersi(subject); prior 0.8
  uscire di scena: ritirarsi(subject); prior 0.8; literal teatro attore palco sipario atto spettacolo attrice
