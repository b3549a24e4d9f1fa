"""Changing several files of a folder in one step, whenever the process ends.

The folder itself is never renamed: it may be the working directory or a mount point, and it may
hold other files. So the change is prepared inside it, in a hidden folder:

1. The new files are written to `new/`, and the present ones get a second name in `old/`.
2. Each file gives way to a link through `now`, which points to `old/`. Readers see no difference.
3. The link `next`, which points to `new/`, takes the place of `now`. That one step is the change.
4. `settle` puts the files that the links show in their places, which before step 3 undoes step 2.

Where a file system has no links, step 2 moves the files away. A kill can then leave some absent
until `settle` runs, but never an old file beside a new one.
"""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

_WORK = ".sivc-change"
_SPARE = ".sivc-spare"


class Change(NamedTuple):
    """Write the new files under `draft`, and add the names of those that must go to `removed`."""

    draft: Path
    removed: list[str]


@contextmanager
def changing(folder: Path) -> Iterator[Change]:
    """Make a change when the block ends, or none if it raises. The folder must be locked."""
    work = folder.resolve() / _WORK
    change = Change(work / "new", [])
    try:
        work.mkdir()
        try:
            (work / "now").symlink_to("old", target_is_directory=True)
        except OSError:
            (work / "next").touch()
        else:
            (work / "next").symlink_to("new", target_is_directory=True)
        change.draft.mkdir()
        yield change
        present = [name for name in change.removed if os.path.lexists(folder / name)]
        for name in (*files_under(change.draft), *present):
            _give_way(work, name)
        (work / "next").replace(work / "now")
    except OSError as error:
        if error.filename and Path(error.filename).is_relative_to(change.draft):
            error.filename = str(folder / Path(error.filename).relative_to(change.draft))
        raise
    finally:
        settle(folder)


def settle(folder: Path) -> None:
    """Finish a change that was made, or undo one that was not. It may be cut short and repeated."""
    work = folder.resolve() / _WORK
    if not work.exists():
        return
    old, new = work / "old", work / "new"
    shown = old if os.path.lexists(work / "next") else new
    for name in sorted({*files_under(old), *files_under(new)}):
        path = work.parent / name
        if path.parent.is_dir():
            path.with_name(_SPARE).unlink(missing_ok=True)
        # Any other file is settled already, or was put there since.
        if not os.path.lexists(path) or _is_our_link(work, name):
            if os.path.lexists(shown / name):
                _move(shown / name, path)
            elif path.is_symlink():
                path.unlink()
    # `next` goes last, or what is left of `new/` would pass for a change that was made.
    for part in (new, old, work):
        if part.exists():
            shutil.rmtree(part)


def files_under(folder: Path) -> list[str]:
    """The paths of a folder's files and links, from there."""
    found = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(folder).as_posix() for path in found)


def _give_way(work: Path, name: str) -> None:
    path, kept = work.parent / name, work / "old" / name
    if path.exists() and not path.is_file():
        raise OSError(errno.EEXIST, "It is not a plain file", str(path))
    path.parent.mkdir(parents=True, exist_ok=True)
    kept.parent.mkdir(parents=True, exist_ok=True)
    if path.is_symlink():
        # What a user's link points to may be part of another folder, so it is left as it is.
        kept.symlink_to(path.resolve())
    elif path.exists():
        try:
            os.link(path, kept)
        except OSError:
            shutil.copy2(path, kept)
    if (work / "now").is_symlink():
        path.with_name(_SPARE).symlink_to(_link(work, name))
        path.with_name(_SPARE).replace(path)
    else:
        path.unlink(missing_ok=True)


def _link(work: Path, name: str) -> str:
    """Relative, so that it holds in a copy of the folder and on a host that mounts it elsewhere."""
    return os.path.relpath(work / "now" / name, (work.parent / name).parent.resolve())


def _is_our_link(work: Path, name: str) -> bool:
    path = work.parent / name
    return path.is_symlink() and os.readlink(path) == _link(work, name)


def _move(source: Path, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(path)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # A subfolder may be a mount point, or a link to another disk.
        shutil.copy2(source, path.with_name(_SPARE), follow_symlinks=False)
        path.with_name(_SPARE).replace(path)
