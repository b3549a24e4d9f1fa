"""How likely an outcome is under a linear predictor, and the factor that would make it likeliest.

`family` is "gaussian", "binary", "poisson" or "cox".
"""

import numpy as np
from scipy.special import gammaln, xlogy

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Cox, Family, Gaussian, Logistic, Poisson
from sivc._core.newton import fit_unpenalized
from sivc._evaluation.observed import Observed


def log_likelihood(family: str, observed: Observed, eta: Vector) -> float:
    """The log-likelihood for each unit of weight.

    Cox's is the partial likelihood, with Efron's ties. The Gaussian one takes the mean squared
    error of these rows as its variance.
    """
    y, weights = observed.values, observed.weights
    if family == "cox":
        if not weights @ observed.is_event:
            return np.nan
        return -_cox(observed).evaluate(eta).loss / weights.sum()
    if family == "gaussian":
        variance = np.average((y - eta) ** 2, weights=weights)
        return float(-(np.log(2 * np.pi * variance) + 1) / 2) if variance > 0 else np.inf
    if family == "binary":
        return float(np.average(y * eta - np.logaddexp(0, eta), weights=weights))
    mean = _exposure(observed) * np.exp(eta)
    return float(np.average(xlogy(y, mean) - mean - gammaln(y + 1), weights=weights))


def calibration_slope(family: str, observed: Observed, eta: Vector) -> float:
    """The coefficient of `eta` in a regression on it. NaN where there is no finite one."""
    spread = eta.std()
    if not spread > 1e-12 * np.abs(eta).max():
        return np.nan
    coefficients = regress(family, observed, ((eta - eta.mean()) / spread)[:, None])
    return float(coefficients[-1] / spread)


def regress(family: str, observed: Observed, columns: Matrix, ridge: float = 0.0) -> Vector:
    """The intercept (0 for Cox) and coefficients of a few standardized columns.

    They are NaN if the likelihood has no maximum, which a positive `ridge` rules out.
    """
    failed = np.full(columns.shape[1] + 1, np.nan)
    if not observed.weights @ (observed.is_event if family == "cox" else observed.values != 0):
        return failed
    model, design = _family(family, observed), np.column_stack([np.ones(len(columns)), columns]).T
    penalty = np.append(0.0 if model.has_intercept else 1.0, np.full(columns.shape[1], ridge))
    if family == "gaussian":
        weighted = design * observed.weights
        return np.linalg.solve(weighted @ design.T + np.diag(penalty), weighted @ observed.values)
    best = fit_unpenalized(model, design, np.zeros(len(columns)), tol=1e-18, ridge=penalty)
    if not best.converged:
        return failed
    # Where the classes are separated, the steps end only because the curvature vanishes.
    curvatures = np.linalg.eigvalsh(best.hessian)
    return best.coefficients if curvatures[0] > max(1e-8, 1e-11 * curvatures[-1]) else failed


def maximize(family: str, observed: Observed, design: Matrix) -> Vector:
    """The likeliest coefficients of a few columns. Under separation, some are just large."""
    offset = np.zeros(len(design))
    return fit_unpenalized(_family(family, observed), design.T, offset).coefficients


def covariance(family: str, observed: Observed, design: Matrix, eta: Vector) -> Matrix:
    """The inverse of the information about the columns' coefficients, at `eta`."""
    at, (rows, columns) = _family(family, observed).evaluate, design.shape
    noise = 2 * at(eta).loss / (rows - columns) if family == "gaussian" else 1.0
    # A family's own Hessian may be approximate, so take differences of its gradient.
    lengths = np.linalg.norm(design, axis=0) + 1e-100
    units = design / lengths
    changes = [at(eta - step).residual - at(eta + step).residual for step in 1e-4 * units.T]
    information = np.array(changes) @ units / 2e-4
    return noise * np.linalg.pinv(information, 1e-9, hermitian=True) / np.outer(lengths, lengths)


def residuals(family: str, observed: Observed, eta: Vector) -> Vector:
    """What was observed less what `eta` expects, times the weight; for Cox, martingale ones."""
    return _family(family, observed).evaluate(eta).residual


def breslow_curves(
    train: Observed, train_eta: Vector, eta: Vector, strata: np.ndarray | None, times: Vector
) -> Matrix:
    """Survival under proportional hazards, with Breslow's baseline from the training rows."""
    baselines = _cox(train).baseline(train_eta)
    log_hazard = np.full((len(eta), len(times)), np.nan)
    for code, (steps, values) in enumerate(baselines):
        own: slice | np.ndarray = slice(None)
        if train.strata is not None:
            own = strata == train.strata[np.argmax(train.stratum_codes == code)]
        log_hazard[own] = np.append(-np.inf, values)[np.searchsorted(steps, times, side="right")]
    with np.errstate(over="ignore"):
        return np.exp(-np.exp(log_hazard + eta[:, None]))


def _family(family: str, observed: Observed) -> Family:
    if family == "cox":
        return _cox(observed)
    if family == "poisson":
        return Poisson(observed.weights, observed.values, _exposure(observed))
    return (Logistic if family == "binary" else Gaussian)(observed.weights, observed.values)


def _cox(observed: Observed) -> Cox:
    event = observed.is_event.astype(float)
    codes = observed.stratum_codes
    return Cox(observed.weights, observed.values, event, "efron", codes, observed.entry)


def _exposure(observed: Observed) -> Vector:
    return np.ones(len(observed.values)) if observed.exposure is None else observed.exposure
