# What prepositional phrases, relatives and marked clauses may modify. These amend the classes of the core.
classes:
  prepositional:
    example: Il gatto di Maria dorme sul letto.
    modifies:
      nmod:
        passes: Trail                 # a comma that ends this phrase ends its noun's too
        alternatives:
          noun: {features: Proper!=Yes, test: Governed=No|Di|Da}
          comparison: {features: Correlative=Yes, test: Governed=Che}      # più pane che vino
          per: {features: Proper!=Yes, test: Governed=Per Sort!=Time}
          per-date: {features: Proper!=Yes, test: Governed=Per Sort=Time Det=Yes Definite=Def}
          per-duration:
            features: Proper!=Yes Sort=Abstract|Time
            test: Governed=Per Sort=Time Definite=Ind Det=Free|Yes
          a-thing: {features: Proper!=Yes, test: Governed=A Sort!=Person}
          a-person: {features: Sort=Abstract Qualified=No, test: Governed=A Sort=Person, likelihood: 0.02}
          thing-a-person:
            {features: Sort!=Abstract, test: Governed=A Sort=Person, likelihood: 0.3, relaxes: valency}
          of-name: {features: Proper=Yes, mark: di}
          name: {features: Proper=Yes, test: Sort!=Time Governed!=A|Che, likelihood: 0.15}
          name-and-place: {features: Proper=Yes, test: Sort!=Time|Person Governed=A, likelihood: 0.15}
          name-and-time: {features: Proper=Yes, test: Sort=Time Governed!=Per, likelihood: 0.05}
      obl:
        alternatives:
          clause: {test: Governed=No Anaphor=No}
          anaphor: {cat: s, test: Governed!=Di Anaphor=Yes, agree: Person Number Gender, likelihood: 0.7}
          # Beside a passive, a phrase with da is rather the agent, unless it tells a time.
          da: {cat: s, before: 0.3, test: Governed=Da Anaphor=No, features: Voice=Act, likelihood: 0.7}
          da-passive: {cat: s, before: 0.3, test: Governed=Da Sort!=Time|Date, features: Voice!=Act, likelihood: 0.1}
          da-time: {cat: s, before: 0.3, test: Governed=Da Sort=Time|Date, features: Voice!=Act, likelihood: 0.7}
          # A culmination may have a date, but no duration: *è esploso per un'ora.
          per: {cat: s, before: 0.3, test: Governed=Per Sort!=Time Anaphor=No, likelihood: 0.7}
          per-time: {cat: s, before: 0.3, test: Governed=Per Sort=Time, features: Telic=No, likelihood: 0.7}
          per-date: {cat: s, before: 0.3, test: Governed=Per Sort=Time Det=Yes Definite=Def, features: Telic=Yes}
          per-duration: {cat: s, before: 0.3, test: Governed=Per Sort=Time, features: Telic=Yes, relaxes: valency}
          adjective: {test: Sort!=Person, features: Attributive=No, likelihood: 0.5}
          adjective-person: {cat: ap, before: 0, test: Sort=Person Governed!=A, likelihood: 0.3}
          a-thing: {cat: s, before: 0.3, test: Governed=A Sort!=Person Anaphor=No, likelihood: 0.7}
          a-person: {cat: s, before: 0.3, test: Governed=A Sort=Person, relaxes: valency}
          comparison: {cat: s, before: 0, test: Governed=Di|Che, features: Correlative=Yes}
          only: {cat: s, before: 0, test: Governed=Che, features: Negated=Yes}      # non parla che di sé
          # di notte, di corsa
          di-bare: {cat: s, before: 0.3, test: Governed=Di Det=Needed|Optional Number=Sing, likelihood: 0.5}
          di-plural: {cat: s, before: 0.3, test: Governed=Di Det=Optional Number=Plur, relaxes: valency}
          di-number: {cat: s, before: 0.3, test: Governed=Di Det=Free Proper=No, likelihood: 0.2}    # di due metri
          genitive:                   # l'autore di cui ho perso il libro
            cat: s
            test: Governed=Di Relative!=No
            likelihood: 0.3
            links: case/figure = it/obj/self or case/figure = it/subj/self or case/figure = it
          fronted-genitive:           # di quale squadra è presidente?
            cat: s
            before: 1
            test: Governed=Di Det=Free|Yes Relative=No
            likelihood: 0.02
            links: case/figure = it/obj/self or case/figure = it
          di-other: {cat: s, before: 0.3, test: Governed=Di Det=Free|Yes, relaxes: valency}

  relative-clause:
    example: Un uomo è entrato che nessuno conosceva.
    modifies:
      relcl:
        alternatives:
          subject: {test: Lead=No, features: Trail=No}
          other: {test: Lead=No Gap=None|Other, features: Trail=No}
          aside-subject:
            cat: np
            test: Lead!=No Gap=Subj|Formal
            features: Proper!=Yes
            agree: Number
            likelihood: 0.25
          aside-other: {cat: np, test: Lead!=No Gap=None|Other, features: Proper!=Yes, likelihood: 0.25}
          aside-on-name: {cat: np, test: Lead!=No, features: Proper=Yes, learned: 0.4}
          # The comma before it may hang on the noun instead.
          after-comma: {cat: np, test: Lead=No, features: Trail=Comma Proper!=Yes, likelihood: 0.03}
          after-comma-on-name: {cat: np, test: Lead=No, features: Trail=Comma Proper=Yes, learned: 0.4}
          formal: {cat: np, test: Lead=No Gap=Formal, relaxes: loose-phrase}     # il quale wants a pause before it
          far: {test: Lead!=No}
          # Extraposed: the clause stands by the verb, and belongs to its object or its subject.
          of-object: {cat: s, test: Lead=No Gap!=Formal, features: Object=Yes, likelihood: 0.03, links: focus = it/obj}
          of-subject:
            cat: s
            test: Lead=No Gap!=Formal
            features: Object=No Subject=Yes Aux=Essere
            likelihood: 0.05
            links: focus = it/subj
          of-adjective: {cat: ap, test: Lead=No Gap!=Formal, likelihood: 0.05}

  subordinate:
    example: Maria esce per comprare il pane.
    modifies:
      acl:
        alternatives:
          adverbial: {}
          di-infinitive:
            mark: di
            test: Adposition=Marker VerbForm=Inf
            features: Sort!=Person|Actor
            likelihood: 0.5
            relation: acl
            links: it/about = self
          a-infinitive:
            mark: a
            test: Adposition=Marker VerbForm=Inf
            features: Sort=Abstract
            relation: acl
            links: it/about = self
          # il primo a partire; è stato Luca a partire
          a-relative:
            mark: a
            test: Adposition=Marker VerbForm=Inf
            features: Sort!=Abstract
            relation: acl advcl
            links: subj = it
          purpose: {mark: da, gap: yes, likelihood: 1, relation: acl, links: [gap = it, mark/figure = it]}
          content: {mark: che, test: Adposition=Marker VerbForm=Fin, relation: acl ccomp, relaxes: valency}
      advcl:
        alternatives:
          consequence: {mark: che, test: Adposition=Marker, features: Correlative=Yes, links: it/result = self}
          # a vincere è stata Anna
          cleft:
            cat: s
            mark: a
            before: 1
            relation: advcl csubj
            test: Adposition=Marker
            features: Det=Free|Yes
            satisfies: subj
            links: subj = it
          tough: {cat: ap s, mark: da, gap: yes, links: [gap = it/subj, mark/figure = it]}

  clause:
    modifies:
      parataxis:
        alternatives:                 # the comma may hang on either clause
          after-comma: {cat: s, before: 0, test: Lead=No, features: Trail=Comma, likelihood: 0.1}
