"""The page of results, from whichever sections have been measured."""

import io
from collections.abc import Iterable
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter
from processes import RELEASED
from timing import COX, SUFFIXES

FIGURE = "scaling.png"


def page(sections: dict[str, Any], absent: Iterable[str]) -> str:
    """`sections` holds each one's `figures`, and the `machine` and `code` that gave them."""
    found = {name: section["figures"] for name, section in sections.items()}
    origins: dict[tuple[str, str], list[str]] = {}
    for name, section in sections.items():
        origins.setdefault((section["machine"], section["code"]), []).append(f"`{name}`")
    blocks = [
        "# Speed and memory",
        "Written by `python benchmarks/speed.py`. [The docs](../../docs/benchmarks.md) give the "
        "method. Times are CPU seconds unless they say otherwise, and a ratio is ours over theirs.",
    ]
    for (machine, code), names in origins.items():
        subject = "All figures are" if len(origins) == 1 else f"The sections {', '.join(names)} are"
        blocks.append(f"{subject} from {machine}, with {code}.")
    if absent := [f"`{name}`" for name in absent]:
        blocks.append(f"Not measured: {', '.join(absent)}.")
    for names, write in _PARTS:
        if any(name in found for name in names):
            blocks += write(*(found.get(name) for name in names))
    return "\n\n".join(blocks) + "\n"


