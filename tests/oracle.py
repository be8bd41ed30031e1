"""A slow and obvious parser, written from docs/grammar.md and docs/smtn.md, for the engine to agree with.

It imports nothing from the package. It reads a grammar as written, tries every way to cut a sentence from the top down,
packs nothing, keeps features as sets, multiplies plain likelihoods, and carries a whole net in every phrase.
It knows no inheritance, inflection, lexical rules, silent gaps or relaxation.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple


class Word(NamedTuple):
    id: int
    lemma: str
    entry: dict

    def node(self, name="self"):
        return self.id, name

    def slot(self, function):
        return self.node(self.entry.get("functions", {}).get(function, function))


@dataclass(frozen=True, eq=False)
class Phrase:
    cat: str
    main: Word
    features: dict
    mark: str
    impulses: dict  # those still open
    modifies: dict
    weight: float
    mentions: tuple  # the net: (node, (word, predicate, role)), the role being "" for a predicate's instance
    merged: tuple = ()  # and its pairs of nodes that are one
    arcs: tuple = ()  # (head, function, dependent)
    wh: Word | None = None  # a wh-word on its way up
    gap: "Phrase | None" = None  # the topic that a virtual arc within has used
    topic: "Phrase | None" = None  # its own topic

    def costing(self, likelihood):
        return replace(self, weight=self.weight * likelihood)

    def including(self, other):
        return replace(
            self,
            weight=self.weight * other.weight,
            mentions=self.mentions + other.mentions,
            merged=self.merged + other.merged,
            arcs=self.arcs + other.arcs,
        )


def names(data, key, default=""):
    return data.get(key, default).split()


def odds(chance):
    return 1 if chance >= 0.5 else chance / (1 - chance)


def meet(*feature_sets):
    """The intersection, or None if it leaves some feature no value."""
    met = {}
    for features in feature_sets:
        for name, values in features.items():
            met[name] = met.get(name, values) & values
    return met if all(met.values()) else None


def fits_mark(phrase, allowed):
    return "any" in allowed or (phrase.mark or "none") in allowed


class Oracle:
    def __init__(self, grammar, sentence):
        self.grammar, self.lemmas = grammar, sentence.split()
        self.values = {name: text.split() for key in ("features", "flags") for name, text in grammar[key].items()}
        self.phrases = cache(lambda *where: list(self._phrases(*where)))

    def analyses(self):
        return self.phrases(self.grammar["settings"]["root"], 0, len(self.lemmas), ())

    def spec(self, data, key):
        features = {}
        for token in names(data, key):
            name, values = token.split("=")
            chosen = set(values.split("|"))
            features[name.rstrip("!")] = set(self.values[name[:-1]]) - chosen if name.endswith("!") else chosen
        return features

    # Cutting the sentence

    def _phrases(self, cat, start, end, topics):
        """Every phrase of a category over some words. `topics` are those of the spaces around it."""
        if cat in self.grammar["spaces"]:
            yield from self.before_main(cat, "start", start, end, topics, [], 1)
        elif end == start + 1:
            senses = [entry for entry in self.grammar["words"][self.lemmas[start]] if entry["cat"] == cat]
            for rank, entry in enumerate(senses, 1):
                yield self.reading(Word(end, self.lemmas[start], entry), entry.get("likelihood", 1 / rank))

    def reading(self, word, likelihood):
        entry = word.entry
        silent = {
            name: set(values[:1] if name in self.grammar["flags"] else values) for name, values in self.values.items()
        }
        roles = {"": "self"} | {node: node for node in entry.get("functions", {}).values()}
        mentions = tuple((word.node(node), (word.id, entry["predicate"], role)) for role, node in roles.items())
        return Phrase(
            cat=entry["cat"],
            main=word,
            features=silent | self.spec(entry, "features"),
            mark=entry.get("mark", ""),
            impulses=entry.get("impulses", {}),
            modifies=entry.get("modifies", {}),
            weight=likelihood,
            mentions=() if entry["predicate"] == "none" else mentions,
            wh=word if "focus" in entry else None,
        )

    def arcs(self, space, state):
        """Each arc that leaves a state, after any jumps: its kind, itself, its target and its likelihood."""
        for arc in self.grammar["spaces"][space]["states"][state]:
            likelihood = arc.get("likelihood", 1) * arc.get("exit", 1)
            if "jump" in arc:
                yield from ((*rest, likelihood * more) for *rest, more in self.arcs(space, arc["jump"]))
            else:
                (kind,) = arc.keys() & {"main", "argument", "modifier", "topic", "exit"}
                yield kind, arc, arc.get("to", state), likelihood

    def takes(self, cats, arc, start, last, topics):
        """What an arc can take from one position on, each with its end."""
        for cat in cats:
            for end in range(start + 1, last + 1):
                yield from (
                    (phrase, end) for phrase in self.phrases(cat, start, end, topics) if self.admits(arc, phrase)
                )

    def admits(self, arc, phrase):
        return meet(phrase.features, self.spec(arc, "features")) and fits_mark(phrase, names(arc, "mark", "any"))

    def before_main(self, space, state, at, end, topics, waiting, weight):
        for kind, arc, target, likelihood in self.arcs(space, state):
            last = end if kind == "main" else end - 1
            for taken, after in self.takes(names(arc, kind), arc, at, last, () if kind == "topic" else topics):
                if kind == "main":
                    for phrase in self.arrive(space, arc, taken.costing(weight * likelihood), waiting):
                        yield from self.after_main(phrase, target, after, end, topics)
                elif kind != "topic" or (taken.wh.entry["focus"] if taken.wh else "") == arc.get("focus", ""):
                    around = (*topics, taken) if kind == "topic" else topics
                    longer = [*waiting, (kind, arc, taken)]
                    yield from self.before_main(space, target, after, end, around, longer, weight * likelihood)

    def arrive(self, space, arc, main, waiting):
        main = replace(main, cat=space)
        if "as" in arc:
            becomes = self.grammar["classes"][arc["as"]]
            main = replace(
                main,
                features=main.features | self.spec(becomes, "features"),
                impulses=becomes.get("impulses", {}),
                modifies=becomes.get("modifies", main.modifies),
            )
        phrases = self.cross(arc, main)
        for kind, earlier, taken in reversed(waiting):
            if kind == "topic":
                bound = [replace(each, gap=None, topic=taken).including(taken) for each in phrases if each.gap is taken]
                phrases = [crossed for each in bound for crossed in self.cross(earlier, each)]
            else:
                phrases = [merged for each in phrases for merged in self.merge(kind, earlier, each, taken, "before")]
        return [each for each in phrases if meet(each.features, self.spec(self.grammar["spaces"][space], "entry"))]

    def after_main(self, phrase, state, at, end, topics):
        for kind, arc, target, likelihood in self.arcs(phrase.cat, state):
            main = phrase.costing(likelihood)
            if kind == "exit":
                yield from self.close(arc, main) if at == end else ()
                continue
            cats = set(names(arc, kind))
            if "$EXP" in cats:
                cats = {cat for *_, way in alternatives(main.impulses) for cat in names(way, "cat")}
            for topic in topics if "VIRTUAL" in cats else ():
                for merged in self.merge(kind, arc, main, topic, "gap") if self.admits(arc, topic) else ():
                    yield from self.after_main(merged, target, at, end, topics)
            for taken, after in self.takes(sorted(cats - {"VIRTUAL"}), arc, at, end, topics):
                for merged in self.merge(kind, arc, main, taken, "after"):
                    yield from self.after_main(merged, target, after, end, topics)

    def close(self, arc, phrase):
        for impulse in phrase.impulses.values():
            phrase = phrase.costing(odds(1 - impulse.get("must", 0.5)))
        return self.cross(arc, replace(phrase, impulses={})) if phrase.weight else []

    def cross(self, arc, phrase):
        features = meet(phrase.features, self.spec(arc, "test"))
        return [replace(phrase, features=features | self.spec(arc, "gives"))] if features else []

    # Unifying

    def merge(self, kind, arc, main, dependent, where):
        outcomes = {}
        owner, other = (main, dependent) if kind == "argument" else (dependent, main)
        for function, name, way in alternatives(owner.impulses if kind == "argument" else owner.modifies):
            allowed = function in names(arc, "only", function) and function not in names(arc, "except")
            if allowed and other.cat in names(way, "cat"):
                merged = self.unify(kind, arc, function, way, main, dependent, where)
                key = function if where == "gap" else (function, name)  # a gap has one way to fill each function
                if merged and merged.weight > (outcomes[key].weight if key in outcomes else 0):
                    outcomes[key] = merged
        return list(outcomes.values())

    def unify(self, kind, arc, function, way, main, dependent, where):
        inward = kind == "argument"
        owner, other = (main, dependent) if inward else (dependent, main)
        if not fits_mark(dependent, names(way, "mark", "none" if inward else "any")):
            return None
        its = meet(dependent.features, self.spec(way, "features" if inward else "test"))
        own = its and meet(
            main.features,
            self.spec(way, "test" if inward else "features"),
            self.spec(arc, "test"),
            {name: its[name] for name in names(way, "agree")},
        )
        if not own or self.is_island(function, main, dependent, where):
            return None
        own |= {name: dependent.features[name] for name in names(way, "passes")}

        before = way.get("before", 0.5)
        position = {"before": odds(before), "after": odds(1 - before), "gap": 1}[where]
        likelihood = way.get("likelihood", 1) * odds(way.get("must", 0.5)) * position
        phrase = main.costing(likelihood * self.selection(owner.main, function, other.main))
        if where == "gap":  # the topic's own net and weight come in where it stands
            phrase = replace(phrase, gap=dependent)
        else:
            phrase = replace(phrase.including(dependent), wh=main.wh or dependent.wh, gap=main.gap or dependent.gap)
        if inward:
            phrase = replace(
                phrase,
                impulses={name: impulse for name, impulse in main.impulses.items() if name != function},
                merged=(*phrase.merged, (main.main.slot(function), dependent.main.node())),
            )
        return replace(
            linked(phrase, way.get("links"), owner, other),
            features=own | self.spec(way, "gives") | self.spec(arc, "gives"),
            mark=(dependent.mark or dependent.main.lemma) if way.get("marks") else main.mark,
            arcs=(*phrase.arcs, (main.main, function, dependent.main)),
        )

    @staticmethod
    def is_island(function, main, dependent, where):
        if where == "gap":
            return bool(main.gap)
        if dependent.wh and (main.wh or function not in names(dependent.wh.entry, "upward")):
            return True
        topic = dependent.gap
        return bool(topic and (main.gap or function not in names((topic.wh or topic.main).entry, "downward")))

    def selection(self, word, function, filler):
        wanted, concepts = word.entry.get("selects", {}).get(function), names(filler.entry, "sem")
        for concept in concepts:  # grows as it goes
            concepts += self.grammar["concepts"][concept].split()
        return self.grammar["settings"]["selection"] if wanted and len(concepts) > 1 and wanted not in concepts else 1


def alternatives(impulses):
    for function, impulse in impulses.items():
        for name, own in impulse.get("alternatives", {function: {}}).items():
            yield function, name, impulse | own


def linked(phrase, link, owner, other):
    """The links that generated grammars use, each spelt out."""
    word, it = owner.main, other.main
    if link is None:
        return phrase
    if link in ("it/subj = subj", "it/subj = obj"):
        pair = it.slot("subj"), word.slot(link.split()[-1])
    elif link == "focus = it":
        if not owner.topic.wh:
            return phrase
        pair = owner.topic.wh.node(), it.node()
    else:
        path = link.removesuffix(" = it").split("/")
        if path[0] == "case":
            word = next(each for head, function, each in owner.arcs if head is owner.main and function == "case")
        if word.entry["predicate"] == "none":
            return phrase
        pair = word.node(path[-1]), it.node()
        phrase = replace(phrase, mentions=(*phrase.mentions, (pair[0], (word.id, word.entry["predicate"], path[-1]))))
    return replace(phrase, merged=(*phrase.merged, pair))


def net(phrase):
    """A net free of names: each node is the set of its mentions. An argument that nothing shares is left out."""
    groups = [{node} for node, _ in phrase.mentions]
    for pair in phrase.merged:
        touching = [group for group in groups if group & set(pair)]
        groups = [*(group for group in groups if group not in touching), set(pair).union(*touching)]
    nodes = {frozenset(mention for node, mention in phrase.mentions if node in group) for group in groups}
    return frozenset(node for node in nodes if len(node) > 1 or any(role == "" for *_, role in node))
