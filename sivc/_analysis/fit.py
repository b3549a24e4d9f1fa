"""One fit to a whole cohort, and its tables."""

import csv
import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.caveats import warn_of_fit
from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod
from sivc._analysis.modifiers import Modifiers, Subject
from sivc._analysis.prepare import Prepared, prepare
from sivc._analysis.request import Procedure
from sivc._analysis.verdicts import LIKELY, SET_LEVEL
from sivc._catalog.families import default_family
from sivc._catalog.methods import MethodSpec
from sivc._inference.contrasts import ENDS, Contrasts
from sivc._inference.departures import departures_of
from sivc._inference.interactions import interaction_tests
from sivc._inference.marginal import marginal_tests
from sivc._inference.selected import SelectedModel
from sivc._inference.subgroups import PlainFits
from sivc._tables.ledger import Ledger

LEVEL = 0.9  # of every interval, unless the user says otherwise
EFFECT_COLUMNS = [
    *("feature", "effect_type", "average_effect", "lowest_effect", "highest_effect", "feature_sd"),
    *("nonzero_proba", "varying_proba", "lower", "upper", "curved_proba"),
    *("shape", "lowest_value", "highest_value"),
]
INDEX_COLUMNS = ["index", "variable", "loading", "lower", "upper", "identified", "index_proba"]
SET_COLUMNS = ["features", "proba", "min_correlation", "lead_feature", "size"]
INTERACTION_COLUMNS = ["feature", "variable", "z", "p_value", "q_value", "effect", "lower", "upper"]


