"""Which samples take part, and whether losing the others could bias the result."""

import re
from collections.abc import Collection, Sequence

import numpy as np
import pandas as pd

from sivc._analysis.outcomes import Outcome
from sivc._analysis.request import Procedure, Roles
from sivc._checks import losses
from sivc._checks.codes import blanks_may_be_zeros
from sivc._core.arrays import Mask, Matrix
from sivc._estimators.categories import category_label
from sivc._messages import InputError, counted, listing, quoted
from sivc._tables.join import shared_samples
from sivc._tables.joined import WORKED_OUT, Joined, Part
from sivc._tables.ledger import Ledger

_LAST_CONTACT = re.compile(r"follow|last|contact|censor|alive", re.IGNORECASE)
_LOW = re.compile(r"none|nd|n\.d\.", re.IGNORECASE)


def samples_with(joined: Joined, names: Collection[str], ledger: Ledger) -> Joined:
    """Keep the samples of the files that hold these columns. No other file costs a sample."""
    wanted = set(names)
    holders = [part for part in joined.parts if not wanted.isdisjoint(part.columns)]
    return shared_samples(joined, ledger, {part.kind for part in holders} - {WORKED_OUT})


def complete_samples(joined: Joined, names: Sequence[str], ledger: Ledger) -> Joined:
    """Drop the samples that lack one of these columns; each is counted under the first it lacks."""
    keep = np.ones(len(joined.ids), dtype=bool)
    for name in names:
        gaps = joined.gaps(name)
        if gaps.all():
            raise InputError(f"{joined.source(name)}: column {quoted(name)} has no values.")
        ledger.drop("sample", np.array(joined.ids)[gaps & keep], f"no value of {name}")
        keep &= ~gaps
    return joined.take(keep)


def check_gaps(joined: Joined, names: Sequence[str], ledger: Ledger) -> None:
    """Point out gaps that may be values: a blank for "no", or ND for "too low to detect"."""
    for name in names:
        gaps, cells = joined.gaps(name), joined.text(name)
        place = f"{joined.source(name)}: {quoted(name)}"
        filled = {cell for cell, gap in zip(cells, gaps, strict=True) if not gap}
        if len(filled) == 1 and gaps.sum() >= 3:
            raise InputError(
                f"{place} is {listing(filled)} or blank, so it is constant among the samples that "
                'have it. If a blank means 0 or "no", write that there.'
            )
        low = [c for c, gap in zip(cells, gaps, strict=True) if gap and c and _LOW.fullmatch(c)]
        if low:
            ledger.warn(
                f"{place} is {quoted(low[0])} in {counted(len(low), 'sample')}, which counts as a "
                "gap. If it means too little to measure, write 0 or the limit of detection."
            )


def measured_samples(joined: Joined, features: Sequence[str], ledger: Ledger) -> Joined:
    """Drop the samples that have not one value among a file's features."""
    keep = np.ones(len(joined.ids), dtype=bool)
    for part in joined.parts:
        own = np.zeros(len(part.table.names), dtype=bool)
        own[[part.columns[name][0] for name in features if name in part.columns]] = True
        if own.any():
            filled = (np.isfinite(part.table.numbers) | part.table.is_text)[part.rows]
            empty = (part.rows >= 0) & ~filled.any(axis=1, where=own) & keep
            source = part.table.source
            ledger.drop("sample", np.array(joined.ids)[empty], "no feature measured", source)
            keep &= ~empty
    return joined.take(keep)


def without_barren_files(
    joined: Joined, features: list[str], procedure: Procedure, ledger: Ledger
) -> list[str]:
    """The features, less those of any file of which preparation would leave none."""
    barren: dict[int, list[str]] = {}
    fertile: set[int] = set()
    for part in joined.parts:
        own = [name for name in features if name in part.columns]
        if not own or not (part.rows >= 0).any():
            continue
        if _gives_a_feature(part, own, procedure, ledger):
            fertile.add(part.kind)
        else:
            barren.setdefault(part.kind, []).extend(own)
    lost = {name for kind, own in barren.items() if kind not in fertile for name in own}
    if not fertile:
        return features  # Preparation will say why none is left.
    reason = "its file has no feature that varies, with few enough gaps and zeros"
    ledger.drop("column", [name for name in features if name in lost], reason)
    return [name for name in features if name not in lost]


