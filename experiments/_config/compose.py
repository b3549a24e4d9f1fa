"""Composing the options of every setting of a study, with Hydra."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, cast

from hydra import compose, initialize_config_dir
from hydra.core.config_store import ConfigStore
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf, open_dict
from omegaconf.errors import MissingMandatoryValue, OmegaConfBaseException

from sivc._catalog.plugins import read_yaml

from .._errors import StudyError, as_study_errors, unknown
from .cohorts import cohorts_in
from .design import Design, dotted, read_design
from .files import CONF, locate
from .overrides import parse_overrides
from .schema import WHOLE_RUN, Parallel, StudyOptions, Until, check_ranges

_GROUPS = {"scenario": "gaussian", "parallel": "local"}
_LISTS = ("methods", "metrics", "figures")
_OPEN = ("data", "fit", "parallel.cluster", "until", "tables")
_TYPES = {field.name: field.type for field in fields(StudyOptions)} | {
    f"{key}.{field.name}": field.type
    for key, group in (("parallel", Parallel), ("until", Until))
    for field in fields(group)
}
# What a run's config.yaml records beside its settings. Without these it is a study file.
_RECORDS = ("format", "versions", "run", "cells")


@dataclass(frozen=True)
class ComposedSetting:
    """One combination of the swept values."""

    scenario: Path
    swept: dict[str, Any]
    options: StudyOptions


@dataclass(frozen=True)
class Request:
    """What was asked for. `overrides` holds the command line's values."""

    study: Path | None
    overrides: dict[str, list[Any]]
    design: Design
    choices: dict[str, Any]
    settings: list[ComposedSetting]
    changed: dict[str, Any]  # what the study's file and the command line fix
    words: Sequence[str]
    config_dirs: Sequence[Path]

    @property
    def folders(self) -> list[Path]:
        """Where relative paths to plug-ins start, before the working folder is tried."""
        return [*([self.study.parent] if self.study else []), *self.config_dirs]


@as_study_errors()
def compose_request(
    words: Sequence[str], allow_sweep: bool = True, config_dirs: Sequence[Path] = ()
) -> Request:
    overrides = parse_overrides(words)
    for key, values in overrides.items():
        _check_key(key)
        if len(values) != 1:
            _check_sweep(key, values)
            if not allow_sweep:
                raise StudyError(f"{key} has several values: add -m to sweep over them.")
    for folder in config_dirs:
        if not folder.is_dir():
            raise StudyError(f"--config-dir {folder} is not a folder.")
    study = (
        locate("study", overrides.pop("study")[0], config_dirs) if "study" in overrides else None
    )
    content, design = _read_study(study) if study else ({}, Design())
    chosen = {
        group: content.pop(group) if isinstance(content.get(group), str) else default
        for group, default in _GROUPS.items()
    }
    given = {key: values[0] for key, values in overrides.items() if len(values) == 1}
    design = design.overridden(overrides)
    sweep = design.sweep
    # A study that fixes its scenario takes only files from the folder, and so does a rerun.
    if given.get("cohorts") and "scenario" not in overrides and ("scenario" in sweep or not study):
        found = cohorts_in(str(given["cohorts"]))
        sweep["scenario"] = list(dict.fromkeys([*sweep.get("scenario", []), *found]))
    chosen |= {group: given[group] for group in _GROUPS if group in given}
    changed = dotted(content) | dotted(given)
    request = Request(study, overrides, design, chosen, [], changed, words, config_dirs)

    parallel = locate("parallel", request.choices["parallel"], request.folders)
    bases: dict[Path, DictConfig] = {}
    for swept in design.changes():
        scenario = locate("scenario", (request.choices | swept)["scenario"], request.folders)
        if scenario not in bases:
            bases[scenario] = _compose(scenario, parallel, study, content)
        request.settings.append(
            ComposedSetting(scenario, swept, _override(bases[scenario], given | swept))
        )
    return request


