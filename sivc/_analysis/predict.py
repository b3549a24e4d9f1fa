"""Predictions from a saved model for the samples in new files."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import expit

from sivc._analysis.features import without_namesakes
from sivc._analysis.library import library_messages
from sivc._analysis.outcomes import categories
from sivc._analysis.prepare import account_for_gaps
from sivc._analysis.review import review_new_samples
from sivc._analysis.samples import complete_samples, measured_samples, samples_with
from sivc._checks.scales import ScaleWarning
from sivc._estimators.categories import category_label
from sivc._estimators.columns import input_columns
from sivc._messages import InputError, listing, quoted
from sivc._storage.saved import Coding, Saved
from sivc._tables.alleles import count_alike
from sivc._tables.join import read_everyone
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.mutations import account_for_mutations, with_indicators
from sivc._tables.sheet import Hints
from sivc.preparation import FillGaps


def predict(
    saved: Saved,
    files: Sequence[str],
    hints: Hints,
    times: Sequence[float],
    ledger: Ledger,
    level: float | None = None,
) -> pd.DataFrame:
    """A row for each sample that has what the model needs; with `level`, intervals too."""
    *steps, estimator = saved.parts
    if times and not hasattr(estimator, "predict_survival_function"):
        raise InputError("--times is for survival models, and this is not one. Leave it out.")
    if level and not hasattr(estimator, "linear_predictor_interval"):
        raise InputError(
            f"--intervals needs a spike-and-slab model, and this is a {type(estimator).__name__}. "
            "Leave it out, or fit again with --method spike-slab."
        )
    needed = saved.needed_columns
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
    if profile := saved.reading.profile:
        selected = estimator.features_[estimator.effect_type_ != "zero"]
        review_new_samples(profile, saved.reading.profiled, X, set(selected), ledger)
    first = saved.parts[0]
    X = X.reindex(columns=input_columns(first), fill_value=0.0)
    with library_messages(ledger), np.errstate(invalid="ignore"):
        if profile:  # It has seen the columns as the files hold them, before any transformation.
            warnings.simplefilter("ignore", ScaleWarning)
        X = X if hasattr(first, "feature_names_in_") else X.to_numpy()
        for step in steps:
            X = step.transform(X)
        table = _predictions(saved, X, times)
        if level:
            table |= _intervals(estimator, X, times, level, list(table))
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
    for name, known in labels.items():
        by_text = {category_label(label): label for label in known}
        found = categories(joined, spelled[name])
        rule = f"the model knows only the categories {listing(by_text, 12)} of {quoted(name)}"
        joined.require(spelled[name], np.isin(found, list(by_text)), rule)
        X[name] = [by_text[text] for text in found]
    return X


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
