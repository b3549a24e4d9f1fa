"""Writing and reading a run's `config.yaml`, which holds the folder's format."""

from pathlib import Path
from typing import Any

import yaml

from sivc._atomic import write_atomically

from .._errors import StudyError

FORMAT = 2
# What the outputs read of config.yaml.
_SHAPE = {
    "replicates": int | None,  # absent where the scenarios differ in it
    "first_replicate": int,
    "sweep": dict,
    "cells": [
        {
            "setting": {"scenario": str, "p": int},
            "n": int,
            "methods": [{"name": str, "label": str, "key": str}],
        }
    ],
    "run": {"finished": str, "computed": int, "reused": int, "seconds": int | float},
    "versions": {"sivc": str},
}


def write_config(folder: Path, config: dict[str, Any]) -> None:
    text = yaml.dump(config, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)
    write_atomically(folder / "config.yaml", text)


def read_config(folder: Path) -> dict[str, Any] | None:
    try:
        config = yaml.safe_load((folder / "config.yaml").read_bytes())
    except (OSError, yaml.YAMLError):
        return None
    if not isinstance(config, dict) or not isinstance(config.get("format"), int):
        return None
    if config["format"] > FORMAT:
        raise StudyError(
            f"{folder} is in format {config['format']}, and this sivc reads up to {FORMAT}. "
            "Upgrade sivc."
        )
    if not _fits(config, _SHAPE):
        return None
    counted = config.get("replicates") or _fits(config["cells"], [{"replicates": int}])
    return config if counted else None


def _fits(value: Any, shape: Any) -> bool:
    if isinstance(shape, dict):
        return isinstance(value, dict) and all(_fits(value.get(k), s) for k, s in shape.items())
    if isinstance(shape, list):
        return isinstance(value, list) and bool(value) and all(_fits(v, shape[0]) for v in value)
    return isinstance(value, shape)


class _Dumper(yaml.SafeDumper):
    """Writes a repeated value out again, not as an alias, and a plain list on one line."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_sequence(self, tag: str, sequence: Any, flow_style: Any = None) -> Any:
        plain = not any(isinstance(item, dict) for item in sequence)
        return super().represent_sequence(tag, sequence, flow_style=plain)
