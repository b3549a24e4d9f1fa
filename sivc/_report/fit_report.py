"""The report of one fit."""

from functools import partial
from typing import Any

import numpy as np

from sivc import plots
from sivc._analysis.fit import CohortFit
from sivc._messages import shortened
from sivc._report.page import render
from sivc._report.pictures import Picture, picture
from sivc._tables.ledger import Ledger

MOST_CURVES = 24


def fit_report(fit: CohortFit, ledger: Ledger, command: str) -> str:
    """The text of ``report.html``."""
    model, family = fit.estimator, fit.cohort.outcome.family
    effects = fit.effects()
    selected = effects[effects["effect_type"] != "zero"]
    varying = selected["feature"][selected["effect_type"] == "varying"].tolist()
    linear = fit.linear()
    with np.errstate(over="ignore"):
        selected = selected.assign(ratio=np.exp(selected["average_effect"]))
        linear = linear.assign(ratio=np.exp(linear["effect"]))
    tuned = hasattr(model, "path_") and fit.method.uses_features
    steps = dict(fit.prepared.steps)
    return render(
        "fit.html",
        fit.cohort,
        ledger,
        command,
        method=fit.method,
        family=family.description,
        model=model,
        bayesian=hasattr(model, "effect_proba_"),
        scale=fit.cohort.outcome.name if family.kind == "continuous" else f"the {family.scale}",
        ratio=family.ratio,
        n_features=len(effects),
        selected=selected.to_dict("records"),
        runners_up=effects[len(selected) :].query("nonzero_proba >= 0.2")[:5].to_dict("records"),
        varying=varying,
        undrawn=max(len(varying) - MOST_CURVES, 0),
        loadings=fit.index().to_dict("records"),
        n_indices=len(fit.prepared.indices),
        components=steps.get("components"),
        screened="screen" in steps,
        linear=linear.to_dict("records"),
        curves=_curves(fit, varying[:MOST_CURVES]) if fit.method.has_index else [],
        index_pictures=_index_pictures(fit) if fit.method.has_index else [],
        fit_picture=_fit_picture(fit),
        tuning=[
            picture(f"Tuning of the {stage} stage", _drawing(plots.plot_tuning, model, stage=stage))
            for stage in (model.path_["stage"].unique() if tuned else ())
        ],
    )


def _drawing(plot: Any, *arguments: Any, labels: Any = None, **options: Any) -> Any:
    return lambda ax: plot(*arguments, ax=ax, **options).set(**(labels or {}))


def _index_label(fit: CohortFit, index: int) -> dict[str, str]:
    return {"xlabel": f"Index {index + 1}"} if len(fit.prepared.indices) > 1 else {}


def _curves(fit: CohortFit, features: list[str]) -> list[Picture]:
    model = fit.estimator
    varies = dict(zip(model.features_, model.varies_with_, strict=True))
    draw = partial(_drawing, plots.plot_effect, model, fit.prepared.X)
    return [
        picture(f"Effect of {name}", draw(name, which_index=at, labels=_index_label(fit, at)))
        for name in features
        for at in np.flatnonzero(varies[name]).tolist()
    ]


def _index_pictures(fit: CohortFit) -> list[Picture]:
    model, pictures = fit.estimator, []
    for at, names in enumerate(fit.prepared.indices):
        height = max(3.3, 1 + 0.18 * len(names))
        width = max(4.6, 3.6 + 0.085 * max(len(shortened(name)) for name in names))
        loadings = _drawing(plots.plot_loadings, model, which_index=at)
        main = _drawing(
            plots.plot_main_function,
            model,
            fit.prepared.X,
            which_index=at,
            labels=_index_label(fit, at),
        )
        pictures.append(picture("Index loadings", loadings, width, height))
        pictures.append(picture("The index's own effect", main))
    return pictures


def _fit_picture(fit: CohortFit) -> Picture:
    cohort, X = fit.cohort, fit.prepared.X
    if not cohort.outcome.is_survival:
        title = "Observed against predicted (in-sample)"
        return picture(
            title,
            _drawing(plots.plot_predictions, fit.estimator, X, cohort.y, labels={"title": title}),
        )
    title = "Kaplan–Meier by risk group (in-sample)"
    entry = X[cohort.roles.entry] if cohort.roles.entry else None

    def draw(ax: Any) -> None:
        plots.plot_risk_groups(
            fit.estimator, X, cohort.y, entry=entry, sample_weight=cohort.weights, ax=ax
        )
        ax.set_title(title)
        ax.set_xlabel(cohort.outcome.name, parse_math=False)

    return picture(title, draw, 6.2, 4)
