"""The plain model's sampler against posteriors that are computed by enumerating every model."""

from itertools import product

import numpy as np
import pytest
from scipy import optimize, stats
from scipy.special import gammaln, log_expit, logsumexp, roots_genlaguerre, roots_hermitenorm

from sivc._core.basis import SplineBasis
from sivc._core.families import Cox, Gaussian, Logistic
from sivc._core.problem import Index, Problem
from sivc._posterior import sample_posterior
from sivc._sampler.chains import ensemble, schedule
from sivc._sampler.spec import Effort, Spec

N = 40
ONES = np.ones(N)
# The plain model's prior, from docs/spike-slab-method.md.
SLAB_SHAPE, SLAB_SCALES, VAGUE_SD = 2, np.array([0.08, 0.3, 0.15]), 5
MAIN_SD = np.sqrt([0.1, 0.05])


def standardized(values):
    return stats.zscore(values, axis=-1)


def correlated_features(rng, count):
    """The first two are substitutes with opposite signs, so that swaps take part."""
    x = rng.normal(size=(count, N))
    x[1] = 0.6 * x[1] - 0.8 * x[0]
    return standardized(x)


def log_model_prior(states):
    """Dirichlet-multinomial, rescaled to even odds that any effect varies."""
    weights = {
        model: gammaln(np.bincount(model, minlength=3) + np.array([4, 4, 1])).sum()
        for model in product(range(3), repeat=len(states))
    }
    alike = [weight for model, weight in weights.items() if (2 in model) == (2 in states)]
    return weights[states] - logsumexp(alike)


def state_probabilities(models, weights):
    return np.tensordot(weights, np.eye(3)[np.array(models)], 1)


@pytest.fixture
def sample(monkeypatch):
    def run(problem, sweeps, plausible=0.1, robust=False):
        monkeypatch.setattr(ensemble, "LEAST_SWEEPS", sweeps)
        monkeypatch.setattr(schedule, "plausible_proba", lambda terms: plausible)
        effort = Effort(starts=2, chains=2, max_sweeps=sweeps, tol=0.1, seed=0)
        return sample_posterior(problem, Spec(tails="student" if robust else "normal"), effort)

    return run


@pytest.fixture(scope="module")
def gaussian():
    """A problem with everything unknown, and its exact posterior over the states and the angle."""
    rng = np.random.default_rng(3)
    x, u = correlated_features(rng, 3), standardized(rng.normal(size=(2, N)))
    t = np.array([0.6, 0.8]) @ u
    y = standardized(x[0] * (0.3 + 0.5 * t) + 0.3 * x[2] + 0.3 * np.abs(t) + rng.normal(size=N))
    index = Index(u, SplineBasis.for_index(u, degree=1), linear=False)
    problem = Problem(x, ONES[None], ONES[None], (index,), Gaussian(ONES, y))

    # Gauss-Laguerre nodes for the inverse of each slab's variance, and a grid for the noise.
    nodes, weights = roots_genlaguerre(4, SLAB_SHAPE - 1)
    slabs = SLAB_SCALES / np.array(list(product(nodes, repeat=3)))
    log_weights = np.log(list(product(weights, repeat=3))).sum(axis=1)
    noise = np.exp(np.linspace(-1.8, 0.8, 10))[:, None]
    angles = np.linspace(0, np.pi, 18, endpoint=False)
    models = list(product(range(3), repeat=3))
    evidence = np.empty((len(angles), len(models), 2))
    evidence[:] = [[log_model_prior(states)] for states in models]
    for a, angle in enumerate(angles):
        t = np.cos(angle) * u[0] + np.sin(angle) * u[1]
        shapes = np.linalg.qr(np.column_stack([ONES, t, np.abs(t)]))[0].T * np.sqrt(N)
        for (m, states), main in product(enumerate(models), range(2)):
            free = [(j, k) for j, state in enumerate(states) for k in range((0, 1, 3)[state])]
            fixed_sd = [VAGUE_SD, *MAIN_SD[: 2 * main]]
            columns = np.array([*shapes[: len(fixed_sd)], *(x[j] * shapes[k] for j, k in free)])
            relative = np.empty((len(noise), len(slabs), len(columns)))
            relative[..., : len(fixed_sd)] = np.square(fixed_sd) / noise[..., None]
            relative[..., len(fixed_sd) :] = slabs[:, [k for _, k in free]]
            precision = columns @ columns.T + np.eye(len(columns)) / relative[..., None]
            score = columns @ y
            explained = np.linalg.inv(precision) @ score @ score
            volume = np.linalg.slogdet(precision)[1] + np.log(relative).sum(axis=-1)
            density = -(N * np.log(noise) + volume + (y @ y - explained) / noise) / 2
            evidence[a, m, main] += logsumexp(density + log_weights - np.log(noise))
    posterior = np.exp(evidence - logsumexp(evidence)).sum(axis=2)
    return problem, models, angles, posterior


# A threshold above 1 puts every feature on a slow schedule, and leaves no pair to swap.
@pytest.mark.parametrize("plausible", [0.1, 4.0], ids=["swaps", "rare visits"])
def test_gaussian_state_probabilities_and_index_are_exact(gaussian, sample, plausible):
    problem, models, angles, exact = gaussian
    posterior = sample(problem, 200_000, plausible)

    expected = state_probabilities(models, exact.sum(axis=0))
    assert expected.max() < 0.9, "an easy problem would hide a wrong sampler"
    np.testing.assert_allclose(posterior.findings.proba, expected, atol=0.01)
    any_varying = exact.sum(axis=0) @ [2 in states for states in models]
    assert posterior.findings.any_varying == pytest.approx(any_varying, abs=0.02)
    doubled = (posterior.summary.draws.directions @ [1, 1j]) ** 2
    assert doubled.mean() == pytest.approx(exact.sum(axis=1) @ np.exp(2j * angles), abs=0.1)


