"""The listed words, inflected on demand."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from wednesday.morphology.features import Cell, unify
from wednesday.morphology.paradigms import Paradigms
from wednesday.morphology.stripping import Stripper
from wednesday.morphology.words import Inflection, Stem


class Stems:
    """Finds the readings of a form that is spelt exactly as the lexicon has it."""

    def __init__(self, paradigms: Paradigms, stems: Iterable[Stem]) -> None:
        self.paradigms = paradigms
        self.by_lemma: dict[str, list[Stem]] = defaultdict(list)
        self.closed: dict[str, list[Stem]] = defaultdict(list)
        """Stems by the forms that no affix leads to: those of closed classes, and suppletive ones."""
        for stem in stems:
            self.by_lemma[stem.lemma].append(stem)
            for form in stem.forms:
                self.closed[form].append(stem)
            if stem.paradigm:
                for template, _ in paradigms.named[stem.paradigm].slots:
                    if not template.stem:
                        self.closed[template.suffix].append(stem)
        self.cased = {
            word.lower(): word for word in sorted(w for w in (*self.by_lemma, *self.closed) if not w.islower())
        }
        """Words that are listed with capitals, by their lower case."""
        self._stripper = Stripper(paradigms.named.values())

    def inflections(self, form: str) -> list[Inflection]:
        """The listed readings of a form."""
        stems = list(self.closed.get(form, ()))
        for lemma in self._stripper.with_particles(self._stripper.lemmas(form)) & self.by_lemma.keys():
            stems += (stem for stem in self.by_lemma[lemma] if not stem.forms)
        return [inflection for stem in stems for _, inflection in self.inflect(stem, form)]

    def inflect(self, stem: Stem, only: str | None = None) -> Iterator[tuple[str, Inflection]]:
        """The forms of any stem, listed or not, or `only` one of them."""
        for form, cell in self._cells(stem):
            if (only is None or form == only) and (features := unify(stem.features, cell.features)) is not None:
                yield form, Inflection(stem.lemma, stem.category, features, cell.likelihood)

    def _cells(self, stem: Stem) -> Iterable[tuple[str, Cell]]:
        if stem.forms:
            return [(form, Cell(tuple(each.items()))) for form, sets in stem.forms.items() for each in sets or [{}]]
        if " " in stem.lemma:
            return [(stem.lemma, Cell(()))]
        return self.paradigms.inflect(stem)
