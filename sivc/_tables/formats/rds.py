"""R's .rds files and workspaces (.RData, .rda), of a data frame or of a matrix with names.

rdata parses them. Its conversion of whole objects loses columns that share a name and fails on
those that are matrices, so it is given only bare vectors.
"""

import io
import struct
from collections.abc import Iterator
from typing import IO, Any

import numpy as np
import pandas as pd

from sivc._messages import InputError, listing, quoted
from sivc._tables.formats.errors import damage_reported, optional_library
from sivc._tables.formats.typed import sheet_of_frame, with_labels
from sivc._tables.sheet import Hints, Sheet, check_size

# The codes of R's types (R Internals, "SEXPTYPEs" and "Serialization Formats").
_PAIRS, _TEXT, _LIST, _COMPACT = 2, 16, 19, 238
_VECTORS = (10, 13, 14, _TEXT)
_REMEDY = "In R, take the table out, as with as.data.frame() or assay(), and saveRDS() that."


def read_r(source: str, stream: IO[bytes], name: str | None, hints: Hints) -> Sheet:
    """`name` chooses among the objects of a workspace."""
    rdata = optional_library("rdata", source, "an R data file (.rds or .RData)")
    with damage_reported(source, "R data file"):
        is_workspace = stream.read(2) == b"RD"
        _count(source, stream, is_workspace)
        stream.seek(0)
        try:
            parsed = rdata.parser.parse_data(stream.read())
        except (NotImplementedError, KeyError, RecursionError):
            raise InputError(f"{source} holds an object that cannot be read. {_REMEDY}") from None
        found = _pairs(parsed.object) if is_workspace else {"": parsed.object}
        tables = {key: own for key, own in found.items() if _is_table(own)}
        if not tables:
            raise InputError(
                f"{source} holds neither a data frame nor a matrix with names. {_REMEDY}"
            )
        if name not in tables and (name or len(tables) > 1):
            raise InputError(
                f"{source}: name one of the workspace's tables, {listing(tables, 20)}, after the "
                f"file, as in {quoted(f'FILE:{next(iter(tables))}')}."
            )
        table = tables[name or next(iter(tables))]
        names, columns = zip(*_columns("", table, hints), strict=True)
        frame = pd.concat(columns, axis=1).set_axis(names, axis=1)
        attributes = _pairs(table.attributes)
        rows = _vector(attributes.get("row.names") or attributes["dimnames"].value[0])
        # Row names that only count the rows are stored as NA and their number.
        if len(rows) == len(frame) and rows.notna().all():
            frame.index = pd.Index(rows)
        return sheet_of_frame(source, frame, hints)


def _pairs(pairs: Any) -> dict[str, Any]:
    """The objects of a list with tags, such as a workspace or an object's attributes."""
    found = {}
    while pairs is not None and pairs.info.type.value == _PAIRS:
        tag = pairs.tag.referenced_object or pairs.tag
        found[tag.value.value.decode(errors="replace")], pairs = pairs.value
    return found


def _vector(vector: Any) -> pd.Series:
    """The bare values, with NaN for NA; none if the object is no vector."""
    if vector is None or vector.info.type.value not in _VECTORS:
        return pd.Series([], dtype=object)
    if vector.info.type.value == _TEXT:
        from rdata.conversion import convert_char

        return pd.Series([convert_char(own, default_encoding="utf-8") for own in vector.value])
    values = vector.value
    return pd.Series(np.ma.filled(values.astype(float), np.nan) if np.ma.isMA(values) else values)


def _is_table(candidate: Any) -> bool:
    attributes = _pairs(candidate.attributes)
    is_matrix = len(_vector(attributes.get("dim"))) == 2 and "dimnames" in attributes
    is_frame = "data.frame" in set(_vector(attributes.get("class")))
    return (is_matrix or is_frame) and len(candidate.value) > 0


def _columns(name: str, column: Any, hints: Hints) -> Iterator[tuple[str, pd.Series]]:
    """A column may itself be a table, as is a Surv(), and then its parts are named as R would."""
    attributes = _pairs(column.attributes)
    classes, shape = set(_vector(attributes.get("class"))), _vector(attributes.get("dim"))
    prefix = f"{name}." if name else ""
    if "data.frame" in classes:
        for own, inner in zip(_vector(attributes["names"]), column.value, strict=True):
            yield from _columns(f"{prefix}{own or ''}", inner, hints)
    elif column.info.type.value not in _VECTORS:
        rows = column.value[0] if "POSIXlt" in classes else column
        yield name, pd.Series(["(an R list)"] * len(rows.value))
    elif len(shape) == 2:
        labels = _vector(attributes["dimnames"].value[1] if "dimnames" in attributes else None)
        parts = _converted(column, hints).to_numpy().reshape(shape[1], shape[0])
        for at, part in enumerate(parts):
            own = f"{prefix}{labels.get(at, at + 1)}"
            yield name if name and len(parts) == 1 else own, pd.Series(part)
    else:
        yield name, _converted(column, hints)


def _converted(column: Any, hints: Hints) -> pd.Series:
    """What a vector's numbers stand for, under its classes."""
    attributes = _pairs(column.attributes)
    values, own = _vector(column), {name: _vector(value) for name, value in attributes.items()}
    classes = set(own.get("class", ()))
    if "factor" in classes:
        return values.map(dict(enumerate(own["levels"], start=1)))
    if "integer64" in classes:  # The bits of whole numbers, in the place of doubles.
        whole = values.to_numpy(dtype=np.float64).view(np.int64)
        return pd.Series(pd.arrays.IntegerArray(whole, whole == np.iinfo(np.int64).min))
    if classes & {"Date", "POSIXct"}:
        seconds = values.to_numpy(dtype=float) * (86400 if "Date" in classes else 1)
        return pd.Series(seconds.astype("datetime64[s]"))
    values = values.mask(values.isin(own["na_values"])) if "na_values" in own else values
    values = values.mask(values.between(*own["na_range"])) if "na_range" in own else values
    if "labels" in own and classes & {"haven_labelled", "labelled"}:
        labels = _vector(_pairs(attributes["labels"].attributes).get("names"))
        return with_labels(values, dict(zip(own["labels"], labels, strict=False)), hints)
    return values


def _count(source: str, stream: IO[bytes], is_workspace: bool) -> None:
    """Refuse a table beyond the limits, from the lengths with which R begins each vector."""
    stream.seek(5 * is_workspace)
    start = stream.read(1024) + bytes(64)
    (version,) = struct.unpack_from(">i", start, 2)
    at = 14 if version < 3 else 18 + struct.unpack_from(">i", start, 14)[0]
    if is_workspace:  # The first object follows its name.
        at += 16 + struct.unpack_from(">i", start, at + 12)[0]
    flags, length, inner_flags, inner_length = struct.unpack_from(">4I", start, at)
    if flags & 0xFF in _VECTORS:
        check_size(source, 1, length)
    elif flags & 0xFF == _LIST and inner_flags & 0xFF in _VECTORS:
        check_size(source, inner_length, length)
    elif flags & 0xFF == _LIST and inner_flags & 0xFF == _COMPACT:
        # A sequence such as 1:n is stored as three numbers, of which the first is its length.
        _, found, rest = start.partition(struct.pack(">2i", 14, 3))
        check_size(source, struct.unpack_from(">d", rest)[0] if found else 0, length)
    stream.seek(0, io.SEEK_END)  # A packed file is measured on the way.
