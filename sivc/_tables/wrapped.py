"""Samples' ids within longer names, such as runs/S1.bam or "LFQ intensity S1".

A name's *form* is the name with {id} in place of the id.
"""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple, TypeVar

from sivc._messages import InputError, listing, quoted
from sivc._tables.barcodes import barcode_end, patient_key
from sivc._tables.keys import loose_key
from sivc._tables.quantities import MEASURES, WORD, preferred, words
from sivc._tables.sheet import Hints

Group = TypeVar("Group")

ID = "{id}"
_RUN = re.compile(r"\{id\}\D*\.(bam|sam|cram|cel|raw|mzml|wiff|d)(\.gz)?", re.IGNORECASE)
_MEASURE_WORDS = set().union(*MEASURES, ["max"])
# Ids like these also number wells, lanes and replicates.
_SHORT = re.compile(r"[A-Za-z]?[1-9]\d{0,2}")


class Hit(NamedTuple):
    """A known id within a name."""

    name: str
    id: str
    form: str

    @property
    def ending(self) -> str:
        """The form without the folders above the id."""
        return re.sub(r".*/(?=.*\{id\})", "", self.form)


class Unwrapped(NamedTuple):
    """The id for each name that has one, and a hit of each form, the commonest first."""

    ids: dict[str, str]
    examples: list[Hit]
    among_others: bool  # whether the samples have further names, which were passed over


def unwrap(
    source: str, names: Sequence[str], known: Collection[str], hints: Hints
) -> Unwrapped | None:
    """Find the `known` ids in the names. Where that leaves a choice, the error asks for it."""
    patterns = hints.id_patterns
    every = list(_hits(dict.fromkeys(names), known))
    hits = [hit for hit in every if any(_fits(hit.form, own) for own in patterns)]
    if not hits and not _beyond_chance(every, set(names), known):
        return None
    if patterns and not hits:
        raise _ask(source, f"has no name that fits {listing(patterns)}", every)
    kept = _one_quantity(source, _one_id_each(source, hits or every), hints.quantities)
    endings = Counter(hit.ending for hit in kept)
    usual, count = endings.most_common(1)[0]
    if not patterns and _may_only_number(kept, varied=len(endings) > 1 and not _covers(kept)):
        raise _ask(source, "has short ids within longer names, which may only number them", kept)

    ids = {hit.name: hit.id for hit in kept}
    others = {hit.name: hit.form for hit in every if hit.name not in ids}
    if 2 * count > len(kept):
        # The usual form shows the ids of unknown samples too, and that S1_2.bam may not be S1's.
        before, _, after = map(re.escape, usual.partition(ID))
        form = re.compile(f"(?:.*/)?{before}([^/]+){after}")
        settled = {
            hit.name for hit in kept if hit.ending == usual or (usual == ID and _is_familiar(hit))
        }
        qualifiers = {word for word in words(" ".join(others.values())) if word.isalpha()}
        qualifiers -= words(" ".join([usual, *ids.values()]))
        for name in (name for name in names if name not in settled and name not in others):
            match = form.fullmatch(_slashed(name))
            if match and qualifiers.isdisjoint(words(match[1])):
                ids[name] = match[1]
    examples = {hit.ending: hit for hit in reversed(kept) if ids[hit.name] == hit.id}
    ordered = [examples[ending] for ending, _ in endings.most_common() if ending in examples]
    return Unwrapped(ids, ordered, bool(others))


def _hits(names: Collection[str], known: Collection[str]) -> Iterator[Hit]:
    """Each known id that stands as whole words in a name, and not within a longer known id."""
    loose = set(map(loose_key, known))
    spelled = {tuple(map(str.casefold, WORD.findall(patient_key(name)))) for name in known} - {()}
    sizes = sorted(set(map(len, spelled)), reverse=True)
    for name in names:
        parts, reached = list(WORD.finditer(name[:1000])), 0
        folded = tuple(part[0].casefold() for part in parts)
        for at, part in enumerate(parts):
            for size in (
                n for n in sizes if at + n <= len(parts) and folded[at : at + n] in spelled
            ):
                start = part.start()
                end = barcode_end(name, start) or parts[at + size - 1].end()
                if end > reached and loose_key(name[start:end]) in loose:
                    reached = end
                    yield Hit(name, name[start:end], _slashed(name[:start] + ID + name[end:]))


