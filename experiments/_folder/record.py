"""The content of `config.yaml`: the resolved settings, and what ran them."""

import platform
from dataclasses import asdict
from datetime import UTC, datetime
from importlib import metadata
from typing import Any

from .._config.plan import Plan, PlannedSetting
from .config_file import FORMAT

_PACKAGES = ("sivc", "numpy", "scipy", "pandas", "scikit-learn", "numba", "joblib", "hydra-core")


def record(plan: Plan, run: dict[str, Any]) -> dict[str, Any]:
    """At the top, the options that all settings share, so that the file serves as a study file."""
    request = plan.request
    shared = _shared([asdict(setting.options) for setting in plan.settings])
    scenario = {} if "scenario" in request.sweep else {"scenario": request.choices["scenario"]}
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
        "sweep": request.sweep,
        "cells": [_setting_record(setting) for setting in plan.settings],
        "run": {"finished": datetime.now(UTC).strftime("%Y-%m-%d %H:%M:%S UTC"), **run},
        "versions": {"python": platform.python_version(), **versions},
    }


def _setting_record(setting: PlannedSetting) -> dict[str, Any]:
    methods = [
        {
            "name": method.name,
            "label": method.label,
            "estimator": method.estimator,
            "params": method.recipe.params,
            "ignores": method.ignores,
            "key": job.key,
        }
        for method, job in zip(setting.methods, setting.jobs, strict=True)
    ]
    drawn = {
        key: getattr(setting.options, key) for key in ("n", "validation_n", "generator", "data")
    }
    drawn |= {"cohort": setting.cohort} if setting.cohort else {}
    return {"setting": setting.columns, **drawn, "methods": methods}


def _shared(mappings: list[dict[str, Any]]) -> dict[str, Any]:
    shared = {}
    for key, value in mappings[0].items():
        values = [mapping[key] for mapping in mappings if key in mapping]
        if len(values) == len(mappings) and all(isinstance(one, dict) for one in values):
            shared[key] = _shared(values)
        elif values.count(value) == len(mappings):
            shared[key] = value
    return shared
