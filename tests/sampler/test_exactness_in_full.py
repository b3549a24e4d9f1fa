"""The full model's sampler against a posterior that is computed without it.

Every combination of states is enumerated. Within each, the prior is written out again from
docs/spike-slab-method.md, and the continuous unknowns are integrated by importance sampling from
it. The samples are small, so that the likelihood is broad enough for that.
"""

from itertools import product

import numpy as np
import pytest
from scipy import stats
from scipy.special import gammaln, log_expit, logsumexp

from sivc._core.basis import SplineBasis
from sivc._core.families import Cox, Gaussian, Logistic
from sivc._core.problem import Index, Problem
from sivc._posterior import sample_posterior
from sivc._sampler.chains import ensemble, schedule
from sivc._sampler.parts.background import prior
from sivc._sampler.spec import Effort, Spec

N, P = 16, 2
ONES = np.ones(N)
ZERO, CONSTANT, VARYING, CURVED = range(4)


def orthonormal(rows, ridge):
    """Gram-Schmidt along the second last axis, with the damping of shapes that barely differ."""
    gram = rows @ np.swapaxes(rows, -1, -2) / N + np.diag(ridge)
    return np.linalg.solve(np.linalg.cholesky(gram), rows)


def bends_of(z):
    held = np.minimum(np.abs(z), 4)
    return orthonormal(np.array([ONES, z, held**2, z.clip(-1, 1), held]), [0, 0] + [0.002] * 3)[2:]


def visibility_penalty(variance, x, information):
    """What the log prior of a background of these features loses, at a noise variance of 1."""
    rank = np.exp(stats.entropy(np.linalg.eigvalsh(x @ x.T)))
    return (information * variance / rank / 1.5) ** 4


def model_probabilities(x, data_types, information):
    """Of each (states, which backgrounds are present): nothing 1/2, and some varying effect 1/4."""
    types = data_types.max() + 1
    models = list(product(product(range(4), repeat=P), product((0, 1), repeat=types)))
    odds, variances = 2 ** (1 / types) - 1, stats.lognorm(1.4, scale=0.1)
    left = np.array(
        [
            variances.expect(lambda v, own=own: np.exp(-visibility_penalty(v, own, information)))
            for own in (x[data_types == code] for code in range(types))
        ]
    )
    # The draws of a background come without its penalty, and are weighted by it afterwards.
    kept = np.array([np.prod(left**b) for _, b in models])
    kinds = np.array([2 if VARYING in s else int(any(s) or any(b)) for s, b in models])
    total = np.zeros(len(models))
    for weight, urn in (
        (0.02, [4, 4, 1, 0.5]),
        (0.98, [8, 1, 0.5, 0.25]),
    ):
        own = np.array(
            [
                np.exp(gammaln(urn + np.bincount(s, minlength=4)).sum()) * odds ** sum(b)
                for s, b in models
            ]
        )
        total += (
            weight * own * (np.array([0.5, 0.25, 0.25]) / np.bincount(kinds, own * kept))[kinds]
        )
    return models, total


