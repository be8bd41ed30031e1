# Italian verbs of the body and its care. Model-written.
words:
  dormire:
    - intransitive locative sem=act subj=animate
    - transitive sem=act likelihood=0.1 subj=animate
  indossare: transitive sem=act subj=animate obj=clothing
  lavare: transitive obj? dative sem=act
  svegliare:
    - pronominal sem=act subj=animate
    - transitive sem=act obj=animate
  vestire:
    - pronominal di-obj da-obj sem=act
    - transitive obj? di-obj da-obj sem=act
