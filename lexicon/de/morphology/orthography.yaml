# How German is written. Model-written.
orthography:
  common: >
    der die das den dem des ein eine einen und in zu von mit ist sind nicht sich auf für im auch es er sie ich wir
    dass wird wurde hat nach bei aus
  abbreviations: >
    abs. bspw. bzw. ca. chr. d.h. dr. evtl. fr. geb. gest. ggf. hr. inkl. jh. mio. mrd. nr. prof. sog. st. str. u.a.
    v.a. vgl. z.b. z.t.
  final_abbreviations: etc. usw.
  ordinal_period: true
  respellings: {ae: ä, oe: ö, ue: ü, Ae: Ä, Oe: Ö, Ue: Ü, ss: ß, ß: ss}   # keyboards, Swiss usage, and before 1996
  fused:
    am: an dem
    ans: an das
    aufs: auf das
    beim: bei dem
    durchs: durch das
    fürs: für das
    hinterm: hinter dem
    hinters: hinter das
    im: in dem
    ins: in das
    überm: über dem
    übers: über das
    ums: um das
    unterm: unter dem
    unters: unter das
    vom: von dem
    vorm: vor dem
    vors: vor das
    zum: zu dem
    zur: zu der
  enclitics: {"'s": es}
  hosts:
    finite: {categories: v aux, features: VerbForm=Fin}
