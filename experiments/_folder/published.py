"""Comparison with Tables 1 and 2 of Ng, Jiang and Wong (arXiv:2011.00442)."""

from functools import cache
from pathlib import Path

import pandas as pd

from sivc._evaluation.metrics import METRICS

from .._config.methods import PlannedMethod, study_method
from .._config.plan import PlannedSetting

# These change how the answer is found, and not which answer is sought.
_NUMERICAL = ("search", "tol", "max_iter", "n_jobs", "verbose")


@cache
def published_tables() -> pd.DataFrame:
    return pd.read_csv(Path(__file__).with_name("published_tables.csv"))


def compare(setting: PlannedSetting, summary: pd.DataFrame) -> pd.DataFrame:
    """The setting's means beside the published ones, where setting and method are the paper's."""
    if not setting.is_papers or summary.empty:
        return pd.DataFrame()
    table = published_tables()
    table = table[
        (table.scenario == setting.columns["scenario"]) & (table.p == setting.columns["p"])
    ]
    methods = [m.name for m in setting.methods if m.name in set(table.method) and _is_papers(m)]
    table = table[table.method.isin(methods)].rename(columns={"value": "published"})
    both = summary.merge(table, on=["method", "weighted", "metric"])
    return both.assign(within=within(both))


def within(table: pd.DataFrame) -> pd.Series:
    """Whether ours is within two standard errors of the published value, plus its rounding."""
    rounding = table.metric.map(lambda name: 0.5 * 10.0 ** -METRICS[name].places).astype(float)
    return (table.value - table.published).abs() <= 2 * table.mcse.fillna(0) + rounding + 1e-12


def _is_papers(method: PlannedMethod) -> bool:
    ours = study_method(method.name)
    params = {key: value for key, value in method.recipe.params.items() if key not in _NUMERICAL}
    return (
        method.estimator == ours.estimator_name(method.recipe.outcome) and params == ours.parameters
    )
