# Verbal idioms about tools, clothes, houses and other things. Meanings, priors and cues are model-written.
idioms:
  andare a rotoli: fallire(subject); prior 0.99
  appendere le scarpe/scarpette al chiodo: ritirarsi(subject); prior 0.98
  arrampicarsi sugli specchi: giustificarsi-invano(subject); prior 0.99
  attaccare bottone: avviare-una-conversazione(subject); prior 0.8; flexible; literal ago cucire sarta sarto stoffa tessuto camicia giacca cappotto lana cotone gomitolo filo pantalone staccare nonna asola ricucire giubbotto; cues ragazza sconosciuto parlare bar treno chiacchierare conoscere timido scusa
  avere carta bianca: essere-autorizzato(subject); prior 0.97; no-passive
  avere il coltello dalla parte del manico: essere-in-vantaggio(subject); prior 0.99; no-passive
  avere le batterie scariche: essere-esausto(subject); prior 0.5; no-passive; flexible; literal telecomando telefono cellulare torcia giocattolo orologio radio cambiare funzionare caricabatterie mouse computer fotocamera sostituire accendere auto macchina comprare pila sveglia dispositivo; cues stanco vacanza lavoro riposo dormire settimana giornata ferie riposare sentire stress
  avere le carte in regola: essere-idoneo(subject); prior 0.95; no-passive
  avere le tasche piene di QUALCOSA: essere-stufo(subject, QUALCOSA); prior 0.7; no-passive; literal caramella moneta sasso soldo sabbia conchiglia chiave giacca pantalone biglia
  battere il ferro finché è caldo: approfittare-del-momento(subject); prior 0.99; no-passive
  calare le brache: cedere(subject); prior 0.95; no-passive
  cambiare le carte in tavola: alterare-i-patti(subject); prior 0.98
  dare carta bianca a QUALCUNO: autorizzare(subject, QUALCUNO); prior 0.98
  dare corda a QUALCUNO: assecondare(subject, QUALCUNO); prior 0.8; no-passive; flexible; literal orologio carillon pendolo giocattolo sveglia arrampicata scalatore aquilone alpinista molla legare metro parete barca; cues parlare smettere ascoltare discorso ignorare continuare troppo chiacchiera
  dare del filo da torcere a QUALCUNO: mettere-in-difficoltà(subject, QUALCUNO); prior 0.99; flexible
  dare filo da torcere a QUALCUNO: mettere-in-difficoltà(subject, QUALCUNO); prior 0.99; flexible
  fare il filo a QUALCUNO: corteggiare(subject, QUALCUNO); no-passive; literal coltello lama
  fare le scarpe a QUALCUNO: soppiantare(subject, QUALCUNO); literal calzolaio cuoio artigiano misura pelle
  fare leva su QUALCOSA: sfruttare(subject, QUALCOSA); prior 0.75; no-passive; flexible; literal sbarra piede cacciavite sollevare porta bastone aprire coperchio ferro asta braccio gamba masso palanca fulcro forzare tappo coltello; cues paura sentimento colpa emozione orgoglio convincere senso debolezza elettore
  fare marcia indietro: ritrattare(subject); prior 0.75; no-passive; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta parcheggio camion
  gettare la maschera: rivelarsi(subject); prior 0.95
  gettare/buttare dalla finestra QUALCOSA: sprecare(subject, QUALCOSA); prior 0.45; literal strada piano cortile sigaretta vaso cadere mozzicone acqua mobile balcone; cues soldo denaro
  gettare/porre le basi di QUALCOSA: fondare(subject, QUALCOSA); prior 0.96
  girare/rigirare il coltello nella piaga: insistere-sul-dolore(subject); prior 0.99
  ingranare la marcia: avviarsi-bene(subject); prior 0.35; no-passive; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta
  lavare i panni sporchi: trattare-questioni-private(subject); prior 0.75; literal lavatrice bucato detersivo fiume stendere sapone lavanderia cesto lavatoio mano
  leggere tra le righe: cogliere-il-sottinteso(subject); prior 0.98
  mandare a casa QUALCUNO: destituire-o-eliminare(subject, QUALCUNO); prior 0.5; literal pacco febbre scuola lettera bambino ospedale posta malato corriere alunno maestra spedire medico cartolina spesa documento dimettere taxi figlio; cues governo ministro partito politica politico riforma legge elezione parlamento opposizione licenziare votare sindaco squadra avversario eliminare allenatore dipendente
  metterci una croce sopra: rinunciare(subject); prior 0.93; no-passive
  metterci una pietra sopra: dimenticare(subject); prior 0.96; no-passive
  mettere al muro QUALCUNO: costringere(subject, QUALCUNO); prior 0.5; literal quadro chiodo specchio mensola appendere poster tassello fissare foto trapano
  mettere alla porta QUALCUNO: cacciare(subject, QUALCUNO); prior 0.95
  mettere i bastoni tra le ruote a QUALCUNO: ostacolare(subject, QUALCUNO); prior 0.97; flexible; literal bicicletta raggio bici carro
  mettere i puntini sulle i: precisare(subject); prior 0.96; literal quaderno maestra calligrafia corsivo
  mettere le carte in tavola: dichiararsi(subject); literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  mettere nero su bianco QUALCOSA: scrivere(subject, QUALCOSA); prior 0.98
  mettere una croce sopra: rinunciare(subject); prior 0.88; no-passive; literal casella scheda tomba altare
  mettere una pezza/toppa: rimediare(subject); prior 0.75; literal ago cucire sarta sarto stoffa tessuto camicia giacca cappotto lana cotone gomitolo pantalone buco gomma
  mettere una pietra sopra: dimenticare(subject); no-passive; literal foglio telo coperchio vento volare
  mettersi nei panni di QUALCUNO: immedesimarsi(subject, QUALCUNO); prior 0.99
  parlare al muro: non-essere-ascoltato(subject); prior 0.96
  partire in quarta: cominciare-con-impeto(subject); prior 0.92; literal marcia frizione motore cambio fila posizione
  perdere il filo: confondersi(subject); prior 0.95; no-passive
  perdere il treno: mancare-l-occasione(subject); prior 0.3; no-passive; literal stazione ritardo minuto binario correre biglietto sveglia prossimo traffico aspettare; cues occasione innovazione ripresa sviluppo opportunità
  portare a casa QUALCOSA: ottenere(subject, QUALCOSA); prior 0.5; literal spesa cane bambino gatto borsa libro pizza figlio macchina amico pane cucciolo pacco auto scuola sacchetto fiore regalo comprare accompagnare; cues risultato vittoria punto premio partita medaglia trofeo contratto accordo coppa titolo successo voto
  prendere con le molle QUALCOSA: trattare-con-cautela(subject, QUALCOSA); literal brace camino carbone tizzone
  prendere con le pinze QUALCOSA: valutare-con-cautela(subject, QUALCOSA); prior 0.7; literal ghiaccio chiodo carbone brace caldo provetta filo zolletta carne bullone griglia scottare rovente pezzo laboratorio vite insetto cubetto oggetto; cues notizia dato informazione parola affermazione dichiarazione voce fonte sondaggio dire risultato
  ricaricare le batterie/pile: riposarsi(subject); prior 0.65; literal telefono cellulare caricatore presa auto elettrico corrente cavo fotocamera solare torcia usb
  rimboccarsi le maniche: mettersi-al-lavoro(subject); prior 0.92; literal camicia caldo lavare braccio maglione
  riprendere il filo: continuare-il-discorso(subject)
  rompere le palle a QUALCUNO: infastidire(subject, QUALCUNO); prior 0.98
  rompere le scatole a QUALCUNO: infastidire(subject, QUALCUNO); prior 0.97
  scoprire le carte: dichiararsi(subject); prior 0.8; literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  sfondare una porta aperta: sostenere-l-ovvio(subject); prior 0.98
  staccare la spina: interrompere(subject); prior 0.75; literal presa corrente televisore elettrico ferro frigorifero computer lavatrice cavo elettrodomestico; cues vacanza stress governo riposo
  sudare sette camicie: faticare(subject); prior 0.99; no-passive
  tagliare la corda: fuggire(subject); prior 0.8; no-passive; literal forbice coltello nodo legare fune spesso lama metro pezzo cesoia marinaio spago pacco chitarra alpinista taglierino altalena barca; cues ladro polizia scappare complice prima appena conto festa
  tenere sulla corda QUALCUNO: lasciare-in-ansia(subject, QUALCUNO); prior 0.98
  tirare il freno: rallentare(subject); prior 0.4; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta mano treno stazione vagone locomotiva ferrovia ferroviario convoglio carrozza rotaia macchinista
  tirare la corda: esagerare(subject); prior 0.6; no-passive; literal campana fune secchio pozzo legare tenda carrucola gioco vela barca nodo squadra; cues troppo pazienza spezzare
  tirare le fila: concludere-o-dirigere(subject); prior 0.98
  tirare/stringere la cinghia: risparmiare(subject); no-passive; literal zaino sella motore valigia tapparella fibbia; cues soldo euro denaro debito stipendio spesa crisi pagare banca tassa
  toccare ferro: fare-scongiuri(subject); prior 0.96; no-passive; rigid
  togliersi il cappello: rendere-omaggio(subject); prior 0.4; literal entrare chiesa testa caldo cappotto salutare appendere sciarpa guanto giacca sudore
  togliersi un sassolino dalla scarpa: sfogarsi(subject); prior 0.93; flexible
  trattare con i guanti QUALCUNO: usare-riguardo(subject, QUALCUNO); prior 0.95
  ungere le ruote: corrompere(subject); prior 0.85; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta grasso
  voltare/girare pagina: ricominciare(subject); prior 0.85; no-passive; literal libro leggere quaderno giornale spartito capitolo
  vuotare/svuotare il sacco: confessare(subject); prior 0.85; literal farina patata spazzatura grano aspirapolvere cemento regalo immondizia sabbia; cues polizia interrogatorio verità complice
