# German conjugations, but for the strong verbs. Model-written.
paradigms:
  verb:
    categories: v aux
    strip: en n
    stems:   # each takes an e where its ending could not be heard without one: arbeitet, regnet
      JOINED: {d$: de, t$: te, chn$: chne, ckn$: ckne, dn$: dne, fn$: fne, gn$: gne, dm$: dme, tm$: tme}
      SECOND:
        {$: st, s$: st, ß$: ßt, x$: xt, z$: zt, d$: dest, t$: test, chn$: chnest, ckn$: cknest, dn$: dnest, fn$: fnest,
         gn$: gnest, dm$: dmest, tm$: tmest}
    cells:
      infinitive: VerbForm=Inf
      present:
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=1
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=2
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=3
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur Person=1|3
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur Person=2 likelihood=0.2
      past:
        - VerbForm=Fin Mood=Ind Tense=Past Number=Sing Person=1|3
        - VerbForm=Fin Mood=Ind Tense=Past Number=Sing Person=2
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur Person=1|3
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur Person=2 likelihood=0.2
      # Subjunctives are given only where they differ from the indicative.
      reported: VerbForm=Fin Mood=Sub Tense=Pres Number=Sing Person=3 likelihood=0.3
      unreal:
        - VerbForm=Fin Mood=Sub Tense=Past Number=Sing Person=1|3
        - VerbForm=Fin Mood=Sub Tense=Past Number=Sing Person=2
        - VerbForm=Fin Mood=Sub Tense=Past Number=Plur Person=1|3 likelihood=0.3
        - VerbForm=Fin Mood=Sub Tense=Past Number=Plur Person=2 likelihood=0.2
      imperative:
        - VerbForm=Fin Mood=Imp Number=Sing Person=2 likelihood=0.2
        - VerbForm=Fin Mood=Imp Number=Plur Person=2 likelihood=0.05
      participle: [VerbForm=Part Tense=Pres, VerbForm=Part Tense=Past]
    forms:
      infinitive: LEMMA
      present: -e SECOND JOINED+t LEMMA JOINED+t
      reported: -e
      imperative: JOINED/-e JOINED+t
  weak:
    parent: verb
    endings: en ern
    # These only seem to have a prefix, or are too short to be seen behind one.
    lemmas: antworten ankern beichten bessern betteln einigen herrschen hindern üben
    forms:
      past: JOINED+te JOINED+test JOINED+ten JOINED+tet
      participle: LEMMA+d ge+JOINED+t
  weak-eln:   # ich sammle
    parent: weak
    endings: eln
    stems: {SHORT: {el$: l}}
    forms: {present: SHORT+e/~-e = = = =, reported: SHORT+e, imperative: SHORT+e =}
  weak-without-ge:   # The first syllable is unstressed: studiert, beantragt.
    parent: weak
    endings: ieren
    pattern: "[aeiouäöüy].*ieren$"
    lemmas: >
      abonnieren absolvieren analysieren animieren beantragen beauftragen begleiten beherbergen bereiten prophezeien
      veranlassen
    forms: {participle: = JOINED+t}
  mixed:
    parent: verb
    parts: PAST SUBJ
    forms:
      past: PAST+te PAST+test PAST+ten PAST+tet
      unreal: SUBJ+te SUBJ+test SUBJ+ten SUBJ+tet
      participle: LEMMA+d ge+PAST+t
    irregular:
      brennen: brann brenn
      bringen: brach bräch
      denken: dach däch
      kennen: kann kenn
      nennen: nann nenn
      rennen: rann renn
      senden: sand/sende _
      wenden: wand/wende _
  modal:
    parent: mixed
    parts: SINGULAR SECOND PAST SUBJ
    forms: {present: SINGULAR = SINGULAR = =, imperative: _ _}
    irregular:
      dürfen: darf darfst durf dürf
      können: kann kannst konn könn
      mögen: mag magst moch möch
      müssen: muss musst muss müss
      sollen: soll sollst soll soll
      wissen: weiß weißt wuss wüss
      wollen: will willst woll woll
  haben:
    parent: mixed
    parts: SECOND THIRD PAST SUBJ
    forms: {present: = = THIRD = =, participle: = ge+BASE+t}
    irregular: {haben: hast hat hat hät}
  sein:
    parent: verb
    lemmas: sein
    cells:
      reported:
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Sing Person=1|3
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Sing Person=2
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Plur Person=1|3
    forms:
      present: bin bist ist sind seid
      past: war warst waren wart
      reported: sei seist/seiest seien
      unreal: wäre/~wär wärst/wärest wären wärt/wäret
      imperative: sei seid
      participle: seiend gewesen
  werden:
    parent: verb
    lemmas: werden
    cells:
      participle: [VerbForm=Part Tense=Pres, VerbForm=Part Tense=Past Voice=Act, VerbForm=Part Tense=Past Voice=Pass]
    forms:
      present: = wirst wird = =
      past: wurde wurdest wurden wurdet
      unreal: würde würdest würden würdet
      participle: werdend geworden worden
