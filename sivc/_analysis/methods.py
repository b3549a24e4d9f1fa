"""Which methods can honour a request, and their estimators for a cohort."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.prepare import Prepared
from sivc._analysis.request import Procedure, Roles
from sivc._catalog.families import FamilySpec
from sivc._catalog.methods import PREFERRED, MethodSpec
from sivc._catalog.plugins import imported
from sivc._evaluation.models import construct, fitted, parameters, takes_weights
from sivc._messages import InputError, describe, repeated

# The parts of the spike-and-slab model that a flag turns off.
SWITCHES = ("clip", "background", "noise", "curvature", "modifiers")


@dataclass(frozen=True)
class LoadedMethod:
    """A method for one family, with its estimator's class imported."""

    spec: MethodSpec
    family: FamilySpec
    target: Callable[..., Any]

    def build(self, prepared: Prepared, seed: int, flags: Mapping[str, Any]) -> Any:
        """An unfitted estimator, with those of the flags' parameters that it takes."""
        indices = prepared.indices
        several = len(indices) > 1 and self.spec.has_index
        offered = {
            "index": indices if several else [name for index in indices for name in index],
            "linear": prepared.linear or None,
            "index_linear": True,
            "outcome": self.family.name,
            "random_state": seed,
            **prepared.design,
        }
        accepts = parameters(self.target)[0]
        taken = {key: value for key, value in flags.items() if key in accepts}
        if isinstance(types := taken.get("data_types"), pd.Series):  # Some may have been dropped.
            taken["data_types"] = types[prepared.X.columns.intersection(types.index)].tolist()
        return construct(
            self.target, offered, self.spec.parameters_for(self.family.name) | taken, seed
        )

    def fit(self, cohort: Cohort, prepared: Prepared, seed: int, flags: Mapping[str, Any]) -> Any:
        """The estimator, fitted to a cohort that has been prepared."""
        estimator = self.build(prepared, seed, flags)
        return fitted(estimator, prepared.X[self.columns(prepared)], cohort.y, cohort.weights)

    def columns(self, prepared: Prepared) -> list[str]:
        """The prepared columns that the estimator sees."""
        if self.spec.uses_features:
            return list(prepared.X)
        return list(dict.fromkeys([*prepared.clinical, *prepared.design.values()]))

    def refusals(self, roles: Roles, procedure: Procedure) -> list[str]:
        """What was asked for that this method cannot do, apart from the estimators' flags."""
        accepts = parameters(self.target)[0]
        wishes = {
            "a second index": roles.n_indices > 1,
            "several --degree": isinstance(procedure.parameters.get("degree"), tuple),
            "several --knots": isinstance(procedure.parameters.get("knots"), tuple),
        }
        refused = [flag_of(role) for role in roles.design if role not in accepts]
        if roles.weights and not takes_weights(self.target):
            refused.append("--weights")
        return refused + [wish for wish in self.spec.cannot if wishes[wish]]


def load_method(spec: MethodSpec, family: FamilySpec) -> LoadedMethod | None:
    """The method for a family, or None where it has no estimator for it."""
    name = spec.estimator_name(family.name)
    if name is None:
        return None
    with imported(name, spec.file) as target:
        return LoadedMethod(spec, family, spec.ready(target, family.name))


def choose_method(
    asked: MethodSpec | None, family: FamilySpec, roles: Roles, procedure: Procedure
) -> LoadedMethod:
    """The method asked for, or else the first in order of preference that honours every flag."""
    causes = []
    for spec in [asked] if asked else PREFERRED:
        refused = [f"--family {family.name}"]
        if method := load_method(spec, family):
            refused = _unused([method], procedure) + method.refusals(roles, procedure)
            if not refused:
                return method
        causes.append(f"--method {spec.name} does not take {', '.join(refused)}")
    raise InputError(
        f"For --family {family.name}, {'; '.join(causes)}. "
        "Leave that out, or choose another --method."
    )


def methods_to_compare(
    specs: Sequence[MethodSpec], family: FamilySpec, roles: Roles, procedure: Procedure
) -> list[LoadedMethod]:
    """Each flag goes to the methods that take it, so it needs only one that does."""
    if twice := repeated(spec.name for spec in specs):
        raise InputError(f"Two of --methods are called {twice[0]}. Rename the file of one.")
    methods = []
    for spec in specs:
        method = load_method(spec, family)
        refused = method.refusals(roles, procedure) if method else [f"--family {family.name}"]
        if method is None or refused:
            raise InputError(
                f"{spec.name} does not take {refused[0]}. Name the others in --methods."
            )
        _try_to_build(method, roles)
        methods.append(method)
    if unused := _unused(methods, procedure):
        raise InputError(
            f"For --family {family.name}, none of --methods takes {', '.join(unused)}."
        )
    return methods


def _try_to_build(method: LoadedMethod, roles: Roles) -> None:
    """A mistake in a method's file should stop the run here, and not fail in every split."""
    outline = Prepared([], pd.DataFrame(), [list(roles.index)], list(roles.linear), roles.design)
    try:
        method.build(outline, 0, {}).fit  # noqa: B018
    except Exception as error:
        raise InputError(f"{method.spec.name} cannot be set up ({describe(error)}).") from error


def _unused(methods: Sequence[LoadedMethod], procedure: Procedure) -> list[str]:
    known = {name for method in methods for name in parameters(method.target)[0]}
    return [flag_of(name) for name in procedure.parameters if name not in known]


def flag_of(parameter: str) -> str:
    """The flag that sets an estimator's parameter."""
    return f"--{'no-' * (parameter in SWITCHES)}{parameter.replace('_', '-')}"