@dataclass(frozen=True)
class CohortFit:
    """A fitted estimator, with the data that it was fitted to."""

    cohort: Cohort
    prepared: Prepared
    method: MethodSpec
    estimator: Any
    level: float = LEVEL

    @property
    def is_bayesian(self) -> bool:
        return hasattr(self.estimator, "effect_proba_")

    @property
    def is_screened(self) -> bool:
        return "screen" in dict(self.prepared.steps)

    @cached_property
    def intervals(self) -> Any:
        """What gives the intervals: the posterior, or else Wald's method on the selected terms."""
        if self.is_bayesian:
            return self.estimator
        return SelectedModel(self.estimator, self.prepared.X, self.cohort.y, self.cohort.weights)

    @cached_property
    def selected(self) -> pd.DataFrame:
        """The selected features' rows of `effects`."""
        return self.effects.query("effect_type != 'zero'")

    @cached_property
    def sets(self) -> pd.DataFrame:
        """The sets of correlated features that each hold an effect."""
        if not hasattr(self.estimator, "effect_sets"):
            return pd.DataFrame(columns=SET_COLUMNS)
        return self.estimator.effect_sets(SET_LEVEL)[SET_COLUMNS]

    @cached_property
    def rivals(self) -> pd.DataFrame:
        """The explanations that competed with a varying effect, the likeliest first."""
        if not hasattr(self.estimator, "rival_explanations"):
            return pd.DataFrame(columns=["finding", "subject", "proba"])
        return self.estimator.rival_explanations().sort_values(
            "proba", ascending=False, kind="stable"
        )

    @cached_property
    def departures(self) -> pd.DataFrame | None:
        """The checks of a penalized fit, if it calls an effect varying."""
        if self.is_bayesian or "varying" not in self.estimator.effect_type_:
            return None
        return departures_of(self.intervals)

    @cached_property
    def marginal(self) -> pd.DataFrame:
        """Each feature on its own, those that screening dropped included: ``marginal.csv``."""
        return self._tested(marginal_tests, adjust_for=self.prepared.clinical)

    @cached_property
    def interactions(self) -> pd.DataFrame:
        """Each of those against each index variable: ``interactions.csv``."""
        if not self.method.uses_features:
            return pd.DataFrame(columns=INTERACTION_COLUMNS)
        variables, linear = list(self.modifiers.columns), self.prepared.linear
        return self._tested(interaction_tests, modifiers=variables, adjust_for=linear)

    def _tested(self, tests: Callable[..., pd.DataFrame], **roles: Any) -> pd.DataFrame:
        return tests(
            self._unscreened,
            self.cohort.y,
            outcome=default_family(self.cohort.outcome.family.kind).name,
            sample_weight=self.cohort.weights,
            level=self.level,
            **self.prepared.design,
            **roles,
        )

    @cached_property
    def _unscreened(self) -> pd.DataFrame:
        if not self.is_screened:
            return self.prepared.X
        return replace(self.prepared, steps=self.prepared.steps[:-1]).transform(self.cohort.X)

    @cached_property
    def limits(self) -> pd.DataFrame:
        """`lower` and `upper` for each feature of which the estimator clipped any value."""
        if not self.is_bayesian:
            return pd.DataFrame(columns=["lower", "upper"])
        limits, X = self.estimator.feature_limits_, self.prepared.X
        ends = X.min(numeric_only=True)[limits.index], X.max(numeric_only=True)[limits.index]
        rounding = 1e-6 * (ends[1] - ends[0])
        beyond = np.maximum(limits["lower"] - ends[0], ends[1] - limits["upper"])
        return limits[beyond > rounding]

    def values(self, name: str) -> pd.Series:
        """A prepared column, as the estimator saw it."""
        column = (self.prepared.X if name in self.prepared.X else self._unscreened)[name]
        return column.clip(*self.limits.loc[name]) if name in self.limits.index else column

    @cached_property
    def contrasts(self) -> Contrasts:
        """The whole effect of any one column."""
        X, cohort = self.prepared.X, self.cohort
        return Contrasts(self.intervals, X, cohort.y, cohort.weights, self.level)

    @cached_property
    def modifiers(self) -> Modifiers:
        return Modifiers(self)

    @cached_property
    def _errors(self) -> dict[tuple[str, str], float]:
        rows = self.estimator.monte_carlo_errors(self.level).to_numpy() if self.is_bayesian else []
        return {(quantity, subject): error for quantity, subject, error in rows}

    def error(self, quantity: str, subject: str = "") -> float:
        """One of `monte_carlo_errors`, or 0 if it is too small to be listed there."""
        return self._errors.get((quantity, subject), 0.0)

    @staticmethod
    def cell(subject: Subject) -> str:
        """What a table's `feature` column calls it."""
        if subject.kind == "feature":
            return subject.features[0]
        return _as_one_cell(subject.features) or f"({subject.kind})"

    def tables(self) -> dict[str, pd.DataFrame]:
        """The tables of results, by their files' names."""
        return {
            "effects.csv": self.effects,
            "index.csv": self.index(),
            "linear.csv": self.linear().join(
                self.overall[ENDS[:3]].add_prefix("overall_"), "variable"
            ),
            "sets.csv": self.sets.assign(features=self.sets["features"].map(_as_one_cell)),
            "marginal.csv": self.marginal,
            "modifiers.csv": self.modifiers.probability_table(),
            "subgroups.csv": self.modifiers.subgroup_table(),
            "interactions.csv": self.interactions,
        }

    @cached_property
    def effects(self) -> pd.DataFrame:
        """Every feature that the estimator saw, the selected ones first: ``effects.csv``."""
        model = self.estimator
        table = model.summary().set_index("feature")[EFFECT_COLUMNS[1:5]]
        table = table.reindex([*table.index, *model.features_[model.effect_type_ == "zero"]])
        table = table.fillna({"effect_type": "zero"}).fillna(
            dict.fromkeys(EFFECT_COLUMNS[2:5], 0.0)
        )
        # A product with a centred variable averages to 0, apart from rounding.
        rounding = 1e-12 * (table["highest_effect"] - table["lowest_effect"])
        table.loc[table["average_effect"].abs() < rounding, "average_effect"] = 0.0
        table["feature_sd"] = self.prepared.X[table.index].std()
        if hasattr(self.intervals, "effect_intervals"):
            intervals = self.intervals.effect_intervals(self.level)
            table = table.join(intervals[model.effect_type_ != "zero"])
        if hasattr(model, "curved_proba_"):
            table["curved_proba"] = pd.Series(model.curved_proba_, model.features_)
        if self.is_bayesian:
            zero, _, varying = (pd.Series(p, model.features_) for p in model.effect_proba_.T)
            table = table.assign(nonzero_proba=1 - zero, varying_proba=varying)
            rank = table["nonzero_proba"].where(table["effect_type"] == "zero", np.inf)
            table = table.iloc[np.argsort(-rank.to_numpy(), kind="stable")]
        is_curved = table.reindex(columns=["curved_proba"])["curved_proba"] >= LIKELY
        is_curved &= table["effect_type"] != "varying"
        table["shape"] = table["effect_type"].mask(is_curved, "curved")
        X, limits = self.prepared.X[table.index], self.limits.reindex(table.index).astype(float)
        table["lowest_value"] = np.fmax(X.min(), limits["lower"])
        table["highest_value"] = np.fmin(X.max(), limits["upper"])
        return table.rename_axis("feature").reset_index().reindex(columns=EFFECT_COLUMNS)

    def index(self) -> pd.DataFrame:
        """Each index variable's loading on the standardized scale: ``index.csv``."""
        if not self.method.has_index:
            return pd.DataFrame(columns=INDEX_COLUMNS).astype({"identified": bool})
        model, indices = self.estimator, self.prepared.indices
        sizes = [len(names) for names in indices]
        table = pd.DataFrame(
            {
                "index": np.repeat(np.arange(len(indices)) + 1, sizes),
                "variable": [name for names in indices for name in names],
                "loading": np.hstack(model.beta_),
                "lower": np.nan,
                "upper": np.nan,
                "identified": np.repeat(model.index_identified_, sizes),
                "index_proba": np.asarray(
                    getattr(model, "index_proba_", np.full(sum(sizes), np.nan))
                ),
            }
        )
        if hasattr(model, "beta_intervals"):
            table[["lower", "upper"]] = model.beta_intervals(self.level)[
                ["lower", "upper"]
            ].to_numpy()
        return table

    def linear(self) -> pd.DataFrame:
        """The clinical effects, per unit of each variable: ``linear.csv``."""
        table = self.estimator.linear_effects_.to_frame("effect")
        if hasattr(self.intervals, "linear_intervals"):
            table = table.join(self.intervals.linear_intervals(self.level))
        table = table.reindex(columns=["effect", "lower", "upper"])
        return table.rename_axis("variable").reset_index()

    @cached_property
    def overall(self) -> pd.DataFrame:
        """Each clinical column's whole effect per unit, from a low to a high value."""
        indicators, rows = self.prepared.indicators, {}
        owners = {column: name for column, (name, _) in indicators.items()}
        owners |= {own: name for name, some in self.modifiers.columns.items() for own in some}
        for name in self.estimator.linear_effects_.index:
            siblings = [own for own in owners if owners[own] == owners.get(name) and own != name]
            low, _, high = landmarks(self.values(name))
            if low < high:
                rows[name] = self.contrasts.slope(name, low, high, siblings)
        return pd.DataFrame(rows, ENDS, self.estimator.linear_effects_.index, dtype=float).T

    @cached_property
    def plain(self) -> PlainFits:
        return PlainFits(self.estimator, self.prepared.X, self.cohort.y, self.cohort.weights)

    def clinical_alone(self) -> pd.DataFrame:
        """The clinical effects in an ordinary model with no feature and no index."""
        names = self.estimator.linear_effects_.index
        return pd.DataFrame(self.plain.clinical_effects(self.level), names, ENDS[:3])


