# Nouns: people. Model-written.
words:
  accountant: noun sem=human
  acquaintance: noun sem=human
  activist: noun sem=human
  actor: noun sem=human
  actress: noun sem=human Gender=Fem
  acupuncturist: noun sem=human
  addict: noun sem=human
  administrator: noun sem=human
  admiral: noun title sem=human
  adolescent: noun sem=human
  adult: noun sem=human
  adviser: noun sem=human
  advisor: noun sem=human
  advocate: noun sem=human
  agent: noun title sem=human
  aide: noun sem=human
  alien: noun sem=human
  ally: noun sem=human
  amateur: noun sem=human
  ambassador: noun title sem=human
  analyst: noun sem=human
  ancestor: noun sem=human
  angel: noun sem=human
  applicant: noun sem=human
  appointee: noun sem=human
  apprentice: noun sem=human
  archaeologist: noun sem=human
  architect: noun sem=human
  artist: noun sem=human
  assailant: noun sem=human
  assassin: noun sem=human
  assistant: noun sem=human
  associate: noun sem=human
  astronaut: noun sem=human
  astronomer: noun sem=human
  atheist: noun sem=human
  athlete: noun sem=human
  attacker: noun sem=human
  attorney: noun title sem=human
  auditor: noun sem=human
  aunt: noun title sem=human Gender=Fem
  author: noun sem=human
  babe: noun sem=human
  baby: noun sem=human
  babysitter: noun sem=human
  bachelor: noun sem=human Gender=Masc
  baker: noun sem=human
  ballerina: noun sem=human Gender=Fem
  bandit: noun sem=human
  banker: noun sem=human
  barber: noun sem=human
  baron: noun title sem=human Gender=Masc
  bartender: noun sem=human
  bastard: noun sem=human
  bearer: noun sem=human
  beggar: noun sem=human
  beginner: noun sem=human
  being: noun sem=human likelihood=0.1
  believer: noun sem=human
  beneficiary: noun sem=human
  bidder: noun sem=human
  biologist: noun sem=human
  bishop: noun title sem=human
  bitch: noun sem=human
  blogger: noun sem=human
  bloke: noun sem=human Gender=Masc
  bodyguard: noun sem=human
  borrower: noun sem=human
  boss: noun sem=human
  boxer: noun sem=human
  boy: noun sem=human Gender=Masc
  boyfriend: noun sem=human Gender=Masc
  breeder: noun sem=human
  bride: noun sem=human Gender=Fem
  bridegroom: noun sem=human Gender=Masc
  broker: noun sem=human
  brother: noun title sem=human Gender=Masc
  buddy: noun sem=human
  builder: noun sem=human
  bully: noun sem=human
  bum: noun sem=human
  burglar: noun sem=human
  businessman: noun sem=human Gender=Masc
  businesswoman: noun sem=human Gender=Fem
  butcher: noun sem=human
  butler: noun sem=human Gender=Masc
  buyer: noun sem=human
  bystander: noun sem=human
  cadet: noun sem=human
  caller: noun sem=human
  candidate: noun for-obj sem=human
  captain: noun title sem=human
  captive: noun sem=human
  caretaker: noun sem=human
  carpenter: noun sem=human
  cashier: noun sem=human
  casualty: noun sem=human
  celebrity: noun sem=human
  ceo: noun title sem=human
  chairman: noun title sem=human
  chairwoman: noun sem=human Gender=Fem
  challenger: noun sem=human
  champion: noun sem=human
  chancellor: noun title sem=human
  chap: noun sem=human Gender=Masc
  cheat: noun sem=human
  chef: noun title sem=human
  chemist: noun sem=human
  chief: noun title sem=human
  child: noun sem=human
  chiropractor: noun sem=human
  citizen: noun sem=human
  civilian: noun sem=human
  classmate: noun sem=human
  cleaner: noun sem=human
  clergyman: noun sem=human Gender=Masc
  cleric: noun sem=human
  clerk: noun sem=human
  client: noun sem=human
  clown: noun sem=human
  co-worker: noun sem=human
  coach: noun title sem=human|vehicle
  colleague: noun sem=human
  collector: noun sem=human
  colonel: noun title sem=human
  columnist: noun sem=human
  comedian: noun sem=human
  commander: noun title sem=human
  commentator: noun sem=human
  commissioner: noun title sem=human
  communist: noun sem=human
  commuter: noun sem=human
  companion: noun sem=human
  competitor: noun sem=human
  composer: noun sem=human
  conductor: noun sem=human
  congressman: noun title sem=human Gender=Masc
  congresswoman: noun sem=human Gender=Fem
  conservationist: noun sem=human
  conservative: noun sem=human
  consultant: noun sem=human
  consumer: noun sem=human
  contestant: noun sem=human
  contractor: noun sem=human
  contributor: noun sem=human
  convict: noun sem=human
  cook: noun sem=human
  coordinator: noun sem=human
  cop: noun sem=human
  correspondent: noun sem=human
  councillor: noun sem=human
  counsel: noun mass sem=human
  counselor: noun sem=human
  counterpart: noun sem=human
  counterparty: noun sem=human
  countess: noun sem=human Gender=Fem
  courier: noun sem=human
  courtier: noun sem=human
  cousin: noun sem=human
  coward: noun sem=human
  cowboy: noun sem=human Gender=Masc
  coworker: noun sem=human
  craftsman: noun sem=human Gender=Masc
  creator: noun sem=human
  creditor: noun sem=human
  criminal: noun sem=human
  critic: noun sem=human
  crook: noun sem=human
  customer: noun sem=human
  cyclist: noun sem=human
  cynic: noun sem=human
  dad: noun sem=human Gender=Masc
  daddy: noun sem=human Gender=Masc
  dancer: noun sem=human
  darling: noun sem=human
  daughter: noun sem=human Gender=Fem
  dealer: noun sem=human
  dean: noun sem=human
  debater: noun sem=human
  debtor: noun sem=human
  deckhand: noun sem=human
  defendant: noun sem=human
  defender: noun sem=human
  delegate: noun sem=human
  demon: noun sem=human
  demonstrator: noun sem=human
  dentist: noun sem=human
  deputy: noun sem=human
  descendant: noun sem=human
  designer: noun sem=human
  detective: noun title sem=human
  developer: noun sem=human
  devil: noun sem=human
  dictator: noun sem=human
  diner: noun sem=human
  diplomat: noun sem=human
  director: noun title sem=human
  distributor: noun sem=human
  doc: noun sem=human
  doctor: noun title sem=human
  donor: noun sem=human
  drinker: noun sem=human
  driver: noun sem=human
  drummer: noun sem=human
  duchess: noun title sem=human Gender=Fem
  dude: noun sem=human Gender=Masc
  duke: noun title sem=human Gender=Masc
  dwarf: noun sem=human
  eater: noun sem=human
  economist: noun sem=human
  editor: noun sem=human
  elder: noun sem=human
  electrician: noun sem=human
  elf: noun sem=human
  emperor: noun title sem=human Gender=Masc
  employee: noun sem=human
  employer: noun sem=human
  empress: noun title sem=human Gender=Fem
  enemy: noun sem=human
  engineer: noun sem=human
  entertainer: noun sem=human
  entrepreneur: noun sem=human
  environmentalist: noun sem=human
  envoy: noun sem=human
  evacuee: noun sem=human
  examiner: noun sem=human
  executive: noun sem=human
  expert: noun on-obj in-obj sem=human
  explorer: noun sem=human
  extremist: noun sem=human
  fairy: noun sem=human
  farmer: noun sem=human
  farrier: noun sem=human
  father: noun title sem=human Gender=Masc
  fellow: noun sem=human Gender=Masc
  female: noun sem=human
  fiance: noun sem=human
  fighter: noun sem=human
  firefighter: noun sem=human
  fireman: noun sem=human Gender=Masc
  fisherman: noun sem=human Gender=Masc
  florist: noun sem=human
  foe: noun sem=human
  folk: noun sem=human
  follower: noun sem=human
  fool: noun sem=human
  foreigner: noun sem=human
  founder: noun sem=human
  freelancer: noun sem=human
  freshman: noun sem=human
  friend: noun sem=human
  fugitive: noun sem=human
  fundamentalist: noun sem=human
  gal: noun sem=human Gender=Fem
  gambler: noun sem=human
  gamekeeper: noun sem=human
  gangster: noun sem=human
  gardener: noun sem=human
  general: noun title sem=human likelihood=0.1
  genie: noun sem=human
  genius: noun sem=human
  gentleman: noun sem=human Gender=Masc
  geologist: noun sem=human
  ghost: noun sem=human
  giant: noun sem=human
  girl: noun sem=human Gender=Fem
  girlfriend: noun sem=human Gender=Fem
  goalie: noun sem=human
  goalkeeper: noun sem=human
  god: noun sem=human
  goddess: noun sem=human Gender=Fem
  godfather: noun sem=human Gender=Masc
  golfer: noun sem=human
  governor: noun title sem=human
  graduate: noun sem=human
  grandchild: noun sem=human
  granddaughter: noun sem=human Gender=Fem
  grandfather: noun sem=human Gender=Masc
  grandma: noun title sem=human Gender=Fem
  grandmother: noun sem=human Gender=Fem
  grandpa: noun title sem=human Gender=Masc
  grandparent: noun sem=human
  grandson: noun sem=human Gender=Masc
  granny: noun sem=human Gender=Fem
  grocer: noun sem=human
  groom: noun sem=human Gender=Masc
  guard: noun bare-location sem=human
  guardian: noun sem=human
  guardsman: noun sem=human Gender=Masc
  guerrilla: noun sem=human
  guest: noun sem=human
  guide: noun to-obj sem=human|document
  guitarist: noun sem=human
  gunman: noun sem=human Gender=Masc
  guru: noun sem=human
  guy: noun sem=human Gender=Masc
  hairdresser: noun sem=human
  heir: noun to-obj sem=human
  hero: noun sem=human
  heroine: noun sem=human Gender=Fem
  hijacker: noun sem=human
  hiker: noun sem=human
  historian: noun sem=human
  holder: noun sem=human
  homeowner: noun sem=human
  horseman: noun sem=human Gender=Masc
  host: noun sem=human
  hostage: noun sem=human
  hostess: noun sem=human Gender=Fem
  housewife: noun sem=human Gender=Fem
  human: noun sem=human
  hunter: noun sem=human
  husband: noun sem=human Gender=Masc
  hypocrite: noun sem=human
  idiot: noun sem=human
  imam: noun title sem=human
  immigrant: noun sem=human
  individual: noun sem=human
  infant: noun sem=human
  inhabitant: noun sem=human
  inmate: noun sem=human
  innkeeper: noun sem=human
  insider: noun sem=human
  inspector: noun title sem=human
  instructor: noun sem=human
  insurgent: noun sem=human
  intellectual: noun sem=human
  intern: noun sem=human
  interpreter: noun sem=human
  interviewer: noun sem=human
  intruder: noun sem=human
  inventor: noun sem=human
  investigator: noun sem=human
  investor: noun sem=human
  janitor: noun sem=human
  jerk: noun sem=human
  jeweler: noun sem=human
  jockey: noun sem=human
  journalist: noun sem=human
  judge: noun title sem=human
  junior: noun sem=human
  juror: noun sem=human
  keeper: noun sem=human
  kid: noun sem=human
  kidnapper: noun sem=human
  killer: noun sem=human
  kin: noun mass uncountable sem=human Number=Sing
  king: noun title sem=human Gender=Masc
  knight: noun sem=human Gender=Masc
  laborer: noun sem=human
  lad: noun sem=human Gender=Masc
  lady: noun title sem=human Gender=Fem
  landlady: noun sem=human Gender=Fem
  landlord: noun sem=human
  laureate: noun sem=human
  lawmaker: noun sem=human
  lawyer: noun sem=human
  leader: noun title sem=human
  learner: noun sem=human
  lecturer: noun sem=human
  legislator: noun sem=human
  lender: noun sem=human
  liar: noun sem=human
  liberal: noun sem=human
  librarian: noun sem=human
  lieutenant: noun title sem=human
  lifeguard: noun sem=human
  linguist: noun sem=human
  listener: noun sem=human
  lobbyist: noun sem=human
  lord: noun title sem=human Gender=Masc
  loser: noun sem=human
  lover: noun sem=human
  lunatic: noun sem=human
  madam: noun title sem=human Gender=Fem
  magician: noun sem=human
  magistrate: noun sem=human
  maid: noun sem=human Gender=Fem
  maiden: noun sem=human Gender=Fem
  mailman: noun sem=human Gender=Masc
  major: noun title sem=human likelihood=0.1
  maker: noun sem=human
  male: noun sem=human
  mama: noun sem=human Gender=Fem
  man: noun sem=human Gender=Masc
  manager: noun sem=human
  manufacturer: noun sem=human
  marketer: noun sem=human
  martyr: noun sem=human
  master: noun sem=human
  mate: noun sem=human
  mathematician: noun sem=human
  mayor: noun title sem=human
  mechanic: noun sem=human
  member: noun sem=human
  mentor: noun sem=human
  merchant: noun sem=human
  messenger: noun sem=human
  migrant: noun sem=human
  militant: noun sem=human
  millionaire: noun sem=human
  miner: noun sem=human
  minister: noun title sem=human
  missionary: noun sem=human
  mistress: noun sem=human Gender=Fem
  mom: noun sem=human Gender=Fem
  mommy: noun sem=human Gender=Fem
  monarch: noun sem=human
  monk: noun sem=human Gender=Masc
  monster: noun sem=human
  moron: noun sem=human
  mortal: noun sem=human
  mother: noun title sem=human Gender=Fem
  motorist: noun sem=human
  mullah: noun sem=human
  mum: noun sem=human Gender=Fem
  murderer: noun sem=human
  musician: noun sem=human
  nanny: noun sem=human
  narrator: noun sem=human
  nationalist: noun sem=human
  native: noun sem=human
  negotiator: noun sem=human
  neighbor: noun sem=human
  neighbour: noun sem=human
  nephew: noun sem=human Gender=Masc
  newcomer: noun sem=human
  niece: noun sem=human Gender=Fem
  noble: noun sem=human
  nobleman: noun sem=human Gender=Masc
  nominee: noun sem=human
  novelist: noun sem=human
  novice: noun sem=human
  nun: noun sem=human Gender=Fem
  nurse: noun title sem=human
  observer: noun sem=human
  offender: noun sem=human
  officer: noun title sem=human
  official: noun sem=human
  offspring: noun mass sem=human
  onlooker: noun sem=human
  operative: noun sem=human
  operator: noun sem=human
  opponent: noun sem=human
  optimist: noun sem=human
  orator: noun sem=human
  organizer: noun sem=human
  orphan: noun sem=human
  outsider: noun sem=human
  owner: noun sem=human
  painter: noun sem=human
  pal: noun sem=human
  papa: noun sem=human Gender=Masc
  paramedic: noun sem=human
  parent: noun sem=human
  participant: noun sem=human
  partner: noun sem=human
  passenger: noun sem=human
  pastor: noun title sem=human
  patient: noun sem=human
  patriot: noun sem=human
  patron: noun sem=human
  payer: noun sem=human
  peacekeeper: noun sem=human
  peasant: noun sem=human
  pedestrian: noun sem=human
  peer: noun sem=human
  people: noun plural-only sem=human Number=Plur
  performer: noun sem=human
  person: noun bare-location sem=human
  pessimist: noun sem=human
  pharaoh: noun sem=human Gender=Masc
  pharmacist: noun sem=human
  philosopher: noun sem=human
  photographer: noun sem=human
  physician: noun sem=human
  physicist: noun sem=human
  pianist: noun sem=human
  pilgrim: noun sem=human
  pilot: noun sem=human
  pioneer: noun sem=human
  pirate: noun sem=human
  plaintiff: noun sem=human
  planner: noun sem=human
  player: noun sem=human
  playwright: noun sem=human
  plotter: noun sem=human
  plumber: noun sem=human
  poacher: noun sem=human
  poet: noun sem=human
  policeman: noun sem=human Gender=Masc
  policewoman: noun sem=human Gender=Fem
  politician: noun sem=human
  polluter: noun sem=human
  pope: noun title sem=human Gender=Masc
  porter: noun sem=human
  postman: noun sem=human Gender=Masc
  practitioner: noun sem=human
  preacher: noun sem=human
  predecessor: noun sem=human
  president: noun title sem=human
  priest: noun sem=human
  prince: noun title sem=human Gender=Masc
  princess: noun title sem=human Gender=Fem
  principal: noun sem=human
  prisoner: noun sem=human
  pro: noun sem=human
  producer: noun sem=human
  professional: noun sem=human
  professor: noun title sem=human
  programmer: noun sem=human
  prophet: noun title sem=human
  proprietor: noun sem=human
  prosecutor: noun sem=human
  protester: noun sem=human
  provider: noun sem=human
  psychiatrist: noun sem=human
  psychologist: noun sem=human
  publisher: noun sem=human
  pupil: noun sem=human
  queen: noun title sem=human Gender=Fem
  rabbi: noun title sem=human
  radical: noun sem=human
  ranger: noun sem=human
  rascal: noun sem=human
  reader: noun sem=human
  rebel: noun sem=human
  receptionist: noun sem=human
  recipient: noun sem=human
  recruit: noun sem=human
  referee: noun sem=human
  reformer: noun sem=human
  refugee: noun sem=human
  regulator: noun sem=human
  relative: noun sem=human
  rep: noun sem=human
  reporter: noun sem=human
  representative: noun title sem=human
  researcher: noun sem=human
  reservist: noun sem=human
  resident: noun sem=human
  retailer: noun sem=human
  reviewer: noun sem=human
  revolutionary: noun sem=human
  rider: noun sem=human
  rival: noun sem=human
  robber: noun sem=human
  rookie: noun sem=human
  roommate: noun sem=human
  ruler: noun sem=human|tool
  runner: noun sem=human
  sailor: noun sem=human
  saint: noun title sem=human
  salesman: noun sem=human Gender=Masc
  saleswoman: noun sem=human Gender=Fem
  scammer: noun sem=human
  scholar: noun sem=human
  schoolboy: noun sem=human Gender=Masc
  schoolgirl: noun sem=human Gender=Fem
  scientist: noun sem=human
  scoundrel: noun sem=human
  scout: noun sem=human
  sculptor: noun sem=human
  secretary: noun title sem=human
  self: noun sem=human
  seller: noun sem=human
  senator: noun title sem=human
  sender: noun sem=human
  senior: noun sem=human
  sentry: noun sem=human
  sergeant: noun title sem=human
  servant: noun sem=human
  settler: noun sem=human
  shareholder: noun sem=human
  sheik: noun title sem=human Gender=Masc
  sheikh: noun title sem=human Gender=Masc
  shepherd: noun sem=human
  sheriff: noun sem=human
  shipper: noun sem=human
  shopkeeper: noun sem=human
  shopper: noun sem=human
  sibling: noun sem=human
  singer: noun sem=human
  sinner: noun sem=human
  sir: noun title sem=human Gender=Masc
  sister: noun title sem=human Gender=Fem
  skeptic: noun sem=human
  slave: noun sem=human
  smoker: noun sem=human
  smuggler: noun sem=human
  snob: noun sem=human
  socialist: noun sem=human
  soldier: noun sem=human
  solicitor: noun sem=human
  son: noun sem=human Gender=Masc
  sophomore: noun sem=human
  soprano: noun sem=human
  speaker: noun sem=human
  specialist: noun in-obj sem=human
  spectator: noun sem=human
  spokesman: noun title for-obj sem=human Gender=Masc
  spokesperson: noun sem=human
  spokeswoman: noun sem=human Gender=Fem
  sponsor: noun sem=human
  spouse: noun sem=human
  spy: noun sem=human
  stakeholder: noun sem=human
  statesman: noun sem=human Gender=Masc
  stepfather: noun sem=human Gender=Masc
  stepmother: noun sem=human Gender=Fem
  stewardess: noun sem=human Gender=Fem
  stranger: noun sem=human
  student: noun sem=human
  stylist: noun sem=human
  subscriber: noun sem=human
  successor: noun sem=human
  sultan: noun title sem=human Gender=Masc
  superhero: noun sem=human
  supervisor: noun sem=human
  supplier: noun sem=human
  supporter: noun sem=human
  surgeon: noun sem=human
  survivor: noun sem=human
  suspect: noun sem=human
  sweetheart: noun sem=human
  swimmer: noun sem=human
  sympathizer: noun sem=human
  tailor: noun sem=human
  taxpayer: noun sem=human
  teacher: noun sem=human
  technician: noun sem=human
  teen: noun sem=human
  teenager: noun sem=human
  tenant: noun sem=human
  tenor: noun sem=human
  terrorist: noun sem=human
  therapist: noun sem=human
  thief: noun sem=human
  thinker: noun sem=human
  thug: noun sem=human
  toddler: noun sem=human
  tourist: noun sem=human
  trader: noun sem=human
  trainee: noun sem=human
  trainer: noun sem=human
  traitor: noun sem=human
  translator: noun sem=human
  traveler: noun sem=human
  traveller: noun sem=human
  treasurer: noun sem=human
  troop: noun sem=human
  trustee: noun sem=human
  tutor: noun sem=human
  twin: noun sem=human
  tycoon: noun sem=human
  tyrant: noun sem=human
  umpire: noun sem=human
  uncle: noun title sem=human Gender=Masc
  undergraduate: noun sem=human
  user: noun sem=human
  vegetarian: noun sem=human
  vendor: noun sem=human
  vet: noun sem=human
  veteran: noun sem=human
  veterinarian: noun sem=human
  victim: noun sem=human
  viewer: noun sem=human
  villager: noun sem=human
  villain: noun sem=human
  violinist: noun sem=human
  visitor: noun sem=human
  volunteer: noun sem=human
  voter: noun sem=human
  waiter: noun sem=human Gender=Masc
  waitress: noun sem=human Gender=Fem
  warden: noun sem=human
  warlord: noun sem=human
  warrior: noun sem=human
  widow: noun sem=human Gender=Fem
  widower: noun sem=human Gender=Masc
  wife: noun sem=human Gender=Fem
  winner: noun sem=human
  witch: noun sem=human Gender=Fem
  witness: noun to-obj sem=human
  wizard: noun sem=human Gender=Masc
  woman: noun sem=human Gender=Fem
  worker: noun sem=human
  workman: noun sem=human Gender=Masc
  worshipper: noun sem=human
  writer: noun sem=human
  youngster: noun sem=human
  youth: noun collective sem=human