def draw_from_prior(rng, count, x, u, z, states, present, data_types, information, noise):
    """η without an intercept, β, and the log of the factor that keeps a background small."""

    def slab(scale):
        return np.sqrt(noise * scale / rng.gamma(2, size=count))

    def normal(*shape):
        return rng.normal(size=(count, *shape))

    # One variable has a probability in proportion to 1, and two to 1/2.
    beta = normal(2) * np.array([[1, 0], [0, 1], [1, 1]])[rng.integers(3, size=count)]
    beta /= np.linalg.norm(beta, axis=1, keepdims=True)
    t = beta @ u
    # The sampler's basis has unit variance under a normal index, before it is damped.
    grid = stats.norm.ppf(np.linspace(0, 1, 202)[1:-1])
    raw = np.stack([np.ones_like(t), t / grid.std(), t**2 / (grid**2).std()], axis=1)
    shapes = orthonormal(raw, [0, 1e-3, 1e-3])

    def curve(deviations):
        coefficients = normal(3) * np.transpose(deviations)
        coefficients[:, 2] *= rng.random(count) < 0.7 / 1.7
        return np.einsum("sk,ski->si", coefficients, shapes)

    eta = (rng.random((count, 1)) < 0.5) * curve(np.sqrt([0, 0.1, 0.05]))
    eta += np.sqrt(0.06 / rng.gamma(1.5, size=(count, 1))) * normal(1) * z
    eta += (rng.random((count, 1)) < 0.2) * (normal(3) * [0.12, 0.07, 0.04]) @ bends_of(z)
    constant, varying = slab(0.08), [slab(scale) for scale in (0.08, 0.15, 0.075)]
    curved = np.transpose([slab(scale) for scale in (0.15, 0.05, 0.02)])
    for own, state in zip(x, states, strict=True):
        if state in (CONSTANT, CURVED):
            eta += np.outer(constant * normal(), own)
        if state == CURVED:
            eta += (normal(3) * curved) @ bends_of(own)
        if state == VARYING:
            eta += curve(varying) * own
    total = 0
    for code in np.flatnonzero(present):
        own, variance = x[data_types == code], 0.1 * np.exp(1.4 * normal(1))
        eta += (np.sqrt(variance / len(own)) * normal(len(own))) @ own
        total = total + visibility_penalty(variance[:, 0] / noise, own, information)
    return eta, beta, -total


def log_likelihood(rng, outcome, family, eta, noise, noise_columns):
    """With the intercept and the noise's shape drawn too. Also returns what the noise was like."""
    count = len(eta)
    if outcome == "cox":
        order = np.argsort(-family.time)
        totals = np.logaddexp.accumulate(eta[:, order], axis=1)
        return (eta[:, order] - totals) @ family.event[order], np.zeros((count, 2))
    # The intercept's prior is so wide that it is drawn from a narrower one, and reweighted.
    width = 0.3 if outcome == "gaussian" else 0.9
    centre = -eta.mean(axis=1) * (outcome == "gaussian")
    intercept = rng.normal(centre, width)
    total = stats.norm.logpdf(intercept, 0, 5) - stats.norm.logpdf(intercept, centre, width)
    eta = eta + intercept[:, None]
    if outcome == "logistic":
        return total + log_expit((2 * family.y - 1) * eta).sum(axis=1), np.zeros((count, 2))
    columns = len(noise_columns)
    effects = rng.normal(0, 0.5, (count, columns)) * (
        rng.random((count, columns)) < 1 / (columns + 1)
    )
    df = rng.choice([1e6, 12, 6, 4, 3, 2], (count, 1), p=[0.5] + [0.1] * 5)
    squared = noise[:, None] * np.exp(effects @ noise_columns) / (1 + 1.7 / df) * df
    total += N * (gammaln((df + 1) / 2) - gammaln(df / 2))[:, 0] - np.log(squared).sum(axis=1) / 2
    total -= ((df + 1) / 2 * np.log1p((family.y - eta) ** 2 / squared)).sum(axis=1)
    return total, np.column_stack([df < 1e6, effects[:, [0, 3]].any(axis=1)])


