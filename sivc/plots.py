"""Plots of a fitted model. Each draws on ``ax``, or on a new figure, and returns the axes.

``model`` is a fitted estimator, or a pipeline that ends in one.
"""

from sivc._plots.effects import plot_effect, plot_loadings, plot_main_function
from sivc._plots.fit import plot_predictions
from sivc._plots.marginal import plot_marginal
from sivc._plots.risk_groups import plot_risk_groups
from sivc._plots.tuning import plot_tuning

__all__ = [
    "plot_effect",
    "plot_loadings",
    "plot_main_function",
    "plot_marginal",
    "plot_predictions",
    "plot_risk_groups",
    "plot_tuning",
]
