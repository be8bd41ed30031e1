# How English idiom lines are written.
conventions:
  slots: {SOMEONE: them, SOMETHING: them, "SOMEONE'S": my, "ONE'S": my, ONESELF: himself}
  fillers: {SOMEONE: agent, "SOMEONE'S": agent}
  own: ONE'S ONESELF
  reflexives:
    myself: Person=1 Number=Sing
    yourself: Person=2
    himself: Person=3 Number=Sing Gender=Masc
    herself: Person=3 Number=Sing Gender=Fem
    itself: Person=3 Number=Sing
    oneself: Person=3
    ourselves: Person=1 Number=Plur
    yourselves: Person=2
    themselves: Person=3
  possessives:
    my: Person=1 Number=Sing
    your: Person=2
    his: Person=3 Number=Sing Gender=Masc
    her: Person=3 Number=Sing Gender=Fem
    its: Person=3 Number=Sing
    our: Person=1 Number=Plur
    their: Person=3
  alike: [a an, not n't, on upon, around round]
  content: v n adj adv name num
  determiners: det
  canned: [canned-adverbial, unknown-noun likelihood=0.8, adjective likelihood=0.8]
