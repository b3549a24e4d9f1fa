"""A study's design in words, in the order of Morris, White and Crowther (2019)."""

from typing import Any

import pandas as pd

from sivc._messages import counted

from .._config.methods import as_text
from .view import (
    SettingResults,
    describe_changes,
    setting_names,
    short,
    shown_metrics,
    varying_factors,
)

_REALISED = {
    "censored": ("Censored", "{:.1%}"),
    "events": ("Events", "{:.1%}"),
    "eta_sd": ("SD of η", "{:.2f}"),
    "signal_to_noise": ("Signal to noise", "{:.2f}"),
}


def design_in_words(settings: list[SettingResults], config: dict[str, Any]) -> list[str]:
    """Paragraphs on the data, the factors, what was realised, the methods and the replicates."""
    scenarios = {setting.scenario: setting for setting in settings}
    paragraphs = [_scenario([s for s in settings if s.scenario == name]) for name in scenarios]
    if len(paragraphs) > 3:
        paragraphs = [f"The data come from {len(paragraphs)} scenarios, which are defined below."]
    if factors := varying_factors(settings):
        levels = {
            key: list(dict.fromkeys(str(s.columns[key]) for s in settings)) for key in factors
        }
        each = [f"{short(key)} ({_joined(own)})" for key, own in levels.items()]
        crossed = len(factors) > 1 and not config.get("settings")
        way = ", in all combinations" if crossed else ""
        paragraphs.append(f"The {len(settings)} settings vary {_joined(each)}{way}.")
    labels = list(dict.fromkeys(label for s in settings for label in s.labels.values()))
    counts = _span([setting.replicate_count for setting in settings], "{:,}")
    where = " in each setting" * (len(settings) > 1)
    if all(setting.cohort for setting in settings):
        judged = "training folds{where}, and scored on the folds that were held out"
    else:
        rows = _span([s.record["validation_n"] for s in settings if not s.cohort], "{:,}")
        judged = f"data set{'s' * (counts != '1')}{{where}}, and scored on {rows} further rows"
    verb = "was fitted to" if len(labels) == 1 else "were fitted to the same"
    last = f"{_joined(labels)} {verb} {counts} {judged.format(where=where)}."
    if (until := config.get("until") or {}).get("metric"):
        last += (
            f" Replicates were added {config['replicates']} at a time, until every method's "
            f"standard error for {until['metric']} was at most {until['mcse']:g} or there were "
            f"{until['max_replicates']:,}."
        )
    return [*paragraphs, *filter(None, [_realised_in_words(settings)]), last]


def _scenario(settings: list[SettingResults]) -> str:
    record = settings[0].record
    sizes = [
        _span([s.record["n"] for s in settings], "{:,}"),
        _span([s.columns["p"] for s in settings], "{:,}"),
    ]
    text = f"Scenario {settings[0].name} has {sizes[0]} rows and {sizes[1]} features"
    if "signals" in record and not settings[0].cohort:
        constant, varying = (
            _span([s.record["signals"].get(kind, 0) for s in settings], "{}")
            for kind in ("constant", "varying")
        )
        text += f": {constant} with a constant effect, and {varying} with one that varies"
    changes = describe_changes(settings[0].changed)
    sentences = [f"{text}.", record.get("description"), changes and f"This study sets {changes}."]
    return " ".join(filter(None, sentences))


def _realised_in_words(settings: list[SettingResults]) -> str:
    table = pd.concat([setting.tables["realised"] for setting in settings])
    phrases = {
        "censored": "{} of the times were censored",
        "events": "{} of the outcomes were events",
        "signal_to_noise": "the ratio of signal to noise was {}",
    }
    found = [
        phrase.format(_span(list(table.value[table.quantity == name]), _REALISED[name][1]))
        for name, phrase in phrases.items()
        if name in set(table.quantity)
    ]
    return f"On average in the data that were drawn, {_joined(found)}." if found else ""


def realised_table(settings: list[SettingResults]) -> dict[str, Any]:
    """A row for each setting, with the mean and the range over its data sets."""
    present = {name for setting in settings for name in setting.tables["realised"].quantity}
    names = [name for name in _REALISED if name in present]
    rows = []
    for setting, title in zip(settings, setting_names(settings), strict=True):
        texts = {
            row.quantity: "{} ({} to {})".format(
                *map(_REALISED[row.quantity][1].format, (row.value, row.lowest, row.highest))
            )
            for row in setting.tables["realised"].itertuples()
            if row.quantity in names
        }
        own = [texts.get(name, "–") for name in names]
        rows.append([title or setting.name, setting.replicate_count, *own])
    heads = ["Setting", "Replicates", *(_REALISED[name][0] for name in names)]
    return {"heads": heads, "rows": rows if names else []}


def definitions(settings: list[SettingResults]) -> dict[str, list[list[str]]]:
    """Rows that define each scenario, method and metric on the page."""
    methods: dict[str, list[dict[str, Any]]] = {}
    for setting in settings:
        for method in setting.record["methods"]:
            methods.setdefault(method["label"], []).append(method)
    scenarios = dict.fromkeys(setting.scenario for setting in settings)
    return {
        "scenarios": [[_scenario([s for s in settings if s.scenario == n])] for n in scenarios],
        "methods": [[label, *_method(records)] for label, records in methods.items()],
        "metrics": [
            [metric.label, name, metric.meaning, metric.better or ""]
            for name, metric in shown_metrics(settings).items()
        ],
    }


def _method(records: list[dict[str, Any]]) -> list[str]:
    estimators = ", ".join(dict.fromkeys(record.get("estimator", "") for record in records))
    keys = dict.fromkeys(key for record in records for key in record.get("params", {}))
    values = {
        key: " or ".join(
            dict.fromkeys(as_text(r["params"][key]) for r in records if key in r["params"])
        )
        for key in keys
    }
    return [records[0].get("description", ""), estimators, describe_changes(values)]


def _span(values: list[Any], form: str) -> str:
    return " to ".join(dict.fromkeys(form.format(end) for end in (min(values), max(values))))


def _joined(items: list[str]) -> str:
    if len(items) > 12:
        return f"{', '.join(items[:10])} and {counted(len(items) - 10, 'other')}"
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))
