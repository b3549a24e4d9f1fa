"""What the reports on a cohort share."""

from importlib.metadata import version
from pathlib import Path
from typing import Any

from sivc._analysis.cohort import Cohort
from sivc._pages import render_page
from sivc._report.wording import describe
from sivc._tables.ledger import Ledger


def render(template: str, cohort: Cohort, ledger: Ledger, command: str, **context: Any) -> str:
    """Fill a template that extends `cohort.html`."""
    return render_page(
        Path(__file__).with_name("templates") / template,
        outcome=cohort.outcome,
        counts=cohort.outcome.describe(cohort.y),
        characteristics=[(name, describe(cohort.X[name])) for name in cohort.roles.clinical],
        roles=cohort.roles,
        ledger=ledger,
        command=command,
        version=version("sivc"),
        **context,
    )
