# How Italian idiom lines are written.
conventions:
  slots: {QUALCUNO: qualcuno, QUALCOSA: qualcosa}
  alike: [si mi ti ci vi se me te ce ve s' c', tra fra, a ad, e ed, di d', il lo la i gli le l', uno un una un']
  content: v n adj adv name num
  canned: [canned-adverbial, unknown-noun likelihood=0.3]
