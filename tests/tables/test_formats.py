"""One table, saved the many ways that people save tables."""

import bz2
import gzip
import io
import lzma
import unicodedata

import numpy as np
import openpyxl
import pandas as pd
import pytest
from table_files import dropped, read, write

from sivc._messages import InputError
from sivc._tables import sheet
from sivc._tables.formats import packed, text
from sivc._tables.formats import workbook as workbooks
from sivc._tables.join import read_files
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

HEADER = "patient,age,site,NA,TP53\n"
BODY = "007,61,Zürich,0.125,1500.25\n010,47,Genève,-1.5,12.5\nNA,55,Bern,,0.375\n"
CLEAN = HEADER + BODY
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
FRAME = pd.read_csv(io.StringIO(CLEAN), dtype={"patient": str}, keep_default_na=False, na_values="")


def workbook(**sheets):
    stream = io.BytesIO()
    with pd.ExcelWriter(stream) as writer:
        for name, frame in sheets.items():
            frame.to_excel(writer, sheet_name=name, index=False, startrow=2, startcol=1)
    return stream.getvalue()


SAME = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "cp1252": CLEAN.encode("cp1252"),
    "separate accents": unicodedata.normalize("NFD", CLEAN),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "empty rows": CLEAN.replace("\n", "\n\n  \n,,,,\n"),
    "stray spaces": CLEAN.replace(",", " , \xa0"),
    "quotes": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()),
    "pipes": CLEAN.replace(",", "|"),
    "spaces": CLEAN.replace(",,", ",NA,").replace(",", "  "),
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "decimal commas": GERMAN,
    "decimal commas and tabs": GERMAN.replace(";", "\t"),
    "thousands points": GERMAN.replace("1500,", "1.500,"),
    "thousands spaces": GERMAN.replace("1500,", "1\u202f500,"),
    "thousands commas": CLEAN.replace("1500.25", '"1,500.25"'),
    "typographic minus": CLEAN.replace("-", "−"),
    "exponent": CLEAN.replace("0.125", "1.25E-01"),
    "declared separator": "sep=;\n" + GERMAN,
    "title": "Glioma cohort, second export\n\n" + CLEAN,
    "padded title": "Glioma cohort,,,,\nRows:,3,,,\n" + CLEAN,
    "group names": ",Clinical,Clinical,Genes,Genes\n" + CLEAN,
    "units": HEADER + ",years,,TPM,TPM\n" + BODY,
    "commented headers": "#Id,Years,Place,Gene,Other\n#STRING,NUMBER,STRING,NUMBER,NUMBER\n"
    "#1,1,1,1,1\n" + CLEAN,
    "totals and a footnote": CLEAN + "Total,163,,-1.375,1513.125\nSource: the registry\n",
    "row names from R": CLEAN.removeprefix("patient,"),
    "row names from pandas": CLEAN.removeprefix("patient"),
    "transposed": FRAME.set_index("patient").T.to_csv(),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "bzip2": bz2.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "excel": workbook(data=FRAME, notes=pd.DataFrame({"Exported by hand": []})),
    "parquet": FRAME.to_parquet(),
    "parquet with an index": FRAME.set_index("patient").to_parquet(),
    **{
        f"missing as {gap}": CLEAN.replace(",,", f",{gap},")
        for gap in ("NA", "n/a", "NaN", ".", "-", "None", "[Not Available]", "#DIV/0!", "-inf")
    },
}


def assert_is_the_table(joined):
    assert joined.ids == ["007", "010", "NA"]
    assert joined.names == ["age", "site", "NA", "TP53"]
    assert joined.text("site") == ["Zürich", "Genève", "Bern"]
    expected = [[61, 0.125, 1500.25], [47, -1.5, 12.5], [55, np.nan, 0.375]]
    np.testing.assert_array_equal(joined.numbers(["age", "NA", "TP53"]), expected)


@pytest.mark.parametrize("variant", SAME)
@pytest.mark.parametrize("columns", [("age",), ("age", "site")])
def test_an_ordinary_file_reads_as_the_clean_one(tmp_path, variant, columns):
    assert_is_the_table(read(tmp_path, SAME[variant], columns=columns)[0])


