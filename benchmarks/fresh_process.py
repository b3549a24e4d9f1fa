"""What only a new process can show: compiling, the first fit, and peak memory."""

import json
import os
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from timing import SEEDS, draw, estimator, seconds

# The loops that take the time, by module.
HOT_LOOPS = {
    "sivc._core.basis": ["evaluate_pieces"],
    "sivc._core.families.survival": ["period_coupling"],
    "sivc._solver.blocks": ["fill_roots", "fill_scores", "fill_loadings", "fill_columns"],
    "sivc._solver.quadratic": ["_sweep", "_subtract_rows"],
}


def measure(*words: str, **environment: str) -> Any:
    command = [sys.executable, __file__, *words]
    done = subprocess.run(command, env=os.environ | environment, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def first_compile(method: str) -> tuple[float, dict[str, bool]]:
    """CPU seconds for a Cox fit with an empty cache, and which hot loops came out vectorised."""
    with tempfile.TemporaryDirectory() as cache:
        return measure("compile", method, NUMBA_CACHE_DIR=cache)


def peak_memory(method: str) -> float:
    """The peak beyond the imports at p = 20,000, X included, in multiples of X's size."""
    data = draw("gaussian", 500, 20_000, SEEDS[0])
    with tempfile.TemporaryDirectory() as folder:
        np.save(Path(folder, "X.npy"), data.X.to_numpy())
        np.save(Path(folder, "y.npy"), data.y)
        return measure("memory", method, folder)


def _peak_bytes() -> int:
    status = Path("/proc/self/status")
    if status.exists():
        # On Linux getrusage would start from the parent's peak.
        return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", status.read_text())[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def _is_vectorised(module: str, name: str) -> bool:
    code = getattr(sys.modules[module], name).inspect_llvm()
    arithmetic = r"= f(mul|add|sub)[a-z ]* <[^>]*\d+ x double>"
    return bool(code) and all(re.search(arithmetic, text) for text in code.values())


def _inside(task: str, method: str, folder: str = "") -> Any:
    if task == "memory":
        before = _peak_bytes()
        X, y = np.load(Path(folder, "X.npy")), np.load(Path(folder, "y.npy"))
        estimator(method, "gaussian")([-4, -3, -2, -1]).fit(X, y)
        return (_peak_bytes() - before) / X.nbytes
    data = draw("cox", 500, 100, SEEDS[0])
    first = seconds(method, "cox", data)
    if task == "first":
        return first - seconds(method, "cox", data)
    loops = [(module, name) for module, names in HOT_LOOPS.items() for name in names]
    return first, {name: _is_vectorised(module, name) for module, name in loops if method == "SIVC"}


if __name__ == "__main__":
    print(json.dumps(_inside(*sys.argv[1:])))
