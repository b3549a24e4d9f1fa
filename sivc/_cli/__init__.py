"""The ``sivc`` command."""

import io
import os
import shlex
import sys
from collections.abc import Sequence

from sivc._cli import commands
from sivc._cli.parser import build_parser
from sivc._messages import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command. The status is 0 when done, 1 when some fits failed, and 2 for bad input."""
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output is a file of ours, and those are UTF-8 whatever the locale.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    options = build_parser().parse_args(arguments or ["--help"])
    options.command_line = shlex.join(["sivc", *arguments])
    try:
        return getattr(commands, options.command)(options) or 0
    except InputError as error:
        message = str(error)
    except BrokenPipeError:
        # The reader, such as `head`, has what it wanted; Python must not flush to it at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        message = f"{error.filename or 'A file'} cannot be used: {error.strerror or error}."
    except MemoryError as error:
        advice = "Use fewer features, or a larger machine."
        # NumPy's own kind of this error speaks of arrays, which a user has not seen.
        own = str(error) if type(error) is MemoryError else ""
        message = f"The data do not fit in memory. {own or advice}"
    except KeyboardInterrupt:
        print("sivc: interrupted", file=sys.stderr)
        return 130
    print(f"sivc: error: {message}", file=sys.stderr)
    return 2
