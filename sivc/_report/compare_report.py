"""The report of a comparison."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes

from sivc._analysis.cohort import Cohort
from sivc._analysis.compare import MEASURES, Comparison
from sivc._analysis.contrasts import difference_table, selection_table, summary_table
from sivc._catalog.methods import MethodSpec
from sivc._evaluation.metrics import METRICS
from sivc._plots.common import BLUE, axes
from sivc._report.page import render
from sivc._report.pictures import picture
from sivc._tables.ledger import Ledger

MOST_FEATURES = 25


def compare_report(
    comparison: Comparison,
    specs: Sequence[MethodSpec],
    cohort: Cohort,
    protocol: str,
    ledger: Ledger,
    command: str,
) -> str:
    """The text of a comparison's ``report.html``."""
    summary, selection = summary_table(comparison), selection_table(comparison)
    metric, methods = METRICS[summary["metric"].iloc[0]], summary["method"].tolist()
    often = selection.groupby("feature")["selected"].sum().nlargest(MOST_FEATURES).index
    shares = {(row["feature"], row["method"]): row for row in selection.to_dict("records")}
    ranked = summary.dropna(subset="value").sort_values("value", ascending=metric.better == "lower")
    selecting = set(summary.dropna(subset="ns")["method"])

    further = [name for name in (*MEASURES, "stability") if name in summary and name != metric.name]

    def draw(ax: Axes) -> None:
        values = comparison.splits.dropna(subset="value")
        scores = [values["value"][values["method"] == method] for method in methods]
        axes(ax).boxplot(
            scores,
            tick_labels=methods,
            orientation="horizontal",
            medianprops={"color": BLUE, "linewidth": 2},
            flierprops={"markersize": 3},
        )
        ax.invert_yaxis()
        ax.set_xlabel(f"{metric.spelled_out or metric.label} in each validation set")

    return render(
        "compare.html",
        cohort,
        ledger,
        command,
        protocol=protocol,
        n_splits=comparison.splits["split"].nunique(),
        metric=metric,
        measures=[METRICS[name] for name in further if summary[name].notna().any()],
        specs=specs,
        places=_places(ranked["value"].max()) if metric.better == "lower" else metric.places,
        best=ranked["method"].iloc[0] if len(ranked) else None,
        summary=summary.to_dict("records"),
        differences=difference_table(comparison).to_dict("records"),
        methods=[spec.name for spec in specs if spec.uses_features and spec.name in selecting],
        features=often.tolist(),
        shares=shares,
        scores=picture("Scores by method", draw, 7.5, 1.2 + 0.4 * len(methods)),
    )


def _places(largest: float) -> int:
    """The decimal places that give the largest error four significant digits."""
    return max(3 - math.floor(math.log10(largest)), 0) if 0 < largest < math.inf else 3
