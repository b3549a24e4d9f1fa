"""Dates where durations belong, and ties broken by round-off."""

from typing import Any

import numpy as np
import pandas as pd

from sivc._core.arrays import Vector

# The square root of the machine's precision, which R's survival package also takes for a tie.
ROUND_OFF = 1.5e-8


def calendar_kind(values: Any) -> str | None:
    """Whether values are "dates" or "durations" of NumPy, pandas or Python; None if neither."""
    array = np.asarray(values)
    kind = pd.api.types.infer_dtype(array.ravel()) if array.dtype.kind in "mMO" else ""
    if kind.startswith(("date", "period")):
        return "dates"
    return "durations" if kind.startswith("timedelta") else None


def in_days(durations: Any) -> Vector:
    return np.asarray(pd.to_timedelta(np.ravel(durations)) / pd.Timedelta(days=1), dtype=float)


def with_ties_restored(times: Vector) -> Vector:
    """Times that differ only by round-off, as after a subtraction, all take the least of them."""
    distinct, places = np.unique(times, return_inverse=True)
    if len(distinct) < 2:
        return times
    tolerance = ROUND_OFF * np.abs(distinct[1:])
    # What should be 0 may be left as a trace, which is small only beside the other times.
    if distinct[0] == 0:
        tolerance = np.maximum(tolerance, 1e-12 * np.median(distinct))
    apart = np.append(True, np.diff(distinct) > tolerance)
    return distinct[apart][np.cumsum(apart) - 1][places]


def snapped(times: Vector, known: Vector) -> Vector:
    """Each time, or one of the sorted `known` times if it differs from that only by round-off."""
    if not len(known):
        return times
    nearest = known[
        np.searchsorted(known, times - ROUND_OFF * np.abs(times)).clip(max=len(known) - 1)
    ]
    return np.where(np.abs(nearest - times) <= ROUND_OFF * np.abs(times), nearest, times)


def date_numbering(times: Vector) -> str | None:
    """What kind of dates these numbers seem to be, if they lie where survival times do not."""
    low, high = times.min(), times.max()
    for first, last, kind in (
        (1950, 2100, "calendar years"),
        (29_000, 55_000, "dates as a spreadsheet numbers them"),
        (10_000, 26_000, "dates as R, Stata or SAS number them, or ages in days"),
        (3e8, 4e9, "dates in seconds"),
        (1.2e10, 1.5e10, "dates as SPSS numbers them"),
        (3e11, 4e12, "dates in milliseconds"),
    ):
        if first <= low and high <= last:
            return kind
    return None
