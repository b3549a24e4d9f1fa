"""Text formats of omics and genotypes that are more than a header and rows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from sivc._messages import InputError, quoted
from sivc._tables.layout import plain_sheet
from sivc._tables.sheet import Hints, Row, Sheet

_GDC_TABLES = ("cases.", "demographic.", "diagnoses.", "exposures.", "follow_ups.")


def read_vcf(source: str, lines: Iterator[str], hints: Hints) -> Sheet:
    """Each variant as its number of alleles other than the reference's."""
    rows = (row for row in _split(lines) if not row.cells[0].startswith("##"))
    header = next(rows, Row(0, [""])).cells
    if header[0] != "#CHROM" or len(header) < 10:
        raise InputError(f"{source} is a VCF file with no samples' genotypes.")

    alleles: list[tuple[str, ...]] = []

    def dosages(row: Row) -> Row:
        fields = row.cells
        if len(fields) != len(header):
            raise InputError(f"{source}, line {row.line}, does not have the header's columns.")
        name = ":".join(fields[at] for at in (0, 1, 3, 4)) if fields[2] == "." else fields[2]
        keys = fields[8].split(":")
        if keys[0] not in ("GT", "DS"):
            raise InputError(f"{source}, line {row.line}, has no GT or DS: {quoted(fields[8])}.")
        calls = [cell.partition(":")[0] for cell in fields[9:]]
        sizes = {len(re.findall(r"\d+", call)) for call in set(calls) if "." not in call}
        odd = ["in calls that are not all diploid"] if keys[0] == "GT" and sizes - {2} else []
        alleles.append((fields[4].upper(), fields[3].upper(), *odd))
        return Row(row.line, [name, *(map(_alleles, calls) if keys[0] == "GT" else calls)])

    sheet = plain_sheet(source, ["ID", *header[9:]], map(dosages, rows), hints)
    return replace(sheet, alleles=alleles)


@lru_cache(maxsize=1000)
def _alleles(genotype: str) -> str:
    alleles = re.split(r"[/|]", genotype.lstrip("/|"))
    if all(allele.isdigit() for allele in alleles):
        return str(sum(allele != "0" for allele in alleles))
    return "" if "." in alleles else genotype


def read_gct(source: str, lines: Iterator[str], hints: Hints) -> list[Sheet]:
    """Version 1.3 of the Broad Institute's format, whose first rows describe the samples."""
    rows = _split(lines)
    try:
        _, sizes, header = islice(rows, 3)
        _, _, about_features, about_samples = map(int, filter(None, sizes.cells))
    except ValueError:
        raise InputError(f"{source} begins as a GCT 1.3 file, but lacks its four sizes.") from None
    skipped = 1 + about_features
    about = [row.cells for row in islice(rows, about_samples)]
    sheets = [plain_sheet(source, header.cells, rows, hints)]
    if about:
        columns = zip(header.cells[skipped:], *(cells[skipped:] for cells in about), strict=False)
        names = ["sample_id", *(cells[0] for cells in about)]
        samples = (Row(header.line, list(cells)) for cells in columns)
        sheet = plain_sheet(f"{source} (samples)", names, samples, hints)
        sheets.insert(0, replace(sheet, clinical=True))
    return sheets


def _split(lines: Iterator[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, start=1):
        if line.strip():
            yield Row(number, line.rstrip("\n ").split("\t"))


def recognized(sheet: Sheet, hints: Hints) -> Sheet:
    """Apply what a header shows about where a table comes from."""
    names = {name.casefold() for name in sheet.names}
    for columns, kind in (
        ({"hugo_symbol", "tumor_sample_barcode"}, "mutation (MAF)"),
        ({"loc.start", "loc.end", "seg.mean"}, "segment"),
    ):
        if columns <= names:
            raise InputError(
                f"{sheet.source} has a row for each {kind}. Make a matrix of it, with a row for "
                "each gene and a column for each sample that was tested, findings or not."
            )
    if "cases.submitter_id" in names:
        return replace(sheet, names=_short_gdc_names(sheet.names, hints), clinical=True)
    is_gdc = {"case_submitter_id", "vital_status"} <= names
    return replace(sheet, clinical=True) if is_gdc else sheet


def _short_gdc_names(names: list[str], hints: Hints) -> list[str]:
    """Let the user say vital_status for the GDC's demographic.vital_status."""
    wanted = {name.casefold() for name in hints.columns} - {name.casefold() for name in names}
    short = [name.partition(".")[2] if name.startswith(_GDC_TABLES) else "" for name in names]
    return [
        own if own.casefold() in wanted and short.count(own) == 1 else name
        for name, own in zip(names, short, strict=True)
    ]
