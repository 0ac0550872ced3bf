"""Timing within a side, for `Run.laps`."""

import time
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def lap(name: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    print(f"lap {name} {time.perf_counter() - start}")
