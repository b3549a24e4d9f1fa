"""An R process that runs one script, and the files in which values pass to it and back.

R takes seconds to load its packages, so the process stays for the next fit. It ends with this one.
"""

import atexit
import json
import os
import shutil
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

BRIDGE = Path(__file__).parent / "r" / "bridge.R"
_DONE = "sivc-r-request-done"
_ONE_AT_A_TIME = threading.Lock()
_processes: dict[tuple[int, str], subprocess.Popen[str]] = {}


class RError(RuntimeError):
    """R is missing, or a script failed."""


class RWarning(UserWarning):
    """A warning that R gave."""


def ask(source: str, request: Mapping[str, Any], model: bytes | None = None) -> dict[str, Any]:
    """Have R answer a request about a script. The reply may hold a `model` and `numbers`."""
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory(prefix="sivc-r-") as name:
        folder = Path(name)
        (folder / "script.R").write_text(source, encoding="utf-8")
        code = _as_r({**request, "script": str(folder / "script.R")}, folder)
        (folder / "request.R").write_text(code, encoding="ascii")
        if model is not None:
            (folder / "model.rds").write_bytes(model)
        _exchange(source, folder)
        text = (folder / "reply.json").read_text("utf-8", errors="replace")
        reply: dict[str, Any] = json.loads(text, strict=False)
        for message in reply["warnings"]:
            warnings.warn(message, RWarning, stacklevel=2)
        if "error" in reply:
            message = reply["error"][0].replace(f"{folder / 'script.R'}:", "line ")
            raise RError(f"In R's {request['action']}: {message}")
        if "seconds" in reply:
            reply["model"] = (folder / "model.rds").read_bytes()
        if "shape" in reply:
            numbers = np.fromfile(folder / "numbers.bin")
            reply["numbers"] = numbers.reshape(reply["shape"], order="F")
        return reply


def _exchange(source: str, folder: Path) -> None:
    """Hand R the folder and wait, passing on what the script prints."""
    key = (os.getpid(), source)
    if key not in _processes or _processes[key].poll() is not None:
        _end(key)
        _processes[key] = _start()
    process, last = _processes[key], ""
    assert process.stdout is not None
    try:
        with suppress(BrokenPipeError):
            print(folder, file=process.stdin, flush=True)
        for line in process.stdout:
            if line.strip() == _DONE:
                return
            if line.strip():
                print(line, end="")
                last = f" Its last words: {line.strip()}"
        raise RError(f"R ended without an answer, with status {process.wait()}.{last}")
    except BaseException:
        _end(key)
        raise


def _start() -> subprocess.Popen[str]:
    program = shutil.which("Rscript")
    if program is None:
        raise RError("Rscript is not on the PATH.")
    return subprocess.Popen(
        [program, "--no-save", "--no-restore", str(BRIDGE)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )


def _end(key: tuple[int, str], patience: float = 0) -> None:
    if process := _processes.pop(key, None):
        # Closing its input lets an idle R remove its temporary files.
        try:
            process.communicate(timeout=patience)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()
            if process.stdout:
                process.stdout.close()


@atexit.register
def end_all() -> None:
    """End the R processes that this process started."""
    for key in [key for key in _processes if key[0] == os.getpid()]:
        _end(key, patience=2)


def _as_r(value: Any, folder: Path) -> str:
    """R code for a value. Arrays of numbers go into files, and all text is spelled in escapes."""
    if value is None:
        return "NULL"
    if isinstance(value, bool | np.bool_):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float | np.number):
        return repr(float(value)).replace("inf", "Inf").replace("nan", "NaN")
    if isinstance(value, str):
        plain = (c if c.isascii() and c.isalnum() else f"\\U{{{ord(c):x}}}" for c in value)
        return f'"{"".join(plain)}"'
    if isinstance(value, pd.DataFrame):
        numbers = _as_r(value.to_numpy(float).ravel(order="F"), folder)
        names = _as_r([str(name) for name in value.columns], folder)
        return f"matrix({numbers}, {len(value)}, dimnames = list(NULL, {names}))"
    if isinstance(value, np.ndarray):
        file = f"{len(list(folder.iterdir()))}.bin"
        value.astype(float).tofile(folder / file)
        return f'numbers("{file}", {value.size})'
    if isinstance(value, Mapping):
        items, keys = [_as_r(item, folder) for item in value.values()], list(map(str, value))
        return f"stats::setNames(list({', '.join(items)}), {_as_r(keys, folder)})"
    if isinstance(value, Sequence):
        plain_items = all(isinstance(item, str | int | float) for item in value)
        listed = ",\n".join(_as_r(item, folder) for item in value)
        return f"{'c' if plain_items else 'list'}({listed})" if value else "character()"
    raise TypeError(f"R cannot be given a value of type {type(value).__name__}.")
