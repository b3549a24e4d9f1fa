"""A metric of our own. Its docstring defines it in the report."""

import numpy as np


def tail_mse(model, train, test):
    """The mean squared error for the fifth of new patients whose true index is most extreme."""
    distance = np.abs(test.X[test.roles["index"]].to_numpy() @ test.truth.beta)
    extreme = distance > np.quantile(distance, 0.8)
    return np.mean((model.predict(test.X[extreme]) - test.truth.eta[extreme]) ** 2)


tail_mse.label = "Tail MSE"
tail_mse.better = "lower"
