"""Names for a run's folder and its files."""

import re
from pathlib import Path
from typing import Any

from .._work.fingerprint import digest
from .cohorts import REAL
from .compose import Request
from .methods import as_text
from .schema import WHOLE_RUN


def default_folder(request: Request) -> Path:
    """Named without the replicates and the methods, so that asking for more of them resumes."""
    options = request.settings[0].options
    if request.study:
        values: dict[str, Any] = {"study": [request.study.stem]}
    else:
        values = {"scenario": [request.choices["scenario"]], "n": [options.n], "p": [options.p]}
        if options.generator == REAL:
            del values["n"], values["p"]
        if "cohorts" in request.overrides and "scenario" not in request.overrides:
            values["scenario"] = ["cohorts"]
    values |= dict(sorted(request.overrides.items()))
    parts = []
    for key, given in values.items():
        if key == "scenario" or (key == "study" and request.study):
            parts.append("+".join(Path(str(option)).stem for option in given))
        elif key.partition(".")[0] not in WHOLE_RUN:
            texts = [Path(as_text(option)).name for option in given]
            parts.append(f"{key.rpartition('.')[2]}-{'+'.join(texts)}")
    return Path("results", "runs", file_name("_".join(parts)))


def file_name(text: str) -> str:
    """`text` as a portable file name. A long one ends in a hash, so that it stays its own."""
    name = re.sub(r"[^\w.+-]+", "-", text).strip("-.")
    return name if len(name.encode()) <= 100 else f"{name[:50]}-{digest(text.encode())[:8]}"
