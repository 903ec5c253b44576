"""`solve` and `tangents`."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal

from . import _arguments, _native
from ._elements import Found, Tangents
from ._running import Progress, new_run, parts
from ._snapping import Snap, snapped


def solve_batches(
    segments: Any,
    *,
    batch_size: int | None = 100_000,
    at_least: int | None = None,
    exactly: int | None = None,
    all: bool = False,
    rule: Literal["constraints", "segments"] | None = None,
    dimensions: Iterable[int] = (0, 1, 2, 3),
    engine: Literal["auto", "arrangement"] = "auto",
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Iterator[Found]:
    """The answer of `solve`, in order, in parts of `batch_size` elements or somewhat more. The last may be empty."""
    if (at_least is not None) + (exactly is not None) + bool(all) > 1:
        raise ValueError("at_least, exactly and all exclude each other")
    if all and rule == "constraints":
        raise ValueError("all counts segments, so it excludes rule='constraints'")
    name, count = ("exactly", exactly) if exactly is not None else ("at_least", 4 if at_least is None else at_least)
    arguments = (
        _arguments.coordinates("segments", segments, (None, 2, 3))[0],
        None if all else _arguments.whole(name, count, 1),
        exactly is not None,
        _arguments.is_second("rule", rule or "constraints", "constraints", "segments"),
        _arguments.dimension_flags(dimensions),
        _arguments.is_second("engine", engine, "auto", "arrangement"),
    )
    run = new_run(exact, only_counts, threads, shard, batch_size)
    return (Found(part, exact) for part in parts(run, lambda take: _native.solve(run, take, *arguments), progress))


def solve(
    segments: Any,
    *,
    at_least: int | None = None,
    exactly: int | None = None,
    all: bool = False,
    rule: Literal["constraints", "segments"] | None = None,
    dimensions: Iterable[int] = (0, 1, 2, 3),
    engine: Literal["auto", "arrangement"] = "auto",
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Found:
    """Finds the lines through segments.

    Args:
        segments: (n, 2, 3) integers, floats or Fractions, each taken at its exact value.
        at_least: Lines of this weight or more. The default query is `at_least=4`.
        exactly: Lines of just this weight.
        all: Lines that meet every segment.
        rule: By `"constraints"`, the default, a junction on a line weighs 2 and any other contact 1. By `"segments"`,
            each segment that it meets weighs 1.
        dimensions: Only the elements of these dimensions. Isolated lines have 0.
        engine: `"arrangement"` builds every arrangement, for the same answer.
        exact: Coordinates are `Fraction`s and `Root`s, in place of floats.
        only_counts: Fills only `counts`, which is faster and takes no memory.
        threads: The default is all cores. The answer and its order are the same for any number.
        shard: `(I, K)` does only part I of K, counted from 0.
        progress: `True` shows a bar. A function is called with the share done, on the calling thread.

    Raises:
        ValueError: An argument is wrong. The message names it.
    """
    (found,) = solve_batches(**locals(), batch_size=None)
    return found


def tangents_batches(
    vertices: Any,
    faces: Any,
    *,
    batch_size: int | None = 100_000,
    at_least: int = 4,
    free: bool = False,
    hull: bool = False,
    snap: Snap = None,
    dimensions: Iterable[int] = (0, 1, 2, 3),
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Iterator[Tangents]:
    """The answer of `tangents`, in parts as from `solve_batches`."""
    arguments = (
        snapped(snap, _arguments.mesh("", vertices, faces))[0],
        _arguments.whole("at_least", at_least, 1),
        bool(free),
        bool(hull),
        _arguments.dimension_flags(dimensions),
    )
    run = new_run(exact, only_counts, threads, shard, batch_size)
    found = parts(run, lambda take: _native.tangents(run, take, *arguments), progress)
    return (Tangents(part, exact) for part in found)


def tangents(
    vertices: Any,
    faces: Any,
    *,
    at_least: int = 4,
    free: bool = False,
    hull: bool = False,
    snap: Snap = None,
    dimensions: Iterable[int] = (0, 1, 2, 3),
    exact: bool = False,
    only_counts: bool = False,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> Tangents:
    """Finds the lines tangent to convex polytopes. The keywords that are not listed are those of `solve`.

    Args:
        vertices: (n, 3) integers, floats or Fractions.
        faces: (m, k) numbers of vertices, or lists of any lengths. Faces that hang together by the numbers of their
            edges' ends form one polytope. Polytopes are numbered in the order of their first faces.
        at_least: Lines tangent to this many polytopes or more.
        free: Only the stretches of isolated lines that enter no polytope.
        hull: Takes the convex hull of each polytope, which mends one that is open or not convex.
        snap: As for `sees`. It makes a turned box convex again.

    Raises:
        ValueError: An argument is wrong, or a polytope is flat, open or not convex.
    """
    (found,) = tangents_batches(**locals(), batch_size=None)
    return found
