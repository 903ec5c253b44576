from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

_Numbers: TypeAlias = NDArray[np.float64] | list[str]
_Mesh: TypeAlias = tuple[_Numbers, NDArray[np.int64], NDArray[np.int64]]
_Take: TypeAlias = Callable[[Any], None]
_Result = TypeVar("_Result")

class Run:
    threads: int
    shard: int
    shard_count: int
    batch_size: int
    is_exact: bool
    only_counts: bool
    def share_done(self) -> float: ...
    def cancel(self) -> None: ...

class Reader:
    round_to_double: bool
    feature_edges: bool
    cuts: bool
    snap: str
    decimal_mark: str | None
    columns: list[str]
    max_segments: int
    max_digits: int
    max_exponent: int
    def set_format(self, name: str, /) -> None: ...
    def segments(self, paths: list[bytes], /) -> _Numbers: ...
    def mesh(self, paths: list[bytes], /) -> tuple[_Numbers, list[list[int]], list[str], NDArray[np.int64]]: ...
    def notices(self) -> list[str]: ...

def solve(
    run: Run,
    take: _Take,
    ends: _Numbers,
    count: int | None,
    is_exactly: bool,
    counts_segments: bool,
    dimensions: list[bool],
    uses_arrangements: bool,
    /,
) -> None: ...
def tangents(
    run: Run,
    take: _Take,
    mesh: _Mesh,
    count: int,
    is_free: bool,
    takes_hull: bool,
    dimensions: list[bool],
    /,
) -> None: ...
def sees(
    run: Run,
    take: _Take,
    mesh: _Mesh,
    groups: NDArray[np.int64] | None,
    sources: _Mesh | None,
    source_groups: NDArray[np.int64] | None,
    is_from_outside: bool,
    pairs: NDArray[np.int64],
    takes_both_sides: bool,
    /,
) -> None: ...
def shadows(
    run: Run,
    take: _Take,
    mesh: _Mesh,
    groups: NDArray[np.int64] | None,
    places: _Numbers,
    are_directions: bool,
    cameras: tuple[_Numbers, _Numbers, float, float] | None,
    lamp: _Mesh | None,
    takes_both_sides: bool,
    has_regions: bool,
    tolerance: str | None,
    max_outlines: int | None,
    /,
) -> None: ...
def view_factors(
    run: Run, take: _Take, mesh: _Mesh, groups: NDArray[np.int64] | None, accuracy: float, flip: bool, with_sky: bool, /
) -> None: ...
def snap(meshes: list[_Mesh], distance: str | None, /) -> tuple[list[_Numbers], str]: ...
def call_in_default_state(function: Callable[[], _Result], /) -> _Result: ...
