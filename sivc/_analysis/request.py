"""What the user asked for, in the command line's own words."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sivc._catalog.families import FamilySpec

PROTOCOLS = ("refit", "paper")


@dataclass(frozen=True)
class Roles:
    """Which column plays which part."""

    outcome: str | None = None
    time: str | None = None
    time_origin: str | None = None
    event: str | None = None
    event_value: tuple[str, ...] = ()
    family: FamilySpec | None = None
    index: tuple[str, ...] = ()
    second_index: tuple[str, ...] = ()
    index_pcs: str | None = None
    linear: tuple[str, ...] = ()
    categorical: tuple[str, ...] = ()
    features: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    weights: str | None = None
    strata: str | None = None
    entry: str | None = None
    exposure: str | None = None
    patient: str | None = None

    @property
    def clinical(self) -> list[str]:
        """The variables whose effects the model estimates without a penalty."""
        return list(dict.fromkeys([*self.index, *self.second_index, *self.linear]))

    @property
    def n_indices(self) -> int:
        return sum(map(bool, (self.index, self.second_index, self.index_pcs)))

    @property
    def design(self) -> dict[str, str]:
        """The columns that say how the outcome was observed, by the estimators' parameter."""
        columns = {"strata": self.strata, "entry": self.entry, "exposure": self.exposure}
        return {role: name for role, name in columns.items() if name}

    @property
    def named(self) -> list[str]:
        """Every column that a sample needs, the outcome first."""
        names = [self.outcome, self.time, self.event, *self.clinical, *self.design.values()]
        return [name for name in dict.fromkeys([*names, self.weights]) if name]


@dataclass(frozen=True)
class Procedure:
    """How to prepare the features, and the estimators' parameters that the user set."""

    max_missing: float = 0.2
    drop_zeros: float | None = None
    transform: str | None = None
    clip: bool = False
    screen: int | None = None
    components: int = 7
    seed: int = 0
    parameters: Mapping[str, Any] = field(default_factory=dict)
