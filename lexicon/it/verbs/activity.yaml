# Italian verbs of working, playing and managing things. Model-written.
words:
  affrontare: transitive sem=act
  agire: intransitive su-obj contro-obj da-obj sem=act
  applicare: transitive a-obj dative object-predicative sem=act
  attuare: transitive sem=act
  compiere: transitive sem=act
  comportare:
    - transitive dative che-clause bare-inf di-inf sem=state
    - pronominal con-obj da-obj predicative sem=act
  effettuare: transitive sem=act
  fissare: transitive obj? dative locative a-obj sem=act
  funzionare: intransitive da-obj sem=act
  gestire: transitive sem=act
  giocare:
    - intransitive a-obj con-obj contro-obj in-obj sem=act subj=animate
    - transitive sem=act likelihood=0.3
  lavorare:
    - intransitive locative a-obj su-obj con-obj per-obj sem=act
    - transitive sem=act likelihood=0.3
  nascondere:
    - transitive dative locative che-clause di-inf question sem=act
    - pronominal locative dative sem=act
  registrare: transitive obj? dative locative a-obj sem=act
  segnare: transitive obj? dative locative a-obj sem=act
  utilizzare: transitive a-obj dative object-predicative sem=act
