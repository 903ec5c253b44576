"""`view_factors` and its answer."""

import warnings
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arguments, _native
from ._running import Progress, new_run, parts
from ._snapping import Snap, snapped


class ViewFactors:
    """The view factors between m faces, or groups. Each error is an estimate of an absolute one, and no bound.

    Attributes:
        matrix: (m, m), a `scipy.sparse.csr_array`: the factor from the row to the column. It has an entry for each pair
            that is not hidden, however small.
        errors: The same for the errors of the factors.
        areas: (m,)
        sums: (m,): the sums of the rows.
        sum_errors: (m,)
        sky: (m,): the share of the light that meets no face, or `None` with `sky=False`.
        sky_errors: The same for their errors.
        group_names: The label of each row, or `None` without `groups`.
    """

    def __init__(self, part: Any, has_sky: bool, names: list[Any] | None) -> None:
        from scipy.sparse import csr_array

        places, entries, rows = part[0].reshape(-1, 2).T, part[1].reshape(-1, 2).T, part[2].reshape(-1, 5).T.copy()
        self.matrix, self.errors = (csr_array((x, tuple(places)), shape=(rows.shape[1],) * 2) for x in entries)
        self.areas: NDArray[np.float64] = rows[0]
        self.sums: NDArray[np.float64] = rows[1]
        self.sum_errors: NDArray[np.float64] = rows[2]
        self.sky: NDArray[np.float64] | None = rows[3] if has_sky else None
        self.sky_errors: NDArray[np.float64] | None = rows[4] if has_sky else None
        self.group_names = names

    def __repr__(self) -> str:
        things = "faces" if self.group_names is None else "groups"
        return f"<ViewFactors of {len(self.areas)} {things}, with {self.matrix.nnz} entries>"


def view_factors(
    vertices: Any,
    faces: Any,
    *,
    flip: bool = False,
    accuracy: float = 1e-4,
    groups: Any = None,
    sky: bool = True,
    snap: Snap = None,
    threads: int | None = None,
    shard: tuple[int, int] = (0, 1),
    progress: Progress = False,
) -> ViewFactors:
    """The share of the diffuse light from the front of each face that reaches the front of each other one.

    Which pairs see each other is exact. The integrals are not, and nothing is normalised. A warning names the faces
    that fall short of `accuracy`, or whose sums are above 1 or far below it. The keywords that are not listed are
    those of `sees`.

    Args:
        flip: Turns all faces over, for the inside of a closed mesh.
        accuracy: For each factor, each sum of a row, and each sky factor; from 1e-7 to 0.1.
        groups: (m,): a name or a number for each face, such as `Mesh.groups`. The factors are then between groups,
            numbered in order of first appearance.
        sky: Whether to find the sky factors, which in an open scene can take longer than the matrix.
        shard: `(I, K)`: only that share. The matrices, sums and sky factors of the K shards add up to the whole.

    Raises:
        ValueError: An argument is wrong, or no face has an area.
    """
    scene = _arguments.mesh("", vertices, faces)
    if not isinstance(accuracy, Real) or not 1e-7 <= float(accuracy) <= 0.1:
        raise ValueError(f"accuracy must be a number from 1e-7 to 0.1, not {accuracy!r}")
    if len(scene[1]) == 1:
        raise ValueError("faces is empty, so there are no view factors")
    names, group_of = (None, None) if groups is None else _arguments.groups("groups", groups, len(scene[1]) - 1)
    run = new_run(False, False, threads, shard, None)
    (scene,) = snapped(snap, scene)
    arguments = (scene, group_of, float(accuracy), bool(flip), bool(sky))
    (part,) = parts(run, lambda take: _native.view_factors(run, take, *arguments), progress)
    for notice in filter(None, part[3]):
        warnings.warn(notice, stacklevel=2)
    return ViewFactors(part, bool(sky), names)
