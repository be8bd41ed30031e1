# Verbal idioms built on the head, the face and the senses. Meanings, priors and cues are model-written.
idioms:
  abbassare gli occhi: mostrare-vergogna(subject); prior 0.4; no-passive; literal libro pavimento foglio terra telefono guardare leggere pagina scarpa piatto orologio
  abbassare la testa: sottomettersi(subject); prior 0.4; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente passare porta soffitto ramo guardare evitare trave; cues potere ordine padrone obbedire mai prepotente
  alzare la testa: ribellarsi(subject); prior 0.3; no-passive; literal esercizio palestra ginocchio gamba posizione ginnastica muscolo allenamento yoga sinistro destro lentamente guardare cielo libro vedere foglio cuscino; cues popolo oppresso reagire orgoglio dignità
  aprire bocca: parlare(subject); prior 0.95; no-passive; rigid
  aprire gli occhi: rendersi-conto(subject); prior 0.55; no-passive; literal svegliare mattina letto sonno dormire luce sveglia risveglio sole coma chiudere buio neonato lentamente palpebra sogno addormentare collirio acqua stanza anestesia soffitto; cues verità realtà capire finalmente tradire ingannare accorgere situazione gente dovere problema mentire illusione consiglio
  arricciare il naso: mostrare-disgusto(subject); prior 0.6; no-passive; literal odore puzza starnutire coniglio annusare fumo polvere solletico sorridere tanfo
  avere gli occhi foderati di prosciutto: ignorare-l-evidenza(subject); prior 0.99; no-passive
  avere la lingua lunga: essere-pettegolo(subject); prior 0.8; no-passive; literal camaleonte giraffa formichiere cane rana animale insetto
  avere la puzza sotto il naso: essere-altezzoso(subject); prior 0.93; no-passive; literal fogna spazzatura odore pesce
  avere la testa altrove: essere-distratto(subject); prior 0.99; no-passive
  avere la testa sulle spalle: essere-assennato(subject); prior 0.95; no-passive
  avere la testa tra le nuvole: essere-distratto(subject); prior 0.97; no-passive; flexible
  avere naso: essere-intuitivo(subject); no-passive; rigid
  avere occhio: saper-valutare(subject); no-passive; rigid
  avere un diavolo per capello: essere-furioso(subject); prior 0.99; no-passive
  buttare un occhio: guardare-brevemente(subject); prior 0.98; no-passive
  chiudere gli occhi su QUALCOSA: ignorare(subject, QUALCOSA); prior 0.85; no-passive
  chiudere un occhio: essere-indulgente(subject); prior 0.8; no-passive; literal mirare mira oculista guardare lente aprire obiettivo vista fotografare occhiolino; cues volta multa vigile errore irregolarità controllo
  costare un occhio della testa: essere-carissimo(subject); prior 0.99; no-passive
  cucirsi la bocca: tacere(subject)
  dare alla testa: inebriare(subject); prior 0.92; no-passive
  dare nell'occhio: farsi-notare(subject); prior 0.97; no-passive
  dire in faccia QUALCOSA a QUALCUNO: dichiarare-apertamente(subject, QUALCOSA, QUALCUNO); prior 0.98
  drizzare le orecchie: farsi-attento(subject); prior 0.65; no-passive; literal cane gatto cavallo coniglio lepre coda abbaiare animale cervo volpe fiutare
  fare buon viso a cattivo gioco: adattarsi(subject); prior 0.99; no-passive
  fare cadere le braccia a QUALCUNO: scoraggiare(subject, QUALCUNO); prior 0.98
  fare di testa propria: decidere-da-solo(subject); prior 0.98; no-passive
  fare fronte a QUALCOSA: affrontare(subject, QUALCOSA); prior 0.99; no-passive
  fare girare la testa a QUALCUNO: affascinare(subject, QUALCUNO); prior 0.65; literal vino giostra pressione altezza vertigine caldo febbre odore fumo alcol farmaco
  fare gli occhi dolci a QUALCUNO: corteggiare(subject, QUALCUNO); prior 0.95; no-passive
  fare orecchie/orecchio da mercante: fingere-di-non-sentire(subject); prior 0.99; no-passive
  fare venire il latte alle ginocchia a QUALCUNO: annoiare(subject, QUALCUNO); prior 0.99
  fasciarsi la testa: preoccuparsi-in-anticipo(subject); prior 0.8; literal medico dottore ospedale dolore ferita male frattura chirurgo paziente visita infermiere sangue benda garza turbante
  ficcare il naso: impicciarsi(subject); prior 0.92; no-passive; literal annusare fiore odore profumo cane ciotola; cues affare faccenda vita altrui privato
  gettare/buttare fumo negli occhi a QUALCUNO: illudere(subject, QUALCUNO); prior 0.95
  guardare in faccia la realtà: essere-realista(subject); prior 0.99
  lavare la testa all'asino: affaticarsi-invano(subject); prior 0.98
  mangiare con gli occhi QUALCUNO: guardare-con-desiderio(subject, QUALCUNO); prior 0.98
  metterci la faccia: esporsi(subject); prior 0.97; no-passive
  mettere bocca: intromettersi(subject); prior 0.93; no-passive; rigid
  mettere gli occhi su QUALCOSA: desiderare(subject, QUALCOSA); prior 0.95
  mettere la pulce nell'orecchio a QUALCUNO: insospettire(subject, QUALCUNO); prior 0.98; flexible
  mettere la testa a posto: ravvedersi(subject); prior 0.97; no-passive
  mettersi in testa QUALCOSA: convincersi(subject, QUALCOSA); prior 0.75; literal cappello berretto casco corona parrucca velo cuffia elmo foulard cappuccio; cues idea diventare volere
  mettersi le mani nei capelli: disperarsi(subject); prior 0.85
  montarsi la testa: insuperbirsi(subject); prior 0.98
  mordersi la lingua: trattenersi-dal-parlare(subject); prior 0.65; literal mangiare cena pranzo colazione piatto tavola ristorante sapore fame gustare cibo masticare sangue dente male cadere dolore; cues dire rispondere tacere parlare evitare
  mostrare i denti: minacciare(subject); prior 0.5; no-passive; literal cane lupo ringhiare dentista sorridere sorriso bianco leone tigre animale abbaiare foto scimmia
  nascondere la testa sotto la sabbia: ignorare-i-problemi(subject)
  non avere peli sulla lingua: parlare-francamente(subject); prior 0.98; no-passive
  non chiudere occhio: restare-sveglio(subject); prior 0.99; no-passive
  non credere ai propri occhi: stupirsi(subject); prior 0.97; no-passive
  non guardare in faccia nessuno: essere-imparziale(subject); prior 0.95; no-passive
  non sapere dove sbattere la testa: essere-disperato(subject); prior 0.99; no-passive
  non torcere un capello a QUALCUNO: lasciare-illeso(subject, QUALCUNO); prior 0.99
  non vedere oltre il proprio naso: essere-miope(subject); prior 0.98; no-passive
  parlare la stessa lingua: intendersi(subject); prior 0.55; no-passive; literal inglese francese italiano tedesco spagnolo dialetto paese popolo straniero tradurre interprete nazione madrelingua abitante accento confine; cues accordo intesa sintonia squadra finalmente obiettivo collega
  passare per la testa a QUALCUNO: pensare(QUALCUNO, subject); prior 0.95; no-passive
  pendere dalle labbra di QUALCUNO: ascoltare-rapito(subject, QUALCUNO); prior 0.95
  perdere la faccia: screditarsi(subject); prior 0.97; no-passive
  perdere la testa: smarrire-la-ragione(subject); prior 0.93; no-passive; literal ghigliottina decapitare statua bambola boia classifica; cues amore innamorare ragazza ragazzo fidanzato relazione matrimonio storia rabbia
  prendere/menare per il naso QUALCUNO: ingannare(subject, QUALCUNO)
  restare/rimanere con un palmo di naso: essere-deluso(subject); prior 0.99
  rialzare la testa: riprendersi(subject); prior 0.8; no-passive
  rifarsi gli occhi: godere-di-una-bella-vista(subject); prior 0.85; literal chirurgo plastico trucco palpebra intervento
  rifarsi la bocca: consolarsi(subject); prior 0.55; literal chirurgo chirurgia plastico estetico labbro dentista dente intervento naso seno botulino silicone filler attrice operazione ritocco impianto rossetto; cues dolce sapore amaro dopo caffè gelato cattivo sconfitta delusione film cioccolatino bere mangiare schifo
  rompersi la testa: scervellarsi(subject); prior 0.55; literal medico dottore ospedale dolore ferita male frattura chirurgo paziente visita infermiere sangue cadere casco incidente scala; cues problema capire soluzione
  saltare agli occhi: essere-evidente(subject); prior 0.95
  saltare all'occhio: essere-evidente(subject); prior 0.97
  salvare la faccia: conservare-la-reputazione(subject); prior 0.97
  salvare per i capelli QUALCOSA: salvare-all-ultimo(subject, QUALCOSA); prior 0.6; literal annegare acqua afferrare fiume bagnino mare tirare piscina corrente riva
  sbattere la porta in faccia a QUALCUNO: respingere(subject, QUALCUNO); prior 0.65; literal uscire stanza camera casa vento naso urlare entrare pianerottolo chiave
  spaccare il capello in quattro: essere-pignolo(subject); prior 0.99
  spremersi le meningi: scervellarsi(subject); prior 0.99
  storcere il naso: disapprovare(subject); prior 0.92; no-passive
  strapparsi i capelli: disperarsi(subject); prior 0.8; literal pinzetta bianco spazzola pettine
  stringere i denti: resistere(subject); prior 0.85; no-passive; literal dentista notte bruxismo mascella sonno apparecchio
  strizzare l'occhio a QUALCUNO: cercare-il-favore(subject, QUALCUNO); prior 0.6; no-passive; literal sorridere salutare ridere ammiccare complice cenno sole passare sorriso dire
  tappare/chiudere la bocca a QUALCUNO: zittire(subject, QUALCUNO); prior 0.7; literal mano nastro bavaglio fazzoletto rapitore naso urlare masticare respirare adesivo
  tendere l'orecchio: ascoltare-attentamente(subject); prior 0.95; no-passive
  tenere a freno la lingua: moderare-le-parole(subject); prior 0.99
  tenere d'occhio QUALCUNO: sorvegliare(subject, QUALCUNO); prior 0.99
  tenere gli occhi aperti: vigilare(subject); prior 0.65; no-passive; literal sonno stanco stanchezza dormire riuscire acqua luce fatica collirio sole cloro oculista sveglio
  tenere testa a QUALCUNO: resistere(subject, QUALCUNO); prior 0.98; no-passive
  tenere/mettere il muso: essere-imbronciato(subject); prior 0.85; no-passive
  tirare le orecchie a QUALCUNO: rimproverare(subject, QUALCUNO); prior 0.75; literal compleanno anno cane coniglio gatto bambino festeggiato augurio asino male
  togliere il fiato a QUALCUNO: impressionare(subject, QUALCUNO); prior 0.85
  togliere le parole di bocca a QUALCUNO: anticipare(subject, QUALCUNO); prior 0.99
  togliersi dalla testa QUALCOSA: smettere-di-pensare(subject, QUALCOSA); prior 0.85; literal cappello berretto casco corona parrucca velo
  uscire di testa: impazzire(subject); prior 0.98
  vedere di buon occhio QUALCOSA: approvare(subject, QUALCOSA); prior 0.99
  voltare la faccia: rinnegare-un-legame(subject); prior 0.55; no-passive; literal destra sinistra sole luce finestra muro guardare rumore schiaffo fotografo foto specchio lato verso girare vento dormire cuscino; cues amico bisogno tradire difficoltà aiuto abbandonare famiglia momento fidare tutto parente alleato
