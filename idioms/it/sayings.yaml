# Proverbs and conversational formulas. Meanings, priors and cues are model-written.
idioms:
  a buon intenditor poche parole: basta-un-cenno; prior 0.99; fixed
  a caval donato non si guarda in bocca: i-regali-non-si-criticano; prior 0.99; fixed
  acqua in bocca: invito-al-silenzio; prior 0.85; fixed; literal tenere sciacquare sputare sorso
  alla buon'ora: finalmente; prior 0.99; fixed
  apriti cielo: scoppio-di-proteste; prior 0.99; fixed
  buonanotte al secchio: fine-delle-speranze; prior 0.99; fixed
  campa cavallo: attesa-vana; prior 0.99; fixed
  can che abbaia non morde: chi-minaccia-non-agisce; prior 0.99; fixed
  chi dorme non piglia pesci: la-pigrizia-non-rende; prior 0.99; fixed
  chi la fa l'aspetti: i-torti-si-pagano; prior 0.99; fixed
  chi s'è visto s'è visto: fine-della-faccenda; prior 0.99; fixed
  chi troppo vuole nulla stringe: l-avidità-non-rende; prior 0.99; fixed
  chi va piano va sano e va lontano: la-prudenza-premia; prior 0.99; fixed
  ci mancherebbe altro: naturalmente; prior 0.99; fixed
  e chi più ne ha più ne metta: eccetera; prior 0.99; fixed
  e compagnia bella: eccetera; prior 0.99; fixed
  gatta ci cova: sospetto-di-inganno; prior 0.99; fixed
  il dado è tratto: decisione-irrevocabile; prior 0.99; fixed
  il gioco non vale la candela: sforzo-sproporzionato; prior 0.99; fixed
  il lupo perde il pelo ma non il vizio: i-difetti-restano; prior 0.99; fixed
  in bocca al lupo: buona-fortuna; prior 0.97; fixed
  l'abito non fa il monaco: l-apparenza-inganna; prior 0.99; fixed
  l'unione fa la forza: insieme-si-riesce; prior 0.99; fixed
  la frittata è fatta: danno-irrimediabile; prior 0.93; fixed
  le bugie hanno le gambe corte: la-menzogna-si-scopre; prior 0.99; fixed
  meglio tardi che mai: il-ritardo-è-perdonabile; prior 0.99; fixed
  meno male: fortunatamente; prior 0.92; fixed
  neanche per sogno: assolutamente-no; prior 0.99; fixed
  non c'è trippa per gatti: nessuna-speranza; prior 0.99; fixed
  non ci piove: certamente; prior 0.9; fixed
  non è tutto oro quel che luccica: l-apparenza-inganna; prior 0.99; fixed
  occhio per occhio: vendetta-pari-al-torto; prior 0.99; fixed
  patti chiari amicizia lunga: la-franchezza-evita-liti; prior 0.99; fixed
  per carità: assolutamente-no; prior 0.96; fixed
  punto e basta: senza-discussione; prior 0.99; fixed
  ride bene chi ride ultimo: conta-l-esito-finale; prior 0.99; fixed
  tra il dire e il fare c'è di mezzo il mare: agire-è-difficile; prior 0.99; fixed
  tutto fa brodo: ogni-cosa-serve; prior 0.99; fixed
  tutto fumo e niente arrosto: sola-apparenza; prior 0.99; fixed
  una rondine non fa primavera: un-caso-non-prova-nulla; prior 0.99; fixed