def literal_partial_likelihood(family, eta):
    """For each row of `eta`, straight from the definitions."""
    risk, total = np.exp(eta), eta @ family.event
    for stratum, time in set(zip(family.strata, family.time, strict=True)):
        own = family.strata == stratum
        at_risk = own & (family.entry < time) & (family.time >= time)
        dying = own & (family.time == time) & (family.event == 1)
        for tie in range(dying.sum()):
            gone = tie / dying.sum() if family.ties == "efron" else 0
            total -= np.log(risk @ (at_risk - gone * dying))
    return total


def integrate(log_density, size, order):
    """The log of the integral, and the mean, by Gauss-Hermite quadrature about the mode."""
    fit = optimize.minimize(lambda point: -log_density(point[None])[0], np.zeros(size))
    steps = 1e-3 * np.eye(size)
    corners = [
        sign * log_density((fit.x + one * steps[:, None] + other * steps).reshape(-1, size))
        for one, other, sign in [(1, 1, -1), (1, -1, 1), (-1, 1, 1), (-1, -1, -1)]
    ]
    # Somewhat wider than the mode suggests, because the tails are heavier than normal.
    root = 1.15 * np.linalg.cholesky(np.linalg.inv(sum(corners).reshape(size, size) / 4e-6))
    nodes, weights = roots_hermitenorm(order)
    grid = np.array(list(product(range(order), repeat=size)))
    points = fit.x + nodes[grid] @ root.T
    terms = log_density(points) + (np.log(weights) + nodes**2 / 2)[grid].sum(axis=1)
    total = logsumexp(terms)
    return total + np.log(root.diagonal()).sum(), np.exp(terms - total) @ points


@pytest.mark.parametrize("outcome", ["logistic", "efron", "breslow", "student"])
def test_other_likelihoods_match_quadrature(sample, outcome):
    rng = np.random.default_rng(5)
    x, (t, z) = correlated_features(rng, 2), standardized(rng.normal(size=(2, N)))
    signal = x[0] * (0.5 + 0.7 * t) + 0.5 * z
    # The one linear column is the intercept, or z where there is none.
    if outcome == "logistic":
        linear, family = ONES, Logistic(ONES, (2 * signal + rng.logistic(size=N) > 0) * 1.0)
    elif outcome == "student":
        linear, family = ONES, Gaussian(ONES, standardized(0.7 * signal + rng.standard_t(2, N)))
    else:
        time = np.ceil(np.minimum(2 * rng.exponential(np.exp(-signal)), 5))
        event, entry = 1.0 * (rng.random(N) < 0.8), np.floor(time * rng.random(N) ** 3)
        linear, family = z, Cox(ONES, time, event, outcome, np.arange(N) % 2, entry)
    # On this basis an effect is a straight line, and g0 has nothing to add to the linear columns.
    index = Index(t[None], SplineBasis(1, (-3.0, 3.0)), linear=True)
    problem = Problem(x, linear[None], ONES[None], (index,), family)

    def solve(states):
        free = [(j, k) for j, state in enumerate(states) for k in range(state)]
        columns = np.array([linear, *(x[j] * t**k for j, k in free)])

        def log_density(points):
            eta, noise = points[:, : len(columns)] @ columns, 1.0
            if outcome == "logistic":
                total = log_expit((2 * family.y - 1) * eta).sum(axis=1)
            elif outcome == "student":
                noise = np.exp(points[:, -1])
                total = stats.t.logpdf(family.y, 4, eta, noise[:, None] ** 0.5).sum(axis=1)
                total -= np.log(noise)
            else:
                total = literal_partial_likelihood(family, eta)
            # With its variance integrated out, each slab is a multivariate t distribution.
            for k, scale in enumerate(SLAB_SCALES[:2]):
                own = points[:, [1 + n for n, (_, shape) in enumerate(free) if shape == k]]
                half, spread = own.shape[1] / 2, scale * noise
                total += gammaln(SLAB_SHAPE + half) - half * np.log(2 * np.pi * spread)
                total -= (SLAB_SHAPE + half) * np.log1p((own**2).sum(axis=1) / (2 * spread))
            return total + stats.norm.logpdf(points[:, 0], scale=VAGUE_SD)

        size, order = len(columns) + (outcome == "student"), 9 if outcome == "logistic" else 6
        evidence, mean = integrate(log_density, size, order)
        return evidence + log_model_prior(states), mean[: len(columns)] @ columns

    models = list(product(range(3), repeat=2))
    evidence, etas = map(np.array, zip(*map(solve, models), strict=True))
    weights = np.exp(evidence - logsumexp(evidence))
    posterior = sample(
        problem, 100_000 if outcome == "logistic" else 50_000, robust=outcome == "student"
    )

    expected = state_probabilities(models, weights)
    assert expected.max() < 0.95, "an easy problem would hide a wrong sampler"
    np.testing.assert_allclose(posterior.findings.proba, expected, atol=0.008)
    error = problem.linear_predictor(posterior.summary.mean) - weights @ etas
    assert np.std(error) < 0.02 * np.std(weights @ etas)
