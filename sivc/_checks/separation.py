"""Features whose effect only a penalty keeps finite."""

import warnings
from collections.abc import Sequence

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import AcceleratedFailureTime, Cox, Family, Logistic, Poisson
from sivc._messages import listing

# With fewer, a fit can separate any outcome, and the penalty is there for just that.
_ROWS_PER_FEATURE = 20


def warn_of_separating_features(
    family: Family, features: Matrix, names: Sequence[str], eta: Vector
) -> None:
    """The selected `features` are rows, the strongest first, and `eta` is their fit."""
    alone = [
        name
        for name, values in zip(names, features, strict=True)
        if _separates(family, values) or _separates(family, -values)
    ]
    few = 0 < len(names) <= family.effective_size / _ROWS_PER_FEATURE
    if alone or (few and _separates(family, eta)):
        warnings.warn(
            f"The outcome is separated by {listing(alone or names)}"
            f"{'' if alone else ', with the rest of the fit'}: the likelihood has no maximum, so "
            "the penalty alone sets the size of the effect. Look for a feature that was derived "
            "from the outcome, or that few patients carry.",
            stacklevel=4,
        )


def _separates(family: Family, values: Vector) -> bool:
    """Whether the likelihood never falls as the coefficient of `values` grows."""
    if isinstance(family, Logistic):
        return bool(values[family.y == 1].min() >= values[family.y == 0].max())
    if isinstance(family, Poisson):
        return bool(values[family.y > 0].min() == values.max())
    if isinstance(family, AcceleratedFailureTime):
        return bool(values[family.event > 0].max() == values.min())
    if isinstance(family, Cox):
        sets = family.risk_sets
        return all(
            values[(sets.first <= time) & (time < sets.last)].max()
            <= values[(sets.deaths > 0) & (sets.last == time + 1)].min()
            for time in range(len(sets.ties))
        )
    return False
