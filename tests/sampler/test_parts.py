from itertools import combinations, product

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import gammaln

from sivc._core.basis import SplineBasis
from sivc._core.families import Cox, Logistic
from sivc._core.problem import Index
from sivc._jit import pack
from sivc._posterior.draws import Draws
from sivc._posterior.effects import Heights, feature_quantiles
from sivc._posterior.findings import effect_kinds, select
from sivc._sampler.chains.diagnostics import indicator_r_hat, split_r_hat
from sivc._sampler.outcomes import describe_outcome, draw_latent, empty_point, try_marginal_shift
from sivc._sampler.parts.index.shapes import (
    ShapeSpace,
    evaluate_shapes,
    flexible_basis,
    order_shapes,
)
from sivc._sampler.parts.sparsity import Sparsity
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import exp, log


def test_the_fast_exponential_and_logarithm_have_six_digits():
    points = np.linspace(-87, 87, 1201, dtype=np.float32)
    fast_exp, fast_log = numba.njit(lambda x: exp(x)), numba.njit(lambda x: log(x))
    exact = np.exp(points.astype(float))
    np.testing.assert_allclose([fast_exp(x) for x in points], exact, rtol=1e-6)
    np.testing.assert_allclose([fast_log(np.float32(x)) for x in exact], points, 2e-7, 2e-7)


@numba.njit
def marginal_fit(likelihood, point):
    return try_marginal_shift(likelihood, point)


def shapes_at(shapes, direction):
    """The orthonormal shapes at each subject's index value, and their transform."""
    width, n = len(shapes.ordering), shapes.variables.shape[1]
    values = np.empty((width, n + width), np.float32)
    evaluate_shapes(pack(shapes), pack(ShapeSpace.of(shapes)), direction.copy(), width, values)
    return values[:, :n].astype(float), values[:, n:].astype(float)


def point_at(family, eta):
    likelihood = describe_outcome(family)
    point = empty_point(likelihood, len(eta))
    point.eta[:] = eta
    return likelihood, point


def assert_likelihood_is_the_familys(family, eta, atol):
    likelihood, point = point_at(family, eta)
    expected = family.evaluate(point.eta.astype(float))
    fit = marginal_fit(pack(likelihood), pack(point))
    assert fit == pytest.approx(-expected.loss, rel=1e-6, abs=atol)
    np.testing.assert_allclose(point.shifted_residual, expected.residual, atol=atol)


def test_the_logistic_likelihood_of_many_extreme_rows_equals_the_familys():
    rng = np.random.default_rng(0)
    eta = np.concatenate([rng.normal(0, 0.01, 2400), rng.normal(0, 400, 100)])
    family = Logistic(np.ones(2500), 1.0 * (rng.random(2500) < 0.5))
    assert_likelihood_is_the_familys(family, eta, 1e-6)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.integers(0, 10**6), st.sampled_from(["efron", "breslow"]), st.booleans())
def test_the_partial_likelihood_equals_the_familys(seed, ties, delayed):
    rng = np.random.default_rng(seed)
    n = rng.integers(2, 300)
    time, event = rng.integers(1, rng.choice([4, 400]), n) * 1.0, 1.0 * (rng.random(n) < 0.6)
    event[0] = 1
    entry = np.floor(time * rng.random(n)) if delayed else None
    family = Cox(np.ones(n), time, event, ties, rng.integers(0, rng.integers(1, 5), n), entry)
    assert_likelihood_is_the_familys(family, rng.normal(0, 2, n), 1e-3)


def test_the_partial_likelihood_bears_an_eta_far_beyond_single_precisions_exponential():
    time = np.arange(1.0, 201)
    family = Cox(np.ones(200), time, np.ones(200))
    assert_likelihood_is_the_familys(family, 300 - 3 * time, 1e-3)


