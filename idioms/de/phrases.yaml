# German idioms that are no verbs: states, noun phrases and canned adverbials. Meanings, priors and cues are
# model-written.
idioms:
  ab und zu: manchmal; prior 0.99; fixed
  auf dem Holzweg: im-Irrtum(subject); prior 0.98
  auf der Höhe: leistungsfähig(subject); prior 0.5; literal Berg Meter Straße Gipfel
  aus dem Häuschen: begeistert(subject); prior 0.95
  durch dick und dünn: in-jeder-Lage; prior 0.99; fixed
  fix und fertig: erschöpft(subject); prior 0.9; fixed
  Hals über Kopf: überstürzt; prior 0.99; fixed
  im Großen und Ganzen: insgesamt; prior 0.99; fixed
  roter Faden: Leitgedanke; prior 0.9; literal Nadel nähen Wolle Stoff
  schwarzes Schaf: Außenseiter; prior 0.9; literal Herde Wolle Schäfer Weide Lamm
  Spitze des Eisbergs: sichtbarer-Teil; prior 0.98
  Tropfen auf den heißen Stein: unzureichende-Hilfe; prior 0.99
  unter vier Augen: vertraulich; prior 0.99; fixed
  über den Berg: außer-Gefahr(subject); prior 0.55; literal wandern fahren Straße Tal Weg fliegen Pass steigen Sonne
    Tunnel
