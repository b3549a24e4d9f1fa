"""Samples that seem to be one patient's, where no id says so."""

import numpy as np
import pandas as pd

from sivc._core.arrays import Integers


def repeated_records(outcome: pd.DataFrame, clinical: pd.DataFrame) -> Integers | None:
    """For each sample, the first with its outcome and clinical values; None if few share theirs.

    Some share them by chance, and shuffling the outcome among the samples shows how many.
    """

    def groups(order: Integers) -> Integers:
        columns = [own.to_numpy()[order] for _, own in outcome.items()]
        columns += [own.to_numpy() for _, own in clinical.items()]
        codes = np.column_stack([pd.factorize(column)[0] for column in columns])
        _, first, places = np.unique(codes, axis=0, return_index=True, return_inverse=True)
        return first[places.ravel()]

    rows = np.arange(len(outcome))
    found = groups(rows)
    shared = np.sum(found != rows)
    if shared < max(5, 0.02 * len(rows)):
        return None
    by_chance = np.sum(groups(np.random.default_rng(0).permutation(rows)) != rows)
    return found if shared > 5 * (by_chance + 1) else None
