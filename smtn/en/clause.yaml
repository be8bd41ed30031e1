# The English clause: subject, auxiliaries, verb, objects, and then the rest in any order.
spaces:
  s:
    about: A clause, finite or not
    states:
      start:
        # What may precede the subject
        - {modifier: np pp ap s, features: Wh=No, test: Aux!=To}
        - {modifier: sub, features: Wh=No, test: Aux!=To Subject!=No}
        - {modifier: sub, features: Wh=No VerbForm!=Fin, test: Aux!=To Subject=No}
        - {modifier: sub, features: Wh=No VerbForm=Fin Trail!=No, test: Aux!=To Subject=No, likelihood: 0.3}
        - {modifier: sub, features: Wh=No VerbForm=Fin Trail=No, test: Aux!=To Subject=No, likelihood: 0.02}
        - {modifier: advp intj punct quote precc, features: Wh=No}
        - {modifier: cconj, likelihood: 0.1}
        - {modifier: nump, only: label, features: Trail!=No}
        - {argument: np, only: obj, features: Weak=No}
        - {argument: s question, only: obj, features: VerbForm=Fin Subject!=No Trail!=No}
        - {argument: s question, only: obj, features: VerbForm=Fin Subject!=No Trail=No Quoted=Yes}
        - {argument: pp advp, only: locative, test: Subject=No, gives: Inverts=Yes Object=Yes, to: verbal}
        # The subject, an inverted auxiliary, or neither
        - {argument: np expl sub question, only: subj outer, test: Subject!=Yes, to: preverbal}
        - {argument: s, only: subj, features: VerbForm=Inf|Ger Subject=No, to: preverbal}
        - {modifier: det possessor, only: genitive-subject, to: preverbal}
        - {modifier: aux, only: aux, features: VerbForm=Fin, test: Subject=Yes, gives: Inverted=Yes, to: inverted}
        - {modifier: aux, only: cop, features: VerbForm=Fin, gives: Inverted=Yes, to: inverted-copula}
        - {modifier: neg, test: VerbForm!=Fin, to: preverbal}
        - {jump: verbal}
        # A predicate before its copula, or an auxiliary with no verb
        - {main: np advp, features: Wh=Yes Lead=No, as: nominal-predicate, to: fronted}
        - {main: ap, features: Wh=Yes Lead=No, as: adjectival-predicate, to: fronted}
        - {main: advp, features: Wh=No Place=Yes Lead=No, as: nominal-predicate, to: fronted}
        - {main: pp, features: Adposition=Full Wh=No Lead=No, as: prepositional-predicate, likelihood: 0.3, to: fronted}
        - {main: v, features: Voice=Pass, likelihood: 0.3, to: fronted}
        - {main: inf, as: elliptical, likelihood: 0.1, to: closed}
        - {main: aux, features: VerbForm=Fin Mood!=Imp, as: elliptical, likelihood: 0.5, to: operator}
      inverted:                                           # has(n't) Mary left?
        - {modifier: neg, features: Contracted=Yes}
        - {argument: np expl, only: subj, to: preverbal}
      inverted-copula:
        - {modifier: neg, features: Contracted=Yes}
        - {argument: np expl, only: subj outer, to: copula}
      preverbal:
        - {modifier: advp, features: Slot!=Late}
        - {modifier: neg, test: VerbForm!=Fin}
        - {modifier: np, only: floated}
        - {modifier: precc}
        - {modifier: punct quote intj, gives: Lead=No}
        - {modifier: pp sub s np, features: Lead!=No, likelihood: 0.5}
        - {modifier: pp, features: Lead=No, likelihood: 0.05}
        - {main: aux inf, features: Mood!=Imp, as: elliptical, likelihood: 0.3, to: elided}
        - {jump: verbal}
      verbal:
        - {modifier: aux inf, only: aux mark, to: preverbal}
        - {modifier: aux, only: cop, to: copula}
        - {main: v, to: verb}
      copula:
        - {modifier: advp, features: Grade=No Slot!=Late}
        - {modifier: advp, features: Grade=Yes, likelihood: 0.3}
        - {modifier: neg}
        - {modifier: np, only: floated}
        - {modifier: pp sub s punct quote, gives: Lead=No, likelihood: 0.2}
        - {main: ap, features: Heavy!=Adjunct Use!=Attributive Lead=No, as: adjectival-predicate, to: gap}
        - {main: np, features: Det!=Needed Case=Acc Lead=No, as: nominal-predicate, to: gap}
        - {main: np, features: Det=Needed Lead=No, as: nominal-predicate, relaxes: determiner, to: gap}
        - {main: advp, features: Lead=No Grade=No, as: nominal-predicate, likelihood: 0.5, to: gap}
        - {main: pp, features: Adposition=Full Lead=No, as: prepositional-predicate, to: gap}
        - {main: sub question, features: Inverted=No, as: clausal-predicate, likelihood: 0.5, to: closed}
        - {main: s, features: Aux=To Subject=No, as: clausal-predicate, likelihood: 0.5, to: closed}
        - {main: s, features: VerbForm=Fin Subject=Yes, as: clausal-predicate, likelihood: 0.1, to: closed}

      fronted:                                            # who is she? who she is; here is the list
        - {modifier: aux, only: late-aux, gives: Inverted=Yes, to: fronted-copula}
        - {argument: np, only: subj, to: fronted-subject}
      fronted-copula:
        - {modifier: neg advp}
        - {argument: np, only: subj, test: Wh=Yes, to: late-auxiliary}
        - {argument: np, only: subj, test: Wh=No, gives: Inverted=No, to: rest}
      fronted-subject:
        - {modifier: advp}
        - {modifier: aux, only: late-aux, to: late-auxiliary}
      late-auxiliary:
        - {modifier: aux, only: late-aux, features: VerbForm!=Fin}
        - {jump: rest}
      operator:                                           # did(n't) she?
        - {modifier: neg}
        - {argument: np expl, only: subj, features: Heavy=No, gives: Inverted=Short, to: remnants}
        - {argument: np, only: subj, features: Heavy!=No, gives: Inverted=Short, likelihood: 0.1, to: remnants}
      elided:                                             # Mary did(n't)
        - {modifier: neg}
        - {argument: VIRTUAL, only: subj, gives: Gap=Subj, to: remnants}
        - {argument: VIRTUAL, only: obj, gives: Gap=Other, likelihood: 0.3, to: remnants}
        - {argument: SILENT np, only: obj, gives: Gap=Other, likelihood: 0.1, to: remnants}
        - {jump: remnants}
      remnants:
        - {modifier: pp, mark: to, relaxes: loose-phrase}       # she must to leave
        - {modifier: pp, mark: about after at before by during for from in on since until with, likelihood: 0.2}
        - {modifier: advp sub tag conjunct intj punct quote, except: raising-conj sharing-conj}
        - {modifier: np s, features: Aux!=To, except: loose}
        - EXIT

      verb:
        - {modifier: neg, test: Operator=Be Aux=None VerbForm=Fin}
        - {modifier: advp, test: Operator=Be Form=Fin, features: Slot!=Late}
        - {argument: expl, only: subj, test: Operator=Be Form=Fin, gives: Inverted=Yes}                 # is there
        - {modifier: conjunct, only: sharing-conj, to: objects}
        - {modifier: conjunct, only: raising-conj, to: rest}
        - {jump: gap}
      gap:
        - argument: VIRTUAL
          only: subj
          features: PronType=Rel Weak!=No
          test: VerbForm=Fin Subject=No
          gives: Gap=Subj Concord=Yes
          to: objects
        - argument: VIRTUAL
          only: subj
          features: Weak=No
          test: VerbForm=Fin Subject=No
          gives: Gap=Subj
          to: objects
        - argument: VIRTUAL
          only: subj
          features: PronType=Int Weak=Wh
          test: VerbForm=Fin Subject=No
          gives: Gap=Subj
          likelihood: 0.9
          to: objects
        - {argument: VIRTUAL, except: subj extra extraposed, gives: Gap=Other, to: objects}
        - {modifier: VIRTUAL, only: obl advmod, gives: Gap=Adjunct, to: objects}
        - argument: SILENT np
          only: obj pivot
          features: Anaphor=No Det=Yes
          gives: Gap=Other
          likelihood: 0.7
          to: objects
        - {jump: objects}
      objects:
        - argument: $EXP
          only: subj
          features: Phrase=Nominal
          test: Inverts=Yes Form=Fin Subject=No Object=Yes
          to: rest
        - {argument: $EXP, only: iobj, features: Phrase=Nominal, to: particle}
        - {argument: $EXP, only: prt, features: Phrase=None Adposition=None, to: particle}
        # Before a noun phrase, such a word is more often a preposition.
        - {argument: $EXP, only: prt, features: Phrase=None Adposition=Full, likelihood: 0.4, to: particle}
        - {jump: object}
      particle:
        - {argument: $EXP, only: obj, features: Phrase=Nominal Weak=No, to: complement}
        - {jump: complement}
      object:
        - {argument: $EXP, only: obj extra, features: Phrase=Nominal, to: complement}
        - {jump: complement}
      complement:
        - {argument: $EXP, only: xcomp measure pivot, features: Phrase=Nominal, gives: Heavy=Complement, to: rest}
        - {jump: rest}
      shifted:                                            # a heavy noun phrase may follow what is lighter
        - {argument: $EXP, only: obj, features: Phrase=Nominal Heavy=Adjunct, likelihood: 0.3, to: rest}
        - {argument: $EXP, only: pivot, features: Phrase=Nominal, likelihood: 0.5, to: rest}
        - {jump: rest}
      rest:
        - {argument: $EXP, except: subj, features: Phrase=Prepositional, gives: Heavy=Complement, to: shifted}
        - {argument: $EXP, except: subj, features: Phrase!=Nominal|Prepositional, gives: Heavy=Complement}
        - {modifier: advp, features: Slot!=Early Wh=No, gives: Heavy=Complement, to: shifted}
        - {modifier: pp, gives: Heavy=Complement, to: shifted}
        - modifier: np ap s sub relative question tag conjunct gapped intj prt
          except: raising-conj sharing-conj
          gives: Heavy=Complement
        - {modifier: punct quote}
        - {modifier: stop, mark: none, likelihood: 0.05}
        - {modifier: stop, mark: "?", test: Subject=Yes, likelihood: 0.05}
        - {exit: 1, test: Pending=No Supplied=Yes}
        - {exit: 1, test: Pending=No Supplied=No Dummy=None}
        - {exit: 1, test: Pending=List Dummy=None, gives: Pending=No, relaxes: loose-phrase}
      closed:
        - EXIT

  tag:
    about: A tag question
    states:
      start: [{modifier: punct, to: comma}]
      comma: [{main: aux, features: VerbForm=Fin, as: tag-question, to: operator}]
      operator:
        - {modifier: neg, features: Contracted=Yes}
        - {argument: np expl, to: end}
      end:
        - {modifier: neg}
        - EXIT
