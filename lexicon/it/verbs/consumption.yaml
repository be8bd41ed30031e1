# Italian verbs of eating, drinking and using up. Model-written.
words:
  bere: transitive obj? dative sem=consumption subj=animate obj=drink
  mangiare: transitive obj? dative sem=consumption subj=animate obj=food
