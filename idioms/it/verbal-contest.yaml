# Verbal idioms from games, sport, war and the stage. Meanings, priors and cues are model-written.
idioms:
  gettare/buttare la spugna: arrendersi(subject); prior 0.85; literal lavare sapone acqua pulire sporco lavandino asciugare detersivo bagno rubinetto piatto vecchio spazzatura cestino secchio usare cucina doccia pattumiera consumare; cues arrendere difficoltà tentativo mai lottare allenatore rinunciare
  raggiungere il bersaglio: ottenere-lo-scopo(subject); prior 0.45; literal freccia proiettile missile colpo arco arciere sparare tiro freccetta metro lanciare fucile cecchino distanza pistola centro siluro bomba mira; cues obiettivo impegno lavoro finalmente sacrificio laurea critica parola scopo studio successo
  sparare a zero: criticare-duramente(subject); prior 0.96; literal cannone artiglieria alzo
