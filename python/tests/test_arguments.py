"""Any array is taken exactly, and a wrong one is refused with the cause."""

import ctypes
import ctypes.util
import platform
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

import lines_through_segments as lts
import numpy as np
import pytest
import scenes
from scenes import SKEW_FOUR

FACING = np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 1, 1], [1, 0, 1]]), np.array([[0, 1, 2], [3, 4, 5]])


def ends_of(segment: Any) -> list[Any]:
    """The segment as the solver got it."""
    (family,) = lts.solve(segment, at_least=1, exact=True).families
    return sorted(family["segment"].tolist())


@pytest.mark.parametrize(
    "convert",
    [
        *(lambda a, kind=kind: a.astype(kind) for kind in ("i1", ">i4", "f2", "f4", ">f8", np.longdouble, object)),
        np.asfortranarray,
        np.ndarray.tolist,
        lambda a: np.repeat(a.astype(float), 2, axis=2)[:, :, ::2],
        lambda a: a[::-1].astype(float)[::-1],
        lambda a: np.frombuffer(b"." + a.astype(float).tobytes(), offset=1).reshape(a.shape),
        lambda a: a * Fraction(1),
    ],
)
def test_layouts(convert: Callable[[Any], Any]) -> None:
    expected = lts.solve(SKEW_FOUR, exact=True).lines
    assert expected.shape == (2, 2, 3)
    assert (lts.solve(convert(SKEW_FOUR), exact=True).lines == expected).all()
    vertices, faces = (convert(array[None])[0] for array in FACING)
    assert lts.sees(vertices, faces).full.tolist() == [True]


@pytest.mark.parametrize(
    ("number", "kind", "value"),
    [
        (0.1, np.float32, Fraction(13421773, 2**27)),
        (5e-324, np.float64, Fraction(1, 2**1074)),
        (2**53 + 1, np.int64, 2**53 + 1),
        (2**64 - 1, np.uint64, 2**64 - 1),
        (Fraction(1, 3), object, Fraction(1, 3)),
        pytest.param(10**5000, object, 10**5000, id="huge"),
        (1 + np.finfo(np.longdouble).eps, np.longdouble, 1 + Fraction(1, 2 ** int(np.finfo(np.longdouble).nmant))),
    ],
)
def test_numbers_are_exact(number: Any, kind: Any, value: Fraction) -> None:
    assert ends_of(np.array([[[0, 0, 0], [number, 1, 1]]], kind)) == [[0, 0, 0], [value, 1, 1]]


def test_a_float_does_not_round_the_integer_beside_it() -> None:
    assert ends_of([[[0, 0, 0], [2**53 + 1, 0.5, 1]]])[1] == [2**53 + 1, Fraction(1, 2), 1]


def test_roots() -> None:
    exact = lts.solve(SKEW_FOUR, exact=True).lines
    assert any(isinstance(x, lts.Root) for x in exact.flat)
    assert np.allclose(exact.astype(float), lts.solve(SKEW_FOUR).lines, rtol=0, atol=1e-8)
    assert (
        lts.Root(*map(Fraction, (1, 2, 2)))
        == lts.Root(*map(Fraction, (1, 1, 8)))
        != lts.Root(*map(Fraction, (1, -1, 8)))
    )
    assert float(lts.Root(Fraction(-(10**50)), Fraction(1), Fraction(10**100 + 2))) == 1e-50


