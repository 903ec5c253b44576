"""Times calls from Python beside the same jobs in C++: bench_calls.py BENCH_CALLS [MESH...]"""

import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import lines_through_segments as lts
import numpy as np

REPEATS = 5


def compare(program: str, name: str, job: str, file: Path, call: Callable[[], int]) -> None:
    """Takes the least CPU time of each, in turns."""
    native, python = [], []
    for _ in range(REPEATS):
        seconds, expected = subprocess.check_output([program, job, file]).split()
        native.append(float(seconds))
        start = time.process_time()
        size = call()
        python.append(time.process_time() - start)
        if size != int(expected):
            sys.exit(f"{name}: {size} answers in Python, but {int(expected)} in C++")
    times = f"{1000 * min(native):,.1f} ms | {1000 * min(python):,.1f} ms"
    print(f"| `{job}`, {name} | {size:,} | {times} | {min(python) / min(native):.2f} |", flush=True)


def count_lines(segments: np.ndarray) -> int:
    return len(lts.solve(segments, threads=1).lines)


def count_sights(mesh: lts.Mesh) -> int:
    return len(lts.sees(*mesh, threads=1).sights)


def main(program: str, *meshes: str) -> None:
    print("| Job | Answers | C++ | Python | Ratio |\n|---|--:|--:|--:|--:|")
    with TemporaryDirectory() as folder:
        file = Path(folder, "segments.txt")
        for count, length in [(20, 1), (50, 1), (120, 1), (1000, 0.1)]:
            random = np.random.default_rng(count)
            middles, steps = random.random((count, 3)), random.normal(size=(count, 3))
            steps *= length / 2 / np.linalg.norm(steps, axis=1, keepdims=True)
            segments = np.stack([middles - steps, middles + steps], axis=1)
            np.savetxt(file, segments.reshape(-1, 6))
            compare(program, f"{count:,} segments of length {length}", "solve", file, partial(count_lines, segments))
    for file in map(Path, meshes):
        mesh = lts.read_mesh(file, round_to_double=True)
        compare(program, f"{file.name}, {len(mesh.faces):,} faces", "sees", file, partial(count_sights, mesh))


if __name__ == "__main__":
    main(*sys.argv[1:])