def _gives_a_feature(part: Part, names: list[str], procedure: Procedure, ledger: Ledger) -> bool:
    rows = np.unique(part.rows[part.rows >= 0])

    def block(chosen: list[str]) -> Matrix:
        columns = np.array([part.columns[name][0] for name in chosen])
        return part.table.numbers[np.ix_(rows, columns)]

    sample = block(names[:: len(names) // 500 + 1])
    if blanks_may_be_zeros(sample):
        ledger.warn(
            f"{part.table.source} has many blanks and not one 0, so the blanks may mean 0. They "
            "count as gaps: if they mean 0, write 0 in them."
        )
    elif part.table.is_text[:, [part.columns[name][0] for name in names[:500]]].any():
        return True  # Text among the numbers is an error, which is raised when they are taken.
    else:
        rows = rows[np.isfinite(sample).any(axis=1)]
    for start in range(0, len(names) if len(rows) else 0, 500):
        values = block(names[start : start + 500])
        filled = np.isfinite(values).sum(axis=0)
        usable = np.fmax.reduce(values) > np.fmin.reduce(values)
        usable &= (len(rows) - filled) / len(rows) <= procedure.max_missing
        if procedure.drop_zeros is not None:
            usable &= (values == 0).sum(axis=0) < np.maximum(procedure.drop_zeros * filled, 1)
        if usable.any():
            return True
    return False


def check_losses(
    everyone: Joined, analysed: Joined, outcome: Outcome, roles: Roles, ledger: Ledger
) -> None:
    """Refuse a loss of samples that follows from their outcome, and warn of any plain bias."""
    kept = np.asarray(pd.Index(everyone.ids).isin(analysed.ids))
    lost = losses.peers(_groupings(everyone, roles), kept, ~kept) if kept.mean() < 1 / 2 else ~kept
    if not lost.any():
        return
    found = []
    if outcome.labels:
        name = str(roles.event or roles.outcome)
        labels = _labels(everyone, name)
        if outcome.is_survival:
            _refuse_loss_by_event(everyone, labels, kept, outcome, roles)
        if words := losses.category_difference(labels, kept, lost, losses.LARGE_IN_OUTCOME):
            found.append(f"{quoted(name)} is {words}")
    numeric = [outcome.name] if outcome.family.kind != "binary" else []
    for name in (*numeric, *roles.clinical):
        large = losses.LARGE_IN_OUTCOME if name == roles.outcome else losses.LARGE
        if everyone.is_numeric(name) and name not in roles.categorical:
            if means := losses.difference(everyone.loosely(name), kept, lost, large):
                found.append(
                    f"the mean of {quoted(name)} is {means[1]:.4g}, against {means[0]:.4g}"
                )
        elif words := losses.category_difference(_labels(everyone, name), kept, lost, large):
            found.append(f"{quoted(name)} is {words}")
    if found:
        ledger.warn(
            f"The samples that were dropped differ from those kept: {'; '.join(found[:3])}. The "
            "result may be biased, so look at why they were dropped."
        )


def _labels(joined: Joined, name: str) -> pd.Series:
    cells = joined.text(name, checked=False)
    return pd.Series([cell and category_label(cell) for cell in cells], dtype=object)


def _groupings(joined: Joined, roles: Roles) -> list[pd.Series]:
    """The columns of text beside the outcome that could say which cohort a sample is of."""
    holders = [part for part in joined.parts if (roles.event or roles.outcome) in part.columns]
    names = {
        name: None for part in holders for name, at in part.columns.items() if part.counts[1, at[0]]
    }
    columns = (_labels(joined, name) for name in list(names)[:200] if name not in roles.named)
    return [labels for labels in columns if labels.nunique() <= 60]


def _refuse_loss_by_event(
    everyone: Joined, labels: pd.Series, kept: Mask, outcome: Outcome, roles: Roles
) -> None:
    """Refuse gaps in the time or the event that cost nearly all the censored, or the events."""
    time, event = outcome.name, str(roles.event)
    timed, known = np.isfinite(everyone.loosely(time)), labels.notna().to_numpy()
    happened = labels.isin(outcome.labels).to_numpy()
    blank = timed & ~known
    if happened[known].all() and blank.sum() >= max(3, 0.05 * known.sum()):
        raise InputError(
            f"{everyone.source(event)}: {quoted(event)} is {listing(outcome.labels)} or blank, so "
            f"the {counted(int(blank.sum()), 'sample')} with a blank would be dropped and only "
            "events kept. If a blank means no event, write 0 there."
        )
    for group, words in ((known & ~happened, "without an event"), (happened, "with an event")):
        rest, untimed = known & ~group, np.sum(group & ~timed)
        if group.sum() >= 5 and timed[group].mean() < 0.2 and timed[rest].sum() > rest.sum() / 2:
            raise InputError(
                f"{everyone.source(time)}: {quoted(time)} is missing for {untimed:,} of the "
                f"{counted(int(group.sum()), 'sample')} {words}, and dropping them would "
                "bias the fit. If their times are in another column, name both: "
                f"--time {time},{_other_time(everyone, time, group)}."
            )


def _other_time(joined: Joined, time: str, group: Mask) -> str:
    holders = [part for part in joined.parts if time in part.columns]
    names = [name for part in holders for name in list(part.columns)[:500]]
    likely = [name for name in names if _LAST_CONTACT.search(name) or "death" in name.casefold()]
    filled = (name for name in likely if np.isfinite(joined.loosely(name)[group]).mean() > 0.5)
    return next(filled, "COLUMN")
