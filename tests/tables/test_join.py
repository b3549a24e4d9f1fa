"""Joining files by sample id."""

import numpy as np
import pytest
from table_files import dropped, read, write

from sivc._messages import InputError
from sivc._tables.join import read_files
from sivc._tables.ledger import Ledger
from sivc._tables.sheet import Hints

CLINICAL = "patient,age\nb,2\na,1\nd,4\nc,3\n"
TCGA_PATIENTS = "uuid,barcode,age\nf3,TCGA-AA-0001,1\n9c,TCGA-AA-0002,2\n7e,TCGA-AA-0003,3\n"


@pytest.mark.parametrize(
    "features",
    [
        "sample,G1,G2\nc,30,300\ne,50,500\na,10,100\nb,20,200\n",
        "G1,G2,whoever\n30,300,c\n50,500,e\n10,100,a\n20,200,b\n",
        "patient,c,e,a,b\nG1,30,50,10,20\nG2,300,500,100,200\n",
        "c,e,a,b\nG1,30,50,10,20\nG2,300,500,100,200\n",
        "c,e,a,b,gene\n30,50,10,20,G1\n300,500,100,200,G2\n",
        "#1.2\n2\t4\nName\tDescription\tc\te\ta\tb\n"
        "G1\tone\t30\t50\t10\t20\nG2\ttwo\t300\t500\t100\t200\n",
    ],
    ids=["rows", "id last", "columns", "columns from R", "names last", "gct"],
)
def test_rows_meet_by_id_whatever_their_order_and_orientation(tmp_path, features):
    joined, ledger = read(tmp_path, CLINICAL, features, ids=("patient",))
    assert joined.ids == ["b", "a", "c"]
    expected = [[2, 20, 200], [1, 10, 100], [3, 30, 300]]
    assert joined.numbers(["age", "G1", "G2"]).tolist() == expected
    reasons = dropped(ledger, "sample")
    assert reasons.pop("d").endswith("file2.csv")
    assert [reason[-9:] for reason in reasons.values()] == ["file1.csv"]


def test_row_numbers_are_not_taken_for_numeric_ids(tmp_path):
    clinical = ",patient,age\n1,3,30\n2,1,10\n3,2,20\n"
    joined, _ = read(tmp_path, clinical, ",sample,G1\n1,2,0.2\n2,3,0.3\n3,1,0.1\n")
    assert joined.numbers(["age", "G1"]).tolist() == [[30, 0.3], [10, 0.1], [20, 0.2]]


def test_tcga_patients_meet_their_primary_tumours(tmp_path):
    samples = "AA-0002-11A,AA-0002-01B,AA-0002-01A-11R-A1-07,AA.0001.01,AA-0003-02"
    genes = "gene," + ",".join(f"TCGA-{s}" for s in samples.split(",")) + "\nG1,-1,-2,20,10,-3\n"
    joined, ledger = read(tmp_path, TCGA_PATIENTS, genes)
    assert joined.ids == ["TCGA-AA-0001-01", "TCGA-AA-0002-01"]
    assert joined.numbers(["age", "G1"]).tolist() == [[1, 10], [2, 20]]
    reasons = dropped(ledger, "sample")
    assert "sample type" in reasons["TCGA-AA-0002-11A"]
    assert "further vial" in reasons["TCGA-AA-0002-01B"]
    assert "not in" in reasons["TCGA-AA-0003"]

    joined, ledger = read(tmp_path, TCGA_PATIENTS, genes, sample_types=("01", "11"))
    assert joined.numbers(["age", "G1"]).tolist() == [[1, 10], [2, -1], [2, 20]]
    assert "several samples" in ledger.warnings[0]


def test_cohorts_with_the_same_columns_stack(tmp_path):
    genes = ["gene,a,z\nG1,10,260\nG2,1,1\nG3,1,1\n", "gene,y,b\nG2,2,2\nG1,250,20\n"]
    joined, _ = read(tmp_path, CLINICAL, "patient,age\ny,25\nz,26\n", *genes)
    assert joined.ids == ["b", "a", "y", "z"]
    expected = [[2, 20, np.nan], [1, 10, 1], [25, 250, np.nan], [26, 260, 1]]
    np.testing.assert_array_equal(joined.numbers(["age", "G1", "G3"]), expected)


