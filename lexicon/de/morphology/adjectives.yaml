# German adjectives: three degrees, each in the declension that the determiner calls for. Model-written.
# Strong stands with no determiner, Weak after der, Mixed after ein; None is the predicative and adverbial form.
paradigms:
  adjective:
    categories: adj
    endings: "-"
    strip: e
    stems:
      POS: {kel$: kl, bel$: bl, del$: dl, tel$: tl, euer$: eur, auer$: aur}   # dunkel, dunkle
      CMP: {kel$: kl, bel$: bl, del$: dl, tel$: tl, euer$: eur, auer$: aur}
      SUP: {$: st, d$: dest, t$: test, s$: sest, ß$: ßest, x$: xest, z$: zest, sch$: schest, isch$: ischst, end$: endst}
    cells:
      bare: [Declension=None Degree=Pos, Declension=None Degree=Cmp likelihood=0.5]
      positive:
        - Case=Nom|Acc Gender=Fem Number=Sing Declension=Strong|Weak|Mixed Degree=Pos
        - Case=Nom Gender=Masc Number=Sing Declension=Weak Degree=Pos
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Weak Degree=Pos
        - Case=Nom|Acc Number=Plur Declension=Strong Degree=Pos
        - Case=Acc Gender=Masc Number=Sing Declension=Strong|Weak|Mixed Degree=Pos
        - Case=Dat|Gen Number=Sing Declension=Weak|Mixed Degree=Pos
        - Case=Gen Gender=Masc|Neut Number=Sing Declension=Strong Degree=Pos
        - Case=Nom|Acc|Dat|Gen Number=Plur Declension=Weak|Mixed Degree=Pos
        - Case=Dat Number=Plur Declension=Strong Degree=Pos
        - Case=Nom Gender=Masc Number=Sing Declension=Strong|Mixed Degree=Pos
        - Case=Dat|Gen Gender=Fem Number=Sing Declension=Strong Degree=Pos
        - Case=Gen Number=Plur Declension=Strong Degree=Pos
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Strong|Mixed Degree=Pos
        - Case=Dat Gender=Masc|Neut Number=Sing Declension=Strong Degree=Pos
      comparative:
        - Case=Nom|Acc Gender=Fem Number=Sing Declension=Strong|Weak|Mixed Degree=Cmp
        - Case=Nom Gender=Masc Number=Sing Declension=Weak Degree=Cmp
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Weak Degree=Cmp
        - Case=Nom|Acc Number=Plur Declension=Strong Degree=Cmp
        - Case=Acc Gender=Masc Number=Sing Declension=Strong|Weak|Mixed Degree=Cmp
        - Case=Dat|Gen Number=Sing Declension=Weak|Mixed Degree=Cmp
        - Case=Gen Gender=Masc|Neut Number=Sing Declension=Strong Degree=Cmp
        - Case=Nom|Acc|Dat|Gen Number=Plur Declension=Weak|Mixed Degree=Cmp
        - Case=Dat Number=Plur Declension=Strong Degree=Cmp
        - Case=Nom Gender=Masc Number=Sing Declension=Strong|Mixed Degree=Cmp
        - Case=Dat|Gen Gender=Fem Number=Sing Declension=Strong Degree=Cmp
        - Case=Gen Number=Plur Declension=Strong Degree=Cmp
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Strong|Mixed Degree=Cmp
        - Case=Dat Gender=Masc|Neut Number=Sing Declension=Strong Degree=Cmp
      superlative:
        - Case=Nom|Acc Gender=Fem Number=Sing Declension=Strong|Weak|Mixed Degree=Sup
        - Case=Nom Gender=Masc Number=Sing Declension=Weak Degree=Sup
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Weak Degree=Sup
        - Case=Nom|Acc Number=Plur Declension=Strong Degree=Sup
        - Case=Acc Gender=Masc Number=Sing Declension=Strong|Weak|Mixed Degree=Sup
        - Case=Dat|Gen Number=Sing Declension=Weak|Mixed Degree=Sup
        - Case=Gen Gender=Masc|Neut Number=Sing Declension=Strong Degree=Sup
        - Case=Nom|Acc|Dat|Gen Number=Plur Declension=Weak|Mixed Degree=Sup
        - Case=Dat Number=Plur Declension=Strong Degree=Sup
        - Case=Nom Gender=Masc Number=Sing Declension=Strong|Mixed Degree=Sup
        - Case=Dat|Gen Gender=Fem Number=Sing Declension=Strong Degree=Sup
        - Case=Gen Number=Plur Declension=Strong Degree=Sup
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Strong|Mixed Degree=Sup
        - Case=Dat Gender=Masc|Neut Number=Sing Declension=Strong Degree=Sup
    forms:
      bare: LEMMA CMP+er
      positive: POS+e POS+e POS+e POS+e POS+en POS+en POS+en POS+en POS+en POS+er POS+er POS+er POS+es POS+em
      comparative: CMP+ere CMP+ere CMP+ere CMP+ere CMP+eren CMP+eren CMP+eren CMP+eren CMP+eren CMP+erer CMP+erer
        CMP+erer CMP+eres CMP+erem
      superlative: SUP+e SUP+e SUP+e SUP+e SUP+en SUP+en SUP+en SUP+en SUP+en SUP+er SUP+er SUP+er SUP+es SUP+em
  adjective-two-superlatives:
    parent: adjective
    parts: SUP
    irregular:
      frei: =/freiest
      frisch: frischest
      neu: =/neuest
      genau: =/genauest
  adjective-irregular:
    parent: adjective
    parts: POS CMP SUP
    irregular:
      alt: = ält ältest
      arm: = ärm ärmst
      dumm: = dümm dümmst
      gesund: = gesünd gesündest
      grob: = gröb gröbst
      groß: = größ größt
      gut: = bess best
      hart: = härt härtest
      hoch: hoh höh höchst
      jung: = jüng jüngst
      kalt: = kält kältest
      klug: = klüg klügst
      krank: = kränk kränkst
      kurz: = kürz kürzest
      lang: = läng längst
      nah: = näh nächst
      scharf: = schärf schärfst
      schwach: = schwäch schwächst
      schwarz: = schwärz schwärzest
      stark: = stärk stärkst
      warm: = wärm wärmst
  adjective-attributive:   # no bare form and no comparison
    parent: adjective
    lemmas: >
      acht ander besonder dritt elft erst fünft letzt link mittler neunt nächst sechst siebt viert vorig zehnt zweit
      zwölft
    forms:
      bare: _ _
      comparative: _ _ _ _ _ _ _ _ _ _ _ _ _ _
      superlative: _ _ _ _ _ _ _ _ _ _ _ _ _ _
  adjective-of-position:   # der obere, der oberste
    parent: adjective
    lemmas: äußer hinter inner ober recht unter vorder
    forms:
      bare: _ _
      comparative: _ _ _ _ _ _ _ _ _ _ _ _ _ _
  adjective-invariable:
    categories: adj
    lemmas: lila prima rosa super
    cells: {any: Degree=Pos}
    forms: {any: LEMMA}
  adjective-predicative:
    parent: adjective-invariable
    lemmas: allein egal schade
    cells: {any: Declension=None Degree=Pos}
