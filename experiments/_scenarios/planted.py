"""Known effects, planted among the features and clinical variables of a real cohort."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from sivc._estimators.targets import survival_array
from sivc._evaluation.labels import variable_values, variables_of
from sivc._messages import unknown_name
from sivc._preparation.filters import FillGaps
from sivc._preparation.scales import NormalScores
from sivc._tables.ledger import Ledger

from . import outcomes
from .checks import check_values
from .content import content_digest
from .covariates import sample_rows
from .dataset import Dataset, Truth
from .effects import EFFECTS, effects_of
from .modifiers import along_columns, background_strength, described, with_modifiers
from .stream import Array, Stream

_OUTCOMES = ("gaussian", "binary", "cox")
# The paper's direction and clinical effects, repeated for as many index variables as there are.
_BETA, _PSI = (0.4, -0.4, 0.2, 0.8), (0.2, -0.2, 0.5, -0.5)
_CENSORING_RATE = 0.25


class Planted:
    """A generator that keeps a real cohort's rows and replaces its outcome by a simulated one.

    A replicate draws `n` patients, and repeats one only when all have been used. Its `p` features
    and the signals among them are a random choice that all replicates share. The clinical
    variables are standardized, but with either kind of modifier the index's categories stay 0/1.

    Parameters
    ----------
    cohort : mapping
        The `data` of a real scenario. Its outcome only decides which patients are kept.
    outcome : {"gaussian", "binary", "cox"}
        The simulated outcome. The noise of a Gaussian one has variance 1.
    effects : str or list
        The true coefficient functions, as `Simulation` takes them, such as "six" for six
        constant effects of ±0.3, or "five" for two constant and three varying ones.
    signal : float
        Multiplies every coefficient function.
    background : float
        The standard deviation of a sum of small effects of all the cohort's other features, also
        of those that are not among the `p`. They do not count as signals.
    scores : bool
        Whether the methods get standardized normal scores, on which the effects act, or the
        features as published.
    layout : int
        The seed that chooses the features, the signals and the background.
    modifiers : str or sequence of str, optional
        The index variables that the varying effects follow in turn, as in `Simulation`.
    background_modifier : str, optional
        The background acts in full only where this index variable is above its mean.
    background_elsewhere : float
        Multiplies the background in the other rows.

    References
    ----------
    - Franklin, Schneeweiss, Polinski and Rassen (2014). Plasmode simulation for the evaluation of
      pharmacoepidemiologic methods in complex healthcare databases. Computational Statistics and
      Data Analysis 72, 219–226.

    Examples
    --------
    >>> data = Planted({"public": "gse7390"}, effects="six")(n=198, p=50, seed=1)
    >>> data.roles["index"], len(data.features), len(data.truth.effect_type)
    (['age', 'size', 'grade', 'er'], 50, 6)
    """

    def __init__(
        self,
        cohort: Mapping[str, Any],
        outcome: str = "gaussian",
        effects: str | Sequence[Any] = "five",
        signal: float = 1.0,
        background: float = 0.0,
        scores: bool = True,
        layout: int = 0,
        modifiers: str | Sequence[str] | None = None,
        background_modifier: str | None = None,
        background_elsewhere: float = 0.0,
    ) -> None:
        # Workers get the cohort already read, and need not import the readers.
        from .reading import read_real

        single_index = [name for name in EFFECTS if name != "two_indices"]
        for key, value, known in (
            ("outcome", outcome, _OUTCOMES),
            ("effects", effects, single_index),
        ):
            if value not in known and (key == "outcome" or isinstance(value, str)):
                raise ValueError(unknown_name(f"data.{key}", value, known))
        check_values(
            {"effects": effects, "modifiers": modifiers, "background": abs(background)}
            | {"background_modifier": background_modifier}
            | {"background_elsewhere": background_elsewhere}
        )
        real = read_real(cohort, Ledger())[0]
        self._outcome, self._index = outcome, [*real.roles.index, *real.roles.second_index]
        self._linear = list(real.roles.linear)
        self._clinical = _standardized(real.X[real.roles.clinical])
        published = FillGaps().fit_transform(real.X[real.features])
        published = published.loc[:, np.ptp(published.to_numpy(), axis=0) > 0]
        rng = np.random.default_rng(layout)
        published = published.iloc[:, rng.permutation(published.shape[1])]
        acting = _standardized(NormalScores().fit_transform(published))
        self._features = acting if scores else published

        columns = variables_of(self._index)
        values = pd.DataFrame({name: variable_values(real.X, own) for name, own in columns.items()})
        variables = {str(name): own.to_numpy() for name, own in _standardized(values).items()}
        categorical = [n for n, own in columns.items() if own != [n] or values[n].nunique() == 2]
        functions = [replace(g, scale=signal) for g in effects_of(effects) if signal]
        functions = with_modifiers(functions, modifiers, variables, categorical)
        if len(functions) >= acting.shape[1]:
            raise ValueError(f"the cohort has too few features for {len(functions)} signals")
        self._least_p = len(functions)
        pairs = zip(acting.columns, functions, strict=False)
        signals = {name: effect for name, effect in pairs if effect.effect_type != "zero"}
        u = self._clinical[self._index].to_numpy()
        beta = np.resize(_BETA, u.shape[1])
        beta = beta / np.linalg.norm(beta)
        psi = np.resize(_PSI, u.shape[1])
        self._eta = u @ psi
        in_rows = {
            name: g(variables.get(g.modifier or "", u @ beta)) for name, g in signals.items()
        }
        for name, effect in in_rows.items():
            self._eta += acting[name].to_numpy() * effect
        self._row_effects = in_rows if scores else {}
        others = acting.to_numpy()[:, len(functions) :]
        dense = others @ rng.standard_normal(others.shape[1])
        strength = background_strength(variables, background_modifier, background_elsewhere)
        self._eta += background * dense / dense.std() * strength

        self._fields = described(signals, (beta,), [list(columns)])
        self._fields["background_modifiers"] = background_modifier or ()
        self._level = 0.0
        if modifiers or background_modifier:
            # The methods know a category by its 0/1 columns.
            coded = [name for name in self._index if "=" in name]
            self._clinical[coded] = real.X[coded].astype(float)
            given = self._clinical[self._index].to_numpy()
            slopes = beta / given.std(axis=0)
            self._fields = along_columns(self._fields, slopes, -given.mean(axis=0) @ slopes)
            if outcome == "cox":
                # A Cox model has no intercept, so its η is 0 where all the columns are.
                self._level = -given.mean(axis=0) / given.std(axis=0) @ psi

    def __call__(self, n: int, p: int, seed: int) -> Dataset:
        """Draw `n` patients with `p` features, and their outcomes, from the stream of `seed`."""
        if not self._least_p <= p <= self._features.shape[1]:
            raise ValueError(
                f"p must lie between the {self._least_p} signals and the cohort's "
                f"{self._features.shape[1]} features"
            )
        stream = Stream(seed)
        rows = sample_rows(np.arange(len(self._eta), dtype=float), n, stream).astype(int)
        # In the order of their names, so that the signals are not the first.
        features = self._features.iloc[:, :p].sort_index(axis=1)
        X = pd.concat([features, self._clinical], axis=1).iloc[rows].reset_index(drop=True)
        y, uncensored = self._draw(stream, self._eta[rows])
        truth = Truth(
            self._eta[rows] - self._level,
            uncensored=uncensored,
            row_effects={name: effect[rows] for name, effect in self._row_effects.items()},
            baseline=partial(outcomes.cox_baseline, self._level)
            if uncensored is not None
            else None,
            **self._fields,
        )
        roles = {"index": self._index} | ({"linear": self._linear} if self._linear else {})
        return Dataset(X, y, self._outcome, roles, truth)

    @property
    def _rows_to_draw_from(self) -> int:
        return len(self._eta)

    def _draw(self, stream: Stream, eta: Array) -> tuple[Any, Any]:
        """The outcome, and its uncensored form."""
        if self._outcome == "gaussian":
            return eta + stream.normal(len(eta)), None
        if self._outcome == "binary":
            return outcomes.binary(stream, eta), None
        time = outcomes.cox_times(stream, eta)
        limit = stream.exponential(len(eta)) / _CENSORING_RATE
        return survival_array(np.minimum(time, limit), time <= limit), survival_array(time, True)

    def _content(self) -> str:
        """A digest of all that was read, which stands for the files and for the readers' code."""
        table = pd.concat([self._features, self._clinical], axis=1)
        truth = [self._fields[key] for key in ("effect_type", "modifiers", "background_modifiers")]
        roles = list(table), self._index, self._linear, self._outcome
        return content_digest([table.to_numpy(), self._eta], (roles, truth))


def _standardized(table: pd.DataFrame) -> pd.DataFrame:
    values = table.to_numpy(float)
    scaled = (values - values.mean(axis=0)) / values.std(axis=0)
    return pd.DataFrame(scaled, table.index, table.columns)
