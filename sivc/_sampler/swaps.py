"""The move that passes an effect from one feature to a correlated one."""

import numpy as np

from sivc._core.arrays import Integers
from sivc._core.compiled import subroutine
from sivc._sampler.bends import BENDS, add_bends
from sivc._sampler.conditional import CONSTANT, CURVED, ZERO, add_term
from sivc._sampler.likelihood import log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.vectors import copy


@subroutine
def swap_effects(
    model: JointModel, state: State, pairs: Integers, attempts: int, rng: np.random.Generator
) -> None:
    """Let correlated features exchange their effects, or all but their averages.

    One feature at a time, an effect can pass to a close substitute only through a poor fit. A row
    of `pairs` is two terms and the sign of their correlation. An exchange is its own inverse, and
    leaves the prior alone unless an average stays behind and so changes its slab.
    """
    kind, y, weight = model.likelihood.kind, model.likelihood.y, state.weight
    states, effects, eta = state.states, state.effects, state.eta
    width, n = state.shapes.shape
    new_eta, residual, shift = np.empty(n), np.empty(n), np.empty(n)
    bends, change, signs = np.empty(BENDS), np.empty(width), np.empty(width + BENDS)
    likelihood = log_likelihood(kind, y, weight, eta, residual)
    for _ in range(attempts):
        pair = int(rng.random() * len(pairs))
        one, other, sign = pairs[pair, 0], pairs[pair, 1], pairs[pair, 2]
        if states[one] == ZERO and states[other] == ZERO:
            continue
        keep_averages = min(states[one], states[other]) > ZERO and rng.random() < 0.5
        if keep_averages and states[one] == CONSTANT and states[other] == CONSTANT:
            continue
        curved = states[one] == CURVED or states[other] == CURVED
        if curved and min(model.bend_maps[one, 0, 2], model.bend_maps[other, 0, 2]) == 0:
            continue
        first = 1 if keep_averages else 0
        for k in range(len(signs)):
            # The first and last bends are even functions.
            signs[k] = 1.0 if k in (width, width + 2) else sign
        copy(eta, new_eta)
        for taker, giver in ((one, other), (other, one)):
            for k in range(width):
                change[k] = sign * effects[giver, k] - effects[taker, k] if k >= first else 0.0
            add_term(model.columns[taker], state.shapes, change, new_eta)
        if curved:
            shift[:] = 0.0
            for taker, giver in ((one, other), (other, one)):
                for k in range(BENDS):
                    bends[k] = (
                        signs[width + k] * effects[giver, width + k] - effects[taker, width + k]
                    )
                add_bends(model.columns[taker], model.bend_maps[taker], bends, shift)
            for i in range(n):
                new_eta[i] += shift[i]
        new_likelihood = log_likelihood(kind, y, weight, new_eta, residual)
        gain = new_likelihood - likelihood
        if keep_averages:
            slabs, variances = model.prior.slabs, state.variances
            gap = 1 / variances[slabs[states[one], 0]] - 1 / variances[slabs[states[other], 0]]
            gain += gap * (effects[one, 0] ** 2 - effects[other, 0] ** 2) / (2 * state.noise[0])
        if np.log(rng.random()) < gain:
            states[one], states[other] = states[other], states[one]
            for k in range(first, len(signs)):
                effects[one, k], effects[other, k] = (
                    signs[k] * effects[other, k],
                    signs[k] * effects[one, k],
                )
            if curved:
                for i in range(n):
                    state.bent[i] += shift[i]
            copy(new_eta, eta)
            likelihood = new_likelihood
