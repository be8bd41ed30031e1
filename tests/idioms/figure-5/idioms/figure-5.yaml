# Stock's Figure 6, and made-up idioms that each need one construct of his Figure 5.
idioms:
  prendere il toro per le corna:
    thread: prendere
    fragments:
      - {morespecific: obj, fixwords: il toro, weight: 8}
      - {idmodifier: true, fixwords: per le corna, weight: 10}
    sem-units: {m1: "confront(agent=m2, theme=m3)", m4: situation(theme=m3), m5: difficult(theme=m3)}
    main: m1
    bindings: {subj: m2}
  prendere una cosa per un'altra:
    prior: 0.1
    thread: prendere
    fragments:
      - {morespecific: obj, sem: concrete, weight: 6}
      - {idmodifier: true, sem: concrete, mark: per, weight: 6}
    sem-units: {m1: "confuse(agent=m2, theme=m3)"}
    bindings: {subj: m2, obj: m3}

  passive: {meaning: x(subject), thread: lavare, fragments: [{morespecific: obj, morphword: luna}]}
  not-passive: {meaning: x(subject), not-passive: true, thread: lavare, fragments: [{morespecific: obj, morphword: sole}]}
  word: {meaning: x(subject), thread: dipingere, fragments: [{morespecific: obj, word: nuvole}]}
  morphword: {meaning: x(subject), thread: dipingere, fragments: [{morespecific: obj, morphword: stella}]}
  fixwords: {meaning: x(subject), thread: dipingere, fragments: [{morespecific: obj, fixwords: la luna}]}
  firstwords: {meaning: x(subject), thread: dipingere, fragments: [{morespecific: obj, firstwords: il sole}]}
  sem: {meaning: x(subject), thread: cantare, fragments: [{idmodifier: true, sem: animal, mark: con}]}
  alternative:
    meaning: x(subject)
    thread: vendere
    fragments: [{morespecific: obj, alternative: fronted, fixwords: la luna}]
  changeimpulse:
    meaning: x(subject)
    thread: comprare
    fragments: [{changeimpulse: obj, new: {cat: np, mark: none}, word: luna}]
  new-mark:
    meaning: x(subject)
    thread: distruggere
    fragments: [{changeimpulse: obj, new: {cat: pp, mark: in, relation: obl}, fixwords: nella luna}]
  unchanged: {meaning: x(subject), thread: comprare, fragments: [{morespecific: obj, word: stella}]}
  removeimpulse:
    meaning: x(subject)
    thread: rovesciare
    fragments: [{idmodifier: true, fixwords: nella luna}, {removeimpulse: obj}]
  unremoved: {meaning: x(subject), thread: possedere, fragments: [{idmodifier: true, fixwords: nella luna}]}
  eqsubj:
    thread: guardare
    fragments: [{idmodifier: true, eqsubj: true, weight: 2}, {idmodifier: true, fixwords: nel pozzo, weight: 8}]
    sem-units: {m1: "judge(agent=m2, theme=m3)"}
    bindings: {subj: m2, si: m3}
  main:
    thread: bere
    fragments: [{morespecific: obj, fixwords: la luna}]
    sem-units: {m1: dream(agent=m2), m3: vain(theme=m1)}
    main: m3
    bindings: {subj: m2}
  newbindings:
    thread: baciare
    fragments: [{morespecific: obj, morphword: ombra}]
    sem-units: {m1: "adore(agent=m2, theme=m3)"}
    bindings: {subj: m2}
    newbindings: {m3: obj/nmod}
  weights:
    meaning: x(subject)
    thread: mangiare
    fragments: [{morespecific: obj, fixwords: la luna, weight: 4}]