@pytest.mark.parametrize(
    ("outcome", "data_types"), [("gaussian", [0, 0]), ("logistic", [0, 1]), ("cox", [0, 0])]
)
def test_the_full_posterior_is_exact(monkeypatch, outcome, data_types):
    rng, data_types = np.random.default_rng(7), np.array(data_types)
    x, u, z = rng.normal(size=(P, N)), rng.normal(size=(2, N)), stats.zscore(rng.normal(size=N))
    # Substitutes with opposite signs, so that swaps take part.
    x[1] = 0.6 * x[1] - 0.8 * x[0]
    x, u = stats.zscore(x, axis=1), stats.zscore(u, axis=1)
    signal = x[0] * (0.6 + 0.5 * u[0]) + 0.4 * x[0] ** 2 + 0.4 * z
    linear, continuous = np.array([ONES, z]), outcome == "gaussian"
    if continuous:
        family = Gaussian(ONES, stats.zscore(0.3 * signal + np.exp(z / 3) * rng.normal(size=N)))
    elif outcome == "logistic":
        family = Logistic(ONES, 1.0 * (3 * (signal - 0.4) + rng.logistic(size=N) > 0))
    else:
        linear = linear[1:]
        family = Cox(ONES, rng.exponential(np.exp(-2.5 * signal)), 1.0 * (rng.random(N) < 0.8))
    noise_columns = stats.zscore([z, *u, *(bends_of(own)[0] for own in (z, *u))], axis=1)

    information = family.event.sum() if outcome == "cox" else N * family.y.var()
    models, chances = model_probabilities(x, data_types, information)
    evidence, means = [], []
    for (states, present), chance in zip(models, chances, strict=True):
        count = int(3000 + (1_200_000 if continuous else 250_000) * chance)
        log_noise = continuous * rng.normal(-0.35, 0.7, count)
        noise = np.exp(log_noise)
        eta, beta, tilt = draw_from_prior(
            rng, count, x, u, z, states, present, data_types, information, noise
        )
        terms, shape = log_likelihood(rng, outcome, family, eta, noise, noise_columns)
        terms += tilt - continuous * (log_noise + stats.norm.logpdf(log_noise, -0.35, 0.7))
        evidence.append(np.log(chance / count) + logsumexp(terms))
        means.append(np.exp(terms - logsumexp(terms)) @ np.column_stack([beta != 0, shape]))
    weights = np.exp(evidence - logsumexp(evidence))
    in_states = np.tensordot(weights, np.eye(4)[[states for states, _ in models]], 1)
    *in_index, heavy, uneven = weights @ np.array(means)

    monkeypatch.setattr(ensemble, "LEAST_SWEEPS", 40_000)
    # So that the visits to all the shapes take part, though there are only three.
    monkeypatch.setattr("sivc._sampler.parts.effects.terms.USUAL_SHAPES", 2)
    # So that a background's visibility counts in so small a sample.
    monkeypatch.setattr(prior, "VISIBLE", 1.5)
    # So that zero terms go unvisited at times.
    monkeypatch.setattr(schedule, "plausible_proba", lambda terms: 2.0)
    index = Index(u, SplineBasis(2, (-4.0, 4.0)), linear=False)
    spec = Spec(
        background=True,
        data_types=data_types,
        curvature=True,
        uneven_noise=continuous,
        tails="either" if continuous else "normal",
        adaptive=True,
    )
    effort = Effort(starts=2, chains=2, max_sweeps=40_000, tol=0.1, seed=0)
    problem = Problem(x, linear, ONES[None], (index,), family)
    assert 0.1 < in_states[:, ZERO].min() < 0.8, "an easy problem would hide a wrong sampler"
    for disagreeing in (False, True):
        if disagreeing:
            # So that β jumps, and every term has visits at which the others give way.
            monkeypatch.setattr(
                ensemble, "plan_sweeps", lambda *given: schedule.plan_sweeps(*given[:-1], True)
            )
            monkeypatch.setattr(schedule, "DISPUTE", -1)
            monkeypatch.setattr(schedule, "DISPUTED", -1)
        posterior = sample_posterior(problem, spec, effort)
        found = posterior.findings
        close = {"atol": 0.015}
        np.testing.assert_allclose(found.proba[:, [0, 2]], in_states[:, [ZERO, VARYING]], **close)
        np.testing.assert_allclose(found.curved, in_states[:, CURVED], atol=0.006)
        np.testing.assert_allclose(found.any_effect, 1 - weights[0], **close)
        np.testing.assert_allclose(found.in_index, in_index, atol=0.02)
        rivals = {own[:2]: own.proba for own in found.rivals}
        np.testing.assert_allclose(
            [rivals["heavy tails", None], rivals.get(("uneven noise", 0), 0)],
            [heavy, uneven],
            atol=0.02,
        )
        with_background = weights @ [any(present) for _, present in models]
        spreads = posterior.summary.joint.spreads[:, 2]
        assert np.mean(spreads > 1e-6) == pytest.approx(with_background, abs=0.07)
