"""The samples and columns of an analysis, taken from the joined files."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.commas import possible_names, rejoined
from sivc._analysis.durations import time_columns, with_durations
from sivc._analysis.features import choose_features, is_clinical, without_namesakes
from sivc._analysis.outcomes import Outcome, categories, read_outcome, refuse_dates
from sivc._analysis.request import Procedure, Roles
from sivc._analysis.review import review_column, review_features, review_survival
from sivc._analysis.samples import (
    check_gaps,
    check_losses,
    complete_samples,
    measured_samples,
    samples_with,
    without_barren_files,
)
from sivc._checks.codes import CODES
from sivc._checks.scales import Profile
from sivc._checks.twins import repeated_records
from sivc._messages import InputError, counted, listing, quoted, repeated, suggestion
from sivc._storage.saved import Coding, Reading
from sivc._tables.alleles import count_alike
from sivc._tables.join import read_everyone
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.mutations import account_for_mutations, find_mutations, with_indicators
from sivc._tables.patients import patients_of, warn_of_several_samples
from sivc._tables.sheet import Hints

MIN_SAMPLES = 10
MAX_CATEGORIES = 25
_CLINICAL_ROLES = ("index", "second_index", "linear", "categorical")


@dataclass(frozen=True)
class Cohort:
    """Samples with a complete outcome and clinical record. Features may still have gaps."""

    X: pd.DataFrame  # indexed by id: clinical and design columns, features, sources of components
    y: Any
    weights: np.ndarray | None
    outcome: Outcome
    roles: Roles
    features: list[str]
    patients: np.ndarray  # whose each sample is; splits and folds keep a patient's together
    coding: Coding = field(default_factory=Coding)

    def take(self, rows: np.ndarray) -> "Cohort":
        """The cohort of some of the samples."""
        weights = None if self.weights is None else self.weights[rows]
        X, y, patients = self.X.iloc[rows], self.y[rows], self.patients[rows]
        return replace(self, X=X, y=y, weights=weights, patients=patients)

    def reading(self, hints: Hints) -> Reading:
        """What a model must remember of how the cohort was read."""
        classes = self.outcome.labels if self.outcome.family.kind == "binary" else ()
        settings = hints.ids, hints.missing, hints.sample_types, classes, hints.repeated_features
        return Reading(*settings, *self.profile(), hints.id_patterns, hints.quantities, self.coding)

    def profile(self) -> tuple[tuple[str, ...], Profile]:
        """The numeric columns that predictions rest on, clinical ones first, and their spread."""
        clinical = [name for name in self.roles.clinical if self.X[name].dtype == float]
        others = self.X.columns.drop(self.roles.named, errors="ignore")
        names = (*clinical, *others)
        # In blocks, so that a whole genome is not copied.
        blocks = (
            self.X[list(names[at : at + 2000])].to_numpy() for at in range(0, len(names), 2000)
        )
        return names, Profile.of_blocks(blocks, np.arange(len(names)), len(clinical), len(self.X))


def read_cohort(
    files: Sequence[str],
    roles: Roles,
    hints: Hints,
    ledger: Ledger,
    procedure: Procedure | None = None,
) -> Cohort:
    """Read and join files, and take the cohort from them, to be prepared by `procedure`."""
    columns = (*roles.named, *time_columns(roles), *possible_names(roles.clinical))
    joined = read_everyone(files, replace(hints, columns=columns, patient=roles.patient), ledger)
    tables = [part.table for part in joined.parts]
    spelled = {name.casefold() for table in tables for name in (*table.names, table.id_name)}
    if hints.ids and not spelled.intersection(name.casefold() for name in hints.ids):
        raise InputError(
            f"There is no id column {listing(hints.ids)} in {joined.files}. "
            + suggestion(hints.ids[0], tables[0].names)
        )
    cohort = build_cohort(joined, roles, procedure or Procedure(), ledger)
    # A penalized fit follows the order of the index's columns in X, which the flag must not set.
    places = {name: at for at, name in enumerate(name for own in tables for name in own.names)}
    for at, name in enumerate(
        sorted(cohort.roles.index, key=lambda name: (places.get(name, -1), name))
    ):
        cohort.X.insert(at, name, cohort.X.pop(name))
    return cohort


def build_cohort(
    everyone: Joined,
    roles: Roles,
    procedure: Procedure,
    ledger: Ledger,
    recode: Mapping[str, Callable[[str], str]] = {},
) -> Cohort:
    """Take the cohort from lined-up files; `recode` merges the categories of some columns."""
    roles = _with_whole_names(roles, everyone)
    everyone, roles = with_durations(everyone, roles, ledger)
    roles = _as_spelled(roles, everyone)
    everyone = without_namesakes(everyone, roles.named, ledger)
    mutations = _mutations(everyone, roles)
    everyone = with_indicators(everyone, mutations)
    joined, features, sources = _samples_and_features(everyone, roles, procedure, ledger)
    joined, coding = _coded(joined, [*roles.clinical, *features, *sources], mutations, ledger)
    outcome, y = read_outcome(joined, roles, ledger)
    check_losses(everyone, joined, outcome, roles, ledger)
    columns = {name: _clinical(joined, name, roles) for name in roles.clinical}
    columns |= {name: [merge(label) for label in columns[name]] for name, merge in recode.items()}
    columns |= {name: _design(joined, role, name) for role, name in roles.design.items()}
    names = [*features, *sources]
    index = pd.Index(joined.ids, name=joined.id_name)
    matrix = joined.numbers(names, "Or leave the column out with --exclude.")
    X = pd.DataFrame(matrix, index, names, copy=False)
    kinds = {part.kind: is_clinical(part, roles.named) for part in joined.parts}
    clinical = None if roles.features else kinds
    review_features(joined, X, len(features), outcome.numbers(y), clinical, procedure, ledger)
    for at, (name, values) in enumerate(columns.items()):
        X.insert(at, name, values)  # Unlike concat, this does not copy the matrix.
    weights = _design(joined, "weights", roles.weights) if roles.weights else None
    patients = _patients(joined, roles, pd.DataFrame(y), X[roles.clinical], ledger)
    cohort = Cohort(X, y, weights, outcome, roles, features, patients, coding)
    _check_entry(joined, cohort)
    _review_roles(joined, cohort, ledger)
    return cohort


def _samples_and_features(
    everyone: Joined, roles: Roles, procedure: Procedure, ledger: Ledger
) -> tuple[Joined, list[str], list[str]]:
    """The samples that can be analysed, the features, and the sources of principal components."""
    described = samples_with(everyone, roles.named, Ledger())
    about_columns = Ledger()
    features, sources = choose_features(described, roles, about_columns)
    features = without_barren_files(described, features, procedure, about_columns)
    joined = samples_with(everyone, [*roles.named, *features, *sources], ledger)
    ledger.extend(about_columns)
    check_gaps(joined, [*filter(None, [roles.outcome]), *roles.clinical], ledger)
    joined = complete_samples(joined, roles.named, ledger)
    joined = measured_samples(joined, [*features, *sources], ledger)
    if len(joined.ids) < MIN_SAMPLES:
        last = f" {ledger.entries[-1]}" if ledger.entries else ""
        raise InputError(
            f"Only {counted(len(joined.ids), 'sample')} of {joined.files} can be analysed, and a "
            f"fit needs {MIN_SAMPLES}.{last}"
        )
    return joined, features, sources


def _mutations(joined: Joined, roles: Roles) -> dict[str, bool]:
    """The columns of mutations. A clinical variable keeps its changes if they can be categories."""
    named = set(roles.named)
    for name in set(roles.clinical) - set(roles.categorical):
        if joined.is_numeric(name) or len(set(joined.text(name, False)) - {None}) > MAX_CATEGORIES:
            named.remove(name)
    return find_mutations(joined, (name for name in joined.names if name not in named))


def _coded(
    joined: Joined, names: list[str], mutations: Mapping[str, bool], ledger: Ledger
) -> tuple[Joined, Coding]:
    """The tables with one allele counted for each variant, and what the columns in use mean."""
    joined, alleles = count_alike(joined, names, ledger)
    used = {name: mutations[name] for name in names if name in mutations}
    account_for_mutations(used, ledger)
    codes: dict[str, tuple[str, ...]] = {}
    for part in joined.parts:
        for code in part.table.missing:
            codes[code] = (*codes.get(code, ()), *(name for name in names if name in part.columns))
    return joined, Coding(alleles, used, codes)


def _patients(
    joined: Joined, roles: Roles, y: pd.DataFrame, clinical: pd.DataFrame, ledger: Ledger
) -> np.ndarray:
    patients = np.array(patients_of(joined, roles.patient))
    warn_of_several_samples(patients.tolist(), ledger)
    if roles.patient or len(set(patients)) < len(patients):
        return patients
    if (firsts := repeated_records(y, clinical)) is None:
        return patients
    twins = np.flatnonzero(firsts != np.arange(len(firsts)))
    ledger.warn(
        f"{counted(len(twins), 'sample')} repeat another's outcome and clinical values, such as "
        f"{quoted(joined.ids[twins[0]])} those of {quoted(joined.ids[firsts[twins[0]]])}. They "
        "were taken as one patient's, which a comparison keeps together and a fit counts as "
        "independent. If a column names the patients, give it to --patient."
    )
    return patients[firsts]


def _review_roles(joined: Joined, cohort: Cohort, ledger: Ledger) -> None:
    roles, outcome, ids = cohort.roles, cohort.outcome, cohort.X.index
    columns = dict(cohort.X[list(dict.fromkeys([*roles.clinical, *roles.design.values()]))].items())
    if outcome.family.kind != "binary":
        columns = {outcome.name: pd.Series(outcome.numbers(cohort.y), ids), **columns}
    if roles.weights:
        columns[roles.weights] = pd.Series(cohort.weights, ids)
    # Times, counts, exposures and weights have long tails by nature.
    tailed = [*roles.clinical, outcome.name if outcome.family.kind == "continuous" else None]
    for name, values in columns.items():
        review_column(joined, name, values, name in tailed, ledger)
    if outcome.labels:
        name = str(roles.event or roles.outcome)
        review_column(joined, name, pd.Series(categories(joined, name), ids), False, ledger)
    if outcome.is_survival:
        review_survival(outcome.name, cohort.y["time"], cohort.y["event"], roles, ledger)


def _with_whole_names(roles: Roles, joined: Joined) -> Roles:
    """The roles with the names put together again that were split at their own commas."""
    lists = (*_CLINICAL_ROLES, "features", "exclude")
    changes: dict[str, Any] = {own: rejoined(getattr(roles, own), joined.names) for own in lists}
    if len(roles.event_value) > 1:
        values = joined.text(joined.find([str(roles.event or roles.outcome)])[0], False)
        changes["event_value"] = rejoined(roles.event_value, filter(None, values))
    return replace(roles, **changes)


def _as_spelled(roles: Roles, joined: Joined) -> Roles:
    """The roles with each column's name as the files have it."""
    single = ("outcome", "time", "event", "weights", "strata", "entry", "exposure")
    changes: dict[str, Any] = {
        role: joined.find([name])[0] for role in single if (name := getattr(roles, role))
    }
    # Age at entry, say, may be a clinical variable too.
    uses = [name for role, name in changes.items() if role not in ("entry", "exposure")]
    for role in _CLINICAL_ROLES:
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
    if name not in roles.categorical:
        refuse_dates(joined, name)
    if joined.is_numeric(name) and name not in roles.categorical:
        values: Any = joined.numbers([name], "If the column holds categories, add --categorical.")
        values = values[:, 0]
    else:
        values = categories(joined, name)
        distinct = sorted(set(values))
        if len(distinct) > min(MAX_CATEGORIES, len(values) / 2):
            raise InputError(
                f"{place} holds text with {len(distinct)} different values, such as "
                f"{listing(distinct, 3)}. The limit is {MAX_CATEGORIES} categories, and one for "
                "every two samples. Write numbers plainly, or merge categories."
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
    refuse_dates(joined, name)
    values = joined.numbers([name])[:, 0]
    if role == "exposure":
        joined.require(name, values > 0, "an exposure must be above 0", CODES)
    else:
        joined.require(name, values >= 0, f"--{role} cannot be negative", CODES)
    return values


def _check_entry(joined: Joined, cohort: Cohort) -> None:
    if entry := cohort.roles.entry:
        earlier = cohort.X[entry].to_numpy() < cohort.y["time"]
        joined.require(entry, earlier, f"entry must come before {quoted(cohort.roles.time)}")
