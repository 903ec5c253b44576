"""Groups, the view from outside, and snapping."""

from pathlib import Path
from typing import Any

import lines_through_segments as lts
import numpy as np
import pytest
import scenes
from conftest import Program

CUBE = np.array([[x, y, z] for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)])
SIDES = np.array([[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]])


def cubes(*places: tuple[int, int]) -> tuple[Any, Any]:
    """For each, the x of its centre, and half its side."""
    vertices = np.concatenate([CUBE * size + [x, 0, 0] for x, size in places])
    return vertices, np.concatenate([SIDES + 8 * k for k in range(len(places))])


def turned(vertices: Any) -> Any:
    rotation, _ = np.linalg.qr(np.random.default_rng(1).random((3, 3)))
    return np.round(vertices @ (rotation * np.linalg.det(rotation)), 6)


def test_groups() -> None:
    mesh, names = cubes((0, 1), (10, 3), (20, 1)), np.repeat(["west", "wall", "east"], 6)
    seen = lts.sees(*mesh, groups=names)
    assert seen.group_names == ["west", "wall", "east"]
    assert seen.pairs.tolist() == [[0, 1], [1, 2]]
    assert (seen.faces // 6).tolist() == seen.pairs.tolist()
    assert seen.matrix().shape == (3, 3)
    lamps = cubes((-10, 1), (30, 1))
    assert lts.sees(*mesh, groups=names, from_faces=lamps).pairs.tolist() == [[0, 0], [0, 1], [0, 2]]
    each = lts.sees(*mesh, groups=names, from_faces=lamps, from_groups=[5] * 6 + [3] * 6)
    assert (each.source_group_names, each.pairs.tolist()) == ([5, 3], [[0, 0], [0, 1], [1, 1], [1, 2]])


def test_groups_are_read(tmp_path: Path) -> None:
    path = tmp_path / "parts.obj"
    path.write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\ng roof\nf 1 2 3\ng floor\nf 1 3 2\ng roof\nf 2 3 1\n")
    mesh = lts.read_mesh(path)
    assert len(mesh) == 2
    assert np.array_equal(np.asarray(mesh.groups), ["roof", "floor", "roof"])


def test_from_outside() -> None:
    seen = lts.sees(*cubes((0, 3), (0, 1)), from_outside=True)
    assert seen.pairs.tolist() == [[0, face] for face in range(6)]
    assert seen.shades.tolist() == [lts.Shade.LIT] * 6 + [lts.Shade.UMBRA] * 6


def test_snapping_makes_a_turned_box_convex(program: Program) -> None:
    vertices, faces = cubes((0, 1))
    vertices = turned(vertices * [1, 2, 3] + [0.3, 0.1, 0.7])
    with pytest.raises(ValueError, match=r"convex|plan|flat"):
        lts.tangents(vertices, faces, at_least=1)
    for snap in (1e-4, "auto"):
        with pytest.warns(UserWarning, match="snap"):
            assert lts.tangents(vertices, faces, at_least=1, snap=snap).counts["through_segment"] == 12  # type: ignore[arg-type]
    path = scenes.write_obj("box.obj", vertices, faces)
    program("convert", path, "--snap", "1e-4", "--faces", "-o", "box.off")
    with pytest.warns(UserWarning, match="snap"):
        mended = lts.read_mesh(path, snap=1e-4)
    assert np.array_equal(mended.vertices, lts.read_mesh("box.off").vertices)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"snap": -1}, "snap must be"),
        ({"snap": "fine"}, "snap must be"),
        ({"snap": float("nan")}, "snap must be"),
        ({"snap": 100}, "collapse"),
        ({"groups": [0]}, "each of the 6 faces"),
        ({"groups": 3}, "groups must hold"),
        ({"groups": range(6), "pairs": [[0, 6]]}, "6 groups"),
        ({"from_groups": [0]}, "from_groups needs"),
        ({"from_outside": True, "from_point": [0, 0, 0]}, "from_outside excludes"),
    ],
)
def test_wrong_arguments(keywords: dict[str, Any], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        lts.sees(CUBE, SIDES, **keywords)
