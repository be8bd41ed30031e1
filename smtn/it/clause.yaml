# The Italian clause. Its order is almost free: only the negation, clitics and auxiliaries keep their places.
spaces:
  s:
    about: A clause, finite or not
    states:
      start:
        - {argument: np pp ap s sub question, except: inner-subj}
        - {modifier: np pp ap advp s sub intj punct quote}
        - {modifier: cconj, likelihood: 0.05}
        - {modifier: neg, to: cluster}
        - {jump: cluster}
        - {main: np pp advp, features: Wh=Yes, as: nominal-predicate, to: inverted}
        - {main: np pp advp, features: Wh=No, as: nominal-predicate, likelihood: 0.1, to: inverted}
        - {main: ap, as: adjectival-predicate, likelihood: 0.2, to: inverted}
      cluster:                                            # proclitics
        - {argument: clitic, test: VerbForm=Fin}
        - {modifier: clitic, test: VerbForm=Fin}
        - {jump: verbal}
      verbal:
        - {modifier: aux, only: aux, features: VerbForm=Fin|Part, to: auxiliary}
        - {modifier: aux, only: aux, features: VerbForm=Inf|Ger, to: enclitics}
        - {modifier: aux, only: cop, to: copula}
        - {main: v, to: verb}
      enclitics:                                          # averlo visto
        - {argument: clitic}
        - {modifier: clitic}
        - {argument: np, only: inner-subj, to: auxiliary}     # aux-to-comp: avendo Maria firmato
        - {argument: np, only: subj, test: VerbForm!=Part, to: auxiliary}     # dovendo Maria partire
        - {jump: auxiliary}
      auxiliary:
        - {modifier: advp neg quote}
        - {modifier: pp sub s np punct, likelihood: 0.5}
        - {argument: np, only: subj, test: VerbForm=Inf, likelihood: 0.2}     # può il giudice decidere
        - {argument: np, only: subj, test: VerbForm!=Inf, relaxes: loose-phrase}
        - {jump: verbal}
      copula:
        - {modifier: advp neg clitic, features: Grade=No}
        - {modifier: advp, features: Grade=Yes, likelihood: 0.1}
        - {modifier: pp sub s np punct, likelihood: 0.4}
        - {argument: np, only: subj, likelihood: 0.2}
        - {main: ap, features: Heavy!=Adjunct, as: adjectival-predicate, to: gap}
        - {main: advp, as: nominal-predicate, to: gap}
        - {main: np, features: Det=Free|Yes, as: nominal-predicate, to: gap}
        - {main: np, features: Det=Needed|Optional Heavy!=No, as: nominal-predicate, to: gap}
        - {main: np, features: Det=Needed|Optional Heavy=No Sort=Person, as: role-predicate, to: gap}
        - {main: np, features: Det=Optional Number=Sing Heavy=No Sort!=Person, as: nominal-predicate, to: gap}
        - main: np
          features: Det=Optional Number=Plur Heavy=No Sort!=Person
          as: role-predicate
          likelihood: 0.3
          to: gap
        - {main: np, features: Det=Needed Heavy=No Sort!=Person, as: bare-predicate, likelihood: 0.1, to: gap}
        - {main: pp, features: Adposition=Full, as: prepositional-predicate, to: gap}
      inverted:                                           # chi è Maria?
        - {modifier: neg advp}
        - {modifier: aux, only: late-aux, features: VerbForm=Fin, to: inverted-copula}
      inverted-copula:
        - {modifier: aux, only: late-aux, features: VerbForm!=Fin}
        - {jump: rest}
      verb:
        - {argument: clitic, test: Host=Yes}
        - {modifier: clitic, test: Host=Yes}
        - {jump: gap}
      gap:                                                # a displaced phrase counts as standing here
        - {argument: VIRTUAL, only: subj, features: Relative=Yes, gives: Gap=Subj, to: rest}
        - {argument: VIRTUAL, only: subj, features: Relative=Formal, gives: Gap=Formal, to: rest}
        - {argument: VIRTUAL, only: subj, features: Relative=No, gives: Gap=Other, to: rest}
        - {argument: VIRTUAL, except: subj inner-subj dislocated extra, gives: Gap=Other, to: rest}
        - {modifier: VIRTUAL, only: obl advmod, gives: Gap=Other, to: rest}
        - {argument: SILENT np, only: obj, features: Det=Yes, test: VerbForm=Inf, likelihood: 0.5, to: rest}
        - {argument: SILENT np, only: obj, features: Det=Yes, test: VerbForm=Fin, likelihood: 0.02, to: rest}
        - {modifier: conjunct, only: raising-conj, to: rest}
        - {jump: rest}
      rest:
        - {argument: $EXP, features: Weak=No}
        - {modifier: np pp ap advp s sub relative conjunct gapped intj punct quote, except: raising-conj}
        - {modifier: stop, likelihood: 0.3}
        - {exit: 1, test: Pending=No Fronted=No}
        - {exit: 1, test: Pending=Source Object=Yes Fronted=No}
        - {exit: 1, test: Pending=Source Object=No Fronted=No, relaxes: valency}
        - {exit: 1, test: Pending=Agreement Fronted=No, relaxes: agreement}

  sub:
    states:
      start:
        - {modifier: punct quote precc advp neg}
        - {jump: modified}

  advp:
    states:
      start:
        - {modifier: punct quote}
        - {modifier: advp neg, features: Lead=No, to: modified}     # non solo, non sempre
        - {modifier: np, only: measure, to: modified}
        - {jump: modified}

  pp:
    states:
      start:
        - {modifier: punct quote precc advp neg}
        - {modifier: pp, only: aside, features: Wh=Yes, likelihood: 0.5}     # di cui all'articolo 5
        - {jump: modified}
      marked:
        - {modifier: prep, likelihood: 0.1}
        - {modifier: pp advp, likelihood: 0.02}                             # con a bordo tre uomini
        - {main: np, features: Lead=No Case=Dat, as: prepositional, to: end}
        - {main: advp ap, features: Lead=No, as: prepositional, likelihood: 0.2, to: end}

  utterance:
    states:
      start:
        - {modifier: punct quote stop cconj nump}
        - {modifier: np, only: item}
        - {main: s question, features: VerbForm=Fin Mood!=Sub Lead=No Trail!=Stop Joint=None, to: end}
        - {main: s, features: VerbForm=Fin Mood=Sub Lead=No Trail!=Stop Joint=None, likelihood: 0.05, to: end}
        # Instructions and headings: agitare prima dell'uso.
        - main: s question
          features: VerbForm=Inf Subject=No Lead=No Trail!=Stop Joint=None
          likelihood: 0.05
          to: end
        - {main: s, features: VerbForm=Inf Subject!=No Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: end}
        - main: s
          features: VerbForm=Part|Ger Lead=No Trail!=Stop Joint=None
          relaxes: verbless
          likelihood: 0.5
          to: end
        - {main: np pp ap advp sub intj, features: Lead=No Trail!=Stop Heavy!=No, relaxes: verbless, to: end}
        - main: np pp ap advp sub intj
          features: Lead=No Trail!=Stop Heavy=No
          relaxes: verbless
          likelihood: 0.5
          to: end
        - {main: relative, features: Lead=No Trail!=Stop, relaxes: definition, to: end}
