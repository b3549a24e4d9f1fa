"""Finding real cohorts: those of a folder, and where a scenario's files lie."""

from collections.abc import Mapping, Sequence
from contextlib import chdir
from pathlib import Path
from typing import Any

from sivc._catalog.plugins import read_yaml
from sivc._messages import InputError
from sivc._tables.files import parse_address

from .._errors import StudyError
from .files import CONF, choices, locate

REAL = "sivc_study.RealCohort"


def cohorts_in(name: str) -> list[str]:
    """The real scenarios of a folder, after the built-in ones whose files it holds."""
    folder = Path(name).expanduser()
    if not folder.is_dir():
        raise StudyError(f"cohorts={name} is not a folder.")
    files = sorted(path for path in folder.iterdir() if path.suffix in (".yaml", ".yml"))
    own = {path.stem: str(Path(name, path.name)) for path in files if _is_real(read_yaml(path))}
    built_in = [
        stem
        for stem in choices("cohort")
        if stem not in own and _within(folder, read_yaml(locate("cohort", stem))["data"])
    ]
    if not own and not built_in:
        raise StudyError(
            f"cohorts={name} holds no cohort: no YAML file with 'defaults: [real]', and none of "
            "the TCGA files that docs/leaderboard.md lists."
        )
    return [*built_in, *own.values()]


def home_of(
    data: Mapping[str, Any], scenario: Path, folders: Sequence[Path], cohorts: str | None
) -> Path:
    """The folder from which a scenario's `files` start: the first that has them all."""
    own = [] if CONF in scenario.parents else [scenario.parent]
    files = _files(data)
    for folder in (*own, *folders, Path()):
        if all(_find(folder, file) for file in files):
            return folder
    if cohorts and (home := _within(Path(cohorts).expanduser(), data)):
        return home
    if not own and _files(read_yaml(scenario).get("data", {})) == files:
        raise StudyError(
            f"The scenario {scenario.stem} needs {' and '.join(files)}. Name the folder "
            "that holds them with cohorts=FOLDER."
        )
    # The reader will say which file is missing.
    places = [*own, *folders, Path()]
    return max(places, key=lambda folder: sum(bool(_find(folder, file)) for file in files))


def _is_real(content: Mapping[str, Any]) -> bool:
    return "real" in (content.get("defaults") or []) or content.get("generator") == REAL


def _files(data: Mapping[str, Any]) -> list[str]:
    planted_in = data.get("cohort")
    files = (planted_in if isinstance(planted_in, Mapping) else data).get("files") or []
    return [str(file) for file in (files if isinstance(files, list) else [files])]


def _find(folder: Path, file: str) -> Path | None:
    """The path of a file that may have a label or a sheet."""
    try:
        with chdir(folder):
            return parse_address(file).path.absolute()
    except InputError:
        return None


def _within(folder: Path, data: Mapping[str, Any]) -> Path | None:
    """Where the files start if all lie inside `folder`, whose own name their paths may include."""
    folder = folder.resolve()
    for home in (folder, folder.parent) if folder.is_dir() else ():
        paths = [_find(home, file) for file in _files(data)]
        if paths and all(path and path.is_relative_to(folder) for path in paths):
            return home
    return None
