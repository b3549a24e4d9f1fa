"""Any input gives a table or our own clear error, and a written table reads back."""

import csv
import gzip
import io
from contextlib import suppress

import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from table_files import read

from sivc._messages import InputError

FRAME = pd.DataFrame({"id": ["a", "b", "c"], "age": [1, 2, 3], "G1": [0.5, None, 2.5]})
TOKENS = [*',;\t|" \n\n\r#\x00\x1fé', "age", "id", "a", "b", "1", "2.5", "1,234", "NA", "Total"]


def packed():
    book = io.BytesIO()
    FRAME.to_excel(book, index=False)
    text = FRAME.to_csv(index=False)
    return [
        book.getvalue(),
        FRAME.to_parquet(),
        gzip.compress(text.encode()),
        text.encode("utf-16"),
    ]


PACKED = packed()


def use_everything(folder, *contents):
    with suppress(InputError):
        joined, _ = read(folder, *contents)
        for name in joined.names:
            with suppress(InputError):
                assert len(joined.text(name)) == len(joined.gaps(name)) == len(joined.ids)
                assert not np.isinf(joined.numbers([name])).any()


@settings(max_examples=200)
@given(st.binary(max_size=60))
def test_any_bytes(tmp_path, content):
    use_everything(tmp_path, content)
    use_everything(tmp_path, b"id,age\n" + content)


@settings(max_examples=200)
@given(st.lists(st.sampled_from(TOKENS), max_size=40).map("".join))
def test_any_jumble_of_what_tables_hold(tmp_path, content):
    use_everything(tmp_path, content)
    use_everything(tmp_path, "id,age\n" + content)
    use_everything(tmp_path, "id,age\na,1\nb,2\n", content)


@settings(max_examples=200)
@given(st.integers(0, 3), st.floats(0, 1, exclude_max=True), st.binary(max_size=4))
def test_any_damage_to_a_binary_format(tmp_path, which, place, patch):
    content = PACKED[which]
    at = int(place * len(content))
    use_everything(tmp_path, content[:at] + patch + content[at + max(len(patch), 1) :])


@settings(max_examples=200)
@given(
    values=st.lists(st.tuples(*[st.floats(allow_infinity=False)] * 2), min_size=1, max_size=6),
    note=st.text(st.sampled_from('abé ,;"\t'), max_size=6),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_a_written_table_reads_back(tmp_path, values, note, separator, mark, encoding, end):
    values = [(0.25, 0.5), *values]
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator, lineterminator=end)
    writer.writerow(["id", "age", "G1", "note"])
    for at, pair in enumerate(values):
        writer.writerow([f"00{at}", *(repr(value).replace(".", mark) for value in pair), note])
    joined, _ = read(tmp_path, stream.getvalue().encode(encoding))
    assert joined.ids == [f"00{at}" for at in range(len(values))]
    np.testing.assert_array_equal(joined.numbers(["age", "G1"]), values)
