"""The note that a run leaves in its folder until it has finished."""

import json
from pathlib import Path
from typing import NamedTuple

from sivc._atomic import write_atomically

from .._config.compose import Request


class Unfinished(NamedTuple):
    """Enough to plan the run again, and so to find its stored fits."""

    words: list[str]
    config_dirs: list[str]
    working_folder: str


def mark_unfinished(folder: Path, request: Request) -> None:
    note = Unfinished(list(request.words), list(map(str, request.config_dirs)), str(Path.cwd()))
    write_atomically(_path(folder), json.dumps(note._asdict()))


def mark_finished(folder: Path) -> None:
    _path(folder).unlink(missing_ok=True)


def read_unfinished(folder: Path) -> Unfinished | None:
    try:
        return Unfinished(**json.loads(_path(folder).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def _path(folder: Path) -> Path:
    return folder / "store" / "unfinished.json"
