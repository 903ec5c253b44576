"""The keyword `snap`."""

import warnings
from fractions import Fraction
from typing import Any, Literal

import numpy as np

from . import _arguments, _native
from ._running import parts

Snap = float | Fraction | Literal["auto"] | None


def distance_of(snap: Any) -> Fraction | None:
    """`None` for `"auto"`. A float stands for its shortest decimal, so `1e-4` is `--snap 1e-4`."""
    if isinstance(snap, str) and snap == "auto":
        return None
    is_number = isinstance(snap, Fraction | int | float | np.integer | np.floating) and not isinstance(snap, bool)
    if is_number and 0 <= snap < np.inf:
        return Fraction(str(snap))
    raise ValueError(f"snap must be 'auto' or a finite distance of at least 0, not {snap!r}")


def snapped(snap: Snap, *meshes: _arguments.Mesh) -> list[_arguments.Mesh]:
    """The meshes, snapped together. What was done gives a warning."""
    if snap is None:
        return list(meshes)
    distance = distance_of(snap)
    text = None if distance is None else f"{distance.numerator:x}/{distance.denominator:x}"
    ((vertices, report),) = parts(_native.Run(), lambda take: take(_native.snap(list(meshes), text)))
    warnings.warn(report, stacklevel=3)
    return [(moved, *mesh[1:]) for moved, mesh in zip(vertices, meshes, strict=True)]
