"""A scenario of your own: allele counts, one of which acts only at a high index."""

import numpy as np
import pandas as pd

from sivc_study import Dataset, Truth


def generate(n: int, p: int, seed: int, frequency: float = 0.3) -> Dataset:
    """The study gives `n`, `p` and `seed`. Any other parameter is a `data.*` setting."""
    rng = np.random.default_rng(seed)
    counts = rng.binomial(2, frequency, (n, p))
    X = pd.DataFrame(counts - 2 * frequency, columns=[f"snp{j + 1}" for j in range(p)])
    X[["age", "bmi"]] = rng.standard_normal((n, 2))

    beta = np.array([0.8, 0.6])
    t = X[["age", "bmi"]].to_numpy() @ beta
    functions = {"snp1": lambda t: np.full_like(t, 0.5), "snp2": lambda t: np.maximum(t, 0)}
    eta = sum(X[name].to_numpy() * g(t) for name, g in functions.items())
    return Dataset(
        X=X,
        y=eta + rng.standard_normal(n),
        outcome="gaussian",
        roles={"index": ["age", "bmi"]},
        truth=Truth(eta, {"snp1": "constant", "snp2": "varying"}, beta, functions),
    )
