"""What doubt about a patient's η does to a hazard: it acts as a log-normal frailty."""

import numpy as np
from scipy.special import softmax

from sivc._core.arrays import Vector


def normal_nodes() -> tuple[Vector, Vector]:
    """Points and weights that turn a mean over the standard normal into a sum."""
    nodes, weights = np.polynomial.hermite_e.hermegauss(16)
    return nodes, weights / weights.sum()


def attenuation(log_hazards: Vector, variances: Vector) -> float:
    """How much of a rise in the mean of η shows in the log hazard, on average over some events.

    The frail die first, so those still at risk are hardier than they were thought to be, and the
    more so the higher their η. Each event comes with the logarithm of its patient's cumulative
    hazard at the mean η, and with the variance of that η.
    """
    nodes, weights = normal_nodes()
    hazards = np.exp(np.minimum(log_hazards[:, None] + np.outer(np.sqrt(variances), nodes), 30))
    survivors = softmax(np.log(weights) - hazards, axis=1)
    mean = (survivors * hazards).sum(axis=1, keepdims=True)
    spread = (survivors * (hazards - mean) ** 2).sum(axis=1)
    return float(np.mean(1 - spread / (mean[:, 0] + 1e-300)))
