# Canned adverbial phrases of time, manner and degree. Meanings, priors and cues are model-written.
idioms:
  a bizzeffe: in-abbondanza; prior 0.99; fixed
  a braccia aperte: calorosamente; prior 0.92; fixed
  a braccio: improvvisando; prior 0.85; fixed; literal gru lampada
  a bruciapelo: senza-preavviso; prior 0.65; fixed; literal pistola fucile proiettile arma uccidere ferire soldato cacciatore poligono cartuccia sparare colpo freddare; cues domanda chiedere rispondere domandare
  a caldo: subito-dopo; prior 0.85; fixed; literal laminare lavorazione colla
  a capofitto: con-slancio; prior 0.98; fixed
  a casaccio: senza-criterio; prior 0.99; fixed
  a catinelle: copiosamente; prior 0.99; fixed
  a chiare lettere: esplicitamente; prior 0.99; fixed
  a colpo sicuro: senza-rischio; prior 0.99; fixed
  a conti fatti: in-definitiva; prior 0.99; fixed
  a cuor leggero: senza-pensarci; prior 0.99; fixed
  a cuore aperto: sinceramente; prior 0.6; fixed; literal intervento operazione chirurgo operare ospedale paziente chirurgia bypass valvola cardiochirurgo
  a denti stretti: controvoglia; prior 0.98; fixed
  a dirotto: copiosamente; prior 0.99; fixed
  a fior di labbra: sottovoce; prior 0.99; fixed
  a fior di pelle: in-superficie; prior 0.99; fixed
  a fondo: approfonditamente; prior 0.92; fixed
  a gambe all'aria: sottosopra; prior 0.99; fixed
  a gambe levate: precipitosamente; prior 0.99; fixed
  a gonfie vele: ottimamente; prior 0.93; fixed; literal barca nave veliero vento mare regata
  a grandi linee: sommariamente; prior 0.99; fixed
  a lungo andare: col-tempo; prior 0.99; fixed
  a macchia d'olio: in-ogni-direzione; prior 0.99; fixed
  a macchia di leopardo: irregolarmente; prior 0.99; fixed
  a malincuore: con-dispiacere; prior 0.99; fixed
  a man bassa: largamente; prior 0.99; fixed
  a mani basse: facilmente; prior 0.97; fixed
  a mano a mano: gradualmente; prior 0.99; fixed
  a menadito: perfettamente; prior 0.99; fixed
  a mente fredda: con-calma; prior 0.99; fixed
  a muso duro: con-durezza; prior 0.99; fixed
  a naso: intuitivamente; prior 0.92; fixed
  a occhi chiusi: con-piena-fiducia; prior 0.65; fixed; literal respirare ascoltare sdraiato dormire restare meditare camminare sognare seduto equilibrio rilassare baciare
  a occhio e croce: approssimativamente; prior 0.99; fixed
  a occhio nudo: senza-strumenti; prior 0.99; fixed
  a ogni morte di papa: raramente; prior 0.99; fixed
  a passi da gigante: rapidamente; prior 0.99; fixed
  a passo d'uomo: lentamente; prior 0.99; fixed
  a perdita d'occhio: sconfinatamente; prior 0.99; fixed
  a piene mani: abbondantemente; prior 0.98; fixed
  a pieno ritmo: al-massimo; prior 0.99; fixed
  a più non posso: al-massimo; prior 0.99; fixed
  a porte chiuse: senza-pubblico; prior 0.97; fixed
  a prima vista: inizialmente; prior 0.99; fixed
  a quattr'occhi: in-privato; prior 0.99; fixed
  a ragion veduta: consapevolmente; prior 0.99; fixed
  a rotta di collo: precipitosamente; prior 0.99; fixed
  a ruota libera: senza-freni; prior 0.96; fixed
  a sangue freddo: spietatamente; prior 0.85; fixed; literal rettile animale serpente
  a scatola chiusa: senza-verifica; prior 0.99; fixed
  a scoppio ritardato: tardivamente; prior 0.92; fixed
  a singhiozzo: con-interruzioni; prior 0.99; fixed
  a spada tratta: con-ardore; prior 0.98; fixed
  a spizzichi e bocconi: poco-per-volta; prior 0.99; fixed
  a sproposito: inopportunamente; prior 0.99; fixed
  a squarciagola: fortissimo; prior 0.99; fixed
  a suo tempo: al-momento-opportuno; prior 0.99; fixed
  a tambur battente: immediatamente; prior 0.99; fixed
  a tappeto: sistematicamente; prior 0.97; fixed
  a tempo perso: per-passatempo; prior 0.97; fixed
  a testa alta: con-dignità; prior 0.96; fixed
  a testa bassa: con-ostinazione-o-vergogna; prior 0.8; fixed
  a tu per tu: direttamente; prior 0.99; fixed
  a tutta birra: velocissimamente; prior 0.98; fixed
  a tutti i costi: assolutamente; prior 0.96; fixed; literal spesa aggiungere relativo sostenere
  a tutto campo: in-ogni-ambito; prior 0.93; fixed
  a tutto gas: velocissimamente; prior 0.98; fixed
  a tutto spiano: senza-sosta; prior 0.99; fixed
  a viso aperto: lealmente; prior 0.98; fixed
  a vista d'occhio: rapidamente; prior 0.99; fixed
  ad arte: di-proposito; prior 0.97; fixed
  ad ogni costo: assolutamente; prior 0.99; fixed
  al giorno d'oggi: attualmente; prior 0.99; fixed
  al volo: prontamente; prior 0.75; fixed; literal aereo passeggero compagnia aeroporto tiro prendere palla pallone destinazione ritardo imbarco diretto
  all'impazzata: sfrenatamente; prior 0.99; fixed
  all'ultimo momento: in-extremis; prior 0.99; fixed
  alla bell'e meglio: come-si-può; prior 0.99; fixed
  alla carlona: trascuratamente; prior 0.99; fixed
  alla chetichella: di-nascosto; prior 0.99; fixed
  alla cieca: senza-criterio; prior 0.99; fixed
  alla fin fine: dopotutto; prior 0.99; fixed
  alla grande: ottimamente; prior 0.95; fixed
  alla luce del sole: apertamente; prior 0.8; fixed; literal esporre pianta brillare raggio pelle asciugare
  alla lunga: col-tempo; prior 0.96; fixed
  alla meno peggio: come-si-può; prior 0.99; fixed
  alla rinfusa: disordinatamente; prior 0.99; fixed
  alla spicciolata: a-piccoli-gruppi; prior 0.99; fixed
  anima e corpo: totalmente; prior 0.9; fixed
  armi e bagagli: con-tutto; prior 0.98; fixed
  chiaro e tondo: francamente; prior 0.99; fixed
  come il cacio sui maccheroni: a-proposito; prior 0.99; fixed
  come se niente fosse: con-indifferenza; prior 0.99; fixed
  come si deve: bene; prior 0.92; fixed
  con il contagocce: in-dosi-minime; prior 0.92; fixed; literal farmaco flacone goccia
  con il cuore in mano: sinceramente; prior 0.99; fixed
  con il senno di poi: a-posteriori; prior 0.99; fixed
  con la coda dell'occhio: di-sfuggita; prior 0.99; fixed
  con le buone o con le cattive: in-ogni-modo; prior 0.99; fixed
  con le unghie e con i denti: accanitamente; prior 0.99; fixed
  da cani: malissimo; prior 0.75; fixed; literal mordere aggredire randagio trainare slitta attaccare sbranare inseguire abbaiare razza gatto; cues tempo vita freddo lavoro stare trattare
  da capo a piedi: interamente; prior 0.99; fixed
  da capo: dall-inizio; prior 0.9; fixed
  da che mondo è mondo: sempre; prior 0.99; fixed
  da cima a fondo: interamente; prior 0.99; fixed
  da morire: moltissimo; prior 0.97; fixed
  da un momento all'altro: prestissimo; prior 0.99; fixed
  dall'oggi al domani: improvvisamente; prior 0.99; fixed
  dalla a alla zeta: interamente; prior 0.99; fixed
  dalle stelle alle stalle: dal-successo-alla-rovina; prior 0.99; fixed
  di buon grado: volentieri; prior 0.99; fixed
  di buon'ora: presto; prior 0.99; fixed
  di buona lena: alacremente; prior 0.99; fixed
  di buonora: presto; prior 0.99; fixed
  di colpo: improvvisamente; prior 0.98; fixed
  di gran lunga: nettamente; prior 0.99; fixed
  di male in peggio: sempre-più-gravemente; prior 0.99; fixed
  di primo acchito: inizialmente; prior 0.99; fixed
  di punto in bianco: improvvisamente; prior 0.99; fixed
  di sana pianta: interamente; prior 0.99; fixed
  di santa ragione: violentemente; prior 0.99; fixed
  di sfuggita: rapidamente; prior 0.99; fixed
  di soppiatto: furtivamente; prior 0.99; fixed
  di straforo: furtivamente; prior 0.99; fixed
  di tanto in tanto: talvolta; prior 0.99; fixed
  di tasca propria: a-spese-personali; prior 0.99; fixed
  di tutto punto: completamente; prior 0.99; fixed
  dietro l'angolo: vicinissimo; prior 0.85; fixed
  dietro le quinte: di-nascosto; prior 0.8; fixed; literal teatro attore palco spettacolo camerino
  faccia a faccia: direttamente; prior 0.99; fixed
  fino al collo: totalmente; prior 0.85; fixed; literal acqua coperta abbottonare
  fino all'osso: totalmente; prior 0.92; fixed
  fuori dai denti: francamente; prior 0.99; fixed
  gomito a gomito: a-stretto-contatto; prior 0.99; fixed
  in capo al mondo: lontanissimo; prior 0.99; fixed
  in fila indiana: uno-dietro-l-altro; prior 0.99; fixed
  in fin dei conti: dopotutto; prior 0.99; fixed
  in fretta e furia: precipitosamente; prior 0.99; fixed
  in linea di massima: generalmente; prior 0.99; fixed
  in lungo e in largo: dappertutto; prior 0.99; fixed
  in men che non si dica: rapidamente; prior 0.99; fixed
  in nero: senza-contratto; prior 0.75; fixed; literal vestire bianco scritto stampare abito colore rosso evidenziare dipingere testo inchiostro
  in parole povere: semplicemente; prior 0.99; fixed
  in pianta stabile: permanentemente; prior 0.99; fixed
  in pompa magna: solennemente; prior 0.99; fixed
  in punta di piedi: con-discrezione; prior 0.6; fixed; literal camminare ballerina alzare svegliare stanza danza scaffale raggiungere entrare rumore
  in quattro e quattr'otto: rapidamente; prior 0.99; fixed
  in quattro e quattro otto: rapidamente; prior 0.99; fixed
  in sordina: senza-clamore; prior 0.98; fixed
  in tronco: immediatamente; prior 0.98; fixed
  in un baleno/battibaleno: rapidamente; prior 0.99; fixed
  in un batter d'occhio: rapidamente; prior 0.99; fixed
  in un lampo: rapidamente; prior 0.98; fixed
  in zona Cesarini: in-extremis; prior 0.99; fixed
  lì per lì: inizialmente; prior 0.99; fixed
  nel bene e nel male: comunque; prior 0.99; fixed
  nel cuore della notte: a-tarda-ora; prior 0.99; fixed
  nero su bianco: per-iscritto; prior 0.97; fixed
  né più né meno: esattamente; prior 0.99; fixed
  per amore o per forza: in-ogni-modo; prior 0.99; fixed
  per filo e per segno: dettagliatamente; prior 0.99; fixed
  per forza di cose: inevitabilmente; prior 0.99; fixed
  per il rotto della cuffia: a-stento; prior 0.99; fixed
  per partito preso: per-pregiudizio; prior 0.99; fixed
  per sommi capi: sommariamente; prior 0.99; fixed
  per un pelo: a-stento; prior 0.99; fixed
  per un soffio: a-stento; prior 0.99; fixed
  prima o poi: un-giorno; prior 0.99; fixed
  punto e a capo: di-nuovo-all-inizio; prior 0.95; fixed
  seduta stante: immediatamente; prior 0.99; fixed
  senza batter ciglio: impassibilmente; prior 0.99; fixed
  senza colpo ferire: senza-lotta; prior 0.99; fixed
  senza mezzi termini: francamente; prior 0.99; fixed
  senza ombra di dubbio: certamente; prior 0.99; fixed
  senza se e senza ma: incondizionatamente; prior 0.99; fixed
  sotto banco: illecitamente; prior 0.98; fixed
  sotto sotto: intimamente; prior 0.99; fixed
  spesso e volentieri: frequentemente; prior 0.98; fixed
  su due piedi: immediatamente; prior 0.85; fixed; literal camminare reggere equilibrio bipede animale saltare zampa atterrare eretto; cues decidere rispondere licenziare così
  sul più bello: nel-momento-culminante; prior 0.98; fixed
  sulla carta: in-teoria; prior 0.75; fixed; literal scrivere penna disegnare stampare inchiostro identità credito geografico forno matita foglio mappa addebitare
  tra capo e collo: inaspettatamente; prior 0.98; fixed
  tutto d'un fiato: senza-pause; prior 0.99; fixed
  tutto sommato: complessivamente; prior 0.99; fixed
  una volta ogni morte di papa: raramente; prior 0.99; fixed
  una volta per tutte: definitivamente; prior 0.99; fixed
  vita natural durante: per-sempre; prior 0.99; fixed
  volente o nolente: comunque; prior 0.99; fixed
