# Names in Italian: first names, surnames and figures of history and myth. Model-written.
words:
  Abramo: name sem=human Gender=Masc Number=Sing
  Achille: name sem=human Gender=Masc Number=Sing
  Ada: name sem=human Gender=Fem Number=Sing
  Adamo: name sem=human Gender=Masc Number=Sing
  Adele: name sem=human Gender=Fem Number=Sing
  Adriano: name sem=human Gender=Masc Number=Sing
  Agnese: name sem=human Gender=Fem Number=Sing
  Alberto: name sem=human Gender=Masc Number=Sing
  Aldo: name sem=human Gender=Masc Number=Sing
  Alessandra: name sem=human Gender=Fem Number=Sing
  Alessandro: name sem=human Gender=Masc Number=Sing
  Alessia: name sem=human Gender=Fem Number=Sing
  Alessio: name sem=human Gender=Masc Number=Sing
  Alfonso: name sem=human Gender=Masc Number=Sing
  Alfredo: name sem=human Gender=Masc Number=Sing
  Alice: name sem=human Gender=Fem Number=Sing
  Amleto: name sem=human Gender=Masc Number=Sing
  Andrea: name sem=human Gender=Masc Number=Sing
  Andreotti: name sem=human
  Angela: name sem=human Gender=Fem Number=Sing
  Angelo: name sem=human Gender=Masc Number=Sing
  Anna: name sem=human Gender=Fem Number=Sing
  Antonella: name sem=human Gender=Fem Number=Sing
  Antonia: name sem=human Gender=Fem Number=Sing
  Antonio: name sem=human Gender=Masc Number=Sing
  Apollo: name sem=human Gender=Masc Number=Sing
  Arianna: name sem=human Gender=Fem Number=Sing
  Ariosto: name sem=human
  Aristotele: name sem=human Gender=Masc Number=Sing
  Armando: name sem=human Gender=Masc Number=Sing
  Arturo: name sem=human Gender=Masc Number=Sing
  Augusto: name sem=human Gender=Masc Number=Sing
  Barbara: name sem=human Gender=Fem Number=Sing
  Beatrice: name sem=human Gender=Fem Number=Sing
  Beethoven: name sem=human
  Benedetta: name sem=human Gender=Fem Number=Sing
  Beppe: name sem=human Gender=Masc Number=Sing
  Berlusconi: name sem=human
  Bernardo: name sem=human Gender=Masc Number=Sing
  Bersani: name sem=human
  Bianca: name sem=human Gender=Fem Number=Sing
  Bianchi: name sem=human
  Bill: name sem=human Gender=Masc Number=Sing
  Boccaccio: name sem=human
  Bossi: name sem=human
  Bruno: name sem=human Gender=Masc Number=Sing
  Buddha: name sem=human Gender=Masc Number=Sing
  Bush: name sem=human
  Caio: name sem=human Gender=Masc Number=Sing
  Calvino: name sem=human
  Camilla: name sem=human Gender=Fem Number=Sing
  Camillo: name sem=human Gender=Masc Number=Sing
  Carla: name sem=human Gender=Fem Number=Sing
  Carlo: name sem=human Gender=Masc Number=Sing
  Carlotta: name sem=human Gender=Fem Number=Sing
  Carolina: name sem=human Gender=Fem Number=Sing
  Caterina: name sem=human Gender=Fem Number=Sing
  Cavour: name sem=human
  Cecilia: name sem=human Gender=Fem Number=Sing
  Cesare: name sem=human Gender=Masc Number=Sing
  Charles: name sem=human Gender=Masc Number=Sing
  Chiara: name sem=human Gender=Fem Number=Sing
  Churchill: name sem=human
  Clara: name sem=human Gender=Fem Number=Sing
  Claudia: name sem=human Gender=Fem Number=Sing
  Claudio: name sem=human Gender=Masc Number=Sing
  Cleopatra: name sem=human Gender=Fem Number=Sing
  Clinton: name sem=human
  Colombo: name sem=human
  Corrado: name sem=human Gender=Masc Number=Sing
  Craxi: name sem=human
  Cristiano: name sem=human Gender=Masc Number=Sing
  Cristina: name sem=human Gender=Fem Number=Sing
  Cristo: name sem=human Gender=Masc Number=Sing
  Cristoforo: name sem=human Gender=Masc Number=Sing
  Daniela: name sem=human Gender=Fem Number=Sing
  Daniele: name sem=human Gender=Masc Number=Sing
  Dante: name sem=human Gender=Masc Number=Sing
  Dario: name sem=human Gender=Masc Number=Sing
  Darwin: name sem=human
  David: name sem=human Gender=Masc Number=Sing
  Davide: name sem=human Gender=Masc Number=Sing
  Diego: name sem=human Gender=Masc Number=Sing
  Dino: name sem=human Gender=Masc Number=Sing
  Dio: name sem=human Gender=Masc Number=Sing
  Domenico: name sem=human Gender=Masc Number=Sing
  Donald: name sem=human Gender=Masc Number=Sing
  Edoardo: name sem=human Gender=Masc Number=Sing
  Einstein: name sem=human
  Elena: name sem=human Gender=Fem Number=Sing
  Eleonora: name sem=human Gender=Fem Number=Sing
  Elisa: name sem=human Gender=Fem Number=Sing
  Elisabetta: name sem=human Gender=Fem Number=Sing
  Elizabeth: name sem=human Gender=Fem Number=Sing
  Emanuela: name sem=human Gender=Fem Number=Sing
  Emanuele: name sem=human Gender=Masc Number=Sing
  Emilio: name sem=human Gender=Masc Number=Sing
  Emma: name sem=human Gender=Fem Number=Sing
  Enrico: name sem=human Gender=Masc Number=Sing
  Enzo: name sem=human Gender=Masc Number=Sing
  Ercole: name sem=human Gender=Masc Number=Sing
  Ernesto: name sem=human Gender=Masc Number=Sing
  Erode: name sem=human Gender=Masc Number=Sing
  Esposito: name sem=human
  Ettore: name sem=human Gender=Masc Number=Sing
  Eugenio: name sem=human Gender=Masc Number=Sing
  Eva: name sem=human Gender=Fem Number=Sing
  Fabio: name sem=human Gender=Masc Number=Sing
  Fabrizio: name sem=human Gender=Masc Number=Sing
  Federica: name sem=human Gender=Fem Number=Sing
  Federico: name sem=human Gender=Masc Number=Sing
  Fellini: name sem=human
  Ferdinando: name sem=human Gender=Masc Number=Sing
  Ferrari: name sem=human
  Filippo: name sem=human Gender=Masc Number=Sing
  Foscolo: name sem=human
  Franca: name sem=human Gender=Fem Number=Sing
  Francesca: name sem=human Gender=Fem Number=Sing
  Francesco: name sem=human Gender=Masc Number=Sing
  Franco: name sem=human Gender=Masc Number=Sing
  Freud: name sem=human
  Gabriele: name sem=human Gender=Masc Number=Sing
  Gabriella: name sem=human Gender=Fem Number=Sing
  Gaetano: name sem=human Gender=Masc Number=Sing
  Gaia: name sem=human Gender=Fem Number=Sing
  Galileo: name sem=human Gender=Masc Number=Sing
  Gandhi: name sem=human
  Garibaldi: name sem=human
  George: name sem=human Gender=Masc Number=Sing
  Gesù: name sem=human Gender=Masc Number=Sing
  Giacomo: name sem=human Gender=Masc Number=Sing
  Giada: name sem=human Gender=Fem Number=Sing
  Gianfranco: name sem=human Gender=Masc Number=Sing
  Gianluca: name sem=human Gender=Masc Number=Sing
  Gianni: name sem=human Gender=Masc Number=Sing
  Gina: name sem=human Gender=Fem Number=Sing
  Gino: name sem=human Gender=Masc Number=Sing
  Giorgia: name sem=human Gender=Fem Number=Sing
  Giorgio: name sem=human Gender=Masc Number=Sing
  Giovanna: name sem=human Gender=Fem Number=Sing
  Giovanni: name sem=human Gender=Masc Number=Sing
  Giuda: name sem=human Gender=Masc Number=Sing
  Giulia: name sem=human Gender=Fem Number=Sing
  Giuliana: name sem=human Gender=Fem Number=Sing
  Giuliano: name sem=human Gender=Masc Number=Sing
  Giulietta: name sem=human Gender=Fem Number=Sing
  Giulio: name sem=human Gender=Masc Number=Sing
  Giuseppe: name sem=human Gender=Masc Number=Sing
  Gregorio: name sem=human Gender=Masc Number=Sing
  Guglielmo: name sem=human Gender=Masc Number=Sing
  Guido: name sem=human Gender=Masc Number=Sing
  Hegel: name sem=human
  Hitler: name sem=human
  Iacopo: name sem=human Gender=Masc Number=Sing
  Ida: name sem=human Gender=Fem Number=Sing
  Ilaria: name sem=human Gender=Fem Number=Sing
  Irene: name sem=human Gender=Fem Number=Sing
  Isabella: name sem=human Gender=Fem Number=Sing
  Jacopo: name sem=human Gender=Masc Number=Sing
  James: name sem=human Gender=Masc Number=Sing
  Jane: name sem=human Gender=Fem Number=Sing
  John: name sem=human Gender=Masc Number=Sing
  Joseph: name sem=human Gender=Masc Number=Sing
  Kant: name sem=human
  Kennedy: name sem=human
  Laura: name sem=human Gender=Fem Number=Sing
  Leo: name sem=human Gender=Masc Number=Sing
  Leonardo: name sem=human Gender=Masc Number=Sing
  Leopardi: name sem=human
  Lia: name sem=human Gender=Fem Number=Sing
  Lidia: name sem=human Gender=Fem Number=Sing
  Lisa: name sem=human Gender=Fem Number=Sing
  Lorenzo: name sem=human Gender=Masc Number=Sing
  Luca: name sem=human Gender=Masc Number=Sing
  Lucia: name sem=human Gender=Fem Number=Sing
  Luciano: name sem=human Gender=Masc Number=Sing
  Lucio: name sem=human Gender=Masc Number=Sing
  Luigi: name sem=human Gender=Masc Number=Sing
  Luisa: name sem=human Gender=Fem Number=Sing
  Machiavelli: name sem=human
  Maddalena: name sem=human Gender=Fem Number=Sing
  Madonna: name sem=human Gender=Fem Number=Sing
  Manuela: name sem=human Gender=Fem Number=Sing
  Manzoni: name sem=human
  Maometto: name sem=human Gender=Masc Number=Sing
  Mara: name sem=human Gender=Fem Number=Sing
  Marcello: name sem=human Gender=Masc Number=Sing
  Marco: name sem=human Gender=Masc Number=Sing
  Margherita: name sem=human Gender=Fem Number=Sing
  Maria: name sem=human Gender=Fem Number=Sing
  Marina: name sem=human Gender=Fem Number=Sing
  Mario: name sem=human Gender=Masc Number=Sing
  Marta: name sem=human Gender=Fem Number=Sing
  Martina: name sem=human Gender=Fem Number=Sing
  Marx: name sem=human
  Mary: name sem=human Gender=Fem Number=Sing
  Massimiliano: name sem=human Gender=Masc Number=Sing
  Massimo: name sem=human Gender=Masc Number=Sing
  Matilde: name sem=human Gender=Fem Number=Sing
  Mattarella: name sem=human
  Matteo: name sem=human Gender=Masc Number=Sing
  Mattia: name sem=human Gender=Masc Number=Sing
  Maurizio: name sem=human Gender=Masc Number=Sing
  Mauro: name sem=human Gender=Masc Number=Sing
  Mazzini: name sem=human
  Merkel: name sem=human
  Michael: name sem=human Gender=Masc Number=Sing
  Michela: name sem=human Gender=Fem Number=Sing
  Michelangelo: name sem=human Gender=Masc Number=Sing
  Michele: name sem=human Gender=Masc Number=Sing
  Monica: name sem=human Gender=Fem Number=Sing
  Montale: name sem=human
  Monti: name sem=human
  Moravia: name sem=human
  Mosè: name sem=human Gender=Masc Number=Sing
  Mozart: name sem=human
  Mussolini: name sem=human
  Nadia: name sem=human Gender=Fem Number=Sing
  Napoleone: name sem=human Gender=Masc Number=Sing
  Napolitano: name sem=human
  Newton: name sem=human
  Niccolò: name sem=human Gender=Masc Number=Sing
  Nicola: name sem=human Gender=Masc Number=Sing
  Nicoletta: name sem=human Gender=Fem Number=Sing
  Nino: name sem=human Gender=Masc Number=Sing
  Noè: name sem=human Gender=Masc Number=Sing
  Obama: name sem=human
  Omero: name sem=human Gender=Masc Number=Sing
  Oscar: name sem=human Gender=Masc Number=Sing
  Paola: name sem=human Gender=Fem Number=Sing
  Paolo: name sem=human Gender=Masc Number=Sing
  Pascal: name sem=human
  Pascoli: name sem=human
  Patrizia: name sem=human Gender=Fem Number=Sing
  Paul: name sem=human Gender=Masc Number=Sing
  Peter: name sem=human Gender=Masc Number=Sing
  Petrarca: name sem=human
  Picasso: name sem=human
  Pierluigi: name sem=human Gender=Masc Number=Sing
  Piero: name sem=human Gender=Masc Number=Sing
  Pietro: name sem=human Gender=Masc Number=Sing
  Pino: name sem=human Gender=Masc Number=Sing
  Pinocchio: name sem=human Gender=Masc Number=Sing
  Pirandello: name sem=human
  Platone: name sem=human Gender=Masc Number=Sing
  Prodi: name sem=human
  Putin: name sem=human
  Raffaele: name sem=human Gender=Masc Number=Sing
  Raffaello: name sem=human Gender=Masc Number=Sing
  Renato: name sem=human Gender=Masc Number=Sing
  Renzi: name sem=human
  Renzo: name sem=human Gender=Masc Number=Sing
  Riccardo: name sem=human Gender=Masc Number=Sing
  Ricci: name sem=human
  Richard: name sem=human Gender=Masc Number=Sing
  Rita: name sem=human Gender=Fem Number=Sing
  Robert: name sem=human Gender=Masc Number=Sing
  Roberta: name sem=human Gender=Fem Number=Sing
  Roberto: name sem=human Gender=Masc Number=Sing
  Romano: name sem=human Gender=Masc Number=Sing
  Romeo: name sem=human Gender=Masc Number=Sing
  Rosa: name sem=human Gender=Fem Number=Sing
  Rossella: name sem=human Gender=Fem Number=Sing
  Rossi: name sem=human
  Salvatore: name sem=human Gender=Masc Number=Sing
  Salvini: name sem=human
  Sandra: name sem=human Gender=Fem Number=Sing
  Sandro: name sem=human Gender=Masc Number=Sing
  Sara: name sem=human Gender=Fem Number=Sing
  Sebastiano: name sem=human Gender=Masc Number=Sing
  Serena: name sem=human Gender=Fem Number=Sing
  Sergio: name sem=human Gender=Masc Number=Sing
  Shakespeare: name sem=human
  Silvia: name sem=human Gender=Fem Number=Sing
  Silvio: name sem=human Gender=Masc Number=Sing
  Simona: name sem=human Gender=Fem Number=Sing
  Simone: name sem=human Gender=Masc Number=Sing
  Socrate: name sem=human Gender=Masc Number=Sing
  Sofia: name sem=human Gender=Fem Number=Sing
  Sonia: name sem=human Gender=Fem Number=Sing
  Stalin: name sem=human
  Stefania: name sem=human Gender=Fem Number=Sing
  Stefano: name sem=human Gender=Masc Number=Sing
  Stephen: name sem=human Gender=Masc Number=Sing
  Susanna: name sem=human Gender=Fem Number=Sing
  Teresa: name sem=human Gender=Fem Number=Sing
  Thomas: name sem=human Gender=Masc Number=Sing
  Tizio: name sem=human Gender=Masc Number=Sing
  Tommaso: name sem=human Gender=Masc Number=Sing
  Trump: name sem=human
  Ugo: name sem=human Gender=Masc Number=Sing
  Ulisse: name sem=human Gender=Masc Number=Sing
  Umberto: name sem=human Gender=Masc Number=Sing
  Ungaretti: name sem=human
  Valentina: name sem=human Gender=Fem Number=Sing
  Valeria: name sem=human Gender=Fem Number=Sing
  Valerio: name sem=human Gender=Masc Number=Sing
  Vera: name sem=human Gender=Fem Number=Sing
  Verdi: name sem=human
  Verga: name sem=human
  Veronica: name sem=human Gender=Fem Number=Sing
  Vincenzo: name sem=human Gender=Masc Number=Sing
  Virgilio: name sem=human Gender=Masc Number=Sing
  Virginia: name sem=human Gender=Fem Number=Sing
  Vittorio: name sem=human Gender=Masc Number=Sing
  Walter: name sem=human Gender=Masc Number=Sing
  William: name sem=human Gender=Masc Number=Sing
  Zeus: name sem=human Gender=Masc Number=Sing
