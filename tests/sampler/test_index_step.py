"""The step on β in the sampler's start."""

import numpy as np

from sivc._core.basis import SplineBasis
from sivc._core.families import Gaussian
from sivc._core.problem import Index, Problem
from sivc._sampler.chains.start import index_step


def test_one_step_all_but_finds_the_direction_of_a_linear_effect():
    rng = np.random.default_rng(0)
    x, u, ones = rng.normal(size=(1, 2000)), rng.normal(size=(2, 2000)), np.ones((1, 2000))
    truth, start = np.array([0.6, 0.8]), np.array([0.8, 0.6])
    basis = SplineBasis(1, (-1.0, 1.0))  # B(t) = t
    family = Gaussian(ones[0], x[0] * (truth @ u))
    problem = Problem(x, ones, ones, (Index(u, basis, False),), family)
    loadings = np.vstack([0 * x, x])
    step = index_step(problem, start, loadings, family.evaluate(x[0] * (start @ u)))
    np.testing.assert_allclose(step, truth - (truth @ start) * start, atol=0.01)
