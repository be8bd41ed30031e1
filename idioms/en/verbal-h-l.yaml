# Idioms headed by a verb, h to l. Meanings are model-written.
idioms:
  have a ball: enjoy-oneself(subject); no-passive
  have a few: drink-much(subject); no-passive
  have a heart: be-merciful(subject); no-passive
  have been around: be-experienced(subject)
  have it both ways: enjoy-incompatible-benefits(subject); no-passive; rigid
  have words: quarrel(subject); no-passive
  have words with SOMEONE: quarrel(subject, SOMEONE); no-passive
  head south: decline(subject)
  hear things: imagine-sounds(subject); no-passive; rigid
  hit home: have-full-impact(subject); no-passive
  hit the headlines: become-news(subject); no-passive
  hit the jackpot: win-greatly(subject)
  hit the road: depart(subject); no-passive; rigid
  hold court: be-centre-of-attention(subject); no-passive
  hold SOMEONE'S hand: support(subject, SOMEONE)
  hold the line: stand-firm(subject)
  hold water: be-valid(subject); no-passive
  join the club: share-same-plight(subject); no-passive; rigid
  jump to conclusions: judge-hastily(subject); flexible
  jump/climb on the bandwagon: join-trend(subject); flexible
  keep a low profile: avoid-attention(subject); flexible
  keep SOMEONE in the dark: leave-uninformed(subject, SOMEONE)
  keep tabs on SOMETHING: monitor(subject, SOMETHING)
  keep the peace: maintain-order(subject)
  kick the habit: quit-addiction(subject); flexible
  lay an egg: flop(subject)
  lend a hand: help(subject)
  lend SOMEONE a hand: help(subject, SOMEONE)
  lie low: hide(subject)
  look on the bright side: be-optimistic(subject)
  look the part: appear-suitable(subject); no-passive
  lose face: be-humiliated(subject)
  lose heart: be-discouraged(subject); no-passive
