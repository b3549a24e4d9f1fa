"""Measure speed, memory and convergence beside the peers, and write results/benchmarks.

The results are saved after each section. A later run keeps the sections that this code has
already measured on this machine, unless they are named.
"""

import os

# Before NumPy loads, and for every process that starts from here.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import argparse
import hashlib
import json
import platform
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import cohorts
import grids
import simulated
from page import FIGURE, page, scaling_figure
from processes import ROOT
from timing import Settings, Unavailable

import sivc
from sivc._atomic import write_atomically

SECTIONS = {
    "glmnet": cohorts.against_glmnet,
    "grids": grids.grids,
    "released": simulated.against_released,
    "large": simulated.large,
    "scaling": simulated.scaling,
    "cohorts": cohorts.convergence,
    "skewed": simulated.skewed,
    "wide": simulated.wide,
}
FORMAT = 1
RECORD = "figures.json"


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.split(": ")[1] for line in lines if line.startswith("model name")]
    processor = names[0] if names else platform.machine()
    return f"{os.cpu_count()} cores of {processor} and Python {platform.python_version()}"


def code(small: bool) -> str:
    """The version, with a digest of the code that fits."""
    layers = ("_jit", "_core", "_solver", "_tuning", "_sampler", "_posterior", "_estimators")
    paths = sorted(path for layer in layers for path in (ROOT / "sivc" / layer).rglob("*.py"))
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:8]
    return f"sivc {sivc.__version__} (source digest {digest})" + " in a small trial" * small


def load(folder: Path) -> dict[str, Any]:
    if not (folder / RECORD).exists():
        return {}
    record = json.loads((folder / RECORD).read_text(encoding="utf-8"))
    if record.get("format") != FORMAT:
        sys.exit(f"{folder / RECORD} has another format. Move it away, or give another --out.")
    return record["sections"]


def save(folder: Path, sections: dict[str, Any]) -> None:
    sections = {name: sections[name] for name in SECTIONS if name in sections}
    record = {"format": FORMAT, "sections": sections}
    write_atomically(folder / RECORD, json.dumps(record, indent=1) + "\n")
    if "scaling" in sections:
        write_atomically(folder / FIGURE, scaling_figure(sections["scaling"]["figures"]))
    absent = [name for name in SECTIONS if name not in sections]
    write_atomically(folder / "README.md", page(sections, absent))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}; default: all")
    parser.add_argument("--cohorts", type=Path, help="the folder of the TCGA files")
    parser.add_argument("--peers", type=Path, help="a virtual environment with adelie and skglm")
    parser.add_argument("--small", action="store_true", help="a quick trial on small data")
    parser.add_argument("--out", type=Path, help="default: results/benchmarks")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in SECTIONS]:
        parser.error(f"no section is called {unknown[0]}; choose from {', '.join(SECTIONS)}")
    if options.cohorts and not (options.cohorts / "pan_cancer").is_dir():
        parser.error(f"{options.cohorts} has no folder pan_cancer")
    settings = Settings(options.small, options.cohorts, options.peers)
    out = options.out or ROOT / "results" / ("runs/benchmarks" if options.small else "benchmarks")
    origin, sections = {"machine": machine(), "code": code(options.small)}, load(out)
    left = [name for name in SECTIONS if not origin.items() <= sections.get(name, {}).items()]

    failed = False
    for name in options.sections or left:
        print(f"{name}: measuring", file=sys.stderr)
        start = time.perf_counter()
        try:
            sections[name] = origin | {"figures": SECTIONS[name](settings)}
        except (Unavailable, subprocess.CalledProcessError) as error:
            print(f"{name}: not measured: {error}", file=sys.stderr)
            failed = True
            continue
        save(out, sections)
        print(f"{name}: saved after {time.perf_counter() - start:.0f} s", file=sys.stderr)
    if sections:
        save(out, sections)
        print(f"The results are in {out / 'README.md'}")
    return int(failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Interrupted. The finished sections are saved; run it again to go on.")
