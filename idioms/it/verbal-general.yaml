# Verbal idioms about time, speech, money and conduct. Meanings, priors and cues are model-written.
idioms:
  ammazzare/ingannare il tempo: distrarsi-nell-attesa(subject); prior 0.99
  dare i numeri: vaneggiare(subject); prior 0.75; no-passive; literal lotto telefono estrazione statistica dato tombola vincente bilancio cifra istat; cues impazzire matto caldo stanchezza
  dare la propria parola: promettere(subject); prior 0.97
  dare tempo al tempo: pazientare(subject); prior 0.99; no-passive
  prendere in giro QUALCUNO: deridere(subject, QUALCUNO); prior 0.98
  prendersi cura di QUALCUNO: accudire(subject, QUALCUNO); prior 0.99
