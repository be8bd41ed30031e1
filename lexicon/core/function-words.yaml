# Classes of the words that mark, join and punctuate. Each brings an impulse aimed at the Main of the space around it.
classes:
  adposition:
    cat: prep
    upos: ADP
    modifies:
      case: {cat: pp, before: 1, marks: yes}
  preposition:
    is: adposition
    sem-units: {self: '$(figure=figure, ground=ground)'}
    modifies:
      case: {gives: Adposition=Full, links: ground = it}
  # The same word with no meaning of its own: it makes a marked NP, which only a governing word can use.
  case-marker:
    is: adposition
    predicate: none
    likelihood: 0.9
    modifies:
      case: {gives: Adposition=Marker}

  clause-marker:
    cat: sconj
    upos: SCONJ
    modifies:
      mark: {cat: sub, before: 1, marks: yes}
  subordinator:
    is: clause-marker
    sem-units: {self: '$(figure=figure, ground=ground)'}
    modifies:
      mark: {gives: Adposition=Full, links: ground = it}
  complementizer:
    is: clause-marker
    predicate: none
    modifies:
      mark: {gives: Adposition=Marker}

  coordinator:
    cat: cconj
    upos: CCONJ
    sem-units: {self: '$(first=first, second=second)'}
    modifies:
      cc: {cat: conjunct gapped utterance s, before: 1, gives: Joint=And, links: second = it}
  disjunctive:
    is: coordinator
    modifies:
      cc: {gives: Joint=Or}
  preconjunct:
    cat: precc
    upos: CCONJ
    predicate: none
    modifies:
      cc: {cat: np pp ap sub, before: 1}

  interjection:
    cat: intj
    upos: INTJ
    modifies:
      discourse: {cat: s, relation: discourse advmod, links: it/comment = self}

  punctuation:
    cat: punct
    upos: PUNCT
    predicate: none
    modifies:
      punct:
        cat: utterance s np pp ap advp nump sub relative question conjunct gapped
        learned: 0.6                  # where a comma hangs says little about the rest of the tree
        alternatives:
          opening: {before: 1, gives: Lead=Comma}
          following: {before: 0, gives: Trail=Comma}
  colon:
    is: punctuation
    modifies: {punct: {alternatives: {opening: {gives: Lead=Colon}}}}
  dash:
    is: punctuation
    modifies: {punct: {alternatives: {opening: {gives: Lead=Bracket}}}}
  opening-bracket:
    is: dash
    modifies: {punct: {alternatives: {following: none}}}
  closing-bracket:
    is: punctuation
    modifies: {punct: {alternatives: {opening: none}}}
  quotation-mark:
    is: punctuation
    cat: quote
    modifies: {punct: {alternatives: {opening: none, following: none, either: {gives: Quoted=Yes}}}}
  full-stop:
    is: punctuation
    cat: stop
    modifies: {punct: {alternatives: {following: {gives: Trail=Stop}}}}

words:
  ",": punctuation
  ";": colon
  ":": colon
  "-": dash
  "--": dash
  "/": dash
  "(": opening-bracket
  "[": opening-bracket
  ")": closing-bracket
  "]": closing-bracket
  '"': quotation-mark
  "'": quotation-mark
  "«": quotation-mark
  "»": quotation-mark
  ".": full-stop
  "?": full-stop
  "!": full-stop
  "...": [full-stop, dash]
