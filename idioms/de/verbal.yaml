# German verbal idioms, verb last. Meanings, priors and cues are model-written.
idioms:
  alle Hebel in Bewegung setzen: alles-versuchen(subject); prior 0.99
  alles auf eine Karte setzen: alles-riskieren(subject); prior 0.97
  am Ball bleiben: weitermachen(subject); prior 0.9; literal Spieler Tor Stürmer
  an die Decke gehen: wütend-werden(subject); prior 0.95
  auf dem Schlauch stehen: nichts-begreifen(subject); prior 0.9; literal Garten Wasser Feuerwehr
  auf der Hand liegen: offensichtlich-sein(subject); prior 0.95
  auf die Nase fallen: scheitern(subject); prior 0.7; literal Kind Treppe stolpern bluten Eis
  auf großem Fuß leben: verschwenderisch-sein(subject); prior 0.99
  aus allen Wolken fallen: überrascht-sein(subject); prior 0.99
  aus der Haut fahren: wütend-werden(subject); prior 0.99
  aus der Reihe tanzen: sich-nicht-fügen(subject); prior 0.98
  aus einer Mücke einen Elefanten machen: übertreiben(subject); prior 0.99
  das Eis brechen: die-Befangenheit-lösen(subject); prior 0.8; literal Schiff See Eisbrecher Hammer Winter Fluss frieren
    dick Hafen Axt
  das Gesicht verlieren: das-Ansehen-verlieren(subject); prior 0.97; no-passive
  das Handtuch werfen: aufgeben(subject); prior 0.88; literal Wäsche Bad nass Boden Dusche Waschmaschine Strand Korb
    Bett schmutzig
  das Kind mit dem Bade ausschütten: übereifrig-sein(subject); prior 0.99
  das Weite suchen: fliehen(subject); prior 0.99; no-passive
  den Ball flach halten: sich-zurückhalten(subject); prior 0.9; literal Spieler Tor Stürmer
  den Bogen überspannen: übertreiben(subject); prior 0.95; literal Pfeil Schütze
  den Braten riechen: Verdacht-schöpfen(subject); prior 0.85; literal Küche Ofen Hund lecker
  den Faden verlieren: aus-dem-Konzept-kommen(subject); prior 0.96; no-passive
  den Geist aufgeben: kaputtgehen(subject); prior 0.98; no-passive
  den Gürtel enger schnallen: sparen(subject); prior 0.95; literal Hose
  den Hut nehmen: zurücktreten(subject); prior 0.65; no-passive; literal Mantel Haken Kopf Tisch Schirm
  den Kopf in den Sand stecken: die-Gefahr-ignorieren(subject); prior 0.96
  den Kopf verlieren: in-Panik-geraten(subject); prior 0.93; no-passive
  den Kürzeren ziehen: unterliegen(subject); prior 0.99
  den Löffel abgeben: sterben(subject); prior 0.95; no-passive
  den Mund halten: schweigen(subject); prior 0.98; no-passive
  den Nagel auf den Kopf treffen: das-Richtige-sagen(subject); prior 0.97; literal Hammer Brett Wand
  den Spieß umdrehen: die-Rollen-tauschen(subject); prior 0.95; literal Grill Fleisch Feuer
  den Stier bei den Hörnern packen: die-Schwierigkeit-angehen(subject); prior 0.96; literal Arena Torero Stall Bauer
    Weide
  den Teufel an die Wand malen: schwarzsehen(subject); prior 0.99
  den Ton angeben: bestimmen(subject); prior 0.92; literal Chor Orchester
  den Vogel abschießen: alle-übertreffen(subject); prior 0.8; literal Jäger Gewehr Baum Pfeil
  die Beine in die Hand nehmen: weglaufen(subject); prior 0.99
  die Flinte ins Korn werfen: aufgeben(subject); prior 0.99
  die Fäden ziehen: heimlich-lenken(subject); prior 0.8; literal Arzt Wunde Operation
  die Katze aus dem Sack lassen: das-Geheimnis-verraten(subject); prior 0.98
  die Katze im Sack kaufen: ungeprüft-erwerben(subject); prior 0.99
  die Kurve kratzen: verschwinden(subject); prior 0.99; no-passive
  die Nase voll haben: überdrüssig-sein(subject); prior 0.96; no-passive; literal Schnupfen Erkältung Taschentuch
  die Nerven verlieren: in-Panik-geraten(subject); prior 0.99; no-passive
  die Ohren spitzen: aufmerksam-zuhören(subject); prior 0.9; literal Hund Katze Pferd
  die Segel streichen: aufgeben(subject); prior 0.9; literal Schiff Matrose Sturm
  die Zähne zusammenbeißen: durchhalten(subject); prior 0.92
  die Ärmel hochkrempeln: sich-an-die-Arbeit-machen(subject); prior 0.75; literal Hemd Arm warm waschen Pullover
  ein Auge zudrücken: nachsichtig-sein(subject); prior 0.95
  ein Haar in der Suppe finden: nörgeln(subject); prior 0.85; literal Kellner Restaurant Teller
  einen Vogel haben: verrückt-sein(subject); prior 0.7; no-passive; rigid; literal Käfig Katze Haustier singen
  ETWAS an den Nagel hängen: aufgeben(subject, ETWAS); prior 0.8; literal Bild Jacke Mantel Wand Hut Schlüssel Hammer
    Tür Spiegel Kalender
  ETWAS an die große Glocke hängen: bekannt-machen(subject, ETWAS); prior 0.99
  ETWAS auf den Kopf stellen: umkehren(subject, ETWAS); prior 0.85
  ETWAS auf die Beine stellen: organisieren(subject, ETWAS); prior 0.95
  ETWAS auf die lange Bank schieben: aufschieben(subject, ETWAS); prior 0.99
  ETWAS auf die leichte Schulter nehmen: unterschätzen(subject, ETWAS); prior 0.99
  ETWAS auf Eis legen: aussetzen(subject, ETWAS); prior 0.85; literal Fisch Sekt Flasche kühlen Champagner Auster frisch
    Getränk Bier Fleisch
  ETWAS aufs Spiel setzen: riskieren(subject, ETWAS); prior 0.99
  ETWAS aus den Augen verlieren: vernachlässigen(subject, ETWAS); prior 0.92
  ETWAS in den Griff bekommen: meistern(subject, ETWAS); prior 0.99
  ETWAS in den Sand setzen: verderben(subject, ETWAS); prior 0.9
  ETWAS in Kauf nehmen: hinnehmen(subject, ETWAS); prior 0.99
  ETWAS ins Auge fassen: erwägen(subject, ETWAS); prior 0.99
  ETWAS unter den Teppich kehren: vertuschen(subject, ETWAS); prior 0.95; literal Staub Besen Schmutz Krümel
  ETWAS unter die Lupe nehmen: prüfen(subject, ETWAS); prior 0.97
  ETWAS übers Knie brechen: übereilen(subject, ETWAS); prior 0.95; literal Stock Ast
  Farbe bekennen: sich-festlegen(subject); prior 0.99
  ins Fettnäpfchen treten: taktlos-sein(subject); prior 0.99
  ins Gras beißen: sterben(subject); prior 0.96; no-passive; literal Kuh Schaf Pferd Weide Ziege
  ins Schwarze treffen: das-Richtige-sagen(subject); prior 0.9; literal Schütze Pfeil Scheibe
  ins Wasser fallen: ausfallen(subject); prior 0.55; literal See Fluss Boot schwimmen nass Brücke Kind Ufer Teich
    ertrinken; cues Fest Ausflug Plan Urlaub Konzert Regen
  JEMANDEM auf den Keks gehen: stören(subject, JEMANDEM); prior 0.99
  JEMANDEM auf den Wecker gehen: stören(subject, JEMANDEM); prior 0.99
  JEMANDEM auf den Zahn fühlen: prüfen(subject, JEMANDEM); prior 0.98
  JEMANDEM auf die Nerven gehen: stören(subject, JEMANDEM); prior 0.99
  JEMANDEM das Herz brechen: unglücklich-machen(subject, JEMANDEM); prior 0.99
  JEMANDEM den Kopf verdrehen: verliebt-machen(subject, JEMANDEM); prior 0.97
  JEMANDEM den Kopf waschen: tadeln(subject, JEMANDEM); prior 0.65; literal Friseur Shampoo Haar Wasser Seife Baby
    Badewanne warm Dusche Schaum
  JEMANDEM den Rücken kehren: verlassen(subject, JEMANDEM); prior 0.85
  JEMANDEM die Augen öffnen: aufklären(subject, JEMANDEM); prior 0.92
  JEMANDEM die Daumen drücken: Glück-wünschen(subject, JEMANDEM); prior 0.98
  JEMANDEM die kalte Schulter zeigen: abweisen(subject, JEMANDEM); prior 0.99
  JEMANDEM die Leviten lesen: tadeln(subject, JEMANDEM); prior 0.99
  JEMANDEM einen Bären aufbinden: belügen(subject, JEMANDEM); prior 0.99
  JEMANDEM einen Korb geben: abweisen(subject, JEMANDEM); prior 0.85; literal Obst Apfel Einkauf Wäsche Markt Brot Pilz
    tragen voll Blume
  JEMANDEM einen Strich durch die Rechnung machen: behindern(subject, JEMANDEM); prior 0.99
  JEMANDEM Honig ums Maul schmieren: schmeicheln(subject, JEMANDEM); prior 0.99
  JEMANDEM in den Rücken fallen: verraten(subject, JEMANDEM); prior 0.98
  JEMANDEM reinen Wein einschenken: die-Wahrheit-sagen(subject, JEMANDEM); prior 0.99
  JEMANDEM Sand in die Augen streuen: täuschen(subject, JEMANDEM); prior 0.95
  JEMANDEM Steine in den Weg legen: behindern(subject, JEMANDEM); prior 0.98
  JEMANDEM unter die Arme greifen: helfen(subject, JEMANDEM); prior 0.93
  JEMANDEN an der Nase herumführen: täuschen(subject, JEMANDEN); prior 0.99
  JEMANDEN auf den Arm nehmen: necken(subject, JEMANDEN); prior 0.6; literal Baby Kind Mutter Katze tragen weinen
    trösten Vater Säugling Hund
  JEMANDEN auf die Palme bringen: ärgern(subject, JEMANDEN); prior 0.99
  JEMANDEN durch den Kakao ziehen: verspotten(subject, JEMANDEN); prior 0.99
  JEMANDEN hinters Licht führen: täuschen(subject, JEMANDEN); prior 0.99
  JEMANDEN im Stich lassen: verlassen(subject, JEMANDEN); prior 0.99
  JEMANDEN um den Finger wickeln: beeinflussen(subject, JEMANDEN); prior 0.95
  JEMANDEN über den Tisch ziehen: betrügen(subject, JEMANDEN); prior 0.95
  JEMANDEN übers Ohr hauen: betrügen(subject, JEMANDEN); prior 0.99
  kalte Füße bekommen: ängstlich-werden(subject); prior 0.75; no-passive; literal Winter Schnee Socke Schuh frieren
    barfuß Boden Kälte nass Stiefel
  kein Blatt vor den Mund nehmen: offen-sprechen(subject); prior 0.99
  mit dem Feuer spielen: leichtsinnig-sein(subject); prior 0.85; literal Kind Streichholz Kerze
  mit der Tür ins Haus fallen: unvermittelt-beginnen(subject); prior 0.99
  nur Bahnhof verstehen: nichts-begreifen(subject); prior 0.99; no-passive
  Schwein haben: Glück-haben(subject); prior 0.9; no-passive; rigid
  sich aus dem Staub machen: fliehen(subject); prior 0.99
  sich den Kopf zerbrechen: grübeln(subject); prior 0.99
  Tomaten auf den Augen haben: nichts-bemerken(subject); prior 0.99; no-passive
  um den heißen Brei reden: ausweichen(subject); prior 0.99
  zwei Fliegen mit einer Klappe schlagen: doppelten-Nutzen-erzielen(subject); prior 0.99
  Öl ins Feuer gießen: den-Streit-verschärfen(subject); prior 0.96
