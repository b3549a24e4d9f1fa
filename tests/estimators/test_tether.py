"""g0 has a finite optimum even where the likelihood has none."""

import warnings

import numpy as np
import oracle
from sklearn.exceptions import ConvergenceWarning

import sivc
from sivc._solver import tether


def graded_cohort():
    """Age matters in one of two grades, which g0 can mimic ever better as β turns to the grade."""
    rng = np.random.default_rng(0)
    age, grade = rng.normal(size=400), rng.integers(0, 2, 400)
    y = age * grade + rng.normal(size=400)
    return np.column_stack([age, grade, rng.normal(size=(400, 3))]), y


def test_an_index_that_turns_to_a_binary_variable_comes_to_rest(monkeypatch):
    X, y = graded_cohort()
    model = sivc.SIVCRegressor([0, 1], lambda1=1, lambda2=1, adaptive=False, starts=[[0.2, 1]])
    error = np.mean((model.fit(X, y).predict(X) - y) ** 2)
    largest = abs(model.linear_effects_).max()
    assert model.converged_
    explicit = np.column_stack([np.ones(400), X[:, :2], X[:, 0] * X[:, 1]])
    assert error < 1.01 * np.linalg.lstsq(explicit, y, rcond=None)[1][0] / 400

    monkeypatch.setattr(tether, "REACH", 1e30)
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        assert abs(model.fit(X, y).linear_effects_).max() > 10 * largest


def test_a_strong_curve_is_left_alone(monkeypatch):
    X, y = oracle.draw("gaussian", 0, n=300, p=5)
    y = y + 50 * X[oracle.INDEX].sum(axis=1) ** 2
    model = sivc.SIVCRegressor(oracle.INDEX)
    expected = model.fit(X, y).predict(X)
    monkeypatch.setattr(tether, "REACH", 1e30)
    np.testing.assert_allclose(model.fit(X, y).predict(X), expected, atol=1e-6)
