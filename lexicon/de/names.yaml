# Common names in German text; the rest are guessed. Model-written.
words:
  Afrika: name sem=place Gender=Neut
  Ägypten: name sem=place Gender=Neut
  Alexander: name sem=human Gender=Masc
  Alpen: name takes-article sem=place Number=Plur
  Amerika: name sem=place Gender=Neut
  Andreas: name sem=human Gender=Masc
  Angela: name sem=human Gender=Fem
  Anna: name sem=human Gender=Fem
  Asien: name sem=place Gender=Neut
  Atlantik: name takes-article sem=place Gender=Masc
  Australien: name sem=place Gender=Neut
  Bayern: name sem=place Gender=Neut
  Becker: name sem=human Gender=Masc|Fem
  Belgien: name sem=place Gender=Neut
  Berlin: name sem=place Gender=Neut
  Bonn: name sem=place Gender=Neut
  Brasilien: name sem=place Gender=Neut
  Bremen: name sem=place Gender=Neut
  Brüssel: name sem=place Gender=Neut
  CDU: name takes-article sem=group Gender=Fem
  Chr.: name sem=human Gender=Masc
  China: name sem=place Gender=Neut
  Claudia: name sem=human Gender=Fem
  Dänemark: name sem=place Gender=Neut
  David: name sem=human Gender=Masc
  DDR: name takes-article sem=group Gender=Fem
  Deutschland: name sem=place Gender=Neut
  Donau: name takes-article sem=place Gender=Fem
  Dresden: name sem=place Gender=Neut
  Elbe: name takes-article sem=place Gender=Fem
  Elisabeth: name sem=human Gender=Fem
  Emma: name sem=human Gender=Fem
  England: name sem=place Gender=Neut
  EU: name takes-article sem=group Gender=Fem
  Europa: name sem=place Gender=Neut
  Eva: name sem=human Gender=Fem
  Felix: name sem=human Gender=Masc
  Fischer: name sem=human Gender=Masc|Fem
  Frankfurt: name sem=place Gender=Neut
  Frankreich: name sem=place Gender=Neut
  Friedrich: name sem=human Gender=Masc
  Fritz: name sem=human Gender=Masc
  Georg: name sem=human Gender=Masc
  Griechenland: name sem=place Gender=Neut
  Großbritannien: name sem=place Gender=Neut
  Hamburg: name sem=place Gender=Neut
  Hans: name sem=human Gender=Masc
  Heinrich: name sem=human Gender=Masc
  Hessen: name sem=place Gender=Neut
  Hoffmann: name sem=human Gender=Masc|Fem
  Indien: name sem=place Gender=Neut
  Irak: name takes-article sem=place Gender=Masc
  Iran: name takes-article sem=place Gender=Masc
  Irland: name sem=place Gender=Neut
  Israel: name sem=place Gender=Neut
  Italien: name sem=place Gender=Neut
  Jan: name sem=human Gender=Masc
  Japan: name sem=place Gender=Neut
  Johann: name sem=human Gender=Masc
  Julia: name sem=human Gender=Fem
  Kanada: name sem=place Gender=Neut
  Karl: name sem=human Gender=Masc
  Katharina: name sem=human Gender=Fem
  Klaus: name sem=human Gender=Masc
  Köln: name sem=place Gender=Neut
  Laura: name sem=human Gender=Fem
  Leipzig: name sem=place Gender=Neut
  Lena: name sem=human Gender=Fem
  Lisa: name sem=human Gender=Fem
  London: name sem=place Gender=Neut
  Lukas: name sem=human Gender=Masc
  Maria: name sem=human Gender=Fem
  Marie: name sem=human Gender=Fem
  Markus: name sem=human Gender=Masc
  Martin: name sem=human Gender=Masc
  Max: name sem=human Gender=Masc
  Mexiko: name sem=place Gender=Neut
  Meyer: name sem=human Gender=Masc|Fem
  Michael: name sem=human Gender=Masc
  Mittelmeer: name takes-article sem=place Gender=Neut
  Monika: name sem=human Gender=Fem
  Moskau: name sem=place Gender=Neut
  Müller: name sem=human Gender=Masc|Fem
  München: name sem=place Gender=Neut
  NATO: name takes-article sem=group Gender=Fem
  Niederlande: name takes-article sem=place Number=Plur
  Nordsee: name takes-article sem=place Gender=Fem
  Österreich: name sem=place Gender=Neut
  Ostsee: name takes-article sem=place Gender=Fem
  Otto: name sem=human Gender=Masc
  Paris: name sem=place Gender=Neut
  Paul: name sem=human Gender=Masc
  Pazifik: name takes-article sem=place Gender=Masc
  Peter: name sem=human Gender=Masc
  Petra: name sem=human Gender=Fem
  Polen: name sem=place Gender=Neut
  Portugal: name sem=place Gender=Neut
  Rhein: name takes-article sem=place Gender=Masc
  Rom: name sem=place Gender=Neut
  Russland: name sem=place Gender=Neut
  Sabine: name sem=human Gender=Fem
  Sachsen: name sem=place Gender=Neut
  Sarah: name sem=human Gender=Fem
  Schmidt: name sem=human Gender=Masc|Fem
  Schneider: name sem=human Gender=Masc|Fem
  Schulz: name sem=human Gender=Masc|Fem
  Schweden: name sem=place Gender=Neut
  Schweiz: name takes-article sem=place Gender=Fem
  Sophie: name sem=human Gender=Fem
  Spanien: name sem=place Gender=Neut
  SPD: name takes-article sem=group Gender=Fem
  Stefan: name sem=human Gender=Masc
  Stuttgart: name sem=place Gender=Neut
  Susanne: name sem=human Gender=Fem
  Thomas: name sem=human Gender=Masc
  Türkei: name takes-article sem=place Gender=Fem
  Ukraine: name takes-article sem=place Gender=Fem
  Ungarn: name sem=place Gender=Neut
  UNO: name takes-article sem=group Gender=Fem
  Ursula: name sem=human Gender=Fem
  USA: name takes-article sem=place Number=Plur
  Wagner: name sem=human Gender=Masc|Fem
  Washington: name sem=place Gender=Neut
  Weber: name sem=human Gender=Masc|Fem
  Wien: name sem=place Gender=Neut
  Wilhelm: name sem=human Gender=Masc
  Wolfgang: name sem=human Gender=Masc
  Zürich: name sem=place Gender=Neut
