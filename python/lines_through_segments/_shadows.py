"""`shadows` and its answer."""

import warnings
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _native
from ._running import Progress, new_run, parts
from ._sights import Shade
from ._snapping import Snap, snapped

_KINDS = ("rim", "cut", "fan", "regulus")


class Outline(NamedTuple):
    """A side of a region. It starts at `rings[ring][first]`, and is drawn in `pieces` steps: one, unless it is curved.

    Attributes:
        kind: `"rim"` where the face ends, `"cut"` where a plane meets it, or else `"fan"` or `"regulus"`.
        edges: (e, 2, 3): the edges that all its sights touch. The apex of a fan is one of length zero.
    """

    ring: int
    first: int
    pieces: int
    kind: str
    edges: NDArray[Any]


class Region(NamedTuple):
    """A connected part of a face that has one shade, and is as large as can be.

    Attributes:
        rings: (k, 3) arrays: the outline, counterclockwise from the face's front, and then the holes, clockwise.
    """

    source: int
    face: int
    shade: Shade
    rings: list[NDArray[Any]]
    sides: list[Outline]


def _regions(layout: NDArray[np.int64], points: NDArray[Any]) -> Iterator[Region]:
    numbers, used = iter(layout.tolist()), 0

    def take(count: int) -> NDArray[Any]:
        nonlocal used
        used += count
        return points[used - count : used]

    def side() -> Outline:
        ring, first, pieces, kind, edge_count = islice(numbers, 5)
        return Outline(ring, first, pieces, _KINDS[kind], take(2 * edge_count).reshape(-1, 2, 3))

    for source in numbers:
        face, shade, ring_count, side_count = islice(numbers, 4)
        rings = [take(size) for size in islice(numbers, ring_count)]
        yield Region(source, face, Shade(shade), rings, [side() for _ in range(side_count)])


class Shadows:
    """The light of s sources on m faces, or with `groups` on m groups.

    Attributes:
        lit: (s, m): the share of the area that is lit. It is 0 only if no part is, and so are the next two.
        penumbra: (s, m): the share that sees a part of a lamp.
        umbra: (s, m): the share that no light reaches.
        areas: (m,): the areas.
        centroids: (s, m, 3): the centroid of the lit part, or NaN.
        first_source: The source of the first row: 0, except in later batches.
        group_names: The label of each column, or `None` without `groups`.
    """

    def __init__(self, part: Any, names: list[Any] | None, has_regions: bool) -> None:
        first, areas, shares, centroids, self._layout, self._points = part
        self.first_source: int = first
        self.areas: NDArray[np.float64] = areas
        self.group_names, self._has_regions = names, has_regions
        by_shade = _arguments.array_of(shares, (-1, len(areas), 3))
        self.lit: NDArray[Any] = by_shade[..., 0]
        self.penumbra: NDArray[Any] = by_shade[..., 1]
        self.umbra: NDArray[Any] = by_shade[..., 2]
        self.centroids: NDArray[np.float64] = centroids.reshape(by_shade.shape)

    @cached_property
    def regions(self) -> list[Region]:
        """By source and then by face, also with `groups`. A face's regions tile it."""
        if not self._has_regions:
            raise AttributeError("regions need regions=True")
        return list(_regions(self._layout, _arguments.array_of(self._points, (-1, 3))))

    def __repr__(self) -> str:
        things = "faces" if self.group_names is None else "groups"
        return f"<Shadows of {len(self.lit)} sources on {len(self.areas)} {things}>"


def _for_each_point(name: str, value: Any, count: int) -> NDArray[Any]:
    shape = (3,) if np.asarray(value, dtype=object).ndim < 2 else (count, 3)
    return np.broadcast_to(_arguments.array_of(_arguments.coordinates(name, value, shape)[0], shape), (count, 3))


def _cameras(aim: Any, angles: Any, up: Any, count: int) -> tuple[_arguments.Numbers, _arguments.Numbers, float, float]:
    if aim is None or angles is None:
        raise ValueError("a camera needs both aim and angles")
    aims = _for_each_point("aim", aim, count)
    if up is None:
        up = np.where((aims[:, :2] == 0).all(axis=1, keepdims=True), [0, 1, 0], [0, 0, 1])
    numbers = [_arguments.coordinates("aim", rows, (count, 3))[0] for rows in (aims, _for_each_point("up", up, count))]
    width, height = _arguments.array_of(_arguments.coordinates("angles", angles, (2,))[0], (2,)).clip(-1, 181)
    return numbers[0], numbers[1], float(width), float(height)


def _tolerance(tolerance: Any) -> str | None:
    if tolerance is None:
        return None
    (value,) = _arguments.array_of(_arguments.coordinates("tolerance", [tolerance], (1,))[0], (1,))
    if value <= 0:
        raise ValueError(f"tolerance must be positive, not {tolerance!r}")
    return "{:x}/{:x}".format(*value.as_integer_ratio())


