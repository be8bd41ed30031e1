# Readings for Italian words that the lexicon lacks. Model-written.
guesses:
  verb:
    line: unknown-verb
    category: v
    likelihood: 0.3
    paradigms: >
      are are-stressed-i ere ere-strong ere-either-past ere-contracted-future ere-irregular ere-diphthong
      ere-gliere contracted ire ire-plain ire-irregular ire-strong ire-venire
  masculine-noun:
    line: unknown-noun
    category: n
    features: Gender=Masc
    paradigms: masculine masculine-soft masculine-hard masculine-e invariable-noun invariable-loan
  feminine-noun:
    line: unknown-noun
    category: n
    features: Gender=Fem
    paradigms: feminine feminine-kept-i feminine-i feminine-invariable invariable-noun invariable-loan
  common-gender-noun:
    line: unknown-noun
    category: n
    features: Gender=Masc|Fem
    pattern: .{2,}(ist|iatr|cid)[aie]
    paradigms: common-gender-a
  any-noun: {line: unknown-noun, category: n, likelihood: 0.02}     # la trombosi, il montacarichi
  adjective:
    line: adjective
    category: adj
    paradigms: adjective-o adjective-soft adjective-e adjective-a adjective-tore invariable-adjective
  compound-noun: {line: unknown-noun, category: n, pattern: .+-.+, compound: true, likelihood: 0.2}
  compound-adjective: {line: adjective, category: adj, pattern: .+-.+, compound: true}
  abbreviation: {line: unknown-noun, category: n, pattern: '.+\.', likelihood: 10}
  adverb: {line: adverb, category: adv, pattern: ".{2,}[aelr]mente", likelihood: 30}
  name: {line: name, category: name, shape: capitalised, always: true}
  address: {line: name, category: name, shape: address}
  foreign: {line: foreign, category: foreign, pattern: ".*[^aeiouàèéìòù]|.*[jkwxy].*", likelihood: 0.1}

  number: {line: number, category: num, shape: number, pattern: "[^°ºª]+", features: NumType=Card}
  number-word:
    line: number
    category: num
    features: NumType=Card
    pattern: "(?:uno?|due|tr[eé]|quattro|cinque|sei|sette|otto|nove|dieci|(?:un|do|tre|quattor|quin|se)dici|\
      dicias?(?:sette|nnove)|diciotto|venti?|(?:trent|quarant|cinquant|sessant|settant|ottant|novant)a?|\
      cento?|mille|mila){2,}|[0-9]+mila"
    likelihood: 100
  roman-number:
    line: ordinal-number
    category: adj
    shape: capitalised
    pattern: (?=..)X{0,3}(IX|IV|V?I{0,3})
    features: NumType=Ord
    likelihood: 5
  ordinal: {line: ordinal-number, category: adj, shape: number, pattern: "[0-9]+[°ºª]", features: NumType=Ord}
  ordinal-word:
    line: ordinal-number
    category: adj
    features: NumType=Ord
    pattern: .*(dic|ent|ant|un|du|tre|quattr|cinqu|sei|sett|ott|nov|mill|ion)esim[oaie]
    paradigms: adjective-o
    likelihood: 30
  letter: {line: letter, category: sym, pattern: "[a-z]|[ivx]{2,4}", always: true, likelihood: 0.01}
  symbol: {line: symbol, category: sym, shape: symbol}
  punctuation: {line: punctuation, category: punct, shape: punctuation}
