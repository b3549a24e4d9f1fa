"""R's .rds files, of a data frame or of a matrix with names."""

import struct
from collections.abc import Mapping
from typing import IO, Any

import numpy as np
import pandas as pd

from sivc._messages import InputError
from sivc._tables.formats.errors import damage_reported, optional_library
from sivc._tables.formats.typed import sheet_of_frame, with_labels
from sivc._tables.sheet import Hints, Sheet, check_bytes, check_size

# The codes of R's types (R Internals, "SEXPTYPEs" and "Serialization Formats").
_LIST, _COMPACT = 19, 238
_VECTORS = (10, 13, 14, 16)


def read_rds(source: str, stream: IO[bytes], hints: Hints) -> Sheet:
    rdata = optional_library("rdata", source, "an R data file (.rds)")
    with damage_reported(source, "R data file"):
        _count(source, stream)
        stream.seek(0)
        parsed = rdata.parser.parse_data(stream.read(), extension=".rds")
        classes = {**rdata.conversion.DEFAULT_CLASS_MAP, **_classes(hints)}
        found = rdata.conversion.convert(parsed, classes, default_encoding="utf-8")
        if getattr(found, "ndim", 0) == 2 and hasattr(found, "to_pandas"):
            found = found.to_pandas().rename_axis(None)
        if not isinstance(found, pd.DataFrame):
            raise InputError(
                f"{source} holds neither a data frame nor a matrix with names. In R, take the "
                "table out of it, as with as.data.frame() or assay(), and save that with saveRDS()."
            )
        return sheet_of_frame(source, found, hints)


def _classes(hints: Hints) -> dict[str, Any]:
    """How to convert the classes of columns that rdata would leave as bare numbers."""

    def labelled(values: Any, attributes: Mapping[str, Any]) -> Any:
        column = _series(values)
        column = column.mask(column.isin(np.ravel(attributes.get("na_values", []))))
        if "na_range" in attributes:
            column = column.mask(column.between(*attributes["na_range"]))
        codes: Any = attributes.get("labels")
        if not hasattr(codes, "to_series"):
            return column.array
        names = {code: str(label) for label, code in codes.to_series().items()}
        return with_labels(column, names, hints).array

    return {
        "Date": lambda values, _: pd.to_datetime(_series(values), unit="D").array,
        "POSIXct": lambda values, _: pd.to_datetime(_series(values), unit="s").array,
        "haven_labelled": labelled,
        "labelled": labelled,
    }


def _series(values: Any) -> pd.Series:
    return pd.Series(np.ma.filled(values.astype(float), np.nan) if np.ma.isMA(values) else values)


def _count(source: str, stream: IO[bytes]) -> None:
    """Refuse a table beyond the limits, from the lengths with which R begins each vector."""
    start = stream.read(1024)
    (version,) = struct.unpack_from(">i", start, 2)
    at = 14 if version < 3 else 18 + struct.unpack_from(">i", start, 14)[0]
    flags, length, inner_flags, inner_length = struct.unpack_from(">4I", start, at)
    if flags & 0xFF in _VECTORS:
        check_size(source, 1, length)
    elif flags & 0xFF == _LIST and inner_flags & 0xFF in _VECTORS:
        check_size(source, inner_length, length)
    elif flags & 0xFF == _LIST and inner_flags & 0xFF == _COMPACT:
        # A sequence such as 1:n is stored as three numbers, of which the first is its length.
        _, found, rest = start.partition(struct.pack(">2i", 14, 3))
        check_size(source, struct.unpack_from(">d", rest)[0] if found else 0, length)
    size = len(start)
    while block := stream.read(1 << 22):
        size += len(block)
        check_bytes(source, size)
