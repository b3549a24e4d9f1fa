"""The move that takes β far away, and draws afresh the coefficients that depend on it.

Small steps cannot cross between two indices that each fit well with curves of their own.
"""

import numpy as np

from sivc._core.compiled import subroutine
from sivc._sampler.blocks import fill_block
from sivc._sampler.direction import to_unit_length
from sivc._sampler.likelihood import take_shift, try_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.vectors import add, add_rows, clear, copy, row_sums


@subroutine
def jump_direction(model: JointModel, state: State, rng: np.random.Generator) -> None:
    """Every coefficient of a varying term must be held.

    Two variables exchange their places, and then those in the index are drawn anew. Both keep the
    prior. The coefficients come from the quadratic approximation, in which each row of a block has
    a standard normal weight about its score.
    """
    point, work, ones, direction = state.point, state.work, model.ones, state.direction
    subjects, n, q, width = (
        len(model.likelihood.y),
        point.length[0],
        len(direction),
        len(state.shapes),
    )
    count, here, there = n - subjects, work.blocks[0], work.blocks[1]
    moved, old, new, gradient = work.numbers[0], work.numbers[1], work.numbers[2], work.vectors[0]
    copy(q, direction, moved)
    one, other = int(rng.random() * q), int(rng.random() * q)
    moved[one], moved[other] = moved[other], moved[one]
    for k in range(q):
        moved[k] = rng.standard_normal() if moved[k] != 0 else 0.0
    to_unit_length(q, moved)
    evaluate_shapes(model.shapes, work.shape_space, moved, width, work.shapes)
    fill_block(model, state, state.shapes, here)
    fill_block(model, state, work.shapes, there)

    # Take the block out: find minus the weights of its rows that give the present coefficients.
    gain = 0.0
    for k in range(count - 1, -1, -1):
        total = np.float64(point.eta[subjects + k])
        for later in range(k + 1, count):
            total += old[later] * here[later, subjects + k]
        old[k] = -total / here[k, subjects + k]
        gain += np.log(np.float64(there[k, subjects + k]) / here[k, subjects + k])
    clear(n, point.shift)
    add_rows(n, ones, here, count, old, point.shift)
    for i in range(n):
        gradient[i] = point.residual[i] - point.curvature[i] * point.shift[i]

    row_sums(n, ones, gradient, there, count, new)
    for k in range(count):
        noise = rng.standard_normal()
        new[k], gain = new[k] + noise, gain + noise * noise / 2
    clear(n, gradient)
    add_rows(n, ones, there, count, new, gradient)
    add(n, 1.0, gradient, point.shift)
    gain += try_shift(model.likelihood, point)

    for i in range(n):
        gradient[i] = point.shifted_residual[i] + point.curvature[i] * gradient[i]
    row_sums(n, ones, gradient, here, count, new)
    for k in range(count):
        gain -= (new[k] + old[k]) ** 2 / 2
    if np.log(rng.random()) < gain:
        take_shift(point)
        copy(q, moved, direction)
        evaluate_shapes(model.shapes, work.shape_space, direction, width, state.shapes)
