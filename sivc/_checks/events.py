"""Which values of a two-valued column mean the event."""

import re
import warnings
from collections.abc import Sequence

from sivc._checks.codes import CODES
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
_BARE = {"0", "1", "true", "false", "t", "f", "yes", "no", "y", "n", "positive", "negative"}
# Of the two classes of a binary outcome, these are the one that the other is set against.
_REFERENCE = re.compile(
    r"(.*\b)?(controls?|ctrl|ctl|hc|cn|nr|healthy|normal|benign|unaffected|absent|none|never|neg|placebo"
    r"|wt|wild[ _-]?type|reference|baseline|low|free|non|not|no|without)(\b.*)?|-",
    re.IGNORECASE,
)
_CASE = re.compile(
    r"(.*\b)?(cases?|patients?|diseased?|tumou?r|cancer|malignant|affected|present|pos|high)(\b.*)?|\+",
    re.IGNORECASE,
)
# Under such names, 1 or "yes" may well mean that there was no event.
_INVERTING = re.compile(r"[cz]ens|cnsr|alive|living|surviv(ed|or|ing|es)", re.IGNORECASE)
_NO_NEWS = re.compile(r"\b(no|non|not|without|lost|ltfu|ongoing|withdrawn)\b")
_GOOD_NEWS = re.compile(r"free\b|\b(remission|survival|survive|ned|cured?)\b")
_SURVIVAL_ENDPOINTS = {"os", "dss", "dfs", "pfs", "rfs", "efs", "dmfs", "surv"}


def name_leaves_doubt(name: str, values: Sequence[str] = ("0", "1")) -> bool:
    """Whether a column's name allows that 1, TRUE or "yes" means no event."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", name).casefold().split()
    spaced, numbers = " ".join(words), set(values) <= {"0", "1"}
    if _INVERTING.search(name) or _NO_NEWS.search(spaced):
        return True
    if not words or words[-1] in ("event", "events", "death", "dead"):
        return False
    # "OS" and "survival status" of 0 and 1 are the usual coding, but "yes" could mean either.
    if not numbers and _SURVIVAL_ENDPOINTS.intersection(words):
        return True
    usual = numbers and words[-1] in ("status", "ind") and "survival" in words
    return bool(_GOOD_NEWS.search(spaced)) and not usual


def warn_of_event_name(name: object) -> None:
    if name_leaves_doubt(str(name)):
        warnings.warn(
            f"In the column {quoted(name)}, 1 or True is taken to mean an event. If it means "
            "censored, invert it; if not, rename it.",
            stacklevel=4,
        )


def case_class(first: str, second: str) -> str | None:
    """Which of a binary outcome's two classes is the event by common usage, if usage tells."""
    if events := usual_events([first, second]):
        return events[0] if len(events) == 1 else None
    for one, other in ((first, second), (second, first)):
        if re.fullmatch(f"(non|not|no|un)[ _-]?{re.escape(one)}", other, re.IGNORECASE):
            return one
    scores = [_case_score(label) for label in (first, second)]
    return None if scores[0] == scores[1] else (first, second)[scores[1] > scores[0]]


def _case_score(label: str) -> int:
    if re.fullmatch(r"[-+]?[\d.]+", label):
        return 0
    words = re.sub(r"_|(?<=[a-z])(?=[A-Z\d])", " ", label)
    if _meaning(label) is False or _REFERENCE.fullmatch(words):
        return -1
    return 1 if _meaning(label) or _CASE.fullmatch(words) else 0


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
    if events is None or (bare and name_leaves_doubt(name, values)):
        codes = [own for own in values[2:] if own.isdigit() and float(own) in CODES]
        raise InputError(
            f"{place}: column {quoted(name)} holds {listing(values)}, and it is not plain which "
            "means the event. Say it with --event-value."
            + (f" If {codes[0]} marks a gap, give --missing={codes[0]}." if codes else "")
        )
    return events


def _meaning(value: str) -> bool | None:
    # cBioPortal writes a code and its meaning, as in 1:DECEASED.
    words = value.casefold().split(":", 1) if re.match(r"\d:", value) else [value.casefold()]
    meanings = {word.strip() in _EVENT for word in words if word.strip() in _EVENT | _NO_EVENT}
    return meanings.pop() if len(meanings) == 1 else None
