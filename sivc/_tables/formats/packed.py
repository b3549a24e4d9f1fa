"""Files packed with gzip, bzip2 or xz, which may unpack to a thousand times their size."""

import bz2
import gzip
import io
import lzma
import re
from typing import IO, Any

from sivc._messages import InputError
from sivc._tables.sheet import MAX_BYTES, SHRINK

_OPENERS: dict[bytes, Any] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](1AY|\x17rE)": bz2.open,
    rb"\xfd7zXZ": lzma.open,
}
_BLOCK = 1 << 20


def unpacked(source: str, raw: IO[bytes]) -> IO[bytes]:
    """The content of a file that may be packed."""
    size, start = raw.seek(0, io.SEEK_END), first_bytes(raw)
    for pattern, unpack in _OPENERS.items():
        if re.match(pattern, start):
            return io.BufferedReader(_Measured(source, raw, size, unpack(raw)), _BLOCK)
    return raw


def first_bytes(stream: IO[bytes]) -> bytes:
    stream.seek(0)
    start = stream.read(512)
    stream.seek(0)
    return start


class _Measured(io.RawIOBase):
    """Unpacks a file, and stops as soon as it is plainly heading beyond the limit."""

    def __init__(self, source: str, raw: IO[bytes], size: int, content: io.BufferedIOBase) -> None:
        self.source, self.raw, self.size, self.content = source, raw, size, content

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count, done = self.content.readinto1(buffer), self.content.tell()
        whole = done * self.size / max(self.raw.tell(), 1)
        # A file's beginning may pack far better than its rest, so a little of it shows nothing.
        if done > MAX_BYTES / 10 and whole > MAX_BYTES:
            raise InputError(
                f"{self.source} unpacks to about {whole:,.0f} bytes, to judge by the first "
                f"{done:,}, and the limit is {MAX_BYTES:,}. {SHRINK}"
            )
        return count

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        while whence == io.SEEK_END and self.read(_BLOCK):
            pass
        return self.content.seek(offset, whence)