def landmarks(values: pd.Series) -> tuple[float, float, float]:
    """A low, a middle and a high value that patients have. With three or more, they differ."""
    low, middle, high = values.quantile([0.1, 0.5, 0.9], interpolation="nearest")
    if low == high:
        low, high = values.min(), values.max()
    if middle in (low, high) and len(between := values[(low < values) & (values < high)]):
        middle = between.quantile(0.5, interpolation="nearest")
    elif middle in (low, high) and values.nunique() > 2:
        low, middle, high = np.quantile(values.unique(), [0, 0.5, 1], method="nearest")
    return low, middle, high


def _as_one_cell(names: Sequence[str]) -> str:
    """Names between semicolons, quoted as in CSV if they hold one, as a protein group does."""
    cell = io.StringIO()
    csv.writer(cell, delimiter=";", lineterminator="").writerow(names)
    return cell.getvalue()


def fit_cohort(
    cohort: Cohort,
    method: LoadedMethod,
    procedure: Procedure,
    ledger: Ledger,
    level: float = LEVEL,
    **running: Any,
) -> CohortFit:
    """Prepare a cohort and fit a method; `running` holds ``n_jobs`` and ``verbose``."""
    if not method.spec.uses_features:
        cohort = replace(cohort, X=cohort.X.drop(columns=cohort.features), features=[])
    with library_messages(ledger):
        prepared = prepare(cohort, procedure, ledger)
        parameters = {**method.spec.whole_data, **procedure.parameters, **running}
        estimator = method.build(prepared, procedure.seed, parameters)
        weights = {} if cohort.weights is None else {"sample_weight": cohort.weights}
        estimator.fit(prepared.X, cohort.y, **weights)
    warn_of_fit(cohort, prepared, estimator, procedure, ledger)
    return CohortFit(cohort, prepared, method.spec, estimator, level)
