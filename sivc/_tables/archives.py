"""Folders and archives, and which of their files to read. Nothing is unpacked beside them."""

import io
import re
import shutil
import tarfile
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO

from sivc._messages import InputError, listing, quoted
from sivc._tables.formats.detect import workbook_kind
from sivc._tables.formats.packed import first_bytes, unpacked
from sivc._tables.sheet import check_bytes

MAX_MEMBERS = 20_000
_NO_DATA = re.compile(
    r"(.*/)?(\.[^/]*|(readme|licen[sc]e|manifest)(\..*)?)|__macosx/.*", re.IGNORECASE
)
_META = re.compile(r"(.*/)?([^/]*_)?meta(_[^/]*)?\.txt")
_STUDY_CLINICAL = re.compile(r"(.*/)?data_(bcr_)?clinical(_data)?(_patient|_sample)?\.txt")
# cBioPortal's types of data that are matrices of features by samples.
_MATRICES = {"CONTINUOUS", "DISCRETE", "LOG2-VALUE", "Z-SCORE", "LIMIT-VALUE", "GSVA-SCORE"}
_NO_MATRIX = re.compile(r"clinical|mutations|timeline|gene_panel|fusions|_sv\.|_seg|resource")


@dataclass(frozen=True)
class Container:
    """A folder or an archive. `notes` holds the text of cBioPortal's meta files."""

    name: str
    members: list[str]
    open: Callable[[str], AbstractContextManager[IO[bytes]]]
    notes: dict[str, bytes]
    is_folder: bool = False

    def choose(self, wanted: str | None) -> tuple[list[str], list[str]]:
        """The clinical files that come along in a cBioPortal study, and the file asked for."""
        clinical, matrices = self._study()
        if wanted is not None:
            member = self._find(wanted)
            return clinical, [] if member in clinical else [member]
        if clinical:
            if len(matrices) > 1:
                raise self._which("matrices of features", matrices)
            return clinical, matrices
        gdc = [name for name in self.members if PurePosixPath(name).name == "clinical.tsv"]
        if len(gdc) == 1 and any(name.endswith("exposure.tsv") for name in self.members):
            return [], gdc
        if self.is_folder:
            raise InputError(f"{self.name} is a folder, and no study. Name the files in it.")
        if not self.members:
            raise InputError(f"{self.name} is an archive with no file of data in it.")
        if len(self.members) > 1:
            raise self._which("files", self.members)
        return [], self.members

    def _find(self, wanted: str) -> str:
        found = [name for name in self.members if f"/{name}".endswith(f"/{wanted}")]
        if wanted not in found and len(found) != 1:
            raise InputError(
                f"{self.name} has {'more than one' if found else 'no'} file {quoted(wanted)}. "
                f"Choose from {listing(found or self.members, 20)}."
            )
        return wanted if wanted in found else found[0]

    def _which(self, what: str, names: list[str]) -> InputError:
        short = [PurePosixPath(name).name for name in names]
        return InputError(
            f"{self.name} holds several {what}: {listing(short, 20)}. Name each one that you need, "
            f"as in {quoted(f'{self.name}:{short[0]}', 200)}."
        )

    def _study(self) -> tuple[list[str], list[str]]:
        """A study's clinical files and its matrices: as its meta files say, or else by name."""
        types = {}
        for name, text in self.notes.items():
            fields = dict(re.findall(r"^(\w+):\s*(.*?)\s*$", text.decode(errors="replace"), re.M))
            data = PurePosixPath(name).parent / fields.get("data_filename", "")
            types[str(data)] = fields.get("datatype", "").upper()
        clinical, matrices = [], []
        for name in self.members:
            own, file = types.get(name), PurePosixPath(name).name
            if own in ("PATIENT_ATTRIBUTES", "SAMPLE_ATTRIBUTES") or _STUDY_CLINICAL.fullmatch(
                name
            ):
                clinical.append(name)
            elif own in _MATRICES or (
                own is None and re.fullmatch(r"data_.*\.txt", file) and not _NO_MATRIX.search(file)
            ):
                matrices.append(name)
        if len({PurePosixPath(name).parent for name in clinical}) > 1:
            raise InputError(f"{self.name} holds several studies. Name the folder of one.")
        return sorted(clinical), sorted(matrices)


@contextmanager
def as_container(path: Path, raw: IO[bytes] | None) -> Iterator[Container | None]:
    """The folder `path`, or the archive that `raw` holds; None if it holds anything else."""
    if raw is None:
        yield _folder(path)
        return
    stream = unpacked(str(path), raw)
    start = first_bytes(stream)
    if start.startswith(b"PK\x03\x04") and workbook_kind(stream) is None:
        with zipfile.ZipFile(stream) as zipped:
            yield _zip(str(path), zipped)
    elif start[257:262] == b"ustar":
        with tarfile.open(fileobj=stream, mode="r:") as archive:
            yield _tar(str(path), archive)
    else:
        yield None


def _folder(path: Path) -> Container:
    # A downloaded study unpacks into a folder of its own, so one level down counts too.
    files = (file for pattern in ("*", "*/*") for file in path.glob(pattern) if file.is_file())
    names = sorted(file.relative_to(path).as_posix() for file in islice(files, MAX_MEMBERS))
    notes = {}
    for name in filter(_META.fullmatch, names):
        with (path / name).open("rb") as file:
            notes[name] = file.read(10_000)
    return Container(str(path), _data(names), lambda name: (path / name).open("rb"), notes, True)


def _zip(source: str, archive: zipfile.ZipFile) -> Container:
    members = {info.filename: info for info in archive.infolist() if not info.is_dir()}
    _check(source, len(members), sum(info.file_size for info in members.values()))
    if any(info.flag_bits & 1 for info in members.values()):
        raise InputError(f"{source} is password-protected. Unpack it, and name the files in it.")
    notes = {}
    for name in filter(_META.fullmatch, members):
        with archive.open(name) as file:
            notes[name] = file.read(10_000)
    return Container(source, _data(list(members)), lambda name: _copied(archive.open(name)), notes)


def _tar(source: str, archive: tarfile.TarFile) -> Container:
    def content(name: str) -> IO[bytes]:
        return archive.extractfile(members[name]) or io.BytesIO()

    members, notes = {}, {}
    for count, info in enumerate(archive, start=1):
        _check(source, count, info.offset_data + info.size)
        if info.isfile():
            name = str(PurePosixPath(info.name))
            members[name] = info
            if _META.fullmatch(name):
                notes[name] = content(name).read(10_000)
    return Container(source, _data(list(members)), lambda name: _copied(content(name)), notes)


def _check(source: str, count: int, size: int) -> None:
    check_bytes(source, size)
    if count > MAX_MEMBERS:
        raise InputError(f"{source} holds over {MAX_MEMBERS:,} files, the limit for an archive.")


def _data(names: list[str]) -> list[str]:
    return [name for name in names if not _NO_DATA.fullmatch(name)]


@contextmanager
def _copied(member: IO[bytes]) -> Iterator[IO[bytes]]:
    """Readers go back and forth in a file, and in an archive each step back unpacks it anew."""
    with member, tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(member, copy)
        yield copy
