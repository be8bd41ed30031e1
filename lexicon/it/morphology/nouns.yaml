# Noun classes. A noun that none of them serves (città, crisi, film, foto) is invariable. Model-written.
paradigms:
  noun:
    categories: n
    strip: o a e
    cells:
      number: [Number=Sing, Number=Plur]
    stems:
      HARD: {c$: ch, g$: gh, i$: ""}                                 # before -i: banchi, figli
      FEM: {c$: ch, g$: gh, cci$: cc, nci$: nc, rci$: rc, lci$: lc, sci$: sc, ggi$: gg, ngi$: ng, rgi$: rg, lgi$: lg}

  masculine:
    parent: noun
    when: {Gender: Masc, Number: none Sing}
    endings: o a e
    forms: {number: LEMMA HARD+i}
  masculine-soft:  # medici, psicologi
    parent: masculine
    endings: ico iaco ologo fago
    lemmas: >
      greco porco sindaco vicesindaco monaco parroco farmaco psicofarmaco stomaco intonaco asparago chirurgo equivoco
      manico
    forms: {number: LEMMA -i}
  masculine-hard:
    parent: masculine
    endings: carico
    lemmas: >
      fico plico valico strascico pizzico spizzico rammarico lastrico antico vico bilico ombelico lombrico solletico
      ubriaco monologo prologo apologo omologo sarcofago stomaco intonaco chirurgo manico
  masculine-e:
    parent: masculine
    endings: ce ge
    forms: {number: LEMMA -i}
  masculine-stressed-i:  # zii
    parent: masculine
    endings: rinvio avvio invio
    lemmas: >
      zio prozio addio pendio oblio mormorio brusio fruscio ronzio cigolio calpestio leggio logorio luccichio rio
      scricchiolio scintillio sciacquio tintinnio tramestio formicolio gorgoglio cinguettio borbottio dondolio
      ticchettio vocio pio desio trio balbettio brontolio scalpiccio crepitio sfavillio tremolio sventolio lavorio
    forms: {number: LEMMA -i}
  masculine-apocope:  # signor, dottor
    parent: masculine
    lemmas: >
      signore monsignore dottore professore ingegnere cavaliere commendatore ragioniere senatore direttore amore cuore
      fiore onore favore valore colore calore dolore odore furore rigore umore male bene mare sole cane pane
      fine timore cielo stile quartiere figliolo cardinale generale piano suono filo
    forms: {number: =/~BASE =}
  masculine-irregular:
    parent: masculine
    parts: PLURAL
    forms: {number: LEMMA PLURAL}
    irregular:
      -uomo: uomini
      duomo: duomi
      caposcuola: capiscuola
      capoufficio: capiufficio
      dio: dei/dèi
      semidio: semidei
      bue: buoi
      tempio: templi/tempi
      principio: principi/principii/princìpi
      belga: belgi
      capoluogo: capoluoghi
      capogruppo: capigruppo
      capofamiglia: capifamiglia
      capostazione: capistazione
      caporeparto: capireparto
      caposaldo: capisaldi
      capofila: capifila/capofila
      capolista: capilista/capolista
      caposquadra: capisquadra
      pigiama: pigiami/pigiama
      bassofondo: bassifondi
      altopiano: altipiani/altopiani
      altoforno: altiforni
      curriculum: curriculum/curricula
  masculine-feminine-plural:  # le uova
    parent: masculine
    lemmas: uovo paio centinaio migliaio miglio dito riso
    cells:
      number: [Number=Sing, Number=Plur Gender=Fem!]
    forms: {number: LEMMA -a}
  masculine-two-plurals:  # i bracci, le braccia
    parent: masculine
    lemmas: >
      braccio cuoio ciglio sopracciglio corno filo fondamento gesto ginocchio grido labbro lenzuolo membro muro osso
      urlo
      budello calcagno cervello strido vestigio riso
    cells: {collective: Number=Plur Gender=Fem!}
    forms: {collective: -a}
  masculine-orecchio:
    parent: masculine-two-plurals
    lemmas: orecchio
    forms: {collective: -e}

  feminine:
    parent: noun
    when: {Gender: Fem, Number: none Sing}
    endings: a
    forms: {number: LEMMA FEM+e}
  feminine-kept-i:  # the i is stressed, or custom keeps it
    parent: feminine
    endings: rgia algia
    lemmas: scia
    forms: {number: LEMMA -e}
  feminine-either-i:
    parent: feminine
    lemmas: provincia ciliegia valigia orgia
    forms: {number: LEMMA =/-e/SHORT+e}
    stems: {SHORT: {i$: ""}}
  feminine-i:
    parent: feminine
    endings: e
    lemmas: ala arma moglie superficie effigie eco
    stems: {HARD: {i$: "", ec$: ech}}
    forms: {number: LEMMA HARD+i}
  feminine-apocope:
    parent: feminine-i
    lemmas: valle ragione mano fine
    forms: {number: =/~SHORT =}
    stems: {SHORT: {ll$: l}}
  feminine-irregular:
    parent: feminine
    parts: PLURAL
    forms: {number: LEMMA PLURAL}
    irregular:
      cassaforte: casseforti
      roccaforte: roccaforti/roccheforti
      mezzaluna: mezzelune
      terracotta: terrecotte
  feminine-invariable:  # serie, specie
    parent: feminine
    endings: ie
    cells: {number: _}
    forms: {number: LEMMA}

  common-gender:
    parent: noun
    when: {Gender: Masc|Fem, Number: none Sing}
    endings: e o
    stems: {HARD: {i$: ""}}
    forms: {number: LEMMA HARD+i}
  common-gender-a:  # giornalisti, giornaliste
    parent: common-gender
    endings: a
    stems: {HARD: {c$: ch, g$: gh, belg$: belg}}
    cells:
      number: [Number=Sing, Number=Plur Gender=Masc, Number=Plur Gender=Fem]
    forms: {number: LEMMA HARD+i FEM+e}

  two-genders:
    parent: noun
    when: {Gender: none, Number: none Sing}
    endings: o iere one
    lemmas: signore
    cells:
      number: [Gender=Masc Number=Sing, Gender=Masc Number=Plur]
      feminine: [Gender=Fem Number=Sing, Gender=Fem Number=Plur]
    forms:
      number: LEMMA HARD+i
      feminine: -a FEM+e
  two-genders-soft:
    parent: two-genders
    endings: ico iaco ologo
    lemmas: greco sindaco monaco
    forms: {number: LEMMA -i}
  two-genders-zio:
    parent: two-genders-soft
    lemmas: zio
  two-genders-trice:
    parent: two-genders
    endings: tore
    stems: {FEM: {tor$: tric}}
    forms: {feminine: FEM+e FEM+i}
  two-genders-essa:
    parent: two-genders
    endings: e a
    lemmas: campione leone barone
    forms: {feminine: -essa -esse}
  two-genders-dottore:
    parent: two-genders-essa
    lemmas: dottore professore
    forms: {number: =/~BASE =}

  invariable-noun:
    categories: n
    endings: "-"
    lemmas: >
      euro cinema video audio radio stereo vaglia gorilla panda cobra puma sosia boia paria delta mantra sigma nulla
      dopoguerra retroterra entroterra retroscena scioglilingua cavalcavia portavoce portacenere posacenere
      portabandiera lavastoviglie capolinea dopocena doposcuola dormiveglia fuoristrada benestare fuoriclasse
      senzatetto guardaroba voltafaccia parabrezza samba ultra placebo macho mascara cacao centrodestra
      centrosinistra colera commando contagocce crocevia dna ego fondoschiena frigo gazebo lungomare meglio messia
      paracadute porno prestanome rompighiaccio spazzaneve vice re online offline file game single live chance
      performance élite elite brioche equipe équipe limousine release suite governance finance garage reportage
      collage stage vintage bricolage college magazine deadline pipeline premiere golpe cache impasse moquette
      toilette vedette kermesse gaffe nuance tranche enclave barbecue champagne charme database detective madame
      ratio
    cells: {number: _}
    forms: {number: LEMMA}
  invariable-masculine:  # i lama, but le lame
    parent: invariable-noun
    when: {Gender: Masc}
    lemmas: boa lama mitra viola rosa lilla
  invariable-loan:  # told by its spelling
    parent: invariable-noun
    endings: o a e ce ge
    pattern: ^(?!.*(ist[ao]|ismo|iano|zione|tore)$).*([jkwy]|sh|ph|th|oo$|ee$|ou)
  plural-noun:
    categories: n
    lemmas: >
      nozze ferie tenebre stoviglie esequie redini forbici cesoie mutande manette macerie dimissioni vettovaglie
      congratulazioni condoglianze occhiali pantaloni calzoni dintorni paraggi viveri posteri spiccioli annali
    cells: {number: Number=Plur}
    forms: {number: LEMMA}
