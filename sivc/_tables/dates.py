"""Cells that hold dates or durations."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import islice

import numpy as np
from numpy.typing import NDArray

_CLOCK = r"(?:[ T](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(am|pm)?(?:Z|UTC|[+-]\d\d:?\d\d)?)?"
_YEAR_FIRST = re.compile(r"((?:19|20)\d\d)[-/.]?(\d\d?)[-/.]?(\d\d?)" + _CLOCK, re.IGNORECASE)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)" + _CLOCK, re.IGNORECASE)
_MONTH_NAMES = ("%d%b%Y", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y", "%d%b%y")
_DURATION = re.compile(r"(?:(-?\d+(?:\.\d+)?) days?,?)? ?\+?(?:(\d+):(\d\d):(\d\d(?:\.\d+)?))?")
_EPOCH = datetime(1970, 1, 1)

Cells = Sequence[str | None]


def holds_dates(cells: Cells) -> bool:
    """Whether most of a column's values are dates, in any spelling, 20100131 included."""
    filled = list(islice(filter(None, cells), 200))
    dated = sum(_date(cell, True) is not None or _date(cell, False) is not None for cell in filled)
    return dated > 0.8 * len(filled)


def day_numbers(cells: Cells, day_first: bool) -> NDArray[np.float64]:
    """Each date as days from 1970, and NaN for what is no date in this order of day and month."""
    dates = [_date(cell, day_first) if cell else None for cell in cells]
    return np.array([(date - _EPOCH) / timedelta(1) if date else np.nan for date in dates])


def durations_in_days(cells: Cells) -> NDArray[np.float64] | None:
    """A column such as "365 days", as pandas, R and Excel write it; None for any other."""
    matches = [_DURATION.fullmatch(cell) if cell else None for cell in cells]
    if not all(match for match, cell in zip(matches, cells, strict=True) if cell):
        return None
    if not any(match and match[1] for match in matches):
        return None  # 12:30:00 alone may be a time of day.
    parts = [
        [float(part) for part in match.groups("0")] if match else [np.nan] * 4 for match in matches
    ]
    return np.array(parts) @ [1, 1 / 24, 1 / 1440, 1 / 86400]


def _date(cell: str, day_first: bool) -> datetime | None:
    try:
        # Without separators, only eight digits are a date.
        if (match := _YEAR_FIRST.fullmatch(cell)) and re.match(r"\d{8}|\d{4}(\W)\d+\1", cell):
            return datetime(int(match[1]), int(match[2]), int(match[3])) + _clock(match)
        if match := _YEAR_LAST.fullmatch(cell):
            day, month = (match[1], match[3]) if day_first else (match[3], match[1])
            year = datetime.strptime(match[4], "%Y" if len(match[4]) == 4 else "%y").year
            return datetime(year, int(month), int(day)) + _clock(match)
    except ValueError:
        return None
    words = " ".join(re.split(r"[-/., ]+", cell))
    for form in _MONTH_NAMES if re.search(r"[A-Za-z]{3}", cell) else ():
        try:
            return datetime.strptime(words, form)
        except ValueError:
            continue
    return None


def _clock(match: re.Match[str]) -> timedelta:
    hours, minutes, seconds, half = match.groups("0")[-4:]
    hour = int(hours) if half == "0" else int(hours) % 12 + 12 * (half.lower() == "pm")
    return timedelta(hours=hour, minutes=int(minutes), seconds=int(seconds))
