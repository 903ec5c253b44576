import csv
import json
from fractions import Fraction
from typing import Any

import lines_through_segments as lts
import numpy as np
import pytest
from conftest import Program
from scenes import DATA

# A floor of 4 by 4, and a roof of 1 by 1 at the height 1. Both face up.
VERTICES = np.array([[0, 0, 0], [4, 0, 0], [4, 4, 0], [0, 4, 0], [1, 1, 1], [2, 1, 1], [2, 2, 1], [1, 2, 1]])
FACES = [[0, 1, 2, 3], [4, 5, 6, 7]]
SUNS = [[0, 0, 1], [3, 0, 2], [0, 0, -1]]
ROOM, LAMP = DATA / "room.obj", DATA / "lamp.obj"


def test_shares_are_sources_by_faces() -> None:
    found = lts.shadows(VERTICES, FACES, from_directions=SUNS)
    assert found.lit == pytest.approx(np.array([[15 / 16, 1], [31 / 32, 1], [0, 0]]))
    assert found.umbra == pytest.approx(1 - found.lit)
    assert not found.penumbra.any()
    assert found.areas.tolist() == [16, 1]
    assert found.centroids[0] == pytest.approx(np.array([[30.5 / 15, 30.5 / 15, 0], [1.5, 1.5, 1]]))
    assert np.isnan(found.centroids[2]).all()
    assert not hasattr(found, "regions")


def test_exact_regions() -> None:
    found = lts.shadows(VERTICES, FACES, from_point=[1, 1, 4], regions=True, exact=True)
    assert found.umbra.tolist() == [[Fraction(1, 9), 0]]
    lit, dark, roof = found.regions
    assert (lit.shade, len(lit.rings), dark.shade, roof.face) == (lts.Shade.LIT, 2, lts.Shade.UMBRA, 1)
    far = Fraction(7, 3)
    assert dark.rings[0].tolist() == [[1, 1, 0], [far, 1, 0], [far, far, 0], [1, far, 0]]
    assert [side.kind for side in lit.sides] == ["rim"] * 4 + ["fan"] * 4
    assert all(side.edges[1].tolist() == [[1, 1, 4]] * 2 for side in dark.sides)


def test_cameras_have_their_own_aims() -> None:
    found = lts.shadows(VERTICES, FACES, from_points=[[3, 3, 0.5]] * 2, aim=[[0, 0, -1], [0, 0, 1]], angles=(90, 90))
    assert found.lit == pytest.approx(np.array([[1 / 16, 0], [0, 0]]))


def test_groups_weigh_by_area() -> None:
    found = lts.shadows(VERTICES, FACES, from_directions=SUNS, groups=["all", "all"])
    assert (found.group_names, found.areas.tolist()) == (["all"], [17])
    assert found.lit[:, 0] == pytest.approx([16 / 17, 16.5 / 17, 0])


def test_batches_and_shards_make_the_whole() -> None:
    room, points = lts.read_mesh(ROOM), [[40 * k + 3, 200, 200] for k in range(7)]
    whole = lts.shadows(*room, from_points=points).lit
    batches = list(lts.shadows_batches(*room, from_points=points, batch_size=3))
    assert [batch.first_source for batch in batches] == [0, 3, 6]
    assert np.array_equal(np.concatenate([batch.lit for batch in batches]), whole)
    assert np.array_equal(sum(lts.shadows(*room, from_points=points, shard=(k, 3)).lit for k in range(3)), whole)


def test_a_lamp_as_in_the_program(program: Program) -> None:
    keywords: dict[str, Any] = {"from_faces": lts.read_mesh(LAMP), "tolerance": Fraction(1, 10), "exact": True}
    found = lts.shadows(*lts.read_mesh(ROOM), regions=True, **keywords)
    command = ["shadows", ROOM, "--from", LAMP, "--tolerance", "1/10", "--exact", "--format"]
    rows = [json.loads(row) for row in program(*command, "jsonl").splitlines()]
    assert [(row["face"], row["shade"], row["rings"]) for row in rows] == [
        (region.face, region.shade.name.lower(), [ring.astype(str).tolist() for ring in region.rings])
        for region in found.regions
    ]
    shares = [Fraction(row["penumbra"]) for row in csv.DictReader(program(*command, "csv").splitlines())]
    assert found.penumbra.tolist() == [shares]
    curved = [side for region in found.regions for side in region.sides if side.kind == "regulus"]
    assert curved
    assert all(side.edges.shape == (3, 2, 3) for side in curved)


def test_snap_lifts_a_panel_out_of_its_roof() -> None:
    vertices = np.array(VERTICES, dtype=float)
    vertices[4:, 2] = -1e-7
    assert lts.shadows(vertices, FACES, from_direction=[0, 0, 1]).lit.tolist() == [[1, 0]]
    with pytest.warns(UserWarning, match="moved"):
        assert lts.shadows(vertices, FACES, from_direction=[0, 0, 1], snap=1e-4).lit.tolist() == [[1, 1]]


def test_a_warning_if_all_is_dark() -> None:
    with pytest.warns(UserWarning, match="sides='both'"):
        lts.shadows(VERTICES, FACES, from_direction=[0, 0, -1])
    assert lts.shadows(VERTICES, FACES, from_direction=[0, 0, -1], sides="both").lit.tolist() == [[1, 0]]


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({}, "there is no source"),
        ({"from_point": [0, 0, 1], "from_direction": [0, 0, 1]}, "exclude each other"),
        ({"from_directions": [[0, 0, 1], [0, 0, 0]]}, "source 1: the direction is zero"),
        ({"from_points": [[0, 0, 1], [0, 0]]}, "from_points must have the shape"),
        ({"from_points": []}, "from_points is empty"),
        ({"from_point": [0, 0, np.nan]}, r"from_point\[2\]"),
        ({"from_point": [0, 0, 1], "aim": [1, 0, 0]}, "both aim and angles"),
        ({"from_point": [0, 0, 1], "aim": [1, 0, 0], "angles": (0, 9)}, "the camera is empty"),
        ({"from_direction": [0, 0, 1], "aim": [1, 0, 0], "angles": (9, 9)}, "a camera needs from_point"),
        ({"from_point": [0, 0, 1], "tolerance": 0}, "tolerance must be positive"),
        ({"from_point": [0, 0, 1], "groups": [0, 0], "exact": True}, "exact excludes groups"),
        ({"from_point": [0, 0, 1], "groups": [0, 0], "shard": (0, 2)}, "shard excludes groups"),
        ({"from_faces": VERTICES}, "from_faces must be a pair"),
    ],
)
def test_wrong_arguments(keywords: dict[str, Any], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        lts.shadows(VERTICES, FACES, **keywords)
