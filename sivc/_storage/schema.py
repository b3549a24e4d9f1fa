"""Version 3 of model.json. Each version only adds to the one before.

The keys here are the file format, and every later release must read them. The attributes and
classes beside them are only where today's code keeps each value: when one is renamed, rename it
here and leave the key.
"""

from sivc import preparation
from sivc._catalog.methods import own_estimators
from sivc._checks.scales import Profile
from sivc._core.basis import SplineBasis
from sivc._core.problem import Coefficients
from sivc._estimators import lasso, outcomes, penalized, spike_slab, survival
from sivc._estimators.base import Model
from sivc._estimators.columns import Positions
from sivc._estimators.fitted import Fitted
from sivc._estimators.scaling import Scaling
from sivc._storage.codecs import (
    ABSENT,
    FINITE,
    FLAG,
    INTEGER,
    INTEGERS,
    LABELLED_MATRIX,
    MATRIX,
    NAMES,
    NUMBER,
    PLAIN,
    SERIES,
    TEXT,
    VECTOR,
    Codec,
    Layout,
    added,
    choice,
    if_set,
    mapping,
    objects,
    optional,
    parts,
    record,
    sequence,
    table,
    vector,
)
from sivc._storage.posterior_schema import DRAWS, SAMPLED
from sivc._storage.saved import Coding, Reading
from sivc._tables.repeats import RULES

_PROFILE = record(Profile, columns=INTEGERS, clinical=INTEGER, rows=INTEGER, quantiles=MATRIX)
_WORDS = sequence(TEXT, tuple)
_CODING = record(
    Coding, alleles=mapping(_WORDS), mutations=mapping(FLAG), gap_codes=mapping(_WORDS)
)
READING = record(
    Reading,
    ids=_WORDS,
    missing=_WORDS,
    sample_types=_WORDS,
    classes=_WORDS,
    repeated_features=added(optional(choice(*RULES)), None),
    profiled=added(_WORDS, ()),
    profile=added(optional(_PROFILE), None),
    id_patterns=added(_WORDS, ()),
    quantities=added(_WORDS, ()),
    coding=added(_CODING, Coding()),
)

_INPUT = {
    "n_columns": ("n_features_in_", INTEGER),
    "columns": ("feature_names_in_", if_set(vector(TEXT, object))),
}
_STEP = {**_INPUT, "columns_out": ("columns_out_", NAMES)}
_RESCALED = {"features": ("features_", NAMES)}
_LIMITS = vector(NUMBER, float)
_STEP_TYPES = {
    "EncodeCategories": {"categories": ("categories_", mapping(NAMES))},
    "FillGaps": {"means": ("means_", SERIES)},
    "DropMostlyZero": {},
    "IndexComponents": {
        "means": ("means_", SERIES),
        "loadings": ("loadings_", LABELLED_MATRIX),
        "explained": ("explained_variance_ratio_", SERIES),
    },
    "MarginalScreen": {"scores": ("scores_", SERIES)},
    "ClipOutliers": {**_RESCALED, "lower": ("lower_", _LIMITS), "upper": ("upper_", _LIMITS)},
    "LogTransform": _RESCALED,
    "NormalScores": {**_RESCALED, "values": ("values_", MATRIX), "scores": ("scores_", MATRIX)},
}
STEPS = sequence(
    parts(
        name=TEXT,
        step=objects(
            {name: (getattr(preparation, name), _STEP | own) for name, own in _STEP_TYPES.items()}
        ),
    )
)

_ROLES = record(
    Positions,
    names=NAMES,
    features=INTEGERS,
    indices=sequence(INTEGERS, tuple),
    linear=INTEGERS,
    special=mapping(INTEGER),
)
_FIT = record(
    Fitted,
    bases=sequence(record(SplineBasis, degree=INTEGER, knots=sequence(FINITE, tuple)), tuple),
    coefficients=record(
        Coefficients,
        linear=VECTOR,
        directions=sequence(VECTOR, tuple),
        main=VECTOR,
        support=INTEGERS,
        effects=MATRIX,
    ),
    basis_mean=VECTOR,
    basis_range=MATRIX,
    index_spans=added(sequence(VECTOR, tuple), ()),
)
_MODEL = {
    **_INPUT,
    "roles": ("_roles", _ROLES),
    "categories": ("_categories", added(mapping(NAMES), {})),
    "scaling": ("_scaling", record(Scaling, origins=VECTOR, units=VECTOR)),
    "fit": ("_fitted", _FIT),
    "effect_type": ("effect_type_", vector(choice("zero", "constant", "varying"), object)),
    "converged": ("converged_", FLAG),
    "profile": ("_profile", added(if_set(_PROFILE), ABSENT)),
}

