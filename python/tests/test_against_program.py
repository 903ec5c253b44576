"""The answers are those of `lts`, in the same order."""

import gzip
import json
from fractions import Fraction
from pathlib import Path
from typing import Any

import lines_through_segments as lts
import numpy as np
import pytest
import scenes
import scipy.io
from conftest import Program


def flags(keywords: dict[str, Any]) -> list[str]:
    words = []
    for name, value in keywords.items():
        words.append("--" + name.replace("_", "-"))
        if value is not True:
            words.append(
                {"shard": "/", "dimensions": ","}[name].join(map(str, value)) if np.ndim(value) else str(value)
            )
    return words


def as_json(value: Any) -> Any:
    return json.loads(json.dumps(value, default=lambda x: x.tolist() if hasattr(x, "tolist") else str(x)))


def rows_of(text: str) -> list[Any]:
    return [json.loads(row) for row in text.splitlines()]


def counts_of(text: str) -> dict[str, int]:
    return {name: int(count) for name, count in map(str.split, text.splitlines())}


def check_elements(found: lts.Found, rows: list[Any]) -> None:
    lines = [row for row in rows if row["kind"] == "line"]
    assert rows
    assert as_json(found.lines) == [row["points"] for row in lines]
    assert as_json(list(found.segments)) == [row["segments"] for row in lines]
    assert as_json(found.families) == [row for row in rows if row["kind"] != "line"]


@pytest.mark.parametrize("exact", [{}, {"exact": True}])
@pytest.mark.parametrize(
    ("count", "size", "keywords"),
    [
        (14, 1000, {}),
        (14, 1000, {"shard": (1, 3), "threads": 1}),
        (12, 3, {}),
        (12, 3, {"at_least": 5, "rule": "segments"}),
        (8, 3, {"exactly": 3, "dimensions": (0, 1)}),
        (6, 3, {"at_least": 1}),
        (8, 4, {"engine": "arrangement"}),
        (2, 1000, {"all": True}),
    ],
)
def test_solve(program: Program, count: int, size: int, keywords: dict[str, Any], exact: dict[str, Any]) -> None:
    ends = scenes.segments(count, count, size)
    command = ["solve", scenes.write_table("in.txt", ends), *flags(keywords)]
    found = lts.solve(ends, **keywords, **exact)
    check_elements(found, rows_of(program(*command, *flags(exact), "--format", "jsonl")))
    assert found.counts == lts.solve(ends, **keywords, only_counts=True).counts == counts_of(program(*command))


