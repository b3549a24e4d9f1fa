"""The variational start: a mean-field fit that takes the chains to the posterior's mass.

It knows only zero, constant and varying effects of the usual shapes. The chains find the rest.
"""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._core.families import Evaluation
from sivc._core.problem import Problem
from sivc._sampler.borrowing import borrowed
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
    weigh_options,
)
from sivc._sampler.direction import sum_loadings
from sivc._sampler.effects import fill_term_prior
from sivc._sampler.model import JointModel, State, empty_state
from sivc._sampler.prior import NOISE_FLOOR, SLAB_SHAPE
from sivc._sampler.shapes import evaluate_shapes
from sivc._solver import index_step

# Below this probability of an effect, a term is left out until the next sweep over all terms.
NEGLIGIBLE = 0.002
FULL_SWEEP_EVERY = 4
MAX_ROUNDS = 16
# The gain in the bound, from one full sweep to the next, that is not worth going on for.
SETTLED = 1.0
LONGEST_INDEX_STEP = 0.5
# Of more variables than this, an index that may drop some starts with the strongest only.
MOST_INDEX_VARIABLES = 8


@dataclass(frozen=True)
class Start:
    direction: Vector
    proba: Matrix  # term × state
    effects: Matrix  # the means, term × usual shape
    variances: Vector  # of the slabs of those shapes
    noise: float
    bound: float  # the evidence lower bound, up to a constant


class MeanField:
    """Coordinate ascent on the evidence lower bound, with a quadratic likelihood at the mean."""

    def __init__(self, problem: Problem, model: JointModel) -> None:
        prior, width = model.prior, model.prior.usual_shapes
        plain = prior._replace(
            orders=np.eye(len(prior.orders))[width - 1],
            slabs=np.tile(prior.slabs[CONSTANT], (4, 1)),
            regimes=prior.regimes._replace(nothing=np.ones(len(prior.regimes.nothing))),
        )
        self.problem, self.model = problem, model._replace(prior=plain)
        self.every_term = np.r_[: model.linear, model.main : len(model.columns)]
        proba = np.tile([1.0, 0.0, 0.0, 0.0], (len(model.columns), 1))
        direction = np.eye(len(model.shapes.variables))[0]
        variances = prior.scales[:width] / SLAB_SHAPE
        fit = Start(direction, proba, np.zeros((len(proba), width)), variances, 1.0, -np.inf)
        for _ in range(4):
            fit = self._sweep(fit, self.every_term, vary=False)
        self.constant_fit = fit

    def eta(self, fit: Start) -> Vector:
        shapes, _, loadings = self._parts(fit)
        return np.einsum("ki,ki->i", loadings, shapes)

    def evaluate(self, fit: Start) -> Evaluation:
        return self.problem.family.evaluate(self.eta(fit))

    def fit_from(self, direction: Vector) -> Start:
        """Open the varying state, and alternate sweeps with steps of the index."""
        best = fit = replace(self.constant_fit, direction=self._pruned(direction), bound=-np.inf)
        last_full = -np.inf
        for round_ in range(MAX_ROUNDS + 1):
            full = round_ % FULL_SWEEP_EVERY == 0
            terms = self.every_term if full else self._plausible(fit)
            fit = self._sweep(fit, terms, vary=True)
            if full:
                best = max(best, fit, key=lambda each: each.bound)
                if not fit.bound > last_full + SETTLED:
                    break
                last_full = fit.bound
            if self.model.index_attempts:
                fit = replace(fit, direction=self._index_step(fit))
        return best

    def _plausible(self, fit: Start) -> Integers:
        keep = fit.proba[:, ZERO] < 1 - NEGLIGIBLE
        keep[: self.model.linear] = keep[self.model.main] = True
        return np.flatnonzero(keep)

    def _parts(self, fit: Start) -> tuple[Matrix, Matrix, Matrix]:
        width, n = fit.effects.shape[1], self.model.columns.shape[1]
        shapes, transform = np.empty((width, n)), np.empty((width, width))
        evaluate_shapes(self.model.shapes, fit.direction, shapes, transform)
        loadings = sum_loadings(self.model.columns, fit.effects, self._plausible(fit), width)
        return shapes, transform, loadings

    def _pruned(self, direction: Vector) -> Vector:
        if not self.model.index_flips:
            return direction
        direction = direction.copy()
        direction[np.argsort(-np.abs(direction))[MOST_INDEX_VARIABLES:]] = 0
        return direction / np.linalg.norm(direction)

    def _index_step(self, fit: Start) -> Vector:
        shapes, transform, loadings = self._parts(fit)
        outcome = self.problem.family.evaluate(np.einsum("ki,ki->i", loadings, shapes))
        loadings = (transform @ self.model.shapes.ordering[: len(shapes)]).T @ loadings
        step = index_step(self.problem, fit.direction, loadings, outcome)
        moved = fit.direction + step / max(1.0, float(np.linalg.norm(step)) / LONGEST_INDEX_STEP)
        return self._pruned(moved / np.linalg.norm(moved))

    def _sweep(self, fit: Start, terms: Integers, vary: bool) -> Start:
        model, prior, main = self.model, self.model.prior, self.model.main
        shapes, _, loadings = self._parts(fit)
        outcome = self.problem.family.evaluate(np.einsum("ki,ki->i", loadings, shapes))
        (width, n), has_noise = shapes.shape, model.likelihood.has_noise
        precision = 1 / fit.noise if has_noise else 1.0
        # Where the likelihood is nearly flat, its own curvature would send a step far too far.
        curvature = precision * np.maximum(outcome.curvature, 0.25 * outcome.curvature.mean())
        proba, effects = fit.proba.copy(), fit.effects.copy()
        state = empty_state(model, with_terms=False)
        state.variances[:width], state.noise[0] = fit.variances, fit.noise
        counts = state.counts
        counts[:] = proba[main + 1 :].sum(axis=0)
        bound = _update_terms(
            model, state, shapes if vary else shapes[:1], precision * outcome.residual, curvature,
            terms, proba, effects,
        )  # fmt: skip
        fit = replace(fit, proba=proba, effects=effects)

        loss = self.problem.family.evaluate(
            np.einsum(
                "ki,ki->i",
                sum_loadings(model.columns, effects, self._plausible(fit), width),
                shapes,
            )
        ).loss
        # The fit is judged at its mean, and every coefficient in use adds one to the error.
        used = np.full(width, counts[VARYING])
        used[0] += counts[CONSTANT]
        noise = fit.noise
        if has_noise:
            bound -= n / 2 * np.log(noise)
            error = 2 * loss + 2 * NOISE_FLOOR + (used.sum() + model.linear) * noise
            noise = min(error / (n + model.linear + 2), 1.0)
        squares, scales = (effects[main + 1 :] ** 2).sum(axis=0) / noise, prior.scales[:width]
        variances = (scales + squares / 2) / (SLAB_SHAPE + used / 2)
        # The urn's odds are expected counts, and the shares are those over their sum.
        urn = prior.regimes.counts[0, :3]
        bound += float(urn @ np.log(urn + counts[:3]))
        bound -= np.sum(SLAB_SHAPE * np.log(fit.variances) + scales / fit.variances)
        return replace(fit, variances=variances, noise=noise, bound=bound - precision * loss)


