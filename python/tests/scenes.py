"""Seeded scenes. Small whole coordinates make them degenerate."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

DATA = Path(__file__).resolve().parents[2] / "examples/Lines_through_segments_3/data"

# Two irrational transversals.
SKEW_FOUR = np.array([[0, -3, 0, 0, 3, 0], [1, -3, -3, 1, 3, 3], [2, -3, -6, 2, 3, 6], [-2, -2, 2, 2, 2, 2]]).reshape(
    4, 2, 3
)


def segments(seed: int, count: int, size: int = 1000) -> NDArray[np.int64]:
    return np.random.default_rng(seed).integers(size, size=(count, 2, 3))


def triangles(seed: int, count: int, size: int = 1000) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    return np.random.default_rng(seed).integers(size, size=(3 * count, 3)), np.arange(3 * count).reshape(-1, 3)


def confetti(count: int) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Small triangles, far apart: many pairs, each soon decided."""
    vertices, faces = triangles(1, count, 50)
    return vertices + np.repeat(triangles(2, count)[0][:count], 3, axis=0), faces


def write_table(name: str, ends: NDArray[Any]) -> str:
    Path(name).write_text("".join(" ".join(map(str, row.flat)) + "\n" for row in ends))
    return name


def write_obj(name: str, vertices: Any, faces: Any) -> str:
    rows = [["v", *vertex] for vertex in vertices] + [["f", *(k + 1 for k in face)] for face in faces]
    Path(name).write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    return name
