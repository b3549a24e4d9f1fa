"""The formats of other programs, archives, and the limits on them all."""

import bz2
import gzip
import io
import os
import shutil
import struct
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import anndata
import numpy as np
import openpyxl
import pandas as pd
import pyreadstat
import pytest
import rdata
import scipy.sparse
import xlwt
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, read, save

from sivc._messages import InputError
from sivc._tables import layout, sheet
from sivc._tables.files import read_sheets
from sivc._tables.formats import packed
from sivc._tables.ledger import Ledger

pytestmark = pytest.mark.usefixtures("in_tmp_path")
TABLE = CLINICAL.reset_index()
RSCRIPT = shutil.which("Rscript")
needs_r = pytest.mark.skipif(
    not RSCRIPT and os.environ.get("CI") != "true", reason="R is not installed"
)


def xls(table, name):
    book = xlwt.Workbook()
    page = book.add_sheet("data")
    for row, values in enumerate([list(table), *table.to_numpy().tolist()]):
        for column, value in enumerate(values):
            page.write(row + 1, column, value)
    book.save(name)


def archived(kind):
    def write(table, name):
        Path("inside").mkdir()
        table.to_csv("inside/table.csv.gz", index=False)
        Path("inside/README").write_text("Simulated.")
        Path("inside/._table.csv.gz").write_text("What macOS adds.")
        Path(shutil.make_archive("packed", kind, "inside")).rename(name)

    return write


def h5ad(table, name, matrix=None):
    values = GENES.to_numpy() if matrix is None else matrix
    obs = table.set_index("id").rename_axis(None)
    data = anndata.AnnData(values, obs, pd.DataFrame(index=GENES.columns))
    data.layers["doubled"] = 2 * GENES.to_numpy()
    data.write_h5ad(name)


WRITERS = {
    "xls": xls,
    "ods": lambda table, name: table.to_excel(name, engine="odf", index=False),
    "sav": pyreadstat.write_sav,
    "zsav": lambda table, name: pyreadstat.write_sav(table, name, compress=True),
    "por": pyreadstat.write_por,
    "dta": lambda table, name: table.to_stata(name, write_index=False),
    "new dta": lambda table, name: table.to_stata(name, version=118),
    "xpt": pyreadstat.write_xport,
    "rds": lambda table, name: rdata.write_rds(name, table),
    "feather": lambda table, name: table.to_feather(name),
    "bz2": lambda table, name: Path(name).write_bytes(bz2.compress(table.to_csv().encode(), 1)),
    "tar": archived("tar"),
    "tar.xz": archived("xztar"),
    "zip": archived("zip"),
}


