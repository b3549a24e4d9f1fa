"""The part of model.json that holds a spike-and-slab posterior. See `schema` for the rules."""

import numpy as np

from sivc._estimators.sampled import Sampled
from sivc._posterior.draws import Aligned, BackgroundDraws, Bends, Draws, JointDraws, ModifierDraws
from sivc._posterior.sets import Inclusions
from sivc._sampler.parts.modifiers.basis import ModifierBasis
from sivc._storage.codecs import (
    FINITE,
    FLAG,
    INTEGER,
    INTEGERS,
    MATRIX,
    NUMBER,
    TEXT,
    VECTOR,
    added,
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
    followed=added(INTEGERS, np.empty(0, np.int64)),
    exact=added(MATRIX, np.empty((1, 0))),
)
_MODIFIERS = record(
    ModifierDraws,
    basis=record(
        ModifierBasis, centres=VECTOR, units=VECTOR, limits=MATRIX, mixes=MATRIX, owners=INTEGERS
    ),
    on_index=MATRIX,
    mean=MATRIX,
    rows=INTEGERS,
    effects=MATRIX,
    main=MATRIX,
    strengths=MATRIX,
    mean_products=MATRIX,
    product_draws=INTEGERS,
    product_columns=INTEGERS,
    products=MATRIX,
)
_ALIGNED = record(Aligned, maps=MATRIX, directions=MATRIX, main=MATRIX, linear=MATRIX)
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
        modifiers=added(optional(_MODIFIERS), None),
        aligned=added(optional(_ALIGNED), None),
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
        finding=choice("curved", "interaction", "uneven noise", "heavy tails"),
        subject=TEXT,
        proba=FINITE,
    ),
    averaged=FLAG,
    ranges=added(optional(MATRIX), None),
    errors=added(optional(table(quantity=TEXT, subject=TEXT, error=FINITE)), None),
)
