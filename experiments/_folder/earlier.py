"""Keeping what a new run would replace."""

import shutil
from pathlib import Path
from typing import Any

from .._errors import StudyError
from .._work.fingerprint import digest
from .config_file import read_config
from .run import FILES
from .store import keep_from_git


def check_usable(folder: Path) -> None:
    """Refuse a folder where a run would replace files that no run made."""
    if read_config(folder) is None and not (folder / "store" / ".gitignore").exists():
        for name in (*FILES, "figures"):
            if (folder / name).exists():
                raise StudyError(
                    f"{folder} holds a {name} that is not a study's. Use out=ANOTHER_FOLDER."
                )


def set_aside(folder: Path, config: dict[str, Any], refitted: bool = False) -> Path | None:
    """Copy the last run's files to `earlier/`, unless the new run holds all of its results."""
    old = read_config(folder)
    if old is None or (_covers(config, old) and not refitted):
        return None
    stamp = "".join(filter(str.isalnum, str(old["run"]["finished"])))
    target = folder / "earlier" / f"{stamp}-{digest(str(sorted(_replicates(old))).encode())[:6]}"
    if not target.exists():
        keep_from_git(target.parent)
        partial = target.with_suffix(".partial")
        partial.mkdir(exist_ok=True)
        for name in FILES:
            if (folder / name).exists():
                shutil.copy2(folder / name, partial)
        for name in ("figures", "tables"):
            if (folder / name).is_dir():
                shutil.copytree(folder / name, partial / name, dirs_exist_ok=True)
        partial.rename(target)
    return target


def _replicates(config: dict[str, Any]) -> dict[str, range]:
    """The replicates that a run has of each key."""
    first = config["first_replicate"]
    found: dict[str, range] = {}
    for cell in sorted(config["cells"], key=lambda cell: cell.get("replicates", 0)):
        own = range(first, first + cell.get("replicates", config["replicates"]))
        found |= {method["key"]: own for method in cell["methods"]}
    return found


def _covers(new: dict[str, Any], old: dict[str, Any]) -> bool:
    if new["run"].get("missing") and not old["run"].get("missing"):
        return False
    has = _replicates(new)
    return all(
        key in has and own[0] in has[key] and own[-1] in has[key]
        for key, own in _replicates(old).items()
    )
