"""The samples and columns of an analysis, taken from the joined files."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.features import choose_features, without_namesakes
from sivc._analysis.outcomes import Outcome, categories, read_outcome
from sivc._analysis.request import Roles
from sivc._analysis.suspects import check_features
from sivc._messages import InputError, counted, listing, quoted, repeated, suggestion
from sivc._tables.join import read_files
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

MIN_SAMPLES = 10
MAX_CATEGORIES = 25


@dataclass(frozen=True)
class Cohort:
    """Samples with a complete outcome and clinical record. Features may still have gaps."""

    X: pd.DataFrame  # indexed by id: clinical and design columns, features, sources of components
    y: Any
    weights: np.ndarray | None
    outcome: Outcome
    roles: Roles
    features: list[str]

    def take(self, rows: np.ndarray) -> "Cohort":
        """The cohort of some of the samples."""
        weights = None if self.weights is None else self.weights[rows]
        return replace(self, X=self.X.iloc[rows], y=self.y[rows], weights=weights)


def read_cohort(files: Sequence[str], roles: Roles, hints: Hints, ledger: Ledger) -> Cohort:
    """Read and join files, and take the cohort from them."""
    joined = read_files(files, replace(hints, columns=tuple(roles.named)), ledger)
    tables = [part.table for part in joined.parts]
    spelled = {name.casefold() for table in tables for name in (*table.names, table.id_name)}
    if hints.ids and not spelled.intersection(name.casefold() for name in hints.ids):
        raise InputError(
            f"There is no id column {listing(hints.ids)} in {joined.files}. "
            + suggestion(hints.ids[0], tables[0].names)
        )
    return build_cohort(joined, roles, ledger)


def build_cohort(
    joined: Joined, roles: Roles, ledger: Ledger, recode: Mapping[str, Callable[[str], str]] = {}
) -> Cohort:
    """Take the cohort from joined files; `recode` merges the categories of some columns."""
    roles = _as_spelled(roles, joined)
    joined = without_namesakes(joined, roles.named, ledger)
    features, sources = choose_features(joined, roles, ledger)
    joined = complete_samples(joined, roles.named, ledger)
    joined = measured_samples(joined, [*features, *sources], ledger)
    if len(joined.ids) < MIN_SAMPLES:
        last = f" {ledger.entries[-1]}" if ledger.entries else ""
        raise InputError(
            f"Only {counted(len(joined.ids), 'sample')} of {joined.files} can be analysed, and a "
            f"fit needs {MIN_SAMPLES}.{last}"
        )
    outcome, y = read_outcome(joined, roles)
    columns = {name: _clinical(joined, name, roles) for name in roles.clinical}
    columns |= {name: [merge(label) for label in columns[name]] for name, merge in recode.items()}
    columns |= {name: _design(joined, role, name) for role, name in roles.design.items()}
    names = [*features, *sources]
    index = pd.Index(joined.ids, name=joined.id_name)
    matrix = joined.numbers(names, "Or leave the column out with --exclude.")
    X = pd.DataFrame(matrix, index, names, copy=False)
    check_features(joined, X.iloc[:, : len(features)], outcome.numbers(y), roles, ledger)
    for at, (name, values) in enumerate(columns.items()):
        X.insert(at, name, values)  # Unlike concat, this does not copy the matrix.
    weights = _design(joined, "weights", roles.weights) if roles.weights else None
    cohort = Cohort(X, y, weights, outcome, roles, features)
    _check_entry(joined, cohort)
    return cohort


def complete_samples(joined: Joined, names: Sequence[str], ledger: Ledger) -> Joined:
    """Drop the samples that lack one of these columns; each is counted under the first it lacks."""
    keep = np.ones(len(joined.ids), dtype=bool)
    for name in names:
        gaps = joined.gaps(name)
        if gaps.all():
            raise InputError(f"{joined.source(name)}: column {quoted(name)} has no values.")
        ledger.drop("sample", np.array(joined.ids)[gaps & keep], f"no value of {name}")
        keep &= ~gaps
    return joined.take(keep)


def measured_samples(joined: Joined, features: Sequence[str], ledger: Ledger) -> Joined:
    """Drop the samples that have not one value among a file's features."""
    keep = np.ones(len(joined.ids), dtype=bool)
    for part in joined.parts:
        own = np.zeros(len(part.table.names), dtype=bool)
        own[[part.columns[name][0] for name in features if name in part.columns]] = True
        if own.any():
            filled = (np.isfinite(part.table.numbers) | part.table.is_text)[part.rows]
            empty = (part.rows >= 0) & ~filled.any(axis=1, where=own) & keep
            source = part.table.source
            ledger.drop("sample", np.array(joined.ids)[empty], "no feature measured", source)
            keep &= ~empty
    return joined.take(keep)


def _as_spelled(roles: Roles, joined: Joined) -> Roles:
    """The roles with each column's name as the files have it."""
    single = ("outcome", "time", "event", "weights", "strata", "entry", "exposure")
    changes: dict[str, Any] = {
        role: joined.find([name])[0] for role in single if (name := getattr(roles, role))
    }
    # Age at entry, say, may be a clinical variable too.
    uses = [name for role, name in changes.items() if role not in ("entry", "exposure")]
    for role in ("index", "second_index", "linear", "categorical"):
        changes[role] = tuple(joined.find(getattr(roles, role)))
    roles = replace(roles, **changes)
    uses += [*roles.index, *roles.second_index, *roles.linear]
    if twice := repeated(uses):
        raise InputError(
            f"Column {listing(twice)} is named twice. Give each column one role; "
            "index variables also enter linearly by themselves."
        )
    if stray := [name for name in roles.categorical if name not in roles.clinical]:
        raise InputError(f"--categorical {listing(stray)} must also be in --index or --linear.")
    return roles


def _clinical(joined: Joined, name: str, roles: Roles) -> Any:
    place = f"{joined.source(name)}: column {quoted(name)}"
    if joined.is_numeric(name) and name not in roles.categorical:
        values: Any = joined.numbers([name], "If the column holds categories, add --categorical.")
        values = values[:, 0]
    else:
        values = categories(joined, name)
        distinct = sorted(set(values))
        if len(distinct) > min(MAX_CATEGORIES, len(values) / 2):
            raise InputError(
                f"{place} holds text with {len(distinct)} different values, such as "
                f"{listing(distinct, 3)}. Write numbers plainly, or merge categories."
            )
        folded = Counter(label.casefold() for label in distinct)
        if name not in roles.categorical and max(folded.values()) > 1:
            alike = [label for label in distinct if folded[label.casefold()] > 1]
            raise InputError(
                f"{place} has categories that differ only in letter case: {listing(alike)}. Spell "
                "them alike, or confirm that they differ by giving the column to --categorical."
            )
    if len(set(values)) == 1:
        raise InputError(f"{place} is constant among the samples analysed. Leave it out.")
    return values


def _design(joined: Joined, role: str, name: str) -> np.ndarray:
    if role == "strata":
        return categories(joined, name)
    values = joined.numbers([name])[:, 0]
    if role == "exposure":
        joined.require(name, values > 0, "an exposure must be above 0")
    else:
        joined.require(name, values >= 0, f"--{role} cannot be negative")
    return values


def _check_entry(joined: Joined, cohort: Cohort) -> None:
    if entry := cohort.roles.entry:
        earlier = cohort.X[entry].to_numpy() < cohort.y["time"]
        joined.require(entry, earlier, f"entry must come before {quoted(cohort.roles.time)}")
