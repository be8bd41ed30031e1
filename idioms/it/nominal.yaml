# Idioms whose thread is a noun. Meanings, priors and cues are model-written.
idioms:
  acqua cheta: persona-falsamente-mite; prior 0.96
  acqua passata: cosa-superata; literal filtro tubo ponte depuratore
  ago della bilancia: elemento-decisivo; prior 0.95; literal peso chilo dieta
  ago nel pagliaio: cosa-introvabile; prior 0.99; flexible
  altra faccia della medaglia: aspetto-opposto; prior 0.97
  alzata di scudi: protesta-collettiva; prior 0.99
  ancora di salvezza: ultima-risorsa; prior 0.99
  anello debole: punto-vulnerabile; prior 0.96
  anima gemella: compagno-ideale; prior 0.99
  araba fenice: cosa-introvabile; prior 0.8
  aria fritta: discorso-vuoto; prior 0.99
  arma a doppio taglio: mezzo-rischioso; prior 0.98
  asso nella manica: risorsa-nascosta; prior 0.97
  avvocato del diavolo: contraddittore-per-scelta; prior 0.98
  bacchetta magica: rimedio-miracoloso; prior 0.7; literal fata mago incantesimo strega maghetto magia agitare trasformare cilindro costume
  banco di prova: verifica; prior 0.93; literal motore officina collaudo
  bastian contrario: oppositore-per-indole; prior 0.99
  bastone della vecchiaia: sostegno-degli-anziani; prior 0.99
  battesimo del fuoco: prima-prova; prior 0.99
  battuta d'arresto: interruzione; prior 0.99
  bestia nera: avversario-temuto; prior 0.93
  boccata d'aria: sollievo; prior 0.55; literal uscire finestra prendere giardino passeggiata passeggiare fuori balcone respirare terrazza cortile
  boccata d'ossigeno: sollievo; prior 0.96
  boccone amaro: dispiacere; prior 0.96
  bolla di sapone: cosa-inconsistente; prior 0.6; literal bambino soffiare giocare volare colorato scoppiare acqua festa cannuccia gigante iridescente
  botta e risposta: scambio-di-battute; prior 0.99; fixed
  braccio destro: collaboratore-principale; prior 0.55; literal medico dottore ospedale dolore ferita male frattura chirurgo paziente visita infermiere sangue sinistro rompere alzare tatuaggio gamba spalla mano; cues boss presidente capo fidato ex
  braccio di ferro: prova-di-forza; prior 0.93
  buco nell'acqua: fallimento; prior 0.98
  buona forchetta: gran-mangiatore; prior 0.97
  buona stella: fortuna; prior 0.97
  caccia alle streghe: persecuzione; prior 0.88; literal inquisizione rogo medioevo secolo
  calma piatta: assenza-di-eventi; prior 0.75; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  camera dei bottoni: centro-del-potere; prior 0.99
  campanello d'allarme: segnale-di-pericolo; prior 0.97
  campo minato: situazione-insidiosa; prior 0.6; literal mina soldato guerra esplodere sminare ordigno esercito confine bonificare carro militare sminatore bomba; cues tema argomento politica discorso questione
  cane sciolto: indipendente; prior 0.8; literal guinzaglio parco padrone mordere
  canto del cigno: ultima-opera; prior 0.98
  capro espiatorio: incolpato-per-tutti; prior 0.99
  carne da cannone/macello: persone-sacrificabili; prior 0.95
  carta bianca: piena-libertà; prior 0.75; literal foglio stampare disegnare matita rotolo busta avvolgere penna scrivere risma stampante pacco colorato
  carta straccia: cosa-senza-valore; prior 0.88
  carta vincente: risorsa-decisiva; prior 0.93; literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  cartina di tornasole: prova-rivelatrice; prior 0.95; literal acido ph soluzione chimica
  castello di carte: costruzione-fragile; prior 0.8
  cattedrale nel deserto: opera-inutile; prior 0.99
  cavallo di battaglia: pezzo-forte; prior 0.98
  cavallo di Troia: insidia-nascosta; prior 0.7; literal Ulisse greco Omero troiano legno Enea acheo mura assedio Iliade Eneide
  chiave di volta: elemento-decisivo; prior 0.92; literal arco pietra architettura
  chiodo fisso: ossessione; prior 0.99
  ciliegina sulla torta: tocco-finale; prior 0.97
  circolo vizioso: processo-senza-uscita; prior 0.99
  coda di paglia: senso-di-colpa; prior 0.93; literal spaventapasseri pupazzo cavallino giocattolo volpe favola presepe costume
  colletto bianco: impiegato; prior 0.85; literal camicia grembiule abito
  collo di bottiglia: strozzatura; prior 0.92; literal vetro tappo rompere
  colpo basso: scorrettezza; prior 0.85; literal pugile ring round boxe pugilato arbitro match guantone cintura
  colpo d'occhio: veduta-d-insieme; prior 0.99
  colpo di coda: reazione-finale; prior 0.88; literal balena coccodrillo pesce squalo
  colpo di fortuna: caso-favorevole; prior 0.99
  colpo di fulmine: innamoramento-improvviso; prior 0.93; literal pioggia temporale ombrello tuono nuvola meteo vento piovere tempesta albero incendio
  colpo di grazia: atto-che-annienta; prior 0.95
  colpo di mano: azione-a-sorpresa; prior 0.96
  colpo di scena: svolta-inattesa; prior 0.99
  colpo di spugna: cancellazione; prior 0.96
  colpo di stato: golpe; prior 0.99
  colpo di testa: decisione-avventata; prior 0.4; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis cross traversa angolo segnare palo
  conto alla rovescia: attesa-finale; prior 0.9
  corsa contro il tempo: sforzo-urgente; prior 0.99
  cuore d'oro: grande-bontà; prior 0.93; literal ciondolo collana gioiello
  cuore di pietra: insensibilità; prior 0.97
  doccia fredda: delusione-improvvisa; prior 0.65; literal acqua caldo mattina lavare bagno caldaia estate sauna sudare rinfrescare circolazione palestra bollente; cues notizia arrivare mercato speranza
  dolce vita: esistenza-mondana; prior 0.9
  due di picche: rifiuto; prior 0.85; literal poker mazzo briscola scopa giocatore partita mescolare casinò prestigiatore
  eminenza grigia: consigliere-occulto; prior 0.99
  errore di gioventù: sbaglio-da-inesperto; prior 0.99
  faccia di bronzo: sfrontatezza; prior 0.98
  faccia tosta: sfrontatezza; prior 0.99
  fanalino di coda: ultimo-in-classifica; prior 0.97
  farina del proprio sacco: opera-personale; prior 0.99
  fatica di Sisifo: sforzo-vano; prior 0.99
  figlio d'arte: erede-di-un-mestiere; prior 0.99
  figlio di papà: giovane-privilegiato; prior 0.99
  filo conduttore: tema-unificante; prior 0.96; literal rame corrente elettrico
  filo rosso: tema-unificante; prior 0.75; literal ago cucire sarta sarto stoffa tessuto camicia giacca cappotto lana cotone gomitolo cavo nero
  fiore all'occhiello: vanto; prior 0.95; literal giacca sposo garofano abito smoking bavero
  franco tiratore: votante-ribelle; prior 0.95
  freccia al proprio arco: risorsa; prior 0.99; flexible
  frutto proibito: desiderio-vietato; prior 0.85
  fuga di cervelli: emigrazione-di-talenti; prior 0.99; flexible
  fuga di notizie: divulgazione-illecita; prior 0.99
  fulmine a ciel sereno: sorpresa-spiacevole; prior 0.99
  fumata bianca: esito-positivo; prior 0.85; literal conclave papa comignolo
  fumata nera: esito-negativo; prior 0.88; literal conclave papa comignolo
  fumo negli occhi: inganno-o-fastidio; prior 0.88; literal sigaretta camino bruciare lacrimare
  fuoco di paglia: entusiasmo-passeggero; prior 0.98
  gallina dalle uova d'oro: fonte-di-guadagno; prior 0.96; literal favola fiaba contadino
  gatta da pelare: problema-difficile; prior 0.99; flexible
  gatta morta: finta-ingenua; prior 0.88; literal strada veterinario investire
  gioco da ragazzi: cosa-facile; prior 0.98
  gioco di parole: bisticcio; prior 0.99
  giro di boa: svolta-a-metà; prior 0.9; literal regata vela barca
  giro di parole: perifrasi; prior 0.99
  giro di vite: inasprimento; prior 0.98
  goccia che fa traboccare il vaso: ultima-provocazione; prior 0.99
  goccia nel mare: contributo-minimo; prior 0.98; flexible
  grillo parlante: moralista; prior 0.75; literal Pinocchio Collodi fiaba burattino martello Geppetto fata cartone personaggio favola
  guerra fredda: ostilità-latente; prior 0.99
  lacrime di coccodrillo: pentimento-falso; prior 0.99
  lavata di capo: rimprovero; prior 0.99
  legge della giungla: dominio-del-più-forte; prior 0.98
  lettera morta: norma-inapplicata; prior 0.99
  levata di scudi: protesta-collettiva; prior 0.99
  libro aperto: persona-trasparente; prior 0.55; literal tavolo pagina leggere scrivania ginocchio comodino lasciare letto leggio posare copertina banco
  luna di miele: primo-periodo-felice; prior 0.99
  lupo di mare: marinaio-esperto; prior 0.99
  lupo solitario: chi-agisce-da-solo; prior 0.85; literal branco bosco pecora esemplare
  male minore: scelta-meno-dannosa; prior 0.99
  manna dal cielo: fortuna-inattesa; prior 0.95; literal Mosè deserto ebreo Bibbia
  mano pesante: severità; prior 0.93
  mela marcia: elemento-corrotto; prior 0.75; literal frutta cesto albero verme mangiare buttare raccogliere cassetta terra odore frutteto
  mezza cartuccia: persona-da-poco; prior 0.97
  mina vagante: pericolo-imprevedibile; prior 0.97
  minestra riscaldata: cosa-già-vista; prior 0.88; literal mangiare cena pranzo colazione piatto tavola ristorante sapore fame gustare cibo
  miniera d'oro: fonte-di-ricchezza; prior 0.55; literal minatore estrazione scavare giacimento Sudafrica estrarre galleria crollo metallo cercatore mercurio pepita
  mosca bianca: rarità; prior 0.88; literal insetto pianta parassita foglia
  muro contro muro: scontro-frontale; prior 0.99; fixed
  muro di gomma: indifferenza-ostinata; prior 0.98
  nocciolo della questione: punto-essenziale; prior 0.99
  nodo alla gola: commozione; prior 0.98
  nodo gordiano: problema-intricato; prior 0.98
  occhio di riguardo: attenzione-speciale; prior 0.99
  olio di gomito: fatica; prior 0.99
  ora di punta: momento-di-massimo-traffico; prior 0.99
  oro nero: petrolio; prior 0.97
  osso duro: avversario-difficile; prior 0.96
  palla al piede: impedimento; prior 0.7; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis avanzare dribblare
  pallone gonfiato: presuntuoso; prior 0.93
  pane quotidiano: attività-abituale; prior 0.8; literal padre preghiera dio
  parente povero: elemento-trascurato; prior 0.8
  parola d'ordine: motto; prior 0.85
  parole sante: affermazione-giusta; prior 0.97
  passo falso: errore; prior 0.96
  patata bollente: problema-scottante; prior 0.95; literal cucina cucinare cuocere pentola padella ricetta forno sale olio cuoco pasta sugo minestra ingrediente fornello cena sbucciare
  pecora nera: elemento-che-disonora; prior 0.9; literal gregge pastore lana agnello pascolo
  pelle d'oca: brivido; prior 0.99
  pesce d'aprile: scherzo; prior 0.99
  pesce fuor d'acqua: persona-a-disagio; prior 0.97
  pesce grosso: personaggio-importante; prior 0.5; literal pescare amo lenza mare lago rete pescatore chilo cucinare forno acquario abboccare canna
  pezzo da novanta: personaggio-importante; prior 0.99
  pezzo di pane: persona-buona; prior 0.3; literal mangiare cena pranzo colazione piatto tavola ristorante sapore fame gustare cibo formaggio raffermo briciola burro tagliare secco mordere olio prosciutto comprare spezzare inzuppare tozzo dare; cues buono carattere gentile uomo fondo burbero cuore
  pezzo forte: elemento-migliore; prior 0.98
  pezzo grosso: personaggio-importante; prior 0.85; literal tagliare carne torta legno
  piatto forte: elemento-principale; prior 0.7; literal mangiare cena pranzo colazione tavola ristorante sapore fame gustare cibo menù cuoco
  piazza pulita: eliminazione-totale; prior 0.9
  piede di porco: leva-da-scasso; prior 0.97
  pietra dello scandalo: causa-di-polemica; prior 0.99
  pietra di paragone: termine-di-confronto; prior 0.99
  pietra miliare: tappa-fondamentale; prior 0.95; literal strada romano via miglio
  pietra tombale: fine-definitiva; prior 0.7; literal cimitero tomba marmo iscrizione chiesa nome incidere epigrafe sepolcro defunto lapide
  pillola amara: dispiacere; prior 0.85; literal medicina medico sciroppo
  pomo della discordia: causa-di-lite; prior 0.99
  pozzo di scienza: persona-coltissima; prior 0.99
  pozzo senza fondo: spesa-inesauribile; prior 0.96
  presa di posizione: dichiarazione; prior 0.99
  presa in giro: beffa; prior 0.95
  prima donna: persona-egocentrica; prior 0.3; literal presidente eleggere storia diventare vincere spazio ricoprire premio ministro sindaco laureare nominare italiano
  principe azzurro: uomo-ideale; prior 0.95
  prova del fuoco: verifica-decisiva; prior 0.97
  prova del nove: verifica-decisiva; prior 0.95
  pugno di ferro: severità; prior 0.98
  pugno di mosche: nulla; prior 0.99
  pugno in un occhio: stonatura; prior 0.8; literal livido colpire rissa ricevere
  pugno nello stomaco: impressione-violenta; prior 0.8; literal colpire rissa sferrare calcio
  punta dell'iceberg: parte-visibile; prior 0.98
  punta di diamante: elemento-migliore; prior 0.95; literal trapano incidere vetro
  punto di vista: prospettiva; prior 0.99
  punto dolente: problema; prior 0.93
  punto fermo: certezza; prior 0.9
  quattro gatti: poche-persone; prior 0.8; literal cane casa avere veterinario cucciolo adottare
  quinta colonna: nemico-interno; prior 0.92
  resa dei conti: scontro-finale; prior 0.99
  rovescio della medaglia: aspetto-negativo; prior 0.98
  ruota di scorta: ripiego; prior 0.45; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta bagagliaio forare gomma cric
  sale in zucca: senno; prior 0.99
  salto di qualità: netto-miglioramento; prior 0.99
  salto nel buio: scelta-rischiosa; prior 0.99
  sangue blu: nobiltà; prior 0.96
  sangue freddo: autocontrollo; prior 0.9; literal rettile animale serpente lucertola
  santo in paradiso: protettore; prior 0.9
  scheletro nell'armadio: segreto-vergognoso; prior 0.99
  scherzo da prete: burla-sgradevole; prior 0.99
  segreto di Pulcinella: cosa-risaputa; prior 0.99
  sepolcro imbiancato: ipocrita; prior 0.99
  sesto senso: intuito; prior 0.99
  sogno nel cassetto: desiderio-irrealizzato; prior 0.99
  spada di Damocle: minaccia-incombente; prior 0.99
  specchietto per le allodole: lusinga-ingannevole; prior 0.99
  spina dorsale: struttura-portante; prior 0.55; literal medico dottore ospedale dolore ferita male frattura chirurgo paziente visita infermiere sangue vertebra lesione midollo
  spina nel fianco: tormento; prior 0.98
  stanza dei bottoni: centro-del-potere; prior 0.99
  stinco di santo: persona-onesta; prior 0.99
  stoccata finale: attacco-conclusivo; prior 0.85
  tabella di marcia: programma; prior 0.99
  tabula rasa: azzeramento; prior 0.99
  tallone d'Achille: punto-debole; prior 0.97
  tasto dolente: argomento-delicato; prior 0.99
  tegola in testa: guaio-improvviso; prior 0.75; literal tetto vento cadere ferire ospedale passante cornicione staccare operaio casco
  tempesta in un bicchier d'acqua: allarme-esagerato; prior 0.99
  terno al lotto: esito-casuale; prior 0.88; literal giocare numero ruota estrazione
  terra di nessuno: zona-senza-regole; prior 0.9
  terra promessa: meta-sognata; prior 0.75; literal Mosè ebreo Canaan Bibbia Israele Abramo deserto dio Egitto esodo
  terzo incomodo: presenza-sgradita; prior 0.99
  testa a testa: confronto-serrato; prior 0.98; fixed
  testa calda: persona-impulsiva; literal febbre fronte termometro cappello berretto
  testa di legno: prestanome-o-ottuso; prior 0.9; literal burattino statua manichino
  testa di ponte: avamposto; prior 0.98
  testa di rapa: sciocco; prior 0.98
  testa dura: persona-ostinata; literal botta casco urto cranio
  tira e molla: trattativa-incerta; prior 0.99; fixed
  tirata d'orecchie/orecchi: rimprovero; prior 0.97
  tiro/colpo mancino: azione-sleale; prior 0.8; literal calcio pallone partita giocatore portiere arbitro gol attaccante difensore rete tennis palo traversa area
  topo di biblioteca: lettore-accanito; prior 0.99
  torre d'avorio: isolamento-intellettuale; prior 0.98
  uccel di bosco: latitante; prior 0.99; fixed
  uccello del malaugurio: profeta-di-sventure; prior 0.99
  ultima ruota del carro: persona-che-non-conta; prior 0.99
  ultima spiaggia: estrema-possibilità; prior 0.96
  uomo di paglia: prestanome; prior 0.88
  uovo di Colombo: soluzione-ovvia; prior 0.99
  vacche grasse: prosperità; prior 0.92; literal contadino fattoria stalla campagna allevatore animale recinto pollaio fieno pascolo
  vacche magre: ristrettezze; prior 0.95; literal contadino fattoria stalla campagna allevatore animale recinto pollaio fieno pascolo
  valvola di sfogo: modo-di-scaricarsi; prior 0.92; literal pressione vapore caldaia
  vaso di Pandora: fonte-di-mali; prior 0.92; literal mito Zeus mitologia Epimeteo
  vecchia guardia: veterani; prior 0.98
  vecchia volpe: persona-astuta; prior 0.92; literal tana bosco pollaio
  via di mezzo: compromesso; prior 0.99
  via libera: autorizzazione; prior 0.96
  vicolo cieco: situazione-senza-uscita; prior 0.8; literal auto macchina motore guidare strada automobile volante autista frizione moto bicicletta inseguire muro
  vita da cani: esistenza-misera; prior 0.98
  vittoria di Pirro: successo-dannoso; prior 0.99
  voce di corridoio: diceria; prior 0.99
  zoccolo duro: nucleo-fedele; prior 0.98
