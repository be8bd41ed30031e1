# German verbs that change their vowel. Verbs with a prefix follow their root. Model-written.
paradigms:
  strong:
    parent: verb
    parts: PAST SUBJ PART
    forms:   # The second persons of the past take an e after some stems, and are allowed one after all.
      past: PAST PAST+st/~PAST+est PAST+en PAST+t/~PAST+et
      unreal: SUBJ+e SUBJ+est SUBJ+en SUBJ+et
      participle: LEMMA+d ge+PART+en
    irregular:
      beißen: biss biss biss
      biegen: bog bög bog
      bieten: bot böt bot
      binden: band bänd bund
      bitten: bat bät bet
      bleiben: blieb blieb blieb
      dringen: drang dräng drung
      finden: fand fänd fund
      fliegen: flog flög flog
      fliehen: floh flöh floh
      fließen: floss flöss floss
      frieren: fror frör fror
      gebären: gebar gebär bor
      gehen: ging ging gang
      gießen: goss göss goss
      gleichen: glich glich glich
      gleiten: glitt glitt glitt
      greifen: griff griff griff
      hauen: hieb hieb hau
      heben: hob höb hob
      heißen: hieß hieß heiß
      hängen: hing hing hang
      klingen: klang kläng klung
      kommen: kam käm komm
      kriechen: kroch kröch kroch
      leiden: litt litt litt
      leihen: lieh lieh lieh
      liegen: lag läg leg
      lügen: log lög log
      meiden: mied mied mied
      pfeifen: pfiff pfiff pfiff
      preisen: pries pries pries
      reiben: rieb rieb rieb
      reiten: ritt ritt ritt
      reißen: riss riss riss
      riechen: roch röch roch
      ringen: rang räng rung
      rufen: rief rief ruf
      schaffen: schuf schüf schaff
      scheiden: schied schied schied
      scheinen: schien schien schien
      schieben: schob schöb schob
      schießen: schoss schöss schoss
      schleichen: schlich schlich schlich
      schließen: schloss schlöss schloss
      schneiden: schnitt schnitt schnitt
      schreiben: schrieb schrieb schrieb
      schreiten: schritt schritt schritt
      schweigen: schwieg schwieg schwieg
      schwimmen: schwamm schwämm schwomm
      schwinden: schwand schwänd schwund
      schwingen: schwang schwäng schwung
      schwören: schwor schwür schwor
      singen: sang säng sung
      sinken: sank sänk sunk
      sitzen: saß säß sess
      springen: sprang spräng sprung
      stehen: stand stünd/ständ stand
      steigen: stieg stieg stieg
      stinken: stank stänk stunk
      streichen: strich strich strich
      streiten: stritt stritt stritt
      treiben: trieb trieb trieb
      trinken: trank tränk trunk
      trügen: trog trög trog
      weichen: wich wich wich
      weisen: wies wies wies
      wiegen: wog wög wog
      winden: wand wänd wund
      ziehen: zog zög zog
      zwingen: zwang zwäng zwung
      # Roots that stand only behind a prefix: beginnen, verlieren, gelingen, genießen, gewinnen, verzeihen.
      ginnen: gann gänn gonn
      lieren: lor lör lor
      lingen: lang läng lung
      nießen: noss nöss noss
      winnen: wann wänn wonn
      zeihen: zieh zieh zieh
  strong-umlauting:   # du fährst, but fahr!
    parent: strong
    parts: PAST SUBJ PART SECOND THIRD
    forms: {present: = = THIRD = =}
    irregular:
      backen: buk bük back bäckst bäckt
      blasen: blies blies blas bläst bläst
      braten: briet briet brat brätst brät
      fahren: fuhr führ fahr fährst fährt
      fallen: fiel fiel fall fällst fällt
      fangen: fing fing fang fängst fängt
      graben: grub grüb grab gräbst gräbt
      halten: hielt hielt halt hältst hält
      laden: lud lüd lad lädst lädt
      lassen: ließ ließ lass lässt lässt
      laufen: lief lief lauf läufst läuft
      raten: riet riet rat rätst rät
      schlafen: schlief schlief schlaf schläfst schläft
      schlagen: schlug schlüg schlag schlägst schlägt
      stoßen: stieß stieß stoß stößt stößt
      tragen: trug trüg trag trägst trägt
      wachsen: wuchs wüchs wachs wächst wächst
      waschen: wusch wüsch wasch wäschst wäscht
  strong-raising:   # du gibst, and gib!
    parent: strong-umlauting
    parts: PAST SUBJ PART SECOND THIRD ORDER
    forms: {imperative: ORDER =}
    irregular:
      bergen: barg bärg borg birgst birgt birg
      brechen: brach bräch broch brichst bricht brich
      essen: aß äß gess isst isst iss
      fressen: fraß fräß fress frisst frisst friss
      geben: gab gäb geb gibst gibt gib
      gelten: galt gält golt giltst gilt gilt
      helfen: half hülf holf hilfst hilft hilf
      lesen: las läs les liest liest lies
      messen: maß mäß mess misst misst miss
      nehmen: nahm nähm nomm nimmst nimmt nimm
      schmelzen: schmolz schmölz schmolz schmilzt schmilzt schmilz
      schrecken: schrak schräk schrock schrickst schrickt schrick
      sehen: sah säh seh siehst sieht sieh
      sprechen: sprach spräch sproch sprichst spricht sprich
      stechen: stach stäch stoch stichst sticht stich
      stehlen: stahl stähl stohl stiehlst stiehlt stiehl
      sterben: starb stürb storb stirbst stirbt stirb
      treffen: traf träf troff triffst trifft triff
      treten: trat trät tret trittst tritt tritt
      werben: warb würb worb wirbst wirbt wirb
      werfen: warf würf worf wirfst wirft wirf
      # Behind a prefix only: vergessen, geschehen.
      gessen: gaß gäß gess gisst gisst giss
      schehen: schah schäh scheh schiehst schieht schieh
  strong-without-ge:   # Their roots are hidden, or are weak verbs.
    parent: strong-raising
    forms: {participle: = PART+en}
    irregular:
      befehlen: befahl befähl befohl befiehlst befiehlt befiehl
      empfehlen: empfahl empfähl empfohl empfiehlst empfiehlt empfiehl
      empfangen: empfing empfing empfang empfängst empfängt empfang/empfange
      empfinden: empfand empfänd empfund empfindest empfindet empfinde
  also-weak:   # hing and hängte, schuf and schaffte
    parent: weak
    lemmas: backen hängen hauen schaffen schrecken
  schreien:
    parent: verb
    lemmas: schreien
    forms: {past: schrie schriest schrien schriet, participle: schreiend geschrien}
  tun:
    parent: strong
    forms: {past: = PAST+est = PAST+et, participle: -end ge+PART+n}
    irregular: {tun: tat tät ta}