_FIRST_STAGE = Codec(lambda model: ESTIMATOR.dump(model), lambda *found: ESTIMATOR.load(*found))
_TUNED = {
    "lambda1": ("lambda1_", NUMBER),
    "df": ("df_", NUMBER),
    "criterion": ("criterion_", NUMBER),
    "criterion_name": ("criterion_name_", TEXT),
    "iterations": ("n_iter_", INTEGER),
    "unweighted": ("unweighted_", if_set(_FIRST_STAGE)),
}
_QUALITY = {"df": NUMBER, "criterion": NUMBER, "converged": FLAG}
_LASSO = {**_TUNED, "path": ("path_", table(stage=TEXT, lambda1=NUMBER, **_QUALITY))}
_LEVELS = {"lambda1": NUMBER, "lambda2": NUMBER, "index_penalty": NUMBER}
_PENALIZED = {
    **_TUNED,
    "lambda2": ("lambda2_", NUMBER),
    "index_penalty": ("index_penalty_", NUMBER),
    "path": ("path_", table(stage=TEXT, start=INTEGER, **_LEVELS, **_QUALITY)),
    "identified": ("_identified", sequence(FLAG, tuple)),
}
_SAMPLED = {
    "effect_proba": ("effect_proba_", MATRIX),
    "any_varying_proba": ("any_varying_proba_", FINITE),
    "r_hat": ("r_hat_", NUMBER),
    "iterations": ("n_iter_", INTEGER),
    "draws": ("_draws", DRAWS),
    "curved_proba": ("curved_proba_", added(if_set(VECTOR), ABSENT)),
    "any_effect_proba": ("any_effect_proba_", added(if_set(FINITE), ABSENT)),
    "index_proba": ("index_proba_", added(if_set(SERIES), ABSENT)),
    "modifier_proba": ("modifier_proba_", added(if_set(LABELLED_MATRIX), ABSENT)),
    "background_modifier_proba": ("background_modifier_proba_", added(if_set(SERIES), ABSENT)),
    "posterior": ("_sampled", added(if_set(SAMPLED), ABSENT)),
    "attenuation": ("_attenuation", added(if_set(FINITE), ABSENT)),
    "event_counts": ("_event_counts", added(if_set(sequence(VECTOR)), ABSENT)),
}
_FOLLOW_UP = record(survival.FollowUp, last=FINITE, in_days=FLAG)
# An estimator is stored under its public name, with the state of each of these that it inherits.
_STATE: dict[type, Layout] = {
    Model: _MODEL,
    penalized.PenalizedModel: _PENALIZED,
    lasso.LassoModel: _LASSO,
    spike_slab.SpikeSlabModel: _SAMPLED,
    outcomes.BinaryOutcome: {"classes": ("classes_", vector(PLAIN, None))},
    survival.SurvivalOutcome: {"follow_up": ("_follow_up", added(if_set(_FOLLOW_UP), ABSENT))},
    survival.CoxOutcome: {
        "strata": ("strata_", if_set(sequence(PLAIN))),
        "baseline": ("_baseline", sequence(parts(times=VECTOR, log_cumulative_hazard=VECTOR))),
    },
    survival.AFTOutcome: {"scale": ("scale_", FINITE)},
    survival.AdditiveHazardsOutcome: {
        "baseline": ("_baseline", parts(times=VECTOR, nelson_aalen=VECTOR, drift=VECTOR))
    },
}


def _layout(estimator: type) -> Layout:
    inherited = (layout for base, layout in _STATE.items() if issubclass(estimator, base))
    return {key: entry for layout in inherited for key, entry in layout.items()}


ESTIMATOR: Codec = objects({cls.__name__: (cls, _layout(cls)) for cls in own_estimators()})
