# The plurals of English nouns and names. Model-written.
paradigms:
  noun:
    categories: n
    endings: "-"
    pattern: (?<!ou)(?<!fie)(?<!itie)$  # famous and cities are no plurals of famou and citie
    lemmas: human shaman talisman stomach monarch epoch tech patriarch
    cells: {number: [Number=Sing, Number=Plur]}
    forms: {number: LEMMA LEMMA+s}
  noun-in-es:
    parent: noun
    endings: s x z ch sh
    lemmas: echo embargo hero superhero potato tomato torpedo veto go
    forms: {number: = LEMMA+es}
  noun-in-s-or-es:
    parent: noun
    lemmas: buffalo cargo domino ghetto halo mango mosquito motto tornado volcano zero
    forms: {number: = LEMMA+es/LEMMA+s}
  noun-in-y:
    parent: noun
    endings: y
    pattern: (?:[^aeiou]|qu)y$
    strip: y
    forms: {number: = -ies}
  noun-in-sis:
    parent: noun
    endings: sis
    lemmas: axis
    strip: is
    forms: {number: = -es}
  noun-in-ves:
    parent: noun
    endings: knife wife shelf wolf
    lemmas: calf elf half leaf life loaf self sheaf thief
    strip: f fe
    forms: {number: = -ves}
  unchanging-noun:
    parent: noun
    endings: craft fish
    pattern: .craft$|fish$
    lemmas: >
      barracks bison cod corps crossroads data deer elk headquarters herring means media moose offspring percent salmon
      series
      sheep shrimp species squid swine trout tuna whereabouts yen
    forms: {number: = LEMMA}
  # The entry says Number=Plur, and its lemma is that plural: police, trousers.
  plural-noun:
    parent: noun
    when: {Number: Plur}
    endings: "- s"
    pattern: .
    forms: {number: _ LEMMA}
  irregular-noun:
    parent: noun
    parts: PLURAL
    forms: {number: = PLURAL}
    irregular:
      alga: algae
      alumnus: alumni
      antenna: antennas/antennae
      appendix: appendices/appendixes
      bacterium: bacteria
      bureau: bureaus/bureaux
      cactus: cacti/cactuses
      -child: children
      consortium: consortia/consortiums
      corpus: corpora
      criterion: criteria
      curriculum: curricula/curriculums
      dwarf: dwarfs/dwarves
      focus: focuses/foci
      -foot: feet
      formula: formulas/formulae
      fungus: fungi
      goose: geese
      hoof: hooves/hoofs
      index: indexes/indices
      larva: larvae
      louse: lice
      -man: men
      matrix: matrices
      maximum: maximums/maxima
      medium: mediums/media
      memorandum: memoranda/memorandums
      millennium: millennia
      minimum: minimums/minima
      mouse: mice
      nucleus: nuclei
      ox: oxen
      penny: pennies/pence
      phenomenon: phenomena
      quiz: quizzes
      radius: radii
      scarf: scarves/scarfs
      spectrum: spectra
      stimulus: stimuli
      stratum: strata
      syllabus: syllabi/syllabuses
      -tooth: teeth
      vertebra: vertebrae

  # The Smiths, on Mondays, two Italians.
  name:
    categories: name
    endings: "-"
    pattern: "[^s.]$"
    cells: {number: [Number=Sing, Number=Plur likelihood=0.5]}
    forms: {number: LEMMA LEMMA+s}
  name-without-plural:
    parent: name
    endings: s .
    forms: {number: = _}
