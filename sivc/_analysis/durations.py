"""The survival time, where the files hold it in two columns, as dates, or as durations."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from sivc._analysis.outcomes import event_indicators
from sivc._analysis.request import Roles
from sivc._core.arrays import Vector
from sivc._messages import InputError, counted, listing, quoted
from sivc._tables.dates import day_numbers, durations_in_days, holds_dates
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger

_BEGINNING = re.compile(r"start|begin|diag|dx|entry|enrol|base|random|surg|index", re.IGNORECASE)


def time_columns(roles: Roles) -> list[str]:
    """The further columns from which the time may be worked out."""
    several = [name.strip() for name in (roles.time or "").split(",")]
    return [*(several if len(several) > 1 else []), *filter(None, [roles.time_origin])]


def with_durations(joined: Joined, roles: Roles, ledger: Ledger) -> tuple[Joined, Roles]:
    """The tables with the time and the entry as plain numbers, and the roles that name those."""
    if not roles.time:
        return joined, roles
    is_one = roles.time.casefold() in map(str.casefold, joined.names)
    ends = joined.find([roles.time] if is_one else [name.strip() for name in roles.time.split(",")])
    origin = joined.find([roles.time_origin]) if roles.time_origin else []
    entry = joined.find([roles.entry]) if roles.entry else []
    dated = [name for name in (*ends, *entry, *origin) if holds_dates(joined.text(name, False))]
    if dated and not origin:
        raise _dates_without_origin(joined, dated[0], ends)
    if dated and (plain := [name for name in (*ends, *entry, *origin) if name not in dated]):
        raise InputError(
            f"{joined.source(plain[0])}: {quoted(dated[0])} holds dates, but {quoted(plain[0])} "
            "does not, so one cannot be counted from the other."
        )
    values = _dates(joined, dated) if dated else {}
    values |= {name: own for name in (*ends, *entry) if (own := _days(joined, name)) is not None}
    clinical = {name.casefold() for name in roles.clinical}
    spent = [name for name in (*ends, *entry, *origin) if name.casefold() not in clinical]
    derived = {}
    for role, names in (("time", ends), ("entry", entry)):
        if names and (origin or len(names) > 1 or names[0] in values):
            columns = {n: values[n] if n in values else _numbers(joined, n) for n in names + origin}
            start = columns.pop(origin[0]) if origin else 0
            name = ",".join(names) + (f" - {origin[0]}" if origin else " in days" * (not names[1:]))
            derived[role] = name, _first_known(joined, columns, roles, ledger) - start, names[0]
        else:
            spent = [name for name in spent if name not in names]
    for name, numbers, like in derived.values():
        joined = joined.with_column(name, numbers, like)
    renamed: dict[str, Any] = {role: name for role, (name, *_) in derived.items()}
    return joined.without(spent), replace(roles, **renamed)


def _numbers(joined: Joined, name: str) -> Vector:
    return joined.numbers([name])[:, 0]


def _days(joined: Joined, name: str) -> Vector | None:
    return None if joined.is_numeric(name) else durations_in_days(joined.text(name))


def _first_known(
    joined: Joined, columns: dict[str, Vector], roles: Roles, ledger: Ledger
) -> Vector:
    """One time from several columns, such as the day of death and the day of the last visit.

    The column of the event's time is the one that is filled for events and seldom for the others.
    Events take their time from it first, and censored samples from it last.
    """
    if len(columns) == 1:
        return next(iter(columns.values()))
    events = event_indicators(joined, roles)

    def filled_among(name: str, kind: int) -> float:
        return float(np.isfinite(columns[name][events == kind]).sum() / max(sum(events == kind), 1))

    own = max(columns, key=lambda name: filled_among(name, 1) - filled_among(name, 0))
    # Of several columns for the last contact, the latest tells how long the patient was followed.
    followed = np.fmax.reduce([values for name, values in columns.items() if name != own])
    first = np.where(events == 1, columns[own], followed)
    second = np.where(events == 1, followed, columns[own])
    if len(stand_ins := np.flatnonzero((events == 1) & np.isnan(first) & np.isfinite(second))):
        ledger.warn(
            f"{counted(len(stand_ins), 'sample')} with an event had no {quoted(own)}, and took the "
            f"time of another --time column: {listing((joined.ids[at] for at in stand_ins), 3)}."
        )
    return np.where(np.isnan(first), second, first)


def _dates(joined: Joined, names: Sequence[str]) -> dict[str, Vector]:
    """Dates as days. The columns together must show whether the day or the month comes first."""
    cells = {name: joined.text(name) for name in names}
    readings = [
        {name: day_numbers(cells[name], first) for name in names} for first in (True, False)
    ]
    read = [sum(np.isfinite(days).sum() for days in own.values()) for own in readings]
    best = readings[int(np.argmax(read))]
    for name in names:
        valid = np.isfinite(best[name]) | np.array([cell is None for cell in cells[name]])
        joined.require(name, valid, "the rest of the column holds dates in one order")
        if read[0] == read[1] and not np.array_equal(best[name], readings[1][name], equal_nan=True):
            raise InputError(
                f"{joined.source(name)}: the dates of {quoted(name)} do not show whether the day "
                "or the month comes first. Write them as 2020-01-31."
            )
    return dict(best)


def _dates_without_origin(joined: Joined, name: str, ends: Sequence[str]) -> InputError:
    holder = next(part for part in joined.parts if name in part.columns)
    others = [own for own in list(holder.columns)[:300] if own not in (name, *ends)]
    single = [own for own in others if len(holder.columns[own]) == 1]
    dated = [own for own in single if holds_dates(holder.table.text(holder.columns[own][0]))]
    dated.sort(key=lambda own: not _BEGINNING.search(own))
    offer = f"--time-origin {quoted(dated[0])}" if dated else "--time-origin COLUMN"
    return InputError(
        f"{joined.source(name)}: column {quoted(name)} holds dates, and a survival time is a "
        f"duration. To subtract the date on which follow-up began, add {offer}."
    )
