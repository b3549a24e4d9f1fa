"""From an entry of `methods` to an estimator with its parameters."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from .._errors import StudyError, describe, unknown
from .._scenarios.dataset import Dataset
from .._work.fingerprint import Fingerprint
from .._work.recipe import ROLES, Recipe
from .files import locate, read_yaml
from .plugins import Plugin, parameters
from .schema import MethodFile


@dataclass(frozen=True)
class Method:
    """A method as one setting runs it. `stages` holds the `weighted` flag of each of its rows."""

    name: str
    label: str
    estimator: str
    recipe: Recipe
    accepts: list[str]
    ignores: list[str]
    stages: tuple[bool, ...]
    code: Fingerprint


def resolve_method(
    entry: Any,
    fit: dict[str, Any],
    data: Dataset,
    folders: Sequence[Path],
    load: Callable[[str, Path], Plugin],
) -> Method:
    """Resolve a name, a path, or a variant such as `{method: proposed, penalty: scad}`.

    A variant's parameters override `fit`, which overrides those of the method's file.
    """
    variant = dict(entry) if isinstance(entry, dict) else {"method": entry}
    if "method" not in variant:
        raise StudyError(f"The variant {entry} needs a method, as in {{method:proposed,knots:5}}.")
    path = locate("method", variant.pop("method"), folders)
    file, own_name = _read_method(path), variant.pop("name", None)
    changes = "".join(f" {key}={as_text(value)}" for key, value in variant.items())
    name = f"{path.stem}{changes}" if own_name is None else str(own_name)
    label = f"{file.label or path.stem}{changes}" if own_name is None else name

    outcome, estimator = str(variant.pop("outcome", data.outcome)), file.estimator
    if isinstance(estimator, dict):
        if outcome not in estimator:
            raise StudyError(
                f"The method {path.stem} has no estimator for the outcome {outcome}, only for "
                f"{', '.join(estimator)}. Leave it out of methods."
            )
        estimator = estimator[outcome]
    target, code = load(str(estimator), path)
    accepts, takes_any = parameters(target)
    for key in [*file.params, *variant]:
        if key not in accepts and key not in ROLES and not takes_any:
            raise unknown(f"parameter of {estimator},", key, accepts)
    params = file.params | {key: fit[key] for key in fit if key in accepts} | variant
    recipe = Recipe(target, params, outcome)
    try:
        built = recipe.build(data, seed=0)
    except Exception as error:
        raise StudyError(f"The method {name} cannot be set up ({describe(error)}).") from error
    if not hasattr(built, "fit"):
        raise StudyError(f"{estimator} is not an estimator: it has no fit method.")
    stages = (False, True) if getattr(built, "adaptive", None) is True else (False,)
    return Method(name, label, str(estimator), recipe, accepts, recipe.ignored(data), stages, code)


def as_text(value: Any) -> str:
    """A setting's value as tables and file names show it."""
    if isinstance(value, list | tuple):
        return f"[{','.join(map(as_text, value))}]"
    if isinstance(value, float):
        return re.sub(r"\.0$", "", repr(float(value)))
    return str(value).lower() if value is None or isinstance(value, bool) else str(value)


def _read_method(path: Path) -> MethodFile:
    content = read_yaml(path)
    for key in content:
        if key not in MethodFile.__annotations__:
            raise unknown(f"key in {path},", key, MethodFile.__annotations__)
    if not content.get("estimator"):
        raise StudyError(f"{path} needs a line such as 'estimator: module.Class'.")
    try:
        return cast(MethodFile, OmegaConf.to_object(OmegaConf.merge(MethodFile, content)))
    except (OmegaConfBaseException, ValueError) as error:
        raise StudyError(f"In {path}: {str(error).splitlines()[0]}") from None
