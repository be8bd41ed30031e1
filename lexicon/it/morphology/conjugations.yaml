# The three conjugations and their spelling rules. Model-written.
paradigms:
  verb:
    categories: v aux
    cells:
      infinitive: VerbForm=Inf
      gerund: VerbForm=Ger
      past-participle:
        - VerbForm=Part Tense=Past Gender=Masc Number=Sing
        - VerbForm=Part Tense=Past Gender=Fem Number=Sing
        - VerbForm=Part Tense=Past Gender=Masc Number=Plur
        - VerbForm=Part Tense=Past Gender=Fem Number=Plur
      present-participle:
        - VerbForm=Part Tense=Pres Number=Sing likelihood=0.1
        - VerbForm=Part Tense=Pres Number=Plur likelihood=0.1
      present:
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=1 likelihood=0.5
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=2 likelihood=0.3
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Sing Person=3
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur Person=1
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur Person=2 likelihood=0.2
        - VerbForm=Fin Mood=Ind Tense=Pres Number=Plur Person=3
      imperfect:
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Sing Person=1 likelihood=0.5
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Sing Person=2 likelihood=0.3
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Sing Person=3
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Plur Person=1
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Plur Person=2 likelihood=0.2
        - VerbForm=Fin Mood=Ind Tense=Imp Number=Plur Person=3
      past:
        - VerbForm=Fin Mood=Ind Tense=Past Number=Sing Person=1 likelihood=0.1
        - VerbForm=Fin Mood=Ind Tense=Past Number=Sing Person=2 likelihood=0.05
        - VerbForm=Fin Mood=Ind Tense=Past Number=Sing Person=3
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur Person=1
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur Person=2 likelihood=0.05
        - VerbForm=Fin Mood=Ind Tense=Past Number=Plur Person=3
      future:
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Sing Person=1
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Sing Person=2
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Sing Person=3
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Plur Person=1
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Plur Person=2
        - VerbForm=Fin Mood=Ind Tense=Fut Number=Plur Person=3
      conditional:
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Sing Person=1
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Sing Person=2
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Sing Person=3
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Plur Person=1
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Plur Person=2
        - VerbForm=Fin Mood=Cnd Tense=Pres Number=Plur Person=3
      subjunctive:
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Sing Person=1|2|3 likelihood=0.3
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Plur Person=1 likelihood=0.05
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Plur Person=2 likelihood=0.05
        - VerbForm=Fin Mood=Sub Tense=Pres Number=Plur Person=3 likelihood=0.3
      imperfect-subjunctive:
        - VerbForm=Fin Mood=Sub Tense=Imp Number=Sing Person=1|2 likelihood=0.3
        - VerbForm=Fin Mood=Sub Tense=Imp Number=Sing Person=3
        - VerbForm=Fin Mood=Sub Tense=Imp Number=Plur Person=1 likelihood=0.3
        - VerbForm=Fin Mood=Sub Tense=Imp Number=Plur Person=2 likelihood=0.05
        - VerbForm=Fin Mood=Sub Tense=Imp Number=Plur Person=3
      imperative:  # the polite forms are subjunctives
        - VerbForm=Fin Mood=Imp Tense=Pres Number=Sing Person=2 likelihood=0.1
        - VerbForm=Fin Mood=Imp Tense=Pres Number=Plur Person=1 likelihood=0.1
        - VerbForm=Fin Mood=Imp Tense=Pres Number=Plur Person=2 likelihood=0.1
    stems:
      SHORT: r  # the infinitive without its last vowel, as before an enclitic
    forms:
      infinitive: LEMMA/SHORT
      past-participle: PART+o PART+a PART+i PART+e
      future: FUT+ò FUT+ai FUT+à FUT+emo FUT+ete FUT+anno
      conditional: FUT+ei FUT+esti FUT+ebbe FUT+emmo FUT+este FUT+ebbero
    apocope: {ano: an, ino: in, ono: on, ero: er, anno: an}  # parlan, disser
    parts: PART FUT

  are:
    parent: verb
    endings: are
    strip: are
    stems:
      SHORT: ar
      PART: at
      FUT: {$: er, c$: cher, g$: gher, ci$: cer, gi$: ger}  # cercherò, mangerò
      FRONT: {c$: ch, g$: gh, i$: ""}                       # cerchi, studi
    forms:
      gerund: -ando
      present-participle: -ante -anti
      present: -o FRONT+i -a FRONT+iamo -ate -ano
      imperfect: -avo -avi -ava -avamo -avate -avano
      past: -ai -asti -ò -ammo -aste -arono
      subjunctive: FRONT+i FRONT+iamo FRONT+iate FRONT+ino
      imperfect-subjunctive: -assi -asse -assimo -aste -assero
      imperative: -a FRONT+iamo -ate
  are-stressed-i:  # tu invii
    parent: are
    endings: inviare avviare orviare
    lemmas: sciare obliare striare desiare spiare espiare deviare sviare traviare ovviare
    stems: {FUT: er}
    forms:
      present: = -i = = = =
      subjunctive: -i = = -ino
  are-either-i:  # tu odi or odii, to tell it from another verb
    parent: are
    lemmas: odiare variare
    forms:
      present: = =/-i = = = =
      subjunctive: =/-i = = =/-ino
  are-gn:  # sogniamo or sognamo
    parent: are
    endings: gnare
    forms: {present: = = = =/~-amo = =}

  # ROOT serves the unstressed endings; ONE the first person and the subjunctive (tengo); TWO the rest of the
  # singular (tieni); WE stands before -iamo (facciamo).
  ere:
    parent: verb
    endings: ere
    strip: ere
    stems:
      {ROOT: "", ONE: "", TWO: "", WE: "", SHORT: er, FUT: er, PART: {$: ut, c$: ciut}}
    forms:
      gerund: ROOT+endo
      present-participle: ROOT+ente ROOT+enti
      present: ONE+o TWO+i TWO+e WE+iamo ROOT+ete ONE+ono
      imperfect: ROOT+evo ROOT+evi ROOT+eva ROOT+evamo ROOT+evate ROOT+evano
      past: ROOT+ei/ROOT+etti ROOT+esti ROOT+é/ROOT+ette ROOT+emmo ROOT+este ROOT+erono/ROOT+ettero
      subjunctive: ONE+a WE+iamo WE+iate ONE+ano
      imperfect-subjunctive: ROOT+essi ROOT+esse ROOT+essimo ROOT+este ROOT+essero
      imperative: TWO+i WE+iamo ROOT+ete
  ere-weak:  # verbs that only look like members of a strong family
    parent: ere
    endings: vendere splendere cedere credere
    lemmas: pendere fendere stridere prescindere esimere dirimere urgere

  ire:
    parent: verb
    endings: ire
    strip: ire
    stems: {ONE: isc, TWO: isc, WE: "", SHORT: ir, FUT: ir, PART: it}
    forms:
      gerund: -endo
      present-participle: -ente -enti
      present: ONE+o TWO+i TWO+e WE+iamo -ite ONE+ono
      imperfect: -ivo -ivi -iva -ivamo -ivate -ivano
      past: -ii -isti -ì -immo -iste -irono
      subjunctive: ONE+a WE+iamo WE+iate ONE+ano
      imperfect-subjunctive: -issi -isse -issimo -iste -issero
      imperative: TWO+i WE+iamo -ite
  ire-plain:  # without -isc-
    parent: ire
    endings: dormire sentire seguire vestire fuggire bollire vertire pentire
    lemmas: partire ripartire dipartire servire riservire sortire
    stems: {ONE: "", TWO: ""}
  ire-either:  # with or without it
    parent: ire
    lemmas: >
      aborrire applaudire plaudire assorbire riassorbire adsorbire eseguire inghiottire languire mentire nutrire
      tossire ripartire compartire sortire muggire ruggire putire sbollire
    forms:
      present: =/-o =/-i =/-e = = =/-ono
      subjunctive: =/-a = = =/-ano
      imperative: =/-i = =
  ire-iente:
    parent: ire
    endings: bbedire bbidire
    lemmas: esordire nutrire partorire
    forms: {present-participle: -iente/= -ienti/=}
