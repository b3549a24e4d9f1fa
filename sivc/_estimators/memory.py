"""Whether a fit has room, before it starts."""

import sys
from contextlib import suppress
from pathlib import Path

import psutil

# A smaller need is not worth the time that it takes to ask the system.
_NEGLIGIBLE = 100e6  # bytes
_MEMBERSHIP, _GROUPS = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")


def check_memory(name: str, rows: int, columns: int, needed: float) -> None:
    """Refuse a fit that needs more bytes than are free, which the system might kill unannounced."""
    if needed > _NEGLIGIBLE and needed > (free := free_memory()):
        raise MemoryError(
            f"{name} needs about {_gigabytes(needed)} beside X for {rows:,} rows and {columns:,} "
            f"columns, but only {_gigabytes(free)} are free. Keep fewer features, give "
            "the job more memory, or in Python hold X in single precision or memory-mapped."
        )


def free_memory() -> float:
    """The bytes that this process may still take, within a container's or a batch job's limit."""
    process = psutil.Process()
    own = process.memory_info()
    free = [psutil.virtual_memory().available + psutil.swap_memory().free]
    if sys.platform == "linux":
        # Pages of mapped files are given back on demand, so they do not count as taken.
        free += [limit - (own.rss - own.shared) for limit in _group_limits()]
        if (address_space := process.rlimit(psutil.RLIMIT_AS)[0]) != psutil.RLIM_INFINITY:
            free.append(address_space - own.vms)
    return float(min(free))


def _gigabytes(size: float) -> str:
    return f"{max(size, 0) / 1e9:,.{0 if size >= 1e10 else 2}f} GB"


def _group_limits() -> list[int]:
    """The limits of the process's control group and its ancestors, in either version of cgroups."""
    limits = []
    with suppress(OSError):
        for line in _MEMBERSHIP.read_text().splitlines():
            _, controllers, name = line.split(":", 2)
            if controllers in ("", "memory"):
                group = Path(name.lstrip("/"))
                file = "memory.limit_in_bytes" if controllers else "memory.max"
                for folder in (group, *group.parents):
                    with suppress(OSError, ValueError):  # No limit is written "max".
                        limits.append(int((_GROUPS / controllers / folder / file).read_text()))
    return limits
