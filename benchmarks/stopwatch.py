"""`stopwatch.py COMMAND...` runs it, then prints its seconds and peak gigabytes. Linux or macOS.

A process starts with its parent's peak memory as its own, so this small one stands between.
"""

import os
import sys
import time

if __name__ == "__main__":
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
    unit = 1 if sys.platform == "darwin" else 1024
    print(f"\n{time.perf_counter() - start} {usage.ru_maxrss * unit / 1e9}")
    sys.exit(status != 0)
