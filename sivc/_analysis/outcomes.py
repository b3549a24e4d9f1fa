"""The outcome: its family, and its values as the estimators take them."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sivc._analysis.request import Roles
from sivc._catalog.families import FamilySpec, default_family
from sivc._checks.codes import CODES
from sivc._checks.events import case_class, event_values, usual_events
from sivc._estimators.categories import category_label, natural_order
from sivc._estimators.targets import survival_array
from sivc._messages import InputError, counted, listing, quoted
from sivc._tables.dates import holds_dates
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger


@dataclass(frozen=True)
class Outcome:
    """What is modelled. `labels` are a binary outcome's classes, or the values that are events."""

    family: FamilySpec
    name: str
    labels: tuple[str, ...] = ()

    @property
    def is_survival(self) -> bool:
        return self.family.kind == "survival"

    def numbers(self, y: Any) -> np.ndarray:
        """The outcome as one number a sample: the time, for survival."""
        return np.asarray(y["time"] if self.is_survival else y, dtype=float)

    def events(self, y: Any) -> np.ndarray | None:
        """Each sample's number of events, if the outcome has any."""
        if self.family.kind == "continuous":
            return None
        return np.asarray(y["event"] if self.is_survival else y).round().astype(int)

    def describe(self, y: Any) -> str:
        """The counts by which users check that their outcome was understood."""
        samples = counted(len(y), "sample")
        if self.is_survival:
            events = int(y["event"].sum())
            return (
                f"{samples}, {counted(events, 'event')} (coded {listing(self.labels)}), "
                f"{100 * (1 - events / len(y)):.2f} % censored, "
                f"median time {np.median(y['time']):g}"
            )
        if self.family.kind == "binary":
            return (
                f"{samples}, {counted(int(y.sum()), 'event')} "
                f"({self.name} is {quoted(self.labels[1])}, not {quoted(self.labels[0])})"
            )
        return f"{samples}, {self.name} from {y.min():g} to {y.max():g} with mean {y.mean():.4g}"


def read_outcome(joined: Joined, roles: Roles, ledger: Ledger) -> tuple[Outcome, Any]:
    """The outcome of samples that all have one."""
    if roles.time and roles.event:
        return _survival(joined, roles, roles.time, roles.event)
    name = str(roles.outcome)
    place = f"{joined.source(name)}: the outcome {quoted(name)}"
    labels = categories(joined, name)
    distinct = sorted(set(labels), key=natural_order)
    if len(distinct) == 1:
        raise InputError(
            f"{place} is constant ({quoted(distinct[0])}), so there is nothing to fit."
        )
    binary = len(distinct) == 2 or bool(roles.event_value or usual_events(distinct))
    kind = "count" if roles.exposure else "binary" if binary else "continuous"
    family = roles.family or default_family(kind)
    if family.kind == "binary":
        return _binary(joined, roles, labels, distinct, ledger)
    refuse_dates(joined, name)
    if not joined.is_numeric(name) and len(distinct) <= 10:
        raise InputError(
            f"{place} holds the categories {listing(distinct)}. Use a number, or set some "
            "categories against the others with --event-value."
        )
    y = joined.numbers([name])[:, 0]
    if family.kind == "count":
        joined.require(name, y >= 0, "a count cannot be negative", CODES)
    return Outcome(family, name), y


def _binary(
    joined: Joined, roles: Roles, labels: np.ndarray, distinct: list[str], ledger: Ledger
) -> tuple[Outcome, Any]:
    name = str(roles.outcome)
    if roles.event_value or len(distinct) > 2:
        events = event_values(joined.source(name), name, distinct, roles.event_value)
    elif usual := usual_events(distinct):
        events = usual
    elif case := case_class(*distinct):
        events = [case]
    else:
        events = distinct[1:]
        ledger.warn(
            f"Of the classes of {quoted(name)}, {quoted(distinct[1])} was taken as the event only "
            f"because it sorts after {quoted(distinct[0])}. Say which it is with --event-value."
        )
    rest = [label for label in distinct if label not in events]
    if not events or not rest:
        raise InputError(
            f"{joined.source(name)}: the values of {quoted(name)}, {listing(distinct)}, fall in "
            "one class. Say which mean the event with --event-value."
        )
    classes = (" or ".join(rest), " or ".join(events))
    family = roles.family or default_family("binary")
    return Outcome(family, name, classes), np.isin(labels, events).astype(int)


def _survival(joined: Joined, roles: Roles, time: str, event: str) -> tuple[Outcome, Any]:
    family = roles.family or default_family("survival")
    times = joined.numbers([time])[:, 0]
    joined.require(time, times >= 0, "a survival time cannot be negative", CODES)
    if family.models_log_time:
        joined.require(time, times > 0, f"--family {family.name} takes the logarithm of the time")
    labels = categories(joined, event)
    distinct = sorted(set(labels), key=natural_order)
    events = event_values(joined.source(event), event, distinct, roles.event_value)
    if not events:
        raise InputError(
            f"{joined.source(event)}: column {quoted(event)} has no event, only "
            f"{listing(distinct)}. If that means the event, say so with --event-value."
        )
    return Outcome(family, time, tuple(events)), survival_array(times, np.isin(labels, events))


def event_indicators(joined: Joined, roles: Roles) -> np.ndarray:
    """1 for each sample with an event, 0 for each without, and NaN where it is not known."""
    name = joined.find([str(roles.event)])[0]
    labels = [cell and category_label(cell) for cell in joined.text(name)]
    distinct = sorted(set(filter(None, labels)), key=natural_order)
    events = event_values(joined.source(name), name, distinct, roles.event_value)
    return np.array([label in events if label else np.nan for label in labels], dtype=float)


def refuse_dates(joined: Joined, name: str) -> None:
    if holds_dates(joined.text(name)):
        raise InputError(
            f"{joined.source(name)}: column {quoted(name)} holds dates. Give a number instead, "
            "such as the days or years from a common start."
        )


def categories(joined: Joined, name: str) -> np.ndarray:
    """A complete column as the labels of categories."""
    return np.array([category_label(cell) for cell in joined.text(name)], dtype=object)
