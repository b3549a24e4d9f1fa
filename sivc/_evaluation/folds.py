"""The folds of repeated cross-validation."""

import numpy as np
from numpy.typing import ArrayLike

from sivc._core.arrays import Integers


def assign_folds(patients: ArrayLike, events: ArrayLike, folds: int, seed: int) -> Integers:
    """Each row's fold, from 0. A patient's rows share a fold, and the folds share the events.

    The patients are shuffled and dealt out in turn, those with an event first. The result depends
    on their names and not on the order of the rows.
    """
    names, patient_of_row = np.unique(np.asarray(patients), return_inverse=True)
    has_event = np.bincount(patient_of_row, np.asarray(events, dtype=float)) > 0
    shuffled = np.random.default_rng(seed).permutation(len(names))
    dealt = shuffled[np.argsort(~has_event[shuffled], kind="stable")]
    fold_of_patient = np.empty(len(names), dtype=np.int64)
    fold_of_patient[dealt] = np.arange(len(names)) % folds
    return fold_of_patient[patient_of_row]
