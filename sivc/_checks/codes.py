"""Numbers that stand for a missing value, and blanks that stand for 0."""

import warnings
from collections.abc import Sequence

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._messages import listing

_NINES = (*(10**digits - 1 for digits in range(1, 11)), 99.9, 999.9, 9999.9, 99.99, 999.99, 9999.99)
_OTHERS = (77, 88, 98, 555, 666, 777, 888, 997, 998, 6666, 7777, 8888, 9997, 9998, 88888, 99998)
# The last three are the least integers of 16 and of 32 bits, and the greatest of 16 without a sign.
_ONE_SIGNED = (-1, -7, -8, -66, -97, -111, -1000, -32768, -(2**31), 65535)
CODES = (
    *map(float, _ONE_SIGNED),
    *(sign * float(code) for code in _NINES + _OTHERS for sign in (1, -1)),
)
_CELLS_EXAMINED = 500_000


class MissingCodeWarning(UserWarning):
    """A column seems to hold a code for a missing value, such as -999.

    The fit goes on and takes the code as a number, so impute those values or drop their rows.

    References
    ----------
    - The manual's page ``docs/warnings.md``, which says what to do about each warning.

    Examples
    --------
    >>> import warnings
    >>> from sivc import SIVCCox, datasets
    >>> X, y = datasets.make_cohort(n_features=8)
    >>> X.loc[X.index[:5], "age"] = -999
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     model = SIVCCox(index=["age", "stage"]).fit(X, y)
    >>> caught[0].category.__name__
    'MissingCodeWarning'
    """


def missing_codes(values: Matrix, among: Integers | None = None) -> dict[float, Integers]:
    """The codes that the columns seem to hold, or those `among` them, each with its columns.

    A code is a customary number that stands apart from the rest of its column. Several columns are
    taken to be of one kind, so that 9 is no code in a table of counts that has 8s and 10s too.
    """
    among = np.arange(values.shape[1]) if among is None else among
    if 0 in values.shape:
        return {}
    low, high = np.fmin.reduce(values)[among], np.fmax.reduce(values)[among]
    ends = np.concatenate([low, high])
    if not len(codes := np.unique(ends[np.isin(ends, CODES)])):
        return {}
    sample = values[:, among[:: len(values) * len(among) // _CELLS_EXAMINED + 1]]
    odd = [code for code in codes if len(among) < 5 or not _is_ordinary(code, sample)]
    found: dict[float, list[int]] = {}
    for column in among[np.isin(low, odd) | np.isin(high, odd)]:
        for code in _codes_in(values[:, column]):
            found.setdefault(code, []).append(column)
    if len(among) >= 5 and np.fmin.reduce(low) == -1 and _are_genotypes(sample):
        found[-1.0] = among[low == -1].tolist()
    return {code: np.array(columns) for code, columns in found.items()}


def warn_of_codes(values: Matrix, names: Sequence[str], among: Integers | None = None) -> None:
    for code, columns in missing_codes(values, among).items():
        warnings.warn(
            f"{listing(names[at] for at in columns)}: the value {code:.10g} stands apart from the "
            "rest. If it marks a missing value, impute it or drop those rows.",
            MissingCodeWarning,
            stacklevel=4,
        )


def blanks_may_be_zeros(values: Matrix) -> bool:
    """Whether a table of whole numbers from 1 up has many blanks and not one 0."""
    sample = values[:, :: values.size // _CELLS_EXAMINED + 1]
    filled = sample[np.isfinite(sample)]
    whole = filled.size and filled.min() == 1 and not np.any(filled % 1)
    return bool(whole and filled.size < 0.9 * sample.size)


def _codes_in(column: Vector) -> list[float]:
    distinct, counts = np.unique(column[np.isfinite(column)], return_counts=True)
    coded = np.isin(distinct, CODES)
    # Small numbers are ordinary within a column's range, and may be codes only at its ends.
    coded[1:-1] &= (np.abs(distinct[1:-1]) > 9) | (distinct[1:-1] < distinct[~coded].min(initial=0))
    rest = distinct[~coded]
    if not len(rest) or counts.sum() < 8:
        return []
    return [
        float(code)
        for code, count in zip(distinct[coded], counts[coded], strict=True)
        if _stands_apart(code, count, rest)
    ]


def _stands_apart(code: float, count: int, rest: Vector) -> bool:
    width, gap = rest[-1] - rest[0], max(rest[0] - code, code - rest[-1])
    if width == 0:
        return abs(code) >= 99 and gap > 50
    if code == -1:
        return rest[0] > 0 and gap > max(width / 2, 1.5)
    if code < 0 <= rest[0]:
        return True
    if abs(code) < 99:
        return gap > width and (count > 1 or not np.any(rest % 1))
    return gap > (width / 4 if count >= 3 else width)


def _is_ordinary(code: float, values: Matrix) -> bool:
    """Whether the numbers near a code are about as common as the code itself."""
    near = values[np.abs(values - code) <= 0.15 * abs(code)]
    others = near[~np.isin(near, CODES)]
    return bool(len(others)) and np.sum(near == code) <= 5 * len(others) / len(np.unique(others))


def _are_genotypes(values: Matrix) -> bool:
    """Whether values are 0, 1 and 2, and a few -1. Among copy numbers, -1 is commoner than 2."""
    calls = np.isin(values, (-1, 0, 1, 2)) | np.isnan(values)
    return bool(calls.all() and 2 * np.sum(values == -1) < np.sum(values == 2))
