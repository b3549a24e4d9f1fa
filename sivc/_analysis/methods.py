"""The estimator behind each method and outcome family."""

from collections.abc import Mapping, Sequence
from typing import Any

from sivc._analysis.prepare import Prepared
from sivc._analysis.request import Procedure, Roles
from sivc._estimators import lasso, penalized, spike_slab
from sivc._messages import InputError

_SUFFIX = {
    "gaussian": "Regressor",
    "binary": "Classifier",
    "poisson": "Poisson",
    "cox": "Cox",
    "aft-lognormal": "AFT",
    "aft-weibull": "AFT",
    "additive": "AdditiveHazards",
}
_MODULES = {"SIVC": penalized, "Lasso": lasso, "SpikeSlab": spike_slab}
# Each method's prefix among the estimators, and the parameters that define it.
_METHODS: dict[str, tuple[str, dict[str, Any]]] = {
    "spike-slab": ("SpikeSlab", {}),
    "weighted": ("SIVC", {"adaptive": True}),
    "unweighted": ("SIVC", {"adaptive": False}),
    "adaptive-lasso": ("Lasso", {"adaptive": True}),
    "lasso": ("Lasso", {"adaptive": False}),
    "adaptive-lasso-interactions": ("Lasso", {"adaptive": True, "interactions": True}),
    "lasso-interactions": ("Lasso", {"adaptive": False, "interactions": True}),
    "clinical": ("Lasso", {"adaptive": False}),
}


def estimator_class(method: str, family: str) -> Any:
    """The class for a method and family, or None where there is none."""
    prefix = _METHODS[method][0]
    return getattr(_MODULES[prefix], prefix + _SUFFIX[family], None)


def parameters_of(method: str, family: str) -> set[str]:
    """The names of the parameters that a method takes."""
    return set(estimator_class(method, family)().get_params())


def unsupported(method: str, family: str, roles: Roles, procedure: Procedure) -> list[str]:
    """The flags that a method cannot honour."""
    if estimator_class(method, family) is None:
        return [f"--family {family}"]
    known = parameters_of(method, family)
    names = [name for name in (*roles.design, *procedure.parameters) if name not in known]
    flags = [_flag(name) for name in names]
    if method == "spike-slab":
        flags += _beyond_spike_slab(roles, procedure)
    return flags


def _beyond_spike_slab(roles: Roles, procedure: Procedure) -> list[str]:
    wishes = {
        "--weights": roles.weights,
        "a second index": roles.n_indices > 1,
        "several --degree": isinstance(procedure.parameters.get("degree"), tuple),
        "several --knots": isinstance(procedure.parameters.get("knots"), tuple),
    }
    return [wish for wish, made in wishes.items() if made]


def _flag(parameter: str) -> str:
    return f"--{parameter.replace('_', '-')}"


def choose_method(asked: str | None, family: str, roles: Roles, procedure: Procedure) -> str:
    """The method asked for, or else the first in order of preference that honours every flag."""
    candidates = [asked] if asked else ["spike-slab", "weighted"]
    refusals = {method: unsupported(method, family, roles, procedure) for method in candidates}
    for method, flags in refusals.items():
        if not flags:
            return method
    causes = (f"--method {method} does not take {', '.join(f)}" for method, f in refusals.items())
    raise InputError(
        f"For --family {family}, {'; '.join(causes)}. Leave that out, or choose another --method."
    )


def check_comparison(
    methods: Sequence[str], family: str, roles: Roles, procedure: Procedure
) -> None:
    """Each flag goes to the methods that take it, so it needs only one that does."""
    known = set().union(*(parameters_of(method, family) for method in methods))
    if unused := [_flag(name) for name in procedure.parameters if name not in known]:
        raise InputError(f"For --family {family}, none of --methods takes {', '.join(unused)}.")
    if "spike-slab" in methods and (wishes := _beyond_spike_slab(roles, procedure)):
        raise InputError(f"spike-slab does not take {wishes[0]}. Name the others in --methods.")


def whole_data_parameters(method: str, procedure: Procedure) -> dict[str, Any]:
    """The parameters for a fit to all the samples, which is made once and can take its time."""
    # Sampling stops when the chains agree, and on real data that can take over 10,000 sweeps.
    return {**({"max_iter": 30_000} if method == "spike-slab" else {}), **procedure.parameters}


def build_estimator(
    method: str, family: str, prepared: Prepared, seed: int, parameters: Mapping[str, Any]
) -> Any:
    """An unfitted estimator, with those of the parameters that it takes."""
    prefix, defining = _METHODS[method]
    indices = prepared.indices
    several = len(indices) > 1 and prefix != "Lasso"
    chosen = {
        "index": indices if several else [name for index in indices for name in index],
        "linear": prepared.linear or None,
        "random_state": seed,
        "distribution": family.removeprefix("aft-"),
        **prepared.design,
        **parameters,
        **defining,
    }
    known = parameters_of(method, family)
    return estimator_class(method, family)(**{k: v for k, v in chosen.items() if k in known})
