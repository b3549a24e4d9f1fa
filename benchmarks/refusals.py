"""How long a file just past a limit takes to refuse, beside the time to unpack it.

Run as ``python benchmarks/refusals.py``, with the extra `formats` installed. Each file is given to
``sivc fit`` in a new process, whose CPU time is counted from the end of its imports.
"""

import contextlib
import gzip
import io
import json
import re
import resource
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROWS = 2_000_001
GENES, SAMPLES = 125_500, 2_000  # 251 million cells


def text_files(folder: Path) -> Iterator[tuple[str, Path]]:
    path = folder / "table"
    long = b"id,y,age,gene\n" + b"".join(b"S%d,1.5,60,8.25\n" % at for at in range(ROWS))
    path.write_bytes(long)
    yield "2,000,001 rows, CSV", path
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("long.csv", long)
    yield "2,000,001 rows, zip", path

    header = b"gene" + b"".join(b"\tS%d" % at for at in range(SAMPLES)) + b"\n"
    block = (b"G" + b"\t0" * SAMPLES + b"\n") * 500
    # Packed pieces may follow one another, which saves packing 500 MB.
    body = gzip.compress(block) * (GENES // 500)
    path.write_bytes(gzip.compress(header) + body)
    yield "251 million cells, gzip", path
    member = tarfile.TarInfo("matrix.tsv")
    member.size = len(header) + len(block) * (GENES // 500)
    path.write_bytes(gzip.compress(member.tobuf() + header) + body + gzip.compress(bytes(2048)))
    yield "251 million cells, tar.gz", path
    about = b'!Series_summary\t"Simulated"\n' * 400 + b"!series_matrix_table_begin\n"
    path.write_bytes(gzip.compress(about + header) + body)
    yield "251 million cells, GEO series matrix", path
    notes = (b"G\t1\t" + b"1;" * 50_000 + b"\n") * 100
    path.write_bytes(gzip.compress(b"gene\tS1\tnote\n") + gzip.compress(notes) * 610)
    yield "6.1 GB in long cells, gzip", path


def typed_files(folder: Path) -> Iterator[tuple[str, Path]]:
    import h5py
    import numpy as np
    import pandas as pd

    path = folder / "table"
    table = pd.DataFrame(np.ones((ROWS, 3)), columns=["y", "age", "gene"])
    for name, write in (
        ("Parquet", table.to_parquet),
        ("Feather", table.to_feather),
        ("Stata", table.to_stata),
    ):
        write(path)
        yield f"2,000,001 rows, {name}", path
    with h5py.File(path, "w") as file:
        file.create_dataset("X", (SAMPLES, GENES), "f4", compression="gzip")
        for name in ("obs", "var"):
            file.create_group(name)
    yield "251 million cells, .h5ad", path


def unpacking_seconds(path: Path) -> float:
    start = time.process_time()
    with contextlib.ExitStack() as stack:
        stream = stack.enter_context(path.open("rb"))
        if (magic := stream.peek(2)[:2]) == b"PK":
            archive = stack.enter_context(zipfile.ZipFile(stream))
            stream = stack.enter_context(archive.open(archive.namelist()[0]))
        elif magic == b"\x1f\x8b":
            stream = stack.enter_context(gzip.open(stream))
        while stream.read(1 << 20):
            pass
    return time.process_time() - start


def refusal(path: str) -> tuple[float, float]:
    """The CPU seconds of the refusal, and the peak megabytes of this process."""
    from sivc._cli import main

    start = time.process_time()
    with contextlib.redirect_stderr(io.StringIO()) as said:
        status = main(["fit", path, "--outcome", "y", "--index", "age"])
    if status != 2 or "limit" not in said.getvalue():
        raise SystemExit(f"The file was not refused for its size: {said.getvalue()}")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    if (state := Path("/proc/self/status")).exists():
        # On Linux getrusage would start from the parent's peak.
        peak = int(re.findall(r"VmHWM:\s*(\d+)", state.read_text())[0]) * 1024 / 1e6
    return time.process_time() - start, peak


def main() -> None:
    print("| file | refusal, s | unpacking, s | peak memory, MB |\n|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for files in (text_files, typed_files):
            for name, path in files(Path(folder)):
                seconds, peak = json.loads(
                    subprocess.check_output([sys.executable, __file__, str(path)])
                )
                print(f"| {name} | {seconds:.2f} | {unpacking_seconds(path):.2f} | {peak:.0f} |")


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(refusal(sys.argv[1])))
    else:
        main()
