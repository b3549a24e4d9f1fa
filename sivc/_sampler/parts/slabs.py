"""How large the effects are: the variances of the features' slabs and of the clinical effects."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.metropolis import accepts
from sivc._sampler.outcomes import take_shift, try_marginal_shift
from sivc._sampler.parts.background.prior import log_prior
from sivc._sampler.parts.effects.bends import BENDS
from sivc._sampler.parts.effects.conditional import VARYING
from sivc._sampler.parts.effects.terms import prior_sd
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import add, clear

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

VAGUE_SD = 5.0
SLAB_SHAPE = 2.0  # each slab's variance, over the noise variance, is inverse gamma
MODIFIER_SCALE = 0.08  # of the one slab that all the modifiers' shapes share
# The variance that the standardized clinical effects share is inverse gamma too.
CLINICAL_SHAPE, CLINICAL_SCALE = 1.5, 0.06


class Slabs(NamedTuple):
    which: Integers  # state × place in a feature's row: the slab of that coefficient
    scales: Vector  # of each slab's inverse gamma
    # Each linear term's SD over the shared clinical one; 0 for a term whose prior is vague.
    linear_factors: Vector

    @classmethod
    def of(cls, width: int, modifier_places: int, linear_factors: Vector, spec: Spec) -> Slabs:
        """Rougher shapes are expected to be smaller, but all slabs keep their distance from 0.

        Otherwise the states would be alike wherever the data say little, and a varying effect too
        slight to matter would count as a discovery.
        """
        which, decay = np.tile(np.arange(width + BENDS), (4, 1)), 0.5 ** np.arange(width - 1)
        departures = 0.3 * decay
        if spec.adaptive:
            # A varying effect's average has a slab of its own: many of them near 0 would otherwise
            # make the constant state hard to tell from the zero one.
            which[VARYING, 0] = width + BENDS
            departures = 0.15 * np.maximum(decay, 0.1)
        scales = [0.08, *departures, 0.15, 0.05, 0.02, 0.08]
        which = np.hstack([which, np.full((4, modifier_places), len(scales))])
        return cls(
            which, np.array(scales + [MODIFIER_SCALE] * bool(spec.modifiers)), linear_factors
        )

    @property
    def typical_linear_sd(self) -> Vector:
        clinical_sd = np.sqrt(CLINICAL_SCALE / (CLINICAL_SHAPE - 1))
        return np.where(self.linear_factors > 0, clinical_sd * self.linear_factors, VAGUE_SD)


class SlabsState(NamedTuple):
    variances: Vector  # of each slab, over the noise variance
    linear_sd: Vector  # of each linear term's prior

    @classmethod
    def of(cls, model: Model) -> SlabsState:
        return cls(model.slabs.scales / SLAB_SHAPE, model.slabs.typical_linear_sd)


class SlabsWork(NamedTuple):
    counts: Vector  # of the coefficients that are drawn from each slab
    squares: Vector  # their sum

    @classmethod
    def of(cls, model: Model) -> SlabsWork:
        return cls(*np.zeros((2, len(model.slabs.scales))))


@subroutine
def sum_by_slab(model: Model, state: State, active: Integers) -> SlabsWork:
    sums, effects = state.work.slabs, state.terms.effects
    for slab in range(len(sums.counts)):
        sums.counts[slab] = sums.squares[slab] = 0.0
    for term in active:
        for k in range(effects.shape[1] if term > model.terms.main else 0):
            slab = model.slabs.which[state.terms.states[term], k]
            sums.counts[slab] += effects[term, k] != 0
            sums.squares[slab] += effects[term, k] ** 2
    return sums


@subroutine
def draw_variances(model: Model, state: State, active: Integers, rng: np.random.Generator) -> None:
    """Each has an inverse gamma law, given the coefficients."""
    sums, factors = sum_by_slab(model, state, active), model.slabs.linear_factors
    for slab in range(len(sums.counts)):
        scale = model.slabs.scales[slab] + sums.squares[slab] / (2 * state.noise.variance[0])
        state.slabs.variances[slab] = scale / rng.standard_gamma(SLAB_SHAPE + sums.counts[slab] / 2)

    shape, scale = CLINICAL_SHAPE, CLINICAL_SCALE
    for term in range(len(factors)):
        if factors[term] > 0:
            shape += 0.5
            scale += (state.terms.effects[term, 0] / factors[term]) ** 2 / 2
    shared = np.sqrt(scale / rng.standard_gamma(shape))
    for term in range(len(factors)):
        if factors[term] > 0:
            state.slabs.linear_sd[term] = shared * factors[term]


@subroutine
def stretch_effects(model: Model, state: State, active: Integers, rng: np.random.Generator) -> None:
    """Multiply all coefficients, and the deviations of the slabs in use, by one factor.

    Strong effects on a binary or survival outcome are known far better relative to each other than
    in size, and moves of one term at a time would crawl along that ridge. The linear
    coefficients must be held.
    """
    point, effects, background = state.point, state.terms.effects, state.background
    variances, in_use = state.slabs.variances, sum_by_slab(model, state, active).counts
    unheld = active[model.terms.linear :]
    log_factor = rng.standard_normal() * (0.1 if rng.random() < 0.75 else 0.4)
    factor = np.exp(log_factor)
    clear(point.length[0], point.shift)
    add(point.length[0], factor - 1, point.eta, point.shift)

    # Each coefficient has the factor as its Jacobian. Where its prior stretches too, the change in
    # the normal density cancels that, and only the variance's own prior is left.
    log_ratio = try_marginal_shift(model.outcome, point) + model.terms.linear * log_factor
    for term in unheld:
        for k in range(effects.shape[1] if term <= model.terms.main else 0):
            if effects[term, k] != 0:
                score = effects[term, k] / prior_sd(model, state, term, state.terms.states[term], k)
                log_ratio += log_factor - score**2 * (factor**2 - 1) / 2
    for slab in range(len(variances)):
        if in_use[slab]:
            pull = model.slabs.scales[slab] / variances[slab]
            log_ratio -= 2 * SLAB_SHAPE * log_factor + pull * (1 / factor**2 - 1)
    for kind in range(len(background.variances)):
        log_ratio += log_prior(model, state, kind, background.variances[kind] * factor**2)
        log_ratio -= log_prior(model, state, kind, background.variances[kind])

    if accepts(log_ratio, rng):
        take_shift(point)
        for slab in range(len(variances)):
            variances[slab] *= factor**2 if in_use[slab] else 1.0
        for term in unheld:
            for k in range(effects.shape[1]):
                effects[term, k] *= factor
        for k in range(len(background.values)):
            background.values[k] *= factor
        for kind in range(len(background.variances)):
            background.variances[kind] *= factor**2
