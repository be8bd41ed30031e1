# Light-verb constructions: the noun carries the meaning. Meanings, priors and cues are model-written.
kind: light-verb
idioms:
  andare d'accordo: intendersi(subject); prior 0.97
  avere bisogno di QUALCOSA: necessitare(subject, QUALCOSA); prior 0.97
  avere cura di QUALCOSA: curare(subject, QUALCOSA); prior 0.97
  avere fame: essere-affamato(subject); prior 0.97
  avere fiducia in QUALCUNO: fidarsi(subject, QUALCUNO); prior 0.97
  avere fretta: essere-di-corsa(subject); prior 0.97
  avere inizio: iniziare(subject); prior 0.97
  avere intenzione: intendere(subject); prior 0.97
  avere paura: temere(subject); prior 0.97
  avere ragione: essere-nel-giusto(subject); prior 0.97
  avere sete: essere-assetato(subject); prior 0.97
  avere sonno: essere-assonnato(subject); prior 0.97
  avere successo: riuscire(subject); prior 0.97
  avere titolo: essere-legittimato(subject); prior 0.95
  avere torto: sbagliare(subject); prior 0.97
  avere voglia di QUALCOSA: desiderare(subject, QUALCOSA); prior 0.97
  cambiare argomento: parlare-d-altro(subject); prior 0.99
  cambiare idea: ricredersi(subject); prior 0.97
  cercare casa: cercare-un-alloggio(subject); prior 0.99
  chiedere scusa: scusarsi(subject); prior 0.97
  commettere un errore: sbagliare(subject); prior 0.97; flexible
  correre un rischio: rischiare(subject); prior 0.97; flexible
  dare ascolto a QUALCUNO: ascoltare(subject, QUALCUNO); prior 0.97
  dare corpo a QUALCOSA: concretizzare(subject, QUALCOSA); prior 0.98
  dare fastidio a QUALCUNO: infastidire(subject, QUALCUNO); prior 0.97
  dare fuoco a QUALCOSA: incendiare(subject, QUALCOSA); prior 0.97
  dare il benvenuto a QUALCUNO: accogliere(subject, QUALCUNO); prior 0.97
  dare inizio a QUALCOSA: iniziare(subject, QUALCOSA); prior 0.97
  dare l'allarme: allertare(subject); prior 0.97
  dare la caccia a QUALCUNO: inseguire(subject, QUALCUNO); prior 0.97
  dare la colpa a QUALCUNO: incolpare(subject, QUALCUNO); prior 0.97
  dare le dimissioni: dimettersi(subject); prior 0.97
  dare origine a QUALCOSA: originare(subject, QUALCOSA); prior 0.97
  dare peso a QUALCOSA: considerare-importante(subject, QUALCOSA); prior 0.97
  dare prova di QUALCOSA: dimostrare(subject, QUALCOSA); prior 0.97
  dare ragione a QUALCUNO: approvare(subject, QUALCUNO); prior 0.97
  dare torto a QUALCUNO: disapprovare(subject, QUALCUNO); prior 0.97
  dare un bacio a QUALCUNO: baciare(subject, QUALCUNO); prior 0.97; flexible
  dare un consiglio a QUALCUNO: consigliare(subject, QUALCUNO); prior 0.97; flexible
  dare un contributo: contribuire(subject); prior 0.97; flexible
  dare un esame: essere-esaminato(subject); prior 0.97; flexible
  dare un ordine: ordinare(subject); prior 0.97; flexible
  dare un'occhiata a QUALCOSA: guardare(subject, QUALCOSA); prior 0.97; flexible
  dare una risposta: rispondere(subject); prior 0.97; flexible
  dare una spiegazione: spiegare(subject); prior 0.97; flexible
  dare uno schiaffo a QUALCUNO: schiaffeggiare(subject, QUALCUNO); prior 0.97; flexible
  fare affidamento su QUALCOSA: confidare(subject, QUALCOSA); prior 0.97
  fare amicizia: diventare-amico(subject); prior 0.97
  fare appello a QUALCOSA: appellarsi(subject, QUALCOSA); prior 0.97
  fare attenzione: badare(subject); prior 0.97
  fare carriera: avanzare-nel-lavoro(subject); prior 0.97
  fare caso a QUALCOSA: notare(subject, QUALCOSA); prior 0.97
  fare causa a QUALCUNO: citare-in-giudizio(subject, QUALCUNO); prior 0.97
  fare chiarezza: chiarire(subject); prior 0.97
  fare colazione: mangiare-al-mattino(subject); prior 0.97
  fare compagnia a QUALCUNO: accompagnare(subject, QUALCUNO); prior 0.97
  fare fatica: faticare(subject); prior 0.97
  fare finta: fingere(subject); prior 0.97
  fare gli auguri a QUALCUNO: augurare(subject, QUALCUNO); prior 0.97
  fare i complimenti a QUALCUNO: complimentarsi(subject, QUALCUNO); prior 0.97
  fare il bagno: bagnarsi(subject); prior 0.97
  fare irruzione: irrompere(subject); prior 0.97
  fare la fila/coda: attendere-il-turno(subject); prior 0.97
  fare la pace: riconciliarsi(subject); prior 0.97
  fare la spesa: comprare-provviste(subject); prior 0.97
  fare le pulizie: pulire(subject); prior 0.97
  fare parte di QUALCOSA: appartenere(subject, QUALCOSA); prior 0.97
  fare paura a QUALCUNO: spaventare(subject, QUALCUNO); prior 0.97
  fare pena a QUALCUNO: impietosire(subject, QUALCUNO); prior 0.97
  fare piacere a QUALCUNO: rallegrare(subject, QUALCUNO); prior 0.97
  fare pressione su QUALCUNO: premere(subject, QUALCUNO); prior 0.97
  fare progressi: progredire(subject); prior 0.97
  fare ricorso a QUALCOSA: ricorrere(subject, QUALCOSA); prior 0.97
  fare riferimento a QUALCOSA: riferirsi(subject, QUALCOSA); prior 0.97
  fare ritorno: ritornare(subject); prior 0.97
  fare rumore: rumoreggiare(subject); prior 0.97
  fare schifo a QUALCUNO: disgustare(subject, QUALCUNO); prior 0.97
  fare silenzio: tacere(subject); prior 0.97
  fare un discorso: parlare(subject); prior 0.97; flexible
  fare un errore: sbagliare(subject); prior 0.97; flexible
  fare un esempio: esemplificare(subject); prior 0.97; flexible
  fare un favore: aiutare(subject); prior 0.97; flexible
  fare un giro: girare(subject); prior 0.97; flexible
  fare un pisolino: sonnecchiare(subject); prior 0.97; flexible
  fare un regalo: regalare(subject); prior 0.97; flexible
  fare un sogno: sognare(subject); prior 0.97; flexible
  fare un tentativo: tentare(subject); prior 0.97; flexible
  fare un viaggio: viaggiare(subject); prior 0.97; flexible
  fare una dichiarazione: dichiarare(subject); prior 0.97; flexible
  fare una doccia: lavarsi(subject); prior 0.97; flexible
  fare una domanda: domandare(subject); prior 0.97; flexible
  fare una foto/fotografia: fotografare(subject); prior 0.97; flexible
  fare una passeggiata: passeggiare(subject); prior 0.97; flexible
  fare una pausa: sostare(subject); prior 0.97; flexible
  fare una promessa: promettere(subject); prior 0.97; flexible
  fare una proposta: proporre(subject); prior 0.97; flexible
  fare una ricerca: ricercare(subject); prior 0.97; flexible
  fare una richiesta: richiedere(subject); prior 0.97; flexible
  fare una scelta: scegliere(subject); prior 0.97; flexible
  fare una scoperta: scoprire(subject); prior 0.97; flexible
  fare una telefonata: telefonare(subject); prior 0.97; flexible
  fare uno sforzo: sforzarsi(subject); prior 0.97; flexible
  fare uso di QUALCOSA: usare(subject, QUALCOSA); prior 0.97
  fare visita a QUALCUNO: visitare(subject, QUALCUNO); prior 0.97
  lanciare un appello: appellarsi(subject); prior 0.97; flexible
  mettere a disposizione QUALCOSA: offrire(subject, QUALCOSA); prior 0.97
  mettere alla prova QUALCUNO: saggiare(subject, QUALCUNO); prior 0.97
  mettere fine a QUALCOSA: terminare(subject, QUALCOSA); prior 0.97
  mettere in atto QUALCOSA: attuare(subject, QUALCOSA); prior 0.97
  mettere in discussione QUALCOSA: contestare(subject, QUALCOSA); prior 0.97
  mettere in dubbio QUALCOSA: dubitare(subject, QUALCOSA); prior 0.97
  mettere in evidenza QUALCOSA: evidenziare(subject, QUALCOSA); prior 0.97
  mettere in moto QUALCOSA: avviare(subject, QUALCOSA); prior 0.97
  mettere in ordine QUALCOSA: ordinare(subject, QUALCOSA); prior 0.97
  mettere in pericolo QUALCOSA: minacciare(subject, QUALCOSA); prior 0.97
  mettere in pratica QUALCOSA: applicare(subject, QUALCOSA); prior 0.97
  mettere in salvo QUALCUNO: salvare(subject, QUALCUNO); prior 0.97
  mettere in scena QUALCOSA: rappresentare(subject, QUALCOSA); prior 0.97
  mettere in vendita QUALCOSA: offrire(subject, QUALCOSA); prior 0.97
  porre fine a QUALCOSA: terminare(subject, QUALCOSA); prior 0.97
  porre l'accento su QUALCOSA: sottolineare(subject, QUALCOSA); prior 0.97
  porre rimedio a QUALCOSA: rimediare(subject, QUALCOSA); prior 0.97
  porre una domanda: domandare(subject); prior 0.97; flexible
  portare a termine QUALCOSA: terminare(subject, QUALCOSA); prior 0.97
  prendere appunti: annotare(subject); prior 0.97
  prendere atto di QUALCOSA: constatare(subject, QUALCOSA); prior 0.97
  prendere contatto con QUALCUNO: contattare(subject, QUALCUNO); prior 0.97
  prendere coscienza di QUALCOSA: comprendere(subject, QUALCOSA); prior 0.97
  prendere forma: formarsi(subject); prior 0.97
  prendere fuoco: incendiarsi(subject); prior 0.97
  prendere il sole: abbronzarsi(subject); prior 0.97
  prendere in considerazione QUALCOSA: considerare(subject, QUALCOSA); prior 0.97
  prendere in esame QUALCOSA: esaminare(subject, QUALCOSA); prior 0.97
  prendere in prestito QUALCOSA: farsi-prestare(subject, QUALCOSA); prior 0.97
  prendere l'iniziativa: agire-per-primo(subject); prior 0.97
  prendere la parola: intervenire(subject); prior 0.97
  prendere marito: sposarsi(subject); prior 0.99
  prendere moglie: sposarsi(subject); prior 0.99
  prendere nota di QUALCOSA: annotare(subject, QUALCOSA); prior 0.97
  prendere parte a QUALCOSA: partecipare(subject, QUALCOSA); prior 0.97
  prendere posizione: schierarsi(subject); prior 0.97
  prendere possesso di QUALCOSA: impossessarsi(subject, QUALCOSA); prior 0.97
  prendere posto: sedersi(subject); prior 0.97
  prendere sonno: addormentarsi(subject); prior 0.97
  prendere spunto da QUALCOSA: ispirarsi(subject, QUALCOSA); prior 0.97
  prendere un impegno: impegnarsi(subject); prior 0.97; flexible
  prendere un provvedimento: provvedere(subject); prior 0.97; flexible
  prendere una decisione: decidere(subject); prior 0.97; flexible
  prestare attenzione a QUALCOSA: badare(subject, QUALCOSA); prior 0.97
  prestare giuramento: giurare(subject); prior 0.97
  prestare soccorso a QUALCUNO: soccorrere(subject, QUALCUNO); prior 0.97
  rendere noto QUALCOSA: comunicare(subject, QUALCOSA); prior 0.97
  rendere omaggio a QUALCUNO: omaggiare(subject, QUALCUNO); prior 0.97
  sporgere denuncia: denunciare(subject); prior 0.97
  stringere un accordo: accordarsi(subject); prior 0.97; flexible
  tenere compagnia a QUALCUNO: accompagnare(subject, QUALCUNO); prior 0.97
  tenere un discorso: parlare(subject); prior 0.97; flexible
  tenere una lezione: insegnare(subject); prior 0.97; flexible
  trarre in inganno QUALCUNO: ingannare(subject, QUALCUNO); prior 0.97
  trarre una conclusione: concludere(subject); prior 0.97; flexible
  trarre vantaggio da QUALCOSA: approfittare(subject, QUALCOSA); prior 0.97