def _table(heads: list[str], rows: Iterable[list[Any]]) -> str:
    lines = [heads, ["---", *["--:"] * (len(heads) - 1)], *([*map(_cell, row)] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:,.{2 if value < 10 else 1 if value < 100 else 0}f}"
    return f"{value:,}" if isinstance(value, int) else str(value)


def _times(ratio: float) -> str:
    return f"{_cell(float(ratio))}×"


def _glmnet(found: dict[str, Any]) -> list[str]:
    jobs = [*COX, "ridge", "lasso"]
    total = {job: sum(row[job] for row in found["rows"]) for job in jobs}
    rows = [
        [row["cohort"], row["n"], row["p"], *(row[job] for job in jobs)]
        + [_times(row["SpikeSlabCox"] / row[peer]) for peer in jobs[2:]]
        for row in [*found["rows"], total | {"cohort": "**all**", "n": "", "p": ""}]
    ]
    heads = ["cohort", "n", "p", *(f"`{name}`" for name in COX), "glmnet's ridge", "its lasso"]
    heads += ["`SpikeSlabCox` / ridge", "`SpikeSlabCox` / lasso"]
    note = "glmnet's ridge gets all p columns here. The leaderboard's is faster, by a rotation."
    return [f"## TCGA cohorts, against glmnet {found['version']}", note, _table(heads, rows)]


def _released(found: dict[str, Any]) -> list[str]:
    old, new = found["released"], found["current"]
    fits = [(f"`{name}`", old["fits"][name], new["fits"][name]) for name in new["fits"]]
    fits.append(("**all four**", sum(old["fits"].values()), sum(new["fits"].values())))
    first = [(f"`{name}`", old["compile"][name], new["compile"][name]) for name in COX]
    heads = [RELEASED, "this version", "ratio"]
    return [
        f"## Against the released version, {RELEASED}",
        f"The fits of `scenario=cox p=100`, as means over {found['replicates']} replicates:",
        _table(["method", *heads], ([*row, _times(row[2] / row[1])] for row in fits)),
        "Compiling, on the first use:",
        _table(["estimator", *heads], ([*row, _times(row[2] / row[1])] for row in first)),
    ]


def _grids(found: list[dict[str, Any]]) -> list[str]:
    heads = ["estimator", "p", "data sets", "peer", "its grid", "default fit", "ratio"]
    heads += ["fixed index", "ratio", "largest relative gap in the objective"]
    rows = (
        [
            f"`SIVC{SUFFIXES[row['outcome']]}`",
            *(row[key] for key in ("p", "data sets", "peer", "theirs")),
            *(row["default"], _times(row["default"] / row["theirs"])),
            *(row["fixed"], _times(row["fixed"] / row["theirs"]), f"{row['gap']:.0e}"),
        ]
        for row in found
    )
    return ["## The penalized fits at n = 500, against the peers' grids", _table(heads, rows)]


def _large(found: dict[str, Any]) -> list[str]:
    def column(runs: dict[str, Any]) -> dict[str, Any]:
        one, two = runs["double"], runs["mapped"]
        return {
            "CPU seconds": one["cpu"],
            f"against adelie's lasso path, of {found['adelie']:.2f} s": _times(
                one["cpu"] / found["adelie"]
            ),
            "wall seconds on one thread": one["wall"],
            "wall seconds on two threads": two["wall"],
            "speed-up of two threads": _times(one["wall"] / two["wall"]),
            "peak memory, X in double precision": _times(one["bytes"] / found["bytes"]),
            "peak memory, X in single precision": _times(runs["single"]["bytes"] / found["bytes"]),
            "peak memory, X memory-mapped": _times(two["bytes"] / found["bytes"]),
            "converged": "yes" if one["converged"] else "no",
        }

    columns = [column(found[name]) for name in COX]
    rows = ([measure, *(own[measure] for own in columns)] for measure in columns[0])
    return [
        f"## A Cox fit with n = {found['n']:,} and p = {found['p']:,}",
        f"Memory is in multiples of X in double precision, {found['bytes'] / 1e6:,.0f} MB. It "
        "includes X itself, unless that is memory-mapped.",
        _table(["measure", *(f"`{name}`" for name in COX)], rows),
    ]


def _convergence(real: Any, wide: Any, skewed: Any) -> list[str]:
    cases = []
    for name in COX if real else ():
        own = [row for row in real if row["estimator"] == name]
        total = {key: sum(row[key] for row in own) for key in ("fits", "unconverged", "cpu")}
        where = ", ".join(
            f"{row['data']} {row['unconverged']}" for row in own if row["unconverged"]
        )
        cases.append((f"`{name}` on {len(own)} real cohorts", total, where))
    if wide:
        cases.append((f"`{wide['estimator']}` at p = {wide['p']:,}", wide, ""))
    if skewed:
        cases.append((f"`{skewed['estimator']}` in `skewed_index`", skewed, ""))
    rows = (
        [what, f"{own['unconverged']} of {own['fits']}", own["cpu"] / own["fits"], where]
        for what, own, where in cases
    )
    heads = ["fits", "unconverged", "mean CPU seconds", "in which cohorts"]
    return ["## Convergence", _table(heads, rows)]


def _scaling(found: list[dict[str, Any]]) -> list[str]:
    heads = ["estimator", "n", "p", "CPU seconds", "peak MB, with X", "converged"]
    rows = (
        [
            *(f"`{row['estimator']}`", row["n"], row["p"], row["cpu"]),
            *(round(row["bytes"] / 1e6), "yes" if row["converged"] else "no"),
        ]
        for row in sorted(found, key=lambda row: row["estimator"])
    )
    picture = f"![Time and memory against p and n]({FIGURE})"
    return ["## Growth in n and in p", picture, _table(heads, rows)]


def scaling_figure(found: list[dict[str, Any]]) -> bytes:
    figure = Figure(figsize=(8, 6), layout="constrained")
    axes = figure.subplots(2, 2, sharex="col", sharey="row")
    for (time, memory), (along, held) in zip(axes.T, ("pn", "np"), strict=True):
        rows = [row for row in found if row[f"usual {held}"]]
        for name, style, colour in zip(COX, ("o-", "s-"), ("#0072B2", "#D55E00"), strict=True):
            own = [row for row in rows if row["estimator"] == name]
            places = [row[along] for row in own]
            time.loglog(places, [row["cpu"] for row in own], style, color=colour, label=name)
            megabytes = [row["bytes"] / 1e6 for row in own]
            memory.loglog(places, megabytes, style, color=colour, label=name)
        size = [8e-6 * row["n"] * row["p"] for row in own]
        memory.loglog(places, size, "--", color="0.5", label="X alone")
        memory.set_xticks(places, [f"{place:,}" for place in places])
        memory.set_xticks([], minor=True)
        noun = "features" if along == "p" else "rows"
        memory.set_xlabel(f"{noun} {along}, at {held} = {rows[0][held]:,}")
    for ax, label in zip(axes[:, 0], ("CPU seconds", "peak memory, MB"), strict=True):
        ax.set_ylabel(label)
        ax.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
        ax.yaxis.set_major_formatter("{x:,g}")
        ax.yaxis.set_minor_formatter(NullFormatter())
    figure.legend(*memory.get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.savefig(picture := io.BytesIO(), format="png", dpi=120)
    return picture.getvalue()


_PARTS = [
    (["glmnet"], _glmnet),
    (["released"], _released),
    (["grids"], _grids),
    (["large"], _large),
    (["cohorts", "wide", "skewed"], _convergence),
    (["scaling"], _scaling),
]
