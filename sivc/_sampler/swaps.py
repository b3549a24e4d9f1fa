"""The move that passes an effect from one feature to a correlated one."""

import numpy as np

from sivc._core.arrays import Integers
from sivc._core.compiled import subroutine
from sivc._sampler.conditional import CONSTANT, CURVED, ZERO
from sivc._sampler.likelihood import take_shift, try_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.terms import add_effect
from sivc._sampler.vectors import clear


@subroutine
def swap_effects(
    model: JointModel, state: State, pairs: Integers, attempts: int, rng: np.random.Generator
) -> None:
    """Let correlated features exchange their effects, or all but their averages.

    One feature at a time, an effect can pass to a close substitute only through a poor fit. A row
    of `pairs` is two terms and the sign of their correlation. An exchange is its own inverse, and
    leaves the prior alone unless an average stays behind and so changes its slab.
    """
    states, effects, point = state.states, state.effects, state.point
    width, size = len(state.shapes), effects.shape[1]
    change, signs = state.work.numbers[0], state.work.numbers[1]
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
        for k in range(size):
            # The first and last bends are even functions.
            signs[k] = 1.0 if k >= width and k != width + 1 else sign
        clear(point.length[0], point.shift)
        for turn in range(2):
            taker, giver = (other, one) if turn else (one, other)
            for k in range(size):
                change[k] = signs[k] * effects[giver, k] - effects[taker, k] if k >= first else 0.0
            add_effect(model, state, state.shapes, taker, change, point.shift)
        gain = try_shift(model.likelihood, point)
        if keep_averages:
            slabs, variances = model.prior.slabs, state.variances
            gap = 1 / variances[slabs[states[one], 0]] - 1 / variances[slabs[states[other], 0]]
            gain += gap * (effects[one, 0] ** 2 - effects[other, 0] ** 2) / (2 * state.noise[0])
        if np.log(rng.random()) < gain:
            states[one], states[other] = states[other], states[one]
            for k in range(first, size):
                effects[one, k], effects[other, k] = (
                    signs[k] * effects[other, k],
                    signs[k] * effects[one, k],
                )
            take_shift(point)
