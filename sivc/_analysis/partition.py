"""The training and held-out parts of a cohort, with every step learned in the training part."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.prepare import Prepared, prepare
from sivc._analysis.request import Procedure
from sivc._tables.ledger import Ledger


def events_of(cohort: Cohort) -> np.ndarray:
    """The samples with an event, which the parts should share; none if the outcome has none."""
    if cohort.outcome.is_survival:
        return cohort.y["event"]
    return (cohort.y == 1) & (cohort.outcome.family.kind == "binary")


def prepare_parts(
    cohort: Cohort, train: np.ndarray, test: np.ndarray, procedure: Procedure, place: str
) -> tuple[Prepared, pd.DataFrame]:
    """The prepared training rows, and the held-out rows after the same steps.

    The cohort's categories are already encoded, and an error's message starts with `place`.
    """
    with library_messages(Ledger(), place):
        prepared = prepare(cohort.take(train), procedure, Ledger())
        held_out = prepared.transform(cohort.X.iloc[test])
    prepared = without_redundant_columns(prepared)
    return prepared, held_out[prepared.X.columns]


def without_redundant_columns(prepared: Prepared) -> Prepared:
    """Leave out clinical columns that say nothing in this training set, as a rare category may."""
    kept: list[str] = []
    for name in prepared.clinical:
        values = prepared.X[[*kept, name]].to_numpy(dtype=float)
        spread = np.ptp(values, axis=0)
        if spread[-1] and np.linalg.matrix_rank((values - values[0]) / spread) > len(kept):
            kept.append(name)
    return replace(
        prepared,
        X=prepared.X.drop(columns=[name for name in prepared.clinical if name not in kept]),
        indices=[[name for name in index if name in kept] for index in prepared.indices],
        linear=[name for name in prepared.linear if name in kept],
    )
