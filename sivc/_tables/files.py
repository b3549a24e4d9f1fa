"""From the file arguments to their sheets."""

import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from sivc._messages import InputError, repeated
from sivc._tables.archives import as_container
from sivc._tables.formats.detect import read_stream
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints, Sheet

_DAMAGE = (
    *(EOFError, zlib.error, lzma.LZMAError, gzip.BadGzipFile),
    *(tarfile.TarError, zipfile.BadZipFile),
)


class Address(NamedTuple):
    """The parts of a file argument, ``[LABEL=]PATH[:PART]``.

    A part is a workbook's sheet, a file in an archive or a study, a table in an R workspace, or a
    layer of an .h5ad file.
    """

    path: Path
    label: str = ""
    part: str | None = None

    def __str__(self) -> str:
        return str(self.path) if self.part is None else f"{self.path}:{self.part}"


def parse_address(argument: str) -> Address:
    """Split a file argument; the name of a file that exists is never split."""
    label, _, rest = argument.partition("=")
    for prefix, text in (("", argument), (label, rest)):
        path, _, part = text.rpartition(":")
        if text and Path(text).exists():
            return Address(Path(text), prefix)
        if path and Path(path).exists():
            return Address(Path(path), prefix, part)
    raise InputError(f"{argument} does not exist. Check the name and the folder.")


def read_sheets(arguments: Sequence[str], hints: Hints, ledger: Ledger) -> list[tuple[Sheet, str]]:
    """Every table in the files, with the label for its columns."""
    addresses = [parse_address(argument) for argument in arguments]
    if twice := repeated([str(address) for address in addresses]):
        raise InputError(f"{twice[0]} is given twice. Name each file once.")
    sheets: dict[str, tuple[Sheet, str]] = {}
    for address in addresses:
        with _opened(address) as raw:
            # Two matrices of one study bring the same clinical files, which count once.
            found = list(_read(address, raw, hints, ledger))
        for sheet, label in found:
            # Of an argument that brings several tables, the codes are for its features.
            codes = () if sheet.clinical and found[1:] else _own_codes(address, hints)
            sheets[sheet.source] = replace(sheet, missing=codes), label
    return list(sheets.values())


def _own_codes(address: Address, hints: Hints) -> tuple[str, ...]:
    """The codes for a gap that are given as FILE:CODE, with this file's path, name or label."""
    names = {str(address), str(address.path), address.path.name, address.part, address.label}
    entries = (entry.rpartition(":") for entry in hints.missing)
    return tuple(code for file, _, code in entries if file and str(Path(file)) in names)


def _read(
    address: Address, raw: IO[bytes] | None, hints: Hints, ledger: Ledger
) -> Iterator[tuple[Sheet, str]]:
    path, label = address.path, address.label
    with as_container(path, raw) as container:
        if container is not None:
            clinical, chosen = container.choose(address.part)
            for member in (*clinical, *chosen):
                source = f"{path}:{PurePosixPath(member).name}"
                source = str(address) if member in chosen and address.part else source
                with container.open(member) as stream:
                    for sheet in read_stream(source, stream, None, hints, ledger):
                        own = replace(sheet, clinical=sheet.clinical or member in clinical)
                        yield own, "" if own.clinical else label
        elif raw is not None:
            sheets = read_stream(str(address), raw, address.part, hints, ledger, path)
            # Of a file that holds both, the label is for the features.
            yield from ((own, "" if own.clinical and sheets[1:] else label) for own in sheets)


@contextmanager
def _opened(address: Address) -> Iterator[IO[bytes] | None]:
    """The file's bytes, or None for a folder. What goes wrong in reading them is named."""
    try:
        if address.path.is_dir():
            yield None
            return
        with address.path.open("rb") as file:
            # A pipe cannot be read twice, which counting its rows needs.
            yield file if file.seekable() else io.BytesIO(file.read())
    except _DAMAGE:
        raise InputError(f"{address} is cut short or damaged. Download or pack it again.") from None
    except (OSError, NotImplementedError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{address} cannot be read: {reason}.") from None
