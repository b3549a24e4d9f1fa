"""The checks of `sivc._checks`, applied to the columns of a user's files. Each one only warns."""

from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np
import pandas as pd

from sivc._analysis.request import Procedure, Roles
from sivc._checks.categories import likely_slips, stray_numbers
from sivc._checks.codes import missing_codes
from sivc._checks.columns import near_copies, unlike_the_others
from sivc._checks.outliers import (
    beyond_the_tail,
    odd_samples,
    two_scales,
    unlogged_kind,
    unusual_values,
    wild_features,
    zeros_may_be_gaps,
)
from sivc._checks.scales import CODE_REMEDY, Profile, differing_columns
from sivc._checks.times import date_numbering
from sivc._core.arrays import Matrix, Vector
from sivc._messages import counted, listing, quoted
from sivc._tables.joined import Joined, Part
from sivc._tables.ledger import Ledger


def review_column(
    joined: Joined, name: str, values: pd.Series, tails: bool, ledger: Ledger
) -> None:
    """Check a column that has a role. Without `tails`, a long tail is taken as natural."""
    if values.dtype != float:
        _review_categories(joined, name, values, ledger)
        return
    codes = list(missing_codes(values.to_numpy()[:, None]))
    for code in codes:
        ledger.warn(_code_message(joined.source(name), [name], code, values.index[values == code]))
    rest = values[~values.isin(codes)]
    for odd, cause in unusual_values(rest) if tails else beyond_the_tail(rest):
        span = " to ".join(dict.fromkeys(f"{end:g}" for end in (odd.min(), odd.max())))
        ledger.warn(
            f"{quoted(name)} has {counted(len(odd), 'value')} ({span}) far from its median "
            f"of {rest.median():g}, in {listing(odd.index, 3)}. {cause}"
        )
    if tails and (sides := two_scales(rest)):
        ledger.warn(
            f"{quoted(name)} has values up to {sides[0]:g} and from {sides[1]:g}, and none "
            "between. They may be in two units; they were used as they are."
        )
    _compare_cohorts(joined, [name], values.to_numpy()[:, None], ledger)


def review_survival(name: str, times: Vector, events: Vector, roles: Roles, ledger: Ledger) -> None:
    """Check for times that are dates, and for an event that is the censoring."""
    if not roles.entry and (kind := date_numbering(times)):
        ledger.warn(
            f"{quoted(name)} runs from {times.min():g} to {times.max():g}, like {kind}. A survival "
            "time counts from the start of follow-up: name that with --time-origin or --entry."
        )
    last, censored = times == times.max(), times[events == 0]
    if events[last].all() and not events.all() and last.sum() >= max(5, 0.1 * len(times)):
        ledger.warn(
            f"All {last.sum():,} samples with the longest time, {times.max():g}, count as events, "
            f"though that looks like the end of follow-up. If {quoted(roles.event)} marks the "
            "censored, give the other value to --event-value."
        )
    elif len(censored) >= 10 and np.quantile(censored, 0.9) < np.quantile(times[events == 1], 0.2):
        ledger.warn(
            f"Nearly all the censored samples have a shorter {quoted(name)} than the events have "
            f"(a median of {np.median(censored):g}). It should be their last follow-up, in the "
            "same unit. Check that, and that the event is coded the right way round."
        )


def review_features(
    joined: Joined,
    measured: pd.DataFrame,
    count: int,
    outcome: Vector,
    clinical: Mapping[int, bool] | None,
    procedure: Procedure,
    ledger: Ledger,
) -> None:
    """Check the `count` features, and the sources of components after them, file by file.

    `clinical` says which kinds of file hold clinical columns too; None if the user chose features.
    """
    features = measured.iloc[:, :count]
    strangers: list[str] = []
    for part in joined.parts:
        own = measured.columns[measured.columns.isin(list(part.columns))]
        rows = np.flatnonzero(part.rows >= 0)
        if not len(own) or not len(rows):
            continue
        whole = len(own) == measured.shape[1] and len(rows) == len(measured)
        table = measured if whole else measured[own].iloc[rows]
        _review_matrix(part, table, procedure, ledger)
        if clinical is not None and len(own) > 2 and own[0] in features:
            # A few samples show what kind of column each is.
            strangers += unlike_the_others(table.iloc[:100], clinical[part.kind])
    if strangers:
        ledger.warn(
            f"Taken as features, though unlike the others: {listing(dict.fromkeys(strangers), 12)}"
            ". If they are clinical, give them to --linear, --index or --exclude."
        )
    if copies := near_copies(features, outcome):
        ledger.warn(
            f"Features that almost equal the outcome: {listing(copies)}. If they are other forms "
            "of it, give them to --exclude."
        )
    _compare_cohorts(joined, measured.columns.tolist(), measured.to_numpy(), ledger)


