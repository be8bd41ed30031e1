# What counts for an idiomatic reading and against it in any language, in log odds (docs/concordance.md). Model-written.
conventions:
  vague: human act time place group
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
    idiomatic-cue:1: 2
    idiomatic-cue:2: 1
    idiomatic-cue:3: 0.5
    no-literal-cue: 0.4
    literal-class: -1

    within-longer: -3
    empty-slot: -1.5
    unusual-subject: -1.5
    unusual-slot: -1

    # Literal uses are about things that can be touched.
    subject:human: 0.3
    subject:animal: -1
    slot:abstract: 1
    slot:animal: -1
    slot:artifact: -1
    slot:body-part: -1
    slot:food: -1
    slot:substance: -1
    near:abstract: 0.4
    near:information: 0.4
    near:animal: -0.6
    near:artifact: -0.6
    near:body-part: -0.8
    near:food: -0.5
    near:natural-object: -0.4
    near:substance: -0.8
