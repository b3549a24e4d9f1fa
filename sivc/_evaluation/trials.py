"""Putting a fitted model to held-out rows, for `sivc compare`, `--validate` and the studies."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd

from sivc._catalog.families import FamilySpec
from sivc._evaluation.held_out import HeldOut
from sivc._evaluation.metrics import Trial
from sivc._evaluation.observed import Observed
from sivc._evaluation.predictions import Prediction
from sivc._evaluation.selection import selected_effects


class Rows(NamedTuple):
    """Some rows as a model sees them. `observed` is None for an outcome of a user's own kind."""

    blocks: Sequence[pd.DataFrame]
    y: Any
    observed: Observed | None


def trial_of(
    model: Any,
    family: FamilySpec | None,
    predicts: str | None,
    kind: str | None,
    features: Sequence[str],
    train: Rows,
    test: Rows,
) -> Trial:
    """What the metrics need to know of a model of `family` that was fitted to `train`."""
    prediction, (X,) = Prediction(model, test.blocks, family, predicts), train.blocks
    held_out = None
    if train.observed and test.observed:
        held_out = HeldOut(prediction, kind, test.observed, train.observed, X)
    known = (prediction.family, kind, test.y, prediction.eta, selected_effects(model, X, features))
    return Trial(
        model, *known, held_out=held_out, ranks_only=prediction.ranks_only, columns=X.columns
    )
