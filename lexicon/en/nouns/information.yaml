# Nouns: ideas, rules, arts and sciences. Model-written.
words:
  accent: noun sem=information
  account: noun bare-location mass sem=information
  acronym: noun sem=information
  adjective: noun sem=information
  advice: noun mass uncountable on-obj sem=information Number=Sing
  aim: noun sem=information
  algebra: noun mass sem=information
  algorithm: noun sem=information
  alias: noun sem=information
  alphabet: noun sem=information
  alternative: noun to-obj? sem=information
  answer: noun to-obj sem=information
  anthem: noun sem=information
  app: noun sem=information
  approach: noun to-obj sem=information
  architecture: noun mass sem=information
  argument: noun mass noun-that about-obj against-obj sem=information
  art: noun mass sem=information
  aspect: noun sem=information
  assignment: noun sem=information
  assumption: noun noun-that sem=information
  astrology: noun mass uncountable sem=information Number=Sing
  astronomy: noun mass uncountable sem=information Number=Sing
  basis: noun for-obj sem=information
  belief: noun mass noun-that in-obj? sem=information
  biology: noun mass uncountable sem=information Number=Sing
  brand: noun kind-noun sem=information
  brief: noun sem=information likelihood=0.1
  capitalism: noun mass uncountable sem=information Number=Sing
  cartoon: noun sem=information
  case: noun bare-location against-obj sem=information|artifact
  category: noun kind-noun sem=information
  cause: noun mass sem=information
  channel: noun sem=information
  chemistry: noun mass uncountable sem=information Number=Sing
  choice: noun mass noun-to-inf noun-question between-obj sem=information
  chord: noun sem=information
  clause: noun sem=information
  clue: noun noun-question to-obj sem=information
  code: noun mass sem=information
  comedy: noun mass sem=information
  commercial: noun sem=information
  communism: noun mass uncountable sem=information Number=Sing
  concept: noun sem=information
  conclusion: noun noun-that sem=information
  condition: noun mass noun-that sem=information|state
  conscience: noun mass sem=information
  consensus: noun mass sem=information
  content: noun mass sem=information
  context: noun mass sem=information
  convention: noun mass sem=information
  course: noun bare-location sem=information
  criterion: noun for-obj sem=information
  cue: noun bare-location sem=information
  culture: noun mass sem=information
  curriculum: noun sem=information
  cursor: noun sem=information
  custom: noun mass sem=information
  data: noun mass sem=information
  default: noun mass sem=information
  definition: noun sem=information
  democracy: noun mass sem=information
  deposition: noun sem=information
  derivative: noun sem=information
  description: noun mass sem=information
  design: noun mass sem=information
  detail: noun about-obj sem=information
  dialect: noun sem=information
  dilemma: noun sem=information
  doctrine: noun mass sem=information
  documentary: noun sem=information
  drama: noun mass sem=information
  dream: noun sem=information
  dynamics: noun mass uncountable sem=information Number=Sing
  ecology: noun mass uncountable sem=information Number=Sing
  economics: noun mass uncountable sem=information Number=Sing
  ego: noun sem=information
  engineering: noun mass uncountable sem=information Number=Sing
  episode: noun sem=information
  equation: noun sem=information
  estimate: noun sem=information
  ethics: noun mass uncountable sem=information Number=Sing
  evidence: noun mass uncountable noun-that against-obj for-obj sem=information Number=Sing
  exam: noun sem=information
  examination: noun mass sem=information
  example: noun bare-location sem=information
  exception: noun to-obj sem=information
  exhibit: noun sem=information
  expertise: noun mass uncountable in-obj sem=information Number=Sing
  extremism: noun mass uncountable sem=information Number=Sing
  fact: noun bare-location noun-that about-obj sem=information
  factor: noun in-obj sem=information
  faith: noun mass in-obj? sem=information
  fantasy: noun mass sem=information
  fashion: noun mass sem=information
  feature: noun sem=information
  feedback: noun mass uncountable sem=information Number=Sing
  feminism: noun mass uncountable sem=information Number=Sing
  fiction: noun mass sem=information
  finding: noun noun-that sem=information
  font: noun sem=information
  forecast: noun for-obj sem=information
  format: noun sem=information
  formula: noun sem=information
  framework: noun sem=information
  genre: noun sem=information
  geography: noun mass uncountable sem=information Number=Sing
  geometry: noun mass sem=information
  goal: noun in-obj sem=information
  grammar: noun mass sem=information
  graphic: noun sem=information
  guidance: noun mass uncountable sem=information Number=Sing
  guideline: noun for-obj sem=information
  heritage: noun mass sem=information
  hint: noun sem=information
  history: noun mass sem=information
  homework: noun mass uncountable sem=information Number=Sing
  hotline: noun sem=information
  hymn: noun sem=information
  hypothesis: noun noun-that sem=information
  icon: noun sem=information
  idea: noun noun-that noun-question about-obj sem=information
  ideology: noun mass sem=information
  illusion: noun noun-that sem=information
  info: noun mass uncountable sem=information Number=Sing
  information: noun mass uncountable noun-that on-obj about-obj sem=information Number=Sing
  initial: noun sem=information likelihood=0.1
  initiative: noun mass sem=information
  input: noun mass sem=information
  insight: noun mass into-obj sem=information
  instance: noun sem=information
  intelligence: noun mass sem=information
  interface: noun sem=information
  internet: noun mass sem=information
  intrigue: noun mass sem=information
  irony: noun mass sem=information
  issue: noun noun-question mass sem=information|document
  jazz: noun mass uncountable sem=information Number=Sing
  kind: noun kind-noun sem=information
  knowledge: noun mass noun-that sem=information
  language: noun mass sem=information
  law: noun mass sem=information
  legend: noun mass sem=information
  legislation: noun mass uncountable sem=information Number=Sing
  lesson: noun sem=information
  lie: noun sem=information likelihood=0.1
  linguistics: noun mass uncountable sem=information Number=Sing
  link: noun to-obj between-obj with-obj sem=information
  logic: noun mass sem=information
  logo: noun sem=information
  lyric: noun sem=information
  mantra: noun sem=information
  math: noun mass uncountable sem=information Number=Sing
  mathematics: noun mass uncountable sem=information Number=Sing
  matter: noun mass sem=information|substance
  meaning: noun mass sem=information
  medium: noun sem=information
  melody: noun sem=information
  memory: noun mass sem=information
  metaphor: noun mass sem=information
  method: noun sem=information
  mind: noun bare-location sem=information
  model: noun kind-noun sem=information|human
  moral: noun sem=information
  motive: noun for-obj sem=information
  motto: noun sem=information
  movie: noun sem=information
  music: noun mass uncountable sem=information Number=Sing
  mystery: noun mass sem=information
  myth: noun mass noun-that sem=information
  name: noun bare-location sem=information
  narrative: noun sem=information
  nationalism: noun mass uncountable sem=information Number=Sing
  news: noun mass uncountable noun-that about-obj sem=information Number=Sing
  nickname: noun sem=information
  nightmare: noun sem=information
  nonsense: noun mass uncountable sem=information Number=Sing
  norm: noun sem=information
  notion: noun noun-that sem=information
  noun: noun sem=information
  objective: noun sem=information
  opera: noun mass sem=information
  opinion: noun mass noun-that on-obj about-obj sem=information
  option: noun noun-to-inf sem=information
  origin: noun mass sem=information
  outcome: noun sem=information
  outline: noun sem=information
  output: noun mass sem=information
  overview: noun sem=information
  paradox: noun sem=information
  parallel: noun sem=information
  parameter: noun sem=information
  password: noun sem=information
  pattern: noun sem=information
  perspective: noun mass on-obj sem=information
  philosophy: noun mass sem=information
  phrase: noun sem=information
  physics: noun mass uncountable sem=information Number=Sing
  pixel: noun sem=information
  plan: noun noun-to-inf for-obj sem=information
  play: noun sem=information
  poetry: noun mass uncountable sem=information Number=Sing
  point: noun bare-location unit noun-that sem=information|place
  policy: noun mass sem=information
  politics: noun mass uncountable sem=information Number=Sing
  possibility: noun mass noun-that sem=information
  precedent: noun sem=information
  premise: noun noun-that sem=information
  principle: noun mass noun-that sem=information
  priority: noun mass sem=information
  problem: noun noun-question with-obj sem=information
  procedure: noun mass for-obj sem=information
  process: noun sem=information
  profile: noun sem=information
  program: noun sem=information
  programme: noun sem=information
  project: noun sem=information
  proof: noun mass noun-that sem=information
  prose: noun mass uncountable sem=information Number=Sing
  prospect: noun sem=information
  proverb: noun sem=information
  provision: noun mass sem=information
  psychology: noun mass uncountable sem=information Number=Sing
  purpose: noun mass sem=information
  question: noun bare-location noun-that noun-question about-obj sem=information
  quiz: noun sem=information
  racism: noun mass uncountable sem=information Number=Sing
  reason: noun mass noun-that noun-to-inf noun-question for-obj? Setting=Way sem=information
  reference: noun mass to-obj? sem=information
  regulation: noun mass sem=information
  religion: noun mass sem=information
  requirement: noun noun-that noun-to-inf for-obj sem=information
  resource: noun sem=information
  result: noun sem=information
  rhyme: noun mass sem=information
  riddle: noun sem=information
  rule: noun sem=information
  ruling: noun sem=information
  safeguard: noun sem=information
  scenario: noun sem=information
  scheme: noun sem=information
  science: noun mass sem=information
  secret: noun sem=information
  sense: noun mass noun-that sem=information
  sentence: noun sem=information
  series: noun sem=information
  show: noun sem=information
  signal: noun noun-that sem=information
  signature: noun sem=information
  slogan: noun sem=information
  socialism: noun mass uncountable sem=information Number=Sing
  software: noun mass uncountable sem=information Number=Sing
  solution: noun mass to-obj? sem=information|substance
  song: noun about-obj sem=information
  sort: noun kind-noun sem=information
  soul: noun sem=information
  source: noun sem=information
  specification: noun sem=information
  spelling: noun mass sem=information
  spirit: noun mass sem=information
  standard: noun sem=information
  statistic: noun sem=information
  story: noun noun-that about-obj sem=information
  strategy: noun mass sem=information
  style: noun mass kind-noun sem=information
  subject: noun sem=information|human
  surname: noun sem=information
  syllable: noun sem=information
  symbol: noun sem=information
  symphony: noun sem=information
  synthesis: noun mass sem=information
  system: noun sem=information
  tactic: noun sem=information
  tale: noun sem=information
  target: noun bare-location sem=information
  tech: noun mass sem=information
  technique: noun mass sem=information
  technology: noun mass sem=information
  term: noun bare-location temporal sem=information|time
  terrorism: noun mass uncountable sem=information Number=Sing
  test: noun sem=information
  theme: noun sem=information
  theory: noun mass noun-that about-obj sem=information
  thought: noun mass noun-that about-obj sem=information
  title: noun kind-noun sem=information
  topic: noun sem=information
  trace: noun sem=information
  tradition: noun mass sem=information
  tragedy: noun mass sem=information
  trend: noun sem=information
  trivia: noun mass uncountable sem=information Number=Sing
  truth: noun mass about-obj sem=information
  tune: noun sem=information
  type: noun kind-noun sem=information
  variable: noun sem=information
  verb: noun sem=information
  verdict: noun sem=information
  verse: noun mass sem=information
  version: noun sem=information
  view: noun bare-location noun-that on-obj sem=information
  viewpoint: noun sem=information
  vocabulary: noun mass sem=information
  wisdom: noun mass sem=information
  word: noun bare-location noun-that sem=information
  wording: noun mass sem=information
  writ: noun sem=information
