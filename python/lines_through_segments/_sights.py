"""`sees` and its answer."""

import warnings
from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _native
from ._running import Progress, new_run, parts
from ._snapping import Snap, snapped

if TYPE_CHECKING:
    from scipy.sparse import csr_array


class Shade(IntEnum):
    """The values of `Seen.shades`."""

    UMBRA = 0
    PENUMBRA = 1
    LIT = 2


class Seen:
    """The pairs that are not hidden, in ascending order. With `groups`, they are pairs of groups.

    Attributes:
        pairs: (k, 2): the face or source that looks, and the face that it sees.
        faces: (k, 2): the two faces that the sight joins. Without `groups`, they are the `pairs`.
        full: (k,): whether all sights of the pair are clear, but for a set of measure zero.
        counts: The number of pairs that are `hidden`, `partial` and `full`.
        seen_by: For each face or group of the scene, the number of others, or of sources, that see it.
        group_names: The label of each number in `pairs`, or `None` without `groups`.
        source_group_names: The same for `from_groups`.
    """

    def __init__(
        self, part: Any, source_count: int | None, names: list[Any] | None, source_names: list[Any] | None
    ) -> None:
        counts, pairs, faces, full, self._ends, seen_by, self._shades, self._facing_count = part
        self.group_names, self.source_group_names = names, source_names
        self.faces: NDArray[np.int64] = faces.reshape(-1, 2)
        self._source_count = source_count
        self.counts: dict[str, int] = counts
        self.pairs: NDArray[np.int64] = pairs.reshape(-1, 2)
        self.full: NDArray[np.bool_] = full.view(np.bool_)
        self.seen_by: NDArray[np.int64] = seen_by

    @cached_property
    def sights(self) -> NDArray[Any]:
        """(k, 2, 3): a clear sight for each pair. Without `exact` it is rounded, and then need not be clear."""
        return _arguments.array_of(self._ends, (-1, 2, 3))

    @property
    def shades(self) -> NDArray[np.uint8]:
        """The `Shade` of each face or group, in the light of `from_faces`, `from_point` or `from_outside`."""
        if self._source_count is None:
            raise AttributeError("shades need from_faces or from_point, or from_outside")
        return np.asarray(self._shades)

    def matrix(self) -> "csr_array":
        """1 for partial and 2 for full, with a column for each face. Its rows are the sources; else it is symmetric."""
        from scipy.sparse import csr_array

        size = len(self.seen_by)
        values = self.full.astype(np.int8) + 1
        listed = csr_array((values, tuple(self.pairs.T)), shape=(self._source_count or size, size))
        return listed if self._source_count else csr_array(listed + listed.T)

    def __repr__(self) -> str:
        return f"<Seen {self.counts}>"


def _sources(from_faces: Any, from_point: Any) -> _arguments.Mesh | None:
    if from_point is not None:
        if from_faces is not None:
            raise ValueError("from_faces and from_point exclude each other")
        point = _arguments.coordinates("from_point", from_point, (3,))[0]
        return point, np.array([0, 1], np.int64), np.array([0], np.int64)
    if from_faces is None:
        return None
    if not isinstance(from_faces, tuple | list) or len(from_faces) != 2:
        raise ValueError("from_faces must be a pair (vertices, faces)")
    return _arguments.mesh("from_faces: ", *from_faces)


def _pairs(pairs: Any, count: int, source_count: int | None, thing: str) -> NDArray[np.int64]:
    """In ascending order, each once."""
    if pairs is None:
        return np.empty(0, np.int64)
    given = np.asarray(pairs, dtype=None if hasattr(pairs, "__array__") else object)
    if given.ndim != 2 or given.shape[1] != 2 or given.size == 0:
        raise ValueError(f"pairs must have the shape (k, 2), with k above 0, not {given.shape}")
    firsts = _arguments.indices("pairs", given[:, 0], source_count or count, "sources" if source_count else thing + "s")
    chosen = np.column_stack([firsts, _arguments.indices("pairs", given[:, 1], count, thing + "s")])
    if not source_count:
        if (twice := firsts[firsts == chosen[:, 1]]).size:
            raise ValueError(f"pairs has {thing} {twice[0]} with itself")
        chosen.sort(axis=1)
    return np.ascontiguousarray(np.unique(chosen, axis=0))