def test_empty_answers() -> None:
    assert lts.solve([]).lines.shape == lts.solve(SKEW_FOUR[:1], dimensions=[0], exact=True).lines.shape == (0, 2, 3)
    with pytest.warns(UserWarning, match="only 0 of 1 pairs face each other"):
        seen = lts.sees(FACING[0], FACING[1][:, ::-1], exact=True)
    assert (seen.pairs.shape, seen.sights.shape, seen.matrix().shape) == ((0, 2), (0, 2, 3), (2, 2))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: lts.solve(np.zeros((4, 6))), r"shape \(n, 2, 3\), not \(4, 6\)"),
        (lambda: lts.solve([[[0, 0, 0], [1, 1]]]), "rows differ in length"),
        (lambda: lts.solve([[[0, 0, 0], [1, np.nan, 1]]]), r"segments\[0, 1, 1\] is nan"),
        (lambda: lts.solve(np.full((1, 2, 3), np.inf)), r"segments\[0, 0, 0\] is inf"),
        (lambda: lts.solve([[[0, 0, 0], [1, None, 1]]]), "is None"),
        (lambda: lts.solve(SKEW_FOUR * 1j), "not complex128"),
        (lambda: lts.solve(np.ma.masked_equal(SKEW_FOUR, 0)), "masked"),
        (lambda: lts.solve(SKEW_FOUR, at_least=0), "at_least must be a whole number"),
        (lambda: lts.solve(SKEW_FOUR, at_least=4, all=True), "exclude each other"),
        (lambda: lts.solve_batches(SKEW_FOUR, shard=(2, 2)), "I of shard"),
        (lambda: lts.sees(FACING[0], [[0, 1, 6]]), "index 6, but there are 6 vertices"),
        (lambda: lts.sees(FACING[0], [[0, 1, -1]]), "index -1"),
        (lambda: lts.sees(FACING[0], [[0, 1, 1.5]]), "index 1.5"),
        (lambda: lts.sees(FACING[0], [[0, 1, 2], [3, 4]]), r"faces\[1\] has 2 vertices"),
        (lambda: lts.sees(FACING[0], np.array([3, 0, 1, 2])), r"faces must have the shape \(m, k\)"),
        (lambda: lts.sees(FACING[0], []), "faces is empty"),
        (lambda: lts.sees(*FACING, sides="back"), "sides must be 'front' or 'both'"),
        (lambda: lts.sees(*FACING, pairs=[(0, 2)]), "index 2, but there are 2 faces"),
        (lambda: lts.sees(*FACING, pairs=[(1, 1)]), "face 1 with itself"),
        (lambda: lts.sees(*FACING, pairs=[(0, 1), (1,)]), r"pairs must have the shape \(k, 2\)"),
        (lambda: lts.sees(*FACING, from_point=(0, 0, 0), pairs=[(1, 1)]), "index 1, but there are 1 sources"),
        (lambda: lts.sees(*FACING, from_point=(0, 0)), r"from_point must have the shape \(3,\)"),
        (lambda: lts.sees(*FACING, from_point=(0, 0, 0), from_faces=FACING), "exclude each other"),
        (lambda: lts.tangents(*FACING), "polytope 0"),
        (lambda: lts.read(scenes.DATA / "posts.off", max_segments=5), "posts.off.* max_segments"),
        (lambda: lts.read_mesh(scenes.DATA / "saddle.txt"), "saddle.txt"),
    ],
)
def test_refusals(call: Callable[[], object], cause: str) -> None:
    with pytest.raises(ValueError, match=cause):
        call()


def test_bad_files(tmp_path: Path) -> None:
    with pytest.raises(FileNotFoundError):
        lts.read(tmp_path / "none.txt")
    (tmp_path / "bad.txt").write_bytes(b"0 0 0 1 1 1\n0 0 0 1 \xe9 1\n")
    with pytest.raises(ValueError, match=r"bad\.txt: row 2"):
        lts.read(tmp_path / "bad.txt")


@pytest.mark.skipif(platform.machine() != "x86_64" or platform.libc_ver()[0] != "glibc", reason="sets glibc's fenv_t")
@pytest.mark.parametrize("modes", [0x8040, 0x4000], ids=["flush to zero", "round up"])
def test_floating_point_state(modes: int) -> None:
    tiny = SKEW_FOUR.astype(np.float32) * np.float32(2.0**-140), SKEW_FOUR * 2.0**-1070
    vertices, point = FACING[0] * 2.0**-1060, np.array([0, 0, 2.0**-140], np.float32)

    def compute() -> list[bytes]:
        arrays = [lts.solve(ends).lines for ends in tiny] + [lts.solve(tiny[1][:1], at_least=1).families[0]["segment"]]
        arrays += [lts.sees(vertices, FACING[1]).sights, lts.sees(*FACING, from_point=point).sights]
        return [array.tobytes() for array in arrays]

    expected = compute()
    libm = ctypes.CDLL(ctypes.util.find_library("m"))
    usual, state = (ctypes.c_uint32 * 8)(), (ctypes.c_uint32 * 8)()  # the last word is MXCSR
    libm.fegetenv(usual)
    libm.fegetenv(state)
    state[7] |= modes
    libm.fesetenv(state)
    try:
        found = compute()
        libm.fegetenv(state)
    finally:
        libm.fesetenv(usual)
    assert all(expected)
    assert found == expected
    assert state[7] >> 6 == (usual[7] | modes) >> 6
