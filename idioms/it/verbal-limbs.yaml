# Verbal idioms built on hands, feet and the rest of the body. Meanings, priors and cues are model-written.
idioms:
  allargare le braccia: rassegnarsi(subject); prior 0.5; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente abbracciare volare
  alzare i tacchi: andarsene(subject); prior 0.95; no-passive
  alzare il gomito: bere-troppo(subject); prior 0.8; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente braccio spalla tennis colpire avversario fallo tavolo fisioterapista; cues vino birra ubriaco festa sera alcol guidare bere troppo bar
  alzare le mani: picchiare-o-arrendersi(subject); prior 0.6; no-passive; literal cielo alto ballare concerto pubblico applaudire votare domanda classe alunno pregare braccio musica salutare esercizio pistola; cues picchiare moglie violenza figlio mai donna marito litigare permettere
  alzare le spalle: mostrare-indifferenza(subject); prior 0.7; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente
  andare con i piedi di piombo: essere-cauto(subject); prior 0.99
  avere fegato: essere-coraggioso(subject); prior 0.95; no-passive; rigid
  avere la corda al collo: essere-alle-strette(subject); prior 0.65; no-passive; literal cane impiccare boia patibolo condannato forca asino cavallo capra mucca cadavere guinzaglio legare albero impiccagione animale nodo; cues soldo euro denaro debito stipendio spesa crisi pagare banca tassa mutuo scadenza azienda fallimento sentire situazione
  avere le mani bucate: essere-spendaccione(subject); prior 0.97; no-passive
  avere le mani in pasta: essere-ammanicato(subject); no-passive; literal impasto farina pizza pane cucina
  avere le mani legate: non-poter-agire(subject); prior 0.8; no-passive; literal corda fune nodo legare spago forbice coltello nastro catena slegare prigioniero ostaggio schiena cadavere bavaglio sedia piede polso dietro vittima; cues governo ministro partito politica politico riforma legge elezione parlamento opposizione purtroppo burocrazia regola decidere
  avere le mani libere: poter-agire(subject); prior 0.55; no-passive; literal telefono zaino borsa auricolare portare guidare tracolla marsupio passeggino torcia bambino vivavoce
  avere le mani lunghe: rubare-o-toccare-troppo(subject); prior 0.65; no-passive; literal dito pianoforte pianista affusolato sottile guanto suonare magro unghia piede alto chitarra elegante bello basket; cues ladro rubare portafoglio attento sparire toccare soldo borsa picchiare furto
  avere le spalle coperte: essere-protetto(subject); prior 0.8; no-passive; literal chiesa scialle vestito abito
  avere le spalle larghe: saper-sopportare(subject); prior 0.55; no-passive; literal nuoto fisico muscoloso alto vita giacca palestra robusto nuotatore atletico fianco
  avere un piede nella fossa: essere-moribondo(subject); prior 0.98; no-passive
  cadere in piedi: uscire-indenne(subject); prior 0.75; literal gatto salto saltare ginnasta atterrare muro balcone acrobata trampolino altezza
  calcare la mano: esagerare(subject); prior 0.95
  chiedere la mano di QUALCUNO: proporre-le-nozze(subject, QUALCUNO); prior 0.97
  cogliere/prendere con le mani nel sacco QUALCUNO: sorprendere-in-flagrante(subject, QUALCUNO); prior 0.98
  dare una mano a QUALCUNO: aiutare(subject, QUALCUNO); prior 0.95; no-passive; flexible; literal vernice pittura bianco smalto parete
  darsela a gambe: fuggire(subject); prior 0.99
  darsi la zappa sui piedi: danneggiarsi(subject); prior 0.97
  fare il passo più lungo della gamba: osare-troppo(subject); prior 0.99
  farsi in quattro: prodigarsi(subject); prior 0.95
  farsi le ossa: fare-esperienza(subject); prior 0.98
  forzare la mano a QUALCUNO: costringere(subject, QUALCUNO); prior 0.97
  fregarsi le mani: compiacersi(subject); prior 0.65; literal freddo scaldare sapone gelo inverno fuoco gel disinfettante stufa neve
  guardarsi le spalle: stare-in-guardia(subject)
  incrociare le braccia: scioperare(subject); prior 0.65; no-passive; literal petto seduto guardare sedere posizione esercizio schiena sbuffare fissare appoggiare broncio; cues lavoratore sciopero sindacato operaio protesta dipendente
  incrociare le dita: sperare(subject); prior 0.92; no-passive
  lasciarci/rimetterci la pelle: morire(subject); prior 0.98; no-passive
  lasciarsi alle spalle QUALCOSA: superare(subject, QUALCOSA); prior 0.85
  lavarsene le mani: disinteressarsi(subject); prior 0.95
  lavarsi le mani di QUALCOSA: disinteressarsi(subject, QUALCOSA); prior 0.6; literal lavare sapone acqua pulire sporco lavandino asciugare detersivo bagno rubinetto mangiare gel
  leccare i piedi a QUALCUNO: adulare(subject, QUALCUNO); literal cane gatto cucciolo
  leccarsi i baffi: pregustare(subject); prior 0.8; literal gatto micio latte cane
  leccarsi le dita: gustare(subject); prior 0.6; literal cioccolato marmellata gelato sugo miele crema sporco nutella appiccicoso pagina
  leccarsi le ferite: riprendersi-da-una-sconfitta(subject); prior 0.85; literal cane gatto animale leone lupo zampa
  legarsi al dito QUALCOSA: serbare-rancore(subject, QUALCOSA); literal filo nastro spago
  mangiarsi le mani: rammaricarsi(subject); prior 0.95
  menare le mani: picchiare(subject); prior 0.98; no-passive
  mettere con le spalle al muro QUALCUNO: costringere-a-decidere(subject, QUALCUNO)
  mettere i piedi in testa a QUALCUNO: sopraffare(subject, QUALCUNO); prior 0.95
  mettere il dito nella piaga: toccare-il-punto-dolente(subject); prior 0.98
  mettere in ginocchio QUALCUNO: stremare(subject, QUALCUNO); prior 0.88
  mettere in piedi QUALCOSA: organizzare(subject, QUALCOSA); prior 0.85
  mettere la mano sul fuoco: garantire(subject); prior 0.92; no-passive; literal scottare ustione bruciare fornello camino fiamma candela
  mettere le mani addosso a QUALCUNO: aggredire(subject, QUALCUNO); prior 0.97; no-passive
  mettere le mani avanti: cautelarsi(subject); prior 0.88; no-passive; literal cadere caduta inciampare polso scivolare
  mettere le mani su QUALCOSA: impadronirsi(subject, QUALCOSA); prior 0.75; literal tavolo volante spalla fianco testa ginocchio tastiera pancia viso occhio orecchio petto
  mettere mano a QUALCOSA: intervenire(subject, QUALCOSA); prior 0.95; no-passive
  mettere piede: entrare(subject); prior 0.97; no-passive; rigid
  mettersi il cuore in pace: rassegnarsi(subject); prior 0.99
  mettersi l'anima in pace: rassegnarsi(subject); prior 0.99
  mettersi una mano sulla coscienza: riflettere-onestamente(subject); prior 0.99
  mordersi le mani: rammaricarsi(subject)
  non muovere/alzare un dito: restare-inerte(subject); prior 0.93; no-passive
  non stare in piedi: essere-infondato(subject); prior 0.5; literal stanco ubriaco febbre gamba debole stanchezza sonno vecchio malato nonno; cues ipotesi teoria accusa storia ragionamento tesi
  non stare nella pelle: essere-impaziente(subject); prior 0.98
  partire con il piede giusto: cominciare-bene(subject); prior 0.97
  partire con il piede sbagliato: cominciare-male(subject); prior 0.97
  passare la mano: ritirarsi(subject); prior 0.5; no-passive; literal capello fronte viso superficie tessuto accarezzare barba pelo schiena tavolo
  pestare i piedi a QUALCUNO: intralciare(subject, QUALCUNO); prior 0.65; literal ballare ballo autobus scusa scarpa tango folla ballerino valzer metro tacco
  prenderci la mano: impratichirsi(subject); prior 0.97
  prendere a cuore QUALCOSA: curare-con-impegno(subject, QUALCOSA); prior 0.99
  prendere di petto QUALCOSA: affrontare-con-decisione(subject, QUALCOSA); prior 0.95
  prendere fiato: riposarsi(subject); prior 0.92; no-passive
  prendere la mano a QUALCUNO: sfuggire-al-controllo(subject, QUALCUNO); prior 0.35; literal stringere accarezzare baciare dolcemente attraversare bambino camminare tenere dito portare
  prendere piede: diffondersi(subject); prior 0.98; no-passive; rigid
  prendere sotto gamba QUALCOSA: sottovalutare(subject, QUALCOSA); prior 0.99
  pugnalare alle spalle QUALCUNO: tradire(subject, QUALCUNO); prior 0.8; literal coltello vittima sangue morire cadavere
  puntare i piedi: ostinarsi(subject); prior 0.85; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente terra spingere
  puntare il dito: accusare(subject); prior 0.8; literal mappa cielo indicare direzione cartina verso; cues contro colpa responsabile accusa
  riprendere fiato: riposarsi(subject); prior 0.92; no-passive
  rodersi/mangiarsi il fegato: consumarsi-di-rabbia(subject); prior 0.95
  rompersi l'osso del collo: farsi-molto-male(subject)
  salvare la pelle: sopravvivere(subject); no-passive
  sfuggire/scappare di mano: diventare-incontrollabile(subject); prior 0.8; literal bicchiere piatto cadere bottiglia coltello telefono vaso palloncino; cues situazione controllo cosa
  spezzare il cuore a QUALCUNO: addolorare(subject, QUALCUNO); prior 0.98
  sporcarsi le mani: compromettersi(subject); prior 0.65; literal fango terra grasso vernice farina lavare guanto inchiostro cioccolato olio
  sprecare il fiato: parlare-invano(subject); prior 0.98
  sputare sangue: faticare(subject); prior 0.6; no-passive; literal medico dottore ospedale dolore ferita male frattura chirurgo paziente visita infermiere tosse polmone bocca
  stare a cuore a QUALCUNO: importare(subject, QUALCUNO); prior 0.99
  tagliare le gambe a QUALCUNO: stroncare(subject, QUALCUNO); prior 0.8; literal tavolo sedia sega pantalone amputare
  tendere la mano a QUALCUNO: offrire-aiuto(subject, QUALCUNO); prior 0.6; literal stringere salutare afferrare presentare elemosina alzare porgere mendicante sorridere palmo
  tenere il piede in due scarpe/staffe: fare-il-doppio-gioco(subject); prior 0.99
  tirare le cuoia: morire(subject); prior 0.99; no-passive
  toccare con mano QUALCOSA: constatare(subject, QUALCOSA); prior 0.95
  togliersi/levarsi dai piedi: andarsene(subject); prior 0.9; literal scarpa calza stivale sabbia
  vendere cara la pelle: difendersi-strenuamente(subject); prior 0.99; no-passive
  venire alle mani: azzuffarsi(subject); prior 0.98
  vivere alle spalle di QUALCUNO: farsi-mantenere(subject, QUALCUNO); prior 0.95
  voltare/girare le spalle a QUALCUNO: abbandonare(subject, QUALCUNO); prior 0.75; no-passive; literal porta finestra muro uscire mare specchio sole lavagna allontanare parete fotografo
