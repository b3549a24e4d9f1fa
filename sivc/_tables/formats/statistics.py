"""The files of SPSS, Stata and SAS."""

from pathlib import Path
from typing import IO, Any

import pandas as pd

from sivc._tables.formats.errors import damage_reported, optional_library
from sivc._tables.formats.typed import sheet_of_frame, with_labels
from sivc._tables.sheet import MAX_ROWS, Hints, Sheet, check_size


def read_statistics(
    source: str, stream: IO[bytes], kind: str, function: str, hints: Hints, path: Path | None = None
) -> Sheet:
    """Read with one of pyreadstat's functions, which makes gaps of the declared missing values."""
    article = "an" if kind.startswith("SPSS") else "a"
    library = optional_library("pyreadstat", source, f"{article} {kind}")

    def read(**options: Any) -> Any:
        stream.seek(0)
        return getattr(library, function)(stream, **options)

    with damage_reported(source, kind):
        _, about = read(metadataonly=True)
        rows = about.number_rows
        if not rows or rows < 0:  # Some formats do not state it.
            rows = len(read(usecols=about.column_names[:1], row_limit=MAX_ROWS + 1)[0])
        check_size(source, rows, about.number_columns)
        frame, about = read()
        # pyreadstat takes a duration for a time of day, which wraps at 24 hours.
        if clocks := [n for n in frame if pd.api.types.infer_dtype(frame[n]) == "time"]:
            elapsed = read(usecols=clocks, disable_datetime_conversion=True)[0]
            unit = "ms" if function == "read_dta" else "s"
            frame[clocks] = elapsed[clocks].apply(pd.to_timedelta, unit=unit)
        labels = about.variable_value_labels
        if function == "read_sas7bdat" and (catalog := _sas_catalog(path)):
            formats = library.read_sas7bcat(catalog)[1].value_labels
            used = about.variable_to_label.items()
            labels = {name: formats[own] for name, own in used if own in formats}
        for name, own in labels.items():
            frame[name] = with_labels(frame[name], own, hints)
        return sheet_of_frame(source, frame, hints)


def _sas_catalog(path: Path | None) -> Path | None:
    """SAS keeps value labels in a file of their own, beside the data."""
    beside = [path.with_suffix(".sas7bcat"), path.with_name("formats.sas7bcat")] if path else []
    return next((catalog for catalog in beside if catalog.is_file()), None)