@numba.njit
def mean_weights(likelihood, point, rng):
    total = np.zeros(len(point.weight))
    for _ in range(5000):
        draw_latent(likelihood, point, rng)
        for i in range(len(total)):
            total[i] += point.weight[i] / 5000
    return total


@pytest.mark.parametrize("ties", ["efron", "breslow"])
def test_latent_weights_give_the_partial_likelihoods_gradient_on_average(ties):
    rng = np.random.default_rng(0)
    time, event, eta = rng.integers(1, 5, 30) * 1.0, 1.0 * (rng.random(30) < 0.7), rng.random(30)
    family = Cox(np.ones(30), time, event, ties, np.arange(30) % 2, np.floor(time * rng.random(30)))
    found = mean_weights(*map(pack, point_at(family, eta)), rng)
    np.testing.assert_allclose(found, event - family.evaluate(eta).residual, rtol=0.05)


def shapes_and_rebuilt(u, direction, basis):
    shapes = order_shapes(Index(u, basis, linear=True))
    values, transform = shapes_at(shapes, direction)
    raw = np.vstack([np.ones(u.shape[1]), basis.values(direction @ u)])
    return values, transform @ shapes.ordering @ raw


@pytest.mark.parametrize("unit", [1e-25, 1, 1e25])
@pytest.mark.parametrize("knots", ["auto", 2, 21])
def test_shapes_keep_their_digits_on_a_skewed_index_of_any_scale(knots, unit):
    u = unit * (np.random.default_rng(0).lognormal(0, 0.8, (2, 3000)) - 1.4)
    basis = flexible_basis(u, 3) if knots == "auto" else SplineBasis.for_index(u, 3, knots)
    values, rebuilt = shapes_and_rebuilt(u, np.array([0.6, -0.8]), basis)
    assert np.sqrt(np.mean((values - rebuilt) ** 2, axis=1)).max() < 1e-3


@pytest.mark.parametrize(("degree", "knots"), [(1, 3), (2, 3), (2, 5), (3, 3)])
def test_shapes_are_orthonormal_start_with_the_index_and_ignore_its_sign(degree, knots):
    u, direction = np.random.default_rng(0).gamma(9, 1 / 3, (2, 400)) - 3, np.array([0.6, -0.8])
    values, rebuilt = shapes_and_rebuilt(u, direction, SplineBasis.for_index(u, degree, knots))
    np.testing.assert_allclose(values, rebuilt, atol=1e-4)
    np.testing.assert_allclose(values @ values.T / 400, np.eye(len(values)), atol=0.01)
    assert np.corrcoef(values[1], direction @ u)[0, 1] == pytest.approx(1)
    mirrored, _ = shapes_and_rebuilt(u, -direction, SplineBasis.for_index(u, degree, knots))
    np.testing.assert_allclose(np.abs(mirrored), np.abs(values), atol=1e-4)


def test_shapes_that_the_index_values_cannot_support_vanish():
    u = np.random.default_rng(0).choice([-1.0, 1.0], (3, 200))
    values, _ = shapes_and_rebuilt(u, np.array([1.0, 0.0, 0.0]), SplineBasis.for_index(u, 2, 3))
    np.testing.assert_allclose(values.std(axis=1), [0, 1, 0, 0], atol=0.05)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(st.integers(0, 63), max_size=7), st.sampled_from([1 / 16, 1 / 8, 1 / 2]))
def test_selection_is_the_largest_set_within_the_rate(sixty_fourths, fdr):
    mistake = np.array(sixty_fourths) / 64
    chosen = select(mistake, fdr)
    assert mistake[chosen].sum() <= fdr * chosen.sum()
    assert (mistake[chosen] < 0.5).all()
    likely = mistake[mistake < 0.5]
    assert all(np.mean(more) > fdr for more in combinations(likely, chosen.sum() + 1))


