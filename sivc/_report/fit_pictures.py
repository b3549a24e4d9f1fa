"""The figures in the report of one fit."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from sivc import plots
from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import CrossValidation
from sivc._analysis.verdicts import TEST_FDR
from sivc._core.arrays import Mask, Matrix, Vector
from sivc._estimators.groups import MOST_VALUES
from sivc._messages import shortened
from sivc._plots.calibration import (
    Estimate,
    draw_calibration,
    observed_mean,
    observed_risk,
    observed_share,
)
from sivc._plots.common import FEW_VALUES, axes, draw_curve, effect_axis, gaps, places_to_draw
from sivc._plots.groups import draw_forest
from sivc._plots.risk_groups import FollowedPatients, draw_risk_groups
from sivc._report.bends import Bend
from sivc._report.pictures import Picture, picture
from sivc._report.varying import View
from sivc._report.wording import Measure


def _drawing(plot: Any, *arguments: Any, labels: Any = None, **options: Any) -> Any:
    return lambda ax: plot(*arguments, ax=ax, **options).set(**(labels or {}))


def _index_label(fit: CohortFit, index: int) -> dict[str, str]:
    return {"xlabel": f"Index {index + 1}"} if len(fit.prepared.indices) > 1 else {}


def curves(fit: CohortFit, features: list[str]) -> list[Picture]:
    """Each feature's effect, against each index that it varies with."""
    if not features:
        return []
    model, X = fit.estimator, fit.prepared.X
    varies = dict(zip(model.features_, model.varies_with_, strict=True))
    return [
        picture(
            f"Effect of {name}",
            _drawing(
                plots.plot_effect,
                model,
                X,
                name,
                which_index=at,
                level=fit.level,
                labels=_index_label(fit, at),
            ),
        )
        for name in features
        for at in np.flatnonzero(varies[name]).tolist()
    ]


def bend(fit: CohortFit, found: Bend) -> Picture:
    """A curved effect against its own variable."""
    values = fit.values(found.name).to_numpy()
    points = np.union1d(places_to_draw(values, 40), found.middle)
    table = fit.contrasts.against(found.name, points, found.middle).to_numpy()[:, :3]
    return _curve(fit, f"The curved effect of {found.name}", found.name, values, points, table)


def within_groups(fit: CohortFit, view: View) -> list[Picture]:
    """A forest plot and, for a number that is the modifier by itself, a curve in its own units."""
    own, measure, groups = fit.modifiers, view.measure, view.table["group"].tolist()

    def draw(ax: Axes) -> None:
        draw_forest(ax, groups, view.series, measure.name, measure.is_ratio)
        ax.set_ylabel(shortened(view.variable, 5 * len(groups) + 6), parse_math=False)

    pictures = [picture(view.title, draw, 3.8, 1 + 0.42 * len(groups))] if view.series else []
    values = fit.prepared.X[own.columns[view.variable][0]].to_numpy()
    is_own = view.subject in own.found and not own.is_on_index(view.subject)
    if is_own and len(np.unique(values)) > MOST_VALUES:
        bins = _bins(values)
        table = view.step * own.effects(view.subject, bins).to_numpy(float)[:, :3]
        points = pd.Series(values).groupby(bins.cat.codes).mean().to_numpy()
        pictures.append(_curve(fit, view.title, view.variable, values, points, table, view.title))
    return pictures


