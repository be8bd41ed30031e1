# Adjectival and prepositional idioms that describe a state, usually after essere, stare or restare. Meanings,
# priors and cues are model-written.
idioms:
  a bocca asciutta: senza-nulla(subject); prior 0.93; literal sete saliva bere farmaco
  a cavallo: a-buon-punto(subject); prior 0.25; rigid; literal sella fantino cavaliere galoppo maneggio passeggiata andare montare cavalcare polizia soldato statua gita secolo anno tra salire giro; cues se ormai riuscire trovare fatto finalmente
  acqua e sapone: senza-trucco(subject); prior 0.5; fixed; literal lavare pulire mano sciacquare macchia ferita detergere tiepido strofinare panno spugna neutro bolla igiene; cues ragazza bellezza look viso trucco semplice
  ai ferri corti: in-aspro-conflitto(subject); prior 0.99
  al settimo cielo: felicissimo(subject); prior 0.99
  al verde: senza-soldi(subject); prior 0.75; rigid; literal semaforo colore giallo rosso blu pubblico parco giardino urbano mezzo destinare area tendere passare natura; cues soldo euro denaro debito stipendio spesa crisi pagare banca tassa mese completamente
  all'acqua di rose: superficiale(subject); prior 0.85; literal tonico crema profumo pelle dolce viso sciroppo ricetta
  appeso a un filo: in-pericolo(subject); prior 0.85; literal ragno panno lampadina bucato marionetta soffitto palloncino stendere molletta nylon; cues vita destino speranza futuro governo sorte
  con l'acqua alla gola: in-grave-difficoltà(subject); prior 0.93; literal nuotare piscina mare fiume lago annegare bagnino onda riva tuffare bagno alluvione
  con le mani in mano: inoperoso(subject); prior 0.99
  da quattro soldi: scadente(subject); prior 0.98
  di parola: affidabile(subject); prior 0.55; rigid; literal libertà diritto gioco uso facoltà giro numero dono; cues uomo persona donna promessa mantenere
  di poche parole: taciturno(subject); prior 0.88; literal testo messaggio frase biglietto
  fresco come una rosa: riposato(subject); prior 0.99
  in alto mare: lontano-dalla-soluzione(subject); prior 0.6; literal barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero pesca peschereccio naufragio acqua miglio soccorso; cues lavoro progetto azienda collega capo affare piano trattativa problema situazione ancora accordo
  in gamba: capace(subject); prior 0.98; rigid
  in vena: ben-disposto(subject); prior 0.75; rigid; literal iniettare flebo farmaco ago iniezione somministrare sangue eroina infusione siringa dose; cues scherzo scherzare oggi festeggiare
  nato con la camicia: fortunato(subject); prior 0.99
  pelle e ossa: magrissimo(subject); prior 0.93; fixed; literal pollo pesce brodo togliere eliminare muscolo
  senza infamia e senza lode: mediocre(subject); prior 0.99; fixed
  solo come un cane: abbandonato(subject); prior 0.99
  su un binario morto: senza-sbocco(subject); prior 0.65; literal treno stazione vagone locomotiva ferrovia ferroviario convoglio carrozza rotaia macchinista merci parcheggiare abbandonare deposito arrugginito scambio fermo; cues trattativa progetto relazione legge carriera indagine riforma vita negoziato
  sul filo del rasoio: in-equilibrio-precario(subject); prior 0.98
  sulle spine: in-ansia(subject); prior 0.93; literal rosa rovo cactus pungere riccio cadere
  terra terra: elementare(subject); prior 0.9; fixed; literal missile razzo
  tra i piedi: d-intralcio(subject); prior 0.7; literal palla pallone sabbia cuscino borsa valigia zaino tappeto calciatore acqua erba distanza gomitolo onda stringere scarpa; cues sempre togliere fastidio volere sopportare lavorare suocera
