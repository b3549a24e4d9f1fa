"""Genotypes that count the same allele, whichever one each file counts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from sivc._messages import InputError, listing, quoted
from sivc._tables.joined import Joined
from sivc._tables.ledger import Ledger
from sivc._tables.table import recoded

# A variant's counted allele, then the other, and then a third item unless every call is of two.
Alleles = Mapping[str, tuple[str, ...]]
_UNKNOWN = ("", ".", "0")
# PLINK's .raw files write the counted allele into the variant's name.
_IN_NAME = re.compile(r"(.+)_([ACGT]+)(\(/\w+\))?")


def count_alike(
    joined: Joined, names: Sequence[str], ledger: Ledger, model: Alleles | None = None
) -> tuple[Joined, Alleles]:
    """Flip genotypes to the alleles of the `model`, or else of the first file; and those."""
    _check_names(joined, names)
    wanted = dict(model or {})
    setters = dict.fromkeys(wanted, "the model")
    parts = []
    for part in joined.parts:
        table, flipped = part.table, {}
        places = {name: part.columns[name][0] for name in names if name in part.columns}
        for name, at in places.items() if table.alleles else ():
            own = table.alleles[at]
            other, setter = wanted.setdefault(name, own), setters.setdefault(name, table.source)
            if _match(own[:2], other[:2]):
                wanted[name] = other if set(other).isdisjoint(_UNKNOWN) else own
                continue
            values = table.numbers[:, at]
            if not _match(own[::-1], other) or np.any(np.abs(values - 1) > 1):
                raise InputError(
                    f"For {quoted(name)}, {table.source} counts {_described(own)}, but {setter} "
                    f"counts {_described(other)}, and one cannot be worked out from the other. "
                    "Export the genotypes with the same strand and the same counted allele."
                )
            flipped[name] = at
            values[:] = 2 - values
        ledger.read(flipped, "as 2 less the genotype, to count the same allele", table.source)
        parts.append(replace(part, table=recoded(table, set(flipped.values()))))
    for part in joined.parts:
        # Without a model, the first file that states a variant's alleles has set them.
        agreed = wanted if model is None else model
        stated = bool(part.table.alleles)
        if unsure := [n for n in names if n in part.columns and stated != (n in agreed)]:
            ledger.warn(
                f"It cannot be checked that {part.table.source} counts the same alleles as "
                f"{'the other files' if model is None else 'the model'}, since only one side "
                f"states them: {listing(unsure)}. If it counts the others, their effects reverse."
            )
    return replace(joined, parts=parts), wanted


def _match(one: tuple[str, ...], other: tuple[str, ...]) -> bool:
    """A file in which a variant does not vary may name only one of its alleles."""
    pairs = [pair for pair in zip(one, other, strict=False) if set(pair).isdisjoint(_UNKNOWN)]
    same = bool(pairs) and all(a == b for a, b in pairs)
    return one == other or (len(one) == len(other) == 2 and same)


def _described(alleles: tuple[str, ...]) -> str:
    return ", ".join([f"{quoted(alleles[0])} against {quoted(alleles[1])}", *alleles[2:]])


def _check_names(joined: Joined, names: Sequence[str]) -> None:
    seen: dict[str, str] = {}
    for part in (part for part in joined.parts if part.table.id_name.lstrip("#") == "IID"):
        matches = [_IN_NAME.fullmatch(name) for name in names if name in part.columns]
        for match in filter(None, matches):
            if (first := seen.setdefault(match[1], match[0])) not in part.columns:
                raise InputError(
                    f"{joined.source(first)} has {quoted(first)} where {part.table.source} has "
                    f"{quoted(match[0])}, which counts another allele. Export both with the same "
                    "counted alleles, as `plink2 --export-allele` does."
                )
