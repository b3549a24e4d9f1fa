"""Tables for a manuscript: the metrics, the methods and the rows that the author chooses."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from sivc._messages import counted

from .._config.tables import DIMENSIONS, TableRequest, table_request
from .._errors import StudyError, unknown
from .._folder.run import Run, load_run
from .entries import DataSetting, Entries, Quantity, quantities
from .grid import Cell, TableGrid, grid_of
from .latex import as_floats
from .markdown import grid_as_markdown
from .view import (
    MethodStage,
    SettingResults,
    describe_changes,
    metric_facts,
    settings_of,
    short,
    shown_metrics,
    stages_of,
    varying_factors,
)


def manuscript_table(
    run: Run | str | Path,
    *,
    metrics: Sequence[str] | None = None,
    methods: Sequence[str] | None = None,
    rows: Sequence[str] | str | None = None,
    better: Mapping[str, str] | None = None,
    caption: str | None = None,
    label: str | None = None,
    format: str = "latex",
    width: float | None = None,
) -> str:
    """A table of a run's results, as LaTeX (for booktabs) or Markdown.

    The best method for each setting and metric is in bold, with those whose paired difference
    from it has a 95 % interval that holds 0. A LaTeX table too large for a page comes in parts.

    Parameters
    ----------
    run : Run, str or Path
        A run, or its folder.
    metrics : list of str, optional
        Names of metrics; `seconds`; or `MEASURE:ESTIMAND`, such as `bias:beta` and
        `coverage:curves`. By default, all the run's metrics.
    methods : list of str, optional
        Names of methods, in order. `proposed:weighted` picks one stage. By default, all.
    rows : str or list of str, optional
        One or two of "setting", "method" and "metric". The rest go in columns. By default,
        the settings and the methods.
    better : mapping, optional
        "lower" or "higher" for a metric of your own, or None to leave a metric without bold.
    caption, label : str, optional
        The caption's opening, and the LaTeX label. By default both say what the table holds.
    format : {"latex", "markdown"}
        What to write.
    width : float, optional
        The width of the manuscript's text in centimetres; by default 12.1, as in LaTeX's standard
        article. Where it leaves no room beside the means, standard errors go beneath them.

    Raises
    ------
    StudyError
        If the run has no such metric or method.

    Examples
    --------
    >>> print(manuscript_table("results/paper", metrics=["mse"], rows="method"))  # doctest: +SKIP
    """
    if format not in ("latex", "markdown"):
        raise unknown("format", format, ("latex", "markdown"))
    chosen = {"metrics": metrics, "methods": methods, "rows": rows, "better": better}
    request = table_request(chosen | {"caption": caption, "label": label, "width": width})
    grid = manuscript_grid(settings_of(run if isinstance(run, Run) else load_run(run)), request)
    return as_floats([grid]) if format == "latex" else grid_as_markdown(grid)


def manuscript_grid(settings: list[SettingResults], request: TableRequest) -> TableGrid:
    entries = Entries.of(settings, _stages(settings, request.methods))
    chosen, facts = _quantities(settings, request.metrics), metric_facts(settings)
    directions = {name: metric.better for name, metric in facts.items()} | {"seconds": "lower"}
    directions |= request.better
    found: dict[tuple[DataSetting, str, str], Cell] = {}
    for quantity in chosen:
        better = None if quantity.of else directions.get(quantity.name)
        found |= {(*k, quantity.label): c for k, c in entries.cells(quantity, better).items()}
    if not found:
        raise StudyError("These methods have none of these metrics, so the table would be empty.")

    factors = [key for key in varying_factors(settings) if not key.startswith("fit.")]
    # A scenario may bring sizes of its own, which the caption then cannot give.
    sizes = [key for key in ("n", "p") if len({str(_described(s)[key]) for s in settings}) > 1]
    factors += [key for key in sizes if key not in factors]
    setting_texts = {
        data: tuple(str(_described(source.setting)[key]) for key in factors)
        for data, own in entries.sources.items()
        for source in own.values()
    }
    methods = [label for own in entries.sources.values() for label in own]
    levels: dict[str, list[Any]] = {
        "setting": list(entries.sources),
        "method": list(dict.fromkeys(methods)),
        "metric": list(dict.fromkeys(quantity.label for quantity in chosen)),
    }
    grid = _arrange(found, levels, request.rows, factors, setting_texts)
    caption = _caption(settings, entries, request, levels, any(c.bold for c in found.values()))
    label = request.label or f"tab:{_own_label(settings, request)}"
    return replace(grid, caption=caption, label=label, width=request.width)


def _stages(settings: list[SettingResults], names: Sequence[str]) -> list[MethodStage]:
    labels = stages_of(settings)
    spellings: dict[str, list[MethodStage]] = {}
    for method, weighted in labels:
        spellings.setdefault(method, []).append((method, weighted))
        if (method, not weighted) in labels:
            spellings[f"{method}:{'weighted' if weighted else 'unweighted'}"] = [(method, weighted)]
    alike = {name.replace("-", "_"): stages for name, stages in spellings.items()}
    for name in names:
        if name.replace("-", "_") not in alike:
            raise unknown("method in this run,", name, spellings)
    return [stage for name in names for stage in alike[name.replace("-", "_")]] or list(labels)


def _quantities(settings: list[SettingResults], names: Sequence[str]) -> list[Quantity]:
    known = quantities(settings)
    for name in names:
        if name not in known:
            raise unknown("metric in this run,", name, known)
    shown = shown_metrics(settings)
    return [q for name in names or [name for name in known if name in shown] for q in known[name]]


def _described(setting: SettingResults) -> dict[str, Any]:
    return {"n": setting.record["n"], **setting.columns}


def _arrange(
    found: dict[tuple[DataSetting, str, str], Cell],
    levels: dict[str, list[Any]],
    down: Sequence[str],
    factors: list[str],
    setting_texts: dict[DataSetting, tuple[str, ...]],
) -> TableGrid:
    """Put the cells in rows and columns, leaving out any row or column that would be empty."""
    across = [dimension for dimension in DIMENSIONS if dimension not in down]

    def part(key: tuple[Any, ...], dimensions: Sequence[str]) -> tuple[Any, ...]:
        return tuple(key[DIMENSIONS.index(dimension)] for dimension in dimensions)

    def in_order(dimensions: Sequence[str]) -> list[tuple[Any, ...]]:
        def position(own: tuple[Any, ...]) -> list[int]:
            return [levels[d].index(level) for d, level in zip(dimensions, own, strict=True)]

        return sorted({part(key, dimensions) for key in found}, key=position)

    def stubs(dimension: str, level: Any) -> tuple[str, ...]:
        return setting_texts[level] if dimension == "setting" else (level,)

    def heading(dimension: str, level: Any) -> str:
        if dimension != "setting":
            return level
        pairs = zip(factors, setting_texts[level], strict=True)
        return ", ".join(v if k == "scenario" else f"{short(k)} = {v}" for k, v in pairs)

    cells = {(part(key, down), part(key, across)): cell for key, cell in found.items()}
    # A dimension with a single level is named in the caption, unless nothing else would head it.
    heads = {}
    for column in in_order(across):
        texts = [heading(d, x) for d, x in zip(across, column, strict=True) if len(levels[d]) > 1]
        texts = texts or [heading(across[-1], column[-1]) or "Mean"]
        heads[column] = (texts[0] if len(texts) > 1 else "", texts[-1])
    rows = {
        row: tuple(text for d, level in zip(down, row, strict=True) for text in stubs(d, level))
        for row in in_order(down)
    }
    factor_heads = ["Scenario" if key == "scenario" else short(key) for key in factors]
    stub_heads = [h for d in down for h in (factor_heads if d == "setting" else [d.capitalize()])]
    return replace(grid_of(cells, rows, heads), stub_heads=tuple(stub_heads))


def _caption(
    settings: list[SettingResults],
    entries: Entries,
    request: TableRequest,
    levels: dict[str, list[Any]],
    bold: bool,
) -> str:
    """What is shown, every setting that the table itself does not show, and how to read it."""
    shown = [", ".join(levels[d]) for d in ("metric", "method") if len(levels[d]) <= 3]
    if len(levels["metric"]) > 3:
        shown.insert(0, f"{levels['metric'][0]} and {len(levels['metric']) - 1} other metrics")
    opening = request.caption or " of ".join(shown[: 1 + (len(levels["method"]) == 1)])
    sources = [source for own in entries.sources.values() for source in own.values()]
    counts = sorted({source.setting.replicate_count for source in sources})
    size = " to ".join(
        filter(None, [f"{counts[0]:,}" * (len(counts) > 1), counted(counts[-1], "replicate")])
    )
    error = "corrected" if any(s.cohort for s in settings) else "Monte Carlo"
    sentences = [opening, _fixed(settings), f"Means over {size} ({error} standard errors)"]
    if bold:
        sentences.append("Bold: the best, and those that a paired 5 % test cannot tell from it")
    failed: Counter[str] = Counter()
    for own in entries.sources.values():
        for label, (setting, stage) in own.items():
            failed[label] += int((setting.rows("replicates", stage).error != "").sum())
    if +failed:
        each = "; ".join(f"{count} of {label}" for label, count in (+failed).items())
        sentences.append(f"Failed fits are left out: {each}")
    return " ".join(f"{sentence.rstrip('.')}." for sentence in sentences if sentence)


def _fixed(settings: list[SettingResults]) -> str:
    """The scenario, the sizes and the changed options, as far as all settings share them."""
    each = [
        {"scenario": s.name, "n": s.record["n"], **dict(list(s.columns.items())[1:]), **s.changed}
        for s in settings
    ]
    shared = {
        key: value for key, value in each[0].items() if all(e.get(key) == value for e in each)
    }
    name = f"Scenario {shared.pop('scenario')}" if "scenario" in shared else ""
    text = ", ".join(filter(None, (name, describe_changes(shared))))
    return text if name or not text else f"With {text}"


def _own_label(settings: list[SettingResults], request: TableRequest) -> str:
    scenarios = dict.fromkeys(setting.scenario for setting in settings)
    fixed = re.sub("Scenario |With | = ", "", _fixed(settings))
    parts = [*(scenarios if len(scenarios) > 1 else ()), fixed, *request.metrics, *request.methods]
    return as_label("-".join([*parts, "by", *request.rows]))


def as_label(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")
