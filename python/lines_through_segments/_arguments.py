"""Checks the arguments, and puts them into the forms that the extension module takes, with no rounding."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._floating_point import in_default_state

Numbers = NDArray[np.float64] | list[str]
Mesh = tuple[Numbers, NDArray[np.int64], NDArray[np.int64]]

_EXACT_IN_A_DOUBLE = 2**53


def whole(name: str, value: int, least: int, most: int = 2**62) -> int:
    if not isinstance(value, int | np.integer) or not least <= value <= most:
        raise ValueError(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return operator.index(value)


def is_second(name: str, value: str, first: str, second: str) -> bool:
    if value not in (first, second):
        raise ValueError(f"{name} must be {first!r} or {second!r}, not {value!r}")
    return value == second


def dimension_flags(dimensions: Iterable[int]) -> list[bool]:
    wanted = {whole("each of dimensions", dimension, 0, 3) for dimension in dimensions}
    return [dimension in wanted for dimension in range(4)]


def _place(name: str, index: Iterable[int]) -> str:
    return f"{name}[{', '.join(map(str, index))}]"


def _hexadecimal(name: str, index: tuple[int, ...], value: Any) -> str:
    try:
        numerator, denominator = (int(value), 1) if isinstance(value, np.integer) else value.as_integer_ratio()
    except (AttributeError, ValueError, OverflowError):
        raise ValueError(f"{_place(name, index)} is {value!r}, not a finite integer, float or Fraction") from None
    return f"{int(numerator):x}/{int(denominator):x}"


@in_default_state
def coordinates(name: str, values: Any, shape: tuple[int | None, ...]) -> tuple[Numbers, int]:
    """The numbers in row-major order, and the length of the first axis. `None` in `shape` stands for any length."""
    expected = str(shape).replace("None", "n")
    if np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise ValueError(f"{name} has masked entries")
    try:
        array = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must have the shape {expected}, but its rows differ in length") from None
    if array.shape == (0,) and shape[0] is None:
        return [], 0
    if array.ndim != len(shape) or any(size not in (None, has) for size, has in zip(shape, array.shape, strict=True)):
        raise ValueError(f"{name} must have the shape {expected}, not {array.shape}")
    if array.dtype.kind not in "biufO":
        raise ValueError(f"{name} must hold integers, floats or Fractions, not {array.dtype}")
    if array.dtype.kind != "O" and array.itemsize <= 8:
        doubles = np.ascontiguousarray(array, dtype=np.float64)
        # A large integer is rounded here, and one in a list beside a float already by asarray().
        given_as_floats = isinstance(values, np.ndarray) and array.dtype.kind == "f"
        if (np.abs(doubles) < (np.inf if given_as_floats else _EXACT_IN_A_DOUBLE)).all():
            return np.require(doubles, requirements="A"), len(array)
    items = np.asarray(values, dtype=object)
    return [_hexadecimal(name, index, value) for index, value in np.ndenumerate(items)], len(array)


@in_default_state
def indices(name: str, values: Any, limit: int, things: str) -> NDArray[np.int64]:
    array = np.asarray(values)
    try:
        with np.errstate(invalid="ignore"):
            wrong = array[~((array >= 0) & (array < limit) & (array % 1 == 0))]
    except TypeError:
        raise ValueError(f"{name} must hold whole numbers, not {array.dtype}") from None
    if wrong.size:
        raise ValueError(f"{name} has the index {wrong[0]}, but there are {limit} {things}, counted from 0")
    return array.astype(np.int64, order="C")


def mesh(name: str, vertices: Any, faces: Any) -> Mesh:
    """`name` goes before the words `vertices` and `faces` in a message."""
    numbers, count = coordinates(name + "vertices", vertices, (None, 3))
    name += "faces"
    rows = np.asarray(faces) if hasattr(faces, "__array__") else faces
    if isinstance(rows, np.ndarray) and rows.ndim == 2:
        sizes, corners = np.full(len(rows), rows.shape[1]), rows.ravel()
    else:
        try:
            sizes, corners = np.array([len(row) for row in rows]), np.array([k for row in rows for k in row])
        except (TypeError, ValueError):
            corners = np.empty((0, 0))
    if corners.ndim != 1:
        raise ValueError(f"{name} must have the shape (m, k), or be a list of lists of vertex numbers")
    if sizes.size == 0:
        raise ValueError(f"{name} is empty")
    if sizes.min() < 3:
        raise ValueError(f"{name}[{sizes.argmin()}] has {sizes.min()} vertices, but a face needs at least 3")
    starts = np.concatenate([[0], np.cumsum(sizes)]).astype(np.int64)
    return numbers, starts, indices(name, corners, count, "vertices")


def groups(name: str, labels: Any, face_count: int) -> tuple[list[Any], NDArray[np.int64]]:
    """The distinct labels in order of first appearance, and for each face the position of its own."""
    numbers: dict[Any, int] = {}
    try:
        items = labels.tolist() if isinstance(labels, np.ndarray) else labels
        group_of = np.array([numbers.setdefault(label, len(numbers)) for label in items], dtype=np.int64)
    except TypeError:
        raise ValueError(f"{name} must hold a name or a number for each face") from None
    if isinstance(labels, str) or len(group_of) != face_count:
        raise ValueError(f"{name} must hold a name or a number for each of the {face_count} faces")
    return list(numbers), group_of


def array_of(numbers: Numbers, shape: tuple[int, ...]) -> NDArray[Any]:
    """The inverse of `coordinates`."""
    if isinstance(numbers, list):
        fractions = [Fraction(*(int(part, 16) for part in text.split("/"))) for text in numbers]
        return np.array(fractions, dtype=object).reshape(shape)
    return numbers.reshape(shape)
