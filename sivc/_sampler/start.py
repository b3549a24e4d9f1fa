"""The variational start: a mean-field fit that takes the chains to the posterior's mass."""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._core.families import Evaluation
from sivc._core.problem import Problem
from sivc._sampler.conditional import (
    CONSTANT,
    VARYING,
    ZERO,
    add_term,
    factorize,
    fill_gram,
    fill_score,
    pair_products,
    quadratic,
    solve,
    weigh_states,
)
from sivc._sampler.likelihood import CONTINUOUS
from sivc._sampler.model import Model, term_prior
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.shared import sum_loadings
from sivc._solver import index_step

# Below this probability of an effect, a term is left out until the next sweep over all terms.
NEGLIGIBLE = 0.002
FULL_SWEEP_EVERY = 4
MAX_ROUNDS = 16
# The gain in the bound, from one full sweep to the next, that is not worth going on for.
SETTLED = 1.0
LONGEST_INDEX_STEP = 0.5


@dataclass(frozen=True)
class Start:
    direction: Vector
    proba: Matrix  # term × state
    effects: Matrix  # the means, term × shape
    variances: Vector
    noise: float
    bound: float  # the evidence lower bound, up to a constant


class MeanField:
    """Coordinate ascent on the evidence lower bound, with a quadratic likelihood at the mean."""

    def __init__(self, problem: Problem, model: Model) -> None:
        self.problem, self.model = problem, model
        self.every_term = np.arange(len(model.columns))
        prior = model.prior
        proba = np.tile([1.0, 0.0, 0.0], (len(model.columns), 1))
        effects = np.zeros((len(proba), len(prior.scales)))
        variables = model.shapes.variables
        direction = np.eye(len(variables))[0]
        fit = Start(direction, proba, effects, prior.scales / prior.shape, 1.0, -np.inf)
        for _ in range(4):
            fit = self._sweep(fit, self.every_term, vary=False)
        self.constant_fit = fit

    def residual(self) -> Vector:
        """What the constant effects leave unexplained."""
        return self._evaluate(self.constant_fit)[3].residual

    def fit_from(self, direction: Vector) -> Start:
        """Open the varying state, and alternate sweeps with steps of the index."""
        best = fit = replace(self.constant_fit, direction=direction, bound=-np.inf)
        last_full = -np.inf
        for round_ in range(MAX_ROUNDS + 1):
            full = round_ % FULL_SWEEP_EVERY == 0
            terms = self.every_term if full else _plausible(fit, self.model.main)
            fit = self._sweep(fit, terms, vary=True)
            if full:
                best = max(best, fit, key=lambda each: each.bound)
                if not fit.bound > last_full + SETTLED:
                    break
                last_full = fit.bound
            if self.model.index_attempts:
                fit = replace(fit, direction=self._index_step(fit))
        return best

    def _evaluate(self, fit: Start) -> tuple[Matrix, Matrix, Matrix, Evaluation]:
        model = self.model
        width, n = fit.effects.shape[1], model.columns.shape[1]
        shapes, transform = np.empty((width, n)), np.empty((width, width))
        evaluate_shapes(model.shapes, fit.direction, shapes, transform)
        loadings = sum_loadings(model.columns, fit.effects, _plausible(fit, model.main))
        eta = np.einsum("ki,ki->i", loadings, shapes)
        return shapes, transform, loadings, self.problem.family.evaluate(eta)

    def _index_step(self, fit: Start) -> Vector:
        _, transform, loadings, outcome = self._evaluate(fit)
        loadings = (transform @ self.model.shapes.ordering).T @ loadings
        step = index_step(self.problem, fit.direction, loadings, outcome)
        moved = fit.direction + step / max(1.0, float(np.linalg.norm(step)) / LONGEST_INDEX_STEP)
        return moved / np.linalg.norm(moved)

    def _sweep(self, fit: Start, terms: Integers, vary: bool) -> Start:
        model, prior, main = self.model, self.model.prior, self.model.main
        shapes, _, _, outcome = self._evaluate(fit)
        continuous = model.outcome.kind == CONTINUOUS
        precision = 1 / fit.noise if continuous else 1.0
        # Where the likelihood is nearly flat, its own curvature would send a step far too far.
        curvature = precision * np.maximum(outcome.curvature, 0.25 * outcome.curvature.mean())
        proba, effects = fit.proba.copy(), fit.effects.copy()
        slab_sd = np.sqrt(fit.variances * fit.noise)
        counts = proba[main + 1 :].sum(axis=0)
        bound = _update_terms(
            model, shapes if vary else shapes[:1], precision * outcome.residual, curvature,
            slab_sd, counts, terms, proba, effects,
        )  # fmt: skip
        fit = replace(fit, proba=proba, effects=effects)

        loss, n = self._evaluate(fit)[3].loss, shapes.shape[1]
        # The fit is judged at its mean, and every coefficient in use adds one to the error.
        used = np.full(len(slab_sd), counts[VARYING])
        used[0] += counts[CONSTANT]
        noise = fit.noise
        if continuous:
            bound -= n / 2 * np.log(noise)
            error = 2 * loss + 2 * prior.noise_floor + (used.sum() + main) * noise
            noise = min(error / (n + main + 2), 1.0)
        squares = (effects[main + 1 :] ** 2).sum(axis=0) / noise
        variances = (prior.scales + squares / 2) / (prior.shape + used / 2)
        # The urn's odds are expected counts, and the shares are those over their sum.
        bound += prior.counts @ np.log(prior.counts + counts)
        bound -= np.sum(prior.shape * np.log(fit.variances) + prior.scales / fit.variances)
        return replace(fit, variances=variances, noise=noise, bound=bound - precision * loss)


