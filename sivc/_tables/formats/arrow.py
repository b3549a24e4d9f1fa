"""Parquet and Feather files."""

import re
from typing import IO, Any

import pyarrow as pa
import pyarrow.feather
import pyarrow.parquet

from sivc._tables.formats.errors import damage_reported
from sivc._tables.formats.typed import sheet_of_columns
from sivc._tables.sheet import Hints, Sheet, check_size

_PANDAS_INDEX = re.compile(r"__index_level_\d+__")


def read_parquet(source: str, stream: IO[bytes], hints: Hints) -> Sheet:
    with damage_reported(source, "Parquet file"):
        file = pyarrow.parquet.ParquetFile(stream)
        check_size(source, file.metadata.num_rows, file.metadata.num_columns)
        return _sheet(source, file.read(use_threads=False), hints)


def read_feather(source: str, stream: IO[bytes], hints: Hints) -> Sheet:
    with damage_reported(source, "Feather file"):
        # The first version of the format is never packed, so its size in bytes bounds it.
        if stream.read(4) != b"FEA1":
            _count_feather(source, stream)
        stream.seek(0)
        table = pyarrow.feather.read_table(stream, use_threads=False)
        check_size(source, table.num_rows, table.num_columns)
        return _sheet(source, table, hints)


def _count_feather(source: str, stream: IO[bytes]) -> None:
    width = len(pa.ipc.open_file(stream).schema)
    first = pa.ipc.open_file(stream, options=pa.ipc.IpcReadOptions(included_fields=[0]))
    rows = 0
    for at in range(first.num_record_batches):
        rows += first.get_batch(at).num_rows
        check_size(source, rows, width)


def _sheet(source: str, table: Any, hints: Hints) -> Sheet:
    """An index that pandas stored in the file becomes the first column."""
    table.validate(full=True)
    index = (table.schema.pandas_metadata or {}).get("index_columns", [])
    labelled = list(zip(table.column_names, table.columns, strict=True))
    # pandas stores whole numbers that rise evenly as a range. One with a name holds real ids.
    for entry in index:
        if isinstance(entry, dict) and entry.get("name"):
            ids = range(entry["start"], entry["stop"], entry["step"])
            labelled[:0] = [(entry["name"], pa.array(ids))] if len(ids) == table.num_rows else []
    labelled.sort(key=lambda column: column[0] not in index)
    names = ["" if _PANDAS_INDEX.fullmatch(name) else name for name, _ in labelled]
    return sheet_of_columns(source, names, [column for _, column in labelled], hints)
