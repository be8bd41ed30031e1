# How English is written. Words are cut as the English Web Treebank cuts them. Model-written.
orthography:
  common: >
    the a an of to in on at for with from by about as and or but if that this these those it its i you he she we they
    me him her us them my your his our their is are was were be been have has had do does did will would can could
    not no there what which who when how all so very just
  abbreviations: >
    mr. mrs. ms. dr. prof. st. mt. ft. gen. col. lt. sgt. capt. maj. adm. gov. sen. rep. reps. rev. hon. pres.
    jan. feb. apr. aug. sep. sept. oct. nov. dec. Mar. Mon. Tue. Tues. Wed. Thu. Thur. Thurs. Fri. Sat.
    no. nos. vol. pp. p. ch. Fig. ext. tel. attn. dept. approx. ca. cf. esp. viz. vs. v. e.g. i.e. eg. ie. p.s. ph.d.
  final_abbreviations: etc. al. inc. corp. co. ltd. bros. jr. sr. ave. blvd. rd. lb. lbs. oz. yrs. hrs. mins. a.m. p.m.
  split_hyphens: true
  hyphen_prefixes: >
    e x anti arch bi co counter de ex extra inter intra macro micro mid mini mis multi neo non over pan post pre pro
    pseudo psycho quasi re semi socio sub super trans tri ultra un uni vice
  enclitics: {"n't": "n't", "'s": "'s", "'m": "'m", "'re": "'re", "'ve": "'ve", "'d": "'d", "'ll": "'ll"}
  hosts:
    negated: {categories: aux v, enclitics: "n't"}
    any: {enclitics: "'s 'm 're 've 'd 'll"}
  fused:
    cannot: can not
    gonna: gon na
    gotta: got ta
    wanna: wan na
    # Contractions typed without their apostrophe.
    aint: ai n't
    arent: are n't
    cant: ca n't
    couldnt: could n't
    didnt: did n't
    doesnt: does n't
    dont: do n't
    hadnt: had n't
    hasnt: has n't
    havent: have n't
    isnt: is n't
    shouldnt: should n't
    wasnt: was n't
    werent: were n't
    wont: wo n't
    wouldnt: would n't
    hes: he 's
    im: I 'm
    ive: I 've
    shes: she 's
    thats: that 's
    theres: there 's
    theyre: they 're
    whats: what 's
    youre: you 're
    youve: you 've
  variants:
    gon: going
    wan: want
    na: to
    ta: to
    u: you
    ur: your
    thru: through
    tho: though
    til: until
  # British spellings of words that are listed in the American way.
  respellings: {our: or, ise: ize, isi: izi, isa: iza, yse: yze, tre: ter, ence: ense, ogue: og}
