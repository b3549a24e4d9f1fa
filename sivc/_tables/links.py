"""Which ids of one sheet match which ids of another."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

from sivc._messages import InputError, counted, listing, quoted
from sivc._tables.keys import PATIENT_NAME, SAMPLE_NAME, Key, is_id_name
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Sheet


class Link(NamedTuple):
    """A key of a sheet that has its place, a key of one that has not, and the ids they share."""

    placed: Key
    new: Key
    shared: int

    @property
    def same_name(self) -> bool:
        return bool(self.new.name) and self.placed.name.casefold() == self.new.name.casefold()

    @property
    def standing(self) -> int:
        """2 for a link of ids, 1 if it rests on unlabelled numbers, and 0 if on row numbers."""
        if self.placed.row_numbers or self.new.row_numbers:
            return 0
        if not (self.placed.unlabelled or self.new.unlabelled):
            return 2
        return 0 if self.placed.counts_up and self.new.counts_up else 1


def possible_links(placed: Sequence[Key], new: Sequence[Key], trusted: set[Key]) -> list[Link]:
    """The pairs of keys that share ids.

    A few shared values are enough for a `trusted` key, which is known or likely to hold the ids.
    Other columns, such as a hospital's own numbers, can share a few by chance.
    """
    links = [Link(one, other, len(one.values & other.values)) for one in placed for other in new]
    return [
        link
        for link in links
        if link.shared
        and not _mistakes_patients_for_samples(link, links)
        and (
            (link.placed in trusted and (not link.new.unlabelled or link.new.column == 0))
            or 2 * link.shared >= min(len(link.placed.values), len(link.new.values))
        )
    ]


def _mistakes_patients_for_samples(link: Link, links: list[Link]) -> bool:
    """Patients and samples may both be numbered from 1, and only their columns' names tell."""
    names = link.placed.name, link.new.name
    if link.new.column is None and link.placed.name == "PATIENT_ID":
        # In cBioPortal's layout, a matrix's header holds the ids of samples.
        rivals = (own for own in links if own.new is link.new and own.placed.name == "SAMPLE_ID")
        return any(own.shared >= link.shared for own in rivals)
    crossed = any(
        PATIENT_NAME.fullmatch(a) and SAMPLE_NAME.fullmatch(b) for a, b in (names, names[::-1])
    )
    if not (crossed and link.new.is_numeric):
        return False
    return any(own.same_name and own.shared and own.new.name in names for own in links)


def merit(link: Link, in_use: set[Key]) -> tuple[int, ...]:
    """A sorting key: the user's choice, then real ids, then the most matches."""
    placed, new = link.placed, link.new
    return (
        placed.chosen + new.chosen,
        link.standing,
        link.shared,
        placed.depth + new.depth,
        link.same_name,
        placed in in_use,
        round(10 * (placed.distinct + new.distinct)),
    )


def check_link(
    link: Link,
    rivals: Sequence[Link],
    levels: Mapping[Key, int],
    sheets: Sequence[Sheet],
    ledger: Ledger,
) -> None:
    """Refuse a link that another contradicts, or that pairs samples by their row numbers.

    Keys with one of the `levels` hold the same ids, so a link to one is a link to them all.
    """
    alike = [
        own
        for own in rivals
        if own.new is link.new and levels.get(own.placed) == levels.get(link.placed, -1)
    ]
    for own, rival in product(dict.fromkeys([link, *alike]), rivals):
        if _competes(rival, own, link) and (disputed := _disputed(own, rival)):
            problem = (
                f"{_files(own, sheets)} can be joined by {_named(own)} or by {_named(rival)}, "
                f"and the two disagree about {counted(len(disputed), 'sample')}: "
                f"{listing(disputed, 3)}."
            )
            if not (link.placed.chosen or link.new.chosen):
                raise InputError(f"{problem} Correct them, or name the right ids with --id.")
            ledger.warn(f"{problem} They were joined by {_named(link)}, as --id says.")
    _check_row_numbers(link, sheets, ledger)