def shadows_batches(
    vertices: Any,
    faces: Any,
    *,
    batch_size: int | None = 1,
    from_point: Any = None,
    from_direction: Any = None,
    from_points: Any = None,
    from_directions: Any = None,
    from_faces: tuple[Any, Any] | None = None,
    aim: Any = None,
    angles: tuple[float, float] | None = None,
    up: Any = None,
    sides: Literal["front", "both"] = "front",
    groups: Any = None,
    regions: bool = False,
    tolerance: Any = None,
    max_outlines: int | None = None,
    snap: Snap = None,
    exact: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Iterator[Shadows]:
    """The answer of `shadows`, for `batch_size` sources at a time, so that memory does not grow with their number."""
    given = {name: value for name, value in locals().items() if name.startswith("from_") and value is not None}
    if len(given) != 1:
        found = " and ".join(given) + " exclude each other" if given else "there is no source"
        raise ValueError(f"{found}: give one of from_point, from_direction, from_points, from_directions, from_faces")
    ((kind, source),) = given.items()
    scene, lamp, cameras = _arguments.mesh("", vertices, faces), None, None
    places: _arguments.Numbers = []
    if kind == "from_faces":
        if not isinstance(source, tuple | list) or len(source) != 2:
            raise ValueError("from_faces must be a pair (vertices, faces)")
        lamp, count = _arguments.mesh("from_faces: ", *source), 1
    elif kind in ("from_point", "from_direction"):
        places, count = _arguments.coordinates(kind, source, (3,))[0], 1
    else:
        places, count = _arguments.coordinates(kind, source, (None, 3))
        if count == 0:
            raise ValueError(f"{kind} is empty")
    if aim is not None or angles is not None or up is not None:
        if "point" not in kind:
            raise ValueError("a camera needs from_point or from_points")
        cameras = _cameras(aim, angles, up, count)

    run = new_run(exact, False, threads, shard, batch_size)
    names = group_of = None
    if groups is not None:
        if exact:
            raise ValueError("exact excludes groups: the areas in a group are square roots")
        if run.shard_count > 1:
            raise ValueError("shard excludes groups, which it would split; give each process its own sources")
        names, group_of = _arguments.groups("groups", groups, len(scene[1]) - 1)
    both = _arguments.is_second("sides", sides, "front", "both")
    limits = _tolerance(tolerance), None if max_outlines is None else _arguments.whole("max_outlines", max_outlines, 1)
    if lamp is None:
        (scene,) = snapped(snap, scene)
    else:
        scene, lamp = snapped(snap, scene, lamp)
    arguments = (scene, group_of, places, "direction" in kind, cameras, lamp, both, bool(regions), *limits)
    found_parts = parts(run, lambda take: _native.shadows(run, take, *arguments), progress)
    return (batch for part in found_parts if len((batch := Shadows(part, names, bool(regions))).lit))


def shadows(
    vertices: Any,
    faces: Any,
    *,
    from_point: Any = None,
    from_direction: Any = None,
    from_points: Any = None,
    from_directions: Any = None,
    from_faces: tuple[Any, Any] | None = None,
    aim: Any = None,
    angles: tuple[float, float] | None = None,
    up: Any = None,
    sides: Literal["front", "both"] = "front",
    groups: Any = None,
    regions: bool = False,
    tolerance: Any = None,
    max_outlines: int | None = None,
    snap: Snap = None,
    exact: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Shadows:
    """Tells exactly where light falls on a mesh. Give one kind of source. Other keywords are those of `sees`.

    Args:
        from_point: (3,): a point of light.
        from_direction: (3,): the direction that points at the sun.
        from_points: (s, 3): each row is a source of its own.
        from_directions: (s, 3): the same for suns.
        from_faces: `(vertices, faces)` of a lamp, which is one source and blocks nothing.
        aim: (3,) or (s, 3): makes each point a camera that looks this way. What is outside its pyramid is unlit.
        angles: The width and the height of a camera's picture, in degrees.
        up: (3,) or (s, 3): what is upright in that picture. By default z, or y if it aims along z.
        groups: (m,): a name or a number for each face. The columns are then groups, in order of first appearance.
        regions: Fills `Shadows.regions`, which costs far more than the shares.
        tolerance: How far a curved side may be drawn from its curve. By default a millionth of the scene's diagonal.
        max_outlines: Under a lamp, refuses a face with more triples of edges to try. The other limits grow with it.
        exact: Shares and regions are Fractions. Otherwise a share is off by at most 1e-9.
        shard: `(I, K)`: only part I of K. All other shares are 0, so the parts add up.

    Raises:
        ValueError: An argument is wrong, or a face is past `max_outlines`. The message names it.
    """
    (found,) = shadows_batches(**locals(), batch_size=None)
    if sides == "front" and shard[1] == 1 and not found.lit.any() and not found.penumbra.any():
        warnings.warn("no light reaches any face; if the normals point the wrong way, try sides='both'", stacklevel=2)
    return found
