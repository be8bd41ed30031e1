# German light-verb constructions. Meanings, priors and cues are model-written.
kind: light-verb
idioms:
  Abschied nehmen: sich-verabschieden(subject); prior 0.97
  eine Entscheidung treffen: entscheiden(subject); prior 0.97; flexible
  eine Frage stellen: fragen(subject); prior 0.97; flexible
  eine Rolle spielen: wichtig-sein(subject); prior 0.97; flexible
  ETWAS in Anspruch nehmen: nutzen(subject, ETWAS); prior 0.97
  ETWAS zum Ausdruck bringen: ausdrücken(subject, ETWAS); prior 0.97
  ETWAS zur Verfügung stellen: bereitstellen(subject, ETWAS); prior 0.97
