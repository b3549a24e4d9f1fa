"""Compiling an estimator once on a machine, however many workers start together."""

import getpass
import tempfile
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from .._scenarios.simulation import Simulation


@cache
def warm_up(estimator: Callable[..., Any], outcome: str) -> None:
    """The first worker makes a tiny fit, which fills Numba's cache. The others wait for it."""
    if not getattr(estimator, "__module__", "").startswith("sivc._estimators."):
        return
    # Whatever goes wrong here, the real fit compiles for itself and reports its own errors.
    with suppress(Exception), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(tempfile.gettempdir(), f"sivc-compile-{getpass.getuser()}.lock")
        lock = FileLock(path, fallback_to_soft=False)
        try:
            with lock.acquire(timeout=0):
                data = Simulation(outcome, effects="five", signal=2)(n=120, p=5, seed=1)
                estimator(**data.roles).fit(data.X, data.y)
        except Timeout:
            with lock.acquire(timeout=120):
                pass
