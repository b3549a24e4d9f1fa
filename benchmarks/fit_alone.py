"""Fits in a new process, by whichever sivc it finds. Usage: fit_alone.py JOBS.pickle

It prints what each fit took. It must also run under the released version.
"""

import json
import pickle
import re
import resource
import sys
import time
import warnings
from pathlib import Path
from typing import Any

import numpy as np

import sivc


def memory() -> tuple[int, int, int]:
    """Resident bytes: at the peak, now, and those of mapped files."""
    status = Path("/proc/self/status")
    if not status.exists():
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        return peak, peak, 0
    # On Linux getrusage would start from the parent's peak.
    fields = dict(re.findall(r"(\w+):\s*(\d+) kB", status.read_text()))
    peak, now, files = (1024 * int(fields[name]) for name in ("VmHWM", "VmRSS", "RssFile"))
    return peak, now, files


def run(
    estimator: str, options: dict[str, Any], X: Any, y: Any, mapped: bool = False
) -> dict[str, float]:
    _, before, files_before = memory()
    if isinstance(X, str):
        X = np.load(X, mmap_mode="r" if mapped else None)
    model = getattr(sivc, estimator)(**options)
    cpu, wall = time.process_time(), time.perf_counter()
    model.fit(X, y)
    cpu, wall = time.process_time() - cpu, time.perf_counter() - wall
    peak, _, files = memory()
    # A fit reads all of a mapped X before it copies any, so those pages are part of the peak.
    rise = peak - before - (files - files_before) * mapped
    return {"cpu": cpu, "wall": wall, "bytes": rise, "converged": bool(model.converged_)}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    jobs = pickle.loads(Path(sys.argv[1]).read_bytes())
    print(json.dumps({"source": sivc.__file__, "fits": [run(**job) for job in jobs]}))
