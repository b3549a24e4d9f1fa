"""The data and the prior as the compiled code sees them, and the state of one chain.

The linear predictor is a sum of *terms*, each a column times a mix of the shapes. The linear
columns come first and are always constant. Then comes g0, on a column of ones, which is zero or
varying. The features follow, centred and scaled.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._sampler.conditional import CONSTANT, VARYING, ZERO
from sivc._sampler.likelihood import Outcome
from sivc._sampler.shapes import Shapes


class Prior(NamedTuple):
    counts: Vector  # Dirichlet parameters for the shares of zero, constant and varying features
    first_varying: float  # a factor on the prior of every model in which any effect varies
    shape: float  # each shape's slab variance, over the noise variance, is inverse gamma
    scales: Vector
    linear_sd: float
    main_sd: Vector  # of g0's coefficients; 0 for those that the linear columns cover
    noise_floor: float  # the noise variance is inverse gamma with shape 1 and this scale


class Model(NamedTuple):
    columns: NDArray[np.float32]  # term × subject; single precision halves the memory traffic
    main: int  # the number of g0's term
    shapes: Shapes
    outcome: Outcome
    prior: Prior
    index_steps: Matrix  # q × q, shapes the proposals for β
    index_attempts: int  # proposals for β in a sweep; 0 keeps it fixed


class State(NamedTuple):
    states: Integers  # of each term
    effects: Matrix  # term × shape
    direction: Vector
    variances: Vector  # of each shape's slab, over the noise variance
    noise: Vector  # the noise variance, alone in an array so that compiled code can change it
    weight: Vector  # latent, see `likelihood`
    # The rest follows from the above.
    counts: Vector  # the features in each state
    shapes: Matrix
    transform: Matrix
    eta: Vector


@compiled
def term_prior(
    term: int,
    main: int,
    prior: Prior,
    slab_sd: Vector,
    counts: Vector,
    scales: Vector,
    odds: Vector,
) -> None:
    """Fill `scales` and `odds`, given the `counts` of the states of the other features.

    The shares of the states are integrated out, which leaves Pólya's urn.
    """
    if term > main:
        for k in range(len(scales)):
            scales[k] = slab_sd[k]
        for state in range(3):
            odds[state] = prior.counts[state] + counts[state]
        if counts[VARYING] == 0:
            odds[VARYING] *= prior.first_varying
    elif term == main:
        for k in range(len(scales)):
            scales[k] = prior.main_sd[k]
        odds[ZERO], odds[CONSTANT], odds[VARYING] = 1.0, 0.0, 1.0 if scales[-1] > 0 else 0.0
    else:
        scales[0] = prior.linear_sd
        odds[ZERO], odds[CONSTANT], odds[VARYING] = 0.0, 1.0, 0.0


@compiled
def slab_deviations(state: State) -> Vector:
    deviations = np.empty(len(state.variances))
    for k in range(len(deviations)):
        deviations[k] = np.sqrt(state.variances[k] * state.noise[0])
    return deviations