def _read_study(path: Path) -> tuple[dict[str, Any], Design]:
    written = read_yaml(path)
    content = {key: value for key, value in written.items() if key not in _RECORDS}
    if "format" in written:
        content["out"] = _own_folder(path)
    design = read_design(content, str(path))
    listed = {key: [None] for key in design.factors}
    for key, values in (listed | design.sweep | design.one_at_a_time).items():
        _check_key(key)
        _check_sweep(key, values)
    return content, design


def _own_folder(record: Path) -> str | None:
    """The run folder that holds a config.yaml now. Its `out` may be where it was copied from."""
    folder = record.parent
    if not (folder / "summary.csv").exists():
        return None
    archive = folder.absolute().parent
    return str(archive.parent if archive.name == "earlier" else folder)


def _check_key(key: str) -> None:
    if key.startswith("hydra"):
        raise StudyError(f"{key} has no effect here. Use out=FOLDER, n_jobs and parallel.")
    known = [*_TYPES, "scenario", "study"]
    is_open = key.rpartition(".")[0] in _OPEN or key.startswith("tables.")
    if key not in known and (not is_open or key.startswith("until.")):
        remedy = "; data.NAME for the generator's settings and fit.NAME for the estimators'"
        raise unknown("setting", key, known, remedy)


def _check_sweep(key: str, values: Any) -> None:
    if key.partition(".")[0] in WHOLE_RUN:
        example = f", as in '{key}=[{','.join(map(str, values))}]'" if key in _LISTS else ""
        raise StudyError(f"{key} cannot be swept: give it one value{example}.")
    if not isinstance(values, list) or not values:
        raise StudyError(f"The sweep over {key} needs a list of values, such as [1, 2].")


def _compose(scenario: Path, parallel: Path, study: Path | None, content: dict) -> DictConfig:
    # Files enter through the store so that a user's need no search path and no package header.
    store = ConfigStore.instance()
    store.store(name="schema", node=StudyOptions)
    store.store(group="scenario", name="chosen", node=_checked(scenario), package="_global_")
    store.store(group="parallel", name="chosen", node=read_yaml(parallel))
    store.store(group="study", name="chosen", node=_checked(study, content), package="_global_")
    sources = " or ".join(
        str(p) for p in (scenario, parallel, study) if p and CONF not in p.parents
    )
    with _explained(f"In {sources}: "), initialize_config_dir(str(CONF), version_base="1.3"):
        return compose("config", [f"{group}=chosen" for group in ("scenario", "parallel", "study")])


def _checked(path: Path | None, content: dict[str, Any] | None = None) -> dict[str, Any]:
    content = read_yaml(path) if path and content is None else content or {}
    for key in content:
        if key != "defaults" and (key not in _TYPES or "." in key):
            raise unknown(f"setting in {path},", key, (f.name for f in fields(StudyOptions)))
    return content


def _override(base: DictConfig, values: dict[str, Any]) -> StudyOptions:
    config = base.copy()
    for key, value in values.items():
        if key in _GROUPS:
            continue
        if key in _LISTS and not isinstance(value, list):
            value = [value]
        try:
            with open_dict(config):
                OmegaConf.update(config, key, value, merge=key in _OPEN)
        except (OmegaConfBaseException, ValueError):
            kinds: dict[Any, str] = {
                int: "a whole number",
                str: "text",
                bool: "true or false",
                float: "a number",
                float | None: "a number",
            }
            wanted = kinds.get(_TYPES.get(key), "a mapping")
            raise StudyError(f"{key} must be {wanted}, not '{value}'.") from None
    with _explained(""):
        options = cast(StudyOptions, OmegaConf.to_object(config))
    check_ranges(options)
    return options


@contextmanager
def _explained(place: str) -> Iterator[None]:
    """Cut Hydra's and OmegaConf's errors down to the line that helps."""
    try:
        yield
    except MissingMandatoryValue as error:
        raise StudyError(f"This scenario needs a value: add {error.full_key}=...") from None
    except (HydraException, OmegaConfBaseException) as error:
        cause = error.__cause__ or error
        key = getattr(cause, "full_key", None)
        line = str(cause).strip().splitlines()[0]
        raise StudyError(f"{place}{f'{key}: ' if key else ''}{line}") from None
