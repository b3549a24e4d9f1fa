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


def set_aside(folder: Path, config: dict[str, Any]) -> Path | None:
    """Copy the last run's files to `earlier/`, unless the new run holds all of its results."""
    old = read_config(folder)
    if old is None or (_keys(old) <= _keys(config) and _covers(config, old)):
        return None
    stamp = "".join(filter(str.isalnum, str(old["run"]["finished"])))
    target = folder / "earlier" / f"{stamp}-{digest(str(sorted(_keys(old))).encode())[:6]}"
    if not target.exists():
        keep_from_git(target.parent)
        partial = target.with_suffix(".partial")
        partial.mkdir(exist_ok=True)
        for name in FILES:
            if (folder / name).exists():
                shutil.copy2(folder / name, partial)
        if (folder / "figures").is_dir():
            shutil.copytree(folder / "figures", partial / "figures", dirs_exist_ok=True)
        partial.rename(target)
    return target


def _keys(config: dict[str, Any]) -> set[str]:
    return {method["key"] for setting in config["cells"] for method in setting["methods"]}


def _covers(new: dict[str, Any], old: dict[str, Any]) -> bool:
    ends = [config["first_replicate"] + config["replicates"] for config in (new, old)]
    return new["first_replicate"] <= old["first_replicate"] and ends[0] >= ends[1]
