"""How the methods stand over several real cohorts: gains over a baseline, ranks and times."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.stats import studentized_range

from sivc._catalog.families import find_family
from sivc._evaluation.metrics import METRICS, Metric
from sivc._evaluation.paired import mean_of

from .view import SettingResults, short, stages_of

# For each kind of outcome, its heading and the metric that ranks the methods.
_KINDS = {
    "survival": ("Survival", "c_index"),
    "continuous": ("Continuous outcomes", "r2"),
    "binary": ("Binary outcomes", "auc"),
    "count": ("Counts", "log_likelihood"),
}
_OTHERS = ("brier", "calibration_slope", "stability", "ns")


@dataclass(frozen=True)
class Board:
    """The cohorts of one kind of outcome. `scores` has a row for each cohort and method."""

    title: str
    metric: Metric
    baseline: str
    scores: pd.DataFrame

    def wide(self, column: str) -> pd.DataFrame:
        """A row for each cohort and a column for each method, both in the run's order."""
        table = self.scores.pivot(index="cohort", columns="method", values=column)
        return table.loc[self.scores["cohort"].unique(), self.scores["method"].unique()]

    @cached_property
    def standings(self) -> pd.DataFrame:
        """A row for each method, the best first. Gains are in points, which are hundredths."""
        gains, likelihoods = self.wide("gain"), self.wide("likelihood_gain")
        table = pd.DataFrame(
            {
                "cohorts": self.wide("value").count(),
                "value": self.wide("value").mean(),
                "gain": 100 * gains.mean(),
                "rank": mean_ranks(self.wide("value")),
                "likelier": (likelihoods > 0).sum().where(likelihoods.count() > 0),
                "brier": self.wide("brier").mean(),
                "calibration_slope": self.wide("calibration_slope").median(),
                "ns": self.wide("ns").median(),
                "stability": self.wide("stability").mean(),
                "seconds": self.wide("seconds").mean(),
            }
        )
        table.loc[self.baseline, "likelier"] = np.nan
        return table.sort_values("gain", ascending=False, kind="stable")


def boards_of(settings: list[SettingResults]) -> list[Board]:
    """The baseline is `clinical`, or else the first method."""
    boards = []
    for kind, (title, metric) in _KINDS.items():
        own = [setting for setting in settings if _kind(setting) == kind]
        stages = stages_of(own)
        if not own:
            continue
        baseline = next((s for s in stages if s[0] == "clinical"), next(iter(stages)))
        scores = pd.DataFrame(row for s in own for row in _scores(s, metric, baseline))
        if scores["gain"].notna().any():
            boards.append(Board(title, METRICS[metric], stages[baseline], scores))
    return boards


def gains_table(boards: list[Board]) -> pd.DataFrame:
    """`gains.csv`: each method's score in each cohort, and its gain with a 95 % interval."""
    columns = ["cohort", "method", "metric", "value", "gain", "lower", "upper"]
    tables = [board.scores.assign(metric=board.metric.name)[columns] for board in boards]
    return pd.concat(tables) if tables else pd.DataFrame(columns=columns)


def cohort_name(setting: SettingResults) -> str:
    swept = [(k, v) for k, v in setting.columns.items() if k not in ("scenario", "p")]
    return ", ".join([setting.scenario, *(f"{short(key)} = {value}" for key, value in swept)])


def mean_ranks(values: pd.DataFrame) -> pd.Series:
    """The mean rank, with 1 the highest, of each method that has a value in every cohort."""
    return values.dropna(axis=1).rank(axis=1, ascending=False).mean()


def critical_difference(methods: int, cohorts: int) -> float:
    """The least difference of two mean ranks that Nemenyi's test finds at 5 % (Demšar, 2006)."""
    quantile = studentized_range.ppf(0.95, methods, np.inf) / math.sqrt(2)
    return float(quantile * math.sqrt(methods * (methods + 1) / (6 * cohorts)))


def _kind(setting: SettingResults) -> str | None:
    family = find_family(setting.cohort["outcome"]) if setting.cohort else None
    return family.kind if family else None


def _scores(setting: SettingResults, metric: str, baseline: tuple[str, bool]) -> list[dict]:
    wanted = list(dict.fromkeys([metric, "log_likelihood", "seconds"]))

    def folds(stage: tuple[str, bool]) -> pd.DataFrame:
        return setting.rows("replicates", stage).set_index("replicate").reindex(columns=wanted)

    rows, reference = [], folds(baseline)
    for stage, label in setting.stages.items():
        own, means = folds(stage), setting.rows("summary", stage).set_index("metric")["value"]
        gain = mean_of(own[metric] - reference[metric], setting.overlap)
        rows.append(
            {
                "cohort": cohort_name(setting),
                "method": label,
                "value": own[metric].mean(),
                "gain": gain.value,
                "lower": gain.lower,
                "upper": gain.upper,
                "likelihood_gain": (own["log_likelihood"] - reference["log_likelihood"]).mean(),
                **{name: means.get(name, np.nan) for name in _OTHERS},
                "seconds": own["seconds"].mean(),
            }
        )
    return rows
