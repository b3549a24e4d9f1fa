"""Simulated data to try the package on."""

from typing import Any

import numpy as np
import pandas as pd
from scipy.special import expit

from sivc._estimators.targets import survival_array

__all__ = ["make_cohort", "make_trial"]


def make_cohort(
    n_samples: int = 400,
    n_features: int = 50,
    *,
    outcome: str = "cox",
    random_state: int | None = 0,
) -> tuple[pd.DataFrame, Any]:
    """Simulate patients with clinical variables, gene expression and an outcome.

    The index is ``0.8 * age + 0.6 * stage``, both standardized. GENE1, GENE2 and GENE3 have the
    constant effects 0.6, -0.5 and 0.4. GENE4 has the effect ``0.6 * t`` and GENE5 has
    ``0.6 - 0.45 * t**2`` at index ``t``. The other genes have none.

    Parameters
    ----------
    n_samples : int, default=400
        The number of patients.
    n_features : int, default=50
        The number of genes, at least 5.
    outcome : {"cox", "gaussian", "binary", "poisson"}, default="cox"
        The model that draws ``y``. Survival times are in days, with about a third censored.
    random_state : int or None, default=0
        The seed. One seed gives the same ``X`` for every outcome.

    Returns
    -------
    X : pandas.DataFrame
        The columns ``age``, ``stage`` (1 to 4), ``male`` (0 or 1) and ``GENE1``, ``GENE2``, ….
    y : numpy.ndarray
        The outcome; for survival, a structured array with the fields ``event`` and ``time``.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_samples=100, n_features=5)
    >>> X.shape, y.dtype.names
    ((100, 8), ('event', 'time'))
    """
    if n_features < 5 or n_samples < 1:
        raise ValueError("make_cohort needs n_features of at least 5 and n_samples of at least 1.")
    rng = np.random.default_rng(random_state)
    clinical = pd.DataFrame(
        {
            "age": rng.normal(62, 10, n_samples).clip(25, 90).round(),
            "stage": rng.integers(1, 5, n_samples),
            "male": rng.integers(0, 2, n_samples),
        }
    )
    genes = rng.normal(size=(n_samples, n_features)).round(3)
    t = (0.8 * (clinical["age"] - 62) / 10 + 0.6 * (clinical["stage"] - 2.5) / 1.118).to_numpy()
    eta = 0.4 * t + 0.2 * clinical["male"].to_numpy() + genes[:, :3] @ [0.6, -0.5, 0.4]
    eta += genes[:, 3] * 0.6 * t + genes[:, 4] * (0.6 - 0.45 * t**2)
    return _table(clinical, genes), _draw(outcome, eta, rng)


def make_trial(
    n_samples: int = 800,
    n_features: int = 50,
    *,
    outcome: str = "cox",
    random_state: int | None = 0,
) -> tuple[pd.DataFrame, Any]:
    """Simulate a randomised trial in which genes' effects change with categories.

    GENE1 has the effect 0.7 where the receptor is positive, and none where it is negative. The
    treatment's effect is ``-0.5 - 0.6 * (GENE2 - 8)``, so GENE2 acts in the treated arm alone.
    GENE3 has the constant effect 0.4. The other genes have none.

    Parameters
    ----------
    n_samples : int, default=800
        The number of patients.
    n_features : int, default=50
        The number of genes, at least 3.
    outcome : {"cox", "gaussian", "binary", "poisson"}, default="cox"
        The model that draws ``y``. Survival times are in days.
    random_state : int or None, default=0
        The seed. One seed gives the same ``X`` for every outcome.

    Returns
    -------
    X : pandas.DataFrame
        The columns ``arm`` ("control" or "treated"), ``receptor`` ("negative" or "positive"),
        ``age`` and ``GENE1``, ``GENE2``, ….
    y : numpy.ndarray
        The outcome; for survival, a structured array with the fields ``event`` and ``time``.

    Examples
    --------
    >>> from sivc.datasets import make_trial
    >>> X, y = make_trial(n_samples=100, n_features=3)
    >>> list(X)
    ['arm', 'receptor', 'age', 'GENE1', 'GENE2', 'GENE3']
    """
    if n_features < 3 or n_samples < 1:
        raise ValueError("make_trial needs n_features of at least 3 and n_samples of at least 1.")
    rng = np.random.default_rng(random_state)
    treated, positive = rng.random((2, n_samples)) < [[0.5], [0.65]]
    age = rng.normal(58, 10, n_samples).clip(25, 90).round()
    genes = rng.normal(size=(n_samples, n_features)).round(3)
    eta = 0.02 * (age - 58) + 0.4 * genes[:, 2] + positive * (0.7 * genes[:, 0] - 0.3)
    eta -= treated * (0.5 + 0.6 * genes[:, 1])
    clinical = {
        "arm": np.where(treated, "treated", "control"),
        "receptor": np.where(positive, "positive", "negative"),
        "age": age,
    }
    return _table(pd.DataFrame(clinical), genes), _draw(outcome, eta, rng)


def _table(clinical: pd.DataFrame, genes: np.ndarray) -> pd.DataFrame:
    names = [f"GENE{number + 1}" for number in range(genes.shape[1])]
    X = pd.concat([clinical, pd.DataFrame((8 + genes).round(3), columns=names)], axis=1)
    X.index = pd.Index([f"P{number + 1:04}" for number in range(len(X))], name="patient")
    return X


def _draw(outcome: str, eta: np.ndarray, rng: np.random.Generator) -> Any:
    if outcome == "gaussian":
        return (eta + rng.normal(size=len(eta))).round(3)
    if outcome == "binary":
        return rng.binomial(1, expit(eta))
    if outcome == "poisson":
        return rng.poisson(np.exp(np.minimum(eta, 10)))
    if outcome == "cox":
        death = 1200 * (rng.exponential(size=len(eta)) * np.exp(-eta)) ** (2 / 3)
        last_visit = rng.uniform(200, 3650, len(eta))
        return survival_array(np.ceil(np.minimum(death, last_visit)), death <= last_visit)
    raise ValueError(f"outcome must be cox, gaussian, binary or poisson, not {outcome!r}.")
