"""Small random grammars, with sentences that have a fair chance of parsing under them."""

import json

from hypothesis import strategies as st

FEATURE_SETS = ["Number=Sing", "Number=Plur", "Case=Nom", "Case!=Nom", "Case=Nom|Acc", "Seen=No", "Seen=Yes"]
FUNCTIONS = ["subj", "obj", "comp", "dative", "nmod", "obl", "amod", "relcl"]
LONGEST = 7


class Dice:
    def __init__(self, random):
        self.chance, self.pick = lambda p: random.random() < p, lambda *options: random.choice(options)
        self.random = random

    def maybe(self, chance, **keys):
        """Each key with one of its values, or not at all."""
        return {key.rstrip("_"): self.pick(*values) for key, values in keys.items() if self.chance(chance)}

    def some(self, chance, options):
        return " ".join(option for option in options if self.chance(chance))

    # The lexicon

    def way(self, cat, **fixed):
        return {
            "cat": cat,
            **self.maybe(0.6, before=[0.2, 0.7, 0.9, 0.4, 0.6, 0, 1], likelihood=[0.3, 0.8]),
            **self.maybe(0.3, agree=["Number", "Number Case"], gives=["Seen=Yes", "Number=Plur"]),
            **self.maybe(0.1, features=FEATURE_SETS, test=FEATURE_SETS, passes=["Number", "Seen"]),
            **fixed,
        }

    def impulse(self, *ways):
        must = self.maybe(0.6, must=[1, 0.8, 0.3])
        if len(ways) == 1:
            return must | ways[0]
        # Unlike likelihoods, since a gap takes the likeliest alternative.
        return must | {"alternatives": {f"way{i}": way | {"likelihood": 0.93**i} for i, way in enumerate(ways)}}

    def verb(self, *functions):
        ways = {
            "subj": [self.way("np"), *[self.way("np")] * self.chance(0.2)],
            "obj": [self.way("np"), *[self.way("np s")] * self.chance(0.2)],
            "dative": [self.way("pp", mark=self.pick("to", "to by", "any"))],
            "comp": [self.way("s", **self.maybe(0.7, links=["it/subj = subj", "it/subj = obj"]))],
        }
        return {
            "cat": "v",
            "functions": {function: f"{function}-role" for function in functions},
            "impulses": {function: self.impulse(*ways[function]) for function in functions},
            "selects": self.maybe(0.3, subj=["live", "stone"], obj=["live"]),
        }

    def noun(self, **fixed):
        paths = {"downward": self.some(0.6, FUNCTIONS)}
        return {"cat": "n", **self.maybe(0.6, sem=["thing", "live", "beast", "stone"]), **paths, **fixed}

    def adjective(self):
        ways = [self.way("np", links="about = it"), *[self.way("s")] * self.chance(0.3)]
        return {"cat": "a", "modifies": {"amod": self.impulse(*ways)}, "selects": self.maybe(0.2, amod=["live"])}

    def preposition(self):
        case = {"cat": "pp", "marks": True, "links": "ground = it"}
        return {"cat": "p", "modifies": {"case": case}, **self.maybe(0.3, predicate=["none"])}

    def words(self):
        makers = {
            "dog": self.noun,
            "cat": self.noun,
            "who": lambda: self.noun(focus="relative", upward=self.some(0.6, FUNCTIONS)),
            "runs": lambda: self.verb("subj"),
            "sees": lambda: self.verb("subj", "obj", *["dative"] * self.chance(0.5)),
            "tries": lambda: self.verb("subj", "comp", *["obj"] * self.chance(0.4)),
            "big": self.adjective,
            "to": self.preposition,
            "by": self.preposition,
        }
        words = {}
        for lemma, maker in makers.items():
            senses = [maker(), *[self.pick(maker, *makers.values())()] * self.chance(0.3)]
            words[lemma] = [
                {"predicate": f"{lemma}{number}", **self.maybe(0.3, features=FEATURE_SETS, likelihood=[0.4]), **sense}
                for number, sense in enumerate(senses)
            ]
        return words

    def classes(self):
        figure = "case/figure = it"
        return {
            "prepositional": {
                "modifies": {"nmod": self.way("np", links=figure), "obl": self.way("s", links=figure)},
                **self.maybe(0.2, features=["Seen=Yes", "Case=Dat"]),
            },
            "relative": {"modifies": {"relcl": self.way("np", links="focus = it", before=0)}},
        }

    # The networks

    def arc(self, **fixed):
        rare = self.maybe(0.05, features=FEATURE_SETS, test=FEATURE_SETS, gives=["Seen=Yes"])
        return {**self.maybe(0.3, likelihood=[0.5, 0.9]), **rare, **fixed}

    def clause(self):
        limits = self.maybe(0.1, only=["subj obj"], except_=["obj", "subj"])
        left = [self.arc(argument=self.pick("np", "np pp", "np pp s"), **limits), self.arc(modifier="pp a")]
        gaps = [self.arc(argument="VIRTUAL", to="rest"), self.arc(modifier="VIRTUAL", to="rest")]
        right = [self.arc(argument=self.pick("$EXP", "$EXP", "np s")), self.arc(modifier="pp a")]
        states = {
            "start": [*left[: self.pick(1, 2)], self.arc(main="v", to="gap")],
            "gap": [*gaps, self.arc(jump="rest")],
            "rest": [*right, self.arc(exit=self.pick(1, 0.7))],
        }
        if self.chance(0.3):  # the gap may come only after an argument
            states["start"][-1]["to"] = "verb"
            states["verb"] = [self.arc(argument="$EXP", to="gap"), self.arc(exit=1)]
        return {"states": states, **self.maybe(0.1, entry=FEATURE_SETS)}

    def spaces(self):
        topic = self.arc(topic="np pp", to="clause", **self.maybe(0.8, focus=["relative"]))
        noun_phrase = {
            "start": [self.arc(modifier=self.pick("a", "a pp")), self.arc(main="n", to="rest")],
            "rest": [self.arc(modifier="a pp rel"), self.arc(exit=1)],
        }
        prepositional = {
            "start": [self.arc(modifier="p", to="marked")],
            "marked": [self.arc(main="np", to="end", **{"as": "prepositional"})],
            "end": [{"exit": 1}],
        }
        relative = {
            "start": [topic],
            "clause": [self.arc(main="s", to="end", **{"as": "relative"})],
            "end": [{"exit": 1}],
        }
        others = {"np": noun_phrase, "pp": prepositional, "rel": relative}
        return {"s": self.clause(), **{name: {"states": states} for name, states in others.items()}}

    def grammar(self):
        return {
            "settings": {"root": self.pick("s", "s", "np"), "selection": self.pick(0.1, 0.1, 0)},
            "features": {"Number": "Sing Plur", "Case": "Nom Acc Dat"},
            "flags": {"Seen": "No Yes"},
            "concepts": {"thing": "", "live": "thing", "beast": "live", "stone": "thing"},
            "classes": self.classes() | {"unused": {"impulses": {"dative": {"cat": "pp"}}}},
            "words": self.words(),
            "spaces": self.spaces(),
        }

    # Sentences

    def np(self, relative=0.15):
        noun = self.pick("dog", "cat")
        if self.chance(relative):
            topic = self.pick("who", "who", "who", "to who", "cat by who", "dog")
            return f"{noun} {topic} {self.s(gaps=1)}"
        return self.pick(noun, noun, noun, noun, f"big {noun}", f"{noun} big", f"{noun} by dog")

    def s(self, gaps=0):
        verb = self.pick("runs", "sees", "sees", "tries")
        parts = [self.np(), verb, *([] if verb == "runs" else [self.np() if verb == "sees" else self.s(gaps=1)])]
        if self.chance(0.3):
            parts.append(self.pick("to cat", "by dog", "big"))
        if gaps and self.chance(0.8):
            del parts[self.pick(0, 2) if verb == "sees" else 0]
        if self.chance(0.3):
            self.random.shuffle(parts)
        return " ".join(parts)

    def sentence(self, root):
        while len((text := self.s() if root == "s" else self.np(relative=0.9)).split()) > LONGEST:
            pass
        return text


@st.composite
def cases(draw, sentences=6):
    """A grammar as plain data, and some sentences."""
    dice = Dice(draw(st.randoms(use_true_random=True)))
    grammar = dice.grammar()
    return grammar, [dice.sentence(grammar["settings"]["root"]) for _ in range(sentences)]


def written(grammar):
    return json.dumps(grammar, indent=1)  # JSON is YAML
