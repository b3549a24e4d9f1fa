"""Our fits beside adelie's and skglm's, on the same data."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.special import logsumexp
from timing import SEEDS, draw, estimator, fixed_index, seconds

from sivc_study import Dataset

HERE = Path(__file__).parent
ENVIRONMENT = HERE.parent / ".venv-peers"


def compare(outcome: str, p: int) -> dict[str, float]:
    """CPU seconds for each job, and how far each peer's objective is from ours."""
    data = draw(outcome, 500, p, SEEDS[0])
    x, u = np.split(data.X.to_numpy(), [p], axis=1)
    y = np.column_stack([data.y["time"], data.y["event"]]) if outcome == "cox" else data.y * 1.0
    inputs = {"x": x, "u": u, "y": y, "beta": np.ravel(data.truth.beta)}
    found = {
        "default": min(seconds("SIVC", outcome, data) for _ in range(3)),
        "fixed": min(seconds("SIVC", outcome, data, **fixed_index(data)) for _ in range(3)),
    }
    # skglm has no group penalty for Cox, and its logistic grid at p = 1,000 takes many minutes.
    with_skglm = outcome == "gaussian" or (outcome == "binary" and p <= 100)
    for peer in ("adelie", "skglm")[: 1 + with_skglm]:
        result = _run_peer(peer, outcome, inputs, repeats=3 if p <= 100 and peer == "adelie" else 1)
        inputs["tops"] = result["tops"]
        theirs = [_loss(outcome, y, eta) for eta in result["etas"]] + result["penalties"]
        ours = [_our_objective(outcome, data, y, levels) for levels in result["levels"]]
        found[peer] = float(result["seconds"])
        found[f"{peer} gap"] = max((theirs - ours) / np.abs(ours), key=abs)
    return found


def _run_peer(
    peer: str, outcome: str, inputs: dict[str, np.ndarray], repeats: int
) -> dict[str, np.ndarray]:
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "data.npz"), Path(folder, "result.npz")
        np.savez(source, allow_pickle=False, **inputs)
        words = [str(source), outcome, peer, str(repeats), str(target)]
        in_venv = HERE.parent / "scripts" / "in_venv.py"
        setup = ["--folder", str(ENVIRONMENT), "--extra", "benchmarks"]
        command = [sys.executable, str(in_venv), *setup, "python", str(HERE / "peers.py"), *words]
        subprocess.run(command, check=True)
        return dict(np.load(target))


def _loss(outcome: str, y: np.ndarray, eta: np.ndarray) -> float:
    if outcome == "gaussian":
        return float(np.mean((y - eta) ** 2) / 2)
    if outcome == "binary":
        return float(np.mean(np.logaddexp(0, eta) - y * eta))
    time, event = y.T
    return float(np.mean(event * (logsumexp(eta, b=time >= time[:, None], axis=1) - eta)))


def _our_objective(outcome: str, data: Dataset, y: np.ndarray, levels: np.ndarray) -> float:
    options = {"lambda1": levels[0], "lambda2": levels[1], "standardize": False}
    model = estimator("SIVC", outcome)(**data.roles, **fixed_index(data), **options)
    model.fit(data.X, data.y)
    x, constant = data.X[model.features_].to_numpy(), model.constant_effects_.to_numpy()
    varying = model.coefficient_functions(model.index_values(data.X)).to_numpy() - constant
    # Each norm in the penalty is the standard deviation of that part of the linear predictor.
    norms = [(x * part).std(axis=0).sum() for part in (constant, varying)]
    return _loss(outcome, y, model.linear_predictor(data.X)) + float(levels @ norms)
