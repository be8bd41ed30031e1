# Verbal idioms about time, speech, money and conduct. Meanings, priors and cues are model-written.
idioms:
  alzare la voce: protestare(subject); prior 0.8; no-passive
  alzarsi con il piede sbagliato: essere-di-malumore(subject); prior 0.99
  ammazzare/ingannare il tempo: distrarsi-nell-attesa(subject); prior 0.99; no-passive
  andare a farsi friggere/benedire: andare-perduto(subject); prior 0.98
  andare a genio a QUALCUNO: piacere(subject, QUALCUNO); prior 0.99
  andare a nozze: trovarsi-a-proprio-agio(subject); prior 0.8; literal sposo chiesa fidanzato invitato
  andare a vuoto: fallire(subject); prior 0.97
  andare al sodo: trattare-l-essenziale(subject); prior 0.99
  andare all'altro mondo: morire(subject); prior 0.99
  andare all'aria: fallire(subject); prior 0.97
  andare alla deriva: essere-senza-guida(subject); prior 0.6; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero zattera gommone
  andare di pari passo: procedere-insieme(subject); prior 0.99
  andare in bestia: infuriarsi(subject); prior 0.99
  andare in bianco: fallire(subject); prior 0.92
  andare in pezzi: disgregarsi(subject); prior 0.55; literal vetro vaso bicchiere specchio piatto finestra cadere bottiglia tazza pavimento urto
  andare in rosso: indebitarsi(subject); prior 0.95
  andare in tilt: bloccarsi(subject); prior 0.98
  andare liscio: procedere-senza-intoppi(subject); prior 0.97; no-passive
  andare matto/pazzo per QUALCOSA: adorare(subject, QUALCOSA); prior 0.99; no-passive
  andare nel pallone: confondersi(subject); prior 0.98
  andare per la maggiore: essere-di-moda(subject); prior 0.99
  andare per le lunghe: protrarsi(subject); prior 0.99
  andare storto: riuscire-male(subject); prior 0.96; no-passive
  andare su tutte le furie: infuriarsi(subject); prior 0.99
  andare sul sicuro: evitare-rischi(subject); prior 0.99
  aprire i battenti: iniziare-l-attività(subject); prior 0.97; no-passive
  aprire la strada a QUALCOSA: rendere-possibile(subject, QUALCOSA); prior 0.85; literal traffico neve auto spazzaneve
  avercela con QUALCUNO: essere-risentito(subject, QUALCUNO); prior 0.98
  avere a che fare con QUALCOSA: riguardare(subject, QUALCOSA); prior 0.99; no-passive
  avere a cuore QUALCOSA: tenere-molto(subject, QUALCOSA); prior 0.99
  avere grilli per la testa: avere-capricci(subject); prior 0.99; no-passive
  avere i giorni contati: essere-prossimo-alla-fine(subject); prior 0.98; no-passive
  avere i minuti contati: avere-fretta(subject); prior 0.98; no-passive
  avere i nervi a fior di pelle: essere-irritabile(subject); prior 0.99; no-passive
  avere i piedi per terra: essere-realista(subject); prior 0.93; no-passive
  avere il cuore in gola: essere-in-ansia(subject); prior 0.99; no-passive
  avere il dente avvelenato: serbare-rancore(subject); prior 0.98; no-passive
  avere il fiato corto: essere-in-affanno(subject); prior 0.6; no-passive; literal correre scala salita asma corsa polmone medico tosse affanno sforzo
  avere il pelo sullo stomaco: essere-spregiudicato(subject); prior 0.99; no-passive
  avere il pollice verde: saper-curare-le-piante(subject); prior 0.98; no-passive
  avere l'acquolina in bocca: desiderare(subject); prior 0.99; no-passive
  avere l'ultima parola: decidere(subject); prior 0.97; no-passive
  avere la meglio: prevalere(subject); prior 0.99; no-passive
  avere la peggio: soccombere(subject); prior 0.99; no-passive
  avere la pelle d'oca: rabbrividire(subject); prior 0.99; no-passive
  avere la stoffa: essere-dotato(subject); prior 0.8; no-passive; literal ago cucire sarta sarto tessuto camicia giacca cappotto lana cotone gomitolo
  avere le ore contate: essere-prossimo-alla-fine(subject); prior 0.98; no-passive
  avere luogo: svolgersi(subject); prior 0.99; no-passive; rigid
  avere polso: essere-energico(subject); no-passive; rigid
  avere santi in paradiso: avere-protettori(subject); prior 0.98; no-passive; flexible
  avere sulla punta della lingua QUALCOSA: quasi-ricordare(subject, QUALCOSA); prior 0.95; no-passive
  avere un cuore d'oro: essere-generoso(subject); prior 0.98; no-passive
  avere un debole per QUALCUNO: prediligere(subject, QUALCUNO); prior 0.99; no-passive
  avere una marcia in più: essere-superiore(subject); prior 0.95; no-passive
  avere voce in capitolo: contare(subject); prior 0.99; no-passive; flexible
  cadere a fagiolo/pennello: essere-opportuno(subject); prior 0.99
  cadere dal pero: stupirsi(subject); prior 0.96
  cadere in trappola: farsi-ingannare(subject); prior 0.75; literal topo volpe cacciatore animale lupo cinghiale tagliola esca bracconiere orso
  cadere nel vuoto: restare-inascoltato(subject); prior 0.65; literal metro balcone precipitare finestra alpinista piano morire operaio tetto impalcatura parete; cues appello richiesta proposta parola invito
  calzare a pennello: adattarsi-perfettamente(subject); prior 0.99
  cambiare disco: cambiare-argomento(subject); prior 0.7; no-passive; literal musica computer giradischi freno
  cambiare pelle: trasformarsi(subject); prior 0.75; no-passive; literal serpente muta rettile vipera cicala bruco iguana animale insetto biscia
  cavarsela: superare-una-difficoltà(subject); prior 0.99
  chiudere bottega: cessare-l-attività(subject); prior 0.97; no-passive
  chiudere i battenti: cessare-l-attività(subject); prior 0.97; no-passive
  cogliere al volo QUALCOSA: approfittare-subito(subject, QUALCOSA); prior 0.97
  correre ai ripari: rimediare(subject); prior 0.98
  darci un taglio: smettere(subject); prior 0.97
  dare adito a QUALCOSA: suscitare(subject, QUALCOSA); prior 0.99; no-passive
  dare ai nervi a QUALCUNO: irritare(subject, QUALCUNO); prior 0.99
  dare alle fiamme QUALCOSA: incendiare(subject, QUALCOSA); prior 0.99
  dare alle stampe QUALCOSA: pubblicare(subject, QUALCOSA); prior 0.99
  dare buca a QUALCUNO: mancare-all-appuntamento(subject, QUALCUNO); prior 0.99; no-passive
  dare del tu a QUALCUNO: trattare-con-confidenza(subject, QUALCUNO); prior 0.99
  dare fondo a QUALCOSA: esaurire(subject, QUALCOSA); prior 0.98; no-passive
  dare forfait: rinunciare(subject); prior 0.99; no-passive
  dare i natali a QUALCUNO: essere-la-patria(subject, QUALCUNO); prior 0.99
  dare i numeri: vaneggiare(subject); prior 0.75; no-passive; literal lotto telefono estrazione statistica dato tombola vincente bilancio cifra istat; cues impazzire matto caldo stanchezza
  dare il benservito a QUALCUNO: licenziare(subject, QUALCUNO); prior 0.99
  dare il colpo di grazia a QUALCUNO: annientare(subject, QUALCUNO); prior 0.97
  dare il via a QUALCOSA: avviare(subject, QUALCOSA); prior 0.99
  dare in escandescenze: infuriarsi(subject); prior 0.99
  dare in pasto QUALCOSA a QUALCUNO: esporre(subject, QUALCOSA, QUALCUNO); prior 0.8; literal leone cane maiale pesce belva
  dare la propria parola: promettere(subject); prior 0.97
  dare luogo a QUALCOSA: causare(subject, QUALCOSA); prior 0.99; no-passive
  dare man forte a QUALCUNO: aiutare(subject, QUALCUNO); prior 0.99; no-passive
  dare per scontato QUALCOSA: presupporre(subject, QUALCOSA); prior 0.99
  dare retta a QUALCUNO: ascoltare(subject, QUALCUNO); prior 0.99; no-passive
  dare spago a QUALCUNO: assecondare(subject, QUALCUNO); prior 0.95; no-passive
  dare sui nervi a QUALCUNO: irritare(subject, QUALCUNO); prior 0.99
  dare tempo al tempo: pazientare(subject); prior 0.99; no-passive
  dare vita a QUALCOSA: creare(subject, QUALCOSA); prior 0.97; no-passive
  dare voce a QUALCOSA: esprimere(subject, QUALCOSA); prior 0.95; no-passive
  darla vinta a QUALCUNO: cedere(subject, QUALCUNO); prior 0.99
  darsi alla macchia: nascondersi(subject); prior 0.99
  darsi alla pazza gioia: divertirsi-sfrenatamente(subject); prior 0.99
  darsi da fare: impegnarsi(subject); prior 0.99
  dirla lunga: essere-rivelatore(subject); prior 0.99
  dirne quattro a QUALCUNO: rimproverare(subject, QUALCUNO); prior 0.97
  dormire sonni tranquilli: non-preoccuparsi(subject); prior 0.95; no-passive
  dormire tra due guanciali: non-preoccuparsi(subject); prior 0.98
  entrare in vigore: diventare-valido(subject); prior 0.99
  entrare nel vivo: giungere-alla-fase-centrale(subject); prior 0.99
  farcela: riuscire(subject); prior 0.98
  fare a meno di QUALCOSA: rinunciare(subject, QUALCOSA); prior 0.99
  fare a pezzi QUALCOSA: distruggere(subject, QUALCOSA); prior 0.75; literal cadavere ascia legna coltello carne foglio corpo accetta pollo sega
  fare a pugni con QUALCOSA: stonare(subject, QUALCOSA); prior 0.55; literal rissa ragazzo scuola bar litigare naso ubriaco compagno strada livido
  fare al caso di QUALCUNO: servire(subject, QUALCUNO); prior 0.98
  fare bella figura: fare-buona-impressione(subject); prior 0.99; no-passive; flexible
  fare brutta figura: fare-cattiva-impressione(subject); prior 0.99; no-passive; flexible
  fare capo a QUALCUNO: dipendere(subject, QUALCUNO); prior 0.99; no-passive
  fare capolino: affacciarsi(subject); prior 0.99; no-passive
  fare carte false: essere-disposto-a-tutto(subject); prior 0.97; no-passive
  fare di necessità virtù: adattarsi(subject); prior 0.99; no-passive
  fare due pesi e due misure: essere-parziale(subject); prior 0.99
  fare fagotto: andarsene(subject); prior 0.99; no-passive
  fare gli onori di casa: accogliere-gli-ospiti(subject); prior 0.99
  fare gola a QUALCUNO: attirare(subject, QUALCUNO); prior 0.99; no-passive; rigid
  fare i conti con QUALCOSA: affrontare(subject, QUALCOSA); prior 0.93; literal calcolatrice dito matita
  fare i conti in tasca a QUALCUNO: stimare-le-finanze(subject, QUALCUNO); prior 0.99
  fare i conti senza l'oste: trascurare-un-ostacolo(subject); prior 0.99
  fare i salti mortali: sforzarsi-moltissimo(subject); prior 0.88; no-passive; literal acrobata circo ginnasta trampolino
  fare il bello e il cattivo tempo: spadroneggiare(subject); prior 0.99; no-passive
  fare il callo a QUALCOSA: abituarsi(subject, QUALCOSA); prior 0.98; no-passive
  fare il diavolo a quattro: strepitare(subject); prior 0.99; no-passive
  fare il finto tonto: fingere-di-non-capire(subject); prior 0.99; no-passive
  fare il lavaggio del cervello a QUALCUNO: indottrinare(subject, QUALCUNO); prior 0.99
  fare il ponte: allungare-la-vacanza(subject); prior 0.7; no-passive; literal ginnastica fiume ingegnere dentista costruire schiena dente esercizio yoga cemento
  fare il portoghese: entrare-senza-pagare(subject); no-passive
  fare il proprio tempo: essere-superato(subject); prior 0.97; no-passive
  fare il punto: riepilogare(subject); prior 0.96
  fare il terzo grado a QUALCUNO: interrogare(subject, QUALCUNO); prior 0.99
  fare il verso a QUALCUNO: imitare(subject, QUALCUNO); prior 0.92; no-passive
  fare l'indiano: fingere-di-non-capire(subject); prior 0.93; no-passive
  fare la corte a QUALCUNO: corteggiare(subject, QUALCUNO); prior 0.99; no-passive
  fare la cresta: trattenere-denaro(subject); prior 0.88; no-passive; literal capello gel parrucchiere punk
  fare la fame: vivere-in-miseria(subject); prior 0.98; no-passive
  fare la festa a QUALCUNO: uccidere(subject, QUALCUNO); prior 0.4; literal compleanno invitato torta sorpresa regalo laurea
  fare la gavetta: iniziare-dal-basso(subject); prior 0.99; no-passive
  fare la pelle a QUALCUNO: uccidere(subject, QUALCUNO); prior 0.93; no-passive
  fare la spia: denunciare-di-nascosto(subject); prior 0.9; no-passive
  fare la voce grossa: minacciare(subject); prior 0.97; no-passive
  fare le corna a QUALCUNO: tradire(subject, QUALCUNO); prior 0.85; no-passive
  fare le ore piccole: coricarsi-tardi(subject); prior 0.99; no-passive
  fare le spese di QUALCOSA: subire(subject, QUALCOSA); prior 0.95; no-passive
  fare le valigie: andarsene(subject); prior 0.45; no-passive; literal vacanza viaggio partire aereo vestito albergo mare treno domani estate; cues allenatore licenziare costringere ministro
  fare le veci di QUALCUNO: sostituire(subject, QUALCUNO); prior 0.99; no-passive
  fare lo gnorri: fingere-di-non-capire(subject); prior 0.99; no-passive
  fare man bassa: prendere-tutto(subject); prior 0.99; no-passive
  fare mente locale: concentrarsi(subject); prior 0.99; no-passive
  fare muro: opporsi(subject); prior 0.9; no-passive; rigid; literal pallavolo rete schiacciata
  fare perno su QUALCOSA: basarsi(subject, QUALCOSA); prior 0.85; no-passive; literal piede gamba ruotare
  fare piazza pulita: eliminare-tutto(subject); prior 0.99; no-passive
  fare presa: convincere(subject); prior 0.8; no-passive; literal colla cemento gesso malta
  fare quattro salti: ballare(subject); prior 0.93; no-passive
  fare quattro/due chiacchiere: conversare(subject); prior 0.99; no-passive
  fare quattro/due passi: passeggiare(subject); prior 0.88; no-passive
  fare scuola: essere-imitato(subject); prior 0.8; no-passive; rigid
  fare specie a QUALCUNO: stupire(subject, QUALCUNO); prior 0.99; no-passive; rigid
  fare strada: avere-successo-o-guidare(subject); prior 0.92; no-passive
  fare tabula rasa: eliminare-tutto(subject); prior 0.99; no-passive
  fare tesoro di QUALCOSA: mettere-a-frutto(subject, QUALCOSA); prior 0.99; no-passive
  fare testo: essere-autorevole(subject); prior 0.98; no-passive; rigid
  fare un salto: passare-brevemente(subject); prior 0.7; no-passive; literal metro alto ostacolo atleta trampolino gatto spavento fosso cavallo rana gioia
  farla finita: smettere-o-uccidersi(subject); prior 0.99
  farla franca: restare-impunito(subject); prior 0.99
  farla grossa: commettere-un-grave-errore(subject); prior 0.97
  farla lunga: dilungarsi(subject); prior 0.97
  farla pagare a QUALCUNO: punire(subject, QUALCUNO); prior 0.97
  farne di tutti i colori: combinare-guai(subject); prior 0.98
  farsi beffe di QUALCUNO: deridere(subject, QUALCUNO); prior 0.99
  farsi bello: vantarsi(subject); prior 0.65; literal specchio trucco festa vestito parrucchiere appuntamento profumo uscire barba sera
  farsi carico di QUALCOSA: assumere(subject, QUALCOSA); prior 0.99
  farsi i fatti/affari propri: non-impicciarsi(subject); prior 0.99
  farsi largo: avanzare(subject); prior 0.98
  farsi strada: affermarsi(subject); prior 0.95
  farsi un nome: diventare-noto(subject); prior 0.98
  farsi una ragione di QUALCOSA: accettare(subject, QUALCOSA); prior 0.99
  farsi vivo: dare-notizie(subject); prior 0.99
  gettare fango su QUALCUNO: diffamare(subject, QUALCUNO); prior 0.96
  gettare la croce addosso a QUALCUNO: incolpare(subject, QUALCUNO); prior 0.99
  gettare la rete: tendere-un-inganno(subject); prior 0.2; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero pesce
  girare a vuoto: essere-inconcludente(subject); prior 0.75; literal ruota motore chiave vite pedale bullone trapano serratura fango
  girare i pollici: oziare(subject); prior 0.98; no-passive
  guardare dall'alto in basso QUALCUNO: disprezzare(subject, QUALCUNO); prior 0.97
  guardare in cagnesco QUALCUNO: fissare-con-ostilità(subject, QUALCUNO); prior 0.99
  lasciare a desiderare: essere-insufficiente(subject); prior 0.99; no-passive
  lasciare di stucco/sasso QUALCUNO: stupire(subject, QUALCUNO); prior 0.99
  lasciare il segno: restare-memorabile(subject); prior 0.85; literal pelle elastico costume ruota pennarello
  lasciare il tempo che trova: essere-inutile(subject); prior 0.99; no-passive
  lasciare l'amaro in bocca a QUALCUNO: deludere(subject, QUALCUNO); prior 0.95
  lasciare perdere QUALCOSA: trascurare(subject, QUALCOSA); prior 0.98; no-passive
  legarsela al dito: serbare-rancore(subject); prior 0.99
  levare/togliere le tende: andarsene(subject); prior 0.7; no-passive; literal campeggio finestra lavare accampamento lavatrice salotto bastone stirare camera polvere
  mandare a quel paese QUALCUNO: respingere-in-malo-modo(subject, QUALCUNO); prior 0.99
  mandare al diavolo QUALCUNO: respingere-in-malo-modo(subject, QUALCUNO); prior 0.99
  mandare avanti la baracca: gestire-a-fatica(subject); prior 0.99
  mandare in bestia QUALCUNO: irritare(subject, QUALCUNO); prior 0.99
  mandare in fumo QUALCOSA: vanificare(subject, QUALCOSA); prior 0.93
  marinare la scuola: assentarsi-dalle-lezioni(subject); prior 0.99
  mettercela tutta: impegnarsi-al-massimo(subject); prior 0.99
  metterci lo zampino: intromettersi(subject); prior 0.99; no-passive
  mettere a frutto QUALCOSA: sfruttare(subject, QUALCOSA); prior 0.99
  mettere a nudo QUALCOSA: rivelare(subject, QUALCOSA); prior 0.97
  mettere a punto QUALCOSA: perfezionare(subject, QUALCOSA); prior 0.99
  mettere a repentaglio QUALCOSA: rischiare(subject, QUALCOSA); prior 0.99
  mettere a soqquadro QUALCOSA: scompigliare(subject, QUALCOSA); prior 0.99
  mettere a tacere QUALCUNO: zittire(subject, QUALCUNO); prior 0.99
  mettere al bando QUALCOSA: vietare(subject, QUALCOSA); prior 0.99
  mettere al corrente QUALCUNO: informare(subject, QUALCUNO); prior 0.99
  mettere al mondo QUALCUNO: generare(subject, QUALCUNO); prior 0.99
  mettere all'indice QUALCOSA: condannare(subject, QUALCOSA); prior 0.96
  mettere alla berlina/gogna QUALCUNO: esporre-allo-scherno(subject, QUALCUNO); prior 0.98
  mettere alle strette QUALCUNO: incalzare(subject, QUALCUNO); prior 0.99
  mettere i paletti: fissare-limiti(subject); prior 0.88; flexible; literal recinto terreno tenda rete
  mettere in cantiere QUALCOSA: avviare(subject, QUALCOSA); prior 0.95
  mettere in conto QUALCOSA: prevedere(subject, QUALCOSA); prior 0.92
  mettere in croce QUALCUNO: tormentare(subject, QUALCUNO); prior 0.8; literal Gesù Cristo romano ladrone
  mettere in difficoltà QUALCUNO: ostacolare(subject, QUALCUNO); prior 0.99
  mettere in piazza QUALCOSA: divulgare(subject, QUALCOSA); prior 0.93
  mettere in riga QUALCUNO: disciplinare(subject, QUALCUNO); prior 0.93
  mettere le corna a QUALCUNO: tradire(subject, QUALCUNO); prior 0.96
  mettere mano al portafoglio: pagare(subject); prior 0.97
  mettere sotto torchio QUALCUNO: interrogare-duramente(subject, QUALCUNO); prior 0.98
  mettere su famiglia: sposarsi-e-avere-figli(subject); prior 0.99; no-passive
  mettere sul piatto QUALCOSA: offrire(subject, QUALCOSA); prior 0.7; literal mangiare cena pranzo colazione tavola ristorante sapore fame gustare cibo pasta carne disco
  mettere una buona parola: intercedere(subject); prior 0.99; no-passive
  mettere zizzania: provocare-discordia(subject); prior 0.99; no-passive
  mettersi in mostra: esibirsi(subject); prior 0.97
  misurare/pesare le parole: parlare-con-prudenza(subject); prior 0.99
  mordere/mangiare la polvere: essere-sconfitto(subject); no-passive
  non andare per il sottile: essere-sbrigativo(subject); prior 0.99
  non badare a spese: spendere-largamente(subject); prior 0.99
  non battere ciglio: restare-impassibile(subject); prior 0.99; no-passive
  non capire un tubo/accidente: ignorare-tutto(subject); prior 0.99; no-passive
  non darsi pace: tormentarsi(subject); prior 0.99
  non fare una piega/grinza: essere-ineccepibile(subject); prior 0.96; no-passive
  non sapere a che santo votarsi: essere-disperato(subject); prior 0.99; no-passive
  non sentire ragioni: ostinarsi(subject); prior 0.99; no-passive
  non vedere l'ora: essere-impaziente(subject); prior 0.98; no-passive
  nuotare/navigare nell'oro: essere-ricchissimo(subject); prior 0.99
  pagare a peso d'oro QUALCOSA: strapagare(subject, QUALCOSA); prior 0.99
  pagare lo scotto: subire-le-conseguenze(subject); prior 0.99
  pagarla cara: subire-le-conseguenze(subject); prior 0.9
  parlare a vanvera: dire-sciocchezze(subject); prior 0.99
  parlare arabo: essere-incomprensibile(subject); prior 0.45; no-passive; literal lingua francese inglese imparare Egitto Marocco studiare interprete corso madrelingua Tunisia tradurre
  passare a miglior vita: morire(subject); prior 0.99
  passare al setaccio QUALCOSA: esaminare-minuziosamente(subject, QUALCOSA); prior 0.85; literal farina purea zucchero pomodoro ricotta sabbia
  passare alla storia: restare-memorabile(subject); prior 0.97
  passare il segno: esagerare(subject); prior 0.98; no-passive
  passare in rassegna QUALCOSA: esaminare(subject, QUALCOSA); prior 0.96
  passare in secondo piano: perdere-importanza(subject); prior 0.97
  passare la notte in bianco: restare-sveglio(subject); prior 0.99; flexible
  passare sotto silenzio QUALCOSA: tacere(subject, QUALCOSA); prior 0.99
  passare un brutto quarto d'ora: trovarsi-in-difficoltà(subject); prior 0.98; no-passive
  passarla liscia: restare-impunito(subject); prior 0.99
  perdere di vista QUALCOSA: trascurare(subject, QUALCOSA); prior 0.93
  perdere i sensi: svenire(subject); prior 0.99; no-passive
  perdere il lume della ragione: infuriarsi(subject); prior 0.99; no-passive
  perdere la pazienza: spazientirsi(subject); prior 0.99; no-passive
  perdere la trebisonda: disorientarsi(subject); prior 0.99; no-passive
  perdere la vita: morire(subject); prior 0.99; no-passive
  perdersi d'animo: scoraggiarsi(subject); prior 0.99
  piangere miseria: lamentarsi-del-denaro(subject); prior 0.99; no-passive
  piantare grane: creare-problemi(subject); prior 0.99; no-passive; flexible
  piantare in asso QUALCUNO: abbandonare(subject, QUALCUNO); prior 0.99
  piantare le tende: stabilirsi(subject); prior 0.5; no-passive; literal campeggio picchetto bosco accampamento prato notte sacco scout lago montagna
  portare alla luce QUALCOSA: rivelare(subject, QUALCOSA); prior 0.97
  portare i pantaloni: comandare-in-casa(subject); prior 0.35; no-passive; literal gonna corto lungo indossare jeans camicia stretto nero tintoria scuola divisa taglia; cues moglie casa comandare famiglia
  precorrere i tempi: essere-innovatore(subject); prior 0.99
  predicare al vento: parlare-invano(subject); prior 0.99
  predicare bene e razzolare male: essere-incoerente(subject); prior 0.99; no-passive
  prendere alla leggera QUALCOSA: sottovalutare(subject, QUALCOSA); prior 0.99
  prendere alla lettera QUALCOSA: interpretare-letteralmente(subject, QUALCOSA); prior 0.99
  prendere corpo: concretarsi(subject); prior 0.99; no-passive; rigid
  prendere d'assalto QUALCOSA: affollare(subject, QUALCOSA); prior 0.85
  prendere fischi per fiaschi: fraintendere(subject); prior 0.99
  prendere il sopravvento: prevalere(subject); prior 0.99
  prendere il via: cominciare(subject); prior 0.99; no-passive
  prendere in giro QUALCUNO: deridere(subject, QUALCUNO); prior 0.98
  prendere in parola QUALCUNO: credere(subject, QUALCUNO); prior 0.99
  prendere la porta: andarsene(subject); prior 0.8; no-passive
  prendere le parti di QUALCUNO: difendere(subject, QUALCUNO); prior 0.95
  prendere lucciole per lanterne: fraintendere(subject); prior 0.99
  prendere per i fondelli QUALCUNO: deridere(subject, QUALCUNO); prior 0.99
  prendere per il culo QUALCUNO: deridere(subject, QUALCUNO); prior 0.99
  prendere per la gola QUALCUNO: allettare-col-cibo(subject, QUALCUNO); prior 0.7; literal strangolare aggressore stringere minacciare soffocare aggredire mano muro picchiare lite
  prendere per oro colato QUALCOSA: credere-ciecamente(subject, QUALCOSA); prior 0.99
  prendere quota: crescere(subject); prior 0.65; no-passive; literal aereo elicottero decollo pilota volo mongolfiera metro pista aliante drone
  prendere sul serio QUALCOSA: considerare-importante(subject, QUALCOSA); prior 0.99
  prendere tempo: temporeggiare(subject); prior 0.92; no-passive; rigid
  prendere un abbaglio: sbagliarsi(subject); prior 0.99
  prendere un bidone: essere-truffato(subject); prior 0.7; no-passive; literal spazzatura rifiuto acqua benzina latte
  prendere una brutta piega: peggiorare(subject); prior 0.96; no-passive
  prendere una cantonata: sbagliarsi(subject); prior 0.99
  prendere una cotta: innamorarsi(subject); prior 0.99; no-passive; flexible
  prendere/cogliere alla sprovvista QUALCUNO: sorprendere(subject, QUALCUNO); prior 0.99
  prendere/cogliere in castagna QUALCUNO: sorprendere-in-errore(subject, QUALCUNO); prior 0.99
  prenderla con filosofia: rassegnarsi-serenamente(subject); prior 0.99
  prendersela comoda: non-affrettarsi(subject); prior 0.99
  prendersela con QUALCUNO: incolpare(subject, QUALCUNO); prior 0.98
  prendersi cura di QUALCUNO: accudire(subject, QUALCUNO); prior 0.99
  prendersi gioco di QUALCUNO: deridere(subject, QUALCUNO); prior 0.99
  prendersi la briga: incomodarsi(subject); prior 0.99
  prestare il fianco a QUALCOSA: esporsi(subject, QUALCOSA); prior 0.98; no-passive
  reggere il moccolo: fare-il-terzo-incomodo(subject); prior 0.99; no-passive
  regolare i conti: vendicarsi(subject); prior 0.85; literal banca fattura fornitore
  rendere conto di QUALCOSA: giustificare(subject, QUALCOSA); prior 0.98; no-passive
  rendere l'anima: morire(subject); prior 0.96; no-passive
  rendersi conto di QUALCOSA: capire(subject, QUALCOSA); prior 0.99
  restarci/rimanerci male: essere-deluso(subject); prior 0.99
  restarci/rimanerci secco: morire(subject); prior 0.99
  ridere sotto i baffi: compiacersi-di-nascosto(subject); prior 0.99
  rimangiarsi la parola: ritrattare(subject); prior 0.99
  ripagare con la stessa moneta QUALCUNO: ricambiare-un-torto(subject, QUALCUNO); prior 0.99
  rispondere per le rime: replicare-duramente(subject); prior 0.99
  rispondere picche: rifiutare(subject); prior 0.98; no-passive
  rivoltarsi nella tomba: indignarsi-da-morto(subject); prior 0.99
  rompere gli indugi: decidersi(subject); prior 0.99
  rompere gli schemi: innovare(subject); prior 0.99
  rompere il silenzio: parlare(subject); prior 0.9
  rompere l'anima a QUALCUNO: infastidire(subject, QUALCUNO); prior 0.99
  salire in cattedra: fare-il-maestro(subject); prior 0.9
  salire sul carro del vincitore: schierarsi-per-opportunismo(subject); prior 0.99
  saltare di palo in frasca: divagare(subject); prior 0.99
  saltare il fosso: decidersi(subject); prior 0.7; literal cavallo acqua campo cane
  saltare in aria: esplodere(subject); prior 0.92
  saltare in mente a QUALCUNO: pensare(QUALCUNO, subject); prior 0.99
  saperla lunga: essere-astuto(subject); prior 0.99
  saperne una più del diavolo: essere-astutissimo(subject); prior 0.99
  sbarcare il lunario: mantenersi-a-stento(subject); prior 0.99; no-passive
  scagliare la prima pietra: accusare-per-primo(subject); prior 0.96
  scaldare la sedia/poltrona: oziare(subject); prior 0.96; no-passive
  scavarsi la fossa: rovinarsi(subject); prior 0.92
  scendere a patti/compromessi: accordarsi(subject); prior 0.99
  scendere in piazza: manifestare(subject); prior 0.88; literal caffè passeggiata bar gelato mercato
  sciogliere il nodo: risolvere-la-questione(subject); prior 0.7; flexible; literal corda fune legare spago forbice coltello nastro catena slegare scarpa cravatta laccio capello
  scoprire gli altarini: svelare-i-segreti(subject); prior 0.99
  scoprire il fianco: esporsi-agli-attacchi(subject); prior 0.85
  scoprire l'America: dire-ovvietà(subject); prior 0.35; literal Colombo navigatore caravella vichingo viaggio continente Cristoforo Spagna scuola storia
  seguire le orme di QUALCUNO: imitare(subject, QUALCUNO); prior 0.88; literal neve cacciatore sabbia fango bosco
  seminare zizzania: provocare-discordia(subject); prior 0.99; no-passive
  sognare a/ad occhi aperti: fantasticare(subject); prior 0.99
  sollevare un polverone: suscitare-polemiche(subject); prior 0.93; flexible
  spararla grossa: esagerare(subject); prior 0.98
  spassarsela: divertirsi(subject); prior 0.99
  spianare la strada a QUALCUNO: agevolare(subject, QUALCUNO); prior 0.93; literal ruspa asfalto operaio
  sputare sentenze: giudicare-con-presunzione(subject); prior 0.99; no-passive
  sputare veleno: parlare-con-astio(subject); prior 0.85; no-passive; literal serpente cobra
  stare alla finestra: attendere-senza-agire(subject); prior 0.55; literal guardare strada affacciare gatto passante fumare aspettare nonna pioggia vetro
  stare con il fiato sul collo a QUALCUNO: incalzare(subject, QUALCUNO); prior 0.99
  stare fresco: illudersi(subject); prior 0.6; no-passive; literal caldo estate ombra ventilatore condizionatore acqua bere cantina lino afa ventaglio
  stare sullo stomaco a QUALCUNO: essere-antipatico(subject, QUALCUNO); prior 0.7; literal mangiare cena pranzo colazione piatto tavola ristorante sapore fame gustare cibo peperone digerire
  stendere un velo pietoso: evitare-di-commentare(subject); prior 0.99
  stringere i cordoni della borsa: ridurre-le-spese(subject); prior 0.99
  stringere i tempi: affrettarsi(subject); prior 0.99
  sudare freddo: avere-paura(subject); no-passive; literal febbre nausea malore
  svignarsela: fuggire(subject); prior 0.99
  tagliare corto: concludere-bruscamente(subject); prior 0.93; no-passive; literal capello parrucchiere erba unghia
  tagliare la strada a QUALCUNO: ostacolare(subject, QUALCUNO); prior 0.85
  tenere a bada QUALCUNO: controllare(subject, QUALCUNO); prior 0.99
  tenere a mente QUALCOSA: ricordare(subject, QUALCOSA); prior 0.99
  tenere conto di QUALCOSA: considerare(subject, QUALCOSA); prior 0.99
  tenere duro: resistere(subject); prior 0.99; no-passive
  tenere fede a QUALCOSA: rispettare(subject, QUALCOSA); prior 0.99; no-passive
  tenere in pugno QUALCUNO: dominare(subject, QUALCUNO); prior 0.85; literal spada pistola coltello moneta
  tenere la bocca chiusa: tacere(subject); prior 0.9; no-passive; literal masticare respirare dentista
  tenere sulle spine QUALCUNO: lasciare-in-ansia(subject, QUALCUNO); prior 0.99
  tenersi alla larga da QUALCOSA: evitare(subject, QUALCOSA); prior 0.99
  tirare a campare: vivacchiare(subject); prior 0.99
  tirare acqua al proprio mulino: curare-i-propri-interessi(subject); prior 0.99
  tirare dritto: proseguire-imperterrito(subject); prior 0.8; no-passive
  tirare il fiato: riposarsi(subject); prior 0.97; no-passive
  tirare il pacco/bidone a QUALCUNO: mancare-all-appuntamento(subject, QUALCUNO); prior 0.95
  tirare le somme: concludere(subject); prior 0.97
  tirare per la giacca QUALCUNO: sollecitare(subject, QUALCUNO); prior 0.88
  tirare un sospiro di sollievo: rassicurarsi(subject); prior 0.99; flexible
  tirare/estrarre a sorte QUALCOSA: sorteggiare(subject, QUALCOSA); prior 0.99
  tirarsela: vantarsi(subject); prior 0.95
  togliere il disturbo: andarsene(subject); prior 0.96; no-passive
  togliere/levare di mezzo QUALCUNO: eliminare(subject, QUALCUNO); prior 0.99
  togliersi la vita: uccidersi(subject); prior 0.99
  togliersi un peso: liberarsi-da-un-cruccio(subject); prior 0.95; flexible
  uscire allo scoperto: dichiararsi(subject); prior 0.9
  uscire dai gangheri: infuriarsi(subject); prior 0.98
  uscire dal seminato: divagare(subject); prior 0.99
  uscire dal tunnel: superare-la-crisi(subject); prior 0.7; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta treno galleria
  valere la pena: convenire(subject); prior 0.99; no-passive
  vederci chiaro: capire(subject); prior 0.95
  vedere nero: essere-pessimista(subject); prior 0.88; no-passive
  vedere rosso: infuriarsi(subject); prior 0.88; no-passive
  vederne di tutti i colori: vivere-molte-traversie(subject); prior 0.98
  vedersela brutta: correre-un-pericolo(subject); prior 0.99
  vendere l'anima al diavolo: compromettersi-per-ambizione(subject); prior 0.92
  venire a capo di QUALCOSA: risolvere(subject, QUALCOSA); prior 0.99
  venire a patti: accordarsi(subject); prior 0.99
  venire al dunque: trattare-l-essenziale(subject); prior 0.99
  venire al mondo: nascere(subject); prior 0.99
  venire al pettine: presentarsi-da-risolvere(subject); prior 0.99
  venire in mente a QUALCUNO: ricordare(QUALCUNO, subject); prior 0.99
  venire meno: mancare(subject); prior 0.97; no-passive
  vivere alla giornata: non-fare-progetti(subject); prior 0.99
  vivere di rendita: sfruttare-i-meriti-passati(subject); prior 0.6; literal affitto eredità capitale investire milione patrimonio appartamento interesse lotteria immobile
