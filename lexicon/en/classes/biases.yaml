# How a verb is usually used, where it has a choice. A verb with 8 uses or more in the training treebanks is classed by
# their counts; the rest are model-written.
classes:
  # Beside `obj?`, which stands for an object in about 7 uses of 10.
  mostly-object: {example: The farmer mends., impulses: {obj: {must: 0.85}}}
  either-way: {example: The door opened., impulses: {obj: {must: 0.5}}}
  seldom-object: {example: The sergeant marched the men., impulses: {obj: {must: 0.25}}}

  # A noun phrase against a clause with no `that`.
  mostly-clause:
    example: Mary believes the story.
    impulses: {obj: {alternatives: {np: {likelihood: 0.5}}}}
  seldom-clause:
    example: Mary accepts the story is true.
    impulses: {obj: {alternatives: {no-that: {likelihood: 0.4}}}}
  # Verbs of asking and of the manner of speaking hardly ever do without it.
  keeps-that:
    example: Mary whispers that it rains.
    impulses: {obj: {alternatives: {no-that: {likelihood: 0.03}}}}
