"""Keys: digests of all that a result depends on."""

import json
import os
from pathlib import Path
from typing import Any

from .._work.fingerprint import digest


def key_of(*parts: Any) -> str:
    return digest(json.dumps(_with_files(parts), sort_keys=True, default=repr).encode())


def _with_files(value: Any) -> Any:
    """A setting that names a file stands for that file's content as well."""
    if isinstance(value, dict):
        return {str(key): _with_files(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_with_files(item) for item in value]
    if isinstance(value, str):
        # The second form is a workbook's sheet, BOOK.xlsx:SHEET.
        for path in map(os.path.expanduser, (value, value.rpartition(":")[0])):
            if os.path.isfile(path):
                return [value, digest(Path(path).read_bytes())]
    return value
