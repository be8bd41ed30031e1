# What English prepositions, punctuation and interjections do beyond the core.
classes:
  adposition:
    is: bridge
    upos: ADP SCONJ
    mark: self
    modifies:
      case:
        features: Case=Acc Det!=Needed
        alternatives:
          adjacent: {features: Stranded=No Wh=No}
          echo: {features: Wh=Yes, likelihood: 0.02}
          stranded: {features: Stranded=Yes, learned: 0.3}
      tied: {cat: prefixed, before: 1, relation: case compound, learned: 0.3}
      # by leaving, about what to do
      mark:
        cat: sub
        before: 1
        marks: yes
        alternatives:
          gerund: {features: VerbForm=Ger SubjCase=Acc}
          question: {features: Asks=Yes Inverted=No}
  preposition:
    features: Adposition=Full
    functions: {pobj: ground}
    modifies: {mark: {gives: Adposition=Full, likelihood: 0.7, links: ground = it}}
  case-marker:
    features: Adposition=Marker
    functions: {pobj: self}
    modifies: {mark: {gives: Adposition=Marker}}
  # A preposition whose object is a silent gap.
  stranded:
    example: The man I talked to has left.
    features: Phrase=Prepositional
    impulses:
      pobj: {must: 1, cat: np}
    modifies:
      obl: {cat: s ap, before: 0, test: Adposition=Full, links: figure = it}
      nmod: {cat: np, before: 0, test: Adposition=Full, likelihood: 0.5, links: figure = it}
  prepositional:
    modifies:
      nmod:
        before: 0
        test: Wh=No
        features: Weak=No|Wh
        alternatives:
          thing: {features: Setting!=Time}
          of-time: {mark: of for from to before after per with like since, features: Setting=Time}
          time: {features: Setting=Time, likelihood: 0.1}       # a time has no place: he spent a week in Rome
      obl: {alternatives: {equative: {cat: ap advp, mark: as, before: 0, features: Pending=Clause, gives: Pending=No}}}
      range: {cat: nump, before: 0, relation: nmod, test: Adposition=Full, likelihood: 0.3, links: case/figure = it}
  # A time is the time of an event, and hardly of a thing.
  temporal-prepositional:
    is: prepositional
    example: The thieves stole the painting in the night.
    selects: {dating: abstract phenomenon document}
    modifies:
      nmod: {mark: of for from to about with by like than as per between including}
      dating:
        cat: np
        relation: nmod
        mark: in on at during after before since until till within over throughout through around
        before: 0
        likelihood: 0.5
        test: Adposition=Full
        features: Weak=No
        links: case/figure = it

  punctuation:
    modifies:
      punct:
        cat: utterance s np pp ap advp nump sub relative question conjunct gapped tag participle prefixed suffixed
  interjection:
    modifies: {discourse: {cat: s np ap utterance}}
