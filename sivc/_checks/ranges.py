"""An index or a time beyond the training data."""

import warnings

import numpy as np

from sivc._core.arrays import Vector
from sivc._messages import listing

# One new patient in n lies beyond the most extreme of n, which is no cause for a warning. So the
# range is widened on each side by this share of the distance from the median to that side's end.
_MARGIN = 0.4


class ExtrapolationWarning(UserWarning):
    """An index, a time or a column lies beyond what the training data held.

    The prediction is still made, but the data say little about it. Often the units have changed.

    References
    ----------
    - The manual's page ``docs/warnings.md``, which says what to do about each warning.

    Examples
    --------
    >>> import warnings
    >>> from sivc import SIVCCox, datasets
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> model = SIVCCox(index=["age", "stage"]).fit(X, y)
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     survival = model.predict_survival_function(X[:1], times=[36500])
    >>> caught[0].category.__name__
    'ExtrapolationWarning'
    """


def warn_of_far_index(t: Vector, span: Vector, what: str, held: bool) -> None:
    """`span` is the lowest, the median and the highest index in training."""
    low, median, high = span
    margins = np.maximum(_MARGIN * np.array([median - low, high - median]), (high - low) / 20)
    if beyond := np.count_nonzero((t < low - margins[0]) | (t > high + margins[1])):
        fate = "held at those of the nearer end" if held else "extrapolated"
        warnings.warn(
            f"{beyond} of {len(t)} {what} beyond the range of the training data, which is "
            f"{low:.2f} to {high:.2f} on the index's scale; their effects are {fate}.",
            ExtrapolationWarning,
            stacklevel=4,
        )


def warn_of_index_beyond_knots(t: Vector, boundary: float, what: str) -> None:
    """For a model that was stored without the range of its index."""
    if beyond := np.count_nonzero(np.abs(t) > boundary * (1 + 1e-9)):
        warnings.warn(
            f"{beyond} of {len(t)} {what} beyond the range of the training data, which is within "
            f"±{boundary:.2f} on the index's scale; their effects are extrapolated.",
            ExtrapolationWarning,
            stacklevel=4,
        )


def warn_of_late_times(times: Vector, last: float) -> None:
    if len(late := times[times > 1.01 * last]):
        warnings.warn(
            f"The follow-up of the training data ends at {last:g}, so they say nothing about "
            f"survival at {listing(late, show='{:g}'.format)}. Check that the units are the same.",
            ExtrapolationWarning,
            stacklevel=4,
        )
