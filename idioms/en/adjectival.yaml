# Adjective phrases and comparisons said of a subject. Meanings are model-written.
idioms:
  close to home: personally-affecting(subject)
  fit the bill: be-suitable(subject); no-passive
  pissed off: annoyed(subject)
  quick/slow off the mark: react-at-some-speed(subject)
  wide of the mark: inaccurate(subject)
