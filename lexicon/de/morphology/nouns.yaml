# German declensions of nouns and names. Gender and ending choose one, unless the lemma is listed. Model-written.
paradigms:
  noun:
    categories: n
    stems:
      UMLAUT: {a: ä, o: ö, u: ü, au: äu, aa: ä, A: Ä, O: Ö, U: Ü}
      GEN: {$: s, s$: ses, ß$: ßes, x$: xes, z$: zes, nis$: nisses}
      EN: {$: en, e$: en, el$: eln, er$: ern}
    cells:   # cases that sound alike share a cell, which keeps a form's readings few
      singular: [Case=Nom|Acc|Dat Number=Sing, Case=Gen Number=Sing]
      level-singular: Case=Nom|Acc|Dat|Gen Number=Sing
      weak-singular: [Case=Nom Number=Sing, Case=Acc|Dat|Gen Number=Sing]
      old-dative: Case=Dat Number=Sing likelihood=0.1
      plural: [Case=Nom|Acc|Gen Number=Plur, Case=Dat Number=Plur]
      level-plural: Case=Nom|Acc|Dat|Gen Number=Plur

  # Masculine and neuter
  strong-noun:
    parent: noun
    when: {Gender: Masc Neut}
    forms: {singular: LEMMA GEN}
  plural-e:   # Tag, Tage
    parent: strong-noun
    endings: "-"
    lemmas: >
      Beispiel Bier Brei Hai Heer Klavier Kontinent Mai Meer Moment Offizier Papier Passagier Spiel Stier Tier Ziel
    forms: {singular: = =/-es, old-dative: -e, plural: -e -en}
  plural-umlaut-e:   # Baum, Bäume
    parent: plural-e
    lemmas: >
      Abschluss Abstand Anfang Anspruch Antrag Anwalt Anzug Arbeitsplatz Arzt Ast Aufsatz Auftrag Ausdruck Ausflug
      Ausgang Ausschuss Bach Bahnhof Ball Bart Bauch Baum Beitrag Betrag Bezug Bischof Brand Bruch Bund Busch Chor
      Eindruck Einfluss Eingang Einsatz Eintrag Fall Flug Fluss Frosch Fuchs Fuß Fußball Gang Gast Gegensatz
      Gegenstand General Geruch Geschmack Grund Gruß Hahn Hals Hintergrund Hof Hut Kamm Kampf Kanal Kauf Klang Knopf
      Koch Kopf Korb Kuss Kühlschrank Lauf Lebensraum Lohn Markt Palast Papst Pass Plan Platz Rat Raum Rock Rucksack
      Rückgang Rückzug Saal Sack Saft Satz Schatz Schlag Schluss Schrank Schuss Schwan Schwanz Sohn Spaziergang Spaß
      Spielplatz Sprung Stahl Stall Stamm Stock Storch Strand Strauß Strom Strumpf Stuhl Sturm Supermarkt Tanz Ton
      Topf Traum Turm Umfang Umgang Umsatz Umstand Unfall Ursprung Verband Verkauf Verlauf Vertrag Vorhang Vorschlag
      Wahlkampf Widerstand Wolf Wunsch Zahn Zahnarzt Zaun Zeitraum Zufall Zug Zugang Zusammenhang Zustand Übergang
    forms: {plural: UMLAUT+e UMLAUT+en}
  plural-er:   # Haus, Häuser
    parent: plural-e
    endings: tum
    lemmas: >
      Amt Bad Bild Blatt Buch Dach Dorf Ehemann Ei Fach Fahrrad Feld Gehalt Geist Geld Geschlecht Gesicht Glas Gott
      Grab Gras Handtuch Haus Holz Horn Huhn Kalb Kind Kleid Korn Krankenhaus Lamm Land Licht Lied Loch Mann Mitglied
      Motorrad Mund Nest Rad Rand Rathaus Schild Schloss Schwert Schwimmbad Tal Tuch Volk Wald Wurm
    forms: {plural: UMLAUT+er UMLAUT+ern}
  plural-sse:   # Ergebnis, Ergebnisse
    parent: strong-noun
    endings: nis
    forms: {plural: -se -sen}
  plural-unchanged:   # Lehrer, Lehrer
    parent: strong-noun
    endings: el er
    lemmas: Finale Gebäude Gebirge Gemälde Gemüse Käse Zuhause
    forms: {plural: LEMMA -n}
  plural-unchanged-n:   # Wagen, Wagen
    parent: strong-noun
    endings: en lein
    forms: {level-plural: LEMMA}
  plural-umlaut:   # Vater, Väter
    parent: strong-noun
    lemmas: Acker Apfel Bruder Großvater Hammer Kloster Mangel Mantel Nagel Vater Vogel
    forms: {plural: UMLAUT UMLAUT+n}
  plural-umlaut-n:   # Garten, Gärten
    parent: strong-noun
    lemmas: Boden Faden Flughafen Garten Hafen Kasten Kindergarten Laden Magen Ofen Schaden
    forms: {level-plural: UMLAUT}
  plural-s:   # Auto, Autos
    parent: strong-noun
    endings: a i o y
    lemmas: >
      Balkon Bonbon Budget Café Chef Clown Cousin Detail Fan Festival Hotel Interview Job Joghurt Kaffee Karton Klub
      Labor Lord Militär Niveau Park Pudding Regime Restaurant Schal Service Smartphone Song Standard Star Team Tee
      Test Ticket Training Trend
    forms: {level-plural: -s}
  plural-en:   # Staat, des Staates, Staaten
    parent: strong-noun
    endings: ator
    lemmas: Auge Autor Direktor Doktor Ende Faktor Interesse Investor Motor Muskel Professor See Traktor Wochenende
    forms: {level-plural: EN}
  plural-en-long-genitive:
    parent: plural-en
    lemmas: Bett Hemd Insekt Nerv Ohr Schmerz Staat Typ Zins
    forms: {singular: = =/-es}
  neuter-e:   # Gewebe, Gewebe
    parent: plural-unchanged
    when: {Gender: Neut}
    endings: e
  latin-um:   # Museum, Museen
    parent: strong-noun
    when: {Gender: Neut}
    endings: um
    lemmas: Datum
    strip: um
    forms: {singular: = LEMMA+s, level-plural: -en}
  latin-us:   # Organismus, Organismen
    parent: strong-noun
    endings: ismus
    strip: us
    forms: {singular: _ _, level-singular: LEMMA, level-plural: -en}
  no-plural:
    parent: plural-e
    lemmas: >
      Alltag Aufbau Ausland Beginn Blut Chaos Dank Deutsch Durst Eis Englisch Fernsehen Fleisch Glück Gold Handel Hass
      Hunger Internet Leid Lärm Mittelalter Mut Müll Norden Obst Osten Pech Personal Publikum Rauch Reis Respekt
      Sauerstoff Schlaf Schnee Schutz Silber Sport Stolz Stress Süden Tourismus Unterricht Verhalten Verstand
      Vertrauen Wachstum Wandel Westen Wetter Wissen Ärger
    forms: {plural: _ _}
  irregular-plural:
    parent: strong-noun
    parts: PLURAL
    forms: {level-plural: PLURAL}
    irregular:
      Album: Alben
      Bau: Bauten
      Cent: Cent/Cents
      Charakter: Charaktere
      Dollar: Dollar/Dollars
      Drama: Dramen
      Euro: Euro/Euros
      Gramm: Gramm
      Kilo: Kilo/Kilos
      Knie: Knie
      Konto: Konten
      Material: Materialien
      Ostern: Ostern
      Prinzip: Prinzipien
      Risiko: Risiken
      Stadion: Stadien
      Thema: Themen
      Virus: Viren
  irregular-plural-dative-n:
    parent: plural-e
    parts: PLURAL DATIVE
    forms: {plural: PLURAL DATIVE}
    irregular:
      Grad: Grad/Grade Grad/Graden
      Pfund: Pfund/Pfunde Pfund/Pfunden
      Prozent: Prozent/Prozente Prozent/Prozenten
      Stück: Stück/Stücke Stück/Stücken
      Wort: Wörter/Worte Wörtern/Worten
  unit-in-er:   # mit zwei Liter, or mit zwei Litern
    parent: plural-unchanged
    lemmas: Kilometer Liter Meter Zentimeter
    forms: {plural: = =/~LEMMA}
  bus: {parent: plural-sse, lemmas: Bus, forms: {singular: = -ses}}
  weak-noun:   # Mensch, den Menschen
    parent: noun
    when: {Gender: Masc}
    endings: e ant ent ist
    lemmas: >
      Architekt Bauer Bär Demokrat Fürst Graf Held Kandidat Mensch Papagei Philosoph Pilot Planet Prinz Rebell Soldat
      Spatz
    forms: {weak-singular: LEMMA EN, level-plural: EN}
  weak-noun-n: {parent: weak-noun, lemmas: Nachbar, stems: {EN: n}}
  herr: {parent: weak-noun, lemmas: Herr, forms: {weak-singular: = -n}}
  weak-noun-ns:   # Name, des Namens
    parent: weak-noun
    lemmas: Buchstabe Gedanke Glaube Name Vorname Wille
    cells:
      weak-singular: [Case=Nom Number=Sing, Case=Acc|Dat Number=Sing, Case=Gen Number=Sing]
    forms: {weak-singular: LEMMA -n -ns}
  herz:
    parent: strong-noun
    lemmas: Herz
    forms: {singular: = -ens, old-dative: -en, level-plural: -en}

  # Feminine
  feminine:   # Frau, Frauen
    parent: noun
    when: {Gender: Fem}
    endings: "-"
    lemmas: Bank   # Banken for money, Bänke to sit on
    forms: {level-singular: LEMMA, level-plural: EN}
  feminine-in: {parent: feminine, endings: in, forms: {level-plural: -nen}}
  feminine-nis: {parent: feminine, endings: nis, forms: {level-plural: _, plural: -se -sen}}
  feminine-umlaut-e:   # Hand, Hände
    parent: feminine
    lemmas: >
      Angst Ankunft Bank Braut Brust Frucht Gans Hand Hauptstadt Haut Herkunft Kraft Kuh Kunst Luft Lust Macht Maus
      Nacht Not Nuss Stadt Wand Werkstatt Wurst Zukunft
    forms: {level-plural: _, plural: UMLAUT+e UMLAUT+en}
  feminine-umlaut:
    parent: feminine
    lemmas: Großmutter Mutter Tochter
    forms: {level-plural: _, plural: UMLAUT UMLAUT+n}
  feminine-s:
    parent: feminine
    endings: a y
    lemmas: App Band E-Mail Mail Saison Show
    forms: {level-plural: -s}
  feminine-no-plural:
    parent: feminine
    lemmas: >
      Armut Butter Dauer Furcht Geduld Gegenwart Hitze Kälte Liebe Medizin Menschheit Milch Nähe Ruhe Rückkehr
      Software Trauer Weile Wolle Wut Wärme
    forms: {level-plural: _}
  feminine-irregular:
    parent: feminine
    parts: PLURAL
    forms: {level-plural: PLURAL}
    irregular:
      Basis: Basen
      Firma: Firmen
      Pizza: Pizzas/Pizzen
      Ära: Ären

  plural-only:
    parent: noun
    lemmas: Daten Eltern Ferien Großeltern Kosten
    forms: {level-plural: LEMMA}
  plural-only-dative-n:
    parent: noun
    lemmas: Geschwister Leute
    forms: {plural: LEMMA -n}
  adjectival-noun:   # der Deutsche, ein Deutscher
    categories: n
    lemmas: >
      Abgeordnete Angestellte Beamte Bekannte Deutsche Erwachsene Gefangene Jugendliche Kranke Reisende Tote
      Verdächtige Verwandte Vorsitzende
    strip: e
    cells:
      declined:
        - Case=Nom|Acc Gender=Fem Number=Sing Declension=Strong|Weak|Mixed
        - Case=Nom Gender=Masc Number=Sing Declension=Weak
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Weak
        - Case=Nom|Acc Number=Plur Declension=Strong
        - Case=Acc Gender=Masc Number=Sing Declension=Strong|Weak|Mixed
        - Case=Dat|Gen Number=Sing Declension=Weak|Mixed
        - Case=Gen Gender=Masc|Neut Number=Sing Declension=Strong
        - Case=Nom|Acc|Dat|Gen Number=Plur Declension=Weak|Mixed
        - Case=Dat Number=Plur Declension=Strong
        - Case=Nom Gender=Masc Number=Sing Declension=Strong|Mixed
        - Case=Dat|Gen Gender=Fem Number=Sing Declension=Strong
        - Case=Gen Number=Plur Declension=Strong
        - Case=Nom|Acc Gender=Neut Number=Sing Declension=Strong|Mixed
        - Case=Dat Gender=Masc|Neut Number=Sing Declension=Strong
    forms:
      declined: -e -e -e -e -en -en -en -en -en -er -er -er -es -em

  name:   # The bare form is a genitive too, after an article or in apposition.
    categories: name
    endings: "-"
    cells: {singular: [Case=Nom|Acc|Dat|Gen, Case=Gen]}
    forms: {singular: LEMMA -s}
  name-in-s: {parent: name, endings: s ß x z, forms: {singular: = _}}