def _check_row_numbers(link: Link, sheets: Sequence[Sheet], ledger: Ledger) -> None:
    if link.placed.chosen and link.new.chosen:
        return
    for key, other in ((link.placed, link.new), (link.new, link.placed)):
        if not key.counts_up or not (key.row_numbers or key.column is None):
            continue
        numbers = {value for value in key.values if value.isdigit()}
        if not numbers <= other.values and (key.row_numbers or "0" in numbers):
            raise InputError(
                f"{sheets[key.sheet].source} has only row numbers for its samples, and they do not "
                f"match {_place(other)} of {sheets[other.sheet].source}. Save it with the samples' "
                "ids. If these numbers are the ids, name their column and give it to --id."
            )
    if any(
        (key.row_numbers and (key.counts_up or other.row_numbers))
        or (key.unlabelled and key.counts_up and (other.counts_up or not link.same_name))
        for key, other in ((link.placed, link.new), (link.new, link.placed))
    ):
        ledger.warn(
            f"{_files(link, sheets)} were joined by what look like row numbers. That is right "
            "only if both number their samples alike. To be safe, save both with a column of ids."
        )


def check_counters(
    link: Link,
    keys: Sequence[list[Key]],
    rivals: Sequence[Link],
    sheets: Sequence[Sheet],
    ledger: Ledger,
) -> None:
    """Doubt a link between two columns that read 1, 2, 3, …, beside ids that match nothing."""
    if link.placed.chosen or link.new.chosen or not (link.placed.counts_up and link.new.counts_up):
        return
    matched = {key for rival in rivals for key in (rival.placed, rival.new)}
    unmatched = [
        [
            own
            for own in keys[key.sheet]
            if (is_id_name(own.name) or not (link.standing or own.is_numeric))
            if own.column is not None and own.distinct == 1 and own not in matched
        ]
        for key in (link.placed, link.new)
    ]
    if all(unmatched):
        one, other = (f"{_place(own[0])} ({listing(own[0].ids, 1)})" for own in unmatched)
        if not link.standing:
            raise InputError(
                f"{_files(link, sheets)} have only the row numbers {_named(link)} in common, since "
                f"{one} and {other} share no id. Spell the ids alike, or name them with --id."
            )
        ledger.warn(
            f"{_files(link, sheets)} were joined by {_named(link)}, which may only number the "
            f"rows, since {one} and {other} share no id. If that is right, say so with --id."
        )


def _competes(rival: Link, link: Link, made: Link) -> bool:
    """Whether another link between the same two sheets is as good a claim about who is who."""
    if rival == link or rival.placed.sheet != link.placed.sheet or not rival.standing:
        return False
    if rival.standing < link.standing and not rival.same_name:
        return False
    if rival.placed is link.placed or rival.new is link.new:
        settled = link.same_name or made.placed.chosen or made.new.chosen
        return not settled and rival.shared >= 0.9 * link.shared
    # Two columns of small numbers with different names overlap without meaning the same.
    return 2 * rival.shared >= link.shared and (rival.same_name or not rival.new.is_numeric)


def _disputed(link: Link, rival: Link) -> list[str]:
    """The ids whose rows `link` pairs, though `rival` pairs them with other rows."""
    if (link.new.column is None) != (rival.new.column is None):
        return []
    common = rival.placed.values & rival.new.values

    def values_by_id(key: Key, other: Key) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for name, value in zip(key.loose, other.loose, strict=True):
            if name and value in common:
                found.setdefault(name, set()).add(value)
        return found

    left, right = values_by_id(link.placed, rival.placed), values_by_id(link.new, rival.new)
    spelled = dict(zip(link.placed.loose, link.placed.ids, strict=True))
    return [spelled[name] for name in left if name in right and left[name].isdisjoint(right[name])]


def _files(link: Link, sheets: Sequence[Sheet]) -> str:
    return f"{sheets[link.placed.sheet].source} and {sheets[link.new.sheet].source}"


def _place(key: Key) -> str:
    if key.column is None:
        return "the header"
    return quoted(key.name) if key.name else f"column {key.column + 1}"


def _named(link: Link) -> str:
    return " with ".join(dict.fromkeys((_place(link.placed), _place(link.new))))
