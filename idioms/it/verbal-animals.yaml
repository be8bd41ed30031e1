# Verbal idioms about animals. Meanings, priors and cues are model-written.
idioms:
  abbaiare alla luna: protestare-invano(subject); prior 0.6; literal cane lupo notte ululare pieno cucciolo cortile giardino bosco randagio cagnolino dormire svegliare coyote pastore branco; cues inutile protestare lamentare ascoltare politico servire smettere nessuno governo continuare; subject agent
  abbassare la cresta: farsi-umile(subject); prior 0.95; no-passive
  acchiappare farfalle: perdere-tempo(subject); prior 0.5; no-passive; flexible; literal retino rete prato bambino giardino campo collezione fiore gatto primavera colorato parco correre insetto estate entomologo bosco; cues invece lavorare studiare smettere tempo portiere concludere lezione serio perdere
  alzare la cresta: insuperbirsi(subject); no-passive; literal gallo pappagallo upupa
  andare a letto con le galline: coricarsi-presto(subject); prior 0.99
  avere il becco lungo: essere-chiacchierone(subject); prior 0.4; no-passive; literal uccello cicogna airone tucano pellicano colibrì pesce piuma specie fenicottero insetto picchio gru ala zampa nettare beccaccia gabbiano volatile animale; cues parlare segreto pettegolo affare zitto raccontare vicino impicciare
  avere la coda di paglia: sentirsi-in-colpa(subject); prior 0.92; no-passive; literal spaventapasseri pupazzo cavallino giocattolo volpe favola presepe costume
  cavalcare la tigre: sfruttare-una-situazione-rischiosa(subject); prior 0.95
  cercare il pelo nell'uovo: essere-pignolo(subject); prior 0.98
  chiudere il becco: tacere(subject); prior 0.95; no-passive
  contare le pecore: cercare-di-dormire(subject); prior 0.75; no-passive; literal pastore gregge ovile recinto pascolo agnello stalla allevatore mancare lupo
  darsi all'ippica: cambiare-mestiere(subject); prior 0.93
  dormire come un ghiro: dormire-profondamente(subject); prior 0.99
  fare la civetta: civettare(subject); prior 0.95; no-passive
  fare la parte del leone: prevalere(subject); prior 0.96; no-passive
  fare le pulci a QUALCUNO: criticare-minuziosamente(subject, QUALCUNO); prior 0.98
  fare lo struzzo: ignorare-i-problemi(subject); prior 0.97; no-passive
  gridare al lupo: dare-un-falso-allarme(subject); prior 0.92
  ingoiare il rospo: subire-in-silenzio(subject); prior 0.97; flexible
  lasciarci/rimetterci le penne: morire(subject); prior 0.97; no-passive
  mangiare la foglia: intuire-un-inganno(subject); prior 0.8; no-passive; literal bruco capra giraffa insetto lumaca insalata pianta koala coniglio albero
  menare il can per l'aia: tergiversare(subject); prior 0.99; no-passive
  mettere il becco: intromettersi(subject); no-passive; literal uccello gallina mangime ciotola
  mettere il carro davanti ai buoi: precipitare-le-cose(subject); prior 0.98
  mettere la coda tra le gambe: ritirarsi-umiliato(subject); prior 0.75; no-passive; literal cane cucciolo guaire lupo animale orecchio abbaiare padrone veterinario cagnolino
  mordere il freno: essere-impaziente(subject); no-passive; literal cavallo sella fantino cavaliere galoppo maneggio cavalcare scuderia equitazione
  non cavare un ragno dal buco: non-concludere-nulla(subject); prior 0.99
  non sapere che pesci pigliare/prendere: essere-indeciso(subject); prior 0.98; no-passive
  perdere le staffe: infuriarsi(subject); prior 0.96; no-passive; literal cavallo sella fantino cavaliere galoppo maneggio cavalcare scuderia equitazione
  prendere due piccioni con una fava: ottenere-due-risultati(subject); prior 0.99
  prendere il toro per le corna: affrontare-la-difficoltà(subject); prior 0.93; literal arena torero corrida rodeo stalla recinto; cues problema decidere situazione
  prendere le redini: assumere-il-comando(subject); prior 0.85; literal cavallo sella fantino cavaliere galoppo maneggio cavalcare scuderia equitazione
  prendere un granchio: sbagliarsi(subject); prior 0.7; no-passive; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero spiaggia scoglio secchiello retino sabbia chela
  salvare capra e cavoli: conciliare-due-esigenze(subject); prior 0.99
  spiccare il volo: affermarsi(subject); prior 0.5; no-passive; literal uccello aquila nido ala aereo gabbiano ramo rondine farfalla piccione falco stormo pista passero; cues carriera successo azienda titolo
  sputare il rospo: confessare(subject); prior 0.98
  svegliare il can che dorme: provocare-guai(subject); prior 0.97
  tagliare la testa al toro: decidere-una-volta-per-tutte(subject); prior 0.97; literal macellaio corrida torero sacrificio
  tarpare le ali a QUALCUNO: frenare(subject, QUALCUNO); prior 0.95
  tenere le redini: comandare(subject); prior 0.75; literal cavallo sella fantino cavaliere galoppo maneggio cavalcare scuderia equitazione carrozza cocchiere calesse
  tirare fuori gli artigli: diventare-aggressivo(subject); prior 0.65; literal gatto tigre leone felino graffiare zampa micio preda divano aquila animale
  trattare a pesci in faccia QUALCUNO: umiliare(subject, QUALCUNO); prior 0.99