def review_new_samples(
    profile: Profile, names: Sequence[str], X: pd.DataFrame, selected: set[str], ledger: Ledger
) -> None:
    """Check the columns of new samples against the profile of those `names` in training."""
    table = X.reindex(columns=names).to_numpy(dtype=float)
    present = np.isfinite(table).any(axis=0)
    for message in profile.among(present).changes(table, names, list(X.index), selected):
        ledger.warn(message.replace(CODE_REMEDY, "If it marks a gap, say so with --missing."))


def _review_matrix(part: Part, table: pd.DataFrame, procedure: Procedure, ledger: Ledger) -> None:
    source, values = part.table.source, table.to_numpy()
    codes = missing_codes(values)
    for code, columns in codes.items():
        samples = table.index[(values[:, columns[:100]] == code).any(axis=1)]
        ledger.warn(_code_message(source, table.columns[columns].tolist(), code, samples))
    if zeros := zeros_may_be_gaps(values):
        ledger.warn(
            f"The features of {source} have zeros, and no other value near 0. If 0 means that "
            f"nothing was measured, give --missing {quoted(f'{source}:0', 1000)}, or else the "
            "zeros will outweigh the real differences."
        )
    if kind := unlogged_kind(values):
        if procedure.transform is None:
            ledger.warn(
                f"The features of {source} look like {kind}, in which a few large values outweigh "
                "the rest. Take logarithms with --transform log2"
                + (", after scaling each sample to one total." if kind == "raw counts" else ".")
            )
    elif not codes and (odd := odd_samples(values)).any():
        ledger.warn(
            f"In {source}, the features of {counted(int(odd.sum()), 'sample')} are all far from "
            f"those of the rest, as if on another scale: {listing(table.index[odd])}."
        )
    elif not (codes or zeros) and (wild := np.flatnonzero(wild_features(values))).size:
        first = table.iloc[:, wild[0]]
        sample = (first - first.median()).abs().idxmax()
        ledger.warn(
            f"In {source}, a few features have a value far from all their others: "
            f"{listing(table.columns[wild])}. The first is {first[sample]:g} in {quoted(sample)}, "
            f"and its median is {first.median():g}. Correct it, or give it to --missing."
        )


def _code_message(source: str, names: list[str], code: float, samples: pd.Index) -> str:
    return (
        f"{source}: {code:.10g} stands apart from the other values of {listing(names)}, in "
        f"{listing(samples, 3)}. If it marks a gap, say so with --missing={code:.10g}."
    )


def _review_categories(joined: Joined, name: str, labels: pd.Series, ledger: Ledger) -> None:
    place = f"{joined.source(name)}: {quoted(name)}"
    counts = labels.value_counts()
    slips = [pair for pair in likely_slips(labels) if pair[0].casefold() != pair[1].casefold()]
    if slips:
        pairs = (" and ".join(f"{quoted(own)} ({counts[own]})" for own in pair) for pair in slips)
        ledger.warn(
            f"{place} has categories that may be one, and were kept apart: "
            f"{listing(pairs, 3, str)}. If so, spell them alike."
        )
    if strays := stray_numbers(labels):
        ledger.warn(
            f"{place} has {listing(strays)} among its categories. If that marks a gap, say so with "
            f"--missing={strays[0]}; if it stands for another category, spell them alike."
        )
    for one, other in _cohorts(joined, name):
        own, theirs = (set(labels[part.rows >= 0]) for part in (one, other))
        if not slips and min(len(own), len(theirs)) > 1 and _coded_apart(own, theirs):
            ledger.warn(
                f"{quoted(name)} is {listing(sorted(own))} in {one.table.source}, but "
                f"{listing(sorted(theirs))} in {other.table.source}. Code them alike."
            )


def _coded_apart(own: set[str], theirs: set[str]) -> bool:
    """As are male/female and M/F, or 0/1 and 1/2."""
    return own.isdisjoint(theirs) or (len(own) == len(theirs) == 2 and own != theirs)


def _cohorts(joined: Joined, name: str | None = None) -> list[tuple[Part, Part]]:
    """The pairs of stacked files, which may have been coded by different people."""
    parts = [p for p in joined.parts if np.sum(p.rows >= 0) > 2 and (not name or name in p.columns)]
    return [(one, other) for one, other in combinations(parts, 2) if one.kind == other.kind]


def _compare_cohorts(joined: Joined, names: list[str], values: Matrix, ledger: Ledger) -> None:
    for one, other in _cohorts(joined):
        shared = [
            at for at, name in enumerate(names) if name in one.columns and name in other.columns
        ]
        if not shared:
            continue
        rows = [np.flatnonzero(part.rows >= 0) for part in (one, other)]
        if len(moved := differing_columns(values, np.array(shared), *rows)):
            first, second = (np.nanmedian(values[own, moved[0]]) for own in rows)
            ledger.warn(
                f"{one.table.source} and {other.table.source} seem to have "
                f"{listing(names[at] for at in moved)} on different scales: the median of "
                f"{quoted(names[moved[0]])} is {first:.4g} in one and {second:.4g} in the other."
            )
