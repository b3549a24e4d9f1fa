"""Holding a run folder, and replacing its results in one step without losing a user's file."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from sivc._atomic import write_atomically
from sivc._change import changing, files_under
from sivc._lock import FolderInUse, locked
from sivc._messages import listing

from .._config.names import file_name
from .._errors import StudyError
from .._work.fingerprint import digest
from .config_file import read_config
from .earlier import keep_copies, set_aside
from .run import FILES, RECORD
from .store import keep_from_git

# The digest of each file as a run wrote it.
_WRITTEN = "store/written.json"
_OUR_FIGURES = re.compile(
    r"((g_functions|sweep|leaderboard)_.*|lollipop|boxes|nested_loop|zip)\.(png|pdf)"
)
_IN_SUBFOLDER = re.compile(r"(figures|tables)/[^/\\]+")


class RunInProgress(StudyError):
    """Another run holds the folder."""


@contextmanager
def claimed(folder: Path) -> Iterator[None]:
    """Hold a run folder for one run."""
    with ExitStack() as stack:
        try:
            stack.enter_context(locked(folder, "give this one out=ANOTHER_FOLDER"))
            _check_usable(folder)
            keep_from_git(folder / "store")
        except FolderInUse as error:
            raise RunInProgress(str(error)) from None
        except OSError as error:
            message = f"Cannot write to {folder} ({error.strerror}). Use out=FOLDER."
            raise StudyError(message) from None
        yield


def _check_usable(folder: Path) -> None:
    """Refuse a folder where a run would replace files that no run made."""
    foreign = []
    if read_config(folder) is None and not (folder / "store" / ".gitignore").exists():
        foreign = [name for name in (*FILES, "figures") if (folder / name).exists()]
    elif (page := folder / "report.html").is_file() and not re.search(
        rb"(, with|,) sivc \d", page.read_bytes()
    ):
        foreign = [page.name]
    if foreign:
        raise StudyError(
            f"{folder} holds a {foreign[0]} that is not a study's. "
            "Move it, or use out=ANOTHER_FOLDER."
        )


@contextmanager
def replacing(folder: Path, say: Callable[[str], None], refitted: bool = False) -> Iterator[Path]:
    """An empty folder whose files then replace the last run's. Without a record, the old stays."""
    with changing(folder) as change:
        yield change.draft
        old, new = _written(folder), _digests(change.draft, files_under(change.draft))
        change.removed.extend(name for name in old if name not in new and name not in RECORD)
        present = _digests(folder, [*new, *change.removed])
        config = read_config(change.draft)
        if config and (kept := set_aside(folder, config, refitted)):
            say(f"The last run had other settings, code or fits. Its files are kept in {kept}.")
        elif others := [n for n in present if present[n] not in (old.get(n), new.get(n))]:
            kept = keep_copies(folder, others, "other")
            say(f"{kept} keeps what is not known to be a run's own work: {listing(others)}.")
        staying = {name: old[name] for name in RECORD if name in old}
        write_atomically(change.draft / _WRITTEN, json.dumps(staying | new, indent=0))


def _written(folder: Path) -> dict[str, str | None]:
    """Without the list, as in a clone or an older release's folder, only the names are known."""
    try:
        listed = dict(json.loads((folder / _WRITTEN).read_bytes()))
    except (OSError, ValueError, TypeError):
        if not (config := read_config(folder)):
            return {}
        figures = [name for name in files_under(folder / "figures") if _OUR_FIGURES.fullmatch(name)]
        tables = [file_name(str(name)) for name in config.get("tables") or ()]
        listed = dict.fromkeys([*FILES, *(f"figures/{name}" for name in figures)])
        listed |= {f"tables/{name}.{kind}": None for name in tables for kind in ("tex", "md")}
    # A folder may come from anyone, and its list must not lead out of it.
    return {n: listed[n] for n in listed if n in FILES or _IN_SUBFOLDER.fullmatch(n)}


def _digests(folder: Path, names: list[str]) -> dict[str, str]:
    return {n: digest((folder / n).read_bytes()) for n in names if (folder / n).is_file()}
