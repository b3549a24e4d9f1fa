"""A small model with every part, and draws of its unknowns and its outcome together.

The prior and the likelihoods are written out again here, from docs/spike-slab-method.md. Some
constants differ from a real fit's, so that every state is common and every factor counts.
"""

from itertools import product
from types import SimpleNamespace

import numpy as np
from scipy.special import expit, gammaln, log_expit, logsumexp, softmax
from scipy.stats import truncnorm

from sivc._core.basis import SplineBasis
from sivc._core.families import Cox, Gaussian, Logistic
from sivc._core.problem import Index, Problem
from sivc._sampler.model import add_background, build_model, typical_unknowns
from sivc._sampler.parts.background.components import shear_components
from sivc._sampler.parts.effects.bends import raw_functions
from sivc._sampler.parts.sparsity import Sparsity
from sivc._sampler.spec import Spec

N, P, Q = 20, 4, 3
ZERO, CONSTANT, VARYING, CURVED = range(4)
ONES = np.ones(N)
BACKGROUND_VARIES = 1.5  # the odds
# In each of two strata, one subject leaves at each time: by the event, or censored at random. The
# partial likelihood is then the probability of the order in which they leave.
STRATA, ENTRY = np.arange(N) % 2, 1.0 * (np.arange(N) < 4)
EVENTS = np.array([1, 1, 1, 0, 1, 1, 1, 0, 1, 0])


def family_of(outcome, y):
    if outcome == "cox":
        return Cox(ONES, y, 1.0 * EVENTS[y.astype(int) - 1], "efron", STRATA, ENTRY)
    return (Gaussian if outcome == "gaussian" else Logistic)(ONES, y)


