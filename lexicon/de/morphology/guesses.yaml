# Readings for German words that the lexicon lacks. Model-written.
guesses:
  verb:
    line: unknown-verb
    category: v
    likelihood: 0.5
    paradigms: weak weak-eln weak-without-ge mixed strong strong-umlauting strong-raising separable inseparable
  compound: {line: unknown-noun, category: n, shape: capitalised, compound: true, likelihood: 3}
  masculine-noun:
    line: unknown-noun
    category: n
    shape: capitalised
    features: Gender=Masc
    paradigms: plural-e plural-unchanged plural-unchanged-n plural-s plural-en weak-noun latin-us
  feminine-noun:
    line: unknown-noun
    category: n
    shape: capitalised
    features: Gender=Fem
    paradigms: feminine feminine-in feminine-nis feminine-s
  neuter-noun:
    line: unknown-noun
    category: n
    shape: capitalised
    features: Gender=Neut
    paradigms: plural-e plural-er plural-sse plural-unchanged plural-unchanged-n plural-s neuter-e latin-um
  adjective: {line: adjective, category: adj, paradigms: adjective}
  declined-participle:   # Always offered, as verkaufte is also the past of a listed verb.
    line: adjective
    category: adj
    pattern: (.*ge.{2,}(t|en)|(be|ver|er|ent|zer|über|unter).{2,}(t|en)|.{2,}iert|.{3,}end)e[mnrs]?
    paradigms: adjective
    always: true
  place-adjective:   # die Berliner Mauer
    line: adjective
    category: adj
    shape: capitalised
    pattern: .{3,}er
    features: Declension=Strong|Weak|Mixed Degree=Pos
    likelihood: 0.2
  adverb: {line: adverb, category: adv, pattern: ".{2,}(weise|wärts|mals|maßen|falls|seits|halber)", likelihood: 30}
  # Every noun has a capital, so a listed word is not taken for a name as well.
  name: {line: name Number=Sing, category: name, shape: capitalised}
  genitive-name: {line: name Number=Sing Case=Gen, category: name, shape: capitalised, pattern: ".{3,}s"}
  address: {line: name, category: name, shape: address}

  number: {line: number, category: num, shape: number, pattern: ".*[^.]", features: NumType=Card}
  number-word:
    line: number
    category: num
    features: NumType=Card
    pattern:
      (eins?|zwei|drei|vier|fünf|sechs?|sieb(en)?|acht|neun|zehn|elf|zwölf|zwanzig|zig|ßig|und|hundert|tausend){2,}
    likelihood: 100
  decade: {line: unknown-noun Number=Plur, category: n, pattern: "[0-9]+ern", likelihood: 10}
  decade-adjective: {line: adjective, category: adj, pattern: "[0-9]+er", likelihood: 10}
  ordinal: {line: ordinal-number, category: adj, shape: number, pattern: "[0-9]+[.]", features: NumType=Ord}
  symbol: {line: symbol, category: sym, shape: symbol}
  punctuation: {line: punctuation, category: punct, shape: punctuation}
