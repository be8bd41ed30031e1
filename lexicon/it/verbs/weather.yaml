# Italian verbs of weather. Model-written.
words:
  albeggiare: impersonal sem=weather
  annottare: impersonal sem=weather
  annuvolare: pronominal sem=weather
  diluviare: impersonal sem=weather
  fioccare:
    - intransitive either-auxiliary dative locative sem=weather
    - impersonal sem=weather likelihood=0.3
  grandinare: impersonal sem=weather
  imbrunire: impersonal sem=weather
  nevicare: impersonal sem=weather
  nevischiare: impersonal sem=weather
  piovere:
    - impersonal sem=weather
    - unaccusative dative locative da-obj sem=motion likelihood=0.3
  piovigginare: impersonal sem=weather
  rannuvolare: pronominal sem=weather
  soffiare:
    - intransitive locative sem=weather
    - transitive dative sem=contact
  spiovere: impersonal sem=weather
  tuonare:
    - impersonal sem=weather
    - intransitive contro-obj says sem=communication
