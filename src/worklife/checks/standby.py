"""A child process that readies the checkpoint on another core while the build does its work.

The child waits for one batch on its standard input and answers on its standard output. That pipe
closes when the parent ends, however it ends and on every system, and so the child ends too.
"""

import atexit
import gc
import json
import os
import subprocess
import sys
from contextlib import suppress

from worklife.checks.checkpoint import Batch, SuiteResult, make_checkpoint, run_checkpoint

_waiting: list[subprocess.Popen[bytes]] = []


def start() -> None:
    """Call it at the start of a build. Without it, `validate` does the same work, only later."""
    with suppress(OSError):
        child = subprocess.Popen(
            # -P: a user's own `numpy.py` in the current folder is not ours to import.
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        _waiting.append(child)
        atexit.register(child.kill)  # a build that fails early does not wait for the import


def validate(batch: Batch) -> list[SuiteResult]:
    """The result of each suite, from the child if one is waiting, and otherwise from here."""
    if _waiting:
        child = _waiting.pop()
        answer, _ = child.communicate(json.dumps(batch).encode())
        if child.returncode == 0:
            return json.loads(answer)
    # Whatever made a child fail is raised here, where it is seen.
    return run_checkpoint(make_checkpoint(), batch)


def _serve() -> None:
    gc.disable()  # the process is short, and nearly all that it makes is the import
    answers, sys.stdout = sys.stdout, sys.stderr  # what a library prints is no answer
    checkpoint = make_checkpoint()
    if request := sys.stdin.read():
        json.dump(run_checkpoint(checkpoint, json.loads(request)), answers)
        answers.flush()
    os._exit(0)  # the parent waits, and unloading the libraries takes a moment


if __name__ == "__main__":
    _serve()
