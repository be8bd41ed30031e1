# The constraints that each profile may relax, and the likelihood that doing so costs.
profiles:
  strict: {}
  standard:
    agreement: 0.002
    case: 0.001
    determiner: 0.01
    missing-argument: 0.005
    valency: 0.002
    loose-phrase: 0.001
    verbless: 0.015
  informal:
    agreement: 0.02
    case: 0.01
    determiner: 0.2
    missing-argument: 0.05
    valency: 0.02
    loose-phrase: 0.05
    verbless: 0.5
  dictionary:
    agreement: 0.001
    determiner: 0.5
    missing-argument: 0.5
    valency: 0.005
    loose-phrase: 0.002
    verbless: 0.9
    definition: 0.9
