"""Signs that a column is no feature, but an id, another endpoint or a clinical variable."""

import re

import numpy as np
import pandas as pd

from sivc._analysis.request import Roles
from sivc._messages import listing
from sivc._tables.joined import Joined, Part
from sivc._tables.keys import ID_NAME
from sivc._tables.ledger import Ledger

# Whole words only, since OS9, ID1 and AGER are genes.
_ENDPOINT_WORDS = {
    *("os", "dss", "dfi", "pfi", "dfs", "pfs", "rfs", "efs", "dmfs", "ttp", "tte", "futime"),
    *("time", "day", "days", "weeks", "months", "years", "followup", "follow", "survival", "surv"),
    *("event", "status", "fustat", "dead", "death", "died", "alive", "vital", "censor", "censored"),
    *("relapse", "recurrence", "progression", "response", "outcome", "endpoint"),
}
_CLINICAL_WORDS = {
    *("age", "sex", "gender", "male", "female", "race", "ethnicity", "stage", "grade", "bmi"),
    *("weight", "weights", "height", "smoker", "smoking", "ecog", "karnofsky", "treatment", "arm"),
    *("batch", "plate", "centre", "center", "site", "hospital", "cohort", "year", "date", "zip"),
}
TEXT = "text; give it to --linear or --index to use it as a category"
_OVERRULE = "name it in --features if it is a feature"


def check_features(
    joined: Joined, features: pd.DataFrame, outcome: np.ndarray, roles: Roles, ledger: Ledger
) -> None:
    """Warn of features that were taken but may be something else."""
    odd: list[str] = []
    for part in () if roles.features else joined.parts:
        own = features.columns[features.columns.isin(list(part.columns))]
        # A few samples show what kind of column each is.
        sample = features.iloc[np.flatnonzero(part.rows >= 0)[:100]][own]
        odd += _odd_ones(sample, is_clinical(part, set(roles.named))) if len(own) > 2 else []
    if odd:
        ledger.warn(
            f"Taken as features, though unlike the others: {listing(dict.fromkeys(odd), 12)}. "
            "If they are clinical, give them to --linear, --index or --exclude."
        )
    if copies := _near_copies(features, outcome):
        ledger.warn(
            f"Features that almost equal the outcome: {listing(copies)}. If they are other forms "
            "of it, give them to --exclude."
        )


def _odd_ones(sample: pd.DataFrame, mixed: bool) -> list[str]:
    """Columns that stand out in name or, beside clinical columns, in their values."""
    stems = pd.Series([re.sub(r"\d+", "#", name) for name in sample.columns], sample.columns)
    odd = stems != stems.mode()[0]
    odd &= odd.mean() < (0.5 if mixed else 0.2)
    if mixed:
        whole, spread = (sample.fillna(0) % 1 == 0).all(), sample.std()
        odd |= whole & (whole.mean() < 0.5)
        odd |= (spread > 8 * spread.median()) & (spread.quantile(0.75) < 2 * spread.median())
    return odd.index[odd].tolist()


def is_clinical(part: Part, named: set[str]) -> bool:
    """Whether a table holds a named column, or has much text as clinical tables do."""
    numbers, text = part.counts
    texts = int(np.sum(text > numbers)) - (part.table.id_column is not None)
    return bool(named.intersection(part.columns)) or texts > max(len(part.columns) / 4, 1)


def _near_copies(features: pd.DataFrame, outcome: np.ndarray) -> list[str]:
    centred_outcome = outcome - outcome.mean()
    copies: list[str] = []
    for start in range(0, features.shape[1], 2000):
        block = features.iloc[:, start : start + 2000]
        centred = np.nan_to_num((block - block.mean()).to_numpy())
        bound = np.linalg.norm(centred, axis=0) * np.linalg.norm(centred_outcome)
        copies += block.columns[np.abs(centred_outcome @ centred) > 0.95 * bound].tolist()
    return copies


def suspicion_of(joined: Joined, part: Part, name: str, roles: Roles, mixed: bool) -> str | None:
    """Why a column is no feature. `mixed` says that its file holds clinical columns too."""
    numbers, text = joined.counts(name)
    if text > numbers:
        return TEXT
    if not numbers:
        return "no values"
    words = set(_words(name))
    outcomes = [_words(other) for other in (roles.outcome, roles.time, roles.event) if other]
    if ID_NAME.fullmatch(name) or (mixed and _counts_rows(part, name)):
        return f"looks like an id; {_OVERRULE}"
    # In a file of features alone, one such word within a longer name is no evidence.
    if not mixed and not words <= _ENDPOINT_WORDS | _CLINICAL_WORDS:
        return None
    if words & _ENDPOINT_WORDS or any(
        own and len(own[0]) > 2 and own[0] in words for own in outcomes
    ):
        return f"looks like another endpoint; {_OVERRULE}"
    if words & _CLINICAL_WORDS:
        return f"looks like a clinical variable; {_OVERRULE}"
    return None


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name).casefold())


def _counts_rows(part: Part, name: str) -> bool:
    """Whether a column numbers the rows: whole, all different, and rising or close together."""
    values = part.table.numbers[:, part.columns[name][0]]
    if len(values) < 10 or not np.isfinite(values).all() or np.any(values % 1):
        return False
    dense = np.ptp(values) < 2 * len(values)
    return bool(np.all(np.diff(values) > 0) or (dense and len(set(values)) == len(values)))
