"""Which effects vary with which clinical variable, and what they are in each group of patients."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import pandas as pd

from sivc._analysis.verdicts import LIKELY, PROBABLE, SET_LEVEL, TEST_FDR, UNLIKELY, Chance
from sivc._core.arrays import Mask, Matrix
from sivc._estimators.categories import category_label, group_indicators
from sivc._estimators.groups import groups_of
from sivc._inference.contrasts import ENDS
from sivc._inference.subgroups import selected_effects
from sivc._inference.variation import Variation

if TYPE_CHECKING:
    from sivc._analysis.fit import CohortFit

MODIFIER_COLUMNS = ["feature", "variable", "proba", "monte_carlo_error", "kind"]
PLAIN = ["plain_effect", "plain_lower", "plain_upper"]
SUBGROUP_COLUMNS = ["feature", "variable", "group", "n", "events", *ENDS, *PLAIN, "kind"]
MOST_CANDIDATES = 5  # of the features that were not selected, and of the pairs that pass a test
MOST_PLAIN_FITS = 30
_MOST_VARIABLES = 3  # by which one feature's effect is shown
_CLEAR_LOADING, _WHOLE_LOADING = 0.25, 0.95


class Subject(NamedTuple):
    """What may vary: the "signature", a "set" of features, or one "feature"."""

    kind: str
    features: tuple[str, ...] = ()


class Modifiers:
    def __init__(self, fit: CohortFit) -> None:
        self._fit, X = fit, fit.prepared.X
        columns = [name for index in fit.prepared.indices for name in index]
        owners = {column: name for column, (name, _) in fit.prepared.indicators.items()}
        self._places = group_indicators(columns, X[columns].to_numpy(float).T)
        self.columns: dict[str, list[str]] = {}  # of each variable, under the user's name for it
        for stem, places in self._places.items():
            own = [columns[at] for at in places]
            names = {owners.get(column, column) for column in own}
            self.columns[names.pop() if len(names) == 1 else stem] = own
        self._known: dict[tuple[Any, ...], pd.DataFrame] = {}

    @cached_property
    def draws(self) -> Variation:
        return Variation(self._fit.estimator, self._fit.prepared.X, list(self._places.values()))

    def is_number(self, variable: str) -> bool:
        own = self.columns[variable]
        return len(own) == 1 and self._fit.prepared.X[own[0]].nunique() > 2

    # How probable each kind of variation is. Only a Bayesian fit can say.

    @cached_property
    def by_variable(self) -> dict[str, Chance]:
        """That anything changes with each variable, the likeliest first."""
        return self._ranked(*self.draws.anything())

    def chances(self, subject: Subject) -> tuple[Chance, dict[str, Chance]]:
        """That it varies at all, and with each variable, the likeliest first."""
        fit, model = self._fit, self._fit.estimator
        if subject.kind == "set":
            proba, errors = self.draws.in_set(list(subject.features))
            return Chance(proba[0], errors[0]), self._ranked(proba[1:], errors[1:])
        if subject.kind == "signature":
            own = model.background_modifier_proba_
            errors = [fit.error("background_modifier_proba", name) for name in own.index]
            return Chance(*self.draws.signature()), self._ranked(own, errors)
        (name,) = subject.features
        proba = model.effect_proba_[model.modifier_proba_.index.get_loc(name), 2]
        errors = [fit.error("modifier_proba", name)] * len(self.columns)
        each = self._ranked(model.modifier_proba_.loc[name], errors)
        return Chance(proba, fit.error("varying_proba", name)), each

    def _ranked(self, proba: Any, errors: Any) -> dict[str, Chance]:
        chances = zip(self.columns, map(Chance, proba, errors), strict=True)
        return dict(sorted(chances, key=lambda pair: -pair[1].proba))

    @cached_property
    def signature(self) -> list[Subject]:
        """One, if the model lets it vary."""
        model = self._fit.estimator
        joint = model._kept().joint if self._fit.is_bayesian else None
        return [Subject("signature")] if joint and joint.modifiers and model.background else []

    @cached_property
    def sets(self) -> list[Subject]:
        """Those of several features that hold a varying effect, or else those that come nearest."""
        for level in (SET_LEVEL, PROBABLE, LIKELY, UNLIKELY) if self._fit.is_bayesian else ():
            found = [own for own in self.draws.sets(level) if len(own) > 1]
            if found := [own for own in found if Subject("feature", (own[0],)) not in self.varying]:
                return [Subject("set", tuple(own)) for own in found]
        return []

    @cached_property
    def varying(self) -> list[Subject]:
        """The features selected as varying, beginning with the one whose effect changes most."""
        own = self._fit.selected.query("effect_type == 'varying'")
        changes = (own["highest_effect"] - own["lowest_effect"]) * own["feature_sd"]
        return [Subject("feature", (name,)) for name in own["feature"].iloc[np.argsort(-changes)]]

    @cached_property
    def candidates(self) -> list[Subject]:
        """The features that came nearest to being selected as varying."""
        others = self._fit.effects.query("effect_type != 'varying' and varying_proba >= 0.01")
        names = others.nlargest(MOST_CANDIDATES, "varying_proba")["feature"]
        return [Subject("feature", (name,)) for name in names]

    @cached_property
    def found(self) -> list[Subject]:
        """What the fit finds to vary, from the coarse to the fine."""
        levels = [(self.signature, PROBABLE), (self.sets, SET_LEVEL)]
        coarse = [s for own, least in levels for s in own if self.chances(s)[0].proba >= least]
        return [*coarse, *self.varying]

    @cached_property
    def passing(self) -> pd.DataFrame:
        return self._fit.interactions.query(f"q_value <= {TEST_FDR}")

    def variables_of(self, subject: Subject) -> list[str]:
        """The variables that it varies with, if it does. At least the likeliest is named."""
        fit, model = self._fit, self._fit.estimator
        if fit.is_bayesian:
            whole, each = self.chances(subject)
            # The signature takes one variable at a time, so a rival of the likeliest is under 1/2.
            least = UNLIKELY if subject.kind == "signature" else LIKELY
            shares = {name: own.proba / (whole.proba or 1) / least for name, own in each.items()}
        elif fit.method.has_index:
            used = model.varies_with_[model.features_ == subject.features[0]][0]
            shares, table = {}, fit.index()
            for _, rows in table[used[table["index"] - 1]].groupby("index"):
                squares = rows.set_index("variable")["loading"] ** 2
                sizes = pd.Series({v: squares.filter(own).sum() for v, own in self.columns.items()})
                least = _WHOLE_LOADING if sizes.max() >= _WHOLE_LOADING**2 else _CLEAR_LOADING
                shares |= (sizes[sizes > 0] / least**2).to_dict()
        else:
            products = model.interaction_effects_.loc[subject.features[0]]
            shares = {name: 1.0 * products.filter(own).any() for name, own in self.columns.items()}
        ranked = sorted(shares, key=lambda name: -shares[name])[:_MOST_VARIABLES]
        return [name for name in ranked if shares[name] >= 1] or ranked[:1]

    def is_on_index(self, subject: Subject) -> bool:
        """Whether it takes a sum of variables, and not one, to say how a feature varies."""
        fit = self._fit
        if subject.kind != "feature":
            return False
        if not fit.method.has_index or len(fit.prepared.indices) > 1:
            return fit.method.has_index
        loaded = set(fit.index().query("loading != 0")["variable"])
        return sum(bool(loaded & set(self.columns[own])) for own in self.variables_of(subject)) > 1

    @property
    def uses_index(self) -> bool:
        return any(map(self.is_on_index, self.varying))

    # The effects within groups.

    def groups(self, variable: str) -> pd.Series:
        """Each patient's category, or third of a number."""
        cohort, X = self._fit.cohort.X, self._fit.prepared.X
        own = cohort[[variable]] if variable in cohort else X[self.columns[variable]]
        groups = groups_of(variable, own, own.to_numpy(), list(own))
        return groups.cat.rename_categories(_labels(groups.cat.categories))

    def effects(self, subject: Subject, groups: pd.Series) -> pd.DataFrame:
        """`ENDS` in each group: per unit of the (first) feature, or per SD of the signature."""
        fit, shares = self._fit, self._shares(groups)
        if subject.kind == "signature":
            return self.draws.signature_effects(shares, fit.level)
        if subject.kind == "set":
            return self.draws.set_effects(list(subject.features), shares, fit.level)
        if (key := (groups.name, groups.cat.codes.to_numpy().tobytes())) not in self._known:
            if fit.is_bayesian:
                table = fit.estimator.subgroup_effects(fit.prepared.X, groups, fit.level)
            else:
                table = selected_effects(fit.intervals, fit.prepared.X, shares, fit.level)
            self._known[key] = table
        table = self._known[key]
        own = table[table["feature"] == subject.features[0]].reset_index()
        return own.reindex(index=range(shares.shape[1]), columns=ENDS)

    def subgroups(self, subject: Subject, variable: str, plain: bool = True) -> pd.DataFrame:
        """Its rows of ``subgroups.csv``."""
        if (key := (subject, variable, plain)) not in self._known:
            fit, groups = self._fit, self.groups(variable)
            members, events = _members(groups), fit.cohort.outcome.events(fit.cohort.y)
            table = self.effects(subject, groups).assign(
                feature=fit.cell(subject),
                variable=variable,
                group=groups.cat.categories,
                n=members.sum(axis=0),
                events=pd.NA if events is None else events @ members,
                kind=subject.kind,
            )
            if plain and subject.features:
                values = fit.values(subject.features[0]).to_numpy()
                table[PLAIN] = fit.plain.effects(values, members, fit.level)
            self._known[key] = table.reindex(columns=SUBGROUP_COLUMNS)
        return self._known[key]

    def _shares(self, groups: pd.Series) -> Matrix:
        weights = self._fit.cohort.weights
        shares = _members(groups) * (1.0 if weights is None else weights[:, None])
        totals = shares.sum(axis=0)
        return shares / np.where(totals > 0, totals, np.nan)

    # The files.

    def subgroup_table(self) -> pd.DataFrame:
        """``subgroups.csv``: all that is named as varying or as a candidate, and all selected."""
        names = [*self.passing["feature"][:MOST_CANDIDATES], *self._fit.selected["feature"]]
        further = [Subject("feature", (name,)) for name in names]
        subjects = [*self.varying, *self.signature, *self.sets, *self.candidates, *further]
        tables = [
            self.subgroups(subject, variable, at < MOST_PLAIN_FITS)
            for at, subject in enumerate(dict.fromkeys(subjects))
            for variable in self.columns
        ]
        return pd.concat(tables or [pd.DataFrame(columns=SUBGROUP_COLUMNS)], ignore_index=True)

    def probability_table(self) -> pd.DataFrame:
        """``modifiers.csv``."""
        fit = self._fit
        if not fit.is_bayesian:
            return pd.DataFrame(columns=MODIFIER_COLUMNS)
        rows = [("(any)", name, *own, "any") for name, own in self.by_variable.items()]
        for subject in (*self.signature, *self.sets):
            each = self.chances(subject)[1].items()
            rows += [(fit.cell(subject), name, *own, subject.kind) for name, own in each]
        single = fit.estimator.modifier_proba_.set_axis(list(self.columns), axis=1).stack()
        rows += [
            (feature, name, proba, fit.error("modifier_proba", feature), "feature")
            for (feature, name), proba in single.sort_values(ascending=False, kind="stable").items()
        ]
        return pd.DataFrame(rows, columns=MODIFIER_COLUMNS)


def _members(groups: pd.Series) -> Mask:
    return groups.cat.codes.to_numpy()[:, None] == np.arange(len(groups.cat.categories))


def _labels(categories: pd.Index) -> list[str]:
    return [own if isinstance(own, str) else category_label(own) for own in categories]
