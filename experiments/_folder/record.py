"""The content of `config.yaml`: the resolved settings, and what ran them."""

import platform
from collections import Counter
from dataclasses import asdict
from datetime import UTC, datetime
from importlib import metadata
from itertools import takewhile
from pathlib import Path
from typing import Any

from .._config.compose import ComposedSetting
from .._config.design import dotted
from .._config.plan import Plan, PlannedSetting
from .._config.plugins import summary_line
from .config_file import FORMAT

_PACKAGES = ("sivc", "numpy", "scipy", "pandas", "scikit-learn", "numba", "joblib", "hydra-core")


def record(plan: Plan, replicates: list[range], run: dict[str, Any]) -> dict[str, Any]:
    """At the top, the options that all settings share, so that the file serves as a study file."""
    request = plan.request
    shared = _shared([asdict(setting.options) for setting in plan.settings])
    scenario = (
        {} if "scenario" in request.design.factors else {"scenario": request.choices["scenario"]}
    )
    packages = {
        name: version
        for setting in plan.settings
        for job in setting.jobs
        for name, version in job.code.items()
        if "." in version and name != "sklearn"
    }
    versions = {name: metadata.version(name) for name in _PACKAGES} | packages
    return {
        "format": FORMAT,
        **scenario,
        **shared,
        **_design(plan),
        "cells": [
            _setting_record(*own)
            for own in zip(plan.settings, request.settings, replicates, strict=True)
        ],
        "run": {"finished": datetime.now(UTC).strftime("%Y-%m-%d %H:%M:%S UTC"), **run},
        "versions": {"python": platform.python_version(), **versions},
    }


def _design(plan: Plan) -> dict[str, Any]:
    """A grid as its sweep. Any other design as a list, whose entries need no base beside them."""
    request = plan.request
    if request.design.is_grid:
        return {"sweep": request.design.sweep}
    listed = []
    for composed in request.settings:
        known = dotted(asdict(composed.options)) | request.choices | composed.swept
        listed.append({key: known[key] for key in request.design.factors if key in known})
    return {"sweep": {}, "settings": listed}


def _setting_record(
    setting: PlannedSetting, composed: ComposedSetting, replicates: range
) -> dict[str, Any]:
    methods = [
        {
            "name": method.name,
            "label": method.label,
            "estimator": method.estimator,
            "params": method.recipe.params,
            "ignores": method.ignores,
            "key": job.key,
            "description": method.description,
        }
        for method, job in zip(setting.methods, setting.jobs, strict=True)
    ]
    drawn = {
        key: getattr(setting.options, key) for key in ("n", "validation_n", "generator", "data")
    }
    drawn |= {"cohort": setting.cohort} if setting.cohort else {}
    own_metrics = {
        name: {
            "meaning": summary_line(function),
            **{
                key: str(getattr(function, key))
                for key in ("label", "better")
                if hasattr(function, key)
            },
        }
        for name, function in setting.scoring.own.items()
    }
    return {
        "setting": setting.columns,
        **drawn,
        "methods": methods,
        "replicates": len(replicates),
        "description": " ".join(
            filter(None, [_opening_comment(composed.scenario), *setting.remarks])
        ),
        "signals": dict(Counter(setting.signals.values())),
        "changed": setting.changed,
        "metrics": own_metrics,
    }


def _opening_comment(path: Path) -> str:
    lines = path.read_text("utf-8-sig", errors="replace").splitlines()
    comments = takewhile(lambda line: line.startswith("#"), lines)
    return " ".join(line.lstrip("# ") for line in comments if "@package" not in line)


def _shared(mappings: list[dict[str, Any]]) -> dict[str, Any]:
    shared = {}
    for key, value in mappings[0].items():
        values = [mapping[key] for mapping in mappings if key in mapping]
        if len(values) == len(mappings) and all(isinstance(one, dict) for one in values):
            shared[key] = _shared(values)
        elif values.count(value) == len(mappings):
            shared[key] = value
    return shared