def _bins(values: Vector) -> pd.Series:
    """Groups of patients with similar values, none of which spans a gap."""
    cuts = np.unique(values)
    if len(cuts) > FEW_VALUES:
        shares = np.linspace(0, 1, int(np.clip(len(values) // 25, 6, 30)) + 1)
        cuts = np.union1d(np.quantile(values, shares[1:], method="lower"), gaps(values)[0])
    return pd.Series(np.searchsorted(cuts, values), dtype="category")


def _curve(
    fit: CohortFit,
    about: str,
    name: str,
    values: Vector,
    points: Vector,
    table: Matrix,
    title: str = "",
) -> Picture:
    measure = Measure.of(fit.cohort.outcome)
    effect, *band = (np.exp(table) if measure.is_ratio else table).T

    def draw(ax: Axes) -> None:
        draw_curve(axes(ax), points, effect, band, values)
        effect_axis(ax, "y", measure.name, measure.is_ratio)
        if len(np.unique(values)) <= FEW_VALUES:
            ax.set_xticks(points)
        ax.set_xlabel(shortened(name), parse_math=False)
        ax.set_title(shortened(title, 48), parse_math=False)

    return picture(about, draw, 4.6, 3.0)


def index(fit: CohortFit) -> list[Picture]:
    """The loadings and the own effect of each index."""
    model, pictures = fit.estimator, []
    if fit.is_bayesian and not fit.modifiers.uses_index:
        return []  # They would show little but the prior, or one variable.
    for at, names in enumerate(fit.prepared.indices if fit.method.has_index else []):
        height = max(3.3, 1 + 0.18 * len(names))
        width = max(4.6, 3.6 + 0.085 * max(len(shortened(name)) for name in names))
        loadings = _drawing(plots.plot_loadings, model, which_index=at, level=fit.level)
        main = _drawing(
            plots.plot_main_function,
            model,
            fit.prepared.X,
            which_index=at,
            level=fit.level,
            labels=_index_label(fit, at),
        )
        pictures.append(picture("Index loadings", loadings, width, height))
        pictures.append(picture("The index's own effect", main))
    return pictures


def marginal(fit: CohortFit) -> list[Picture]:
    if fit.marginal.empty:
        return []
    draw = _drawing(plots.plot_marginal, fit.marginal, fdr=TEST_FDR)
    return [picture("Each feature on its own, against chance", draw, 5.6, 3.8)]


def tuning(fit: CohortFit) -> list[Picture]:
    model = fit.estimator
    is_tuned = hasattr(model, "path_") and fit.method.uses_features
    return [
        picture(f"Tuning of the {stage} stage", _drawing(plots.plot_tuning, model, stage=stage))
        for stage in (model.path_["stage"].unique() if is_tuned else ())
    ]


def in_sample(fit: CohortFit) -> list[Picture]:
    """The predictions for the patients that the model was fitted to, against their outcomes."""
    model, X = fit.estimator, fit.prepared.X
    if fit.cohort.outcome.is_survival:
        return [_risk_groups(fit, model.predict_risk(X), in_sample=True)]
    title = "Observed against predicted (in-sample)"
    draw = _drawing(plots.plot_predictions, model, X, fit.cohort.y, labels={"title": title})
    return [picture(title, draw)]


def held_out(fit: CohortFit, validation: CrossValidation) -> list[Picture]:
    """The calibration of the cross-validated predictions and, for survival, their risk groups."""
    cohort = fit.cohort
    weights = np.ones(len(cohort.y)) if cohort.weights is None else cohort.weights
    what = {
        "survival": f"risk by time {validation.horizon:g}",
        "binary": "share with the event",
    }.get(cohort.outcome.family.kind, f"mean of {shortened(cohort.outcome.name, 24)}")

    def observe(rows: Mask) -> Estimate:
        if cohort.outcome.is_survival:
            return observed_risk(_follow_up(fit).take(rows), validation.horizon, fit.level)
        is_binary = cohort.outcome.family.kind == "binary"
        return (observed_share if is_binary else observed_mean)(
            cohort.y[rows], weights[rows], fit.level
        )

    def draw(ax: Axes) -> None:
        predictions = {"This model": validation.predicted}
        if fit.method.uses_features:
            predictions["Clinical variables alone"] = validation.predicted_clinical
        draw_calibration(axes(ax), predictions, weights, observe, what)

    pictures = [picture("Calibration of the held-out predictions", draw, 4.2, 4.4)]
    if cohort.outcome.is_survival:
        pictures.append(_risk_groups(fit, validation.risk_ranks, in_sample=False))
    return pictures


def _follow_up(fit: CohortFit) -> FollowedPatients:
    cohort = fit.cohort
    entry = cohort.X[cohort.roles.entry] if cohort.roles.entry else None
    return FollowedPatients.of(cohort.y, entry, cohort.weights)


def _risk_groups(fit: CohortFit, risk: Any, in_sample: bool) -> Picture:
    def draw(ax: Axes) -> None:
        draw_risk_groups(axes(ax), risk, _follow_up(fit), 3, in_sample)
        ax.set_xlabel(fit.cohort.outcome.name, parse_math=False)

    return picture("Kaplan–Meier curves by predicted risk", draw, 5.4, 4.4)
