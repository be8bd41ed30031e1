# What a canned phrase may do in a sentence, beside what its language's adverbs, adjectives and nouns do.
classes:
  canned-adverbial:
    cat: adv
    features: Phrase=Adverbial
    modifies:
      advmod:
        cat: s ap np advp pp
        relation: advmod obl nmod amod advcl discourse parataxis
        learned: 0.4
        links: theme = it