@compiled
def _update_terms(
    model: JointModel,
    state: State,
    shapes: Matrix,
    residual: Vector,
    curvature: Vector,
    terms: Integers,
    proba: Matrix,
    effects: Matrix,
) -> float:
    """Set each term to its conditional posterior's mean. Return their part of the bound.

    `state` supplies the variances, and the expected counts. Given only the constant shape, this
    keeps the varying state shut.
    """
    model, state, shapes = borrowed((model, state, shapes))
    width, n = shapes.shape
    products, shift, options = pair_products(shapes, curvature), np.empty(n), state.options
    gram, score = options.grams[VARYING], options.scores[VARYING]
    new, change = np.empty(width), np.empty(width)
    offer = (1 << ZERO) + (1 << CONSTANT) + (width > 1) * (1 << VARYING)
    bound = 0.0
    for term in terms:
        x, old, own = model.columns[term], effects[term, :width], proba[term]
        for each in range(3):
            state.counts[each] -= own[each] * (term > model.main)
        fill_term_prior(model, state, term, width, offer)
        size = max(options.sizes[VARYING], 1)
        fill_gram(x, products, size, gram)
        fill_score(x, residual, shapes, size, score)
        for k in range(size):
            for other in range(size):
                score[k] += gram[k, other] * old[other]
        options.grams[CONSTANT, 0, 0], options.scores[CONSTANT, 0] = gram[0, 0], score[0]
        factorize(options)
        bound += weigh_options(options)
        for each in range(3):
            offered = options.sizes[each]
            own[each] = options.proba[each, offered - 1] if offered else 0.0
            state.counts[each] += own[each] * (term > model.main)

        kept = own[ZERO] < 1 - NEGLIGIBLE
        solve(options, VARYING, options.sizes[VARYING], new)
        solve(options, CONSTANT, options.sizes[CONSTANT], change)
        for k in range(width):
            new[k] = kept * (own[VARYING] * new[k] + own[CONSTANT] * change[k])
        bound -= quadratic(options, VARYING if size > 1 else CONSTANT, new)
        if kept or old[0] != 0 or old[-1] != 0:
            for k in range(width):
                change[k], old[k] = new[k] - old[k], new[k]
            for i in range(n):
                shift[i] = 0.0
            add_term(x, shapes, change, shift)
            for i in range(n):
                residual[i] -= curvature[i] * shift[i]
    return bound
