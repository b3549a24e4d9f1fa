"""Opening a file, and choosing its reader by content, since many have no extension."""

import bz2
import gzip
import io
import lzma
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, NamedTuple

from sivc._messages import InputError
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import MAX_BYTES, SHRINK, Hints, Sheet
from sivc._tables.text import read_text

_COMPRESSED: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh91AY": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old (.xls) or password-protected Excel file",
    b"%PDF": "a PDF",
    b"\x89HDF": "an HDF5 file",
    b"RDX": "an R data file",
    b"X\n\x00\x00": "an R data file",
    b"$FL2": "an SPSS file",
    b"<stata_dta>": "a Stata file",
    b"<!DOCTYPE": "a web page",
    b"<html": "a web page",
}


class Address(NamedTuple):
    """The parts of a file argument, ``[LABEL=]PATH[:SHEET]``."""

    path: Path
    label: str = ""
    sheet: str | None = None

    def __str__(self) -> str:
        return str(self.path) if self.sheet is None else f"{self.path}:{self.sheet}"


def parse_address(argument: str) -> Address:
    """Split a file argument; the name of a file that exists is never split."""
    label, _, rest = argument.partition("=")
    for prefix, text in (("", argument), (label, rest)):
        path, _, sheet = text.rpartition(":")
        if text and Path(text).exists():
            return Address(Path(text), prefix)
        if path and Path(path).is_file():
            return Address(Path(path), prefix, sheet)
    raise InputError(f"{argument} does not exist. Check the name and the folder.")


def read_sheet(address: Address, hints: Hints, ledger: Ledger) -> Sheet:
    """Read the table in one file."""
    source = str(address)
    if address.path.is_dir():
        raise InputError(f"{source} is a folder. Name the files in it.")
    try:
        with address.path.open("rb") as file:
            # A pipe cannot be read twice, which finding the encoding may need.
            raw: IO[bytes] = file if file.seekable() else io.BytesIO(file.read())
            return _read(address, raw, hints, ledger)
    except (EOFError, zlib.error, lzma.LZMAError, gzip.BadGzipFile):
        raise InputError(f"{source} is cut short or damaged. Download or pack it again.") from None
    except OSError as error:
        raise InputError(f"{source} cannot be read: {error.strerror or error}.") from None


def _read(address: Address, raw: IO[bytes], hints: Hints, ledger: Ledger) -> Sheet:
    source = str(address)
    size = raw.seek(0, io.SEEK_END)
    if size > MAX_BYTES:
        raise InputError(f"{source} has {size:,} bytes; the limit is {MAX_BYTES:,}. {SHRINK}")
    start = _start(raw)
    unpack = next(
        (unpack for magic, unpack in _COMPRESSED.items() if start.startswith(magic)), None
    )
    stream = unpack(raw) if unpack else raw
    start = _start(stream)
    # These two readers are slow to import, so they wait until a file needs them.
    if start.startswith(b"PK\x03\x04"):
        from sivc._tables.excel import read_excel

        return read_excel(source, stream, address.sheet, hints, ledger)
    if address.sheet is not None:
        raise InputError(f"{address.path} is no workbook, so it has no sheet {address.sheet!r}.")
    if start.startswith(b"PAR1\x15"):
        from sivc._tables.parquet import read_parquet

        return read_parquet(source, stream, hints)
    for magic, kind in _FOREIGN.items():
        if start.startswith(magic):
            raise InputError(f"{source} is {kind}. Export the table as CSV, .xlsx or Parquet.")
    return read_text(source, stream, lambda: max(raw.tell(), 1) / size, hints, ledger)


def _start(stream: IO[bytes]) -> bytes:
    stream.seek(0)
    start = stream.read(16)
    stream.seek(0)
    return start
