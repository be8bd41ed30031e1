# Verbal idioms about food, drink and the kitchen. Meanings, priors and cues are model-written.
idioms:
  allungare il brodo: dilungarsi(subject); prior 0.7; literal cucina cucinare cuocere pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena acqua
  andare a ruba: vendersi-in-fretta(subject); prior 0.99
  andare in brodo di giuggiole: estasiarsi(subject); prior 0.99
  avere birra in corpo: essere-energico(subject); prior 0.55; no-passive; flexible; literal bere ubriaco guidare litro alcol pub bar boccale bottiglia etilometro sbronza festa vomitare troppo serata alcolico patente vino; cues correre energia gara partita atleta giocatore stanco ancora chilometro allenamento forza età
  avere il mestolo in mano: comandare(subject); prior 0.5; no-passive; literal cucina cucinare cuocere pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena girare mescolare brodo zuppa servire assaggiare polenta grembiule risotto; cues comandare decidere decisione azienda ufficio capo potere ordine famiglia
  avere sale in zucca: essere-assennato(subject); prior 0.99; no-passive
  bersi il cervello: impazzire(subject); prior 0.99
  bollire in pentola: prepararsi-in-segreto(subject); prior 0.6; literal acqua pasta brodo patata minuto verdura carne sugo fagiolo cuocere sale uovo fuoco minestra ricetta riso zuppa latte scolare pressione; cues qualcosa cosa novità sapere progetto sorpresa scoprire segreto capire strano
  cadere dalla padella nella/alla brace: peggiorare(subject); prior 0.99
  cuocere nel proprio brodo: restare-solo-coi-guai(subject); prior 0.85; literal cucina cucinare pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena carne
  darla a bere a QUALCUNO: ingannare(subject, QUALCUNO); prior 0.97
  dire pane al pane: parlare-chiaro(subject); prior 0.99; no-passive
  fare polpette di QUALCUNO: annientare(subject, QUALCUNO); prior 0.6; no-passive; literal cucina cucinare cuocere pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena carne
  finire a tarallucci e vino: concludersi-bonariamente(subject); prior 0.99
  guadagnarsi il pane: mantenersi(subject); prior 0.98
  indorare/addolcire la pillola: attenuare-un-dispiacere(subject); prior 0.98
  ingoiare una pillola: accettare-un-dispiacere(subject); prior 0.4; flexible; literal acqua medico medicina bicchiere farmaco dottore testa prescrivere pasto antibiotico dolore dormire gola mattina pressione febbre sera cura mal stomaco; cues amaro sconfitta accettare licenziamento delusione umiliazione decisione capo ennesimo subire
  inventare/scoprire l'acqua calda: dire-ovvietà(subject); prior 0.97
  mettere troppa carne al fuoco: intraprendere-troppo(subject); prior 0.93; literal griglia barbecue grigliata
  perdersi in un bicchier d'acqua: confondersi-per-poco(subject); prior 0.99
  perdersi in un bicchiere d'acqua: confondersi-per-poco(subject); prior 0.99
  piangere sul latte versato: rammaricarsi-invano(subject); prior 0.99
  raschiare il fondo del barile: usare-le-ultime-risorse(subject); prior 0.98
  rendere pan per focaccia: vendicarsi(subject); prior 0.99
  rigirare/rivoltare/girare la frittata: travisare-i-fatti(subject); prior 0.75; literal cucina cucinare cuocere pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena uovo coperchio piatto minuto lato paletta cottura dorare; cues colpa ragione torto discorso accusare
  rompere le uova nel paniere a QUALCUNO: guastare-i-piani(subject, QUALCUNO); prior 0.99
  servire su un piatto d'argento QUALCOSA: offrire-senza-fatica(subject, QUALCOSA); prior 0.92
  sputare nel piatto in cui si mangia: essere-ingrato(subject); prior 0.99; no-passive
  togliere/cavare le castagne dal fuoco: risolvere-un-guaio(subject); prior 0.92; literal caldarrosta padella camino bruciare sbucciare
  trovare pane per i propri denti: incontrare-un-degno-avversario(subject); prior 0.99
