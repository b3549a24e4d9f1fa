"""Speed and memory against their targets: `python benchmarks/speed.py`.

It installs the peers in .venv-peers, and writes a table and a plot to results/benchmarks. The exit
status is 1 if a target is missed.
"""

import os
import platform
import sys
import time
from pathlib import Path

import matplotlib.pyplot as plt
from against_peers import compare
from fresh_process import first_compile, measure, peak_memory
from timing import SEEDS, SUFFIXES, draw, mean_seconds, seconds

OUT = Path(__file__).parents[1] / "results" / "benchmarks"
METHODS = ("SIVC", "SpikeSlab")
SIZES = {
    "p": [(500, 100), (500, 500), (500, 2000), (500, 20_000)],
    "n": [(500, 100), (1500, 100), (5000, 100)],
}
# The most that two solvers' objectives may differ by, relative to ours.
SAME_OBJECTIVE = 1e-4

Row = tuple[str, float, float | None]  # what, its figure, the most that it may be
Peers = dict[tuple[str, int], dict[str, float]]
Scaling = dict[tuple[str, str, int, int], float]


def peer_rows(peers: Peers) -> list[Row]:
    rows: list[Row] = []
    for (outcome, p), found in peers.items():
        name = f"`SIVC{SUFFIXES[outcome]}`, p = {p:,}"
        target = 4 if outcome == "gaussian" else 1 if (outcome, p) == ("cox", 100) else None
        rows.append((f"default {name} / adelie's grid", found["default"] / found["adelie"], target))
        rows.append((f"fixed index {name} / adelie's grid", found["fixed"] / found["adelie"], 1))
    gaps = [abs(gap) for found in peers.values() for key, gap in found.items() if "gap" in key]
    return [
        *rows,
        ("largest relative difference from a peer's objective", max(gaps), SAME_OBJECTIVE),
    ]


def scaling_rows(times: Scaling) -> list[Row]:
    rows: list[Row] = []
    for (method, outcome, n, p), took in times.items():
        name = f"`{method}{SUFFIXES[outcome]}`"
        if p == 20_000:
            rows.append((f"{name}, p = 20,000 / 2,000", took / times[method, outcome, n, 2000], 12))
        if n == 5000:
            rows.append((f"{name}, n = 5,000 / 500", took / times[method, outcome, 500, p], 12))
        if (method, n, p) == ("SpikeSlab", 500, 100):
            rows.append((f"{name} / `SIVC…`, p = 100", took / times["SIVC", outcome, n, p], 3))
    return rows


def process_rows(method: str) -> list[Row]:
    compiling, vectorised = first_compile(method)
    wide = draw("gaussian", 500, 20_000, SEEDS[0])
    one, two = (seconds(method, "gaussian", wide, time.perf_counter, n_jobs=k) for k in (1, 2))
    rows: list[Row] = [
        (f"`{method}Regressor`, p = 20,000: peak memory / size of X", peak_memory(method), 4),
        (f"`{method}Regressor`, p = 20,000: wall time on two threads / one", two / one, None),
        (f"`{method}Cox`: the first fit ever, which compiles (s)", compiling, 60),
        (
            f"`{method}Cox`: a later process's first fit less its next (s)",
            measure("first", method),
            2,
        ),
    ]
    if vectorised:
        scalar = len(vectorised) - sum(vectorised.values())
        rows.append(
            (f"the solver's {len(vectorised)} hot loops: how many are not vectorised", scalar, 0)
        )
    return rows


def report(rows: list[Row], peers: Peers) -> str:
    lines = [
        "# Speed and memory",
        f"\nWritten by `python benchmarks/speed.py` on {processor()}, Python "
        f"{platform.python_version()}. The method is in [the docs](../../docs/benchmarks.md).\n",
        "| measure | figure | at most | met |\n|---|--:|--:|---|",
    ]
    for what, figure, most in rows:
        verdict = "| |" if most is None else f"{most:g} | {'yes' if figure <= most else '**no**'} |"
        lines.append(f"| {what} | {figure:.3g} | {verdict}")
    lines.append("\nCPU seconds at n = 500:\n")
    lines.append(
        "| outcome | p | sivc, default | sivc, fixed index | adelie's grid | skglm's grid |"
    )
    lines.append("|---|--:|--:|--:|--:|--:|")
    for (outcome, p), found in peers.items():
        jobs = ("default", "fixed", "adelie", "skglm")
        cells = [f"{found[job]:.2f}" if job in found else "not run" for job in jobs]
        lines.append(f"| {outcome} | {p:,} | {' | '.join(cells)} |")
    return "\n".join([*lines, "\n![Time against p and n](scaling.png)\n"])


def processor() -> str:
    info = Path("/proc/cpuinfo")
    names = (
        [line for line in info.read_text().splitlines() if "model name" in line]
        if info.exists()
        else []
    )
    return f"{os.cpu_count()} cores of {names[0].split(': ')[1] if names else platform.machine()}"


def plot(times: Scaling, peers: Peers) -> None:
    figure, axes = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True, layout="constrained")
    for outcome, style in (("gaussian", "-"), ("cox", "--")):
        for ax, (axis, sizes) in zip(axes, SIZES.items(), strict=True):
            places = [size[axis == "p"] for size in sizes]
            for method, colour in zip(METHODS, ("#0072B2", "#D55E00"), strict=True):
                took = [times[method, outcome, *size] for size in sizes]
                ax.loglog(places, took, "o" + style, color=colour, label=method + SUFFIXES[outcome])
            ax.set_xticks(places, [f"{place:,}" for place in places])
            ax.set_xticks([], minor=True)
        took = [peers[outcome, p]["adelie"] for p in (100, 1000)]
        axes[0].plot(
            [100, 1000], took, "s" + style, color="0.5", label=f"adelie, {outcome}, given β"
        )
    axes[0].set(xlabel="features p, at n = 500", ylabel="CPU seconds for a default fit")
    axes[0].yaxis.set_major_formatter("{x:g}")
    axes[1].set(xlabel="rows n, at p = 100")
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside right upper", frameon=False)
    figure.savefig(OUT / "scaling.png", dpi=130)


def main() -> int:
    # For the processes that start from here. A fit limits its own BLAS threads.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", NUMBA_NUM_THREADS="1")
    for outcome in SUFFIXES:
        for method in METHODS:
            seconds(method, outcome, draw(outcome, 200, 20, SEEDS[0]))
    sizes = dict.fromkeys(SIZES["p"] + SIZES["n"])
    jobs = [(outcome, *size) for outcome in ("gaussian", "cox") for size in sizes]
    times: Scaling = {}
    for job in [*jobs, ("binary", 500, 100)]:
        print("timing {}, n = {}, p = {}".format(*job), file=sys.stderr)
        times |= {(method, *job): mean_seconds(method, *job) for method in METHODS}
    print("running the peers", file=sys.stderr)
    peers = {(outcome, p): compare(outcome, p) for outcome in SUFFIXES for p in (100, 1000)}
    rows = peer_rows(peers) + scaling_rows(times)
    rows += [row for method in METHODS for row in process_rows(method)]

    OUT.mkdir(parents=True, exist_ok=True)
    plot(times, peers)
    text = report(rows, peers)
    (OUT / "README.md").write_text(text, encoding="utf-8")
    print(text)
    return int(any(most is not None and figure > most for _, figure, most in rows))


if __name__ == "__main__":
    sys.exit(main())
