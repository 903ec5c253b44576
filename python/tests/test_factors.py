import lines_through_segments as lts
import numpy as np
import pytest

CORNERS = [(x, y, z) for z in (0, 2) for y in (0, 2) for x in (0, 2)]
CUBE = [(0, 2, 3, 1), (4, 5, 7, 6), (0, 1, 5, 4), (2, 6, 7, 3), (0, 4, 6, 2), (1, 3, 7, 5)]
OPPOSED, ADJACENT = 0.1998248957, 0.2000437761  # Howell's catalogue, C-11 and C-14


def test_a_box_without_a_lid_has_the_catalogues_factors():
    found = lts.view_factors(CORNERS, CUBE[:1] + CUBE[2:], flip=True, accuracy=1e-7)
    assert found.matrix.nnz == found.errors.nnz == 20
    assert found.matrix.toarray()[1] == pytest.approx([ADJACENT, 0, OPPOSED, ADJACENT, ADJACENT], abs=1e-7)
    assert found.sky == pytest.approx([OPPOSED] + [ADJACENT] * 4, abs=1e-7)
    assert found.sums + found.sky == pytest.approx(np.ones(5), abs=2e-7)
    assert found.areas.tolist() == [4] * 5
    assert 0 < found.errors.max() <= found.sum_errors.max() <= 1e-7


def test_groups_and_shards():
    names = ["ends"] * 2 + ["walls"] * 4
    found = lts.view_factors(CORNERS, CUBE, flip=True, groups=names, sky=False)
    assert found.group_names == ["ends", "walls"]
    assert found.sky is None
    expected = [[OPPOSED, 4 * ADJACENT], [2 * ADJACENT, OPPOSED + 2 * ADJACENT]]
    assert found.matrix.toarray() == pytest.approx(np.array(expected), abs=1e-4)
    shards = [lts.view_factors(CORNERS, CUBE, flip=True, groups=names, shard=(k, 2)).matrix for k in range(2)]
    assert (shards[0] + shards[1]).toarray() == pytest.approx(found.matrix.toarray())


def test_faces_that_point_outwards_give_a_warning():
    with pytest.warns(UserWarning, match="far below 1 for faces 0, 1.*try flip=True"):
        found = lts.view_factors(CORNERS, CUBE)
    assert found.matrix.nnz == 0
    assert found.sky == pytest.approx(np.ones(6), abs=1e-4)


@pytest.mark.parametrize("accuracy", [0, 1e-8, 1, float("nan"), "fine"])
def test_a_bad_accuracy_is_refused(accuracy):
    with pytest.raises(ValueError, match="accuracy must be"):
        lts.view_factors(CORNERS, CUBE, accuracy=accuracy)


def test_a_scene_with_no_area_is_refused():
    with pytest.raises(ValueError, match="no face has an area"):
        lts.view_factors([(0, 0, 0), (1, 1, 1), (2, 2, 2)], [(0, 1, 2)])
