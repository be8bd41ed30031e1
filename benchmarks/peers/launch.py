"""Runs a command, and ends standard error with its CPU seconds, wall seconds and peak megabytes."""

import os
import sys
import time

started = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(f"\n{usage.ru_utime + usage.ru_stime} {time.perf_counter() - started} {megabytes}", file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))
