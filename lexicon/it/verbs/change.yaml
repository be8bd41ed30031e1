# Italian verbs of change of state. Model-written.
words:
  aprire:
    - transitive obj? dative a-obj sem=change
    - pronominal a-obj dative su-obj sem=change
    - intransitive sem=change likelihood=0.1
  aumentare:
    - unaccusative di-obj measure a-obj sem=change
    - transitive dative di-obj a-obj sem=change
  bloccare: transitive dative da-obj sem=change
  cambiare:
    - transitive obj? dative con-obj in-obj sem=change
    - unaccusative di-obj dative sem=change
  cancellare: transitive dative da-obj sem=change
  chiudere:
    - transitive obj? dative locative con-obj sem=change
    - pronominal locative con-obj sem=change
  collegare:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
  coprire:
    - transitive dative di-obj con-obj sem=change
    - pronominal di-obj sem=change
  crescere:
    - unaccusative di-obj measure predicative sem=change
    - transitive sem=change likelihood=0.3
  crollare: unaccusative dative locative sem=change
  diffondere:
    - transitive sem=change
    - pronominal sem=change
  diminuire:
    - unaccusative di-obj measure a-obj sem=change
    - transitive dative di-obj a-obj sem=change
  distruggere: transitive dative da-obj sem=change
  divenire: unaccusative predicative predicative! dative sem=change
  diventare: unaccusative predicative predicative! dative sem=change
  eliminare: transitive dative da-obj sem=change
  legare:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
  liberare:
    - transitive da-obj di-obj sem=change
    - pronominal di-obj da-obj sem=change
  limitare:
    - transitive dative a-obj sem=change
    - pronominal a-obj a-inf sem=change
  migliorare:
    - transitive obj? sem=change
    - unaccusative di-obj sem=change
  modificare: transitive dative da-obj sem=change
  morire: unaccusative di-obj da-obj per-obj predicative dative sem=change
  nascere: unaccusative da-obj predicative dative sem=change
  peggiorare:
    - transitive obj? sem=change
    - unaccusative di-obj sem=change
  ridurre:
    - transitive dative a-obj di-obj in-obj object-predicative a-inf-object sem=change
    - pronominal a-obj di-obj in-obj a-inf predicative sem=change
  riempire:
    - transitive dative di-obj con-obj sem=change
    - pronominal di-obj sem=change
  rompere:
    - transitive obj? dative con-obj sem=change
    - pronominal dative sem=change
  rovinare: transitive dative da-obj sem=change
  salvare:
    - transitive dative da-obj sem=change
    - pronominal da-obj sem=change
  sostituire:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj! sem=change likelihood=0.3
  sviluppare:
    - transitive sem=change
    - pronominal sem=change
  trasformare:
    - transitive in-obj sem=change
    - pronominal in-obj sem=change
  unire:
    - transitive dative a-obj con-obj sem=change
    - pronominal a-obj dative con-obj sem=change
