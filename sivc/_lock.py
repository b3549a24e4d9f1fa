"""One writer at a time for a folder, on any file system and from any host."""

import errno
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, SoftFileLease, Timeout

from sivc._change import settle
from sivc._messages import InputError

LEASE_SECONDS = 15.0
_NO_FLOCK = (errno.ENOSYS, errno.ENOLCK, errno.ENOTSUP, errno.EOPNOTSUPP)


class FolderInUse(InputError):
    """Another process holds the folder's lock."""


@contextmanager
def locked(folder: Path, remedy: str) -> Iterator[None]:
    """Hold a folder, and settle what a killed holder left. A new folder that stays empty goes."""
    place = folder.resolve()
    with ExitStack() as stack:
        for path in (*reversed(place.parents), place):
            if not path.exists():
                path.mkdir(exist_ok=True)
                stack.callback(_remove_if_empty, path)
        try:
            _take_flock(place / ".sivc-lock", stack)
            _take_lease(place / ".sivc-lease", stack)
        except Timeout:
            name = folder if folder.name else place
            raise FolderInUse(f"Another run is using {name}. Wait for it, or {remedy}.") from None
        settle(folder)
        yield


def _take_flock(path: Path, stack: ExitStack) -> None:
    """The system's lock answers at once, and holds while its process is suspended."""
    try:
        stack.enter_context(FileLock(path, timeout=0, fallback_to_soft=False))
    except Timeout:
        raise
    except OSError as error:
        if error.errno not in _NO_FLOCK:
            raise
    stack.callback(_remove, path)


def _take_lease(path: Path, stack: ExitStack) -> None:
    """A network file system may lack that lock, or keep it to one host.

    A lease is a file that its holder keeps touching, and that anyone may take once that stops.
    """
    lease = SoftFileLease(path, lease_duration=LEASE_SECONDS, heartbeat_interval=LEASE_SECONDS / 10)
    try:
        lease.acquire(timeout=LEASE_SECONDS / 30)
    except Timeout:
        longest = LEASE_SECONDS + 1
        waiting = f"Waiting up to {longest:g} s to see if another run still uses {path.parent}."
        print(waiting, file=sys.stderr, flush=True)
        lease.acquire(timeout=longest)
    stack.callback(lease.release)


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _remove_if_empty(path: Path) -> None:
    with suppress(OSError):
        path.rmdir()
