# Patches for the learned tags. Model-written.
biases:
  # After a noun the weights expect another, but a rare irregular past is no unlisted noun.
  irregular-past:
    upos: NOUN
    times: 0.000001
    words: >
      arose ate awoke babysat bade became began bent bled blew bought brought built came caught chose clung crept
      dealt did drank dreamt drew drove dug dwelt fed fell felt fled flew flung forbad forbade forgot forsook forwent
      fought found froze gave got grew heard held hid hung kept knelt knew laid leant leapt learnt led lent lit made
      meant met mislaid mistook outdid overate overcame overdid overrode overtook paid partook ran rang redid retook
      rewound rode said sang sank sat sent shat shone shook shrank shrunk slept slid slung slunk smote snuck sold
      sought sped spelt spent spilt spoilt spoke sprang sprung spun stank stood strode strove struck strung stung
      stunk sunk swam swept swore swung taught threw told took tore trod unbound underlay understood undertook
      underwent undid unwound went wept withdrew woke won wore wove wrote wrung
