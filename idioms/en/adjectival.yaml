# Adjective phrases and comparisons said of a subject. Meanings are model-written.
idioms:
  ahead of the curve: leading-trends(subject); rigid
  ahead of the game: leading(subject); rigid
  all Greek to SOMEONE: incomprehensible-to(subject, SOMEONE)
  close to home: personally-affecting(subject)
  dead as a/the dodo: extinct(subject)
  easy on the eye/eyes: attractive(subject)
  long in the tooth: old(subject); rigid
  pissed off: annoyed(subject)
  quick/slow off the mark: react-at-some-speed(subject)
  wide of the mark: inaccurate(subject)
  worth the candle: repaying-effort(subject)
