# Adjective classes with their superlatives, and the adverbs that change. Model-written.
paradigms:
  adjective:
    categories: adj
    strip: o a e
    cells:
      positive:
        - Gender=Masc Number=Sing
        - Gender=Fem Number=Sing
        - Gender=Masc Number=Plur
        - Gender=Fem Number=Plur
      superlative:
        - Degree=Abs Gender=Masc Number=Sing
        - Degree=Abs Gender=Fem Number=Sing
        - Degree=Abs Gender=Masc Number=Plur
        - Degree=Abs Gender=Fem Number=Plur
    stems:
      MASC: {c$: ch, g$: gh, i$: ""}  # bianchi, vecchi
      FEM: {c$: ch, g$: gh, cci$: cc, nci$: nc, rci$: rc, lci$: lc, sci$: sc, ggi$: gg, ngi$: ng, rgi$: rg}
    forms:
      superlative: MASC+issimo MASC+issima MASC+issimi MASC+issime

  adjective-o:
    parent: adjective
    endings: o
    forms: {positive: -o -a MASC+i FEM+e}
  adjective-soft:  # pubblici, but pubbliche
    parent: adjective-o
    endings: ico iaco ivoco fago
    lemmas: greco reciproco porco
    stems: {MASC: ""}
  adjective-hard:
    parent: adjective-o
    endings: carico
    lemmas: antico ubriaco pudico impudico dimentico fico
  adjective-stressed-i:
    parent: adjective-o
    lemmas: pio restio natio stantio solatio
    stems: {MASC: ""}
  adjective-e:
    parent: adjective
    endings: e
    stems: {MASC: ""}
    cells: {positive: [Number=Sing, Number=Plur]}
    forms: {positive: -e -i}
  adjective-a:  # ottimista, belga
    parent: adjective
    endings: a
    stems: {MASC: ""}
    cells: {positive: [Number=Sing, Gender=Masc Number=Plur, Gender=Fem Number=Plur]}
    forms: {positive: -a -i FEM+e}
  adjective-tore:
    parent: adjective
    endings: tore
    stems: {FEM: {tor$: tric}}
    forms: {positive: -e FEM+e -i FEM+i, superlative: _ _ _ _}
  adjective-one:
    parent: adjective
    lemmas: chiacchierone sornione brontolone pasticcione fannullone burlone sprecone credulone straccione
    forms: {positive: -e -a -i -e}

  adjective-learned-superlative:
    parent: adjective-o
    parts: SUPER
    irregular: {ampio: ampliss, misero: miserr, integro: integerr, aspro: asperr}
    forms:
      superlative: =/SUPER+imo =/SUPER+ima =/SUPER+imi =/SUPER+ime
  adjective-errimo:
    parent: adjective-e
    lemmas: celebre acre salubre
    stems: {SUPER: {r$: errim}}
    forms: {superlative: SUPER+o SUPER+a SUPER+i SUPER+e}
  adjective-comparative:
    parent: adjective-e
    lemmas: migliore peggiore maggiore minore
    cells: {positive: [Degree=Cmp Number=Sing, Degree=Cmp Number=Plur]}
    forms: {positive: -e/- -i, superlative: _ _ _ _}
  adjective-apocope:  # buon, qual
    parent: adjective-o
    lemmas: buono
    forms: {positive: =/- =/-' = =}
  adjective-e-apocope:
    parent: adjective-e
    lemmas: tale quale uguale eguale gentile
    forms: {positive: =/~- =}
  adjective-bello:
    parent: adjective-o
    lemmas: bello
    forms: {positive: =/bel/bell' =/bell' =/bei/begli =}
  adjective-santo:
    parent: adjective-o
    lemmas: santo
    forms: {positive: =/san/sant' =/sant' = =}
  adjective-grande:
    parent: adjective-e
    lemmas: grande
    forms: {positive: =/gran/grand' =/~gran}
  invariable-adjective:
    categories: adj
    endings: "-"
    lemmas: >
      rosa viola lilla fucsia beige arancio ocra indaco amaranto avorio extra ultra mega super online offline live
      single perbene dabbene dappoco antidroga antimafia antifurto antincendio antinebbia antiterrorismo anticrisi
      antiriciclaggio anticorruzione audio video radio stereo euro standard antiproiettile maya chiave base record bene
      vintage
    cells: {positive: _}
    forms: {positive: LEMMA}

  adverb:
    categories: adv
    strip: o a e i
    cells: {positive: _, superlative: Degree=Abs}
    stems: {FRONT: {c$: ch}}
    lemmas: molto poco tanto presto tardi spesso piano forte lontano vicino
    forms: {positive: LEMMA, superlative: FRONT+issimo}
  adverb-bene:
    parent: adverb
    lemmas: bene male
    forms: {positive: =/-}
  adverb-apocope:
    parent: adverb
    lemmas: ancora pure neppure almeno ora allora fino sino fuori meno
    forms: {positive: =/~-, superlative: _}
