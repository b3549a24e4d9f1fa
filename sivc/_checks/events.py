"""Which values of a two-valued column mean the event."""

import re
import warnings
from collections.abc import Sequence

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
    r"(.*\b)?(controls?|ctrl|ctl|hc|healthy|normal|benign|unaffected|absent|none|never|neg|placebo"
    r"|wt|wild[ _-]?type|reference|baseline|low|free|non|not|no|without)(\b.*)?|-",
    re.IGNORECASE,
)
_CASE = re.compile(
    r"(.*\b)?(cases?|patients?|diseased?|tumou?r|cancer|malignant|affected|present|pos|high)(\b.*)?|\+",
    re.IGNORECASE,
)
# Under such names, 1 or "yes" may well mean that there was no event.
_INVERTING = re.compile(r"cens|cnsr|alive|living|surviv(ed|or|ing|es)", re.IGNORECASE)
_GOOD_NEWS = re.compile(r"free\b|\b(no|non|not|without|remission|survival|survive|ned)\b")


def name_leaves_doubt(name: str, values: Sequence[str] = ("0", "1")) -> bool:
    """Whether a column's name allows that 1, TRUE or "yes" means no event."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", name).casefold().split()
    # "Survival status" of 0 and 1 is the usual coding, but of yes and no it could be either.
    numbers = set(values) <= {"0", "1"}
    settled = {"event", "events", "death", "dead"} | ({"status", "ind"} if numbers else set())
    good_news = _GOOD_NEWS.search(" ".join(words))
    if good_news and good_news[1] not in ("no", "non", "not", "without") and words[-1] in settled:
        good_news = None
    return bool(_INVERTING.search(name) or good_news)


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
    words = label.replace("_", " ")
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
