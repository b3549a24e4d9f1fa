"""The new method."""

import numpy as np
import pandas as pd
from scipy import stats
from sklearn.base import BaseEstimator


class TwoStep(BaseEstimator):
    """Finds the index from linear interactions, then fits cubic curves by least squares.

    A feature's products with the index variables have coefficients that point along the index,
    whatever its curve, if those variables are normal. Their first singular vector estimates it.
    """

    def __init__(self, index, level=0.05):
        self.index = index
        self.level = level

    def fit(self, X, y):
        self.features_ = X.columns.drop(self.index)
        u, x = X[self.index].to_numpy(), X[self.features_].to_numpy()
        (n, p), q = x.shape, len(self.index)
        level = self.level / p

        products = (x[:, :, None] * u[:, None, :]).reshape(n, p * q)
        found, covariance = least_squares(np.column_stack([products, x, u, np.ones(n)]), y)
        blocks = np.arange(p * q).reshape(p, q)
        weights = 1 - np.array([p_value(found, covariance, block) for block in blocks])
        self.beta_ = np.linalg.svd(found[blocks] * weights[:, None] ** 10)[2][0]

        # Each feature gets four terms: itself, and its products with three powers of the index.
        terms = np.arange(4 * p).reshape(p, 4)
        found, covariance = least_squares(self._design(X), y)
        varies = np.array([p_value(found, covariance, own[1:]) < level for own in terms])
        self._fit_terms(X, y, np.column_stack([np.ones(p, bool), *[varies] * 3]))
        matters = [p_value(self.coefficients_, self.covariance_, own[:1]) < level for own in terms]
        self._fit_terms(X, y, np.column_stack([varies | matters, *[varies] * 3]))
        self.effect_type_ = np.select([varies, matters], ["varying", "constant"], "zero")
        return self

    def predict(self, X):
        return self._design(X) @ self.coefficients_

    def coefficient_functions(self, t):
        curves = self.coefficients_[: 4 * len(self.features_)].reshape(-1, 4)
        return pd.DataFrame(powers(t) @ curves.T, columns=self.features_)

    def coefficient_bands(self, t, level):
        """Wald bands, which take the index and the selection as known."""
        blocks = [slice(4 * j, 4 * j + 4) for j in range(len(self.features_))]
        variances = [np.sum(powers(t) @ self.covariance_[b, b] * powers(t), 1) for b in blocks]
        margin = stats.norm.ppf((1 + level) / 2) * np.sqrt(np.column_stack(variances))
        return self.coefficient_functions(t) - margin, self.coefficient_functions(t) + margin

    def _design(self, X):
        u, x = X[self.index].to_numpy(), X[self.features_].to_numpy()
        terms = x[:, :, None] * powers(u @ self.beta_)[:, None, :]
        return np.column_stack([terms.reshape(len(X), -1), u, np.ones(len(X))])

    def _fit_terms(self, X, y, chosen):
        kept = np.append(chosen, [True] * (len(self.index) + 1))
        self.coefficients_, self.covariance_ = np.zeros(len(kept)), np.zeros((len(kept),) * 2)
        fitted = least_squares(self._design(X)[:, kept], y)
        self.coefficients_[kept], self.covariance_[np.ix_(kept, kept)] = fitted


def powers(t):
    """Hermite polynomials, held constant beyond the range that has data."""
    return np.polynomial.hermite_e.hermevander(np.clip(t, -2, 2), 3)


def least_squares(design, y):
    inverse = np.linalg.inv(design.T @ design)
    coefficients = inverse @ design.T @ y
    variance = np.sum((y - design @ coefficients) ** 2) / (len(y) - len(coefficients))
    return coefficients, variance * inverse


def p_value(coefficients, covariance, terms):
    own = coefficients[terms]
    return stats.chi2.sf(own @ np.linalg.solve(covariance[np.ix_(terms, terms)], own), len(terms))
