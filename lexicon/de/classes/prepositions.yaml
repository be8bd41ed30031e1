# Governed prepositions, for verbs, nouns and adjectives alike. Each is a function, filled by a marked NP in the right
# case (auf den Zug warten) or by a pronominal adverb (darauf warten).
classes:
  an-obj:
    functions: {an-obj: goal}
    impulses:
      an-obj:
        mark: an
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  auf-obj:
    functions: {auf-obj: target}
    impulses:
      auf-obj:
        mark: auf
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  in-obj:
    functions: {in-obj: destination}
    impulses:
      in-obj:
        mark: in
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  über-obj:
    functions: {über-obj: topic}
    impulses:
      über-obj:
        mark: über
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  für-obj:
    functions: {für-obj: purpose}
    impulses:
      für-obj:
        mark: für
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  gegen-obj:
    functions: {gegen-obj: opponent}
    impulses:
      gegen-obj:
        mark: gegen
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  um-obj:
    functions: {um-obj: stake}
    impulses:
      um-obj:
        mark: um
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  durch-obj:
    functions: {durch-obj: means}
    impulses:
      durch-obj:
        mark: durch
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Acc}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  an-dat-obj:
    functions: {an-dat-obj: domain}
    impulses:
      an-dat-obj:
        mark: an
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  auf-dat-obj:
    functions: {auf-dat-obj: ground}
    impulses:
      auf-dat-obj:
        mark: auf
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  in-dat-obj:
    functions: {in-dat-obj: field}
    impulses:
      in-dat-obj:
        mark: in
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  aus-obj:
    functions: {aus-obj: origin}
    impulses:
      aus-obj:
        mark: aus
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  bei-obj:
    functions: {bei-obj: host}
    impulses:
      bei-obj:
        mark: bei
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  mit-obj:
    functions: {mit-obj: partner}
    impulses:
      mit-obj:
        mark: mit
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  nach-obj:
    functions: {nach-obj: aim}
    impulses:
      nach-obj:
        mark: nach
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  von-obj:
    functions: {von-obj: source}
    impulses:
      von-obj:
        mark: von
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  vor-obj:
    functions: {vor-obj: cause}
    impulses:
      vor-obj:
        mark: vor
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  zu-obj:
    functions: {zu-obj: result}
    impulses:
      zu-obj:
        mark: zu
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  unter-obj:
    functions: {unter-obj: burden}
    impulses:
      unter-obj:
        mark: unter
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  zwischen-obj:
    functions: {zwischen-obj: range}
    impulses:
      zwischen-obj:
        mark: zwischen
        alternatives:
          np: {cat: pp, relation: obl nmod, features: Adposition=Marker Case=Dat}
          adverb: {cat: advp, relation: advmod, gives: Correlative=Yes}
  als-obj:
    functions: {als-obj: role}
    impulses:
      als-obj: {cat: pp, mark: als, relation: obl xcomp nmod, learned: 0.5, features: Adposition=Marker}
