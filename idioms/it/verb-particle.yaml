# Verbs with a particle. Meanings, priors and cues are model-written.
kind: verb-particle
idioms:
  andare avanti: proseguire(subject); prior 0.9
  andare dietro a QUALCUNO: seguire-o-corteggiare(subject, QUALCUNO); prior 0.8
  andare fuori: uscire(subject); prior 0.85
  andare giù: essere-tollerabile(subject); prior 0.3; literal scala cantina scendere piano strada ascensore garage cortile prendere portone acqua; cues proprio sconfitta decisione
  andare incontro a QUALCOSA: affrontare-o-favorire(subject, QUALCOSA); prior 0.8
  andare via: partire(subject); prior 0.98
  buttare fuori QUALCUNO: espellere(subject, QUALCUNO); prior 0.92
  buttare giù QUALCOSA: abbattere-abbozzare-o-avvilire(subject, QUALCOSA); prior 0.6; literal finestra balcone scala palla sasso ponte terrazzo piano vaso dirupo chiave tetto spingere burrone cadere torre oggetto; cues idea riga appunto bozza morale notizia testo lettera progetto boccone depresso schizzo
  buttare lì QUALCOSA: accennare(subject, QUALCOSA); prior 0.75; literal borsa zaino giacca vestito terra angolo letto sedia rifiuto scarpa
  buttare via QUALCOSA: gettare-o-sprecare(subject, QUALCOSA); prior 0.97
  buttarsi giù: avvilirsi(subject); prior 0.55; literal finestra balcone ponte piano tetto scoglio paracadute letto suicidio aereo acqua trampolino; cues morale sconfitta coraggio reagire
  cacciare via QUALCUNO: allontanare(subject, QUALCUNO); prior 0.99
  correre dietro a QUALCUNO: inseguire-o-corteggiare(subject, QUALCUNO); prior 0.85
  darci dentro: impegnarsi(subject); prior 0.98
  dare addosso a QUALCUNO: attaccare(subject, QUALCUNO); prior 0.98
  dare indietro QUALCOSA: restituire(subject, QUALCOSA); prior 0.97
  dare via QUALCOSA: cedere(subject, QUALCOSA); prior 0.95
  dormirci sopra/su: rimandare-la-decisione(subject); prior 0.85; literal materasso cuscino divano
  fare fuori QUALCUNO: eliminare(subject, QUALCUNO); prior 0.95
  farsi avanti: proporsi(subject); prior 0.95
  farsi sotto: avvicinarsi(subject); prior 0.85
  gettare via QUALCOSA: scartare-o-sprecare(subject, QUALCOSA); prior 0.97
  girare intorno a QUALCOSA: eludere(subject, QUALCOSA); prior 0.35; literal sole terra pianeta orbita tavolo isolato luna casa piazza satellite macchina; cues problema questione argomento
  guardare avanti: pensare-al-futuro(subject); prior 0.75; literal strada guidare occhio specchietto dritto testa volante schiena camminare sguardo
  lasciare fuori QUALCUNO: escludere(subject, QUALCUNO); prior 0.8
  lasciare indietro QUALCUNO: trascurare(subject, QUALCUNO); prior 0.85
  mandare avanti QUALCOSA: gestire(subject, QUALCOSA); prior 0.85
  mandare giù QUALCOSA: inghiottire-o-sopportare(subject, QUALCOSA); prior 0.93
  mandare via QUALCUNO: allontanare(subject, QUALCUNO); prior 0.98
  mettere da parte QUALCOSA: accantonare(subject, QUALCOSA); prior 0.98
  mettere dentro QUALCUNO: incarcerare(subject, QUALCUNO); prior 0.4; literal scatola borsa cassetto valigia zaino frigo forno armadio busta sacco pentola macchina vaso libro barattolo panno pioggia chiave tasca vestito; cues polizia ladro carabiniere arrestare rapina complice indagine reato giudice anno prigione carcere spaccio criminale assassino furto
  mettere giù QUALCOSA: posare-o-riagganciare(subject, QUALCOSA); prior 0.9
  mettere insieme QUALCOSA: radunare(subject, QUALCOSA); prior 0.95
  mettere sotto QUALCUNO: investire(subject, QUALCUNO); prior 0.6; literal letto tavolo cuscino acqua tappeto scatola piatto foglio coperta sedia; cues auto macchina pedone camion
  mettere su QUALCOSA: allestire-o-acquistare(subject, QUALCOSA); prior 0.8
  mettere via QUALCOSA: riporre(subject, QUALCOSA); prior 0.97
  passare sopra a QUALCOSA: perdonare(subject, QUALCOSA); prior 0.65; literal aereo ponte ruota elicottero volare tetto nuvola cavo treno testa
  portare avanti QUALCOSA: proseguire(subject, QUALCOSA); prior 0.97
  portare fuori QUALCUNO: condurre-all-esterno(subject, QUALCUNO); prior 0.9
  portare via QUALCOSA: asportare(subject, QUALCOSA); prior 0.97
  portarsi dietro QUALCOSA: recare-con-sé(subject, QUALCOSA); prior 0.95
  restare/rimanere indietro: attardarsi(subject); prior 0.95
  saltare addosso a QUALCUNO: aggredire(subject, QUALCUNO); prior 0.95
  saltare fuori: comparire(subject); prior 0.88; literal acqua finestra scatola cespuglio
  saltare su: intervenire-di-scatto(subject); prior 0.5; literal letto autobus treno cavallo tavolo divano moto barca muretto tappeto
  sbattere dentro QUALCUNO: incarcerare(subject, QUALCUNO); prior 0.9
  sbattere fuori QUALCUNO: espellere(subject, QUALCUNO); prior 0.98
  scappare via: fuggire(subject); prior 0.99
  spazzare via QUALCOSA: eliminare(subject, QUALCOSA); prior 0.95
  stare addosso a QUALCUNO: incalzare(subject, QUALCUNO); prior 0.9
  stare dietro a QUALCUNO: seguire-con-cura(subject, QUALCUNO); prior 0.75; literal porta tenda muro fila bancone albero nascondere sedile macchina casa
  stare insieme: essere-una-coppia(subject); prior 0.6; literal famiglia amico Natale festa giocare compagnia bambino cena pomeriggio nonno
  tagliare fuori QUALCUNO: escludere(subject, QUALCUNO); prior 0.98
  tenere dentro QUALCOSA: reprimere(subject, QUALCOSA); prior 0.6; literal cassetto scatola frigo borsa tasca casa gatto cane armadio gabbia
  tenere su QUALCOSA: sostenere(subject, QUALCOSA); prior 0.75; literal pantalone cintura braccio gamba capello bretella palo tetto testa mano
  tirare avanti: sopravvivere(subject); prior 0.95
  tirare dentro QUALCUNO: coinvolgere(subject, QUALCUNO); prior 0.8
  tirare fuori QUALCOSA: estrarre(subject, QUALCOSA); prior 0.97
  tirare giù QUALCOSA: abbassare(subject, QUALCOSA); prior 0.95
  tirare su QUALCUNO: allevare-o-rincuorare(subject, QUALCUNO); prior 0.55; literal tapparella pantalone secchio corda cerniera manica rete finestrino terra ancora coperta calza peso pozzo serranda capello lampo scatola pavimento vela; cues morale figlio triste bambino umore amico sacrificio solo depresso crescere
  tirare via QUALCOSA: togliere(subject, QUALCOSA); prior 0.92
  tirarsi indietro: rinunciare(subject); prior 0.92
  tirarsi su: riprendersi(subject); prior 0.7; literal pantalone manica calza capello letto cerniera coperta sedia braccio sbarra; cues morale triste umore
  tornare indietro: ritornare(subject); prior 0.95
  venire fuori: emergere(subject); prior 0.92
  venire giù: crollare(subject); prior 0.75; literal scala scendere cena cortile piano ascensore cantina subito portone aspettare
  venire incontro a QUALCUNO: agevolare(subject, QUALCUNO); prior 0.8
  venire su: crescere(subject); prior 0.65; literal scala salire ascensore piano casa caffè camera terrazza appartamento ufficio
  venire via: staccarsi-o-partire(subject); prior 0.95
  volare via: allontanarsi-in-fretta(subject); prior 0.9
