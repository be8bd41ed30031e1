# What counts for an idiomatic reading and against it in any language, in log odds (docs/concordance.md). Model-written.
conventions:
  evidence:
    # Departures from the dictionary form. An idiom's `rigid` doubles them, and its `flexible` quarters them.
    passive: -1.5
    relative: -1
    order: -0.3
    number: -3
    determiner: -2.5
    modifier: -2
    complement: -1
    argument: -3

    # The first, second and third of an idiom's own cue words.
    literal-cue:1: -2.5
    literal-cue:2: -2
    literal-cue:3: -1
    idiomatic-cue:1: 1.5
    idiomatic-cue:2: 1
    idiomatic-cue:3: 0.5

    within-longer: -3
    empty-slot: -1.5
    unusual-subject: -1.5
    unusual-slot: -1.5
    subject:animal: -1
