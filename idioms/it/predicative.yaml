# Adjectival and prepositional idioms that describe a state, usually after essere, stare or restare. Meanings,
# priors and cues are model-written.
idioms:
  a bocca aperta: stupito(subject); prior 0.8; literal dormire masticare respirare russare dentista mangiare; cues lasciare restare rimanere spettacolo
  a bocca asciutta: senza-nulla(subject); prior 0.93; literal sete saliva bere farmaco
  a buon mercato: economico(subject); prior 0.99
  a buon punto: avanzato(subject); prior 0.99
  a cavallo: a-buon-punto(subject); prior 0.25; rigid; literal sella fantino cavaliere galoppo maneggio passeggiata andare montare cavalcare polizia soldato statua gita secolo anno tra salire giro; cues se ormai riuscire trovare fatto finalmente
  a corto di QUALCOSA: privo(subject, QUALCOSA); prior 0.99
  a doppio taglio: rischioso(subject); prior 0.93
  a mani vuote: senza-nulla(subject); prior 0.98
  a pezzi: esausto(subject); prior 0.6; rigid; literal tagliare carne pollo pomodoro verdura cioccolato burro vendere vetro cipolla patata frutta aggiungere; cues stanco morale cuore nervo sentire
  a piede libero: non-arrestato(subject); prior 0.99
  a portata di mano: accessibile(subject); prior 0.99
  a posto: in-ordine(subject); prior 0.95; rigid
  a proprio agio: rilassato(subject); prior 0.99
  a prova di bomba: solidissimo(subject); prior 0.85; literal bunker rifugio blindato vetro
  a rischio: minacciato(subject); prior 0.99; rigid
  a secco: senza-risorse(subject); prior 0.7; rigid; literal lavaggio lavare muro muretto pulitura tintoria cappotto pietra tessuto montaggio capo
  a senso unico: unilaterale(subject); prior 0.5; literal strada via traffico auto corsia circolazione alternato carreggiata cartello contromano viale
  a spasso: disoccupato(subject); prior 0.3; rigid; literal cane andare portare passeggiata parco centro guinzaglio passeggino città domenica amico; cues licenziare lavoro operaio
  a terra: abbattuto(subject); prior 0.2; rigid; literal cadere buttare gettare gomma sdraiare scendere corpo sangue aereo finire giacere sedere; cues morale umore sentire depresso
  a tinte fosche: pessimistico(subject); prior 0.98
  a un bivio: davanti-a-una-scelta(subject); prior 0.7; literal strada sentiero destra sinistra cartello svoltare incrocio girare chilometro indicazione
  a un punto morto: bloccato(subject); prior 0.99
  acqua e sapone: senza-trucco(subject); prior 0.5; fixed; literal lavare pulire mano sciacquare macchia ferita detergere tiepido strofinare panno spugna neutro bolla igiene; cues ragazza bellezza look viso trucco semplice
  agli antipodi: opposto(subject); prior 0.92
  agli sgoccioli: quasi-finito(subject); prior 0.99
  ai ferri corti: in-aspro-conflitto(subject); prior 0.99
  ai minimi termini: ridottissimo(subject); prior 0.88; literal frazione denominatore matematica
  al bacio: perfetto(subject); prior 0.65; rigid; literal gelato labbro gusto primo guancia bocca cioccolato reagire abbraccio nocciola
  al capolinea: alla-fine(subject); prior 0.65; literal autobus tram metro scendere fermata linea treno autista bus passeggero corsa stazione; cues governo ministro partito politica politico riforma legge elezione parlamento opposizione storia matrimonio
  al corrente: informato(subject); prior 0.99; rigid
  al dente: poco-cotto(subject); prior 0.85; rigid; literal dolore dentista male carie
  al di sopra di ogni sospetto: insospettabile(subject); prior 0.99; fixed
  al fresco: in-prigione(subject); prior 0.35; rigid; literal conservare tenere frigorifero vino estate ombra cantina caldo sera cena luogo; cues polizia ladro carabiniere arrestare rapina complice indagine reato giudice anno finire sbattere
  al lumicino: quasi-esaurito(subject); prior 0.99
  al palo: fermo(subject); prior 0.6; rigid; literal legare cane bicicletta calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis luce
  al passo con i tempi: moderno(subject); prior 0.99
  al settimo cielo: felicissimo(subject); prior 0.99
  al sicuro: protetto(subject); prior 0.99; rigid
  al verde: senza-soldi(subject); prior 0.75; rigid; literal semaforo colore giallo rosso blu pubblico parco giardino urbano mezzo destinare area tendere passare natura; cues soldo euro denaro debito stipendio spesa crisi pagare banca tassa mese completamente
  all'acqua di rose: superficiale(subject); prior 0.85; literal tonico crema profumo pelle dolce viso sciroppo ricetta
  all'altezza: adeguato(subject); prior 0.75; rigid; literal via incrocio chilometro metro civico spalla petto semaforo uscita svincolo ponte occhio
  all'antica: tradizionalista(subject); prior 0.95; rigid
  all'avanguardia: innovativo(subject); prior 0.99
  all'ordine del giorno: frequente(subject); prior 0.65; literal seduta punto assemblea consiglio iscrivere riunione approvare commissione emendamento votare inserire
  all'oscuro: ignaro(subject); prior 0.98
  all'osso: ridotto-al-minimo(subject); prior 0.8; rigid; literal carne cane frattura attaccare
  all'ultimo grido: modernissimo(subject); prior 0.98
  alla buona: semplice(subject); prior 0.95; rigid
  alla frutta: senza-più-risorse(subject); prior 0.55; rigid; literal yogurt gelato torta succo verdura gusto crostata zucchero crema caramella marmellata; cues ormai governo proprio
  alla mano: affabile(subject); prior 0.55; rigid; literal dolore ferita destro sinistro dato documento pistola frattura operare ustione taglio polso dito; cues persona tipo simpatico molto
  alla moda: attuale(subject); prior 0.98; rigid
  alle calcagna di QUALCUNO: all-inseguimento(subject, QUALCUNO); prior 0.99
  alle corde: in-difficoltà(subject); prior 0.75; rigid; literal pugile ring round boxe pugilato arbitro match guantone vocale chitarra
  alle porte: imminente(subject); prior 0.7; rigid; literal città Milano Roma bussare paese periferia Napoli Firenze comune maniglia serratura; cues inverno estate Natale elezione
  alle prese con QUALCOSA: impegnato(subject, QUALCOSA); prior 0.99
  alle prime armi: inesperto(subject); prior 0.99
  alle strette: senza-scampo(subject); prior 0.99
  appeso/attaccato a un filo: in-pericolo(subject); prior 0.85; literal ragno panno lampadina bucato marionetta soffitto palloncino stendere molletta nylon; cues vita destino speranza futuro governo sorte
  armato fino ai denti: ben-equipaggiato(subject); prior 0.99
  bagnato fradicio: inzuppato(subject); prior 0.99
  bianco come un lenzuolo: pallidissimo(subject); prior 0.99
  buono come il pane: mitissimo(subject); prior 0.97
  campato in aria: infondato(subject); prior 0.99
  chiaro come il sole: evidente(subject); prior 0.99
  cieco come una talpa: molto-miope(subject); prior 0.99
  con i fiocchi: eccellente(subject); prior 0.85; literal neve avena nastro regalo latte
  con i piedi per terra: realista(subject); prior 0.93
  con il fiato sospeso: in-ansia(subject); prior 0.99
  con il morale a terra: depresso(subject); prior 0.99
  con l'acqua alla gola: in-grave-difficoltà(subject); prior 0.93; literal nuotare piscina mare fiume lago annegare bagnino onda riva tuffare bagno alluvione
  con la coda tra le gambe: umiliato(subject); literal cane cucciolo guaire
  con le mani in mano: inoperoso(subject); prior 0.99
  con le ossa rotte: malconcio(subject); prior 0.85
  con le pive nel sacco: deluso(subject); prior 0.99
  con le spalle al muro: senza-scampo(subject); prior 0.88
  d'accordo: concorde(subject); prior 0.99; rigid
  da quattro soldi: scadente(subject); prior 0.98
  di bocca buona: facile-da-accontentare(subject); prior 0.99
  di buon umore: allegro(subject); prior 0.99
  di casa: abituale(subject); prior 0.15; rigid; literal uscire porta padrone chiave vicino padrona giardino fuori lontano indirizzo ingresso telefono cortile; cues ormai qui
  di cattivo gusto: volgare(subject); prior 0.98
  di facili costumi: licenzioso(subject); prior 0.99
  di ferro: solidissimo(subject); prior 0.4; rigid; literal sbarra cancello porta filo minerale tubo pezzo carenza ruggine letto; cues salute alibi memoria volontà patto stomaco disciplina
  di fortuna: improvvisato(subject); prior 0.6; rigid; literal colpo pizzico po' cerca questione ruota giocare vincere tanto bisogno; cues mezzo riparo atterraggio alloggio
  di grido: famoso(subject); prior 0.95; rigid
  di larghe vedute: tollerante(subject); prior 0.99
  di manica larga: indulgente(subject); prior 0.99
  di ordinaria amministrazione: consueto(subject); prior 0.85
  di parola: affidabile(subject); prior 0.55; rigid; literal libertà diritto gioco uso facoltà giro numero dono prendere chiedere richiesta turno tipo; cues uomo persona donna promessa mantenere
  di poche parole: taciturno(subject); prior 0.88; literal testo messaggio frase biglietto
  di prima mano: diretto(subject); prior 0.99
  di punta: principale(subject); prior 0.85; rigid
  di sasso: stupito(subject); prior 0.75; rigid; literal casa muro ponte scala torre pietra costruire pavimento tetto rustico
  di seconda mano: usato(subject); prior 0.99
  di spicco: importante(subject); prior 0.99
  di stucco: stupito(subject); prior 0.8; rigid; literal decorazione cornice soffitto parete gesso strato
  di vecchia data: antico(subject); prior 0.99
  duro d'orecchio/orecchi: sordo(subject); prior 0.99
  duro di comprendonio: ottuso(subject); prior 0.99
  fresco come una rosa: riposato(subject); prior 0.99
  fuori dal comune: straordinario(subject); prior 0.92
  fuori dal mondo: irrealistico(subject); prior 0.95
  fuori di sé: sconvolto(subject); prior 0.95
  fuori di testa: pazzo(subject); prior 0.99
  fuori discussione: escluso-o-certo(subject); prior 0.99
  fuori gioco: escluso(subject); prior 0.8; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis guardalinee
  fuori luogo: inopportuno(subject); prior 0.99
  fuori mano: scomodo-da-raggiungere(subject); prior 0.99
  fuori strada: in-errore(subject); prior 0.45; literal auto macchina motore guidare automobile volante autista frizione moto bicicletta finire uscire incidente curva sbandare
  giù di corda: depresso(subject); prior 0.99
  giù di morale: depresso(subject); prior 0.99
  in alto loco: tra-i-potenti(subject); prior 0.99
  in alto mare: lontano-dalla-soluzione(subject); prior 0.6; literal barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero pesca peschereccio naufragio acqua miglio soccorso; cues lavoro progetto azienda collega capo affare piano trattativa problema situazione ancora accordo
  in auge: popolare(subject); prior 0.99
  in balia di QUALCOSA: alla-mercé(subject, QUALCOSA); prior 0.99
  in ballo: in-questione(subject); prior 0.98; rigid
  in bilico: incerto(subject); prior 0.85; rigid
  in bolletta: senza-soldi(subject); prior 0.45; rigid; literal luce gas costo aumento energia canone addebitare euro risparmio pagare tariffa consumo
  in buona fede: sincero(subject); prior 0.99
  in buone mani: ben-affidato(subject); prior 0.99
  in cantiere: in-preparazione(subject); prior 0.7; rigid; literal operaio lavoro sicurezza casco nave infortunio gru ponteggio muratore edile ispezione
  in carne e ossa: di-persona(subject); prior 0.99; fixed
  in carne: robusto(subject); prior 0.8; rigid
  in dirittura d'arrivo: quasi-concluso(subject); prior 0.96
  in dolce attesa: incinta(subject); prior 0.99
  in erba: principiante(subject); prior 0.8; rigid; literal campo tennis sintetico pista
  in fin di vita: moribondo(subject); prior 0.99
  in forma: sano(subject); prior 0.65; rigid; literal scritto anonimo privato ridotto digitale orale liquido solido polvere ridurre elettronico associato
  in gamba: capace(subject); prior 0.98; rigid
  in gioco: in-questione(subject); prior 0.95; rigid
  in mala fede: disonesto(subject); prior 0.99
  in odore di QUALCOSA: sospettato(subject, QUALCOSA); prior 0.97
  in palio: da-vincere(subject); prior 0.99
  in panne: guasto(subject); prior 0.99
  in prima linea: molto-esposto(subject); prior 0.85; literal soldato fronte trincea guerra
  in rotta di collisione: prossimo-allo-scontro(subject); prior 0.8; literal asteroide aereo nave cometa
  in stato interessante: incinta(subject); prior 0.99
  in un mare di guai: molto-inguaiato(subject); prior 0.99
  in un vicolo cieco: senza-sbocco(subject); prior 0.85; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta inseguire
  in una botte di ferro: al-sicuro(subject); prior 0.99
  in vena: ben-disposto(subject); prior 0.75; rigid; literal iniettare flebo farmaco ago iniezione somministrare sangue eroina infusione siringa dose; cues scherzo scherzare oggi festeggiare
  in vista: noto-o-imminente(subject); prior 0.9; rigid
  in voga: popolare(subject); prior 0.99
  innamorato cotto: molto-preso(subject); prior 0.99
  liscio come l'olio: senza-intoppi(subject); prior 0.98
  magro come un chiodo: scheletrico(subject); prior 0.99
  matto da legare: folle(subject); prior 0.99
  muto come un pesce: silenzioso(subject); prior 0.99
  nato con la camicia: fortunato(subject); prior 0.99
  nei guai: in-difficoltà(subject); prior 0.99
  nei pasticci: in-difficoltà(subject); prior 0.98
  nel mirino: preso-a-bersaglio(subject); prior 0.92; literal fucile cecchino fotocamera
  nell'aria: imminente(subject); prior 0.4; rigid; literal polvere profumo odore ossigeno inquinamento polline volare disperdere fumo gas particella umidità; cues notizia decisione tempo cambiamento
  nell'occhio del ciclone: al-centro-delle-polemiche(subject); prior 0.96; literal uragano vento tempesta
  nella stessa barca: nella-medesima-situazione(subject); prior 0.93
  nuovo di zecca: mai-usato(subject); prior 0.99
  né carne né pesce: indefinito(subject); prior 0.88; fixed; literal mangiare vegetariano dieta vegano
  pelle e ossa: magrissimo(subject); prior 0.93; fixed; literal pollo pesce brodo togliere eliminare muscolo
  pieno di sé: presuntuoso(subject); prior 0.99
  pieno zeppo: stracolmo(subject); prior 0.99
  povero in canna: poverissimo(subject); prior 0.99
  ricco sfondato: ricchissimo(subject); prior 0.99
  rosso come un peperone: molto-arrossito(subject); prior 0.99
  sano come un pesce: in-ottima-salute(subject); prior 0.99
  sano e salvo: incolume(subject); prior 0.99
  senza arte né parte: incapace(subject); prior 0.99; fixed
  senza capo né coda: sconclusionato(subject); prior 0.99; fixed
  senza fiato: sbalordito(subject); prior 0.65; rigid; literal correre corsa scala salita sforzo affanno nuotare arrivare asma polmone
  senza infamia e senza lode: mediocre(subject); prior 0.99; fixed
  senza parole: sbalordito(subject); prior 0.9; rigid
  senza peli sulla lingua: franco(subject); prior 0.99
  solo come un cane: abbandonato(subject); prior 0.99
  sordo come una campana: privo-di-udito(subject); prior 0.99
  sotto chiave: custodito(subject); prior 0.99; rigid
  sotto gli occhi di tutti: evidente(subject); prior 0.98
  sotto pressione: stressato(subject); prior 0.85; rigid; literal gas acqua bombola serbatoio vapore
  sotto tiro: attaccato(subject); prior 0.8; rigid; literal pistola fucile proiettile arma uccidere ferire soldato cacciatore poligono cartuccia
  sotto tono: fiacco(subject); prior 0.99; rigid
  stanco morto: esausto(subject); prior 0.99
  su di giri: eccitato(subject); prior 0.88; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta
  su un binario morto: senza-sbocco(subject); prior 0.65; literal treno stazione vagone locomotiva ferrovia ferroviario convoglio carrozza rotaia macchinista merci parcheggiare abbandonare deposito arrugginito scambio fermo; cues trattativa progetto relazione legge carriera indagine riforma vita negoziato
  sui carboni ardenti: in-ansia(subject); prior 0.88; literal camminare fachiro scalzo
  sul chi vive: all-erta(subject); prior 0.99; fixed
  sul filo del rasoio: in-equilibrio-precario(subject); prior 0.98
  sul lastrico: in-miseria(subject); prior 0.98
  sul piede di guerra: pronto-allo-scontro(subject); prior 0.99
  sul viale del tramonto: in-declino(subject); prior 0.99
  sull'orlo del baratro: prossimo-alla-rovina(subject); prior 0.96
  sulla bocca di tutti: molto-discusso(subject); prior 0.99
  sulla breccia: ancora-attivo(subject); prior 0.96
  sulla buona strada: ben-avviato(subject); prior 0.97
  sulla cresta dell'onda: al-culmine-del-successo(subject); prior 0.96; literal surf surfista tavola
  sulla stessa barca: nella-medesima-situazione(subject); prior 0.9; literal mare nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  sulla stessa lunghezza d'onda: in-sintonia(subject); prior 0.97
  sulle spine: in-ansia(subject); prior 0.93; literal rosa rovo cactus pungere riccio cadere
  terra terra: elementare(subject); prior 0.9; fixed; literal missile razzo
  tra due fuochi: stretto-da-due-parti(subject); prior 0.96
  tra i piedi: d-intralcio(subject); prior 0.7; literal palla pallone sabbia cuscino borsa valigia zaino tappeto calciatore acqua erba distanza gomitolo onda stringere scarpa; cues sempre togliere fastidio volere sopportare lavorare suocera
  tra l'incudine e il martello: stretto-da-due-parti(subject); prior 0.99
  trito e ritrito: banale(subject); prior 0.99
  tutto d'un pezzo: integro(subject); prior 0.95
  tutto orecchi/orecchie: attentissimo(subject); prior 0.97
  ubriaco fradicio: molto-ebbro(subject); prior 0.99
  usa e getta: monouso(subject); prior 0.99; fixed
  vecchio come il cucco: antichissimo(subject); prior 0.99
  vivo e vegeto: in-salute(subject); prior 0.99