class JointLaw:
    def __init__(self, outcome):
        rng, self.outcome = np.random.default_rng(0), outcome
        x, u, z = rng.normal(size=(P, N)), rng.normal(size=(Q, N)), rng.random((1, N)) < 0.5
        # Substitutes with opposite signs, a skewed feature, and a mutation, which cannot be curved.
        x[1], x[2], x[3] = 0.6 * x[1] - 0.8 * x[0], np.exp(x[2] / 2), x[3] > 0.5
        # Along a binary variable most shapes vanish, so what the data can tell depends much on β.
        u[1], u[2] = np.exp(u[1]) / 2 - 1, np.sign(u[2])
        edge = np.linalg.norm(u, axis=0).max()
        self.index = Index(u, SplineBasis(2, (-edge, -0.6, 0.0, 0.6, edge)), linear=True)
        noisy, y = outcome == "gaussian", np.arange(N) % 2.0
        family = family_of(outcome, 1.0 + np.arange(N)[::-1] // 2 if outcome == "cox" else y)
        linear = np.vstack([ONES, z, u])[outcome == "cox" :]
        spec = Spec(
            background=True,
            data_types=np.array([0, 0, 0, 1]),
            curvature=True,
            variables=tuple(np.arange(Q)[:, None]),
            modified=True,
            uneven_noise=noisy,
            tails="either" if noisy else "normal",
            adaptive=True,
        )
        problem, model, _ = build_model(Problem(x, linear, ONES[None], (self.index,), family), spec)
        model, _ = add_background(model, spec)
        self.components = model.background.components[:, :N].astype(float)
        shear_components(model, problem.family.evaluate(0 * ONES))
        # Proposals may be as poor as they like.
        model.background.information[:] *= 0.3
        model.background.scores[:] = rng.normal(0, 2, len(self.components))
        urns = np.array([[2, 1, 2, 1], [3, 1, 0.5, 0.25]])
        weights = gammaln(urns.sum(axis=1)) - gammaln(urns.sum(axis=1) + P)
        self.model = model._replace(
            sparsity=Sparsity(urns, np.array([2.0, 0.5]), np.array([40.0, 2.0]), weights, 0.5),
            slabs=model.slabs._replace(
                scales=model.slabs.scales * 8,
                linear_factors=model.slabs.linear_factors * np.resize([3, 0.4], len(linear)),
            ),
            background=model.background._replace(
                odds=2.0, visibilities=np.array([2.0, 0.7]) / (1 + noisy)
            ),
            direction=model.direction._replace(stride=np.diag([2.5, 1.0, 0.3])),
            modifiers=model.modifiers._replace(
                urns=np.array([[3, 0.3, 0.2, 0.1], [0.6, 0.5, 0.2, 0.9]]),
                # Only their ratio counts, and an allowed share near 1 would hardly show.
                background_odds=0.4 * BACKGROUND_VARIES,
                allowed=0.4 * model.modifiers.allowed,
            ),
            noise=model.noise._replace(shape=4.0, scale=1.0),
        )
        self.width = len(model.terms.orders)

    def unpack(self, words, states, routes, effects, weights):
        """Draws of everything, each along its first axis."""
        parts = typical_unknowns(self.model).laid_over(words)._asdict()
        arrays = {"words": words, "states": states, "effects": effects, "weights": weights}
        arrays["routes"] = routes
        return SimpleNamespace(**parts, **arrays)

    def draw(self, count, rng):
        """Draws from the prior, and an outcome for each."""
        size = sum(len(field) for part in typical_unknowns(self.model) for field in part)
        many = self.unpack(np.zeros((4 * count, size), np.int64), None, None, None, None)
        self._draw_states_and_variances(many, rng)
        visible = (
            many.background.variances / many.noise.variance * self.model.background.visibilities
        )
        kept = np.flatnonzero(rng.random(4 * count) < np.exp(-(visible**4).sum(axis=1)))[:count]
        assert len(kept) == count
        drawn = self.unpack(many.words[kept], many.states[kept], None, None, np.ones((count, N)))
        self._draw_routes(drawn, rng)
        self._draw_coefficients(drawn, rng)
        if self.outcome == "gaussian":
            self._draw_weights(drawn, rng)
        return drawn, self._draw_outcome(self.eta(drawn), drawn.weights, rng)

    def _draw_states_and_variances(self, drawn, rng):
        model, count = self.model, len(drawn.words)
        terms, prior, factors = model.terms, model.sparsity, model.slabs.linear_factors
        choices = np.array(list(product(*[range(4)] * (P - 1), range(3), *[range(2)] * 3)))
        states, present, regime = choices[:, :P], choices[:, P:-1], choices[:, -1]
        counts, urns = np.eye(4)[states].sum(axis=1), prior.urns[regime]
        odds = np.exp(
            prior.log_weights[regime] + (gammaln(urns + counts) - gammaln(urns)).sum(axis=1)
        )
        odds *= prior.first_varying[regime] ** (counts[:, VARYING] > 0)
        odds *= prior.nothing[regime] ** ~choices[:, :-1].any(axis=1)
        odds *= model.background.odds ** present.sum(axis=1)
        odds *= (1 + BACKGROUND_VARIES) ** present.any(axis=1)
        chosen = rng.choice(len(choices), count, p=odds / odds.sum())
        drawn.sparsity.regime[:, 0], drawn.sparsity.counts[:] = regime[chosen], counts[chosen]
        drawn.background.variances[:] = present[chosen] * 0.1 * rng.lognormal(0, 1.4, (count, 2))

        # Of g0's shapes, the straight line is among the linear columns already.
        varies = rng.random((count, 1)) < 1 - 1 / (1 + terms.orders[2:].sum())
        # Of the clinical variables z and u, two can be curved. Any may vary with one but itself.
        odds = np.array([[4, 0, 2, 0], [4, 0, 4 / 3, 1], [4, 0, 4 / 3, 1], [4, 0, 4 / 3, 0]])
        clinical = np.column_stack([rng.choice(4, count, p=own / own.sum()) for own in odds])
        linear = np.full((count, terms.linear), CONSTANT)
        drawn.states = np.hstack([linear, clinical, VARYING * varies, states[chosen]])
        drawn.slabs.variances[:] = model.slabs.scales / rng.gamma(2, 1, drawn.slabs.variances.shape)
        shared = np.sqrt(0.06 / rng.gamma(1.5, 1, (count, 1)))
        drawn.slabs.linear_sd[:] = np.where(factors > 0, shared * factors, 0.7)
        drawn.noise.variance[:] = (
            1 / rng.gamma(4, 1, (count, 1)) if self.outcome == "gaussian" else 1
        )

    def _draw_routes(self, drawn, rng):
        """The background draws from the urn first, but cannot take the index."""
        prior, own, count = self.model.modifiers, drawn.modifiers, len(drawn.words)
        varies = rng.random(count) < BACKGROUND_VARIES / (1 + BACKGROUND_VARIES)
        varies &= drawn.background.variances.any(axis=1)
        own.regime[:, 0] = rng.random(count) < 0.7
        urns = prior.urns[own.regime[:, 0]]

        def pick(weights):
            sums = weights.cumsum(axis=1)
            return (sums > rng.random((count, 1)) * sums[:, -1:]).argmax(axis=1)

        route = varies * (1 + pick(urns[:, 1:]))
        lines = prior.shapes[1 + prior.bounds[:-1]].clip(-2, 2)[route - 1]
        lowest, highest = -1.2 / lines.max(axis=1) / 0.45, -1.2 / lines.min(axis=1) / 0.45
        strengths = truncnorm.rvs(lowest, highest, scale=0.45, random_state=rng)
        own.background[:, 0], own.strengths[:, 0] = route, varies * strengths
        # The prior of a background's variance is for where it is strongest.
        own.peak[:] = 1 + (own.strengths[:, :1] * lines).max(axis=1, keepdims=True)
        drawn.background.variances[:] /= own.peak**2
        own.counts[:] = np.eye(1 + Q)[route] * varies[:, None]
        drawn.routes = np.zeros_like(drawn.states)
        for term, others in enumerate([(1, 2, 3), (2, 3), (1, 3), (1, 2)], self.model.terms.linear):
            drawn.routes[:, term] = rng.choice(others, count) * (drawn.states[:, term] == VARYING)
        for term in range(-P, 0):
            route, varies = pick(urns + own.counts), drawn.states[:, term] == VARYING
            drawn.routes[:, term] = varies * route
            own.counts[:] += np.eye(1 + Q)[route] * varies[:, None]

    def _draw_coefficients(self, drawn, rng):
        count, terms, width = len(drawn.words), self.model.terms, self.width
        odds = np.array([0.0, *0.7 ** np.arange(width - 1)])
        last = rng.choice(width, drawn.states.shape, p=odds / odds.sum())
        odds[1] = 0
        last[:, terms.main] = rng.choice(width, count, p=odds / odds.sum())
        place, states = np.arange(width + 6), drawn.states[..., None]
        free = (place == 0) & (states != ZERO) | ((place - width) // 3 == 0) & (states == CURVED)
        free |= (place <= last[..., None]) & (states == VARYING) & (drawn.routes[..., None] == 0)
        # The last variable has two values, and so one shape.
        shapes = 1 + rng.choice(3, drawn.routes.shape, p=[0.8, 0.15, 0.05]) * (drawn.routes < Q)
        free[..., -3:] = np.arange(3) < (shapes * (drawn.routes > 0))[..., None]
        drawn.effects = free * self.effect_sd(drawn) * rng.normal(size=free.shape)
        values = drawn.background.values
        values[:] = self.background_sd(drawn) * rng.normal(size=values.shape)
        sizes = 1 / np.arange(1, Q + 1)
        members = 1 + rng.choice(Q, (count, 1), p=sizes / sizes.sum())
        beta = rng.normal(size=(count, Q)) * (rng.random((count, Q)).argsort(axis=1) < members)
        drawn.direction.beta[:] = beta / np.linalg.norm(beta, axis=1, keepdims=True)

    def _draw_weights(self, drawn, rng):
        noise = drawn.noise
        acts = rng.random(noise.effects.shape) < 1 / (1 + noise.effects.shape[1])
        noise.effects[:] = acts * rng.normal(0, 0.5, acts.shape)
        noise.tail[:] = rng.choice(6, noise.tail.shape, p=[0.5] + [0.1] * 5)
        df, variances = self.noise_law(drawn)
        drawn.weights = rng.gamma(df / 2, 2 / df, variances.shape) / variances

    def _draw_outcome(self, eta, weights, rng):
        if self.outcome == "gaussian":
            return eta + rng.normal(size=eta.shape) / np.sqrt(weights)
        if self.outcome == "logistic":
            return 1.0 * (rng.random(eta.shape) < expit(eta))
        times = np.zeros(eta.shape)
        for stratum, (before, event) in product(range(2), enumerate(EVENTS)):
            at_risk = (times == 0) & (stratum == STRATA) & (before >= ENTRY)
            chances = softmax(np.where(at_risk, event * eta, -np.inf), axis=1)
            leaves = (chances.cumsum(axis=1) > rng.random((len(eta), 1))).argmax(axis=1)
            times[np.arange(len(eta)), leaves] = before + 1
        return times

    def effect_sd(self, drawn):
        """Draw × term × place: the prior's, given each term's state."""
        terms, width, variances = self.model.terms, self.width, drawn.slabs.variances
        sd = np.zeros((*drawn.states.shape, width + 6))
        sd[:, : terms.linear, 0] = drawn.slabs.linear_sd
        sd[:, terms.linear : terms.main, width:-3] = 0.12, 0.07, 0.04
        sd[:, terms.linear : terms.main, -3:] = 0.35
        sd[:, terms.main, 2:width] = np.sqrt(0.1 * 0.5 ** np.arange(1, width - 1))
        features = np.repeat(variances[:, None, [*range(width + 3), -1, -1, -1]], P, axis=1)
        varying = drawn.states[:, -P:] == VARYING
        features[..., 0] = np.where(varying, variances[:, -2:-1], variances[:, :1])
        sd[:, -P:] = np.sqrt(features * drawn.noise.variance[..., None])
        return sd

    def background_sd(self, drawn):
        sizes = np.diff(self.model.background.bounds)
        return np.sqrt(np.repeat(drawn.background.variances, sizes, axis=1))

    def noise_law(self, drawn):
        """The degrees of freedom, and each subject's squared scale."""
        df = np.array([1e12, 12, 6, 4, 3, 2])[drawn.noise.tail]
        uneven = np.exp(drawn.noise.effects @ self.model.noise.columns)
        return df, drawn.noise.variance * uneven / (1 + 1.7 / df)

    def eta(self, drawn):
        terms, width = self.model.terms, self.width
        t = drawn.direction.beta @ self.index.variables
        raw = np.vstack([np.ones(t.size), self.index.basis.values(t.ravel())])
        raw = (self.model.direction.shapes.ordering @ raw).reshape(width, -1, N).transpose(1, 0, 2)
        gram = raw @ raw.transpose(0, 2, 1) / N + np.diag([0] + [1e-3] * (width - 1))
        shapes = np.linalg.solve(np.linalg.cholesky(gram), raw)
        columns = np.vstack([terms.clinical, terms.features]).astype(float)
        eta = ((drawn.effects[..., :width] @ shapes) * columns).sum(axis=1)
        eta += np.tensordot(drawn.effects[..., width:-3], terms.bend_maps @ raw_functions(columns))
        own, modifiers = np.zeros((1 + Q, 3, N)), self.model.modifiers
        for route, rows in enumerate(np.split(modifiers.shapes, modifiers.bounds[1:-1]), 1):
            own[route, : len(rows) - 1] = rows[1:]
        eta += np.einsum("djk,djki,ji->di", drawn.effects[..., -3:], own[drawn.routes], columns)
        excess = np.einsum(
            "dk,dki->di", drawn.modifiers.strengths, own[drawn.modifiers.background[:, 0]]
        )
        return eta + drawn.background.values @ self.components * (1 + excess)

    def log_likelihood(self, eta, weights, y):
        if self.outcome == "gaussian":
            return (np.log(weights) - weights * (y - eta) ** 2).sum(axis=1) / 2
        if self.outcome == "logistic":
            return log_expit((2 * y - 1) * eta).sum(axis=1)
        total = (eta * EVENTS[y.astype(int) - 1]).sum(axis=1)
        for stratum, before in product(range(2), np.flatnonzero(EVENTS)):
            at_risk = (y > before) & (stratum == STRATA) & (before >= ENTRY)
            total -= logsumexp(eta, axis=1, b=at_risk)
        return total
