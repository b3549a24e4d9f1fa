"""The series matrix files of NCBI's Gene Expression Omnibus."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from sivc._messages import InputError
from sivc._tables.cells import is_gap
from sivc._tables.layout import build_sheet, plain_sheet
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Row, Sheet

_CHARACTERISTICS = re.compile(r"!Sample_characteristics(?:_ch(\d))?")
_DESCRIPTIVE = ("geo_accession", "title", "source_name_ch1", "description")
# A value may hold a tag of its own, as in "Clinical info: Stage: 2".
_NESTED = re.compile(r"((?:[^:]+: )*)([^\W\d](?:[^:(]|\([^)]*\))*?) ?:(?!//) ?((?:(?!: ).)*)")
_WITH_UNIT = re.compile(
    r"(\d+(?:\.\d+)?) ?(y|yr|year|mo|month|week|day|mm|cm|kg)s?( old)?", re.IGNORECASE
)


def is_series_matrix(first_line: str) -> bool:
    return first_line.lstrip('"').startswith(("!Series_", "!Sample_", "!series_matrix_"))


def read_series_matrix(
    source: str, lines: Iterator[str], hints: Hints, ledger: Ledger
) -> list[Sheet]:
    """The samples' characteristics and, where the series has one, its matrix of probes."""
    rows = (Row(number, _cells(line)) for number, line in enumerate(lines, start=1))
    about: list[Row] = []
    for row in rows:
        if row.cells[0] == "!series_matrix_table_begin":
            break
        about += [row] if row.cells[0].startswith("!Sample_") else []
    table = _until_the_end(source, rows)
    first = list(islice(table, 2))
    sheets = _samples(f"{source} (characteristics)", about, hints)
    # A series of sequencing runs has a header and no rows: its counts are in a file of their own.
    if len(first) > 1 or not sheets:
        sheets.append(build_sheet(source, chain(first, table), hints, ledger, default_mark="plain"))
    return sheets


def _cells(line: str) -> list[str]:
    # GEO puts text in quotes, and does not double the quotes within it.
    return [cell.strip().strip('"') for cell in line.split("\t")]


def _until_the_end(source: str, rows: Iterator[Row]) -> Iterator[Row]:
    for row in rows:
        if row.cells[0] == "!series_matrix_table_end":
            return
        if any(row.cells):
            yield row
    raise InputError(f"{source} is cut short: its table has no end mark. Download it again.")


def _samples(source: str, about: list[Row], hints: Hints) -> list[Sheet]:
    """A column for each tag. A line may mix tags, as they move up where one is absent."""
    lines = {row.cells[0].removeprefix("!Sample_"): row for row in reversed(about)}
    if "geo_accession" not in lines:
        return []
    columns = {
        name: dict(enumerate(lines[name].cells[1:])) for name in _DESCRIPTIVE if name in lines
    }
    inner: dict[str, dict[str, dict[int, str]]] = {}
    spellings: dict[str, str] = {}  # Submitters write Age for some samples and age for others.
    for number, row in enumerate(about, start=1):
        if not (match := _CHARACTERISTICS.fullmatch(row.cells[0])):
            continue
        channel = "" if match[1] in (None, "1") else f" (ch{match[1]})"
        for sample, cell in enumerate(row.cells[1:]):
            for tag, value in _tagged(cell, f"characteristics {number}"):
                name = f"{tag} (characteristic)" if tag in _DESCRIPTIVE else tag + channel
                values = columns.setdefault(spellings.setdefault(name.casefold(), name), {})
                earlier = values.get(sample, value)
                values[sample] = value if earlier == value else f"{earlier}; {value}"
                if nested := _NESTED.fullmatch(value):
                    outer = f"{name}: {nested[1] or ''}"
                    inner.setdefault(nested[2], {}).setdefault(outer, {})[sample] = nested[3]
    for tag, places in inner.items():
        alone = len(places) == 1 and tag.casefold() not in {*spellings, *_DESCRIPTIVE}
        columns |= {tag if alone else outer + tag: own for outer, own in places.items()}
    columns = {name: _without_unit(values) for name, values in columns.items()}
    accessions = lines["geo_accession"]
    rows = (
        Row(accessions.line, [values.get(sample, "") for values in columns.values()])
        for sample in range(len(accessions.cells) - 1)
    )
    return [replace(plain_sheet(source, list(columns), rows, hints), clinical=True)]


def _without_unit(values: dict[int, str]) -> dict[int, str]:
    """Values such as "61 years" as plain numbers, if they all have the same unit."""
    found = {at: _WITH_UNIT.fullmatch(cell) for at, cell in values.items() if not is_gap(cell)}
    if len({match and match[2].casefold() for match in found.values()}) != 1:
        return values
    return values | {at: match[1] for at, match in found.items() if match}


def _tagged(cell: str, unnamed: str) -> list[tuple[str, str]]:
    """The "tag: value" of a cell. Early series put several in one, between semicolons."""
    if ":" not in cell:
        cell = cell.replace("=", ":")
    pieces = [piece for piece in cell.split(";") if piece.strip()]
    if not all(":" in piece for piece in pieces):
        pieces = [cell]
    # A tag may itself hold a colon, as in "event (1:dead): 0".
    pairs = [
        re.split(r":(?![^(]*\))" if "(" in piece else ":", piece, maxsplit=1) for piece in pieces
    ]
    return [(pair[0].strip(), pair[1].strip()) if pair[1:] else (unnamed, cell) for pair in pairs]