REFUSED = {
    "empty": ("", "is empty"),
    "header only": (HEADER, "no rows of data"),
    "no header": ("1,2.5,0.3\n4,1.5,0.1\n", "has no header"),
    "short row": (CLEAN.replace("47,", ""), "line 3 .* 4 cells where the header has 5"),
    "long row": (CLEAN.replace("12.5", "12,5"), "line 3 .* 6 cells where the header has 5"),
    "open quote": (CLEAN.replace("12.5", '"12.5'), "line 3, has a quotation mark"),
    "word among numbers": (CLEAN.replace("12.5", "<0.1"), "line 3: 'TP53' is '<0.1' .*--missing"),
    "underscore": (CLEAN.replace("12.5", "12_5"), "'12_5' for sample '010', which is not"),
    "footnote mark": (CLEAN.replace("12.5", "12²"), "'12²' for sample '010', which is not"),
    "two marks": (GERMAN.replace("12,5", "12.5"), "'12.5' .*--decimal"),
    "thousands or decimals": ("id;age;TP53\na;61;1.234\nb;47;12\n", "'1.234' .*--decimal"),
    "decimals or thousands": ("id\tage\tTP53\na\t61\t1,234\nb\t47\t12\n", "'1,234' .*--decimal"),
    "typed thousands": (workbook(a=FRAME.assign(TP53=["1.234", "0,5", 1.125])), "'1.234' .*--dec"),
    "code page": (CLEAN.replace("ü", "").replace("Genève", "北京市").encode("gbk"), "--encoding"),
    "mixed encodings": (CLEAN.encode().replace("è".encode(), b"\xe8"), r"line 3\), though much"),
    "cut utf-16": (CLEAN.encode("utf-16")[:-1], "not valid utf-16"),
    "cut gzip": (gzip.compress(CLEAN.encode())[:-12], "cut short"),
    "cut excel": (SAME["excel"][:900], "damaged workbook"),
    "cut parquet": (SAME["parquet"][:900], "damaged Parquet"),
    "old excel": (b"\xd0\xcf\x11\xe0" + bytes(50), r"old \(.xls\)"),
    "two sheets": (workbook(one=FRAME, two=FRAME), "several sheets .*file1.csv:one"),
}


@pytest.mark.parametrize("variant", REFUSED)
def test_a_doubtful_file_gets_a_message_with_its_name_and_the_cause(tmp_path, variant):
    content, message = REFUSED[variant]
    with pytest.raises(InputError, match=message) as error:
        read(tmp_path, content)[0].numbers(["TP53"])
    assert "file1.csv" in str(error.value)


@pytest.mark.parametrize(("mark", "expected"), [(".", 1.234), (",", 1234)])
def test_the_user_settles_the_decimal_mark(tmp_path, mark, expected):
    joined, _ = read(tmp_path, REFUSED["thousands or decimals"][0], decimal=mark)
    assert joined.numbers(["TP53"]).ravel().tolist() == [expected, 12]


def test_the_user_settles_the_encoding_and_a_guess_is_never_silent(tmp_path):
    assert read(tmp_path, REFUSED["code page"][0], encoding="gbk")[0].text("site")[1] == "北京市"
    assert "read as cp1252" in read(tmp_path, SAME["cp1252"])[1].warnings[0]
    assert_is_the_table(read(tmp_path, CLEAN, encoding="gbk")[0])  # UTF-8 needs no settling
    with pytest.raises(InputError, match="--encoding klingon is not known"):
        read(tmp_path, SAME["cp1252"], encoding="klingon")


@pytest.mark.parametrize("content", [CLEAN, SAME["parquet"]], ids=["csv", "parquet"])
def test_the_user_adds_spellings_of_missing(tmp_path, content):
    joined, _ = read(tmp_path, content, missing=("47.0", "Bern"))
    assert joined.gaps("age").tolist() == [False, True, False]
    assert joined.text("site") == ["Zürich", "Genève", None]


