"""Choosing a file's reader by its content, since many files have no extension."""

import io
import re
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from sivc._messages import InputError
from sivc._tables.formats.omics import recognized
from sivc._tables.formats.packed import first_bytes, unpacked
from sivc._tables.formats.text import read_text
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Sheet, check_bytes

# Each pattern is matched against a file's first bytes.
_STATISTICS = {
    rb"\$FL[23]": ("SPSS file", "read_sav"),
    rb".{40}ASCII SPSS PORT FILE": ("SPSS portable file", "read_por"),
    rb"<stata_dta>|[\x68-\x73][\x01\x02]\x01": ("Stata file", "read_dta"),
    rb"\x00{12}\xc2\xea\x81\x60": ("SAS file", "read_sas7bdat"),
    rb"HEADER RECORD\*{7}LIB": ("SAS transport file", "read_xport"),
}
_FOREIGN = {
    rb"%PDF": "a PDF",
    rb"(RD[AB]\d\n)?[AB]\r?\n([23]\r?\n\d{6}|[\x02\x03]\0)": (
        "an R file saved with ascii = TRUE or xdr = FALSE, which cannot be read"
    ),
    rb"\x6c\x1b[\x01\x10]": "a binary PLINK file, which `plink2 --export A` turns into a table",
    rb"BCF\x02": "a BCF file, which `bcftools view` turns into VCF",
    rb"%%MatrixMarket": "a Matrix Market file, which has no names",
    rb"\^(DATABASE|SERIES|PLATFORM)": "a GEO SOFT file, and only a series matrix can be read",
    rb"version https://git-lfs": "a Git LFS pointer, which `git lfs pull` replaces by the data",
    rb"\x28\xb5\x2f\xfd": "packed with Zstandard",
    rb"7z\xbc\xaf|Rar!\x1a": "a 7z or RAR archive",
    rb"SQLite format": "an SQLite database",
    rb"\x80[\x02-\x05]": "a Python pickle, which is never opened since it can run code",
    rb"(?i)\s*<(!DOCTYPE|html)": "a web page",
    rb"<\?xml": "an XML file",
}


def read_stream(
    source: str,
    raw: IO[bytes],
    part: str | None,
    hints: Hints,
    ledger: Ledger,
    path: Path | None = None,
) -> list[Sheet]:
    """The tables in one file. `part` names a sheet, an R workspace's table, or an .h5ad layer."""
    size = raw.seek(0, io.SEEK_END)
    check_bytes(source, size)
    stream = unpacked(source, raw)
    sheets = _read_binary(source, stream, part, hints, ledger, path)
    if not sheets:
        sheets = read_text(source, stream, lambda: max(raw.tell(), 1) / size, hints, ledger)
    return [recognized(sheet, hints) for sheet in sheets]


def workbook_kind(stream: IO[bytes]) -> str | None:
    """What a zip file is: "xlsx", "xlsb" or "ods", or None for a plain archive."""
    with suppress(zipfile.BadZipFile, NotImplementedError), zipfile.ZipFile(stream) as archive:
        names = set(archive.namelist())
        if "xl/workbook.bin" in names:
            return "xlsb"
        if {"mimetype", "content.xml"} <= names:
            return "ods"
        return "xlsx" if any(name.startswith("xl/") for name in names) else None
    return "xlsx"  # A damaged zip file is most often a workbook, and its reader names the damage.


def _read_binary(
    source: str,
    stream: IO[bytes],
    part: str | None,
    hints: Hints,
    ledger: Ledger,
    path: Path | None,
) -> list[Sheet]:
    """No sheets, if the file is text. Readers are slow to import, so each waits for its file."""
    start = first_bytes(stream)
    kind = workbook_kind(stream) if start.startswith(b"PK\x03\x04") else ""
    if kind == "xlsx":
        from sivc._tables.formats.excel import read_excel

        return [read_excel(source, stream, part, hints, ledger)]
    if kind == "ods" or start.startswith(b"\xd0\xcf\x11\xe0"):
        from sivc._tables.formats.calamine import ODS, XLS, read_other_workbook

        return [read_other_workbook(source, stream, ODS if kind else XLS, part, hints, ledger)]
    if start.startswith(b"\x89HDF"):
        from sivc._tables.formats.h5ad import read_h5ad

        return read_h5ad(source, stream, part, hints)
    if kind == "xlsb":
        raise InputError(f"{source} is a binary Excel workbook (.xlsb). Save it as .xlsx.")
    if kind is None or start[257:262] == b"ustar":
        raise InputError(f"{source} is an archive within an archive. Unpack the outer one.")
    if re.match(rb"RDX\d\nX\n", start) or (start.startswith(b"X\n\0\0") and part is None):
        from sivc._tables.formats.rds import read_r

        return [read_r(source, stream, part, hints)]
    if part is not None:
        raise InputError(f"{path or source} is no workbook, so it has no sheet {part!r}.")
    if start.startswith((b"PAR1\x15", b"ARROW1\x00", b"FEA1\x00")):
        from sivc._tables.formats.arrow import read_feather, read_parquet

        return [(read_parquet if start[:4] == b"PAR1" else read_feather)(source, stream, hints)]
    if statistics := _match(_STATISTICS, start):
        from sivc._tables.formats.statistics import read_statistics

        return [read_statistics(source, stream, statistics[0], statistics[1], hints, path)]
    if foreign := _match(_FOREIGN, start):
        raise InputError(f"{source} is {foreign}. Export the table as CSV, .xlsx or Parquet.")
    return []


def _match(table: dict[bytes, Any], start: bytes) -> Any:
    found = (value for pattern, value in table.items() if re.match(pattern, start, re.DOTALL))
    return next(found, None)
