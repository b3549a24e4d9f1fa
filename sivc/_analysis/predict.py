"""Predictions from a saved model for the samples in new files."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.special import expit

from sivc._analysis.features import without_namesakes
from sivc._analysis.library import library_messages
from sivc._analysis.outcomes import categories
from sivc._analysis.prepare import account_for_gaps
from sivc._analysis.review import review_new_samples
from sivc._analysis.samples import complete_samples, measured_samples, samples_with
from sivc._analysis.values import among, names, number
from sivc._checks.scales import ScaleWarning
from sivc._estimators.categories import category_label, encoded_names
from sivc._estimators.columns import input_columns
from sivc._inference.contrasts import difference_ends
from sivc._messages import InputError, listing, quoted, suggestion
from sivc._storage.saved import Coding, Saved
from sivc._tables.alleles import count_alike
from sivc._tables.join import read_everyone
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.mutations import account_for_mutations, with_indicators
from sivc._tables.sheet import Hints
from sivc.preparation import FillGaps


class Contrast(NamedTuple):
    name: str
    values: dict[str, Any]  # two, by the user's words for them


class Asked(NamedTuple):
    times: Sequence[float]
    level: float
    intervals: bool
    contrast: Contrast | None


def read_contrast(text: str, saved: Saved) -> Contrast:
    """From ``COLUMN=A,B``. A column's own name may hold an equals sign."""
    roles, labels = saved.estimator._roles, saved.labels
    columns = set(roles.named(np.concatenate([roles.linear, *roles.indices])))
    clinical = [
        n for n in saved.needed_columns if columns & set(encoded_names([n], labels)) or n in columns
    ]
    name = max((own for own in clinical if text.startswith(f"{own}=")), key=len, default=None)
    if name is None:
        raise InputError(
            f"--contrast {quoted(text)} must be a clinical variable of the model and two of its "
            f"values, as in arm=A,B. {suggestion(text.partition('=')[0], clinical)}"
        )
    try:
        rule = number(float, -1e100, 1e100)
        if name in labels:
            known = {category_label(label): label for label in labels[name]}
            rule = lambda word: known[among(list(known))(category_label(word))]  # noqa: E731
        words = names(text[len(name) + 1 :])
        values = {word: rule(word) for word in words}
    except InputError as error:
        raise InputError(f"--contrast {name}: {error}.") from None
    if len(words) != 2 or len(set(values.values())) != 2:
        raise InputError(f"--contrast needs two different values of {quoted(name)}: A,B.")
    return Contrast(name, values)


def predict(
    saved: Saved, files: Sequence[str], hints: Hints, asked: Asked, ledger: Ledger
) -> pd.DataFrame:
    """A row for each sample that has what the model needs."""
    *steps, estimator = saved.parts
    if asked.times and not hasattr(estimator, "predict_survival_function"):
        raise InputError("--times is for survival models, and this is not one. Leave it out.")
    if asked.intervals and not hasattr(estimator, "linear_predictor_interval"):
        raise InputError(
            f"--intervals needs a spike-and-slab model, and this is a {type(estimator).__name__}. "
            "Leave it out, or fit again with --method spike-slab."
        )
    contrast = asked.contrast
    needed = [name for name in saved.needed_columns if not contrast or name != contrast.name]
    joined = read_everyone(files, _as_in_training(hints, saved), ledger)
    fillable = {name for s in steps if isinstance(s, FillGaps) for name in s.means_.index}
    measured = fillable or set(estimator.features_)
    joined = without_namesakes(joined, [name for name in needed if name not in measured], ledger)
    remedy = "The model was fitted with them, so add them, or the file that has them."
    spelled = dict(zip(needed, joined.find(needed, remedy), strict=True))
    joined = samples_with(joined, spelled.values(), ledger)
    joined = _coded_alike(joined, spelled, saved.reading.coding, ledger)
    joined = complete_samples(joined, [spelled[n] for n in needed if n not in fillable], ledger)
    joined = measured_samples(joined, [spelled[n] for n in needed if n in fillable], ledger)
    if not joined.ids:
        raise InputError(f"No sample of {joined.files} is complete. {ledger.entries[-1]}")

    X = _table(joined, spelled, saved.labels)
    account_for_gaps(X.isna(), ledger)
    versions = (
        [X.assign(**{contrast.name: v}) for v in contrast.values.values()] if contrast else [X]
    )
    if profile := saved.reading.profile:
        selected = set(estimator.features_[estimator.effect_type_ != "zero"])
        review_new_samples(profile, saved.reading.profiled, X, selected, ledger)
        for own in versions if contrast else []:
            changed = own[own.columns.difference(X.columns)][:1]
            review_new_samples(profile, saved.reading.profiled, changed, selected, ledger)
    with library_messages(ledger), np.errstate(invalid="ignore"):
        if profile:  # It has seen the columns as the files hold them, before any transformation.
            warnings.simplefilter("ignore", ScaleWarning)
        versions = [_prepared(saved, own) for own in versions]
        tables = [_predictions(saved, own, asked.times) for own in versions]
        for table, own in zip(tables, versions, strict=True) if asked.intervals else []:
            table |= _intervals(estimator, own, asked.times, asked.level, list(table))
        table = tables[0]
        if contrast:
            table = _side_by_side(tables, contrast)
            table |= _differences(estimator, versions, tables, asked, ledger)
    if (lost := pd.DataFrame(table).isna().any(axis=1).to_numpy()).any():
        raise InputError(
            f"The model's arithmetic overflows for {listing(np.array(joined.ids)[lost], 3)}. Check "
            "their values, or fit the model again."
        )
    id_name = joined.id_name if joined.id_name not in table else "id"
    return pd.DataFrame({id_name: joined.ids, **table})


