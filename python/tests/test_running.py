"""Batches, progress and interrupts. The endless jobs would take hours."""

import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any

import lines_through_segments as lts
import numpy as np
import pytest
import scenes


def wait_for_the_work() -> None:
    for thread in threading.enumerate():
        if thread.name == "lines_through_segments":
            thread.join(60)
            assert not thread.is_alive()


def test_batches_make_up_the_answer() -> None:
    ends = scenes.segments(1, 25)
    parts, whole = list(lts.solve_batches(ends, batch_size=50)), lts.solve(ends)
    assert len(parts) > 3
    assert np.array_equal(np.concatenate([part.lines for part in parts]), whole.lines)
    assert [k.tolist() for part in parts for k in part.segments] == [k.tolist() for k in whole.segments]


def test_batches_make_up_the_pairs() -> None:
    vertices, faces = scenes.confetti(200)
    parts, whole = list(lts.sees_batches(vertices, faces, batch_size=50)), lts.sees(vertices, faces)
    assert len(parts) > 3
    assert np.array_equal(np.concatenate([part.pairs for part in parts]), whole.pairs)
    assert {name: sum(part.counts[name] for part in parts) for name in whole.counts} == whole.counts
    assert np.array_equal(parts[-1].seen_by, whole.seen_by)


def test_the_work_ends_with_its_iterator() -> None:
    assert len(next(lts.solve_batches(scenes.segments(1, 300), batch_size=10)).lines) >= 10
    wait_for_the_work()


def test_python_exits_with_an_iterator_open() -> None:
    code = """if True:
        import numpy, lines_through_segments as lts
        parts = lts.solve_batches(numpy.random.default_rng(1).random((300, 2, 3)), batch_size=10)
        next(parts)"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=120, check=False)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize(
    "endless",
    [
        lambda **keywords: lts.solve(scenes.segments(1, 3000), **keywords),
        lambda **keywords: lts.sees(*scenes.confetti(30000), **keywords),
    ],
)
def test_ctrl_c(endless: Callable[..., Any]) -> None:
    # Python can see a share between 0 and 1 only while the GIL is released.
    def interrupt(share: float) -> None:
        if 0 < share < 1:
            signal.raise_signal(signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it
    with pytest.raises(KeyboardInterrupt):
        endless(only_counts=True, progress=interrupt)
    signal.signal(signal.SIGINT, previous)
    wait_for_the_work()


def test_progress(capsys: pytest.CaptureFixture[str]) -> None:
    shares: list[float] = []
    for _ in lts.solve_batches(scenes.segments(1, 25), batch_size=50, progress=shares.append):
        pass
    assert shares == sorted(shares)
    assert shares[0] < shares[-1] == 1
    lts.solve(scenes.SKEW_FOUR, progress=True)
    assert "100%" in capsys.readouterr().err
