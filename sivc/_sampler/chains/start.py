"""The variational start: a mean-field fit that takes the chains to the posterior's mass.

It knows only zero and constant effects, and those that take the index's usual shapes. The chains
find the rest.
"""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Evaluation
from sivc._core.problem import Problem
from sivc._jit import compiled, pack
from sivc._sampler.model import Model, State, empty_state, sum_afresh
from sivc._sampler.parts.effects.conditional import (
    CONSTANT,
    VARYING,
    ZERO,
    factorize,
    quadratic,
    solve,
    weigh_options,
)
from sivc._sampler.parts.effects.redraw import fill_quadratics
from sivc._sampler.parts.effects.terms import column, fill_term_prior
from sivc._sampler.parts.index.shapes import evaluate_shapes
from sivc._sampler.parts.slabs import SLAB_SHAPE
from sivc._sampler.vectors import add_rows, clear

# Below this probability of an effect, a term is left out until the next sweep over all terms.
NEGLIGIBLE = 0.01
FULL_SWEEP_EVERY = 4
MAX_ROUNDS = 16
# The gain in the bound, from one full sweep to the next, that is not worth going on for.
SETTLED = 1.0
LONGEST_INDEX_STEP = 0.5
# Of more variables than this, an index that may drop some starts with the strongest only.
MOST_INDEX_VARIABLES = 8
_CHUNK = 1_000_000  # entries


@dataclass(frozen=True)
class Start:
    direction: Vector
    proba: Matrix  # term × state
    effects: Matrix  # the means, term × usual shape
    variances: Vector  # of the slabs of those shapes
    noise: float
    bound: float  # the evidence lower bound, up to a constant
    eta: Vector
    outcome: Evaluation


class MeanField:
    """Coordinate ascent on the evidence lower bound, with a quadratic likelihood at the mean."""

    def __init__(self, problem: Problem, model: Model) -> None:
        self.whole, terms, slabs, sparsity = model, model.terms, model.slabs, model.sparsity
        self.problem, self.model = (
            problem,
            model._replace(
                terms=terms._replace(orders=np.eye(len(terms.orders))[terms.usual_shapes - 1]),
                slabs=slabs._replace(which=np.tile(slabs.which[CONSTANT], (4, 1))),
                modifiers=model.modifiers._replace(urns=np.ones((2, 1))),
                sparsity=sparsity._replace(nothing=np.ones(len(sparsity.nothing))),
            ),
        )
        self.every_term = np.r_[: terms.linear, terms.main : len(terms.bend_maps)]
        ascent = _Ascent(problem, self.model)
        ascent.turn(np.eye(len(model.direction.shapes.variables))[0])
        for _ in range(4):
            bound = ascent.sweep(self.every_term, vary=False)
        self.constant_fit = ascent.as_start(bound)

    def fit_from(self, direction: Vector) -> Start:
        """Open the varying state, and alternate sweeps with steps of the index."""
        ascent = _Ascent(self.problem, self.model, self.constant_fit)
        ascent.turn(self._pruned(direction))
        best, last_full = ascent.as_start(-np.inf), -np.inf
        for round_ in range(MAX_ROUNDS + 1):
            full = round_ % FULL_SWEEP_EVERY == 0
            bound = ascent.sweep(self.every_term if full else ascent.plausible(), vary=True)
            if full:
                if bound > best.bound:
                    best = ascent.as_start(bound)
                if not bound > last_full + SETTLED:
                    break
                last_full = bound
            if self.model.direction.steps:
                direction = ascent.state.direction.beta
                step = index_step(self.problem, direction, ascent.loadings(), ascent.outcome)
                moved = direction + step / max(1.0, float(step @ step) ** 0.5 / LONGEST_INDEX_STEP)
                ascent.turn(self._pruned(moved))
        return best

    def _pruned(self, direction: Vector) -> Vector:
        direction = direction.copy()
        if self.model.direction.flips:
            direction[np.argsort(-np.abs(direction))[MOST_INDEX_VARIABLES:]] = 0
        return direction / np.sqrt(direction @ direction)


