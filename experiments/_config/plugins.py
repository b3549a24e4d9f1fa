"""A class or function that a YAML file names, with the fingerprint of its code."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from sivc._catalog.plugins import imported

from .._scenarios.content import READERS
from .._work.fingerprint import OURS, Fingerprint, fingerprint

_READ_FILES = ("sivc_study.RealCohort", "sivc_study.Planted")


class Plugin(NamedTuple):
    target: Callable[..., Any]
    code: Fingerprint


def load_plugin(name: str, file: Path | None) -> Plugin:
    with imported(name, file) as target:
        named = name.replace(":", ".").rpartition(".")[0]
        modules = {getattr(target, "__module__", named)} | ({named} - set(OURS))
        return Plugin(target, fingerprint(modules, READERS if name in _READ_FILES else ()))
