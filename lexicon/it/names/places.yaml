# Names in Italian: countries, regions, cities, rivers and mountains. Model-written.
words:
  Abruzzo: name sem=group Gender=Masc
  Adige: name sem=place Gender=Masc
  Adriatico: name sem=place Gender=Masc
  Afghanistan: name sem=group Gender=Masc
  Africa: name sem=place Gender=Fem
  Agrigento: name sem=group
  Albania: name sem=group Gender=Fem
  Algeria: name sem=group Gender=Fem
  Alpi: name sem=place Gender=Fem Number=Plur
  Amazzonia: name sem=place Gender=Fem
  Amburgo: name sem=group
  America: name sem=group Gender=Fem
  Amsterdam: name sem=group
  Ancona: name sem=group
  Ande: name sem=place Gender=Fem Number=Plur
  Ankara: name sem=group
  Antartide: name sem=place Gender=Fem
  Aosta: name sem=group
  Appennini: name sem=place Gender=Masc Number=Plur
  Arabia: name sem=group Gender=Fem
  Arezzo: name sem=group
  Argentina: name sem=group Gender=Fem
  Arno: name sem=place Gender=Masc
  Asia: name sem=place Gender=Fem
  Assisi: name sem=place
  Atene: name sem=group
  Atlantico: name sem=place Gender=Masc
  Australia: name sem=group Gender=Fem
  Austria: name sem=group Gender=Fem
  Baghdad: name sem=group
  Balcani: name sem=place Gender=Masc Number=Plur
  Barcellona: name sem=group
  Bari: name sem=group
  Basilicata: name sem=group Gender=Fem
  Baviera: name sem=group Gender=Fem
  Belgio: name sem=group Gender=Masc
  Belgrado: name sem=group
  Bergamo: name sem=group
  Berlino: name sem=group
  Berna: name sem=group
  Bielorussia: name sem=group Gender=Fem
  Bolivia: name sem=group Gender=Fem
  Bologna: name sem=group
  Bolzano: name sem=group
  Bosnia: name sem=group Gender=Fem
  Boston: name sem=group
  Brasile: name sem=group Gender=Masc
  Brescia: name sem=group
  Bretagna: name sem=place Gender=Fem
  Brindisi: name sem=group
  Bruxelles: name sem=group
  Budapest: name sem=group
  Bulgaria: name sem=group Gender=Fem
  Cagliari: name sem=group
  Calabria: name sem=group Gender=Fem
  California: name sem=group Gender=Fem
  Cambridge: name sem=place
  Campania: name sem=group Gender=Fem
  Canada: name sem=group Gender=Masc
  Capri: name sem=place
  Caraibi: name sem=place Gender=Masc Number=Plur
  Cartagine: name sem=place
  Caserta: name sem=group
  Catalogna: name sem=group Gender=Fem
  Catania: name sem=group
  Catanzaro: name sem=group
  Caucaso: name sem=place Gender=Masc
  Chicago: name sem=group
  Cile: name sem=group Gender=Masc
  Cina: name sem=group Gender=Fem
  Colombia: name sem=group Gender=Fem
  Colosseo: name sem=place Gender=Masc
  Como: name sem=group
  Congo: name sem=group Gender=Masc
  Copenaghen: name sem=group
  Corea: name sem=group Gender=Fem
  Corsica: name sem=place Gender=Fem
  Cortina: name sem=place
  Cosenza: name sem=group
  Cremona: name sem=group
  Croazia: name sem=group Gender=Fem
  Cuba: name sem=group Gender=Fem
  Damasco: name sem=group
  Danimarca: name sem=group Gender=Fem
  Danubio: name sem=place Gender=Masc
  Dolomiti: name sem=place Gender=Fem Number=Plur
  Dublino: name sem=group
  Egitto: name sem=group Gender=Masc
  Emilia: name sem=group Gender=Fem
  Emilia-Romagna: name sem=group Gender=Fem
  Eritrea: name sem=group Gender=Fem
  Estonia: name sem=group Gender=Fem
  Etiopia: name sem=group Gender=Fem
  Etna: name sem=place Gender=Masc
  Europa: name sem=group Gender=Fem
  Everest: name sem=place Gender=Masc
  Ferrara: name sem=group
  Filippine: name sem=group Gender=Fem Number=Plur
  Finlandia: name sem=group Gender=Fem
  Firenze: name sem=group
  Florida: name sem=group Gender=Fem
  Foggia: name sem=group
  Francia: name sem=group Gender=Fem
  Francoforte: name sem=group
  Friuli: name sem=group Gender=Masc
  Galles: name sem=group Gender=Masc
  Garda: name sem=place Gender=Masc
  Gaza: name sem=place
  Genova: name sem=group
  Germania: name sem=group Gender=Fem
  Gerusalemme: name sem=group
  Giappone: name sem=group Gender=Masc
  Ginevra: name sem=group
  Giordania: name sem=group Gender=Fem
  Giove: name sem=place Gender=Masc
  Grecia: name sem=group Gender=Fem
  Hollywood: name sem=group
  India: name sem=group Gender=Fem
  Indonesia: name sem=group Gender=Fem
  Inghilterra: name sem=group Gender=Fem
  Ionio: name sem=place Gender=Masc
  Iran: name sem=group Gender=Masc
  Iraq: name sem=group Gender=Masc
  Irlanda: name sem=group Gender=Fem
  Ischia: name sem=place
  Islanda: name sem=group Gender=Fem
  Israele: name sem=group Gender=Masc
  Istanbul: name sem=group
  Italia: name sem=group Gender=Fem
  Jugoslavia: name sem=group Gender=Fem
  Kenya: name sem=group Gender=Masc
  Kiev: name sem=group
  Kosovo: name sem=group Gender=Masc
  Lampedusa: name sem=place
  Lazio: name sem=group Gender=Masc
  Lecce: name sem=group
  Lettonia: name sem=group Gender=Fem
  Libano: name sem=group Gender=Masc
  Libia: name sem=group Gender=Fem
  Liguria: name sem=group Gender=Fem
  Lisbona: name sem=group
  Lituania: name sem=group Gender=Fem
  Livorno: name sem=group
  Lombardia: name sem=group Gender=Fem
  Londra: name sem=group
  Lucca: name sem=group
  Luna: name sem=place Gender=Fem
  Lussemburgo: name sem=group Gender=Masc
  Maastricht: name sem=place
  Macedonia: name sem=group Gender=Fem
  Madrid: name sem=group
  Malta: name sem=group Gender=Fem
  Manhattan: name sem=place
  Mantova: name sem=group
  Marche: name sem=group Gender=Fem Number=Plur
  Marocco: name sem=group Gender=Masc
  Marte: name sem=place Gender=Masc
  Matera: name sem=group
  Mediterraneo: name sem=place Gender=Masc
  Messico: name sem=group Gender=Masc
  Messina: name sem=group
  Milano: name sem=group
  Modena: name sem=group
  Molise: name sem=group Gender=Masc
  Monaco: name sem=group
  Mongolia: name sem=group Gender=Fem
  Montenegro: name sem=group Gender=Masc
  Monza: name sem=group
  Mosca: name sem=group
  Napoli: name sem=group
  Nigeria: name sem=group Gender=Fem
  Nilo: name sem=place Gender=Masc
  Normandia: name sem=place Gender=Fem
  Norvegia: name sem=group Gender=Fem
  Novara: name sem=group
  Oceania: name sem=place Gender=Fem
  Olanda: name sem=group Gender=Fem
  Oslo: name sem=group
  Oxford: name sem=place
  Pacifico: name sem=place Gender=Masc
  Padova: name sem=group
  Pakistan: name sem=group Gender=Masc
  Palermo: name sem=group
  Palestina: name sem=group Gender=Fem
  Parigi: name sem=group
  Parma: name sem=group
  Pavia: name sem=group
  Pechino: name sem=group
  Perugia: name sem=group
  Perù: name sem=group Gender=Masc
  Pescara: name sem=group
  Piacenza: name sem=group
  Piemonte: name sem=group Gender=Masc
  Pirenei: name sem=place Gender=Masc Number=Plur
  Pisa: name sem=group
  Po: name sem=place Gender=Masc
  Polonia: name sem=group Gender=Fem
  Pompei: name sem=place
  Portogallo: name sem=group Gender=Masc
  Praga: name sem=group
  Provenza: name sem=place Gender=Fem
  Puglia: name sem=group Gender=Fem
  Ravenna: name sem=group
  Reggio: name sem=group
  Reno: name sem=place Gender=Masc
  Rimini: name sem=group
  Roma: name sem=group
  Romagna: name sem=group Gender=Fem
  Romania: name sem=group Gender=Fem
  Russia: name sem=group Gender=Fem
  Sahara: name sem=place Gender=Masc
  Salerno: name sem=group
  Sanremo: name sem=place
  Sarajevo: name sem=group
  Sardegna: name sem=group Gender=Fem
  Sassari: name sem=group
  Saturno: name sem=place Gender=Masc
  Scandinavia: name sem=place Gender=Fem
  Scozia: name sem=group Gender=Fem
  Senegal: name sem=group Gender=Masc
  Senna: name sem=place Gender=Fem
  Serbia: name sem=group Gender=Fem
  Siberia: name sem=place Gender=Fem
  Sicilia: name sem=group Gender=Fem
  Siena: name sem=group
  Siracusa: name sem=group
  Siria: name sem=group Gender=Fem
  Slovacchia: name sem=group Gender=Fem
  Slovenia: name sem=group Gender=Fem
  Somalia: name sem=group Gender=Fem
  Spagna: name sem=group Gender=Fem
  Stoccolma: name sem=group
  Strasburgo: name sem=group
  Sudafrica: name sem=group Gender=Masc
  Sudan: name sem=group Gender=Masc
  Svezia: name sem=group Gender=Fem
  Svizzera: name sem=group Gender=Fem
  Sydney: name sem=group
  Tamigi: name sem=place Gender=Masc
  Taranto: name sem=group
  Teheran: name sem=group
  Terra: name sem=place Gender=Fem
  Tevere: name sem=place Gender=Masc
  Texas: name sem=group Gender=Masc
  Thailandia: name sem=group Gender=Fem
  Tibet: name sem=place Gender=Masc
  Tirreno: name sem=place Gender=Masc
  Tokyo: name sem=group
  Torino: name sem=group
  Toscana: name sem=group Gender=Fem
  Trapani: name sem=group
  Trentino: name sem=group Gender=Masc
  Trento: name sem=group
  Treviso: name sem=group
  Trieste: name sem=group
  Tripoli: name sem=group
  Troia: name sem=place
  Tunisi: name sem=group
  Tunisia: name sem=group Gender=Fem
  Turchia: name sem=group Gender=Fem
  Ucraina: name sem=group Gender=Fem
  Udine: name sem=group
  Umbria: name sem=group Gender=Fem
  Ungheria: name sem=group Gender=Fem
  Uruguay: name sem=group Gender=Masc
  Varese: name sem=group
  Varsavia: name sem=group
  Vaticano: name sem=group Gender=Masc
  Venere: name sem=place Gender=Fem
  Veneto: name sem=group Gender=Masc
  Venezia: name sem=group
  Venezuela: name sem=group Gender=Masc
  Verona: name sem=group
  Vesuvio: name sem=place Gender=Masc
  Vicenza: name sem=group
  Vienna: name sem=group
  Vietnam: name sem=group Gender=Masc
  Washington: name sem=group
  Zurigo: name sem=group
