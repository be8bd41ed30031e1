# German verbal idioms, verb last. Meanings, priors and cues are model-written.
idioms:
  auf der Hand liegen: offensichtlich-sein(subject); prior 0.95
  aus allen Wolken fallen: überrascht-sein(subject); prior 0.99
  das Eis brechen: die-Befangenheit-lösen(subject); prior 0.8; literal Schiff See Eisbrecher Hammer Winter Fluss frieren dick Hafen Axt
  das Handtuch werfen: aufgeben(subject); prior 0.88; literal Wäsche Bad nass Boden Dusche Waschmaschine Strand Korb Bett schmutzig
  den Faden verlieren: aus-dem-Konzept-kommen(subject); prior 0.96; no-passive
  den Kopf in den Sand stecken: die-Gefahr-ignorieren(subject); prior 0.96
  den Kopf verlieren: in-Panik-geraten(subject); prior 0.93; no-passive
  den Löffel abgeben: sterben(subject); prior 0.95; no-passive
  den Nagel auf den Kopf treffen: das-Richtige-sagen(subject); prior 0.97; literal Hammer Brett Wand
  den Stier bei den Hörnern packen: die-Schwierigkeit-angehen(subject); prior 0.96; literal Arena Torero Stall Bauer Weide
  die Flinte ins Korn werfen: aufgeben(subject); prior 0.99
  die Katze aus dem Sack lassen: das-Geheimnis-verraten(subject); prior 0.98
  die Katze im Sack kaufen: ungeprüft-erwerben(subject); prior 0.99
  die Nase voll haben: überdrüssig-sein(subject); prior 0.96; no-passive; literal Schnupfen Erkältung Taschentuch
  die Ärmel hochkrempeln: sich-an-die-Arbeit-machen(subject); prior 0.75; literal Hemd Arm warm waschen Pullover
  ein Auge zudrücken: nachsichtig-sein(subject); prior 0.95
  ETWAS an den Nagel hängen: aufgeben(subject, ETWAS); prior 0.8; literal Bild Jacke Mantel Wand Hut Schlüssel Hammer Tür Spiegel Kalender
  ETWAS auf den Kopf stellen: umkehren(subject, ETWAS); prior 0.85
  ETWAS auf die lange Bank schieben: aufschieben(subject, ETWAS); prior 0.99
  ETWAS auf Eis legen: aussetzen(subject, ETWAS); prior 0.85; literal Fisch Sekt Flasche kühlen Champagner Auster frisch Getränk Bier Fleisch
  ETWAS aufs Spiel setzen: riskieren(subject, ETWAS); prior 0.99
  ETWAS in den Sand setzen: verderben(subject, ETWAS); prior 0.9
  ETWAS in Kauf nehmen: hinnehmen(subject, ETWAS); prior 0.99
  ETWAS ins Auge fassen: erwägen(subject, ETWAS); prior 0.99
  ETWAS unter den Teppich kehren: vertuschen(subject, ETWAS); prior 0.95; literal Staub Besen Schmutz Krümel
  ETWAS unter die Lupe nehmen: prüfen(subject, ETWAS); prior 0.97
  ins Fettnäpfchen treten: taktlos-sein(subject); prior 0.99
  ins Gras beißen: sterben(subject); prior 0.96; no-passive; literal Kuh Schaf Pferd Weide Ziege
  ins Wasser fallen: ausfallen(subject); prior 0.55; literal See Fluss Boot schwimmen nass Brücke Kind Ufer Teich ertrinken; cues Fest Ausflug Plan Urlaub Konzert Regen
  JEMANDEM auf die Nerven gehen: stören(subject, JEMANDEM); prior 0.99
  JEMANDEM den Kopf waschen: tadeln(subject, JEMANDEM); prior 0.65; literal Friseur Shampoo Haar Wasser Seife Baby Badewanne warm Dusche Schaum
  JEMANDEM den Rücken kehren: verlassen(subject, JEMANDEM); prior 0.85
  JEMANDEM die Daumen drücken: Glück-wünschen(subject, JEMANDEM); prior 0.98
  JEMANDEM die kalte Schulter zeigen: abweisen(subject, JEMANDEM); prior 0.99
  JEMANDEM einen Bären aufbinden: belügen(subject, JEMANDEM); prior 0.99
  JEMANDEM einen Korb geben: abweisen(subject, JEMANDEM); prior 0.85; literal Obst Apfel Einkauf Wäsche Markt Brot Pilz tragen voll Blume
  JEMANDEM reinen Wein einschenken: die-Wahrheit-sagen(subject, JEMANDEM); prior 0.99
  JEMANDEM Steine in den Weg legen: behindern(subject, JEMANDEM); prior 0.98
  JEMANDEM unter die Arme greifen: helfen(subject, JEMANDEM); prior 0.93
  JEMANDEN an der Nase herumführen: täuschen(subject, JEMANDEN); prior 0.99
  JEMANDEN auf den Arm nehmen: necken(subject, JEMANDEN); prior 0.6; literal Baby Kind Mutter Katze tragen weinen trösten Vater Säugling Hund
  JEMANDEN auf die Palme bringen: ärgern(subject, JEMANDEN); prior 0.99
  JEMANDEN hinters Licht führen: täuschen(subject, JEMANDEN); prior 0.99
  JEMANDEN im Stich lassen: verlassen(subject, JEMANDEN); prior 0.99
  JEMANDEN übers Ohr hauen: betrügen(subject, JEMANDEN); prior 0.99
  kalte Füße bekommen: ängstlich-werden(subject); prior 0.75; no-passive; literal Winter Schnee Socke Schuh frieren barfuß Boden Kälte nass Stiefel
  kein Blatt vor den Mund nehmen: offen-sprechen(subject); prior 0.99
  nur Bahnhof verstehen: nichts-begreifen(subject); prior 0.99; no-passive
  Schwein haben: Glück-haben(subject); prior 0.9; no-passive; rigid
  sich aus dem Staub machen: fliehen(subject); prior 0.99
  um den heißen Brei reden: ausweichen(subject); prior 0.99
  zwei Fliegen mit einer Klappe schlagen: doppelten-Nutzen-erzielen(subject); prior 0.99
  Öl ins Feuer gießen: den-Streit-verschärfen(subject); prior 0.96
