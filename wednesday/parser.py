"""The facade."""

import sys
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from wednesday.batch.corpus import Corpus, Output
from wednesday.batch.job import Job
from wednesday.batch.progress import tracked
from wednesday.batch.sharing import results
from wednesday.batch.sources import Source, read_sentences
from wednesday.chart.semantics import Semantics, asking, selectional_restrictions
from wednesday.checking import failing_examples, links_without_effect, placed
from wednesday.engine import Engine
from wednesday.errors import Fault, InputError, OptionError
from wednesday.formats import encoder
from wednesday.formats.chunks import find_chunks
from wednesday.garbage import collector_paused
from wednesday.grammar import Grammar, files, load_grammar
from wednesday.idioms.concordance import Citation, Tally
from wednesday.idioms.inspection import unparsed_lines, written_in_full
from wednesday.idioms.survey import Survey, check_apart
from wednesday.idioms.trace import IdiomTrace
from wednesday.lookup import Entry, look_up
from wednesday.morphology import Token
from wednesday.options import OptionKeywords, Options
from wednesday.results import Block, Diagnosis, Result
from wednesday.stepping.listener import Listener
from wednesday.stepping.record import Record
from wednesday.stepping.run import Run
from wednesday.strategies.catalogue import resolve
from wednesday.strategies.protocol import StrategyLike
from wednesday.text import LONGEST_WORD, Sentence
from wednesday.weights import Weights

if TYPE_CHECKING:
    from wednesday.learning.evaluation import Scores
    from wednesday.learning.idiom_scores import IdiomScores
    from wednesday.suites.report import Report

LONGEST_SENTENCE = 500


