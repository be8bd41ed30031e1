# The Italian clause. Its order is almost free: only the negation, clitics and auxiliaries keep their places.
spaces:
  s:
    about: A clause, finite or not
    entry: Si!=Before
    states:
      start:
        - {argument: np pp ap s sub question, except: inner-subj}
        - {modifier: np pp ap advp s sub intj punct quote}
        - {modifier: cconj, likelihood: 0.05}
        - {modifier: neg, only: advmod, to: cluster}
        - {jump: cluster}
        - {modifier: neg, only: prohibition, to: forbidden}
        - {modifier: aux, only: cleft, to: cleft}
        - {main: np pp advp, features: Wh=Yes, as: nominal-predicate, to: inverted}
        - {main: np pp advp, features: Wh=No, as: nominal-predicate, likelihood: 0.1, to: inverted}
        - {main: ap, as: adjectival-predicate, likelihood: 0.2, to: inverted}
      forbidden:                                          # non ti preoccupare
        - {argument: clitic}
        - {modifier: clitic}
        - {jump: verbal}
      cleft:                                              # è per questo che parto
        - {modifier: pp advp, to: focused}
        - {modifier: s, features: VerbForm=Ger, to: focused}
        - {argument: pp, to: focused}
      focused:
        - {modifier: pp advp punct}
        - {argument: pp}
        - {modifier: sconj, only: cleft, to: presupposed}
      presupposed:
        - {argument: np, only: subj}
        - {modifier: np pp advp sub punct}
        - {modifier: neg, only: advmod, to: cluster}
        - {jump: cluster}
      cluster:                                            # proclitics: mi si, me lo, lo si, se ne
        - {argument: clitic, features: Slot=First, test: VerbForm=Fin, to: after-first}
        - {modifier: clitic, features: Slot=First, test: VerbForm=Fin, to: after-first}
        - {argument: clitic, features: Slot=Linking, test: VerbForm=Fin, to: linked}
        - {modifier: clitic, features: Slot=Linking, test: VerbForm=Fin, to: linked}
        - {jump: linked}
        - {jump: verbal}
      after-first:
        - {argument: clitic, features: Slot=First}
        - {modifier: clitic, features: Slot=First}
        - {argument: clitic, features: Slot=Linking, to: linked}
        - {modifier: clitic, features: Slot=Linking, to: linked}
        - {jump: verbal}
      linked:
        - {argument: clitic, features: Slot=Third, test: VerbForm=Fin, to: after-third}
        - {argument: clitic, features: Slot=Last, test: VerbForm=Fin, to: verbal}
        - {modifier: clitic, features: Slot=Last, test: VerbForm=Fin, to: verbal}
      after-third:
        - {argument: clitic, only: si, features: Slot=First Person=3, to: verbal}
        - {modifier: clitic, only: expl, features: Weak=Reflexive, to: verbal}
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
        - {modifier: advp neg quote, only: advmod punct}
        - {modifier: pp sub s np punct, likelihood: 0.5}
        - {argument: np, only: subj, test: VerbForm=Inf, likelihood: 0.2}     # può il giudice decidere
        - {argument: np, only: subj, test: VerbForm!=Inf, relaxes: loose-phrase}
        - {jump: verbal}
      copula:
        - {modifier: advp neg clitic, except: prohibition, features: Grade=No}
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
          as: plural-predicate
          likelihood: 0.3
          to: gap
        - {main: np, features: Det=Needed Heavy=No Sort!=Person, as: bare-predicate, likelihood: 0.1, to: gap}
        - {main: pp, features: Adposition=Full, as: prepositional-predicate, to: gap}
      inverted:                                           # chi è Maria?
        - {modifier: neg advp, only: advmod}
        - {modifier: aux, only: late-aux, features: VerbForm=Fin, to: inverted-copula}
      inverted-copula:
        - {modifier: aux, only: late-aux, features: VerbForm!=Fin}
        - {jump: rest}
      verb:
        - {argument: clitic, test: Host=Yes}
        - {modifier: clitic, test: Host=Yes}
        - {argument: clitic, test: Host=Alone VerbForm=Part}
        - {modifier: clitic, test: Host=Alone VerbForm=Part}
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
        - {modifier: np pp ap advp s sub relative intj punct quote}
        - {modifier: conjunct gapped, except: raising-conj, to: coordinated}
        - {modifier: stop, likelihood: 0.3}
        - {jump: end}
      coordinated:                                        # of the first verb's arguments, only a subject may follow
        - {argument: np, only: subj, test: Fronted=No, likelihood: 0.3}
        - {modifier: np pp ap advp s sub relative conjunct gapped intj punct quote, except: raising-conj}
        - {modifier: stop, likelihood: 0.3}
        - {jump: end}
      end:
        - {exit: 1, test: Pending=No Fronted=No Si=No|Yes}
        - {exit: 1, test: Pending=Source Object=Yes Fronted=No Si=No|Yes}
        - {exit: 1, test: Pending=Source Object=No Fronted=No Si=No|Yes, relaxes: valency}
        - {exit: 1, test: Pending=Agreement Fronted=No Si=No|Yes, relaxes: agreement}

  sub:
    states:
      start:
        - {modifier: punct quote precc advp neg}
        - {jump: modified}
      marked:
        - {modifier: sconj, likelihood: 0.1}
        - {main: s, features: Joint=None, as: subordinate, to: end}
        - main: ap pp np advp
          features: Lead=No Attributive=No
          as: subordinate
          gives: VerbForm=None
          likelihood: 0.1
          to: end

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
        - {modifier: prep, features: Governed=No, likelihood: 0.1}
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
