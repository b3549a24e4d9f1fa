"""Which values of a two-valued column mean the event."""

import re
from collections.abc import Sequence

from sivc._estimators.cautions import INVERTING_NAME
from sivc._messages import InputError, listing, quoted

_EVENT = {
    *("1", "true", "t", "yes", "y", "event", "dead", "deceased", "died", "death", "case"),
    *("progression", "progressed", "recurred", "recurred/progressed", "relapse", "relapsed"),
    *("positive", "responder"),
}
_NO_EVENT = {
    *("0", "false", "f", "no", "n", "no event", "alive", "living", "censored", "control"),
    *("diseasefree", "disease free", "progressionfree", "negative", "non-responder"),
}
_BARE = {"0", "1", "true", "false", "t", "f", "yes", "no", "y", "n"}


def usual_events(values: Sequence[str]) -> list[str] | None:
    """The values that by common usage mean an event; None unless usage covers them all."""
    meanings = {value: _meaning(value) for value in values}
    if None in meanings.values():
        return None
    return [value for value, meaning in meanings.items() if meaning]


def event_values(place: str, name: str, values: Sequence[str], given: Sequence[str]) -> list[str]:
    """The distinct `values` of an event column that mean an event, or an error that asks."""
    if given:
        wanted = {value.casefold() for value in given}
        if absent := wanted - {value.casefold() for value in values}:
            raise InputError(
                f"{place}: column {quoted(name)} has no value {listing(sorted(absent))}, so there "
                f"is no event. Give --event-value one of {listing(values)}."
            )
        return [value for value in values if value.casefold() in wanted]
    events = usual_events(values)
    bare = all(value.casefold() in _BARE for value in values)
    if events is None or (bare and INVERTING_NAME.search(name)):
        raise InputError(
            f"{place}: column {quoted(name)} holds {listing(values)}, and it is not plain which "
            "means the event. Say it with --event-value."
        )
    return events


def _meaning(value: str) -> bool | None:
    # cBioPortal writes a code and its meaning, as in 1:DECEASED.
    words = value.casefold().split(":", 1) if re.match(r"\d:", value) else [value.casefold()]
    meanings = {word.strip() in _EVENT for word in words if word.strip() in _EVENT | _NO_EVENT}
    return meanings.pop() if len(meanings) == 1 else None
