# Prepositions, particles, conjunctions, the negation and interjections.
classes:
  conjunction:
    is: subordinator
    example: Mary left because it rained.
    modifies:
      mark:
        alternatives:
          finite: {features: VerbForm=Fin Subject=Yes Inverted=No Asks=No}
  # These also take a participle or a bare predicate: while waiting, if possible.
  reducing-conjunction:
    is: conjunction
    modifies:
      mark:
        alternatives:
          reduced: {features: VerbForm=Ger|Part|None Subject=No}
  # Universal Dependencies make adverbs of `when` and `where` even here.
  adverbial-subordinator:
    is: reducing-conjunction
    upos: ADV SCONJ
    modifies: {mark: {relation: advmod mark}}
  # Anything may be left out of a comparison: more than were hired.
  comparing-conjunction:
    is: reducing-conjunction
    modifies:
      mark:
        alternatives:
          subjectless: {features: VerbForm=Fin Subject=No, likelihood: 0.3}
          infinitive: {features: Aux=To, likelihood: 0.3}
  purpose-marker:
    is: subordinator
    modifies: {mark: {features: Aux=To, learned: 0.1}}
  interrogative-complementizer:
    is: complementizer
    modifies:
      mark:
        gives: Asks=Yes
        alternatives:
          finite: {features: VerbForm=Fin Subject=Yes Inverted=No Asks=No}