class Parser:
    """A grammar, ready to parse. Get one from `wednesday.load`; threads may share it."""

    def __init__(
        self, language: str, folder: Path | None, semantics: Semantics | None, grammar: Grammar | None = None
    ) -> None:
        with collector_paused():
            grammar = grammar or load_grammar(language, folder)
        weights = files.weights_file(language, folder)
        judge = asking(semantics, grammar) if semantics else selectional_restrictions(grammar)
        self._engine = Engine(
            grammar, Weights.load(weights) if weights else None, judge, files.tendencies_files(language, folder)
        )
        self._folder, self._semantics = folder, semantics

    @property
    def language(self) -> str:
        return self._engine.grammar.language

    def parse(self, text: str | Sentence, **options: Unpack[OptionKeywords]) -> Result:
        """The ranked analyses of one sentence."""
        sentence = Sentence(text) if isinstance(text, str) else text
        return self._finished(self._parse(sentence, Options.of(options)), sentence)

    def read(self, source: Source, input: str = "text") -> Iterator[Sentence]:
        """The sentences of a string, of the file at a `Path`, or of a stream, lazily."""
        return read_sentences(source, input, self._engine.grammar)

    def parse_many(
        self,
        sentences: Iterable[str | Sentence],
        *,
        jobs: int = 1,
        cluster: Any = None,
        **options: Unpack[OptionKeywords],
    ) -> Iterator[Result]:
        """A result for each sentence, lazily and in order, from `jobs` processes or from a Dask `cluster`."""
        return results(self._job(options, None), sentences, jobs, cluster)

    def parse_corpus(
        self,
        source: Source,
        output: Output | None = None,
        *,
        input: str = "text",
        format: str = "text",
        resume: bool = False,
        jobs: int = 1,
        cluster: Any = None,
        progress: bool = False,
        **options: Unpack[OptionKeywords],
    ) -> int:
        """What `wednesday parse` does. Writes to a file, a text stream or standard output, and counts the sentences."""
        corpus = Corpus(self._job(options, format), source, self.read(source, input), jobs, cluster, progress)
        return corpus.write(sys.stdout if output is None else output, resume)

    def lookup(self, word: str) -> list[Entry]:
        """Every reading of a word, in every way to split it."""
        return look_up(self._engine.grammar, word)

    def trace_idioms(self, text: str, **options: Unpack[OptionKeywords]) -> IdiomTrace:
        """Each idiom's activation word by word: where it spawned, and where and why it died."""
        tokens = self._tokens(Sentence(text))
        if refusal := _refusal(tokens):
            raise InputError(refusal.message)
        return self._engine.trace(text, tokens, replace(Options.of(options), idioms=True))

    def full_form(self, line: str) -> str:
        """What an idiom's name, or a new idiom's line, compiles to: Stock's full form, as the text of an idiom file."""
        return written_in_full(self._engine.dictionary_of((line,)))

    def concordance(
        self,
        sentences: Iterable[str | Sentence],
        *,
        kinds: Collection[str] = (),
        min_probability: float = 0.0,
        jobs: int = 1,
        cluster: Any = None,
        **options: Unpack[OptionKeywords],
    ) -> Iterator[Citation]:
        """Every use of every idiom, or of those of some `kinds`, lazily and in order."""
        return self._survey(kinds, min_probability, jobs, cluster, options).citations(sentences)

    def write_concordance(
        self,
        source: Source,
        output: Output | None = None,
        *,
        input: str = "text",
        format: str = "text",
        summary: str | Path | None = None,
        kinds: Collection[str] = (),
        min_probability: float = 0.0,
        jobs: int = 1,
        cluster: Any = None,
        progress: bool = False,
        **options: Unpack[OptionKeywords],
    ) -> list[Tally]:
        """What `wednesday idioms` does. Writes to a file, a text stream or standard output, and tallies each idiom."""
        check_apart([source, options.get("only")], [output, summary])
        survey = self._survey(kinds, min_probability, jobs, cluster, options)
        sentences = tracked(self.read(source, input), source, progress)
        return survey.write(sentences, sys.stdout if output is None else output, format, summary)

    def _survey(self, kinds: Collection[str], least: float, jobs: int, cluster: Any, options: OptionKeywords) -> Survey:
        job = self._job(options, None)
        dictionary = self._engine.dictionary_of(Options.of(job.options).only)

        def may_have_idioms(sentence: Sentence) -> bool:
            tokens = self._tokens(sentence)
            return bool(_refusal(tokens)) or any(True for _ in dictionary.called_by(dictionary.wording(tokens)))

        return Survey(dictionary, lambda each: results(job, each, jobs, cluster), may_have_idioms, least, kinds)

    def check(self) -> list[Fault]:
        """The faults of a grammar that loads, such as a word class whose example does not parse."""
        findings = list(failing_examples(self._engine.grammar, self.parse))
        findings += links_without_effect(self._engine.grammar)
        findings += unparsed_lines(self._engine.dictionary)
        return placed(findings, self.language, self._folder)

    def test(
        self,
        suite: str | Path,
        *,
        save: str | Path | None = None,
        against: str | Path | None = None,
        jobs: int = 1,
        progress: bool = False,
        **options: Unpack[OptionKeywords],
    ) -> "Report":
        """Runs a file of sentences and starred sentences. It may `save` their readings, or hold them `against` such."""
        from wednesday.suites.report import READINGS, run_suite

        def parse(sentences: Iterable[Sentence]) -> Iterator[Result]:
            return self.parse_many(tracked(sentences, Path(suite), progress), jobs=jobs, **options)

        wanted = options.setdefault("n", READINGS)
        target, earlier = (None if each is None else Path(each) for each in (save, against))
        return run_suite(Path(suite), parse, self.language, wanted, target, earlier)

    def evaluate(
        self, gold: str | Path, *, jobs: int = 1, progress: bool = False, **options: Unpack[OptionKeywords]
    ) -> "Scores":
        """Parses the words of a CoNLL-U file, and scores the best analyses against its annotation."""
        from wednesday.learning.evaluation import checked, score

        sentences = checked(self.read(Path(gold), "conllu"), str(gold))
        return score(self.parse_many(tracked(sentences, Path(gold), progress), jobs=jobs, **options), str(gold))

    def train(
        self,
        treebanks: Iterable[str | Path] | str | Path,
        output: str | Path,
        *,
        adapt: bool = False,
        epochs: int | None = None,
        seed: int = 0,
        force: bool = False,
        progress: bool = False,
    ) -> None:
        """Learns weights from CoNLL-U files, afresh or from this parser's own. The parser itself does not change."""
        from wednesday.learning import train

        if Path(output).is_file() and not force:
            raise InputError(f"{output} exists already: add --force to replace it")
        if adapt and self._engine.weights is None:
            raise OptionError("this grammar has no weights to adapt")
        train(
            treebanks,
            language=self.language,
            grammar=self._engine.grammar,
            output=output,
            start_from=self._engine.weights if adapt else None,
            epochs=epochs,
            seed=seed,
            progress=progress,
        )

    def evaluate_idioms(
        self,
        gold: str | Path,
        *,
        plot: str | Path | None = None,
        jobs: int = 1,
        progress: bool = False,
        **options: Unpack[OptionKeywords],
    ) -> "IdiomScores":
        """Scores the idioms that it finds in labelled sentences or in a .cupt file, and may draw them to `plot`."""
        from wednesday.learning.idiom_scores import evaluate

        def parse(sentences: Iterable[Sentence]) -> Iterator[Result]:
            return self.parse_many(tracked(sentences, Path(gold), progress), jobs=jobs, **options)

        return evaluate(Path(gold), parse, self._engine.dictionary_of(Options.of(options).only), plot)

    def train_idioms(
        self,
        labelled: Iterable[str | Path] | str | Path,
        output: str | Path,
        *,
        force: bool = False,
        progress: bool = False,
    ) -> None:
        """Learns from labelled sentences when idioms are meant. The parser itself does not change."""
        from wednesday.learning.idiom_training import train

        if Path(output).is_file() and not force:
            raise InputError(f"{output} exists already: add --force to replace it")
        paths = [Path(each) for each in ([labelled] if isinstance(labelled, str | Path) else labelled)]
        check_apart(paths, [output])
        train(self._engine, paths, Path(output), progress)

    def _job(self, options: OptionKeywords, format: str | None) -> Job:
        """Wrong options are found here, and not in a worker."""
        grammar = self._engine.grammar
        checked = Options.of(options)
        grammar.profile(checked.profile)
        resolve(checked.strategy)
        if checked.only is not None:
            self._engine.dictionary_of(checked.only)
            options = {**options, "only": checked.only}
        if format is not None:
            encoder(format)
        return Job(self.language, self._folder, self._semantics, grammar.fingerprint, options, format, self)

    def _finished(self, result: Result, sentence: Sentence) -> Result:
        """With the parts that only the output formats use."""
        chunks = find_chunks(result.best, self._engine.grammar.chunks) if result.best else ()
        return replace(result, chunks=chunks, source=Block(sentence.comments, sentence.rows) if sentence.rows else None)

    def start(self, text: str, **options: Unpack[OptionKeywords]) -> Run:
        """A parse of one sentence that has not taken its first step."""
        return self._start(text, Options.of(options))

    def listen(self, **options: Unpack[OptionKeywords]) -> Listener:
        """A parse that is fed a word at a time. By default it is `viscous`, and without the learned weights."""
        checked = Options.of({"strategy": "viscous", "weights": False, **options})
        return Listener(lambda text: self._start(text, checked, open_ended=True))

    def replay(self, path: str | Path, strategy: StrategyLike | None = None) -> Run:
        """The run that `Run.save` wrote. A user's `strategy` is not saved: give it again to go on with it."""
        record = Record.read(Path(path))
        if record.language != self.language:
            raise InputError(f'{path}: a run in the language "{record.language}", not "{self.language}"')
        run = self._start(record.text, replace(record.options, strategy=strategy or record.options.strategy))
        run._replay(record, Path(path))
        return run

    def _start(self, text: str, options: Options, open_ended: bool = False) -> Run:
        tokens = self._tokens(Sentence(text))
        if refusal := _refusal(tokens):
            raise InputError(refusal.message)
        return Run(self._engine, text, tokens, options, lambda each: self._finished(each, Sentence(text)), open_ended)

    def _parse(self, sentence: Sentence, options: Options) -> Result:
        tokens = self._tokens(sentence)
        if refusal := _refusal(tokens):
            return Result(sentence.text, self.language, "refused", diagnosis=refusal)
        with collector_paused():
            search = self._engine.search(tokens, options)
            search.finish()
            result = self._engine.result(sentence.text, search, options)
            search.chart.release()
            del search  # before the collector is back
        return result

    def _tokens(self, sentence: Sentence) -> list[Token]:
        morphology = self._engine.grammar.morphology
        if sentence.words is None:
            return morphology.tokens(sentence.text)
        return morphology.given(sentence.words, sentence.spans, sentence.ranges)


def _refusal(tokens: list[Token]) -> Diagnosis | None:
    if (length := sum(len(token.splits[0].words) for token in tokens)) > LONGEST_SENTENCE:
        return Diagnosis("limit", f"the sentence has {length} words, and the limit is {LONGEST_SENTENCE}")
    for token in tokens:
        if len(token.form) > LONGEST_WORD:
            message = f"a word has {len(token.form)} characters, and the limit is {LONGEST_WORD}"
            return Diagnosis("limit", message, ((token.start, token.end),))
    return None if tokens else Diagnosis("empty", "there are no words")


def load(lang: str = "it", grammar: str | Path | None = None, *, semantics: Semantics | None = None) -> Parser:
    """The parser for a language, with a user's `grammar` folder laid over the built-in files.

    `semantics` replaces the selectional restrictions: it is asked for the likelihood of every merger.
    """
    return Parser(lang, None if grammar is None else Path(grammar), semantics)