def sees_batches(
    vertices: Any,
    faces: Any,
    *,
    batch_size: int | None = 100_000,
    sides: Literal["front", "both"] = "front",
    from_faces: tuple[Any, Any] | None = None,
    from_point: Any = None,
    from_outside: bool = False,
    groups: Any = None,
    from_groups: Any = None,
    pairs: Any = None,
    snap: Snap = None,
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Iterator[Seen]:
    """The answer of `sees`, in parts as from `solve_batches`. `seen_by` and `shades` cover all parts so far."""
    scene, sources = _arguments.mesh("", vertices, faces), _sources(from_faces, from_point)
    if from_outside and sources is not None:
        raise ValueError("from_outside excludes from_faces and from_point")
    count, source_count = len(scene[1]) - 1, 1 if from_outside else None if sources is None else len(sources[1]) - 1
    names = source_names = group_of = source_group_of = None
    if from_groups is not None:
        if groups is None or from_faces is None:
            raise ValueError("from_groups needs groups and from_faces")
        source_names, source_group_of = _arguments.groups("from_groups", from_groups, source_count or 0)
    if groups is not None:
        names, group_of = _arguments.groups("groups", groups, count)
        count, source_count = len(names), source_count and (len(source_names) if source_names else 1)
    chosen = _pairs(pairs, count, source_count, "face" if groups is None else "group")
    both = _arguments.is_second("sides", sides, "front", "both")
    run = new_run(exact, only_counts, threads, shard, batch_size)
    if sources is None or from_point is not None:
        (scene,) = snapped(snap, scene)
    else:
        scene, sources = snapped(snap, scene, sources)
    arguments = (scene, group_of, sources, source_group_of, bool(from_outside), chosen, both)
    found = parts(run, lambda take: _native.sees(run, take, *arguments), progress)
    return (Seen(part, source_count, names, source_names) for part in found)


def sees(
    vertices: Any,
    faces: Any,
    *,
    sides: Literal["front", "both"] = "front",
    from_faces: tuple[Any, Any] | None = None,
    from_point: Any = None,
    from_outside: bool = False,
    groups: Any = None,
    from_groups: Any = None,
    pairs: Any = None,
    snap: Snap = None,
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Seen:
    """Tells exactly which faces of a mesh see each other. The keywords that are not listed are those of `solve`.

    Args:
        vertices: (n, 3) integers, floats or Fractions, each taken at its exact value.
        faces: (m, k) numbers of vertices, or lists of any lengths. Faces may touch, cross, repeat or have no area.
        sides: A face looks and is seen from its `"front"`, where its vertices run counterclockwise, or from `"both"`.
        from_faces: `(vertices, faces)` of a light or a view cell. The pairs are each of its faces and each of the
            scene, and it blocks nothing.
        from_point: (3,): the pairs are this point, as source 0, and each face.
        from_outside: The pairs are all that lies beyond the scene's convex hull, as source 0, and each face.
        groups: (m,): a name or a number for each face, such as `Mesh.groups`. The pairs are then of groups, numbered
            in order of first appearance. Two are hidden if all their pairs of faces are.
        from_groups: The same for `from_faces`, which otherwise are one group.
        pairs: (k, 2): only these pairs.
        snap: First mends what rounding broke, in the scene and `from_faces` together. It is the farthest that a vertex
            may move, or `"auto"`. A warning tells what was done.
        only_counts: Fills only `counts`, `seen_by` and `shades`.

    Raises:
        ValueError: An argument is wrong. The message names it.
    """
    (seen,) = sees_batches(**locals(), batch_size=None)
    count = sum(seen.counts.values())
    if sides == "front" and pairs is None and shard[1] == 1 and 100 * seen._facing_count < count:
        advice = "if the normals point the wrong way, try sides='both'"
        warnings.warn(f"only {seen._facing_count} of {count} pairs face each other; {advice}", stacklevel=2)
    return seen