def index_step(
    problem: Problem, direction: Vector, loadings: Matrix, outcome: Evaluation
) -> Vector:
    """The Gauss-Newton step of β along the sphere, when the linear columns and g0 move with it.

    `loadings` is what multiplies each row of (1, B(t)) in each subject's η.
    """
    basis, slopes = problem.stacked_basis((direction,))
    variables = problem.indices[0].variables
    along = variables - direction[:, None] * (direction @ variables)
    along *= np.einsum("ki,ki->i", loadings, slopes)
    columns = np.concatenate([problem.linear, basis[problem.main_rows], along])
    gram = outcome.times_hessian(columns) @ columns.T
    gram += np.diag(1e-6 * np.abs(gram.diagonal()) + 1e-12 * basis.shape[1])
    step = np.linalg.solve(gram, columns @ outcome.residual)[-len(direction) :]
    return step - (step @ direction) * direction


class _Ascent:
    """One fit under way. Its state holds means, and marks each plausible term as varying."""

    outcome: Evaluation

    def __init__(self, problem: Problem, model: Model, start: Start | None = None) -> None:
        self.family, self.model, self.state = problem.family, model, empty_state(model)
        self.packed = pack(model), pack(self.state)
        self.shapes = pack(model.direction.shapes), pack(self.state.work.direction.space)
        self.width, self.n = model.terms.usual_shapes, len(model.outcome.y)
        self.proba = np.tile([1.0, 0.0, 0.0, 0.0], (len(model.terms.bend_maps), 1))
        state = self.state
        if start is not None:
            self.proba[:], state.terms.effects[:, : self.width] = start.proba, start.effects
            state.slabs.variances[: self.width], state.noise.variance[0] = (
                start.variances,
                start.noise,
            )
            state.terms.states[start.effects[:, 0] != 0] = VARYING
        state.sparsity.counts[:] = self.proba[model.terms.main + 1 :].sum(axis=0)

    def as_start(self, bound: float) -> Start:
        state, width = self.state, self.width
        return Start(
            direction=state.direction.beta.copy(),
            proba=self.proba.copy(),
            effects=state.terms.effects[:, :width].copy(),
            variances=state.slabs.variances[:width].copy(),
            noise=float(state.noise.variance[0]),
            bound=bound,
            eta=self._eta(),
            outcome=self.outcome,
        )

    def plausible(self) -> Integers:
        keep = self.state.terms.states != ZERO
        keep[: self.model.terms.linear] = keep[self.model.terms.main] = True
        return np.flatnonzero(keep)

    def turn(self, direction: Vector) -> None:
        self.state.direction.beta[:] = direction
        evaluate_shapes(*self.shapes, self.state.direction.beta, self.width, self.state.shapes)
        sum_afresh(*self.packed)
        self.outcome = self.family.evaluate(self._eta())

    def loadings(self) -> Matrix:
        model, state, width = self.model, self.state, self.width
        used = np.flatnonzero(state.terms.states[model.terms.main + 1 :])
        loadings = np.repeat(state.terms.effects[model.terms.main, :width, None], self.n, axis=1)
        for own in np.array_split(used, 1 + len(used) * self.n // _CHUNK):
            effects = state.terms.effects[model.terms.main + 1 + own, :width].astype(np.float32)
            loadings += effects.T @ model.terms.features[own]
        return (state.shapes[:width, self.n :] @ model.direction.shapes.ordering).T @ loadings

    def sweep(self, terms: Integers, vary: bool) -> float:
        """Update these terms and then the variances, and return the bound."""
        model, state, width, n = self.model, self.state, self.width, self.n
        noise, variances, counts = (
            float(state.noise.variance[0]),
            state.slabs.variances[:width],
            state.sparsity.counts,
        )
        precision, curvature = 1 / noise, self.outcome.curvature
        # Where the likelihood is nearly flat, its own curvature would send a step far too far.
        state.point.curvature[:n] = precision * np.maximum(curvature, 0.25 * curvature.sum() / n)
        state.point.residual[:n] = precision * self.outcome.residual
        bound = _update_terms(*self.packed, width if vary else 1, terms, self.proba)
        self.outcome = self.family.evaluate(self._eta())

        # The fit is judged at its mean, and every coefficient in use adds one to the error.
        used = np.full(width, counts[VARYING])
        used[0] += counts[CONSTANT]
        if model.outcome.has_noise:
            bound -= n / 2 * np.log(noise)
            error = (
                2 * self.outcome.loss
                + 2 * model.noise.scale
                + (used.sum() + model.terms.linear) * noise
            )
            state.noise.variance[0] = min(error / (n + model.terms.linear + 2), 1.0)
        # The urn's odds are expected counts, and the shares are those over their sum.
        urn, scales = model.sparsity.urns[0, :3], model.slabs.scales[:width]
        bound += float(urn @ np.log(urn + counts[:3]))
        bound -= (SLAB_SHAPE * np.log(variances) + scales / variances).sum()
        effects = state.terms.effects[terms[model.terms.linear + 1 :], :width]
        squares = np.einsum("jk,jk->k", effects, effects) / state.noise.variance[0]
        variances[:] = (scales + squares / 2) / (SLAB_SHAPE + used / 2)
        return float(bound - precision * self.outcome.loss)

    def _eta(self) -> Vector:
        return self.state.point.eta[: self.n].astype(float)


@compiled
def _update_terms(model: Model, state: State, width: int, terms: Integers, proba: Matrix) -> float:
    """Set each term to its conditional posterior's mean. Return their part of the bound.

    A `width` of 1 keeps the varying state shut.
    """
    point, options, n = state.point, state.work.redraw.options, state.point.length[0]
    gram, score = options.grams[VARYING], options.scores[VARYING]
    new, change, shift = state.work.redraw.new, state.work.redraw.old, point.shift
    offer = (1 << ZERO) + (1 << CONSTANT) + (width > 1) * (1 << VARYING)
    bound = 0.0
    for place in range(len(terms)):
        term = terms[place]
        x, old, own = column(model.terms, term), state.terms.effects[term], proba[term]
        for each in range(3):
            state.sparsity.counts[each] -= own[each] * (term > model.terms.main)
        fill_term_prior(model, state, term, 0, width, offer, options)
        size = max(options.sizes[VARYING], 1)
        fill_quadratics(model, state, x, state.shapes, point.residual, options)
        for k in range(size):
            for other in range(size):
                score[k] += gram[max(k, other), min(k, other)] * old[other]
        options.scores[CONSTANT, 0] = score[0]
        factorize(options)
        bound += weigh_options(options)
        for each in range(3):
            offered = options.sizes[each]
            own[each] = options.proba[each, offered - 1] if offered else 0.0
            state.sparsity.counts[each] += own[each] * (term > model.terms.main)

        kept = own[ZERO] < 1 - NEGLIGIBLE
        if kept or state.terms.states[term] != ZERO:
            solve(options, VARYING, options.sizes[VARYING], new)
            solve(options, CONSTANT, options.sizes[CONSTANT], change)
            for k in range(size):
                new[k] = kept * (own[VARYING] * new[k] + own[CONSTANT] * change[k])
                change[k], old[k] = new[k] - old[k], new[k]
            bound -= quadratic(options, VARYING if size > 1 else CONSTANT, new)
            state.terms.states[term] = VARYING if kept else ZERO
            clear(n, shift)
            add_rows(n, x, state.shapes, size, change, shift)
            for i in range(n):
                point.eta[i] += shift[i]
                point.residual[i] -= point.curvature[i] * shift[i]
    return bound
