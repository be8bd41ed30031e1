# Articles, demonstratives, quantifiers and numerals. Most stand as pronouns too.
classes:
  demonstrative-pronoun: pronoun PronType=Dem
  # some of them, all I need
  partitive: indefinite upos=DET|PRON
  # more tired, much better, enough
  quantity-adverb: adverb degree

words:
  the: article Definite=Def
  a: {is: article counting Definite=Ind Number=Sing, forms: {a: "", an: ""}}
  this:
    - {is: determiner PronType=Dem, forms: {this: Number=Sing, these: Number=Plur}}
    - {is: demonstrative-pronoun, forms: {this: Number=Sing, these: Number=Plur}}
  that:
    - {is: determiner PronType=Dem, forms: {that: Number=Sing, those: Number=Plur}}
    - {is: demonstrative-pronoun predicate=that likelihood=1, forms: {that: Number=Sing, those: Number=Plur}}
  some: [determiner PronType=Ind, partitive]
  any: [determiner PronType=Ind, partitive]
  no: {is: determiner PronType=Neg, modifies: {det: {gives: Negated=Yes}}}
  every: determiner counting PronType=Tot Number=Sing
  each: [determiner counting PronType=Tot Number=Sing, partitive floating Number=Sing]
  another: [determiner counting PronType=Ind Number=Sing, partitive Number=Sing]
  either: [determiner Number=Sing, partitive Number=Sing]
  neither: [determiner PronType=Neg Number=Sing, partitive Number=Sing, adverb correlative likelihood=0.3]
  all: [predeterminer PronType=Tot, partitive floating, adverb degree focusing likelihood=0.3]
  both: [predeterminer PronType=Tot Number=Plur, partitive floating Number=Plur]
  half: predeterminer
  such: [predeterminer likelihood=0.5, quantifier]
  quite: {is: predeterminer, modifies: {det: none}}

  many: quantifier Number=Plur
  few: {is: quantifier Number=Plur, forms: {few: Degree=Pos, fewer: Degree=Cmp, fewest: Degree=Sup}}
  couple: {is: quantifier upos=NOUN Number=Plur, modifies: {amod: {relation: nmod:unmarked compound}}}
  several: quantifier Number=Plur
  much: [quantifier Number=Sing, quantity-adverb]
  more:
    - {is: quantifier, forms: {more: Degree=Cmp}}
    - {is: quantity-adverb Degree=Cmp}
  most:
    - {is: quantifier, forms: {most: Degree=Sup}}
    - {is: quantity-adverb Degree=Sup}
  less:
    - {is: quantifier, forms: {less: Degree=Cmp}}
    - {is: quantity-adverb Degree=Cmp}
  least:
    - {is: quantifier, forms: {least: Degree=Sup}}
    - {is: quantity-adverb Degree=Sup}
  little: [quantifier Number=Sing likelihood=0.3 predicate=little, quantity-adverb]
  enough:
    - quantifier postnominal adjective-to-inf
    - {is: adverb correlative, modifies: {advmod: {alternatives: {adjective: {before: 0}, adverb: {before: 0}}}}}
  own: adjective Use=Quantity
  other: {is: noun, upos: NOUN ADJ}
  one: [number NumType=Card Number=Sing, noun upos=NOUN|PRON, personal Number=Sing Weak=No likelihood=0.2]
  o'clock: {is: adverb focusing, modifies: {advmod: {before: 0}}}
  a.m.: {is: day-number, forms: {a.m.: "", am: "", AM: ""}}
  p.m.: {is: day-number, forms: {p.m.: "", pm: "", PM: ""}}
  $: symbol unit sem=money
  "%": symbol unit sem=quantity

  zero: numeral
  two: numeral
  three: numeral
  four: numeral
  five: numeral
  six: numeral
  seven: numeral
  eight: numeral
  nine: numeral
  ten: numeral
  eleven: numeral
  twelve: numeral
  thirteen: numeral
  fourteen: numeral
  fifteen: numeral
  sixteen: numeral
  seventeen: numeral
  eighteen: numeral
  nineteen: numeral
  twenty: numeral
  thirty: numeral
  forty: numeral
  fifty: numeral
  sixty: numeral
  seventy: numeral
  eighty: numeral
  ninety: numeral
  hundred: numeral
  thousand: numeral
  million: numeral
  billion: numeral
  trillion: numeral
  bn: numeral
  mn: numeral
  m: numeral likelihood=0.3
  k: numeral likelihood=0.3
