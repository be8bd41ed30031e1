# Governed prepositions and particles, for verbs, nouns and adjectives alike.
classes:
  governs: {}
  about-obj:
    is: governs
    functions: {about-obj: topic}
    impulses:
      about-obj:
        {cat: pp sub, learned: 0.5, mark: about, relation: obl nmod advcl acl, before: 0.05, features:
    Adposition=Marker}
  across-obj:
    is: governs
    functions: {across-obj: path}
    impulses:
      across-obj: {cat: pp sub, mark: across, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  after-obj:
    is: governs
    functions: {after-obj: target}
    impulses:
      after-obj: {cat: pp sub, mark: after, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  against-obj:
    is: governs
    functions: {against-obj: opponent}
    impulses:
      against-obj:
        {cat: pp sub, learned: 0.5, mark: against, relation: obl nmod advcl acl, before: 0.05, features:
    Adposition=Marker}
  among-obj:
    is: governs
    functions: {among-obj: range}
    impulses:
      among-obj: {cat: pp sub, mark: among, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  around-obj:
    is: governs
    functions: {around-obj: path}
    impulses:
      around-obj: {cat: pp sub, mark: around, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  as-obj:
    is: governs
    functions: {as-obj: role}
    impulses:
      as-obj: {cat: pp sub, mark: as, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  at-obj:
    is: governs
    functions: {at-obj: target}
    impulses:
      at-obj: {cat: pp sub, mark: at, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  between-obj:
    is: governs
    functions: {between-obj: range}
    impulses:
      between-obj:
        {cat: pp sub, learned: 0.5, mark: between, relation: obl nmod advcl acl, before: 0.05, features:
    Adposition=Marker}
  by-obj:
    is: governs
    functions: {by-obj: means}
    impulses:
      by-obj: {cat: pp sub, mark: by, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  for-obj:
    is: governs
    functions: {for-obj: purpose}
    impulses:
      for-obj:
        {cat: pp sub, learned: 0.5, mark: for, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  from-obj:
    is: governs
    functions: {from-obj: source}
    impulses:
      from-obj:
        {cat: pp sub, learned: 0.5, mark: from, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  in-obj:
    is: governs
    functions: {in-obj: domain}
    impulses:
      in-obj:
        {cat: pp sub, learned: 0.5, mark: in, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  into-obj:
    is: governs
    functions: {into-obj: result}
    impulses:
      into-obj:
        {cat: pp sub, learned: 0.5, mark: into, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  like-obj:
    is: governs
    functions: {like-obj: standard}
    impulses:
      like-obj: {cat: pp sub, mark: like, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  of-obj:
    is: governs
    functions: {of-obj: topic}
    impulses:
      of-obj: {cat: pp sub, mark: of, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  off-obj:
    is: governs
    functions: {off-obj: source}
    impulses:
      off-obj: {cat: pp sub, mark: off, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  on-obj:
    is: governs
    functions: {on-obj: ground}
    impulses:
      on-obj:
        {cat: pp sub, learned: 0.5, mark: on, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  onto-obj:
    is: governs
    functions: {onto-obj: goal}
    impulses:
      onto-obj: {cat: pp sub, mark: onto, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  over-obj:
    is: governs
    functions: {over-obj: topic}
    impulses:
      over-obj:
        {cat: pp sub, learned: 0.5, mark: over, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  through-obj:
    is: governs
    functions: {through-obj: path}
    impulses:
      through-obj: {cat: pp sub, mark: through, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  to-obj:
    is: governs
    functions: {to-obj: goal}
    impulses:
      to-obj:
        {cat: pp sub, learned: 0.5, mark: to, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  toward-obj:
    is: governs
    functions: {toward-obj: goal}
    impulses:
      toward-obj:
        {cat: pp sub, mark: toward towards, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  under-obj:
    is: governs
    functions: {under-obj: ground}
    impulses:
      under-obj: {cat: pp sub, mark: under, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  upon-obj:
    is: governs
    functions: {upon-obj: ground}
    impulses:
      upon-obj: {cat: pp sub, mark: upon, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  with-obj:
    is: governs
    functions: {with-obj: partner}
    impulses:
      with-obj:
        {cat: pp sub, learned: 0.5, mark: with, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}
  without-obj:
    is: governs
    functions: {without-obj: lack}
    impulses:
      without-obj: {cat: pp sub, mark: without, relation: obl nmod advcl acl, before: 0.05, features: Adposition=Marker}

  prt:
    example: Mary looked the word up.
    impulses:
      prt: {cat: prt, relation: compound:prt, learned: 0.5, before: 0, links: it/theme = self, alternatives: {}}
  particle-about: {is: prt, impulses: {prt: {alternatives: {about: {mark: about}}}}}
  particle-across: {is: prt, impulses: {prt: {alternatives: {across: {mark: across}}}}}
  particle-ahead: {is: prt, impulses: {prt: {alternatives: {ahead: {mark: ahead}}}}}
  particle-along: {is: prt, impulses: {prt: {alternatives: {along: {mark: along}}}}}
  particle-apart: {is: prt, impulses: {prt: {alternatives: {apart: {mark: apart}}}}}
  particle-around: {is: prt, impulses: {prt: {alternatives: {around: {mark: around}}}}}
  particle-aside: {is: prt, impulses: {prt: {alternatives: {aside: {mark: aside}}}}}
  particle-away: {is: prt, impulses: {prt: {alternatives: {away: {mark: away}}}}}
  particle-back: {is: prt, impulses: {prt: {alternatives: {back: {mark: back}}}}}
  particle-by: {is: prt, impulses: {prt: {alternatives: {by: {mark: by}}}}}
  particle-down: {is: prt, impulses: {prt: {alternatives: {down: {mark: down}}}}}
  particle-forward: {is: prt, impulses: {prt: {alternatives: {forward: {mark: forward}}}}}
  particle-in: {is: prt, impulses: {prt: {alternatives: {in: {mark: in}}}}}
  particle-off: {is: prt, impulses: {prt: {alternatives: {off: {mark: off}}}}}
  particle-on: {is: prt, impulses: {prt: {alternatives: {on: {mark: on}}}}}
  particle-out: {is: prt, impulses: {prt: {alternatives: {out: {mark: out}}}}}
  particle-over: {is: prt, impulses: {prt: {alternatives: {over: {mark: over}}}}}
  particle-through: {is: prt, impulses: {prt: {alternatives: {through: {mark: through}}}}}
  particle-together: {is: prt, impulses: {prt: {alternatives: {together: {mark: together}}}}}
  particle-up: {is: prt, impulses: {prt: {alternatives: {up: {mark: up}}}}}
