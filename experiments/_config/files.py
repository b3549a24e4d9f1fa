"""Finding and reading the YAML file of a scenario, method or study, ours or a user's."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from .._errors import StudyError, unknown

CONF = Path(import_module("sivc_study.conf").__path__[0])


def choices(group: str) -> list[str]:
    return sorted(path.stem for path in (CONF / group).glob("*.yaml"))


def named_file(group: str, name: object, folders: Sequence[Path]) -> Path | None:
    """A user's file that is laid out as Hydra's groups are, in `FOLDER/group/name.yaml`."""
    if name in choices(group):
        return None
    return next((p for f in folders if (p := f / group / f"{name}.yaml").is_file()), None)


def locate(group: str, name: object, folders: Sequence[Path] = ()) -> Path:
    """The file for a built-in name, or for a path from one of `folders` or the working folder."""
    if own := named_file(group, name, folders):
        return own
    if name in choices(group):
        return CONF / group / f"{name}.yaml"
    if group == "scenario" and name in choices("cohort"):
        return locate("cohort", name)
    if not str(name).endswith((".yaml", ".yml")):
        known = choices(group) + (choices("cohort") if group == "scenario" else [])
        raise unknown(group, name, known, ", or the path of a .yaml file")
    for folder in (*folders, Path()):
        if (path := folder / Path(str(name)).expanduser()).is_file():
            return path
    raise StudyError(f"There is no {group} file {name}. Check the path.")
