"""The methods: what each is called, its estimator for each family, and what it cannot do.

Estimators are named and not imported, so a method costs nothing until it is used.
"""

import pkgutil
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from sivc._catalog.families import FAMILIES, FamilySpec, find_family
from sivc._messages import Unavailable

# What a method may declare that its `predict` gives.
PREDICTS = ("linear_predictor", "mean", "log_hazard", "log_time", "time", "risk")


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
    predicts: Mapping[str, str] | str | None = None  # one of PREDICTS, or one for each family
    needs: Mapping[str, str] = field(default_factory=dict)  # for a family, a module of `rivals`
    script: Path | None = None  # an R script
    packages: tuple[str, ...] | None = None  # those of R that it needs

    @property
    def is_own(self) -> bool:
        """Whether its estimators are this package's public ones, which a model file can hold."""
        names = [self.estimators] if isinstance(self.estimators, str) else self.estimators.values()
        return all(name.rpartition(".")[0] == "sivc" for name in names)

    def estimator_name(self, family: str) -> str | None:
        """The dotted name of the estimator for a family, under any of the family's names."""
        return _for_family(self.estimators, family)

    def predicts_for(self, family: str) -> str | None:
        """What it declares that `predict` gives for a family."""
        return _for_family(self.predicts, family)

    def ready(self, target: Any, family: str) -> Any:
        """What builds the estimator, given the imported class. It checks that all is installed."""
        module = _for_family(self.needs, family)
        if module and find_spec(module) is None:
            raise Unavailable(
                f"For the outcome {family}, {self.name} needs the package {module}. In a clone of "
                "sivc, run: pip install '.[rivals]'"
            )
        return target.read(self.script, self.packages) if self.script else target

    def parameters_for(self, family: str) -> dict[str, Any]:
        """The parameters that make its estimator this method, and this family."""
        known = find_family(family)
        shared = (
            known.parameters if known and known.estimator == self.estimator_name(family) else {}
        )
        return {**shared, **self.parameters}


def _for_family(choices: Mapping[str, str] | str | None, family: str) -> str | None:
    if choices is None or isinstance(choices, str):
        return choices
    wanted = find_family(family) or family
    return next((own for key, own in choices.items() if (find_family(key) or key) == wanted), None)


def _with_first_stage(second: MethodSpec, name: str, **changes: Any) -> tuple[MethodSpec, ...]:
    """A two-stage method, and its first stage as a method of its own."""
    parameters = {**second.parameters, "adaptive": False}
    first = replace(second, name=name, parameters=parameters, **{"aliases": (), **changes})
    return replace(second, first_stage=name), first


def _rival(name: str, estimator: str, label: str, description: str) -> MethodSpec:
    estimators = dict.fromkeys(("gaussian", "binary", "cox"), f"sivc._rivals.{estimator}")
    return MethodSpec(name, description, estimators, label=label, needs={"cox": "sksurv"})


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
    _rival(
        "ridge",
        "linear.Ridge",
        "Ridge",
        "Cross-validated ridge on normal scores, with the clinical variables unpenalized.",
    ),
    _rival(
        "elastic-net",
        "linear.ElasticNet",
        "Elastic net",
        "The cross-validated elastic net on normal scores, with the clinical variables "
        "unpenalized.",
    ),
    _rival(
        "forest",
        "trees.Forest",
        "Forest",
        "A random forest, tuned out of bag and blended with the clinical model.",
    ),
    _rival(
        "boosting",
        "trees.Boosting",
        "Boosting",
        "Gradient boosting of trees, stopped by cross-validation and blended with the clinical "
        "model.",
    ),
)
OWN_METHODS = tuple(method for method in METHODS if method.is_own)
# Unless told otherwise, `sivc fit` takes the first of these that can honour every flag.
PREFERRED = METHODS[:2]
# The methods written in R are declared as a user's are, each in a file beside its script.
R_METHODS = {
    path.stem: path for path in sorted((Path(__file__).parents[1] / "_rivals" / "r").glob("*.yaml"))
}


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
