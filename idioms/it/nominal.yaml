# Idioms whose thread is a noun. Meanings, priors and cues are model-written.
idioms:
  acqua passata: cosa-superata; literal filtro tubo ponte depuratore
  altra faccia della medaglia: aspetto-opposto; prior 0.97
  avvocato del diavolo: contraddittore-per-scelta; prior 0.98
  buco nell'acqua: fallimento; prior 0.98
  campo minato: situazione-insidiosa; prior 0.6; literal mina soldato guerra esplodere sminare ordigno esercito confine bonificare carro militare sminatore bomba; cues tema argomento politica discorso questione
  colpo basso: scorrettezza; prior 0.85; literal pugile ring round boxe pugilato arbitro match guantone cintura
  colpo di fulmine: innamoramento-improvviso; prior 0.93; literal pioggia temporale ombrello tuono nuvola meteo vento piovere tempesta albero incendio
  fiore all'occhiello: vanto; prior 0.95; literal giacca sposo garofano abito smoking bavero
  fulmine a ciel sereno: sorpresa-spiacevole; prior 0.99
  gallina dalle uova d'oro: fonte-di-guadagno; prior 0.96; literal favola fiaba contadino
  gatta da pelare: problema-difficile; prior 0.99; flexible
  manna dal cielo: fortuna-inattesa; prior 0.95; literal Mosè deserto ebreo Bibbia
  pezzo di pane: persona-buona; prior 0.3; literal mangiare cena pranzo colazione piatto tavola ristorante sapore fame gustare cibo formaggio raffermo briciola burro tagliare secco mordere olio prosciutto comprare spezzare inzuppare tozzo dare; cues buono carattere gentile uomo fondo burbero cuore
  tallone d'Achille: punto-debole; prior 0.97
  testa calda: persona-impulsiva; literal febbre fronte termometro cappello berretto
  testa dura: persona-ostinata; literal botta casco urto cranio
  tiro mancino: azione-sleale; prior 0.8; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis palo traversa area
  vaso di Pandora: fonte-di-mali; prior 0.92; literal mito Zeus mitologia Epimeteo
