"""What the reports on a cohort share."""

from importlib.metadata import version
from pathlib import Path
from typing import Any

import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._pages import number, render_page
from sivc._preparation.categories import natural_order
from sivc._tables.ledger import Ledger


def render(template: str, cohort: Cohort, ledger: Ledger, command: str, **context: Any) -> str:
    """Fill a template that extends `cohort.html`."""
    return render_page(
        Path(__file__).with_name("templates") / template,
        outcome=cohort.outcome,
        counts=cohort.outcome.describe(cohort.y),
        characteristics=[(name, _describe(cohort.X[name])) for name in cohort.roles.clinical],
        roles=cohort.roles,
        ledger=ledger,
        command=command,
        version=version("sivc"),
        **context,
    )


def _describe(column: pd.Series) -> str:
    if column.dtype != float or column.nunique() <= 5:
        labels = column if column.dtype != float else column.map("{:g}".format)
        counts = labels.value_counts()
        return "; ".join(
            f"{label}: {counts[label]:,} ({counts[label] / len(column):.0%})"
            for label in sorted(counts.index, key=natural_order)
        )
    low, lower, median, upper, high = map(number, column.quantile([0, 0.25, 0.5, 0.75, 1]))
    return f"median {median}, quartiles {lower} to {upper}, range {low} to {high}"