def _as_in_training(hints: Hints, saved: Saved) -> Hints:
    return replace(
        hints,
        columns=tuple(saved.needed_columns),
        id_patterns=hints.id_patterns or saved.reading.id_patterns,
        quantities=hints.quantities or saved.reading.quantities,
        gap_codes=saved.reading.coding.gap_codes,
    )


def _coded_alike(joined: Joined, spelled: dict[str, str], coding: Coding, ledger: Ledger) -> Joined:
    """The tables with the model's indicators of mutations, and with the alleles that it counts."""
    mutations = {spelled[name]: own for name, own in coding.mutations.items() if name in spelled}
    alleles = {spelled[name]: own for name, own in coding.alleles.items() if name in spelled}
    account_for_mutations(mutations, ledger)
    joined = with_indicators(joined, mutations)
    return count_alike(joined, list(spelled.values()), ledger, alleles)[0]


def _table(joined: Joined, spelled: dict[str, str], labels: dict[str, list[Any]]) -> pd.DataFrame:
    numeric = [name for name in spelled if name not in labels]
    X = pd.DataFrame(joined.numbers([spelled[name] for name in numeric]), joined.ids, numeric)
    for name in filter(spelled.__contains__, labels):
        known = labels[name]
        by_text = {category_label(label): label for label in known}
        found = categories(joined, spelled[name])
        rule = f"the model knows only the categories {listing(by_text, 12)} of {quoted(name)}"
        joined.require(spelled[name], np.isin(found, list(by_text)), rule)
        X[name] = [by_text[text] for text in found]
    return X


def _prepared(saved: Saved, X: Any) -> Any:
    first = saved.parts[0]
    X = X.reindex(columns=input_columns(first), fill_value=0.0)
    X = X if hasattr(first, "feature_names_in_") else X.to_numpy()
    for _, step in saved.steps:
        X = step.transform(X)
    return X


def _side_by_side(tables: list[dict[str, Any]], contrast: Contrast) -> dict[str, Any]:
    return {
        f"{column}_{contrast.name}={label}": table[column]
        for column in tables[0]
        for label, table in zip(contrast.values, tables, strict=True)
    }


def _differences(
    estimator: Any, versions: list[Any], tables: list[dict[str, Any]], asked: Asked, ledger: Ledger
) -> dict[str, Any]:
    """The second less the first: in η, and in the event's probability or in each survival."""
    before, after = (estimator.linear_predictor(X) for X in versions)
    columns = [f"survival_{time:.12g}" for time in asked.times]
    columns += list(tables[0])[2:3] if hasattr(estimator, "predict_proba") else []
    changes = [("difference", after - before)]
    changes += [(f"{name}_difference", tables[1][name] - tables[0][name]) for name in columns]
    if "_sampled" not in vars(estimator):
        ledger.warn("The differences have no intervals, which need a new spike-and-slab fit.")
        return dict(changes)
    table: dict[str, Any] = {}
    ends = difference_ends(estimator, versions[0], versions[1], asked.times, asked.level)
    for (name, change), (lower, upper) in zip(changes, ends, strict=True):
        table |= {name: change, f"{name}_lower": lower, f"{name}_upper": upper}
    return table


def _predictions(saved: Saved, X: Any, times: Sequence[float]) -> dict[str, Any]:
    estimator = saved.estimator
    table = {"prediction": estimator.predict(X)}
    if hasattr(estimator, "predict_proba"):
        labels = np.array(saved.reading.classes or estimator.classes_)
        table["prediction"] = labels[(table["prediction"] == estimator.classes_[1]).astype(int)]
        for label, probability in zip(labels, estimator.predict_proba(X).T, strict=True):
            table[f"probability_{label}"] = probability
    if times:
        curves = np.asarray(estimator.predict_survival_function(X, times))
        table |= {f"survival_{time:.12g}": curves[:, at] for at, time in enumerate(times)}
    return table


def _intervals(
    estimator: Any, X: Any, times: Sequence[float], level: float, columns: list[str]
) -> dict[str, Any]:
    """The ends for each numeric one of `columns`, which are those of `_predictions`."""
    lower, upper = estimator.linear_predictor_interval(X, level)
    ends = {"prediction": (lower, upper)}
    if hasattr(estimator, "predict_proba"):
        first, second = columns[1:]
        ends = {first: (expit(-upper), expit(-lower)), second: (expit(lower), expit(upper))}
    if times:
        bands = np.array(estimator.survival_bands(X, times, level))
        ends |= {f"survival_{time:.12g}": tuple(bands[..., at]) for at, time in enumerate(times)}
    return {
        f"{name}_{side}": values
        for name, both in ends.items()
        for side, values in zip(("lower", "upper"), both, strict=True)
    }
