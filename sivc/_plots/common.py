"""What the plots share."""

from typing import Any

from matplotlib.axes import Axes
from sklearn.pipeline import Pipeline

from sivc._catalog.methods import own_estimators

BLUE, RED, GREY = "#1f5f8b", "#c8553d", "#7a7f87"


def unwrap(model: Any, X: Any = None) -> tuple[Any, Any]:
    """The estimator, and X as it reaches the estimator."""
    if not isinstance(model, Pipeline):
        return model, X
    return model[-1], model[:-1].transform(X) if X is not None and len(model) > 1 else X


def require(estimator: Any, attribute: str, what: str) -> None:
    if not hasattr(estimator, attribute):
        raise ValueError(
            f"This plot needs a fitted {what}, which this {type(estimator).__name__} is not."
        )


def effect_scale(estimator: Any) -> str:
    """What the linear predictor measures."""
    return next(
        family.scale for cls, family in own_estimators().items() if isinstance(estimator, cls)
    )


def axes(ax: Axes | None) -> Axes:
    if ax is None:
        # Only here, since pyplot chooses a backend and keeps its figures alive.
        from matplotlib import pyplot

        ax = pyplot.subplots(figsize=(5, 3.6), layout="constrained")[1]
    ax.spines[["top", "right"]].set_visible(False)
    return ax
