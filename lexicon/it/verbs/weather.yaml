# Italian verbs of weather. Model-written.
words:
  albeggiare: impersonal sem=weather
  diluviare: impersonal sem=weather
  grandinare: impersonal sem=weather
  nevicare: impersonal sem=weather
  nevischiare: impersonal sem=weather
  piovere:
    - impersonal sem=weather
    - unaccusative dative locative da-obj sem=motion likelihood=0.3
  piovigginare: impersonal sem=weather
