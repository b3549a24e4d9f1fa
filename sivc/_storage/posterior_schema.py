"""The part of model.json that holds a spike-and-slab posterior. See `schema` for the rules."""

import numpy as np

from sivc._estimators.sampled import Sampled
from sivc._posterior.draws import BackgroundDraws, Bends, Draws, JointDraws
from sivc._posterior.sets import Inclusions
from sivc._storage.codecs import (
    FINITE,
    FLAG,
    INTEGER,
    INTEGERS,
    MATRIX,
    NUMBER,
    TEXT,
    VECTOR,
    choice,
    fields,
    optional,
    record,
    table,
    vector,
)

DRAWS = record(Draws, directions=MATRIX, main=MATRIX, features=INTEGERS, curves=MATRIX)
_BENDS = record(Bends, columns=INTEGERS, centres=VECTOR, units=VECTOR, mixes=MATRIX)
_LIMIT = vector(NUMBER, float)
_BACKGROUND = record(
    BackgroundDraws,
    mean=VECTOR,
    origins=VECTOR,
    units=VECTOR,
    axes=MATRIX,
    scores=MATRIX,
    rest=VECTOR,
    in_rows=VECTOR,
)
SAMPLED = record(
    Sampled,
    used=INTEGERS,
    limits=fields(lambda *ends: np.array(ends), tuple, lower=_LIMIT, upper=_LIMIT),
    bends=_BENDS,
    joint=record(
        JointDraws,
        rows=INTEGERS,
        averages=VECTOR,
        index_ranges=MATRIX,
        linear=MATRIX,
        offsets=VECTOR,
        bends=_BENDS,
        bend_draws=INTEGERS,
        spreads=MATRIX,
        background=optional(_BACKGROUND),
    ),
    inclusions=record(
        Inclusions,
        count=INTEGER,
        draws=INTEGERS,
        groups=INTEGERS,
        features=INTEGERS,
        owners=INTEGERS,
        correlations=MATRIX,
    ),
    rivals=table(
        finding=choice("curved", "uneven noise", "heavy tails"), subject=TEXT, proba=FINITE
    ),
    averaged=FLAG,
)
