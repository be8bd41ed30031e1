# Readings for English words that the lexicon lacks. Model-written.
guesses:
  noun:
    line: unknown-noun
    category: n
    paradigms: noun noun-in-es noun-in-y noun-in-sis noun-in-ves irregular-noun
  verb:
    line: unknown-verb
    category: v
    likelihood: 0.5
    paradigms: verb doubling-verb optionally-doubling-verb irregular-verb irregular-doubling-verb
  adjective:
    line: adjective clausal-subject
    category: adj
    paradigms: adjective short-adjective doubling-adjective
  adverb: {line: guessed-adverb, category: adv, pattern: ".{3,}(?:ly|wise|wards)", likelihood: 10}
  # Any -ing form may be a noun: the reopening of the mine.
  action-noun:
    line: noun mass sem=act
    category: n
    pattern: (?!during$|(?:some|any|no|every)thing$).*[aeiouy].*ing
    features: Number=Sing
    likelihood: 0.2
    always: true
  # Any word may be a noun, however little it looks like the listed ones.
  bare-noun: {line: unknown-noun, category: n, pattern: ".*[^s]", features: Number=Sing, likelihood: 0.1}

  name: {line: name, category: name, shape: capitalised, pattern: ".*[^s]", features: Number=Sing, always: true}
  name-in-s: {line: name, category: name, shape: capitalised, pattern: ".*s", features: Number=Sing|Plur, always: true}
  address: {line: name, category: name, shape: address, features: Number=Sing}

  number: {line: number, category: num, shape: number, features: NumType=Card}
  item: {line: number, category: num, pattern: "[a-h]|i{1,3}|iv|v", likelihood: 0.05, always: true}
  ordinal:
    line: adjective ordinal
    category: adj
    pattern: "[0-9,]+(?:st|nd|rd|th)"
    likelihood: 100
    features: Degree=Pos NumType=Ord
  day: {line: day-number, category: n, pattern: "[0-3]?[0-9](?:st|nd|rd|th)", features: Number=Sing, likelihood: 50}
  decade: {line: noun sem=time, category: n, pattern: "'?[0-9]*0s", features: Number=Plur, likelihood: 100}
  symbol: {line: symbol, category: sym, shape: symbol}
  punctuation: {line: punctuation, category: punct, shape: punctuation}