def test_a_label_keeps_two_data_types_apart(tmp_path):
    files = [
        write(tmp_path, "clinical.csv", CLINICAL),
        write(tmp_path, "rna.csv", "gene,a,b\nG1,1,2\nG2,1,2\n"),
        "cnv=" + write(tmp_path, "cnv.csv", "gene,a,b\nG1,3,4\nG2,3,4\n"),
    ]
    joined = read_files(files, Hints(columns=("age",)), Ledger())
    assert joined.numbers(["G1", "cnv:G1"]).tolist() == [[2, 4], [1, 3]]


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        ([CLINICAL + "a,9\n"], "same sample more than once in column 'patient': 'a'"),
        ([CLINICAL, "gene,a,b,a\nG1,1,2,3\n"], "file2.csv has the same sample .*'a'"),
        ([CLINICAL, "gene,a,b\nG1,1,2\nG1,3,4\n"], "more than one column or feature named 'G1'"),
        ([CLINICAL, "id,G1\na,1\nb,2\n", "id,G1\na,1\nb,3\n"], "'G1' is in .* different values"),
        ([CLINICAL, "id,G1\nx,1\ny,2\n"], "file2.csv shares no sample id"),
        (["id,age\n099,1\n100,2\n", "id,G1\n99,1\n100,2\n"], "'099' where .* '99'.*leading zeros"),
        (["id,age\nP-1,1\nP-2,2\n", "gene,p.1,p.2\nG1,1,2\n"], "'P-1' where .* 'p.1'"),
        (["age,bmi\n1,2\n3,4\n", "id,G1\na,1\n"], "no column of sample ids"),
        (["id,age\n1,5\n2,6\n", "id,1,2\n1,5,6\n2,7,8\n"], "--samples-in"),
    ],
)
def test_doubtful_joins_are_named(tmp_path, contents, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, *contents)[0].numbers(["G1"])


@pytest.mark.parametrize(("side", "expected"), [("rows", [5, 7]), ("columns", [5, 6])])
def test_the_user_settles_where_the_samples_are(tmp_path, side, expected):
    joined, _ = read(tmp_path, "id,age\n1,5\n2,6\n", "id,1,2\n1,5,6\n2,7,8\n", samples_in=side)
    assert joined.numbers(["1"]).ravel().tolist() == expected


def test_a_column_repeated_faithfully_in_two_files_is_one_column(tmp_path):
    joined, _ = read(tmp_path, CLINICAL, "patient,age,G1,G2\na,1,0,0\nb,2,0,0\n")
    assert joined.numbers(["age"]).ravel().tolist() == [2, 1]


def test_letter_case_of_a_column_matters_only_where_it_must(tmp_path):
    joined, _ = read(tmp_path, "AGE,Kit,KIT\n1,2,3\n4,5,6\n")
    assert joined.find(["age", "KIT"]) == ["AGE", "KIT"]
    with pytest.raises(InputError, match="no column 'kit'"):
        joined.find(["kit"])


@pytest.mark.parametrize(
    "second",
    [
        "patient,site,G1\nc,Cork,\n,Oslo,5\nb,Bern,2\na,,1\n",
        "c,,b,a,name\n,5,2,1,G1\n3,5,2,1,G2\n3,5,2,1,G3\nCork,Oslo,Bern,,site\n",
    ],
    ids=["rows", "columns"],
)
def test_text_and_gaps_follow_their_samples_and_a_sample_with_no_id_is_counted(tmp_path, second):
    joined, ledger = read(tmp_path, CLINICAL, second)
    assert joined.ids == ["b", "a", "c"]
    assert joined.text("site") == ["Bern", None, "Cork"]
    assert joined.gaps("G1").tolist() == [False, False, True]
    assert dropped(ledger, "sample")["number 2"] == "no id"


def test_every_feature_of_a_long_matrix_arrives(tmp_path):
    genes = "gene,a,b\n" + "".join(f"G{at},{at},{-at}\n" for at in range(4500))
    joined, _ = read(tmp_path, CLINICAL, genes)
    np.testing.assert_array_equal(joined.numbers(joined.names[1:]), np.outer([-1, 1], range(4500)))


def test_an_id_that_is_also_a_columns_name_does_not_turn_the_table(tmp_path):
    assert read(tmp_path, "id,age\nage,1\nb,2\n")[0].ids == ["age", "b"]


def test_a_column_of_dates_is_not_taken_for_ids(tmp_path):
    dates = [*(f"2020-01-{day:02}" for day in range(1, 20)), "2020-01-01", ""]
    joined, _ = read(tmp_path, "age,seen,batch_id\n" + "".join(f"50,{day},1\n" for day in dates))
    assert (joined.id_name, len(joined.ids)) == ("line", 21)