@pytest.mark.parametrize("kind", WRITERS)
def test_a_table_is_the_same_in_every_format_and_damage_is_named(kind):
    save()
    WRITERS[kind](TABLE, "table")
    assert_is_the_cohort(read("table genes.tsv"))
    content = Path("table").read_bytes()
    Path("table").write_bytes(content[: min(len(content) // 2, 2000)])
    with pytest.raises(InputError, match="table"):
        read("table genes.tsv")


@pytest.mark.parametrize(
    ("kind", "library", "words"),
    [
        ("xls", "python_calamine", r"\.xls"),
        ("ods", "python_calamine", r"\.ods"),
        ("sav", "pyreadstat", "an SPSS"),
        ("dta", "pyreadstat", "a Stata"),
        ("xpt", "pyreadstat", "a SAS"),
        ("rds", "rdata", r"\.rds"),
        ("h5ad", "anndata.io", r"\.h5ad"),
    ],
)
def test_without_the_extra_the_format_and_the_extra_are_named(monkeypatch, kind, library, words):
    WRITERS.get(kind, h5ad)(TABLE, "table")
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=rf"table is .*{words}.*sivc\[formats\]"):
        read("table")


@pytest.mark.parametrize("kind", ["sav", "dta"])
def test_value_labels_and_missing_codes(kind):
    save()
    table = TABLE.assign(dead=2 - TABLE.dead, sex=np.where(TABLE.sex == "male", 1, 2))
    table.loc[0, "sex"], table.loc[1, "age"], table.loc[2, "stage"] = 9, 999, 88
    labels = {
        "dead": {1: "Dead", 2: "Alive"},
        "sex": {1: "male", 2: "female", 9: "Don't know"},
        "age": {84: "84 or older", 999: "Missing"},
    }
    if kind == "sav":
        pyreadstat.write_sav(
            table, "a", variable_value_labels=labels, missing_ranges={"stage": [88]}
        )
    else:
        table["stage"] = (
            table["stage"].astype(object).replace({88: None}).where(table.stage != 88, "a")
        )
        pyreadstat.write_dta(
            table, "a", variable_value_labels=labels, missing_user_values={"stage": ["a"]}
        )
    cohort = read("a genes.tsv").cohort
    assert (
        cohort.X[["age", "stage", "sex"]].to_dict()
        == CLINICAL[3:][["age", "stage", "sex"]].to_dict()
    )
    assert cohort.y["event"].tolist() == CLINICAL.dead[3:].tolist()


@needs_r
def test_what_r_itself_saves():
    save()
    script = """
    d <- read.csv("clinical.csv", row.names = 1, stringsAsFactors = TRUE)
    d$start <- as.Date("2010-01-01") + 1:160; d$end <- d$start + d$days; d$days <- NULL
    d$dead <- structure(2 - d$dead, labels = c(Dead = 1, Alive = 2),
                        class = c("haven_labelled", "vctrs_vctr", "double"))
    saveRDS(d, "clinical.rds")
    saveRDS(as.matrix(read.delim("genes.tsv", row.names = 1)), "genes.rds", compress = "xz")
    saveRDS(list(1, "a"), "list.rds")
    saveRDS(data.frame(id = 1:2000001, age = 1L), "long.rds")
    long <- data.frame(id = 1:2000001, age = 1L); save(long, file = "long.rda")
    m <- readRDS("genes.rds"); f <- function(x) x
    save(f, m, file = "genes.RData"); save(d, m, file = "all.rda", version = 2)
    saveRDS(d, "text.rds", ascii = TRUE)
    """
    subprocess.run([RSCRIPT, "-e", script], check=True)
    flags = COX.replace("days", "end --time-origin start")
    for files in ("clinical.rds genes.rds", "all.rda:d genes.RData", "all.rda:m all.rda:d"):
        assert_is_the_cohort(read(files, flags))
    for name, words in (
        ("list.rds", "neither"),
        ("long.rds", "2,000,001"),
        ("long.rda", "2,000,001"),
        ("all.rda", "tables, 'd', 'm'"),
        ("text.rds", "ascii = TRUE"),
    ):
        with pytest.raises(InputError, match=words):
            read(name)


@needs_r
def test_the_classes_of_rs_columns():
    # The classes of Hmisc, bit64 and survival are built by hand where those may be absent.
    script = """
    d <- data.frame(n = c(1L, NA, 3L), scaled = 0)
    d$scaled <- scale(c(2, 4, 6))
    d$sex <- structure(factor(c("m", NA, "f")), class = c("labelled", "factor"), label = "Sex")
    d$grade <- addNA(factor(c("high", NA, "low")))
    bits <- c(101L, 0L, -5L, -1L, 0L, NA)
    bits <- readBin(writeBin(bits, raw(), endian = "little"), "double", 3, endian = "little")
    d$big <- structure(bits, class = "integer64")
    if (requireNamespace("bit64", quietly = TRUE)) d$big <- bit64::as.integer64(c(101, -5, NA))
    d$os <- structure(cbind(time = c(5, 6, 7), status = c(1, 0, 1)), class = "Surv")
    if (requireNamespace("survival", quietly = TRUE)) d$os <- survival::Surv(5:7, c(1, 0, 1))
    d$notes <- list(1, 2:3, "a")
    d$day <- as.Date(c("2020-02-29", NA, "9999-12-31"))
    d$twin <- 4:6; names(d)[9] <- "n"
    saveRDS(d, "a.rds")
    """
    subprocess.run([RSCRIPT, "-e", script], check=True)
    assert columns_of("a.rds") == [
        ("n", ["1", "", "3"]),
        ("scaled", ["-1", "0", "1"]),
        ("sex", ["m", "", "f"]),
        ("grade", ["high", "", "low"]),
        ("big", ["101", "-5", ""]),
        ("os.time", ["5", "6", "7"]),
        ("os.status", ["1", "0", "1"]),
        ("notes", ["(an R list)"] * 3),
        ("day", ["2020-02-29", "", "9999-12-31"]),
        ("n", ["4", "5", "6"]),
    ]


def columns_of(name):
    ((found, _),) = read_sheets([name], sheet.Hints(), Ledger())
    return [(own, found.column(at)) for at, own in enumerate(found.names)]


@pytest.mark.parametrize(
    ("kind", "form"), [("sav", "TIME8"), ("sav", "DTIME11"), ("xpt", "TIME8.")]
)
def test_a_duration_may_be_longer_than_a_day(kind, form):
    save()
    WRITERS[kind](TABLE.assign(days=TABLE.days * 86400.0), "a", variable_format={"days": form})
    assert_is_the_cohort(read("a genes.tsv"))


@pytest.mark.parametrize("start", [b"", b"X\n" + struct.pack(">5i", 2, 0, 0, 14, 1), b"PK\x03\x04"])
def test_a_packed_file_is_refused_long_before_it_has_unpacked_to_the_limit(monkeypatch, start):
    monkeypatch.setattr(packed, "MAX_BYTES", 20_000_000)
    # Packed members may follow one another. The last is damaged, and must not be reached.
    noise = np.random.default_rng(0).integers(97, 101, 100_000, dtype=np.uint8).tobytes()
    Path("a").write_bytes(gzip.compress(start) + gzip.compress(b"#" + noise + b"\n") * 230 + b"?")
    with pytest.raises(InputError, match=r"unpacks to about 2[0-3],.* by the first [2-4],"):
        read("a")


def test_a_file_whose_beginning_packs_well_is_not_taken_for_a_huge_one(monkeypatch):
    monkeypatch.setattr(packed, "MAX_BYTES", 20_000_000)
    text = "#" * 1_500_000 + "\n" + CLINICAL.join(GENES).drop(columns="y").to_csv()
    Path("a").write_bytes(gzip.compress(text.encode()))
    assert_is_the_cohort(read("a"))


@pytest.mark.parametrize("form", [np.asarray, scipy.sparse.csr_matrix, scipy.sparse.csc_matrix])
def test_anndata_holds_both_tables(form):
    h5ad(TABLE, "a.h5ad", form(GENES.to_numpy()))
    assert_is_the_cohort(read("a.h5ad"))
    np.testing.assert_allclose(read("a.h5ad:doubled").cohort.X["GENE1"], 2 * GENES["GENE1"])


def test_an_archive_of_several_files_is_asked_about():
    with zipfile.ZipFile("a.zip", "w") as archive:
        for name in save().split():
            archive.write(name, f"../../{name}" if name == "genes.tsv" else name)
    with pytest.raises(InputError, match=r"several files.*a\.zip:clinical\.csv"):
        read("a.zip")
    assert_is_the_cohort(read("a.zip:clinical.csv a.zip:genes.tsv"))


@pytest.mark.parametrize("engine", ["openpyxl", "odf"])
def test_cells_merged_down_a_column_share_their_value(engine):
    save()
    table = TABLE.sort_values("sex").set_index(["sex", "id"])
    table.to_excel("a.xlsx" if engine == "openpyxl" else "a.ods", engine=engine, merge_cells=True)
    found = read(f"{next(Path().glob('a.*'))} genes.tsv")
    assert found.cohort.X["sex"].to_dict() == CLINICAL["sex"].to_dict()
    assert "merged cells" in found.warning


def test_formulas_with_no_value_and_cells_merged_across_are_named():
    save()
    TABLE.assign(months=[f"=E{row}/30" for row in range(2, 162)]).to_excel("a.xlsx", index=False)
    with pytest.raises(InputError, match="formulas with no saved value, in 'months'"):
        read("a.xlsx genes.tsv", COX.replace("days", "months"))
    book = openpyxl.load_workbook("a.xlsx")
    book.active.merge_cells("B5:C5")
    book.save("a.xlsx")
    merged, formulas = read("a.xlsx genes.tsv").ledger.warnings
    assert "B5:C5" in merged
    assert "'months'" in formulas


@pytest.mark.parametrize("kind", [*sorted(set(WRITERS) - {"xls"}), "h5ad", "xlsx"])
def test_rows_are_counted_before_any_is_parsed(monkeypatch, kind):
    others = {"h5ad": h5ad, "xlsx": lambda table, name: table.to_excel(name, engine="openpyxl")}
    (WRITERS | others)[kind](TABLE, "table")
    monkeypatch.setattr(sheet, "MAX_ROWS", 159)
    # Every reader would come to one of these.
    monkeypatch.setattr(layout.NumberReader, "__init__", None)
    monkeypatch.setattr(rdata.parser, "parse_data", None)
    with pytest.raises(InputError, match="160 rows"):
        read("table")


def test_one_row_or_cell_beyond_a_limit_is_refused_and_the_limit_itself_is_not(monkeypatch):
    CLINICAL.join(GENES).to_csv("a.gz")
    for limit, size in (("MAX_ROWS", 160), ("MAX_CELLS", 160 * 27)):
        with monkeypatch.context() as patch:
            patch.setattr(sheet, limit, size)
            assert len(read("a.gz").cohort.y) == 160
            patch.setattr(sheet, limit, size - 1)
            with pytest.raises(InputError, match="the limits are"):
                read("a.gz")


def test_what_a_file_declares_is_enough_to_refuse_it():
    member = tarfile.TarInfo("huge.csv")
    member.size = 7_000_000_000
    Path("a.tar.gz").write_bytes(gzip.compress(member.tobuf() + bytes(2048)))
    Path("a.rds").write_bytes(b"X\n" + struct.pack(">5i", 2, 0, 0, 14, 250_000_001) + bytes(16))
    row = '<table:table-row table:number-rows-repeated="999999"><table:table-cell '
    row += 'table:number-columns-repeated="999" office:value-type="float"/></table:table-row>'
    with zipfile.ZipFile("a.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("content.xml", f"<table:table>{row}</table:table>")
    for name in ("a.tar.gz", "a.rds", "a.ods"):
        with pytest.raises(InputError, match="limit"):
            read(name)


def test_ids_that_pandas_stores_as_a_range_are_ids():
    ids = pd.RangeIndex(1001, 1161, name="id")
    save(genes=GENES.set_axis(ids))
    stream = io.BytesIO()
    CLINICAL.set_axis(ids).to_parquet(stream)
    Path("a").write_bytes(stream.getvalue())
    assert_is_the_cohort(read("a genes.tsv"))