def test_none_and_minus_are_categories_among_text(tmp_path):
    joined, _ = read(tmp_path, "id,age,drug,receptor,site\na,1,None,+,-\nb,2,TMZ,-,Bern\n")
    assert joined.text("drug") == ["None", "TMZ"]
    assert joined.text("receptor") == ["+", "-"]
    assert joined.text("site") == [None, "Bern"]


def test_skipped_lines_are_accounted_for(tmp_path):
    _, ledger = read(tmp_path, "Title\n" + SAME["units"] + "Total,163,,1,2\n")
    assert list(dropped(ledger, "line")) == ["1", "3", "7"]


def test_a_sheet_is_chosen_by_name_and_shown_zeros_stay(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(workbook(old=FRAME.iloc[:2], new=FRAME)))
    book["new"]["B4"].value, book["new"]["B4"].number_format = 7, "000"
    book.save(tmp_path / "book.xlsx")
    hints = Hints(columns=("age",), decimal=",")
    assert_is_the_table(read_files([f"{tmp_path}/book.xlsx:new"], hints, Ledger()))
    with pytest.raises(InputError, match=r"no such sheet\. Choose from 'old', 'new'"):
        read_files([f"{tmp_path}/book.xlsx:other"], hints, Ledger())


@pytest.mark.parametrize(("name", "message"), [("absent.csv", "does not exist"), ("", "a folder")])
def test_a_wrong_path_is_named(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        read_files([str(tmp_path / name)], Hints(columns=("age",)), Ledger())


def test_the_limits_are_above_real_use():
    sheet.check_size("genes in rows", 60_000, 2_001)
    sheet.check_size("genes in columns", 2_000, 60_001)
    assert text.MAX_LINE > 60_001 * 25


@pytest.mark.parametrize(
    ("module", "limit", "variant"),
    [
        (sheet, "MAX_CELLS", "clean"),
        (sheet, "MAX_CELLS", "parquet"),
        (text, "MAX_LINE", "clean"),
        (packed, "MAX_BYTES", "gzip"),
        (workbooks, "MAX_UNPACKED", "excel"),
    ],
)
def test_a_file_beyond_a_limit_is_refused(tmp_path, monkeypatch, module, limit, variant):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(InputError, match="limit"):
        read(tmp_path, SAME[variant])


def test_a_huge_file_is_refused_from_its_start(tmp_path):
    path = write(tmp_path, "huge.csv", "age," * 999 + "x\n" + ("1," * 999 + "1\n") * 1100)
    with open(path, "ab") as file:
        file.truncate(2_000_000_000)  # Sparse: reading on would meet an overlong line instead.
    with pytest.raises(InputError, match="250,000,000 cells"):
        read_files([path], Hints(columns=("age",)), Ledger())


def test_a_first_sample_with_one_spoiled_number_is_no_header_row(tmp_path):
    with pytest.raises(InputError, match="line 2: 'age' is '>89'"):
        read(tmp_path, "id,age\na,>89\nb,47\nc,55\n")[0].numbers(["age"])


def test_a_code_page_is_recognized_from_enough_text(tmp_path):
    notes = [
        "Пациент поступил с жалобами на головную боль и общую слабость",
        "После операции состояние было удовлетворительным и стабильным",
        "Назначена лучевая терапия с последующим наблюдением у врача",
    ]
    content = "id,age,note\n" + "".join(f"p{at},50,{note}\n" for at, note in enumerate(notes))
    joined, ledger = read(tmp_path, content.encode("cp1251"))
    assert joined.text("note") == notes
    assert "read as cp1251" in ledger.warnings[0]


@pytest.mark.parametrize("decimal", [None, ","])
def test_a_workbooks_true_numbers_stay_beside_typed_decimal_commas(tmp_path, decimal):
    joined, _ = read(tmp_path, workbook(a=FRAME.assign(TP53=[1.234, "0,5", 7])), decimal=decimal)
    assert joined.numbers(["TP53"]).ravel().tolist() == [1.234, 0.5, 7]
