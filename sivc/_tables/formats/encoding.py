"""Which character encoding a text file has."""

import codecs
import re
from typing import IO

import charset_normalizer

from sivc._messages import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = [
    *("cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp874", "mac_roman"),
    *("gb18030", "big5", "cp932", "cp949"),
]
# Western text has its accents within words, and few signs beyond units and punctuation.
_WESTERN = re.compile(r"[\x00-\x7fÀ-ÿŒœŠšŽžµ°±²³€£§©®™‰·–—‘’“”„«»…\xa0]*")
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{3}|[A-Za-z][£³][A-Za-z]|£[^\d\s,;)\t]")
_NON_ASCII = re.compile(r"[^\x00-\x7f]")


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, if they do."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 10 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def legacy_encoding(source: str, stream: IO[bytes]) -> str:
    """The code page of a file that is not UTF-8, where its text makes that plain enough."""
    sample, first = _non_ascii_words(stream)
    problem = f"{source} is not UTF-8 (see line {first})"
    as_utf8 = sample.decode(errors="replace")
    if len(_NON_ASCII.findall(as_utf8)) >= 2 * as_utf8.count("\ufffd"):
        raise InputError(f"{problem}, though much of it is. Retype that line, or use --encoding.")
    western = sample.decode("cp1252", errors="replace")
    if _WESTERN.fullmatch(western) and not _NOT_WESTERN.search(western):
        return "cp1252"
    guess = charset_normalizer.from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    # Coherence says that the decoded text resembles a language; a few words cannot show it.
    if guess and guess.coherence >= 0.3 and len(sample) > 100:
        return guess.encoding
    raise InputError(
        f"{problem}. Save it as UTF-8, or name its encoding with --encoding, "
        "such as cp1250, cp1251, gbk or cp932."
    )


def _non_ascii_words(stream: IO[bytes]) -> tuple[bytes, int]:
    """The file's first non-ASCII cells, and the number of the first line that is not UTF-8."""
    words: list[bytes] = []
    first = 0
    for number, line in enumerate(iter(lambda: stream.readline(50_000_000), b""), start=1):
        if not line.isascii():
            words += [word for word in re.split(rb"[,;\t\r\n]", line) if not word.isascii()]
            if not first and line.decode(errors="ignore").encode() != line:
                first = number
        if first and len(words) > 2000:
            break
    return b"\n".join(words[:5000]), first
