# Canned adverbial phrases of time, manner and degree. Meanings, priors and cues are model-written.
idioms:
  a bruciapelo: senza-preavviso; prior 0.65; fixed; literal pistola fucile proiettile arma uccidere ferire soldato cacciatore poligono cartuccia sparare colpo freddare; cues domanda chiedere rispondere domandare
  a cuor leggero: senza-pensarci; prior 0.99; fixed
  a occhio e croce: approssimativamente; prior 0.99; fixed
  a ogni morte di papa: raramente; prior 0.99; fixed
  a tempo perso: per-passatempo; prior 0.97; fixed
  a tutti i costi: assolutamente; prior 0.96; fixed; literal spesa aggiungere relativo sostenere
  da cani: malissimo; prior 0.75; fixed; literal mordere aggredire randagio trainare slitta attaccare sbranare inseguire abbaiare razza gatto; cues tempo vita freddo lavoro stare trattare
  di buon'ora: presto; prior 0.99; fixed
  di buonora: presto; prior 0.99; fixed
  di punto in bianco: improvvisamente; prior 0.99; fixed
  in quattro e quattr'otto: rapidamente; prior 0.99; fixed
  in un baleno: rapidamente; prior 0.99; fixed
  in un batter d'occhio: rapidamente; prior 0.99; fixed
  per filo e per segno: dettagliatamente; prior 0.99; fixed
  per il rotto della cuffia: a-stento; prior 0.99; fixed
  spesso e volentieri: frequentemente; prior 0.98; fixed
  su due piedi: immediatamente; prior 0.85; fixed; literal camminare reggere equilibrio bipede animale saltare zampa atterrare eretto; cues decidere rispondere licenziare così
  una volta ogni morte di papa: raramente; prior 0.99; fixed
  una volta per tutte: definitivamente; prior 0.99; fixed
