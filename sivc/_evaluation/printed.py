"""Catching what a method prints, from Python, from compiled code and from programs it starts."""

import io
import os
import sys
import tempfile
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

_MOST_BYTES = 2_000_000


def redirect_output(path: str) -> None:
    """Send this process's standard output and error to the end of a file, from now on."""
    descriptor = os.open(path, os.O_WRONLY | os.O_APPEND)
    for number, stream in ((1, sys.stdout), (2, sys.stderr)):
        stream.flush()
        os.dup2(descriptor, number)
        if isinstance(stream, io.TextIOWrapper):
            # A process that is killed cannot empty its buffers.
            stream.reconfigure(line_buffering=True, encoding="utf-8", errors="backslashreplace")
    os.close(descriptor)


def first_text(path: str) -> str:
    """The start of the file's text, which stays in the file."""
    with open(path, "rb") as file:
        return file.read(10_000).decode(errors="replace")


def take_text(path: str) -> str:
    """Empty the file, and return its text. Of a very long one, the two ends."""
    with open(path, "r+b") as file:
        size, half = os.fstat(file.fileno()).st_size, _MOST_BYTES // 2
        content = file.read(size if size <= _MOST_BYTES else half)
        if size > _MOST_BYTES:
            file.seek(size - half)
            content += f"\n[{size - _MOST_BYTES:,} bytes are left out]\n".encode() + file.read(half)
        file.truncate(0)
    return content.decode(errors="replace")


def call_capturing(function: Callable[[], Any]) -> tuple[Any, str]:
    """A call's result and what it printed, in a process that has other uses for its output."""
    with tempfile.TemporaryDirectory(prefix="sivc-printed-") as folder:
        path, saved = os.path.join(folder, "printed"), {number: os.dup(number) for number in (1, 2)}
        with open(path, "a", buffering=1, encoding="utf-8", errors="backslashreplace") as file:
            try:
                for number in saved:
                    os.dup2(file.fileno(), number)
                with redirect_stdout(file), redirect_stderr(file):
                    result = function()
            finally:
                for number, original in saved.items():
                    os.dup2(original, number)
                    os.close(original)
        return result, take_text(path)
