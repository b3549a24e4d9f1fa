"""Training and validation sets that are alike in outcome and clinical variables."""

import numpy as np

from sivc._core.arrays import Integers, Matrix

VALIDATION_SHARE = 0.3
OVERLAP = VALIDATION_SHARE / (1 - VALIDATION_SHARE)
_CANDIDATES = 100


def balanced_split(
    groups: np.ndarray,
    covariates: Matrix,
    seed: int,
    number: int,
    patients: np.ndarray | None = None,
) -> tuple[Integers, Integers]:
    """Split number `number`: the training rows and the validation rows.

    Each group (events, and the rest) is divided 7:3. Of many such draws, the one is kept whose
    worst difference in a covariate's standardized mean is least. The samples of one patient stay
    on one side, since otherwise a method could score by recognizing the patient.
    """
    if patients is not None and len(set(patients)) < len(patients):
        _, firsts, owners = np.unique(patients, return_index=True, return_inverse=True)
        _, chosen = balanced_split(np.asarray(groups)[firsts], covariates[firsts], seed, number)
        held = np.isin(owners, chosen)
        return np.flatnonzero(~held), np.flatnonzero(held)
    rng = np.random.default_rng([seed, number])
    held_out = np.zeros((_CANDIDATES, len(groups)), dtype=bool)
    for group in np.unique(groups):
        members = np.flatnonzero(groups == group)
        pattern = np.arange(len(members)) < round(VALIDATION_SHARE * len(members))
        held_out[:, members] = rng.permuted(np.tile(pattern, (_CANDIDATES, 1)), axis=1)
    spread = covariates.std(axis=0)
    standardized = (covariates - covariates.mean(axis=0)) / np.where(spread > 0, spread, 1)
    best = held_out[np.abs(held_out @ standardized).max(axis=1, initial=0).argmin()]
    return np.flatnonzero(~best), np.flatnonzero(best)
