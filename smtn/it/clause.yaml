# The Italian clause. Its order is almost free: only the negation, clitics and auxiliaries keep their places.
spaces:
  s:
    about: A clause, finite or not
    states:
      start:
        - {argument: np pp ap s sub question}
        - {modifier: np pp ap advp s sub intj punct quote}
        - {modifier: cconj, likelihood: 0.05}
        - {modifier: neg, to: cluster}
        - {jump: cluster}
        - {main: np pp advp, features: Wh=Yes, as: nominal-predicate, to: inverted}
        - {main: np pp advp, features: Wh=No, as: nominal-predicate, likelihood: 0.1, to: inverted}
        - {main: ap, as: adjectival-predicate, likelihood: 0.2, to: inverted}
      cluster:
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
        - {jump: auxiliary}
      auxiliary:
        - {modifier: advp neg quote}
        - {modifier: pp sub s np punct, likelihood: 0.2}
        - {argument: np, only: subj, likelihood: 0.2}     # aux-to-comp: avendo Maria firmato
        - {jump: verbal}
      copula:
        - {modifier: advp neg clitic, features: Grade=No}
        - {modifier: advp, features: Grade=Yes, likelihood: 0.1}
        - {modifier: pp sub s np punct, likelihood: 0.2}
        - {argument: np, only: subj, likelihood: 0.2}
        - {main: ap, features: Heavy!=Adjunct, as: adjectival-predicate, to: gap}
        - {main: np advp, as: nominal-predicate, to: gap}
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
      gap:
        - {argument: VIRTUAL, only: subj, features: Relative=Yes, gives: Gap=Subj, to: rest}
        - {argument: VIRTUAL, only: subj, features: Relative=No, gives: Gap=Other, to: rest}
        - {argument: VIRTUAL, except: subj dislocated extra, gives: Gap=Other, to: rest}
        - {modifier: VIRTUAL, only: obl advmod, gives: Gap=Other, to: rest}
        - {argument: SILENT np, only: obj, features: Det=Yes, test: VerbForm=Inf, likelihood: 0.5, to: rest}
        - {modifier: conjunct, only: raising-conj, to: rest}
        - {jump: rest}
      rest:
        - {argument: $EXP, features: Weak=No}
        - {modifier: np pp ap advp s sub relative conjunct gapped intj punct quote, except: raising-conj}
        - {modifier: stop, likelihood: 0.3}
        - {exit: 1, test: Pending=No Fronted=No}
        - {exit: 1, test: Pending=Agreement Fronted=No, relaxes: agreement}

  sub:
    states:
      start:
        - {modifier: punct quote precc advp neg}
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
        - {main: s question, features: VerbForm=Fin Mood=Sub Lead=No Trail!=Stop Joint=None, likelihood: 0.05, to: end}
        # Instructions and headings: agitare prima dell'uso.
        - {main: s question, features: VerbForm=Inf Subject=No Lead=No Trail!=Stop Joint=None, likelihood: 0.05, to: end}
        - {main: s, features: VerbForm=Inf Subject!=No Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: end}
        - {main: s, features: VerbForm=Part|Ger Lead=No Trail!=Stop Joint=None, relaxes: verbless, to: end}
        - {main: np pp ap advp sub intj, features: Lead=No Trail!=Stop, relaxes: verbless, to: end}
        - {main: relative, features: Lead=No Trail!=Stop, relaxes: definition, to: end}
