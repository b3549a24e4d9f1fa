"""The penalized fits beside adelie's and skglm's grids, on the same data."""

from typing import Any

import numpy as np
from processes import run_peer
from scipy.special import logsumexp
from timing import FIRST_SEED, SUFFIXES, Settings, timed_fit

from sivc_study import Dataset, Simulation

# The outcome, p, the number of data sets, and the peer.
CASES = [
    ("gaussian", 100, 5, "adelie"),
    ("gaussian", 1000, 1, "adelie"),
    ("binary", 100, 1, "adelie"),
    ("cox", 100, 1, "adelie"),
    ("gaussian", 100, 1, "skglm"),
]


def grids(settings: Settings) -> list[dict[str, Any]]:
    rows = []
    for outcome, p, count, peer in CASES[:: len(CASES) - 1] if settings.small else CASES:
        seeds = range(FIRST_SEED, FIRST_SEED + settings.count(count, small=min(count, 2)))
        draws = [Simulation(outcome=outcome)(500, p, seed) for seed in seeds]
        found = np.array([_compare(settings, peer, outcome, data) for data in draws])
        times = dict(zip(("default", "fixed", "theirs"), found.mean(axis=0), strict=False))
        case = {"outcome": outcome, "p": p, "data sets": len(draws), "peer": peer}
        rows.append(case | times | {"gap": found[:, -1].max()})
    return rows


def _compare(settings: Settings, peer: str, outcome: str, data: Dataset) -> list[float]:
    """CPU seconds for our two jobs and the peer's, and how far its objective is from ours."""
    x, u = np.split(data.X.to_numpy(), [len(data.features)], axis=1)
    y = np.column_stack([data.y["time"], data.y["event"]]) if outcome == "cox" else data.y * 1.0
    ours = [
        min(timed_fit("SIVC" + SUFFIXES[outcome], data, **options)[0] for _ in range(3))
        for options in ({}, _fixed_index(data))
    ]
    inputs = {"x": x, "u": u, "y": y, "beta": np.ravel(data.truth.beta), "outcome": outcome}
    result = run_peer(settings, "adelie", inputs | {"repeats": 3})
    if peer == "skglm":
        result = run_peer(settings, peer, inputs | {"repeats": 1, "tops": result["tops"]})
    theirs = [_loss(outcome, y, eta) for eta in result["etas"]] + result["penalties"]
    objectives = np.array([_our_objective(outcome, data, y, own) for own in result["levels"]])
    return [*ours, float(result["seconds"]), np.abs(theirs / objectives - 1).max()]


def _fixed_index(data: Dataset) -> dict[str, Any]:
    """The job that the peers do: the true β is given, and there is one stage."""
    return {"starts": np.ravel(data.truth.beta), "fix_index": True, "adaptive": False}


def _loss(outcome: str, y: np.ndarray, eta: np.ndarray) -> float:
    if outcome == "gaussian":
        return float(np.mean((y - eta) ** 2) / 2)
    if outcome == "binary":
        return float(np.mean(np.logaddexp(0, eta) - y * eta))
    time, event = y.T
    return float(np.mean(event * (logsumexp(eta, b=time >= time[:, None], axis=1) - eta)))


def _our_objective(outcome: str, data: Dataset, y: np.ndarray, levels: np.ndarray) -> float:
    options = {"lambda1": levels[0], "lambda2": levels[1], "standardize": False}
    _, model = timed_fit("SIVC" + SUFFIXES[outcome], data, **_fixed_index(data), **options)
    x, constant = data.X[model.features_].to_numpy(), model.constant_effects_.to_numpy()
    varying = model.coefficient_functions(model.index_values(data.X)).to_numpy() - constant
    # Each norm in the penalty is the standard deviation of that part of the linear predictor.
    norms = [(x * part).std(axis=0).sum() for part in (constant, varying)]
    return _loss(outcome, y, model.linear_predictor(data.X)) + float(levels @ norms)
