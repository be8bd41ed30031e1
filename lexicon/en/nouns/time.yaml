# Nouns: times and periods. Model-written.
words:
  a.m.: noun sem=time
  adolescence: noun mass uncountable sem=time Number=Sing
  adulthood: noun mass uncountable sem=time Number=Sing
  aftermath: noun sem=time
  afternoon: noun temporal sem=time
  age: noun mass sem=time
  am: noun sem=time likelihood=0.1
  anniversary: noun sem=time
  antiquity: noun mass uncountable sem=time Number=Sing
  autumn: noun mass temporal sem=time
  bedtime: noun mass sem=time
  beginning: noun sem=time
  birthday: noun sem=time
  break: noun sem=time
  century: noun temporal unit sem=time
  childhood: noun mass sem=time
  cycle: noun sem=time
  date: noun bare-location sem=time
  dawn: noun mass sem=time
  day: noun bare-location temporal unit sem=time
  daytime: noun mass sem=time
  deadline: noun sem=time
  decade: noun temporal unit sem=time
  delay: noun mass sem=time
  duration: noun sem=time
  dusk: noun mass sem=time
  ending: noun sem=time
  epoch: noun sem=time
  era: noun sem=time
  eternity: noun mass sem=time
  eve: noun sem=time
  evening: noun temporal sem=time
  fortnight: noun temporal sem=time
  future: noun mass sem=time
  holiday: noun mass sem=time
  hour: noun bare-location temporal unit sem=time
  instant: noun temporal sem=time
  interval: noun sem=time
  lifetime: noun sem=time
  lunchtime: noun mass sem=time
  meantime: noun sem=time
  midnight: noun mass sem=time
  millennium: noun sem=time
  minute: noun temporal unit sem=time
  moment: noun temporal sem=time
  month: noun bare-location temporal unit sem=time
  morning: noun temporal sem=time
  night: noun mass bare-location temporal unit sem=time
  noon: noun mass sem=time
  occasion: noun sem=time
  outset: noun sem=time
  overtime: noun mass uncountable sem=time Number=Sing
  p.m.: noun sem=time
  past: noun sem=time
  pause: noun sem=time
  period: noun sem=time
  phase: noun sem=time
  pm: noun sem=time
  quarter: noun collective temporal sem=time|quantity
  season: noun temporal sem=time
  second: noun temporal unit sem=time likelihood=0.1
  semester: noun temporal sem=time
  shift: noun sem=time
  spell: noun sem=time
  spring: noun mass temporal sem=time
  start: noun sem=time
  summer: noun mass temporal sem=time
  sunrise: noun mass sem=time
  sunset: noun mass sem=time
  time: noun mass temporal unit noun-to-inf for-obj sem=time
  timing: noun mass uncountable sem=time Number=Sing
  today: noun mass temporal sem=time
  tomorrow: noun mass temporal sem=time
  tonight: noun mass temporal sem=time
  vacation: noun mass sem=time
  week: noun bare-location temporal unit sem=time
  weekday: noun temporal sem=time
  weekend: noun temporal sem=time
  while: noun temporal sem=time likelihood=0.1
  winter: noun mass temporal sem=time
  year: noun bare-location temporal unit sem=time
  yesterday: noun mass temporal sem=time
