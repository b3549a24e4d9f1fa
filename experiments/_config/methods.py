"""From an entry of `methods` to an estimator with its parameters."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sivc._catalog.methods import (
    METHODS,
    PREDICTS,
    R_METHODS,
    MethodSpec,
    find_method,
)
from sivc._catalog.plugins import read_method, read_yaml
from sivc._evaluation.models import parameters
from sivc._messages import Unavailable, describe

from .._errors import StudyError, unknown
from .._scenarios.dataset import Dataset
from .._work.fingerprint import Fingerprint
from .._work.recipe import ROLES, Recipe
from .files import CONF, choices, locate, named_file
from .plugins import Plugin, summary_line

# The built-in files set these so that a fit compares with a simulation's truth, or with the paper.
# On a real cohort, the estimators keep their own defaults.
_FOR_A_TRUTH = ("standardize", "starts")


@dataclass(frozen=True)
class PlannedMethod:
    """A method as one setting runs it. `stages` holds the `weighted` flag of each of its rows."""

    name: str
    label: str
    description: str
    estimator: str
    recipe: Recipe
    accepts: list[str]
    ignores: list[str]
    stages: tuple[bool, ...]
    code: Fingerprint
    given: dict[str, Any]  # the parameters that the user has set

    def reported(self, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """Those of a fit's rows that this method shows."""
        return rows[-1:] if self.stages == (True,) else rows


def resolve_method(
    entry: Any,
    fit: dict[str, Any],
    data: Dataset,
    folders: Sequence[Path],
    load: Callable[..., Plugin],
) -> PlannedMethod:
    """Resolve a name, a path, or a variant such as `{method: proposed, penalty: scad}`.

    A variant's parameters override `fit`, which overrides those of the method's file.
    """
    variant = dict(entry) if isinstance(entry, dict) else {"method": entry}
    if "method" not in variant:
        raise StudyError(f"The variant {entry} needs a method, as in {{method:proposed,knots:5}}.")
    written, own_name = str(variant.pop("method")), variant.pop("name", None)
    variant.pop("optional", None)
    spec = study_method(written, folders)
    if data.truth is None and not written.endswith((".yaml", ".yml")):
        kept = {key: value for key, value in spec.parameters.items() if key not in _FOR_A_TRUTH}
        spec = replace(spec, parameters=kept)
    if "predicts" in variant:
        spec = replace(spec, predicts=variant.pop("predicts"))
        if spec.predicts not in PREDICTS:
            raise unknown("value of predicts,", spec.predicts, PREDICTS)
    changes = "".join(f" {key}={as_text(value)}" for key, value in variant.items())
    name = f"{spec.name}{changes}" if own_name is None else str(own_name)
    label = f"{spec.label or spec.name}{changes}" if own_name is None else name

    outcome = str(variant.pop("outcome", data.outcome))
    estimator = spec.estimator_name(outcome)
    if estimator is None:
        raise Unavailable(
            f"The method {spec.name} has no estimator for the outcome {outcome}, only for "
            f"{', '.join(spec.estimators)}. Leave it out of methods."
        )
    target, code = load(str(estimator), spec.file)
    target = spec.ready(target, outcome)
    code = code | getattr(target, "fingerprint", {})
    accepts, takes_any = parameters(target)
    if "truth" in accepts and data.truth is None:
        raise Unavailable(f"The method {spec.name} needs the truth, which a real cohort lacks.")
    for key in [*spec.parameters, *variant]:
        if key not in accepts and key not in ROLES and not takes_any:
            raise unknown(f"parameter of {estimator},", key, accepts)
    params = (
        spec.parameters_for(outcome) | {key: fit[key] for key in fit if key in accepts} | variant
    )
    recipe = Recipe(target, params, outcome, spec.uses_features, spec.predicts_for(outcome))
    try:
        built = recipe.build(data, seed=0)
    except Exception as error:
        raise StudyError(f"The method {name} cannot be set up ({describe(error)}).") from error
    if not hasattr(built, "fit"):
        raise StudyError(f"{estimator} is not an estimator: it has no fit method.")
    stages: tuple[bool, ...] = (False,)
    if getattr(built, "adaptive", None) is True:
        # The name of a second stage asks for that stage alone.
        stages = (True,) if spec.first_stage else (False, True)
    ignores, description = recipe.ignored(data), spec.description or summary_line(target)
    own_file = spec.file is not None and not spec.file.is_relative_to(CONF)
    given = {key: params[key] for key in params if own_file or key in fit or key in variant}
    return PlannedMethod(
        name, label, description, estimator, recipe, accepts, ignores, stages, code, given
    )


def method_names() -> list[str]:
    """One spelling of each method that a study can name."""
    files = choices("method")
    own = [m.name for m in METHODS if m.name.replace("-", "_") not in files]
    return [*files, *own, *R_METHODS]


def study_method(name: str, folders: Sequence[Path] = ()) -> MethodSpec:
    """A file of `conf/method/` or of the user's, or else a method of the catalogue."""
    if own := named_file("method", name, folders):
        return read_method(own)
    if name.replace("-", "_") in choices("method"):
        name = name.replace("-", "_")
    if name in choices("method") or name.endswith((".yaml", ".yml")):
        return read_method(locate("method", name, folders))
    if path := R_METHODS.get(name.replace("-", "_")):
        return read_method(path)
    spec = find_method(name)
    if spec is None:
        raise unknown("method", name, method_names(), ", or the path of a .yaml file")
    # One stage of a method that has a file runs as that file says, so that the two agree.
    for file in (locate("method", stem) for stem in choices("method")):
        whole = find_method(read_yaml(file).get("method", ""))
        if whole and spec.name in (whole.name, whole.first_stage):
            spec = replace(spec, parameters={**read_method(file).parameters, **spec.parameters})
    return replace(spec, name=name)


def as_text(value: Any) -> str:
    """A setting's value as tables and file names show it."""
    if isinstance(value, list | tuple):
        return f"[{','.join(map(as_text, value))}]"
    if isinstance(value, float):
        return re.sub(r"\.0$", "", repr(float(value)))
    return str(value).lower() if value is None or isinstance(value, bool) else str(value)
