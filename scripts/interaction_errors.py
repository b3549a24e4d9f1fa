"""The error rates of docs/interactions.md: `python scripts/interaction_errors.py [REPLICATES]`."""

import sys
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import expit

import sivc

MODIFIERS = ["age", "er", "subtype"]
OUTCOMES = ["gaussian", "binary", "poisson", "cox"]
SCENARIOS = ["plain", "skewed", "rare", "curved", "faint product", "uneven", "dense"]


def draw(scenario: str, outcome: str, seed: int, n: int = 500, p: int = 100) -> tuple[Any, Any]:
    """A cohort in which no feature's effect varies."""
    rng = np.random.default_rng([seed, SCENARIOS.index(scenario), OUTCOMES.index(outcome)])
    age, er = rng.normal(size=n), (rng.random(n) < 0.7) * 1.0
    subtype = rng.choice(list("ABCD"), n, p=[0.55, 0.25, 0.15, 0.05])
    # The genes go with age and er, and are more closely correlated where er is 1.
    causes = np.column_stack([rng.normal(size=(n, 5)) * (0.5 + er[:, None]), 1.5 * age, 3 * er])
    genes = rng.normal(size=(n, p)) + 0.3 * causes @ rng.normal(size=(7, p))
    genes = (genes - genes.mean(axis=0)) / genes.std(axis=0)
    if scenario == "skewed":
        genes = np.exp(genes) / 2
    if scenario == "rare":
        genes = 1.0 * (genes > rng.uniform(1.3, 2.4, p))
    eta = 0.4 * age - 0.5 * er + 0.3 * (subtype == "B")
    if scenario == "dense":
        signal = genes @ rng.normal(size=p)
        eta += signal / signal.std()
    elif scenario != "uneven":
        eta += np.minimum(genes[:, :3], 5) @ [0.6, -0.4, 0.3]
    if scenario == "curved":
        eta += 0.5 * np.abs(genes[:, 3]) - 0.3 * genes[:, 4] ** 2 + 0.7 * (genes[:, 5] > 0.5)
        eta += 0.8 * np.cos(1.5 * age) + 0.8 * age * er
    if scenario == "faint product":  # The hardest size: its z is near 2.5.
        eta += {"gaussian": 0.25, "binary": 0.55, "poisson": 0.25, "cox": 0.35}[outcome] * age * er
    noise = rng.exponential(size=n) - 1 if scenario in ("skewed", "rare") else rng.normal(size=n)
    if scenario == "uneven":
        noise *= np.exp(0.4 * age - 0.7 * er)
        eta += noise * (outcome != "gaussian")
    X = pd.DataFrame({"age": age, "er": er, "subtype": subtype})
    return X.join(pd.DataFrame(genes).add_prefix("G")), outcome_at(outcome, eta, noise, rng)


def outcome_at(outcome: str, eta: Any, noise: Any, rng: np.random.Generator) -> Any:
    if outcome == "gaussian":
        return eta + noise
    if outcome == "binary":
        return rng.binomial(1, expit(eta - 1))
    if outcome == "poisson":
        return rng.poisson(np.exp(np.minimum(eta, 6)))
    death, end = rng.exponential(np.exp(-eta)), rng.uniform(0, 2, len(eta))
    return np.column_stack([np.minimum(death, end), death <= end])


def rates(scenario: str, outcome: str, seed: int) -> dict[str, Any]:
    X, y = draw(scenario, outcome, seed)
    tests = sivc.interaction_tests(X, y, modifiers=MODIFIERS, outcome=outcome, n_estimates=0)
    p_values = tests["p_value"][tests["z"] != 0]
    shares = {f"p < {level}": np.mean(p_values < level) for level in (0.05, 0.001)}
    return {"scenario": scenario, "outcome": outcome, "any": tests["q_value"][0] <= 0.1} | shares


if __name__ == "__main__":
    seeds = range(int(sys.argv[1]) if sys.argv[1:] else 100)
    table = pd.DataFrame([rates(s, o, seed) for s in SCENARIOS for o in OUTCOMES for seed in seeds])
    means = table.groupby(["scenario", "outcome"], sort=False).mean()
    print((100 * means).unstack(sort=False).round(2).to_string())
