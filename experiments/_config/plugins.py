"""A class or function that a YAML file names, with the fingerprint of its code."""

import inspect
import pkgutil
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sivc._catalog.plugins import imported, modules_beside
from sivc._messages import describe

from .._errors import StudyError
from .._scenarios.content import READERS, SCREENING
from .._work.fingerprint import OURS, Fingerprint, fingerprint

_READ_FILES = ("sivc_study.RealCohort", "sivc_study.Planted")


class Plugin(NamedTuple):
    target: Callable[..., Any]
    code: Fingerprint


def load_plugin(name: str, file: Path | None) -> Plugin:
    with imported(name, file) as target:
        named = name.replace(":", ".").rpartition(".")[0]
        modules = {getattr(target, "__module__", named)} | ({named} - set(OURS))
        apart_from = (*READERS, SCREENING) if name in _READ_FILES else ()
        return Plugin(target, fingerprint(modules, apart_from))


def file_beside(name: str, files: Sequence[Path]) -> Path:
    """The first of `files` that has the module of `name` beside it; else the working folder's."""
    module = name.replace(":", ".").partition(".")[0]
    found = (f for f in files if any((f.parent / m).exists() for m in (module, f"{module}.py")))
    return next(found, Path("The study"))


def load_effects(name: str, files: Sequence[Path]) -> tuple[Any, Fingerprint]:
    """The list of coefficient functions that `data.effects` names."""
    with modules_beside(file_beside(name, files)):
        try:
            effects = pkgutil.resolve_name(name)
        except Exception as error:
            raise StudyError(
                f"data.effects names {name}, which cannot be imported ({describe(error)}). Write "
                "module.NAME, for a module that is installed or lies beside the study's file."
            ) from error
        return effects, fingerprint([name.replace(":", ".").rpartition(".")[0]])


def summary_line(target: Any) -> str:
    """The first paragraph of a class's or a function's own docstring."""
    text = inspect.cleandoc(getattr(target, "__doc__", None) or "")
    return " ".join(text.partition("\n\n")[0].split())
