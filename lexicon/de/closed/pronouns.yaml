# Personal, indefinite, relative and interrogative words.
classes:
  personal: pronoun PronType=Prs Pronoun=Personal
  indefinite: pronoun PronType=Ind Number=Sing
  relative-pronoun: pronoun relative-word upos=PRON|DET
  w-adverb: adverb interrogative-word upos=ADV|SCONJ
  w-relative: adverb relative-word upos=ADV|SCONJ|PRON likelihood=0.7
  genitive-determiner:
    is: possessive Declension=Strong
    upos: PRON DET
    example: Der Mann, dessen Hund bellt, schläft.
    modifies: {poss: {relation: nmod:poss det:poss}}

words:
  ich:
    is: personal Person=1 Number=Sing sem=human Pronoun=Personal|Reflexive
    forms: {ich: Case=Nom Pronoun=Personal, mich: Case=Acc, mir: Case=Dat}
  du:
    is: personal Person=2 Number=Sing sem=human Pronoun=Personal|Reflexive
    forms: {du: Case=Nom Pronoun=Personal, dich: Case=Acc, dir: Case=Dat}
  er:
    is: personal Gender=Masc Number=Sing
    forms: {er: Case=Nom, ihn: Case=Acc, ihm: Case=Dat}
  sie:
    is: personal
    forms: {sie: Case=Nom|Acc Gender=Fem, ihr: Case=Dat Gender=Fem Number=Sing, ihnen: Case=Dat Number=Plur}
  es:
    - personal Pronoun=Es Gender=Neut Number=Sing Case=Nom|Acc
    - is: personal Pronoun=Es Gender=Neut Number=Sing Case=Nom predicate=none likelihood=0.7
      modifies:
        placeholder:                  # es kommen Gäste: it only fills the prefield
          {cat: s, before: 1, relation: expl, features: Person=3, likelihood: 0.5}
        correlate:                    # es ist schön, dass du kommst
          {cat: s, relation: expl, features: Pending=No, gives: Pending=Clause}
  wir:
    is: personal Person=1 Number=Plur sem=human Pronoun=Personal|Reflexive
    forms: {wir: Case=Nom Pronoun=Personal, uns: Case=Acc|Dat}
  ihr:
    is: personal Person=2 Number=Plur sem=human Pronoun=Personal|Reflexive
    forms: {ihr: Case=Nom Pronoun=Personal, euch: Case=Acc|Dat}
  sich: personal Pronoun=Reflexive Reflex=Yes Case=Acc|Dat predicate=none
  einander: pronoun Case=Acc|Dat Number=Plur
  man: indefinite Pronoun=Personal Case=Nom sem=human
  jemand:
    is: indefinite Gender=Masc sem=human
    forms: {jemand: Case=Nom|Acc|Dat, jemanden: Case=Acc, jemandem: Case=Dat}
  niemand:
    is: indefinite PronType=Neg Gender=Masc sem=human
    forms: {niemand: Case=Nom|Acc|Dat, niemanden: Case=Acc, niemandem: Case=Dat}
  nichts: [amount PronType=Neg, undeclined PronType=Neg likelihood=0.1]
  dies: pronoun PronType=Dem Case=Nom|Acc Gender=Neut lemma=dieser upos=PRON|DET

  der:
    - is: relative-pronoun
      forms:
        der: [Case=Nom Number=Sing Refers=Masc, Case=Dat Number=Sing Refers=Fem]
        die: [Case=Nom|Acc Number=Sing Refers=Fem, Case=Nom|Acc Number=Plur Refers=Plur]
        das: Case=Nom|Acc Number=Sing Refers=Neut
        den: Case=Acc Number=Sing Refers=Masc
        dem: Case=Dat Number=Sing Refers=Masc|Neut
        denen: Case=Dat Number=Plur Refers=Plur
    - is: pronoun PronType=Dem predicate=der upos=PRON|DET likelihood=0.5
      forms:
        der: Case=Nom Gender=Masc Number=Sing
        die: Case=Nom|Acc Gender=Fem
        das: Case=Nom|Acc Gender=Neut Number=Sing
        den: Case=Acc Gender=Masc Number=Sing
        dem: Case=Dat Gender=Masc|Neut Number=Sing
        denen: Case=Dat Number=Plur
  dessen:
    - genitive-determiner relative-word Refers=Masc|Neut lemma=der
    - genitive-determiner PronType=Dem lemma=der likelihood=0.3
  deren:
    - genitive-determiner relative-word Refers=Fem|Plur lemma=der
    - genitive-determiner PronType=Dem lemma=der likelihood=0.3
  welcher:
    - is: relative-pronoun
      forms:
        welcher: [Case=Nom Number=Sing Refers=Masc, Case=Dat Number=Sing Refers=Fem]
        welche: [Case=Nom|Acc Number=Sing Refers=Fem, Case=Nom|Acc Number=Plur Refers=Plur]
        welches: Case=Nom|Acc Number=Sing Refers=Neut
        welchen: [Case=Acc Number=Sing Refers=Masc, Case=Dat Number=Plur Refers=Plur]
        welchem: Case=Dat Number=Sing Refers=Masc|Neut
    - der-word interrogative-word
    - standing-alone interrogative-word predicate=welcher likelihood=0.2

  wer:
    is: pronoun interrogative-word Number=Sing sem=human
    forms: {wer: Case=Nom, wen: Case=Acc, wem: Case=Dat}
  wessen: genitive-determiner interrogative-word lemma=wer
  was:
    - pronoun interrogative-word Number=Sing Case=Nom|Acc sem=abstract|artifact|food|drink|phenomenon|place
    - relative-pronoun Number=Sing Case=Nom|Acc likelihood=1
    - amount predicate=etwas likelihood=0.1
  wie: w-adverb degree
  wo: [w-adverb place-adverb, w-relative place-adverb]
  wohin: [w-adverb place-adverb, w-relative place-adverb]
  woher: w-adverb place-adverb
  wann: w-adverb
  warum: [w-adverb, w-relative]
  wieso: w-adverb
  weshalb: [w-adverb, w-relative]
  wobei: w-relative mark=bei
  wodurch: [w-adverb mark=durch, w-relative mark=durch]
  wofür: [w-adverb mark=für, w-relative mark=für]
  womit: [w-adverb mark=mit, w-relative mark=mit]
  wonach: [w-adverb mark=nach, w-relative mark=nach]
  woran: [w-adverb mark=an, w-relative mark=an]
  worauf: [w-adverb mark=auf, w-relative mark=auf]
  woraufhin: w-relative
  woraus: [w-adverb mark=aus, w-relative mark=aus]
  worin: [w-adverb mark=in, w-relative mark=in]
  worüber: [w-adverb mark=über, w-relative mark=über]
  worum: [w-adverb mark=um, w-relative mark=um]
  wovon: [w-adverb mark=von, w-relative mark=von]
  wovor: [w-adverb mark=vor, w-relative mark=vor]
  wozu: [w-adverb mark=zu, w-relative mark=zu]
