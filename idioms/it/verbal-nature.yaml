# Verbal idioms about land, sea, sky and fire. Meanings, priors and cues are model-written.
idioms:
  ammainare le vele: desistere(subject); prior 0.45; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero tempesta albero burrasca ormeggiare attraccare ancora skipper bordo; cues arrendere rinunciare progetto carriera ritirare fallimento azienda pensione lavoro difficoltà sconfitta
  andare a gonfie vele: prosperare(subject); prior 0.92; literal barca nave veliero vento mare regata navigare imbarcazione; cues lavoro progetto azienda collega capo affare piano trattativa problema situazione
  andare a monte: fallire(subject); prior 0.85; literal fiume valle torrente sorgente diga
  andare controcorrente: essere-anticonformista(subject); prior 0.85; literal salmone fiume canoa nuotare
  andare in barca: confondersi(subject); prior 0.3; literal mare lago vela pescare estate gita fiume remo isola vacanza domenica porto amico piacere sole nonno pesca costa motore imparare nausea; cues esame panico confusione squadra difesa interrogazione ansia domanda agitazione completamente pressione professore
  andare in fumo: svanire(subject); prior 0.85; literal ettaro bosco incendio fiamma
  andare in porto: concludersi-bene(subject); prior 0.85; literal nave barca traghetto peschereccio marinaio attraccare
  andare/salire/schizzare alle stelle: rincarare-moltissimo(subject); prior 0.97
  avere il vento in poppa: essere-favorito(subject); prior 0.8; no-passive; literal mare barca nave vela porto marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  avere la luna storta: essere-di-malumore(subject); prior 0.99; no-passive
  brancolare nel buio: non-avere-indizi(subject); prior 0.75; literal luce interruttore stanza torcia candela corrente blackout notte cantina lampadina inciampare corridoio accendere spegnere grotta camera scala; cues polizia ladro carabiniere arrestare rapina complice indagine reato giudice inquirente investigatore caso soluzione omicidio colpevole
  buttare/gettare al vento QUALCOSA: sprecare(subject, QUALCOSA); prior 0.8; literal cenere foglia petalo coriandolo seme piuma sabbia aquilone polvere carta cappello foglio soffiare volare fiore; cues occasione anno opportunità soldo sacrificio lavoro carriera vittoria fatica possibilità
  cadere/cascare dalle nuvole: stupirsi(subject); prior 0.93; literal pioggia goccia neve grandine fiocco acqua paracadute
  calmare le acque: placare-gli-animi(subject); prior 0.97
  cambiare aria: trasferirsi(subject); prior 0.8; no-passive; literal finestra stanza aprire
  cambiare rotta: mutare-strategia(subject); prior 0.65; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero aereo pilota
  cavalcare l'onda: sfruttare-il-momento(subject); prior 0.85; literal surf surfista tavola mare oceano
  chiedere/volere la luna: pretendere-troppo(subject); prior 0.97
  colare a picco: fallire(subject); prior 0.5; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero affondare naufragio
  coltivare il proprio orto/orticello: badare-ai-propri-interessi(subject); prior 0.5; literal pomodoro verdura ortaggio zucchina insalata nonno contadino campagna biologico terra piantare seminare frutta raccolto patata zappa concime fresco mangiare giardino; cues interesse egoista pensare altro politico ognuno affare comune disinteressare limitare
  condurre in porto QUALCOSA: concludere(subject, QUALCOSA); prior 0.75; literal mare barca nave vela vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  dare alla luce QUALCUNO: partorire(subject, QUALCUNO); prior 0.98
  darsi delle arie: vantarsi(subject); prior 0.99; flexible
  dormire sugli allori: adagiarsi(subject); prior 0.99
  fare acqua: essere-difettoso(subject); prior 0.75; no-passive; rigid; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero scafo tubo tetto falla
  fare castelli in aria: fantasticare(subject); prior 0.99
  fare di ogni erba un fascio: generalizzare(subject); prior 0.99
  fare di tutta l'erba un fascio: generalizzare(subject); prior 0.99
  fare fuoco e fiamme: infuriarsi(subject); prior 0.98; no-passive
  fare luce su QUALCOSA: chiarire(subject, QUALCOSA); literal torcia lampada candela
  fare terra bruciata: distruggere-ogni-appoggio(subject); prior 0.96
  fare un buco nell'acqua: fallire(subject); prior 0.99
  gettare l'ancora: fermarsi(subject); prior 0.25; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero baia rada fondale
  gettare/buttare acqua sul fuoco: sdrammatizzare(subject); prior 0.85; literal fiamma incendio bruciare legna camino pompiere fumo accendere brace ustione fiammifero secchio spegnere
  gettare/buttare benzina sul fuoco: inasprire-un-conflitto(subject); prior 0.92; literal fiamma incendio bruciare legna camino pompiere fumo accendere brace ustione fiammifero
  guadagnare terreno: avanzare(subject); prior 0.95
  invertire la rotta: mutare-strategia(subject); prior 0.75; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero aereo pilota
  mandare a monte QUALCOSA: far-fallire(subject, QUALCOSA); prior 0.97
  mandare/buttare all'aria QUALCOSA: far-fallire(subject, QUALCOSA); prior 0.88; literal foglio carta cappello coperta cassetto; cues piano progetto matrimonio tutto
  mettere a ferro e fuoco QUALCOSA: devastare(subject, QUALCOSA); prior 0.99
  mettere a fuoco QUALCOSA: chiarire(subject, QUALCOSA); prior 0.6; literal obiettivo fotocamera lente foto immagine fotografo vista microscopio macchina occhio telescopio binocolo soggetto
  mettere in cattiva luce QUALCUNO: screditare(subject, QUALCUNO); prior 0.99
  mettere in luce QUALCOSA: evidenziare(subject, QUALCOSA); prior 0.98
  mettere in ombra QUALCUNO: oscurare(subject, QUALCUNO); prior 0.85
  mettere radici: stabilirsi(subject); prior 0.7; no-passive; literal giardino pianta albero terreno seme fiore vaso piantare annaffiare giardiniere talea
  navigare a vista: improvvisare(subject); prior 0.88; literal mare barca nave vela porto vento marinaio onda equipaggio imbarcazione regata pescatore costa lago capitano veliero nebbia
  navigare in cattive acque: essere-in-difficoltà(subject); prior 0.97
  perdere la bussola: disorientarsi(subject); no-passive; literal bosco zaino escursione mappa
  perdere terreno: arretrare(subject); prior 0.95
  piovere sul bagnato: accanirsi-la-sorte(subject); prior 0.97
  portare alle stelle QUALCUNO: esaltare(subject, QUALCUNO); prior 0.95
  prendere il largo: allontanarsi(subject); prior 0.5; no-passive; literal mare barca nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  preparare il terreno: creare-le-condizioni(subject); prior 0.7; literal giardino pianta albero seme fiore vaso piantare annaffiare giardiniere semina zappa concime
  promettere la luna: illudere(subject); prior 0.98
  promettere mari e monti: illudere(subject); prior 0.99
  remare contro: ostacolare(subject); prior 0.85; literal corrente fiume canoa vento
  restare/rimanere a galla: sopravvivere(subject); prior 0.6; literal nuotare piscina mare fiume lago annegare bagnino onda riva tuffare bagno alluvione salvagente
  rompere il ghiaccio: superare-l-imbarazzo(subject); prior 0.8; literal nave lago rompighiaccio piccone martello cubetto gelato cocktail freezer polare pescare artico spesso lastra congelare bicchiere parabrezza; cues battuta conversazione imbarazzo parlare conoscere domanda timido silenzio
  sbandierare/gridare ai quattro venti QUALCOSA: divulgare(subject, QUALCOSA); prior 0.99
  scherzare/giocare con il fuoco: rischiare(subject); prior 0.88; literal fiamma incendio bruciare legna camino pompiere fumo accendere brace ustione fiammifero accendino
  smuovere/agitare le acque: provocare-reazioni(subject)
  soffiare sul fuoco: fomentare(subject); prior 0.85; literal fiamma incendio bruciare legna camino pompiere fumo accendere brace ustione fiammifero
  tagliare/rompere i ponti: troncare-i-rapporti(subject); prior 0.93; literal fiume esercito nemico bombardare ritirata
  tastare/sondare il terreno: esplorare-le-intenzioni(subject); prior 0.92; literal bastone geologo trivella piede
  tirare i remi in barca: ritirarsi(subject); prior 0.92; literal mare nave vela porto vento marinaio navigare onda equipaggio imbarcazione regata pescatore costa lago capitano veliero
  tirare l'acqua al proprio mulino: fare-il-proprio-interesse(subject); prior 0.99
  toccare il cielo con un dito: essere-felicissimo(subject); prior 0.99; no-passive
  toccare il fondo: raggiungere-il-peggio(subject); prior 0.8; no-passive; literal nuotare piscina mare fiume lago annegare bagnino onda riva tuffare bagno alluvione piede sub
  vedere la luce: nascere(subject); prior 0.6; no-passive; literal sole finestra accendere lampada faro stanza acceso rosso lontano buio lampione spegnere
  vedere le stelle: provare-dolore-acuto(subject); prior 0.45; no-passive; literal cielo telescopio stella astronauta orbita aereo volare pianeta notte osservatorio sera luna sereno cadente montagna; cues dolore botta male colpo martello sbattere
  vendere fumo: illudere(subject); prior 0.93
  venire alla luce: emergere-o-nascere(subject); prior 0.97
  venire/tornare a galla: emergere(subject); prior 0.75; literal nuotare piscina mare fiume lago annegare bagnino onda riva tuffare bagno alluvione gnocco cadavere bollire
