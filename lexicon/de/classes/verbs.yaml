# German verbs: the basic frames, and the phrases that may be added to them. Case, not position, tells them apart.
classes:
  # Whatever has a subject: verbs, and predicates under a copula.
  predication:
    is: clause
    downward: obj xcomp
    impulses:
      subj:
        relation: nsubj
        gives: Subject=Yes
        alternatives:
          np: {cat: np, before: 0.6, features: Case=Nom Det!=Needed, agree: Person Number Gender}
          free-relative:
            {cat: question, relation: csubj, likelihood: 0.2, test: Person=3 Number=Sing, features: Order=Last}
      extra:
        relaxes: valency
        links: self/other = it
        alternatives:
          accusative: {cat: np, relation: obj xcomp, features: Case=Acc}
          dative: {cat: np, relation: obl:arg, features: Case=Dat Inflected=Yes}
          clause: {cat: sub, mark: dass ob, relation: ccomp csubj, gives: Pending=No}
          infinitive: {cat: s, features: Status=Zu|Infinitive Subject=No, relation: xcomp csubj, gives: Pending=No}
          question: {cat: question, relation: ccomp, features: Order=Last}

  verb:
    is: predication
    cat: v
    upos: VERB
    functions: {subj: agent}

  intransitive:
    is: verb
    example: Das Kind schläft.
  unaccusative:
    is: verb Perfect=Sein
    example: Der Zug ist gekommen.
    functions: {subj: theme}
  either-auxiliary:
    example: Er ist am Fenster gestanden.
    features: Perfect=Haben|Sein
  transitive:
    is: verb obj
    example: Den Brief liest die Frau.
    impulses: {obj: {must: 1}}
  impersonal:
    is: verb Person=3 Number=Sing
    example: Es regnet.
    functions: {subj: none}
    impulses:
      subj: {alternatives: {np: {relation: expl nsubj, learned: 0.5, features: Pronoun=Es}, free-relative: none}}
  reflexive:
    is: verb
    example: Wir beeilen uns.
    impulses:
      sich:
        must: 1
        cat: np
        relation: expl:pv obj
        features: Case=Acc Pronoun=Reflexive
        agree: Person Number
        links: it = subj
  reflexive-dative:
    is: reflexive
    example: Ich merke mir den Namen.
    impulses: {sich: {relation: expl:pv obl:arg, features: Case=Dat}}
  separable:                          # morphology does the work: a detached form has the flag Particle
    example: Der Zug kommt morgen an.
  unknown-verb:
    is: transitive either-auxiliary dative dass-clause zu-inf obj?
    example: Sie schnörkelt den Brief.

  obj:
    functions: {obj: theme}
    impulses:
      obj:
        gives: Object=Yes Pending=No
        alternatives:
          np:
            {cat: np, features: Case=Acc Det!=Needed Pronoun!=Reflexive Wh=No, agree: ObjGender=Gender ObjNumber=Number}
          questioned: {cat: np, features: Case=Acc Wh=Yes, learned: 0.2}      # the treebank has few questions
          sich: {cat: np, features: Case=Acc Pronoun=Reflexive Person=3, agree: Person, links: it = subj}

  dative:
    example: Sie hilft dem Kind.
    functions: {dative: recipient}
    impulses:
      dative:
        cat: np
        relation: obl:arg iobj
        learned: 0.5
        test: Dative=No
        gives: Dative=Yes
        alternatives:
          np: {features: Case=Dat Det!=Needed Pronoun!=Reflexive}
          sich: {features: Case=Dat Pronoun=Reflexive Person=3, links: it = subj}
  # With these verbs, a phrase that may be dative or genitive is rather the recipient.
  giving:
    example: Gestern hat der Lehrer der Klasse ein Bild gezeigt.
    impulses: {dative: {learned: 0.15, must: 0.75}}
  genitive:
    example: Das bedarf einer Erklärung.
    functions: {genitive: topic}
    impulses:
      genitive: {cat: np, relation: obl:arg obj, learned: 0.5, features: Case=Gen Inflected=Yes}
  accusative-person:
    example: Das kostet mich einen Euro.
    functions: {person: recipient}
    impulses:
      person: {cat: np, relation: obj iobj, likelihood: 0.5, features: Case=Acc Det!=Needed}
  measure:
    example: Die Reise dauert einen Tag.
    functions: {measure: amount}
    impulses:
      measure: {cat: np, relation: obj obl, features: Case=Acc Det!=Needed}

  locative:
    example: Wir wohnen in Berlin.
    functions: {locative: place}
    impulses:
      locative:
        alternatives:
          pp:
            cat: pp
            relation: obl
            mark: an auf aus bei durch gegenüber hinter in nach neben um unter vor zu zwischen über außerhalb innerhalb
            features: Adposition=Full
            links: it/case/figure = self
          adverb: {cat: advp, mark: any, relation: advmod, features: Adverb=Place|Pronominal}

  takes-predicative:
    functions: {predicative: attribute}
    impulses: {predicative: {relation: xcomp, learned: 0.5, links: it/theme = subj, alternatives: {}}}
  predicative:
    is: takes-predicative
    example: Das Wetter bleibt schön.
    impulses: {predicative: {alternatives: {ap: {cat: ap, features: Declension=None}}}}
  predicative-noun:
    is: takes-predicative
    example: Er wird ein guter Arzt.
    impulses: {predicative: {alternatives: {np: {cat: np, before: 0.3, features: Case=Nom Pronoun=No}}}}
  object-predicative:
    is: takes-predicative
    example: Ich finde das Buch gut.
    impulses: {predicative: {alternatives: {of-object: {cat: ap, features: Declension=None, links: it/theme = obj}}}}
  object-predicative-noun:
    is: takes-predicative
    example: Sie nennt ihn einen Freund.
    impulses:
      predicative:
        alternatives:
          noun-of-object: {cat: np, test: Voice=Act, features: Case=Acc Pronoun=No, links: it/theme = obj}
          noun-in-passive: {cat: np, test: Voice=Pass, features: Case=Nom Pronoun=No}

  # A phrase under a copula.
  predicate:
    is: predication clausal-subject
    features: Status=Predicate VerbForm=None Person=1|2|3 Number=Sing|Plur Gender=Masc|Fem|Neut Case=Nom|Acc|Dat|Gen
      Lead=No Trail=No Joint=None Det=Needed Inflected=No Proper=No Pronoun=No Unit=No
  adjectival-predicate: predicate
  nominal-predicate: {is: predicate, links: subj = theme}
  prepositional-predicate: {is: predicate, links: subj = case/figure}
  questioned-predicate:
    is: nominal-predicate
    example: Ich weiß, wie alt er ist.
    impulses: {subj: {learned: 0.3}}
