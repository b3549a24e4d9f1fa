"""Varying effects, as they are in three kinds of patient."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.fit import CohortFit
from sivc._core.arrays import Vector
from sivc._report.effect_tables import comparison
from sivc._report.wording import Measure, describe, in_words

# The middle patients of the lowest, the middle and the highest fifth.
_PERCENTILES = np.array([0.1, 0.5, 0.9])
Cells = list[tuple[str, list[str]]]  # a name, and words for each of the three kinds of patient


@dataclass(frozen=True)
class Profiles:
    """Patients with a low, a middle and a high value of an index, and the effects in each."""

    name: str  # of the index or, for the interaction lasso, of a clinical variable
    index: int | None  # from 0
    values: list[float]
    patients: Cells  # the clinical variables
    effects: Cells  # the features, beginning with the one whose effect changes most


def profiles(fit: CohortFit) -> list[Profiles]:
    """One for each index, or number of the interaction lasso, that has varying effects.

    Categories have no low and high, so an index in which they count gets none.
    """
    model, own = fit.estimator, fit.modifiers
    numbers = {own.columns[name][0] for name in own.columns if own.is_number(name)}
    along: Callable[[CohortFit, Any, list[str]], Profiles]
    if fit.method.has_index:
        varies, along = pd.DataFrame(model.varies_with_, model.features_), _along_index
        varies = varies.loc[[each.features[0] for each in own.varying if own.is_on_index(each)]]
        clear = fit.index().query("abs(loading) >= 0.25")
        varies = varies.drop(columns=set(clear["index"][~clear["variable"].isin(numbers)] - 1))
    else:
        varies, along = (model.interaction_effects_ != 0), _along_variable
        varies = varies.loc[:, varies.columns.isin(numbers)]
    return [along(fit, axis, list(varies.index[own])) for axis, own in varies.items() if own.any()]


def index_in_words(fit: CohortFit, index: int | None) -> str:
    """A sentence on what makes an index high."""
    if index is None:
        return ""
    table = fit.index().query(f"index == {index + 1}")
    if not table["identified"].all():
        return " The index is not identified, so this may be chance."
    clear = (table["loading"].abs() >= 0.25) & ~(table["lower"] * table["upper"] <= 0)
    moves = {
        "rises": table[clear & (table["loading"] > 0)],
        "falls": table[clear & (table["loading"] < 0)],
    }
    parts = [f"{how} with {in_words(own['variable'])}" for how, own in moves.items() if len(own)]
    if not parts:
        return " The index is a weighted sum of clinical variables, whose weights are uncertain."
    return f" The index {', and '.join(parts)}."


def _along_index(fit: CohortFit, index: Any, features: list[str]) -> Profiles:
    model, roles = fit.estimator, fit.cohort.roles
    t = model.index_values(fit.prepared.X, which_index=index)
    points = _percentiles(t)
    which = {} if fit.is_bayesian else {"which_index": index}
    curves = model.coefficient_functions(points, which_index=index)
    effects = _effects(
        fit, features, curves, *fit.intervals.coefficient_bands(points, fit.level, **which)
    )
    # An index of principal components has no clinical variable of its own, so it gets them all.
    named = [names for names in (roles.index, roles.second_index) if names]
    patients = _patients(fit, t, named[index] if index < len(named) else roles.clinical)
    name = "index" if len(fit.prepared.indices) == 1 else f"index {index + 1}"
    return Profiles(name, index, points.tolist(), patients, effects)


def _along_variable(fit: CohortFit, variable: Any, features: list[str]) -> Profiles:
    values = fit.prepared.X[variable].to_numpy()
    points = _percentiles(values)
    lower, upper = fit.intervals.interaction_bands(variable, points, fit.level)
    effects = _effects(fit, features, (lower + upper) / 2, lower, upper)
    patients = _patients(fit, values, fit.cohort.roles.index)
    return Profiles(variable, None, points.tolist(), patients, effects)


def _percentiles(values: Vector, shift: float = 0.0) -> Vector:
    return np.quantile(values, np.clip(_PERCENTILES + shift, 0, 1), method="nearest")


def _patients(fit: CohortFit, values: Vector, names: Sequence[str]) -> Cells:
    ends = zip(_percentiles(values, -0.1), _percentiles(values, 0.1), strict=True)
    groups, table = [(low <= values) & (values <= high) for low, high in ends], fit.cohort.X
    cells = [(name, [describe(table[name][own], table[name]) for own in groups]) for name in names]
    events = fit.cohort.outcome.events(fit.cohort.y)
    counts = {"Patients": np.ones(len(table), int)} | ({} if events is None else {"Events": events})
    return [(name, [f"{each @ own:,}" for own in groups]) for name, each in counts.items()] + cells


def _effects(
    fit: CohortFit,
    features: list[str],
    curves: pd.DataFrame,
    lower: pd.DataFrame,
    upper: pd.DataFrame,
) -> Cells:
    measure, cells = Measure.of(fit.cohort.outcome), []
    steps = {name: comparison(fit.values(name))[0] for name in features}
    for name in sorted(features, key=lambda name: -np.ptp(curves[name]) * steps[name]):
        each = zip(curves[name], lower[name], upper[name], strict=True)
        cells.append((name, [measure.show(*own, steps[name]) for own in each]))
    return cells