@pytest.mark.parametrize("keywords", [{}, {"exact": True}, {"free": True, "exact": True}, {"hull": True}])
def test_tangents(program: Program, keywords: dict[str, Any]) -> None:
    random = np.random.default_rng(1)
    corners = np.array([[0, -9, -9], [0, 9, -9], [0, 0, 9], [6, 0, 0]])
    vertices = np.concatenate([corners + random.integers(3, size=(4, 3)) + [20 * k, 0, 0] for k in range(5)])
    faces = np.concatenate([np.array([[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]]) + 4 * k for k in range(5)])
    rows = rows_of(
        program("tangents", scenes.write_obj("in.obj", vertices, faces), *flags(keywords), "--format", "jsonl")
    )
    found = lts.tangents(vertices, faces, **keywords)
    lines = [row for row in rows if row["kind"] == "line"]
    assert lines
    assert as_json(found.lines) == [row["points"] for row in lines]
    assert found.polytopes == [row["polytopes"] for row in lines]
    assert as_json(found.stops) == [row["stops"] for row in lines if "stops" in row]
    assert len(found.families) == len(rows) - len(lines)
    assert (found.edges[:, 1:] // 4 == found.edges[:, :1]).all()


def check_pairs(seen: lts.Seen, rows: list[Any]) -> None:
    assert rows
    assert seen.pairs.tolist() == [row["faces"] for row in rows]
    assert seen.full.tolist() == [row["verdict"] == "full" for row in rows]
    assert as_json(seen.sights) == [row["sight"] for row in rows]


@pytest.mark.parametrize("size", [4, 1000])
@pytest.mark.parametrize("keywords", [{}, {"sides": "both", "exact": True}])
def test_sees(program: Program, size: int, keywords: dict[str, Any]) -> None:
    vertices, faces = scenes.triangles(size, 26, size)
    vertices[:, 0] += np.arange(len(vertices)) // 9 * size // 2
    command = ["sees", scenes.write_obj("in.obj", vertices, faces), *flags(keywords)]
    seen = lts.sees(vertices, faces, **keywords)
    check_pairs(seen, rows_of(program(*command, "--format", "jsonl")))
    assert seen.counts == lts.sees(vertices, faces, **keywords, only_counts=True).counts == counts_of(program(*command))
    program(*command, "-o", "out.mtx")
    assert np.array_equal(seen.matrix().toarray(), scipy.io.mmread("out.mtx").toarray())
    assert np.array_equal(seen.seen_by, (seen.matrix().toarray() > 0).sum(axis=0))


def test_sees_a_shard(program: Program) -> None:
    mesh = scenes.confetti(200)
    rows = rows_of(program("sees", scenes.write_obj("in.obj", *mesh), "--shard", "1/3", "--format", "jsonl"))
    check_pairs(lts.sees(*mesh, shard=(1, 3), threads=1), rows)


def test_sees_from_sources(program: Program) -> None:
    mesh, lamp = scenes.triangles(1, 12), scenes.triangles(2, 3)
    command = ["sees", scenes.write_obj("in.obj", *mesh), "--sides", "both"]
    for keywords, words in [
        ({"from_faces": lamp}, ["--from", scenes.write_obj("lamp.obj", *lamp)]),
        ({"from_point": (Fraction(1, 3), 0.5, 7)}, ["--from-point", "1/3", "0.5", "7"]),
    ]:
        seen = lts.sees(*mesh, sides="both", exact=True, **keywords)
        check_pairs(seen, rows_of(program(*command, *words, "--exact", "--format", "jsonl")))
        program(*command, *words, "-o", "out.mtx")
        assert np.array_equal(seen.matrix().toarray(), scipy.io.mmread("out.mtx").toarray())
        ply_faces = program(*command, *words, "--format", "ply").splitlines()[-12:]
        assert seen.shades.tolist() == [int(row.split()[-1]) for row in ply_faces]


def test_sees_chosen_pairs(program: Program) -> None:
    mesh = scenes.triangles(3, 5)
    seen = lts.sees(*mesh, sides="both", pairs=[(4, 1), (0, 2), (1, 4)])
    words = ["--pair", 4, 1, "--pair", 0, 2, "--sides", "both", "--format", "jsonl"]
    check_pairs(seen, rows_of(program("sees", scenes.write_obj("in.obj", *mesh), *words)))
    assert sum(seen.counts.values()) == 2


def test_read(program: Program) -> None:
    Path("a.txt.gz").write_bytes(gzip.compress(b"0.1 1/3 1e-400 4 5 6\n"))
    for files in (["a.txt.gz", scenes.DATA / "posts.off"], [scenes.DATA / "saddle.txt"]):
        rows = program("convert", *files).splitlines()[1:]
        expected = [[Fraction(word) for word in row.split()[:6]] for row in rows]
        assert lts.read(*files).reshape(-1, 6).tolist() == expected
    assert lts.read("a.txt.gz", round_to_double=True).tolist() == [[[0.1, 1 / 3, 0], [4, 5, 6]]]


def test_read_mesh(program: Program) -> None:
    file = scenes.DATA / "posts.off"
    assert lts.sees(*lts.read_mesh(file)).counts == counts_of(program("sees", file))
    Path("mixed.obj").write_text("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\nf 1 3 2\nl 2 4\n")
    with pytest.warns(UserWarning, match="mixed.obj: lines and points"):
        assert lts.read_mesh("mixed.obj").faces == [[0, 1, 2, 3], [0, 2, 1]]
