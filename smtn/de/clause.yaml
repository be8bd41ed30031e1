# The German clause, by its topological fields:
#
#   prefield   left bracket   middle field        right bracket    postfield
#   Gestern    hat            sie das Buch        gelesen,         weil es regnete
#   Der Zug    kommt          morgen              an
#              (dass)         sie das Buch        gelesen hat
#
# The Main is the lexical verb or the predicate, so the middle field lies before it or after it.
spaces:
  s:
    about: A clause, with its finite verb first, second or last, or with none
    states:
      start:
        - {modifier: punct quote}
        - {modifier: cconj, likelihood: 0.05}
        - {modifier: intj, gives: Lead=No}
        - {modifier: np, only: vocative, gives: Lead=No}
        - {jump: prefield}
        - {jump: left-bracket}
        - {jump: middle}

      prefield:                       # exactly one phrase
        - {argument: np pp ap advp, features: Lead=No Wh=No, test: Mood!=Imp, gives: Order=Second, to: second}
        - {argument: s sub question, features: Lead=No, gives: Order=Second, to: second}
        - {modifier: np pp ap advp s sub, features: Lead=No, except: vocative, gives: Order=Second, to: second}
        - {modifier: sub s, only: advcl, features: Lead=No, gives: Order=Second, to: resumed}
        - {main: v, features: Status=Infinitive|WithHaben|WithSein|Passive, likelihood: 0.3, to: fronted}
        - {main: ap, features: Declension=None Lead=No Wh=No, as: adjectival-predicate, to: fronted}
        - {main: np, features: Case=Nom Pronoun=No Lead=No Wh=No, as: nominal-predicate, likelihood: 0.3, to: fronted}
        - {main: advp, features: Lead=No Wh=No, as: nominal-predicate, likelihood: 0.3, to: fronted}
        - {main: pp, features: Adposition=Full Lead=No, as: prepositional-predicate, likelihood: 0.3, to: fronted}
      resumed:                        # wenn es regnet, dann ...
        - {modifier: advp, features: Adverb=Resumptive, to: left-bracket}
      second:
        - {modifier: quote}
        - {modifier: punct, gives: Lead=No, likelihood: 0.2}
        - {modifier: s, only: parataxis, features: Lead=Comma Order=First, likelihood: 0.5}      # , sagt er,
        - {modifier: s np, only: parataxis appos, features: Lead=Bracket, likelihood: 0.3}
        - {argument: np, relaxes: word-order, to: left-bracket}
        - {modifier: pp advp sub, relaxes: word-order, to: left-bracket}
        - {jump: left-bracket}
      left-bracket:
        - {main: v, features: Status=Finite, gives: Order=First, to: finite}
        - {modifier: aux, only: aux, gives: Order=First, to: middle}
        - {modifier: aux, only: cop, gives: Order=First, to: copular}

      # The middle field before the Main. Its order is free: case tells the functions apart.
      middle:
        - {argument: np pp ap advp}
        - {argument: s, features: VerbForm!=Fin}
        - {modifier: np pp ap advp, except: vocative placeholder}
        - {modifier: s sub, features: Lead!=No, likelihood: 0.5}
        - {modifier: quote}
        - {modifier: zu, only: mark, to: after-zu}
        - {modifier: aux, only: aux, features: Perfect=Haben Status=Finite, likelihood: 0.1, to: upper-field}
        - {main: v, features: Particle=None Mood!=Imp, to: verb}
        - {main: ap, features: Declension=None Lead=No, as: adjectival-predicate, to: predicate}
        - {main: np, features: Case=Nom Pronoun=No Lead=No, as: nominal-predicate, to: predicate}
        - {main: advp, features: Lead=No, as: nominal-predicate, likelihood: 0.5, to: predicate}
        - {main: pp, features: Adposition=Full Lead=No, as: prepositional-predicate, to: predicate}
        - {main: VIRTUAL, features: Wh=Yes, as: questioned-predicate, to: auxiliary}
      after-zu:
        - {main: v, features: Status=Infinitive, gives: Status=Zu, to: verb}
        - {main: v, features: Status=PassiveInfinitive, gives: Status=Gerundive, to: verb}
      upper-field:                    # dass er hat kommen müssen
        - {main: v, features: Status=Infinitive, to: predicate}
      copular:
        - {argument: np, only: subj}
        - {modifier: np pp ap advp, except: vocative placeholder}
        - {modifier: s sub, features: Lead!=No, likelihood: 0.5}
        - {modifier: quote}
        - {main: ap, features: Declension=None Lead=No, as: adjectival-predicate, to: last-gap}
        - {main: np, features: Case=Nom Lead=No Det!=Needed, as: nominal-predicate, to: last-gap}
        - {main: np, features: Case=Nom Lead=No Det=Needed, as: nominal-predicate, likelihood: 0.1, to: last-gap}
        - {main: advp, features: Lead=No, as: nominal-predicate, likelihood: 0.5, to: last-gap}
        - {main: pp, features: Adposition=Full Lead=No, as: prepositional-predicate, to: last-gap}
        - {main: VIRTUAL, features: Wh=Yes, as: questioned-predicate, to: postfield}

      # The middle field after the Main.
      finite:
        - {argument: VIRTUAL, except: extra, to: open}
        - {modifier: VIRTUAL, only: obl advmod, to: open}
        - {modifier: conjunct, only: raising-conj, to: open}
        - {jump: open}
      open:
        - {argument: $EXP, features: Lead=No VerbForm!=Fin}
        - {argument: $EXP, features: Lead!=No, test: Particle=None, to: postfield}
        - {argument: s sub question, features: Lead=No VerbForm=Fin, test: Particle=None, to: postfield}
        - {modifier: np pp ap advp intj punct quote, except: placeholder}
        - {modifier: s sub, features: Trail!=No}
        - {modifier: s sub, features: Trail=No, test: Particle=None, to: postfield}
        - {modifier: relative conjunct gapped, except: raising-conj extraposed, test: Particle=None, to: postfield}
        - {modifier: particle, to: postfield}
        - {modifier: stop, likelihood: 0.3}
        - {exit: 1, test: Particle=None Pending=No}
      fronted:                        # schön ist es; gebaut wurde es 1900
        - {modifier: aux, only: late-aux, gives: Order=Second, to: inverted}
      inverted:
        - {argument: $EXP}
        - {modifier: np pp ap advp s sub relative conjunct punct quote, except: placeholder raising-conj}
        - {modifier: aux, only: cluster, features: Status!=Finite, to: cluster}
        - {jump: closing}

      # The right bracket: each auxiliary governs the verb before it.
      verb:
        - {modifier: conjunct, only: conj, test: VerbForm!=Fin, features: VerbForm!=Fin, to: auxiliary}
        - {jump: cluster}
      predicate:
        - {modifier: quote}
        - {jump: auxiliary}
      auxiliary:
        - {modifier: aux, only: cluster, to: cluster}
        - {modifier: zu, only: late-mark, to: zu-auxiliary}
      zu-auxiliary:
        - {modifier: aux, only: cluster, features: Status=Infinitive, gives: Status=Zu, to: cluster}
      cluster:
        - {jump: auxiliary}
        - {jump: last-gap}
      last-gap:
        - {argument: VIRTUAL, except: extra, to: postfield}
        - {modifier: VIRTUAL, only: obl advmod, to: postfield}
        - {argument: SILENT np, only: obj, features: Det=Yes, test: VerbForm!=Fin, likelihood: 0.6, to: closing}
        - {jump: postfield}

      postfield:                      # clauses, and now and then a prepositional phrase
        - {argument: s sub question, features: Lead!=No}
        - {argument: s sub question, features: Lead=No Status!=Infinitive|PassiveInfinitive, likelihood: 0.5}
        - {argument: pp, likelihood: 0.3}
        - {modifier: pp, likelihood: 0.3}
        - {modifier: np ap advp, features: Lead!=No, except: placeholder}
        - {argument: np, relaxes: word-order}
        - {modifier: advp, features: Lead=No, relaxes: word-order}
        - {modifier: s sub relative conjunct gapped punct quote, except: raising-conj}
        - {modifier: stop, likelihood: 0.3}
        - {jump: closing}
      closing:                        # the two brackets must fit each other
        - {exit: 1, test: Pending=No Governs=None}
        - {exit: 1, test: Pending=No Governs=Infinitive Status=Infinitive}
        - {exit: 1, test: Pending=No Governs=WithHaben Status=WithHaben}
        - {exit: 1, test: Pending=No Governs=WithSein Status=WithSein}
        - {exit: 1, test: Pending=No Governs=Passive Status=Passive}
        - {exit: 1, test: Pending=No Governs=Gerundive Status=Gerundive}
        - {exit: 1, test: Pending=No Governs=Predicate Status=Predicate}
