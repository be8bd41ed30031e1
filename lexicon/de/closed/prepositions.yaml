# Prepositions and postpositions, by the case that they govern. A `case-marker` is the same word with no meaning.
classes:
  adposition: {modifies: {case: {features: Caseless=No}}}
  before-adverb: {modifies: {case: {features: Caseless=No|Yes}}, example: Er schläft seit gestern.}
  with-accusative: {modifies: {case: {features: Case=Acc}}, example: Er geht durch den Park.}
  with-dative: {modifies: {case: {features: Case=Dat}}, example: Er kommt mit dem Zug.}
  with-genitive: {modifies: {case: {features: Case=Gen|Dat}}, example: Er kommt trotz des Regens.}
  two-way: {modifies: {case: {features: Case=Acc|Dat}}, example: Er geht in den Park.}
  # als and wie govern no case.
  comparing:
    is: before-adverb
    upos: ADP CCONJ SCONJ
    example: Er ist größer als sein Bruder.
    modifies: {case: {learned: 0.3}}
  postposition:
    is: preposition
    cat: postp
    example: Dem Bericht zufolge kommt er.
    modifies: {case: {before: 0}}
  second-adposition:
    cat: postp
    upos: ADP ADV
    predicate: none
    example: Von Anfang an regnet es.
    modifies: {second-case: {cat: pp, before: 0, relation: case fixed advmod, likelihood: 0.3}}

words:
  an: [preposition two-way, case-marker two-way, second-adposition]
  auf: [preposition two-way, case-marker two-way]
  in: [preposition two-way, case-marker two-way]
  über: [preposition two-way, case-marker two-way]
  unter: [preposition two-way, case-marker two-way]
  vor: [preposition two-way before-adverb, case-marker two-way]
  zwischen: [preposition two-way, case-marker two-way]
  hinter: preposition two-way
  neben: preposition two-way
  ab: preposition two-way before-adverb
  durch: [preposition with-accusative, case-marker with-accusative]
  für: [preposition with-accusative before-adverb, case-marker with-accusative before-adverb]
  gegen: [preposition with-accusative, case-marker with-accusative]
  um: [preposition with-accusative, case-marker with-accusative]
  ohne: preposition with-accusative before-adverb
  wider: preposition with-accusative
  bis: preposition two-way before-adverb
  per: preposition two-way
  pro: preposition two-way
  je: preposition two-way
  via: preposition two-way
  aus: [preposition with-dative, case-marker with-dative, second-adposition]
  bei: [preposition with-dative, case-marker with-dative]
  mit: [preposition with-dative, case-marker with-dative]
  nach: [preposition with-dative before-adverb, case-marker with-dative, postposition with-dative likelihood=0.2]
  von: [preposition with-dative before-adverb, case-marker with-dative]
  zu: [preposition with-dative, case-marker with-dative]
  seit: preposition with-dative before-adverb
  außer: preposition with-dative
  gegenüber: [preposition with-dative, postposition with-dative]
  entgegen: preposition with-dative
  gemäß: preposition with-dative
  nahe: preposition with-dative
  samt: preposition with-dative
  binnen: preposition with-dative
  entsprechend: preposition with-dative
  während: preposition with-genitive
  wegen: [preposition with-genitive, postposition with-genitive likelihood=0.2]
  trotz: preposition with-genitive
  statt: preposition with-genitive
  anstatt: preposition with-genitive
  aufgrund: preposition with-genitive
  außerhalb: preposition with-genitive
  innerhalb: preposition with-genitive
  oberhalb: preposition with-genitive
  unterhalb: preposition with-genitive
  angesichts: preposition with-genitive
  anhand: preposition with-genitive
  anlässlich: preposition with-genitive
  anstelle: preposition with-genitive
  bezüglich: preposition with-genitive
  dank: preposition with-genitive
  einschließlich: preposition with-genitive
  entlang: [preposition with-genitive, postposition with-accusative]
  hinsichtlich: preposition with-genitive
  infolge: preposition with-genitive
  inklusive: preposition with-genitive
  inmitten: preposition with-genitive
  jenseits: preposition with-genitive
  laut: preposition with-genitive
  mithilfe: preposition with-genitive
  mittels: preposition with-genitive
  namens: preposition with-genitive
  seitens: preposition with-genitive
  zugunsten: preposition with-genitive
  v.: preposition with-dative lemma=vor
  n.: preposition with-dative lemma=nach
  als: [preposition comparing, case-marker comparing]
  wie: preposition comparing
  zufolge: postposition with-dative
  her: second-adposition
  hin: second-adposition
  hinaus: second-adposition
  herum: second-adposition
  hinweg: second-adposition
