"""The values that tell a setting from the others, and from its scenario."""

import inspect
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from sivc._catalog.plugins import read_yaml

from .compose import Request
from .design import dotted
from .methods import PlannedMethod, as_text
from .schema import StudyOptions


def setting_columns(
    scenario: Path,
    options: StudyOptions,
    factors: list[str],
    generator: Callable[..., Any],
    methods: list[PlannedMethod],
) -> dict[str, Any]:
    """The value of every factor, also of one that this setting leaves at its default."""
    given, columns = dotted(asdict(options)), {"scenario": scenario.stem, "p": options.p}
    for key in (key for key in factors if key not in ("scenario", "p")):
        group, _, name = key.partition(".")
        if key in given:
            values = {as_text(given[key])}
        elif group == "data":
            values = {_default(generator, name)}
        else:
            recipes = [method.recipe for method in methods if name in method.accepts]
            values = {as_text(r.params.get(name, _default(r.estimator, name))) for r in recipes}
        columns[key] = values.pop() if len(values) == 1 else "default"
    return columns


def changed_options(request: Request, scenario: Path, options: StudyOptions) -> dict[str, str]:
    """What was set for the whole run, and makes this setting differ from its scenario."""
    own, given = dotted(read_yaml(scenario)), dotted(asdict(options))
    keys = [k for k in request.changed if k.startswith(("data.", "fit.")) and k in given]
    keys += ["validation_n"] * (options.validation_n != 5000)
    differing = (k for k in keys if k not in own or own[k] != given[k])
    return {key: as_text(given[key]) for key in differing if key not in request.design.factors}


def _default(target: Callable[..., Any], name: str) -> str:
    parameter = inspect.signature(target).parameters.get(name)
    known = parameter is not None and parameter.default is not parameter.empty
    return as_text(parameter.default) if parameter and known else "default"