def _plausible(fit: Start, main: int) -> Integers:
    keep = fit.proba[:, ZERO] < 1 - NEGLIGIBLE
    keep[: main + 1] = True
    return np.flatnonzero(keep)


@compiled
def _update_terms(
    model: Model,
    shapes: Matrix,
    residual: Vector,
    curvature: Vector,
    slab_sd: Vector,
    counts: Vector,
    terms: Integers,
    proba: Matrix,
    effects: Matrix,
) -> float:
    """Set each term to its conditional posterior's mean. Return their part of the bound.

    Given only the constant shape, this keeps the varying state shut.
    """
    width, n = shapes.shape
    products, shift = pair_products(shapes, curvature), np.empty(n)
    gram, factor = np.empty((width, width)), np.empty((width, width))
    small, odds = np.empty((5, width)), np.empty(3)
    bound = 0.0
    for term in terms:
        size = 1 if term < model.main else width
        scales, score, whitened = small[0, :size], small[1, :size], small[2, :size]
        new, change = small[3, :size], small[4, :size]
        x, old, own = model.columns[term], effects[term, :size], proba[term]
        for state in range(3):
            counts[state] -= own[state] * (term > model.main)
        term_prior(term, model.main, model.prior, slab_sd, counts, scales, odds)
        if width == 1:
            odds[VARYING] = 0.0
        fill_gram(x, products, size, gram)
        fill_score(x, residual, shapes, gram, old, score)
        factorize(gram, scales, factor)
        bound += weigh_states(factor, scales, score, odds, whitened, own)
        for state in range(3):
            counts[state] += own[state] * (term > model.main)

        solve(factor, scales, whitened, size, new)
        kept = own[ZERO] < 1 - NEGLIGIBLE
        for k in range(size):
            new[k] *= own[VARYING] * kept
        new[0] += own[CONSTANT] * kept * scales[0] * whitened[0] / factor[0, 0]
        bound -= quadratic(gram, score, new)
        if kept or old[0] != 0 or old[-1] != 0:
            for k in range(size):
                change[k], old[k] = new[k] - old[k], new[k]
            for i in range(n):
                shift[i] = 0.0
            add_term(x, shapes, change, shift)
            for i in range(n):
                residual[i] -= curvature[i] * shift[i]
    return bound
