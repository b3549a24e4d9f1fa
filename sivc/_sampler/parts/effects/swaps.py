"""The move that passes an effect from one feature to a correlated one."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.metropolis import accepts
from sivc._sampler.outcomes import take_shift, try_shift
from sivc._sampler.parts.effects.bends import BENDS
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, ZERO
from sivc._sampler.parts.effects.terms import add_effect, can_bend, column, prior_sd
from sivc._sampler.parts.modifiers.prior import add_modified
from sivc._sampler.vectors import clear

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

MOST_SWAPS = 120  # in a sweep


class SwapWork(NamedTuple):
    signs: Vector  # by which each coefficient is multiplied on the way
    change: Vector

    @classmethod
    def of(cls, model: Model) -> SwapWork:
        return cls(*np.zeros((2, model.slabs.which.shape[1])))


@subroutine
def swap_effects(model: Model, state: State, pairs: Integers, rng: np.random.Generator) -> None:
    """Let correlated features exchange their effects, or all but their averages.

    One feature at a time, an effect can pass to a close substitute only through a poor fit. A row
    of `pairs` is two terms and the sign of their correlation.
    """
    states, effects, point = state.terms.states, state.terms.effects, state.point
    signs, change = state.work.swaps.signs, state.work.swaps.change
    routes, width, size = state.terms.routes, len(state.shapes), len(signs)
    modified = width + BENDS  # the first place of a modifier's coefficients
    for _ in range(min(len(pairs), MOST_SWAPS)):
        pair = int(rng.random() * len(pairs))
        one, other, sign = pairs[pair, 0], pairs[pair, 1], pairs[pair, 2]
        if states[one] == ZERO and states[other] == ZERO:
            continue
        keep_averages = min(states[one], states[other]) > ZERO and rng.random() < 0.5
        if keep_averages and states[one] == CONSTANT and states[other] == CONSTANT:
            continue
        curved = states[one] == CURVED or states[other] == CURVED
        if curved and not (can_bend(model.terms, one) and can_bend(model.terms, other)):
            continue

        # Propose the exchange, which is its own inverse.
        first = 1 if keep_averages else 0
        for k in range(size):
            # The first and last bends are even functions.
            signs[k] = 1.0 if k in (width, width + 2) else sign
        clear(point.length[0], point.shift)
        for turn in range(2):
            taker, giver = (other, one) if turn else (one, other)
            for k in range(size):
                given = signs[k] * effects[giver, k] if k < modified else 0.0
                change[k] = given - effects[taker, k] if k >= first else 0.0
            add_effect(model, state, state.shapes, taker, change, point.shift)
            for k in range(modified, size):
                change[k] = sign * effects[giver, k]
            x = column(model.terms, taker)
            add_modified(model, x, routes[giver], change[modified:], point.shift)

        log_ratio = try_shift(model.outcome, point)
        if keep_averages:
            # The prior changes only because each average that stays behind changes its slab.
            gap = 1 / prior_sd(model, state, one, states[one], 0) ** 2
            gap -= 1 / prior_sd(model, state, other, states[other], 0) ** 2
            log_ratio += gap * (effects[one, 0] ** 2 - effects[other, 0] ** 2) / 2

        if accepts(log_ratio, rng):
            states[one], states[other] = states[other], states[one]
            routes[one], routes[other] = routes[other], routes[one]
            for k in range(first, size):
                given = effects[one, k]
                effects[one, k], effects[other, k] = signs[k] * effects[other, k], signs[k] * given
            take_shift(point)
