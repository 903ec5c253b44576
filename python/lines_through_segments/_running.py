"""Runs the extension module on a thread of its own, so that the caller's thread can take signals and show progress."""

import atexit
import queue
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from typing import Any

import numpy as np

from . import _native
from ._arguments import whole

Progress = bool | Callable[[float], object]
Take = Callable[[Any], None]

_POLL_SECONDS = 0.1
_END = object()
_stoppers: dict[threading.Thread, Callable[[], None]] = {}


@atexit.register
def _stop_all() -> None:
    """C++ must not go on while the process takes down its static objects."""
    for thread, stop in _stoppers.copy().items():
        stop()
        thread.join()


def new_run(
    exact: bool, only_counts: bool, threads: int | None, shard: tuple[int, int], batch_size: int | None
) -> _native.Run:
    run = _native.Run()
    run.is_exact, run.only_counts = bool(exact), bool(only_counts)
    if threads is not None:
        run.threads = whole("threads", threads, 1, 4096)
    if batch_size is not None:
        run.batch_size = whole("batch_size", batch_size, 1)
    if np.shape(shard) != (2,):
        raise ValueError(f"shard must be a pair (I, K), not {shard!r}")
    run.shard_count = whole("K of shard", shard[1], 1, 10**9)
    run.shard = whole("I of shard", shard[0], 0, run.shard_count - 1)
    return run


def _reporter(progress: Progress, stack: ExitStack) -> Callable[[float], object]:
    if callable(progress):
        return progress
    if not progress:
        return lambda _: None
    from tqdm.auto import tqdm

    bar = stack.enter_context(tqdm(total=1.0, bar_format="{l_bar}{bar}| {elapsed}<{remaining}"))
    return lambda share: bar.update(share - bar.n)


def parts(run: _native.Run, compute: Callable[[Take], None], progress: Progress = False) -> Iterator[Any]:
    """Yields what `compute` gives to its argument. The work waits for the reader, and ends with the iterator."""
    handed: queue.Queue[Any] = queue.Queue(1)
    stopped = threading.Event()

    def stop() -> None:
        stopped.set()
        run.cancel()

    def take(part: Any) -> None:
        while not stopped.is_set():
            with suppress(queue.Full):
                return handed.put(part, timeout=_POLL_SECONDS)

    def work() -> None:
        try:
            compute(take)
            take(_END)
        except Exception as error:
            take(error)
        finally:
            del _stoppers[thread]

    thread = threading.Thread(target=work, name="lines_through_segments", daemon=True)
    with ExitStack() as stack:
        report = _reporter(progress, stack)
        stack.callback(stop)
        _stoppers[thread] = stop
        try:
            thread.start()
        except RuntimeError:
            del _stoppers[thread]
            raise
        while True:
            try:
                part = handed.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                part = None
            if isinstance(part, Exception):
                raise part
            report(run.share_done())
            if part is _END:
                return
            if part is not None:
                yield part
