# Names in Italian: first names, surnames and figures of history and myth. Model-written.
words:
  Abramo: name sem=human Gender=Masc
  Achille: name sem=human Gender=Masc
  Ada: name sem=human Gender=Fem
  Adamo: name sem=human Gender=Masc
  Adele: name sem=human Gender=Fem
  Adriano: name sem=human Gender=Masc
  Agnese: name sem=human Gender=Fem
  Alberto: name sem=human Gender=Masc
  Aldo: name sem=human Gender=Masc
  Alessandra: name sem=human Gender=Fem
  Alessandro: name sem=human Gender=Masc
  Alessia: name sem=human Gender=Fem
  Alessio: name sem=human Gender=Masc
  Alfonso: name sem=human Gender=Masc
  Alfredo: name sem=human Gender=Masc
  Alice: name sem=human Gender=Fem
  Amleto: name sem=human Gender=Masc
  Andrea: name sem=human Gender=Masc
  Andreotti: name sem=human
  Angela: name sem=human Gender=Fem
  Angelo: name sem=human Gender=Masc
  Anna: name sem=human Gender=Fem
  Antonella: name sem=human Gender=Fem
  Antonia: name sem=human Gender=Fem
  Antonio: name sem=human Gender=Masc
  Apollo: name sem=human Gender=Masc
  Arianna: name sem=human Gender=Fem
  Ariosto: name sem=human
  Aristotele: name sem=human Gender=Masc
  Armando: name sem=human Gender=Masc
  Arturo: name sem=human Gender=Masc
  Augusto: name sem=human Gender=Masc
  Barbara: name sem=human Gender=Fem
  Beatrice: name sem=human Gender=Fem
  Beethoven: name sem=human
  Benedetta: name sem=human Gender=Fem
  Beppe: name sem=human Gender=Masc
  Berlusconi: name sem=human
  Bernardo: name sem=human Gender=Masc
  Bersani: name sem=human
  Bianca: name sem=human Gender=Fem
  Bianchi: name sem=human
  Bill: name sem=human Gender=Masc
  Boccaccio: name sem=human
  Bossi: name sem=human
  Bruno: name sem=human Gender=Masc
  Buddha: name sem=human Gender=Masc
  Bush: name sem=human
  Caio: name sem=human Gender=Masc
  Calvino: name sem=human
  Camilla: name sem=human Gender=Fem
  Camillo: name sem=human Gender=Masc
  Carla: name sem=human Gender=Fem
  Carlo: name sem=human Gender=Masc
  Carlotta: name sem=human Gender=Fem
  Carolina: name sem=human Gender=Fem
  Caterina: name sem=human Gender=Fem
  Cavour: name sem=human
  Cecilia: name sem=human Gender=Fem
  Cesare: name sem=human Gender=Masc
  Charles: name sem=human Gender=Masc
  Chiara: name sem=human Gender=Fem
  Churchill: name sem=human
  Clara: name sem=human Gender=Fem
  Claudia: name sem=human Gender=Fem
  Claudio: name sem=human Gender=Masc
  Cleopatra: name sem=human Gender=Fem
  Clinton: name sem=human
  Colombo: name sem=human
  Corrado: name sem=human Gender=Masc
  Craxi: name sem=human
  Cristiano: name sem=human Gender=Masc
  Cristina: name sem=human Gender=Fem
  Cristo: name sem=human Gender=Masc
  Cristoforo: name sem=human Gender=Masc
  Daniela: name sem=human Gender=Fem
  Daniele: name sem=human Gender=Masc
  Dante: name sem=human Gender=Masc
  Dario: name sem=human Gender=Masc
  Darwin: name sem=human
  David: name sem=human Gender=Masc
  Davide: name sem=human Gender=Masc
  Diego: name sem=human Gender=Masc
  Dino: name sem=human Gender=Masc
  Dio: name sem=human Gender=Masc
  Domenico: name sem=human Gender=Masc
  Donald: name sem=human Gender=Masc
  Edoardo: name sem=human Gender=Masc
  Einstein: name sem=human
  Elena: name sem=human Gender=Fem
  Eleonora: name sem=human Gender=Fem
  Elisa: name sem=human Gender=Fem
  Elisabetta: name sem=human Gender=Fem
  Elizabeth: name sem=human Gender=Fem
  Emanuela: name sem=human Gender=Fem
  Emanuele: name sem=human Gender=Masc
  Emilio: name sem=human Gender=Masc
  Emma: name sem=human Gender=Fem
  Enrico: name sem=human Gender=Masc
  Enzo: name sem=human Gender=Masc
  Ercole: name sem=human Gender=Masc
  Ernesto: name sem=human Gender=Masc
  Erode: name sem=human Gender=Masc
  Esposito: name sem=human
  Ettore: name sem=human Gender=Masc
  Eugenio: name sem=human Gender=Masc
  Eva: name sem=human Gender=Fem
  Fabio: name sem=human Gender=Masc
  Fabrizio: name sem=human Gender=Masc
  Federica: name sem=human Gender=Fem
  Federico: name sem=human Gender=Masc
  Fellini: name sem=human
  Ferdinando: name sem=human Gender=Masc
  Ferrari: name sem=human
  Filippo: name sem=human Gender=Masc
  Foscolo: name sem=human
  Franca: name sem=human Gender=Fem
  Francesca: name sem=human Gender=Fem
  Francesco: name sem=human Gender=Masc
  Franco: name sem=human Gender=Masc
  Freud: name sem=human
  Gabriele: name sem=human Gender=Masc
  Gabriella: name sem=human Gender=Fem
  Gaetano: name sem=human Gender=Masc
  Gaia: name sem=human Gender=Fem
  Galileo: name sem=human Gender=Masc
  Gandhi: name sem=human
  Garibaldi: name sem=human
  George: name sem=human Gender=Masc
  Gesù: name sem=human Gender=Masc
  Giacomo: name sem=human Gender=Masc
  Giada: name sem=human Gender=Fem
  Gianfranco: name sem=human Gender=Masc
  Gianluca: name sem=human Gender=Masc
  Gianni: name sem=human Gender=Masc
  Gina: name sem=human Gender=Fem
  Gino: name sem=human Gender=Masc
  Giorgia: name sem=human Gender=Fem
  Giorgio: name sem=human Gender=Masc
  Giovanna: name sem=human Gender=Fem
  Giovanni: name sem=human Gender=Masc
  Giuda: name sem=human Gender=Masc
  Giulia: name sem=human Gender=Fem
  Giuliana: name sem=human Gender=Fem
  Giuliano: name sem=human Gender=Masc
  Giulietta: name sem=human Gender=Fem
  Giulio: name sem=human Gender=Masc
  Giuseppe: name sem=human Gender=Masc
  Gregorio: name sem=human Gender=Masc
  Guglielmo: name sem=human Gender=Masc
  Guido: name sem=human Gender=Masc
  Hegel: name sem=human
  Hitler: name sem=human
  Iacopo: name sem=human Gender=Masc
  Ida: name sem=human Gender=Fem
  Ilaria: name sem=human Gender=Fem
  Irene: name sem=human Gender=Fem
  Isabella: name sem=human Gender=Fem
  Jacopo: name sem=human Gender=Masc
  James: name sem=human Gender=Masc
  Jane: name sem=human Gender=Fem
  John: name sem=human Gender=Masc
  Joseph: name sem=human Gender=Masc
  Kant: name sem=human
  Kennedy: name sem=human
  Laura: name sem=human Gender=Fem
  Leo: name sem=human Gender=Masc
  Leonardo: name sem=human Gender=Masc
  Leopardi: name sem=human
  Lia: name sem=human Gender=Fem
  Lidia: name sem=human Gender=Fem
  Lisa: name sem=human Gender=Fem
  Lorenzo: name sem=human Gender=Masc
  Luca: name sem=human Gender=Masc
  Lucia: name sem=human Gender=Fem
  Luciano: name sem=human Gender=Masc
  Lucio: name sem=human Gender=Masc
  Luigi: name sem=human Gender=Masc
  Luisa: name sem=human Gender=Fem
  Machiavelli: name sem=human
  Maddalena: name sem=human Gender=Fem
  Madonna: name sem=human Gender=Fem
  Manuela: name sem=human Gender=Fem
  Manzoni: name sem=human
  Maometto: name sem=human Gender=Masc
  Mara: name sem=human Gender=Fem
  Marcello: name sem=human Gender=Masc
  Marco: name sem=human Gender=Masc
  Margherita: name sem=human Gender=Fem
  Maria: name sem=human Gender=Fem
  Marina: name sem=human Gender=Fem
  Mario: name sem=human Gender=Masc
  Marta: name sem=human Gender=Fem
  Martina: name sem=human Gender=Fem
  Marx: name sem=human
  Mary: name sem=human Gender=Fem
  Massimiliano: name sem=human Gender=Masc
  Massimo: name sem=human Gender=Masc
  Matilde: name sem=human Gender=Fem
  Mattarella: name sem=human
  Matteo: name sem=human Gender=Masc
  Mattia: name sem=human Gender=Masc
  Maurizio: name sem=human Gender=Masc
  Mauro: name sem=human Gender=Masc
  Mazzini: name sem=human
  Merkel: name sem=human
  Michael: name sem=human Gender=Masc
  Michela: name sem=human Gender=Fem
  Michelangelo: name sem=human Gender=Masc
  Michele: name sem=human Gender=Masc
  Monica: name sem=human Gender=Fem
  Montale: name sem=human
  Monti: name sem=human
  Moravia: name sem=human
  Mosè: name sem=human Gender=Masc
  Mozart: name sem=human
  Mussolini: name sem=human
  Nadia: name sem=human Gender=Fem
  Napoleone: name sem=human Gender=Masc
  Napolitano: name sem=human
  Newton: name sem=human
  Niccolò: name sem=human Gender=Masc
  Nicola: name sem=human Gender=Masc
  Nicoletta: name sem=human Gender=Fem
  Nino: name sem=human Gender=Masc
  Noè: name sem=human Gender=Masc
  Obama: name sem=human
  Omero: name sem=human Gender=Masc
  Oscar: name sem=human Gender=Masc
  Paola: name sem=human Gender=Fem
  Paolo: name sem=human Gender=Masc
  Pascal: name sem=human
  Pascoli: name sem=human
  Patrizia: name sem=human Gender=Fem
  Paul: name sem=human Gender=Masc
  Peter: name sem=human Gender=Masc
  Petrarca: name sem=human
  Picasso: name sem=human
  Pierluigi: name sem=human Gender=Masc
  Piero: name sem=human Gender=Masc
  Pietro: name sem=human Gender=Masc
  Pino: name sem=human Gender=Masc
  Pinocchio: name sem=human Gender=Masc
  Pirandello: name sem=human
  Platone: name sem=human Gender=Masc
  Prodi: name sem=human
  Putin: name sem=human
  Raffaele: name sem=human Gender=Masc
  Raffaello: name sem=human Gender=Masc
  Renato: name sem=human Gender=Masc
  Renzi: name sem=human
  Renzo: name sem=human Gender=Masc
  Riccardo: name sem=human Gender=Masc
  Ricci: name sem=human
  Richard: name sem=human Gender=Masc
  Rita: name sem=human Gender=Fem
  Robert: name sem=human Gender=Masc
  Roberta: name sem=human Gender=Fem
  Roberto: name sem=human Gender=Masc
  Romano: name sem=human Gender=Masc
  Romeo: name sem=human Gender=Masc
  Rosa: name sem=human Gender=Fem
  Rossella: name sem=human Gender=Fem
  Rossi: name sem=human
  Salvatore: name sem=human Gender=Masc
  Salvini: name sem=human
  Sandra: name sem=human Gender=Fem
  Sandro: name sem=human Gender=Masc
  Sara: name sem=human Gender=Fem
  Sebastiano: name sem=human Gender=Masc
  Serena: name sem=human Gender=Fem
  Sergio: name sem=human Gender=Masc
  Shakespeare: name sem=human
  Silvia: name sem=human Gender=Fem
  Silvio: name sem=human Gender=Masc
  Simona: name sem=human Gender=Fem
  Simone: name sem=human Gender=Masc
  Socrate: name sem=human Gender=Masc
  Sofia: name sem=human Gender=Fem
  Sonia: name sem=human Gender=Fem
  Stalin: name sem=human
  Stefania: name sem=human Gender=Fem
  Stefano: name sem=human Gender=Masc
  Stephen: name sem=human Gender=Masc
  Susanna: name sem=human Gender=Fem
  Teresa: name sem=human Gender=Fem
  Thomas: name sem=human Gender=Masc
  Tizio: name sem=human Gender=Masc
  Tommaso: name sem=human Gender=Masc
  Trump: name sem=human
  Ugo: name sem=human Gender=Masc
  Ulisse: name sem=human Gender=Masc
  Umberto: name sem=human Gender=Masc
  Ungaretti: name sem=human
  Valentina: name sem=human Gender=Fem
  Valeria: name sem=human Gender=Fem
  Valerio: name sem=human Gender=Masc
  Vera: name sem=human Gender=Fem
  Verdi: name sem=human
  Verga: name sem=human
  Veronica: name sem=human Gender=Fem
  Vincenzo: name sem=human Gender=Masc
  Virgilio: name sem=human Gender=Masc
  Virginia: name sem=human Gender=Fem
  Vittorio: name sem=human Gender=Masc
  Walter: name sem=human Gender=Masc
  William: name sem=human Gender=Masc
  Zeus: name sem=human Gender=Masc
