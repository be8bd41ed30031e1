# The English verb: its cells, regular spelling, and be, have and do. Model-written.
paradigms:
  verb:
    categories: v
    endings: "-"
    # No verb is spelt so at its end, which keeps the guesser from snarbl for snarbled.
    pattern: (?<![bcdfgkpstz]l)(?<![cnr]ke)(?<!fi)(?<!fie)(?<!ou)(?<!iz)(?<![cv])$
    lemmas: welcome corset debit debut reckon suspend sync
    stems:
      ES: {s$: se, x$: xe, z$: ze, ch$: che, sh$: she, o$: oe, oo$: oo, io$: io, eo$: eo,
           y$: ie, ay$: ay, ey$: ey, oy$: oy, uy$: uy}
      ED: {e$: "", y$: i, ay$: ay, ey$: ey, oy$: oy, uy$: uy}
      ING: {e$: "", ee$: ee, oe$: oe, ye$: ye, ie$: y}
    cells:
      infinitive: VerbForm=Inf
      imperative: VerbForm=Fin Mood=Imp
      # No one set of features says "anything but the third singular", so the plain present takes two cells.
      present:
        - VerbForm=Fin Mood=Ind Tense=Pres Person=1|2
        - VerbForm=Fin Mood=Ind Tense=Pres Person=3 Number=Plur
        - VerbForm=Fin Mood=Ind Tense=Pres Person=3 Number=Sing
      past: VerbForm=Fin Mood=Ind Tense=Past
      participle: VerbForm=Part Tense=Past
      gerund: VerbForm=Ger
    forms:
      infinitive: LEMMA
      imperative: LEMMA
      present: LEMMA LEMMA ES+s
      past: ED+ed
      participle: ED+ed
      gerund: ING+ing

  # A last consonant doubles after a short stressed vowel. Spelling shows that only in a word of one syllable.
  doubling-verb:
    parent: verb
    endings: b d g k l m n p r t v
    pattern: ^(?:[^aeiouy]*|y|s?qu)[aeiou][bdgklmnprtv]$|^(?:re|un|de|out|over)[^aeiouy]+[aeiou][bdgmnpt]$
    lemmas: >
      admit commit emit omit permit remit submit transmit acquit abet allot regret rebut format reformat
      confer defer infer prefer refer transfer deter concur incur occur recur abhor demur
      compel dispel excel expel impel propel rebel repel annul control patrol extol
      equip kidnap handicap entrap eavesdrop sidestep program diagram embed zigzag backlog retrofit underpin
    stems:
      ED: {b$: bb, d$: dd, g$: gg, k$: kk, l$: ll, m$: mm, n$: nn, p$: pp, r$: rr, s$: ss, t$: tt, v$: vv, z$: zz}
      ING: {b$: bb, d$: dd, g$: gg, k$: kk, l$: ll, m$: mm, n$: nn, p$: pp, r$: rr, s$: ss, t$: tt, v$: vv, z$: zz}
  # British spelling doubles an unstressed l (travelled) and American does not (traveled).
  optionally-doubling-verb:
    parent: doubling-verb
    endings: el al il ol
    pattern: "[aeiouy].*[^aeiou][aeio]l$|[^aeiou](?:ue|ua|ia)l$"
    lemmas: focus bias benefit combat target bus hiccup worship
    forms: {past: BASE+ed/ED+ed, participle: BASE+ed/ED+ed, gerund: BASE+ing/ING+ing}
  doubling-sibilant-verb:
    parent: doubling-verb
    lemmas: quiz gas
    forms: {present: = = ED+es}
  verb-in-c:
    parent: verb
    lemmas: frolic mimic panic picnic traffic
    stems: {ED: k, ING: k}
  verb-keeping-e:
    parent: verb
    lemmas: age singe binge queue
    forms: {gerund: =/LEMMA+ing}
  verb-with-plain-s:
    parent: verb
    lemmas: stomach demo solo
    forms: {present: = = LEMMA+s}

  be:
    parent: verb
    categories: v aux
    lemmas: be
    cells:
      present:
        - VerbForm=Fin Mood=Ind Tense=Pres Person=1 Number=Sing
        - VerbForm=Fin Mood=Ind Tense=Pres Person=2 Number=Sing
        - VerbForm=Fin Mood=Ind Tense=Pres Person=3 Number=Sing
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur
      past:
        - VerbForm=Fin Mood=Ind Tense=Past Person=1|3 Number=Sing
        - VerbForm=Fin Mood=Ind Tense=Past Person=2 Number=Sing
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur
      subjunctive: VerbForm=Fin Mood=Sub Tense=Past Person=1|3 Number=Sing likelihood=0.05
    forms:
      present: am/'m/~ai/~m are/'re/~ai/~re/~r is/'s/~ai/~s are/'re/~ai/~re/~r
      past: was were were
      subjunctive: were
      participle: been
      gerund: being
  have:
    parent: verb
    lemmas: have
    forms: {present: = = has, past: had, participle: had}
  auxiliary-have:
    parent: have
    categories: aux
    lemmas: have
    forms: {infinitive: "=/'ve", imperative: _, present: "=/'ve =/'ve =/~'s", past: "=/'d", participle: _}
  auxiliary-do:
    parent: verb
    categories: aux
    lemmas: do
    forms: {infinitive: _, past: did, participle: _, gerund: _}
