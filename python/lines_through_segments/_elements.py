"""The answers of `solve` and `tangents`."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._floating_point import in_default_state

_EXACT = re.compile(r"(-?[\d/]+)(?:\+?(-?[\d/]+)\*sqrt\((.+)\))?")
_POINT_FIELDS = {"points", "apex", "base", "rails", "left", "right", "point", "segment"}


@dataclass(frozen=True, eq=False)
class Root:
    """The irrational number a + b√c. `float()` rounds it, and `==` compares values."""

    a: Fraction
    b: Fraction
    c: Fraction

    def _key(self) -> tuple[Fraction, Fraction]:
        return self.a, self.b * abs(self.b) * self.c

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Root) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    @in_default_state
    def __float__(self) -> float:
        digits = Context(prec=40)

        def near(x: Fraction) -> Decimal:
            return digits.divide(x.numerator, x.denominator)

        a, rest = near(self.a), digits.multiply(near(self.b), digits.sqrt(near(self.c)))
        if self.a * self.b >= 0:
            return float(digits.add(a, rest))
        # The sum would cancel.
        return float(digits.divide(near(self.a**2 - self.b**2 * self.c), digits.subtract(a, rest)))

    def __str__(self) -> str:
        return f"{self.a}{'+' if self.b > 0 else ''}{self.b}*sqrt({self.c})"


def _fraction(text: str) -> Fraction:
    # int() refuses a long decimal string.
    return Fraction(*(int(Decimal(part)) for part in text.split("/")))


def _number(text: str) -> Fraction | Root:
    match = _EXACT.fullmatch(text)
    assert match
    return Root(*map(_fraction, match.groups())) if match[2] else _fraction(text)


def _points(values: Any) -> NDArray[Any]:
    items = np.array(values, dtype=object)
    if items.size and isinstance(items.flat[0], str):
        return np.array([_number(text) for text in items.flat], dtype=object).reshape(items.shape)
    return items.astype(np.float64)


def _with_arrays(row: dict[str, Any]) -> dict[str, Any]:
    for field in _POINT_FIELDS & row.keys():
        row[field] = _points(row[field])
    if "cones" in row:
        row["cones"] = [_points(cone) for cone in row["cones"]]
    return row


@in_default_state
def _parse(rows: bytes) -> list[dict[str, Any]]:
    return [json.loads(row, object_hook=_with_arrays) for row in rows.splitlines()]


class Lists:
    """Lists of numbers, of any lengths, in two arrays: list k is `values[starts[k] : starts[k + 1]]`."""

    def __init__(self, starts: NDArray[np.int64], values: NDArray[np.int64]) -> None:
        self.starts, self.values = starts, values

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __getitem__(self, index: int) -> NDArray[np.int64]:
        k = range(len(self))[index]
        return self.values[self.starts[k] : self.starts[k + 1]]

    def __iter__(self) -> Iterator[NDArray[np.int64]]:
        return (self[k] for k in range(len(self)))


class Found:
    """Isolated lines and families of lines.

    Attributes:
        counts: The number of elements of each kind, as in the summary of `lts`.
        segments: For each of `lines`, the ascending numbers of the segments that it meets.
    """

    def __init__(self, part: Any, exact: bool) -> None:
        counts, self._ends, starts, segments, self._line_rows, self._family_rows, self._edges = part
        self._exact = exact
        self.counts: dict[str, int] = counts
        self.segments = Lists(starts, segments)

    @cached_property
    def lines(self) -> NDArray[Any]:
        """(k, 2, 3): the first and the last point of each isolated line on the input."""
        if self._exact:
            return np.array([row["points"] for row in _parse(self._line_rows)], dtype=object).reshape(-1, 2, 3)
        return np.reshape(self._ends, (-1, 2, 3))

    @cached_property
    def families(self) -> list[dict[str, Any]]:
        """Each other element, with the fields of its row of JSON Lines. Points are arrays."""
        return _parse(self._family_rows)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.counts}>"


class Tangents(Found):
    """Lines tangent to polytopes. `segments` are rows of `edges`."""

    @property
    def edges(self) -> NDArray[np.int64]:
        """(e, 3): the polytope and the two vertices of each edge."""
        return np.reshape(self._edges, (-1, 3))

    @cached_property
    def polytopes(self) -> list[list[int]]:
        """For each of `lines`, the ascending numbers of the polytopes that it touches."""
        return [sorted(set(self.edges[numbers, 0].tolist())) for numbers in self.segments]

    @cached_property
    def stops(self) -> list[list[dict[str, Any] | None]]:
        """With `free`: before and after each of `lines`, `None`, or the `polytope` that it enters and the `point`."""
        return [row["stops"] for row in _parse(self._line_rows) if "stops" in row]