@pytest.mark.parametrize("varying_odds", [0, 0.25])
def test_the_prior_has_even_odds_of_an_effect_and_then_of_a_varying_one(varying_odds):
    spec = Spec(background=True, curvature=True, modified=varying_odds > 0)
    prior, masses = Sparsity.of(4, spec, 400, 0.6, varying_odds), np.zeros(3)
    for regime, urn in enumerate(prior.urns):
        for *states, background in product(*[range(4)] * 4, range(3)):
            counts = np.bincount(states, minlength=4)
            mass = np.exp(prior.log_weights[regime] + (gammaln(urn + counts) - gammaln(urn)).sum())
            mass *= [0.6, 0.4, 0.4 * varying_odds][background]
            nothing = counts[0] == 4 and not background
            mass *= prior.nothing[regime] ** nothing * prior.first_varying[regime] ** (
                counts[2] > 0
            )
            masses[0 if nothing else 1 + (counts[2] > 0 or background == 2)] += mass
    np.testing.assert_allclose(masses / masses.sum(), [0.5, 0.25, 0.25])


def test_the_list_starts_with_the_varying_features():
    proba = np.array([[0, 0, 1], [0, 0, 1], [0, 0, 1], [0.39, 0, 0.61], [0.35, 0.65, 0]])
    assert select(proba[:, 0], 0.1).tolist() == [True, True, True, False, True]
    assert effect_kinds(proba, 0.1).tolist() == [2, 2, 2, 2, 0]


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.integers(0, 10**6), st.sampled_from([0.05, 0.1, 0.3]))
def test_both_lists_keep_their_rate(seed, fdr):
    proba = np.random.default_rng(seed).dirichlet([0.3, 0.2, 0.6], 30)
    kinds = effect_kinds(proba, fdr)
    assert proba[kinds > 0, 0].sum() <= fdr * np.sum(kinds > 0) + 1e-12
    assert (1 - proba[kinds == 2, 2]).sum() <= fdr * np.sum(kinds == 2) + 1e-12
    assert (kinds == 2).tolist() == select(1 - proba[:, 2], fdr).tolist()


def test_quantiles_count_the_draws_in_which_a_feature_is_zero():
    heights = np.zeros((101, 3))
    heights[:, 0], heights[:30, 1], heights[:2, 2] = np.arange(101) + 1, -2, 5
    _, features = np.nonzero(heights)
    draws = Draws(np.ones((101, 1)), np.zeros((101, 1)), features, heights[heights != 0][:, None])
    levels = np.array([0.05, 0.95])
    found = feature_quantiles(draws, None, Heights(draws.curves, np.ones((101, 1))), levels, 3)[0][
        :, 0
    ]
    np.testing.assert_allclose(found, np.quantile(heights, levels, axis=0))


def test_r_hat_tells_agreement_from_an_offset_and_from_drift():
    draws = np.random.default_rng(0).standard_cauchy((4, 400))
    assert split_r_hat(draws) == pytest.approx(1, abs=0.01)
    assert split_r_hat(draws + np.array([[0], [0], [0], [5]])) > 1.1
    assert split_r_hat(draws + np.linspace(0, 8, 400)) > 1.1
    assert split_r_hat(draws[:, :3]) == np.inf


def test_chains_disagree_on_a_feature_only_if_the_difference_matters():
    assert indicator_r_hat(np.array([[0.0], [0.0], [0.0], [0.05]])) < 1.01
    assert indicator_r_hat(np.array([[0.0], [0.0], [0.0], [0.9]])) > 1.3


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize(("shift", "scale"), [(0, 1), (1, 1), (0, 6), (2, 0.2)])
def test_r_hat_equals_arvizs_also_where_chains_differ_only_in_scale(shift, scale):
    from arviz_stats.base import array_stats

    draws = np.random.default_rng(1).normal(size=(4, 300))
    draws[:2] = shift + scale * draws[:2]
    assert split_r_hat(draws) == pytest.approx(float(array_stats.rhat(draws)), abs=1e-6)
    assert (split_r_hat(draws) > 1.1) == ((shift, scale) != (0, 1))
