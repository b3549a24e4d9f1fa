"""The sections on the paper's data: the released version, hard cases, and large sizes."""

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from cohorts import tally
from processes import ROOT, Job, fit_alone, job, run_peer, small_job, unpack_released
from timing import COX, FIRST_SEED, Settings, timed_fit

from sivc_study import Dataset, Simulation, paper_starts

# The methods of `scenario=cox p=100`. None of them standardizes.
METHODS = {
    "proposed": ("SIVCCox", {"starts": paper_starts()}),
    "main": ("LassoCox", {}),
    "interaction": ("LassoCox", {"interactions": True}),
    "spike_slab": ("SpikeSlabCox", {}),
}
USUAL = (500, 2000)
SIZES = [(500, 200), USUAL, (500, 20_000), (1500, 2000), (5000, 2000)]
# How X is held, the threads, and the type of its numbers.
RUNS = {"double": (1, np.float64), "mapped": (2, np.float64), "single": (2, np.float32)}


def against_released(settings: Settings) -> dict[str, Any]:
    """First use with an empty cache, and then the main study's fits, under each version."""
    count = settings.count(20, small=2)
    draws = [Simulation(outcome="cox")(500, 100, seed + 1) for seed in range(count)]
    jobs = [
        job(estimator, data, standardize=False, **options)
        for data in draws
        for estimator, options in METHODS.values()
    ]
    found: dict[str, Any] = {"replicates": count}
    with tempfile.TemporaryDirectory() as folder:
        trees = {"released": unpack_released(Path(folder)), "current": ROOT}
        for version, tree in trees.items():
            first = {}
            for estimator in COX:
                cache = str(Path(folder, version, estimator))
                # The second fit compiles nothing, so the difference is the compiling.
                cold, warm = fit_alone([small_job(estimator)] * 2, tree, NUMBA_CACHE_DIR=cache)
                first[estimator] = cold["cpu"] - warm["cpu"]
            loading = [small_job(estimator) for estimator in COX]
            fits = fit_alone(loading + jobs, tree, NUMBA_CACHE_DIR=cache)[len(loading) :]
            seconds = np.reshape([fit["cpu"] for fit in fits], (count, -1)).mean(axis=0)
            found[version] = {"compile": first, "fits": dict(zip(METHODS, seconds, strict=True))}
    return found


def wide(settings: Settings) -> dict[str, Any]:
    return _hard_case(Simulation(), settings.count(20_000, small=500), settings.count(20))


def skewed(settings: Settings) -> dict[str, Any]:
    return _hard_case(Simulation(index_distribution="skewed"), 100, settings.count(100))


def _hard_case(simulation: Simulation, p: int, count: int) -> dict[str, Any]:
    timed_fit("SpikeSlabRegressor", simulation(200, 20, FIRST_SEED))
    draws = (simulation(500, p, seed + 1) for seed in range(count))
    return tally("SpikeSlabRegressor", draws, standardize=False) | {"p": p}


def large(settings: Settings) -> dict[str, Any]:
    n, p = (2000, 50) if settings.small else (50_000, 2000)
    data = Simulation(outcome="cox", signal=0.4, censoring=0.83)(n, p, FIRST_SEED)
    # Rounded, so that every run has the same numbers, and so does the same work.
    X = data.X.to_numpy(np.float32)
    found: dict[str, Any] = {"n": n, "p": p, "bytes": 8 * X.size}
    _compile(settings)
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "X.npy"))
        for held, (threads, kind) in RUNS.items():
            np.save(path, X.astype(kind))
            if held == "double":
                outcome = {name: data.y[name].astype(float) for name in ("time", "event")}
                inputs = {"X": path, "clinical": X.shape[1] - p, **outcome}
                found["adelie"] = float(run_peer(settings, "lasso", inputs)["seconds"])
            for estimator in COX:
                own = _from_file(estimator, data, path, n_jobs=threads)
                own["mapped"] = held == "mapped"
                found.setdefault(estimator, {})[held] = fit_alone([small_job(estimator), own])[1]
    return found


def scaling(settings: Settings) -> list[dict[str, Any]]:
    rows = []
    _compile(settings)
    for n, p in SIZES:
        usual = {"usual n": n == USUAL[0], "usual p": p == USUAL[1]}
        n, p = (n // 4, p // 10) if settings.small else (n, p)
        data = Simulation(outcome="cox")(n, p, FIRST_SEED)
        with tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder, "X.npy"))
            np.save(path, data.X.to_numpy())
            for estimator in COX:
                fit = fit_alone([small_job(estimator), _from_file(estimator, data, path)])[1]
                rows.append({"estimator": estimator, "n": n, "p": p} | usual | fit)
    return rows


def _from_file(estimator: str, data: Dataset, path: str, **options: Any) -> Job:
    index = [data.X.columns.get_loc(name) for name in data.roles["index"]]
    return job(estimator, data, index=index, **options) | {"X": path}


def _compile(settings: Settings) -> None:
    """Fill the cache, with the code for large inputs too, so that no timed fit compiles."""
    timed_fit("SpikeSlabCox", Simulation(outcome="cox")(200, 20, FIRST_SEED))
    data = Simulation(outcome="cox")(*((200, 20) if settings.small else (400, 10_000)), FIRST_SEED)
    timed_fit("SIVCCox", data, starts=1, adaptive=False)
    timed_fit("SpikeSlabCox", data, starts=1, max_iter=50)