def _beyond_chance(hits: list[Hit], names: Collection[str], known: Collection[str]) -> bool:
    """Whether the names are about these samples: a few genes' names may hold an id by chance."""
    ids = {hit.id for hit in hits}
    if any(_is_familiar(hit) for hit in hits):
        return True
    if not ids or len(ids) == 1 < min(len(hits), len(known)):
        return False
    if 4 * len({hit.name for hit in hits}) >= len(names):
        return True
    distinctive = not all(map(_SHORT.fullmatch, ids)) or 2 * len(ids) >= len(known)
    return distinctive and len(ids) > 2 and not all(map(str.isdigit, ids))


def _is_familiar(hit: Hit) -> bool:
    """Whether the form is one in which programs write the name that the user gave a sample."""
    own = words(hit.form.replace(ID, " "))
    return bool(_RUN.fullmatch(hit.ending)) or (bool(own) and own <= _MEASURE_WORDS)


def _may_only_number(hits: list[Hit], varied: bool) -> bool:
    """Sample_7 need not be patient 7, and the S7 of L39_S7_R1.bam is the sequencer's numbering."""
    if 2 * sum(map(_is_familiar, hits)) > len(hits):
        return False
    if all(hit.id.isdecimal() for hit in hits) and min(float(hit.id) for hit in hits) < 1000:
        return True
    return varied and all(_SHORT.fullmatch(hit.id) for hit in hits)


def _covers(hits: list[Hit]) -> bool:
    """Whether nearly all the samples have a name of one form."""
    return max(map(len, _ids_by(hits, lambda hit: hit.ending).values())) > 0.8 * len(hits)


def _one_id_each(source: str, hits: list[Hit]) -> list[Hit]:
    """Of several ids in one name, the one in the place where clearly more names have an id."""
    reach = _ids_by(hits, _shape)
    by_name: dict[str, list[Hit]] = {}
    for hit in sorted(hits, key=lambda hit: (-len(reach[_shape(hit)]), len(hit.ending))):
        best, *_ = own = by_name.setdefault(hit.name, [hit])
        if hit.id != best.id and len(reach[_shape(hit)]) > 0.9 * len(reach[_shape(best)]):
            raise _ask(source, f"has the ids of two samples in {quoted(hit.name)}", [*own, hit])
    return [hit for hit in hits if hit is by_name[hit.name][0]]


def _one_quantity(source: str, hits: list[Hit], wanted: Sequence[str]) -> list[Hit]:
    """Where a sample has several names, those of one kind, told by the words that many share."""
    ids = {hit.id for hit in hits}
    if len(ids) == len(hits):
        return hits
    pieces = {hit: re.findall(r"[^\W_]+", hit.form.replace(ID, " ")) for hit in hits}
    holders = Counter(piece for piece, _ in {(own, hit.id) for hit in hits for own in pieces[hit]})
    kinds: dict[str, list[Hit]] = {}
    for hit, own in pieces.items():
        shared = sorted({piece for piece in own if 2 * holders[piece] > len(ids)})
        kinds.setdefault(" ".join(shared), []).append(hit)
    if len(kinds) == 1:
        return hits
    if (chosen := preferred({kind: words(kind) for kind in kinds}, wanted)) is None:
        raise _ask(source, "has several names for a sample", [own[0] for own in kinds.values()])
    return kinds[chosen]


def _ids_by(hits: list[Hit], group: Callable[[Hit], Group]) -> dict[Group, set[str]]:
    found: dict[Group, set[str]] = {}
    for hit in hits:
        found.setdefault(group(hit), set()).add(hit.id)
    return found


def _shape(hit: Hit) -> str:
    return re.sub(r"\d+", "*", hit.form)


def _slashed(text: str) -> str:
    return re.sub(r"[/\\]+", "/", text)


def _fits(form: str, pattern: str) -> bool:
    return bool(re.fullmatch(".*".join(map(re.escape, _slashed(pattern).split("*"))), form))


def _ask(source: str, problem: str, hits: list[Hit]) -> InputError:
    forms = list({_shape(hit): None for hit in hits})
    forms = [hit.form for hit in hits] if len(forms) < len(hits) < 10 else forms
    return InputError(
        f"{source} {problem}, as in {listing(dict.fromkeys(hit.name for hit in hits), 3)}. Say "
        "where the id stands in those to use, with --id-pattern and a pattern such as "
        f"{listing(dict.fromkeys(forms), 6, lambda form: quoted(form, 200))}. "
        "A * stands for any text."
    )
