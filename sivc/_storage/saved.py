"""The content of a model file, and what it needs of new data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sivc._checks.scales import Profile
from sivc._estimators.columns import input_columns
from sivc.preparation import EncodeCategories, IndexComponents


@dataclass(frozen=True)
class Coding:
    """What the values of some columns mean, which must hold in new files too."""

    alleles: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # the counted one first
    mutations: Mapping[str, bool] = field(default_factory=dict)  # whether a blank means none
    gap_codes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # each with its columns


@dataclass(frozen=True)
class Reading:
    """How `sivc fit` read the user's files, so that `sivc predict` reads new ones alike."""

    ids: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    sample_types: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()  # the user's labels for 0 and 1
    repeated_features: str | None = None
    profiled: tuple[str, ...] = ()  # the numeric columns of the files,
    profile: Profile | None = None  # and how they were spread
    id_patterns: tuple[str, ...] = ()
    quantities: tuple[str, ...] = ()
    coding: Coding = field(default_factory=Coding)


@dataclass(frozen=True)
class Saved:
    steps: list[tuple[str, Any]]
    estimator: Any
    reading: Reading

    @property
    def parts(self) -> list[Any]:
        """The steps, then the estimator."""
        return [*(step for _, step in self.steps), self.estimator]

    @property
    def labels(self) -> dict[str, list[Any]]:
        """The categories of each column that holds labels."""
        encoders = [step for step in self.parts if isinstance(step, EncodeCategories)]
        labels = {name: own for step in encoders for name, own in step.categories_.items()}
        roles, labels = self.estimator._roles, labels | self.estimator._categories
        if "strata" in roles.special:
            labels[roles.names[roles.special["strata"]]] = self.estimator.strata_
        return labels

    @property
    def needed_columns(self) -> list[str]:
        """The input columns that reach the estimator; those that a step drops need not be there."""
        columns = input_columns(self.parts[0])
        if not hasattr(self.estimator, "feature_names_in_"):
            return columns
        # When a patient came under observation says nothing about the prediction.
        roles = self.estimator._roles
        unused = {roles.special.get("entry")}.difference(roles.linear, *roles.indices)
        needed = {name for at, name in enumerate(roles.names) if at not in unused}
        needed.update(self.estimator._categories)
        for _, step in self.steps:
            if isinstance(step, IndexComponents):
                needed.update(step.loadings_.index)
            elif isinstance(step, EncodeCategories):
                needed.update(step.categories_)
        return [name for name in columns if name in needed]
