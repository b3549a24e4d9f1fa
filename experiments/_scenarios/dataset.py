"""What a data generator hands to the study."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from sivc._evaluation.labels import by_name, variables_of

from .stream import Array

Curve = Callable[[Array], Array]


@dataclass(frozen=True)
class Truth:
    """What a fit is scored against.

    Parameters
    ----------
    eta : ndarray of shape (n,)
        The true linear predictor of each row.
    effect_type : mapping
        `"constant"` or `"varying"` for each feature with an effect. The others have none.
    beta : ndarray or tuple of ndarray, optional
        The true index direction, of length 1; with several indices, one for each.
    functions : mapping, optional
        For features with an effect, the true coefficient as a function of the (first) index.
    uncensored : array-like, optional
        The survival outcome without censoring, for the concordance. By default `y` serves.
    modifiers : mapping, optional
        For each varying feature, the index variable or variables with which it varies. Columns
        named `name=level` are the one variable `name`.
    background_modifiers : sequence of str, optional
        The index variables with which the strength of the background changes.
    row_effects : mapping, optional
        For each feature with an effect, that effect per unit in each row, or one number for all.
        The metrics of intervals need it.
    baseline : callable, optional
        In a Cox model without strata or delayed entry, the cumulative hazard at η = 0 as a
        function of time.

    References
    ----------
    - Morris, White and Crowther (2019). Using simulation studies to evaluate statistical methods.
      Statistics in Medicine 38, 2074–2102.

    Examples
    --------
    >>> import numpy as np
    >>> Truth(eta=np.zeros(3), effect_type={"x1": "constant"}).beta is None
    True
    """

    eta: Array
    effect_type: Mapping[str, str]
    beta: Array | tuple[Array, ...] | None = None
    functions: Mapping[str, Curve] = field(default_factory=dict)
    uncensored: Any = None
    modifiers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    background_modifiers: Sequence[str] = ()
    row_effects: Mapping[str, Any] = field(default_factory=dict)
    baseline: Curve | None = None

    def __post_init__(self) -> None:
        modifiers = {name: _several(own) for name, own in self.modifiers.items()}
        object.__setattr__(self, "modifiers", modifiers)
        object.__setattr__(self, "background_modifiers", _several(self.background_modifiers))
        for name, own in modifiers.items():
            if bool(own) != (self.effect_type.get(name) == "varying"):
                raise ValueError(f"modifiers and effect_type disagree on whether {name!r} varies")


@dataclass(frozen=True)
class Dataset:
    """One simulated data set, or a part of a real cohort.

    Parameters
    ----------
    X : DataFrame
        The features, and every column that `roles` names.
    y : array-like
        The outcome, in the form that the estimators take.
    outcome : str
        The kind of outcome, which picks each method's estimator: `"gaussian"`, `"binary"`,
        `"cox"`, `"poisson"`, `"aft"`, `"additive"`, or a name of your own.
    roles : mapping
        Estimator parameters that describe the columns: `index`, and where they apply `linear`,
        `index_linear`, `strata`, `entry` and `exposure`. Every other column is a feature.
    truth : Truth or None
        What generated the data; None for a real cohort.
    sample_weight : ndarray of shape (n,), optional
        Passed to `fit`.

    References
    ----------
    - The manual's page ``docs/plugins.md``, which shows a generator and a metric that use it.

    Examples
    --------
    >>> from sivc_study import Simulation
    >>> data = Simulation()(n=50, p=20, seed=1)
    >>> data.roles["index"], data.features[:2]
    (['u1', 'u2', 'u3', 'u4'], ['x1', 'x2'])
    """

    X: pd.DataFrame
    y: Any
    outcome: str
    roles: Mapping[str, Any]
    truth: Truth | None
    sample_weight: Array | None = None

    def __post_init__(self) -> None:
        beta = self.truth and self.truth.beta
        parts = beta if isinstance(beta, tuple) else (beta,)
        if self.truth and any(isinstance(part, pd.Series | Mapping) for part in parts):
            pairs = zip(parts, self._index_names, strict=True)
            parts = tuple(np.asarray(by_name(*pair, "Truth.beta"), float) for pair in pairs)
            ordered = replace(self.truth, beta=parts if isinstance(beta, tuple) else parts[0])
            object.__setattr__(self, "truth", ordered)
        if truth := self.truth:
            known = variables_of(column_names(self.roles.get("index")))
            for name in chain(truth.background_modifiers, *truth.modifiers.values()):
                if name not in known:
                    raise ValueError(f"Truth has the modifier {name!r}, which is no index variable")

    @property
    def _index_names(self) -> list[list[str]]:
        """The variables of each index."""
        role = self.roles.get("index") or ()
        several = not isinstance(role, str) and any(isinstance(own, list | tuple) for own in role)
        return [column_names(own) for own in (role if several else [role])]

    @property
    def features(self) -> list[str]:
        """The names of the features, in column order."""
        taken = set(column_names(list(self.roles.values())))
        return [name for name in self.X.columns if name not in taken]


def _several(names: str | Sequence[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def column_names(role: Any) -> list[str]:
    """The columns that a role names, at any depth of nesting."""
    if isinstance(role, list | tuple):
        return [name for part in role for name in column_names(part)]
    return [role] if isinstance(role, str) else []
