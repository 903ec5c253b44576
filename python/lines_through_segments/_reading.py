"""`read` and `read_mesh`."""

import os
import re
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import array_of, whole
from ._running import parts
from ._snapping import Snap, distance_of

FileName = str | os.PathLike[str]
Format = Literal["table", "polylines", "obj", "off", "ply", "stl", "gltf"]

_FLAG = re.compile(
    r"(?<= )--(input-format|round-to-double|snap|decimal-mark|columns|max-(?:segments|digits|exponent))\b"
)


class _Pair(NamedTuple):
    vertices: NDArray[Any]
    faces: NDArray[np.int64] | list[list[int]]


class Mesh(_Pair):
    """A pair: `vertices` is (n, 3), and `faces` is (m, k) if all have k vertices, and else a list of lists.

    Attributes:
        groups: (m,): from `read_mesh`, the name of each face's group.
    """

    groups: NDArray[Any] | None = None


def _with_keywords(message: str) -> str:
    return _FLAG.sub(lambda flag: flag[1].replace("-", "_"), message)


def _read(how: Callable[[_native.Reader, list[bytes]], Any], paths: Sequence[FileName], **options: Any) -> Any:
    if not paths:
        raise ValueError("no file is named")
    reader = _native.Reader()
    if (name := options.pop("input_format")) is not None:
        reader.set_format(name)
    if options["decimal_mark"] not in (None, ".", ","):
        raise ValueError(f"decimal_mark must be '.' or ',', not {options['decimal_mark']!r}")
    if (snap := options.pop("snap")) is not None:
        distance = distance_of(snap)
        reader.snap = "auto" if distance is None else str(distance)
    for name, value in options.items():
        if value is not None:
            setattr(reader, name, whole(name, value, 1, 10**9) if name.startswith("max_") else value)
    for path in paths:
        Path(path).stat()  # for Python's own FileNotFoundError
    try:
        (result,) = parts(_native.Run(), lambda take: take(how(reader, [os.fsencode(path) for path in paths])))
    except ValueError as error:
        raise ValueError(_with_keywords(str(error))) from None
    for notice in reader.notices():
        warnings.warn(_with_keywords(notice), stacklevel=3)
    return result


def read(
    *paths: FileName,
    input_format: Format | None = None,
    round_to_double: bool = False,
    snap: Snap = None,
    feature_edges: bool = False,
    cuts: bool = False,
    decimal_mark: Literal[".", ","] | None = None,
    columns: Sequence[str] | None = None,
    max_segments: int | None = None,
    max_digits: int | None = None,
    max_exponent: int | None = None,
) -> NDArray[Any]:
    """Reads the segments of tables, polylines or meshes, joined in order, as `lts convert` does.

    The keywords are the flags of `lts`. What a reader passes over gives a warning.

    Returns:
        (n, 2, 3) floats if no number would change, or with `round_to_double`; else Fractions, as for 0.1.

    Raises:
        ValueError: A file is malformed or past a limit. The message names it, the row and the cause.
    """
    return array_of(_read(_native.Reader.segments, **locals()), (-1, 2, 3))


def read_mesh(
    *paths: FileName,
    input_format: Format | None = None,
    round_to_double: bool = False,
    snap: Snap = None,
    decimal_mark: Literal[".", ","] | None = None,
    max_segments: int | None = None,
    max_digits: int | None = None,
    max_exponent: int | None = None,
) -> Mesh:
    """Reads the faces of meshes, numbered as by `lts sees`, with coordinates as from `read`."""
    numbers, faces, names, group_of = _read(_native.Reader.mesh, **locals())
    is_regular = len({len(face) for face in faces}) == 1
    mesh = Mesh(array_of(numbers, (-1, 3)), np.array(faces, dtype=np.int64) if is_regular else faces)
    mesh.groups = np.array(names, dtype=object)[group_of]
    return mesh
