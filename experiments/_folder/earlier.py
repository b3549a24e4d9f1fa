"""Keeping what a new run would replace."""

from pathlib import Path
from typing import Any

from sivc._atomic import write_atomically
from sivc._change import files_under

from .._work.fingerprint import digest
from .config_file import read_config
from .run import FILES
from .store import keep_from_git


def set_aside(folder: Path, config: dict[str, Any], refitted: bool = False) -> Path | None:
    """Copy the last run's files to `earlier/`, unless the new run holds all of its results."""
    old = read_config(folder)
    if old is None or (_covers(config, old) and not refitted):
        return None
    names = [name for name in FILES if (folder / name).exists()]
    names += [
        f"{sub}/{name}" for sub in ("figures", "tables") for name in files_under(folder / sub)
    ]
    return keep_copies(folder, names, "".join(filter(str.isalnum, str(old["run"]["finished"]))))


def keep_copies(folder: Path, names: list[str], label: str) -> Path:
    """Copy files to a folder under `earlier/`, which is named by a label and their content."""
    contents = {name: (folder / name).read_bytes() for name in names if (folder / name).is_file()}
    target = folder / "earlier" / f"{label}-{digest(b''.join(contents.values()))[:8]}"
    if not target.exists():
        keep_from_git(target.parent)
        partial = target.with_name(f"{target.name}.partial")
        for name, content in contents.items():
            write_atomically(partial / name, content)
        partial.rename(target)
    return target


def _replicates(config: dict[str, Any]) -> dict[str, range]:
    """The replicates that a run has of each key."""
    first = config["first_replicate"]
    found: dict[str, range] = {}
    for cell in sorted(config["cells"], key=lambda cell: cell.get("replicates", 0)):
        own = range(first, first + cell.get("replicates", config.get("replicates")))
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
