"""The model written out the slow, literal way, with nothing taken from sivc."""

from pathlib import Path

import numpy as np
import pandas as pd

REFERENCE = Path(__file__).parent / "reference"
BETA = np.array([0.36, -0.48, 0.8])
INDEX = ["u0", "u1", "u2"]


def draw(outcome, seed=0, n=200, p=6, signal=1.0):
    """A cohort whose features are, in order: constant, linear, quadratic, and then noise."""
    rng = np.random.default_rng(seed)
    x, u = rng.normal(size=(n, p)), rng.normal(size=(n, 3))
    t = u @ BETA
    eta = signal * (0.8 * x[:, 0] + 0.8 * t * x[:, 1] + (0.4 * t**2 - 0.3) * x[:, 2])
    eta += 0.3 * u[:, 0]
    X = pd.DataFrame(np.hstack([x, u]), columns=[f"x{j}" for j in range(p)] + INDEX)
    if outcome == "gaussian":
        return X, eta + rng.normal(size=n)
    if outcome == "binary":
        return X, (eta > rng.logistic(size=n)).astype(int)
    if outcome == "poisson":
        return X, rng.poisson(np.exp(eta / 2))
    time, censoring = rng.exponential(np.exp(-eta)), rng.exponential(3, size=n)
    return X, np.column_stack([np.minimum(time, censoring), time <= censoring])


def basis(t, boundary):
    v = np.abs(t) / boundary
    left = np.column_stack([2 * v * (1 - v), v**2, 0 * v])
    right = np.column_stack([-2 * v * (1 - v), 0 * v, v**2])
    return np.where(t[:, None] < 0, left, right)


def split(X):
    """The features, the index variables and the boundary knot."""
    u = X[INDEX].to_numpy()
    return X.filter(regex=r"^x\d").to_numpy(), u, np.linalg.norm(u, axis=1).max()


def explicit_design(X, beta=BETA, boundary=None):
    x, u, own = split(X)
    B = basis(u @ beta, boundary or own)
    blocks = [column[:, None] * B for column in x.T]
    return np.hstack([u[:, :-1], B, x, *blocks])


def residual(outcome, y, eta):
    """Minus the gradient of the loss. Survival times must not be tied."""
    if outcome == "gaussian":
        return y - eta
    if outcome == "binary":
        return y - 1 / (1 + np.exp(-eta))
    if outcome == "poisson":
        return y - np.exp(eta)
    time, event = y.T
    at_risk = (time[None, :] >= time[:, None]) * np.exp(eta)
    return event - event @ (at_risk / at_risk.sum(axis=1, keepdims=True))


def coefficients(model, boundary):
    """γ and α, read off the model's curves."""
    t = np.linspace(-2, 2, 9)
    curves = model.coefficient_functions(t).to_numpy()
    gamma = curves[4]
    return gamma, np.linalg.lstsq(basis(t, boundary), curves - gamma, rcond=None)[0].T
