"""Parquet files."""

import re
from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from sivc._messages import InputError, quoted
from sivc._tables.cells import NumberReader, clean, typed_mark
from sivc._tables.sheet import Hints, Sheet, check_size

_PANDAS_INDEX = re.compile(r"__index_level_\d+__")


def read_parquet(source: str, stream: IO[bytes], hints: Hints) -> Sheet:
    """Read a Parquet file; an index that pandas stored in it becomes the first column."""
    try:
        file = pq.ParquetFile(stream)
        check_size(source, file.metadata.num_rows, file.metadata.num_columns)
        table = file.read(use_threads=False)
        table.validate(full=True)
        index = (table.schema.pandas_metadata or {}).get("index_columns", [])
        labelled = sorted(
            zip(table.column_names, table.columns, strict=True), key=lambda c: c[0] not in index
        )
    except (InputError, MemoryError):
        raise
    except (pa.ArrowException, OSError, ValueError) as error:
        raise InputError(
            f"{source} is a damaged Parquet file ({quoted(error)}). Export it again."
        ) from error
    if not table.num_rows or not labelled:
        raise InputError(f"{source} has no rows of data. Export it again.")

    names = ["" if _PANDAS_INDEX.fullmatch(name) else clean(name) for name, _ in labelled]
    columns = [column for _, column in labelled]
    numbers = np.empty((table.num_rows, len(columns)), order="F")
    is_text = np.zeros(numbers.shape, dtype=bool, order="F")

    def column(at: int) -> list[str]:
        return [_spelling(value) for value in columns[at].to_pylist()]

    def row(at: int) -> list[str]:
        return [_spelling(values[at].as_py()) for values in columns]

    for at, values in enumerate(columns):
        kind = values.type
        if pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_decimal(kind):
            numbers[:, at] = values.cast(pa.float64(), safe=False).to_numpy()
        else:
            cells = column(at)
            reader = NumberReader(hints.decimal or typed_mark(cells), hints.missing)
            numbers[:, at], text = reader.read_row(cells)
            is_text[text, at] = True
    for code in NumberReader(None, hints.missing).codes:
        numbers[numbers == code] = np.nan
    return Sheet(source, names, numbers, is_text, column, row, range(1, table.num_rows + 1))


def _spelling(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else clean(str(value))