words:
  about: [preposition, case-marker, particle Adposition=Full]
  across: [preposition, case-marker, particle Adposition=Full]
  after: [preposition, case-marker, conjunction]
  against: [preposition, case-marker]
  among: [preposition, case-marker]
  around: [preposition, case-marker, particle Adposition=Full]
  as: [preposition, case-marker, comparing-conjunction, adverb degree-only equative]
  at: [preposition, case-marker]
  between: [preposition, case-marker]
  by: [preposition, case-marker, particle Adposition=Full]
  from: [preposition, case-marker]
  in: [preposition, case-marker, particle Adposition=Full]
  into: [preposition, case-marker]
  like: [preposition, case-marker, conjunction]
  of:
    - preposition
    - is: case-marker                                     # a bare singular may follow a `kind-noun` alone
      modifies: {case: {alternatives: {bare: {features: Det=Needed Number=Sing Stranded=No, gives: Adposition=None}}}}
  off: [preposition, case-marker, particle]
  on: [preposition, case-marker, particle Adposition=Full]
  onto: [preposition, case-marker]
  over: [preposition, case-marker, particle Adposition=Full]
  through: [preposition, case-marker, particle Adposition=Full]
  to: [preposition, case-marker]
  toward: [preposition, case-marker]
  towards: [preposition, case-marker]
  under: [preposition, case-marker]
  upon: [preposition, case-marker]
  with: [preposition, case-marker]
  without: [preposition, case-marker]
  for:
    - preposition
    - case-marker
    - {is: complementizer, modifies: {mark: {features: Aux=To Subject=Yes, learned: 0.2}}}
    - coordinator likelihood=0.05
  aboard: preposition
  above: preposition
  alongside: preposition
  amid: preposition
  amongst: preposition
  atop: preposition
  behind: preposition
  below: preposition
  beneath: preposition
  beside: preposition
  besides: preposition
  beyond: preposition
  despite: preposition
  during: preposition
  inside: preposition
  minus: preposition
  near: preposition
  outside: preposition
  past: preposition
  per: preposition
  re: preposition
  round: preposition
  throughout: preposition
  underneath: preposition
  unlike: preposition
  versus: preposition
  vs: preposition
  vs.: preposition
  v.: preposition
  via: preposition
  within: preposition
  "@": preposition
  along: [preposition, particle Adposition=Full]
  down: [preposition, particle]
  out: [preposition, particle]
  up: [preposition, particle]
  ahead: particle
  apart: particle
  aside: particle
  away: particle
  back: particle
  forward: particle
  together: particle
  before: [preposition, reducing-conjunction]
  since: [preposition, reducing-conjunction]
  until: [preposition, reducing-conjunction]
  till: [preposition, reducing-conjunction]
  than: [preposition, comparing-conjunction]
  except: [preposition, conjunction]
  including: preposition upos=VERB lemma=include mark=including
  regarding: preposition upos=VERB lemma=regard mark=regarding
  concerning: preposition upos=VERB lemma=concern mark=concerning
  following: preposition upos=VERB lemma=follow mark=following
  excluding: preposition upos=VERB lemma=exclude mark=excluding
  according to: preposition
  as for: preposition
  as of: preposition
  as to: preposition
  as opposed to: preposition
  because of: preposition
  due to: preposition
  instead of: preposition
  prior to: preposition
  such as: preposition
  in between: preposition
  no matter: preposition
  w/: preposition lemma=with mark=with

  that:
    is: complementizer
    modifies:
      mark:
        features: Subject=Yes Inverted=No Asks=No Gap!=Subj
        alternatives:
          finite: {features: VerbForm=Fin}
          subjunctive: {features: VerbForm=Inf Aux!=To SubjCase=Nom}
  whether:
    is: interrogative-complementizer
    modifies: {mark: {alternatives: {infinitive: {features: Aux=To Subject=No}}}}
  whether or not: interrogative-complementizer mark=whether
  if: [reducing-conjunction, interrogative-complementizer]
  because: {is: conjunction, forms: {because: "", b/c: "", cuz: "", cos: ""}}
  cause: conjunction likelihood=0.1
  although: reducing-conjunction
  though: reducing-conjunction
  while: reducing-conjunction
  whilst: reducing-conjunction
  unless: reducing-conjunction
  once: reducing-conjunction
  whereas: conjunction
  lest: conjunction
  so: conjunction upos=SCONJ|ADV
  so that: conjunction
  now that: conjunction
  provided that: conjunction
  in case: conjunction
  in that: conjunction
  in order: purpose-marker
  so as: purpose-marker
  as if: comparing-conjunction mark=as-if
  as though: comparing-conjunction mark=as-if

  and: {is: coordinator, forms: {and: "", n: ""}}
  "&": coordinator predicate=and
  but: [coordinator, preposition likelihood=0.05]
  yet: coordinator
  then: {is: coordinator upos=ADV likelihood=0.1, modifies: {cc: {cat: conjunct, relation: advmod}}}
  plus: coordinator
  as well as: coordinator
  rather than: [disjunctive, preposition]
  let alone: disjunctive
  or: disjunctive
  nor: disjunctive
  and/or: disjunctive
  and / or: disjunctive
  /: disjunctive upos=SYM
  "-": [dash mark=-, preposition upos=SYM likelihood=0.1]
  both: preconjunct
  either: preconjunct
  neither: preconjunct

  not: {is: negation, forms: {not: "", "n't": Contracted=Yes, nt: Contracted=Yes}}
  granted: adjective likelihood=0.1
  ago: {is: adverb time-adverb, modifies: {advmod: {test: Amount=Yes}}}
  as well: adverb postverbal
  of course: adverb sentence-adverb
  kind of: adverb degree
  sort of: adverb degree
  more than: adverb degree-only
  less than: adverb degree-only
  up to: adverb numeral-modifier likelihood=0.3
  etc.: {is: noun Det=Free, forms: {etc.: "", etc: ""}}

  "?": full-stop mark=?
  "<": opening-bracket
  "<<": opening-bracket
  ">": closing-bracket
  ">>": closing-bracket
  "*": [dash, symbol]
  "|": dash
  "+": [coordinator upos=SYM|CCONJ, symbol]

  please: interjection
  yes: interjection
  no: interjection
  yeah: interjection
  yep: interjection
  nope: interjection
  oh: interjection
  ah: interjection
  aha: interjection
  hi: interjection
  hello: interjection
  hey: interjection
  bye: interjection
  goodbye: interjection
  ok: interjection
  okay: interjection
  well: interjection
  wow: interjection
  oops: interjection
  ugh: interjection
  hmm: interjection
  um: interjection
  uh: interjection
  lol: interjection
  haha: interjection
  alas: interjection
  cheers: interjection
