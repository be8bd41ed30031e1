# English verbs: subjects, the basic frames, and the phrases that may be added to them.
classes:
  # The functions through which a gap may lie below its topic. Subjects, adjunct clauses and relatives are islands.
  bridge:
    downward: >
      obj xcomp content pivot locative agent obl nmod about-obj across-obj after-obj against-obj among-obj around-obj
      as-obj at-obj between-obj by-obj for-obj from-obj in-obj into-obj like-obj of-obj off-obj on-obj onto-obj
      over-obj through-obj to-obj toward-obj under-obj upon-obj with-obj without-obj

  # Whatever has a subject: verbs, predicates under a copula, and auxiliaries whose verb is left out.
  predication:
    is: clause bridge
    features: SubjCase=Nom|Acc
    impulses:
      subj:
        relation: nsubj
        before: 0.9
        gives: Subject=Yes
        alternatives:
          np:
            cat: np
            test: Dummy=None Subject=No Aux!=To
            features: Det!=Needed Wh=No
            agree: Person Number Gender SubjCase=Case
          # for him to leave
          accusative:
            cat: np
            test: Dummy=None Subject=No Aux=To
            features: Det!=Needed Case=Acc
            agree: Person Number Gender
            learned: 0.3
          # Everybody sit down!
          addressee: {cat: np, test: Subject=Implied, features: Use=Postnominal, gives: Subject=Implied}
          you: {cat: np, test: Subject=Implied, features: Person=2, gives: Subject=Implied, likelihood: 0.1}
          gerund:
            cat: s
            mark: any
            relation: csubj
            before: 1
            likelihood: 0.5
            test: Dummy=None Person=3 Number=Sing
            features: VerbForm=Ger Subject=No

  verb:
    is: predication
    cat: v
    upos: VERB
    features: Dummy=None|It|There
    functions: {subj: agent}
    impulses:
      extra:
        relaxes: valency
        before: 0
        links: self/other = it
        alternatives:
          np: {cat: np, relation: obj iobj xcomp}
          clause: {cat: sub question, mark: none that whether, relation: ccomp}

  intransitive:
    is: verb
    example: Mary sleeps.
  transitive:
    is: verb obj
    example: Mary reads a book.
    impulses: {obj: {must: 1}}
  ditransitive:
    is: transitive
    example: Mary gave the boy a book.
    functions: {iobj: recipient}
    impulses:
      iobj:
        cat: np
        before: 0
        gives: Recipient=Yes
        alternatives:
          np: {features: Case=Acc Det!=Needed Anaphor=No}
          reflexive: {features: Anaphor=Yes, agree: Person Number Gender, links: iobj = subj}
  unknown-verb:
    is: transitive that-clause to-inf obj?
    example: Mary snarfed the cake.

  defining:
    example: Seller means anyone who sells.
    impulses: {subj: {alternatives: {mention: {cat: np, test: Subject=No Number=Sing, features: Det=Needed}}}}

  obj:
    functions: {obj: theme}
    impulses:
      obj:
        before: 0
        gives: Object=Yes
        alternatives:
          np: {cat: np, features: Case=Acc Det!=Needed Anaphor=No Wh=No, gives: Pending=No}
          echo: {cat: np, features: Case=Acc Wh=Yes, likelihood: 0.1}
          reflexive: {cat: np, features: Anaphor=Yes, agree: Person Number Gender, links: obj = subj}
          fronted:
            cat: np
            before: 1
            likelihood: 0.3
            learned: 0.2
            test: Subject=Yes VerbForm=Fin Inverted=No
            features: Case=Acc Det!=Needed Weak=No Wh=No
          # Not one word did she say.
          negative: {cat: np, before: 1, learned: 0.3, test: Inverted=Yes, features: Negated=Yes}

  # Expletive subjects. A raising verb takes whichever its complement asks for.
  dummy-it:
    impulses:
      subj:
        alternatives:
          it: {cat: expl, relation: expl, learned: 0.3, test: Dummy=It Person=3 Number=Sing, features: Dummy=It}
  dummy-there:
    impulses:
      subj:
        alternatives:
          there: {cat: expl, relation: expl, learned: 0.5, test: Dummy=There Person=3, features: Dummy=There}
  weather:
    is: verb dummy-it Dummy=It Supplied=Yes
    example: It rains.
    functions: {subj: none}
  impersonal:
    is: weather
    example: It seems that Mary sleeps.
  existential:
    is: dummy-there
    example: There remain two problems.
    impulses:
      pivot:
        cat: np
        relation: nsubj
        before: 0
        test: Dummy=There
        features: Det!=Needed
        agree: Number
        gives: Supplied=Yes
        links: subj = it

  locative:
    example: Mary put the book on the table.
    functions: {locative: place}
    impulses:
      locative:
        before: 0.1
        alternatives:
          pp:
            cat: pp
            relation: obl
            mark: >
              aboard above across against along alongside among around at behind below beneath beside between beyond
              down from in inside into near off on onto out outside over past through throughout to toward towards
              under underneath up upon within
            features: Adposition=Full
            likelihood: 0.85
            links: it/case/figure = self
          by:
            {cat: pp, relation: obl, mark: by, features: Adposition=Full, likelihood: 0.3, links: it/case/figure = self}
          adverb: {cat: advp, relation: advmod, features: Place=Yes}
  measure:
    example: The book costs ten dollars.
    functions: {measure: amount}
    selects: {measure: quantity time money}
    impulses:
      measure: {cat: np, relation: obj obl:unmarked, before: 0, features: Det!=Needed Weak=No Proper=No}

  # A phrase under a copula.
  predicate:
    is: predication extraposing dummy-there
    features: >
      VerbForm=None Form=None Person=1|2|3 Number=Sing|Plur Gender=Masc|Fem|Neut Subject=No Object=No Voice=Act
      Aux=None Lead=No Trail=No Joint=None Negated=No Heavy=No Bare=Yes Use=Any Forename=No Contact=No
  adjectival-predicate:
    is: predicate
    example: Mary is tired.
  nominal-predicate:
    is: predicate Dummy=None|It
    example: Mary is a doctor.
    links: subj = theme
    impulses:
      extraposed:
        alternatives:
          cleft: {cat: relative, relation: advcl:relcl acl:relcl, features: Lead=No, links: it/focus = self}
          bare-cleft:
            cat: s
            relation: advcl:relcl
            features: VerbForm=Fin Subject=Yes
            gap: yes
            likelihood: 0.3
            links: gap = self
  prepositional-predicate:
    is: nominal-predicate
    example: Mary is in Rome.
    links: subj = case/figure
  clausal-predicate:
    is: predicate Inverted=No Asks=No Gap=None Dummy=None Supplied=No
    example: The trouble is that nobody came.
    impulses:
      subj: none
      extraposed: none
      outer: {cat: np, relation: nsubj:outer, agree: Person Number, gives: Subject=Yes, links: it/theme = self}
  elliptical:
    is: predication dummy-it dummy-there Dummy=None|It|There Supplied=Yes Elided=Yes
    example: Mary can swim, but John can't.
    links: subj = self/holder
    impulses:
      subj: {learned: 0.3}
      obj: {cat: np, before: 0}                           # only ever a gap: do what you can
