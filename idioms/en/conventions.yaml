# How English idiom lines are written.
conventions:
  slots: {SOMEONE: someone, SOMETHING: something, "SOMEONE'S": his, "ONE'S": his, ONESELF: himself}
  own: ONE'S ONESELF
  alike: [a an, not n't, on upon, around round]
  content: v n adj adv name num
  canned: [canned-adverbial, unknown-noun likelihood=0.3]
