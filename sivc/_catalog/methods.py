"""The methods: what each is called, its estimator for each family, and what it cannot do.

Estimators are named and not imported, so a method costs nothing until it is used.
"""

import pkgutil
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from sivc._catalog.families import FAMILIES, FamilySpec, find_family


@dataclass(frozen=True, eq=False)
class MethodSpec:
    """A built-in method, or one that a user's YAML file declares."""

    name: str
    description: str
    estimators: Mapping[str, str] | str  # a dotted name for each family, or one for all
    parameters: Mapping[str, Any] = field(default_factory=dict)
    aliases: tuple[str, ...] = ()  # beside the name with underscores for its hyphens
    first_stage: str | None = None  # the method whose fit this one holds in `unweighted_`
    has_index: bool = False  # it estimates a direction for each index
    uses_features: bool = True
    cannot: tuple[str, ...] = ()  # requests that its list of parameters does not rule out
    whole_data: Mapping[str, Any] = field(default_factory=dict)  # for a fit that is made only once
    label: str | None = None
    file: Path | None = None

    @property
    def is_own(self) -> bool:
        """Whether its estimators are this package's public ones, which a model file can hold."""
        names = [self.estimators] if isinstance(self.estimators, str) else self.estimators.values()
        return all(name.rpartition(".")[0] == "sivc" for name in names)

    def estimator_name(self, family: str) -> str | None:
        """The dotted name of the estimator for a family, under any of the family's names."""
        if isinstance(self.estimators, str):
            return self.estimators
        wanted = find_family(family) or family
        found = (own for key, own in self.estimators.items() if (find_family(key) or key) == wanted)
        return next(found, None)

    def parameters_for(self, family: str) -> dict[str, Any]:
        """The parameters that make its estimator this method, and this family."""
        known = find_family(family)
        shared = (
            known.parameters if known and known.estimator == self.estimator_name(family) else {}
        )
        return {**shared, **self.parameters}


def _with_first_stage(second: MethodSpec, name: str, **changes: Any) -> tuple[MethodSpec, ...]:
    """A two-stage method, and its first stage as a method of its own."""
    parameters = {**second.parameters, "adaptive": False}
    first = replace(second, name=name, parameters=parameters, **{"aliases": (), **changes})
    return replace(second, first_stage=name), first


_LASSOS = {
    "gaussian": "sivc.LassoRegressor",
    "binary": "sivc.LassoClassifier",
    "cox": "sivc.LassoCox",
}
METHODS = (
    MethodSpec(
        "spike-slab",
        "The Bayesian single-index model, in which each effect is zero, constant or varying.",
        {
            "gaussian": "sivc.SpikeSlabRegressor",
            "binary": "sivc.SpikeSlabClassifier",
            "cox": "sivc.SpikeSlabCox",
        },
        has_index=True,
        cannot=("a second index", "several --degree", "several --knots"),
        # Sampling stops when the chains agree, and on real data that can take over 10,000 sweeps.
        whole_data={"max_iter": 30_000},
    ),
    *_with_first_stage(
        MethodSpec(
            "weighted",
            "The paper's penalized single-index model, with adaptive weights from a first fit.",
            {family.name: family.estimator for family in FAMILIES},
            aliases=("proposed",),
            has_index=True,
        ),
        "unweighted",
        description="The paper's penalized single-index model, without adaptive weights.",
    ),
    *_with_first_stage(
        MethodSpec(
            "adaptive-lasso",
            "The adaptive lasso, with a constant effect of each feature.",
            _LASSOS,
            {"interactions": False},
        ),
        "lasso",
        description="The lasso, with a constant effect of each feature.",
        aliases=("main",),
    ),
    *_with_first_stage(
        MethodSpec(
            "adaptive-lasso-interactions",
            "The adaptive lasso on the features and their products with each index variable.",
            _LASSOS,
            {"interactions": True},
        ),
        "lasso-interactions",
        description="The lasso on the features and their products with each index variable.",
        aliases=("interaction",),
    ),
    MethodSpec(
        "clinical",
        "The clinical variables alone, with linear effects and no penalty.",
        _LASSOS,
        {"adaptive": False},
        uses_features=False,
    ),
)
OWN_METHODS = tuple(method for method in METHODS if method.is_own)
# Unless told otherwise, `sivc fit` takes the first of these that can honour every flag.
PREFERRED = METHODS[:2]


def find_method(name: str) -> MethodSpec | None:
    """The built-in method with this name or alias."""
    name = name.replace("_", "-")
    return next((method for method in METHODS if name in (method.name, *method.aliases)), None)


def own_estimators() -> dict[type, FamilySpec]:
    """Each of this package's public estimators, with the first family that it serves."""
    found: dict[type, FamilySpec] = {}
    for method in OWN_METHODS:
        for family in FAMILIES:
            if name := method.estimator_name(family.name):
                found.setdefault(pkgutil.resolve_name(name), family)
    return found
