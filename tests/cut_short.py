"""Cutting a program short at each step that it takes on the disk.

As a script, it changes a folder in child processes, and kills each one step later than the last.
"""

import errno
import itertools
import os
import shutil
import signal
import sys
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import SimpleNamespace

# In a process of its own, this skips the estimators, which are slow to import and to fork.
if __name__ == "__main__":
    sys.modules["sivc"] = module_from_spec(find_spec("sivc"))

from sivc._atomic import write_atomically
from sivc._change import changing, settle

STEPS = ("replace", "unlink", "symlink", "link", "mkdir", "rmdir", "fsync")
FOR_GOOD = SimpleNamespace(setattr=setattr)
USERS = {"notes.txt": b"mine", "figures/mine.png": b"mine"}
OLD = {"model.json": b"old", "gone.csv": b"old", "figures/a.png": b"old", **USERS}
NEW = {"model.json": b"new", "figures/a.png": b"new", "tables/b.md": b"new", **USERS}


def fail_at(patch, number, failure):
    """Call `failure` before that step. The list that comes back fills if the step is reached."""
    count, reached = itertools.count(), []

    def watched(function):
        def step(*arguments, **options):
            if next(count) == number:
                reached.append(function.__name__)
                failure()
            return function(*arguments, **options)

        return step

    for name in STEPS:
        patch.setattr(os, name, watched(getattr(os, name)))
    return reached


def raising(code):
    def fail(*_, **__):
        raise KeyboardInterrupt if code is None else OSError(code, os.strerror(code))

    return fail


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def imitate(patch, file_system):
    """Behave as a disk without links, or as if `figures/` were on another disk."""
    patch.setattr(os, "fsync", lambda file: None)  # It is slow, and only a power cut would tell.
    if file_system == "without links":
        patch.setattr(os, "symlink", raising(errno.EPERM))
        patch.setattr(os, "link", raising(errno.EPERM))
    elif file_system == "two disks":

        def on_one_disk(function):
            def checked(*paths, **options):
                far = {"figures" in p.parts and ".sivc-change" not in p.parts for p in paths}
                return (function if len(far) == 1 else raising(errno.EXDEV))(*paths, **options)

            return checked

        patch.setattr(os, "replace", on_one_disk(os.replace))
        patch.setattr(os, "link", on_one_disk(os.link))


def make_old(folder):
    for name, content in OLD.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def renew(folder):
    with changing(folder) as change:
        for name in sorted(NEW.keys() - USERS):
            write_atomically(change.draft / name, NEW[name])
        change.removed.extend(["gone.csv", "never there.csv"])


def seen(folder):
    """What any program finds in a folder, apart from hidden files."""
    files = {p.relative_to(folder).as_posix(): p for p in folder.rglob("*") if p.is_file()}
    return {name: p.read_bytes() for name, p in files.items() if "/." not in f"/{name}"}


def leftovers(folder):
    return [p for p in folder.rglob("*") if p.is_symlink() or p.name.startswith(".sivc")]


def killed(action, folder, number):
    if not (child := os.fork()):
        fail_at(FOR_GOOD, number, kill)
        action(folder)
        os._exit(0)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL


if __name__ == "__main__":
    root = Path(sys.argv[1])
    imitate(FOR_GOOD, sys.argv[2])
    for step in itertools.count():
        if not killed(renew, make_old(root / f"{step:03}"), step):
            break
        # The next command may be killed too, as it puts things in order.
        again = shutil.copytree(root / f"{step:03}", root / f"{step:03}-again", symlinks=True)
        killed(settle, again, step % 11)
