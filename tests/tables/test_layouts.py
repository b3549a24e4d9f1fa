"""Long tables, records over several rows, and rows that are no features."""

import csv

import numpy as np
import pandas as pd
import pytest
from cohort_files import CLINICAL, COX, GENES, assert_is_the_cohort, read, save
from table_files import dropped

from sivc._analysis.commas import rejoined
from sivc._messages import InputError

pytestmark = pytest.mark.usefixtures("in_tmp_path")


def long(sample="SampleID", feature="Assay", value="NPX", genes=GENES):
    return genes.rename_axis(sample).reset_index().melt(sample, var_name=feature, value_name=value)


def read_with(table, flags=COX, index=False):
    save()
    table.to_csv("a", index=index)
    return read("clinical.csv a", flags)


@pytest.mark.parametrize("index", [False, True])
@pytest.mark.parametrize(
    "names",
    [("SampleID", "Assay", "NPX"), ("id", "variable", "value"), ("tube", "Biochemical", "area")],
)
def test_a_long_table_is_pivoted(names, index):
    found = read_with(
        long(*names).sort_values(names[0], kind="stable").reset_index(drop=True), index=index
    )
    assert_is_the_cohort(found)
    assert ", ".join(map(repr, names)) in str(found.ledger.entries[0])


def test_the_columns_and_controls_around_a_long_tables_values():
    genes = pd.concat([GENES, *((GENES[:1] + at).set_axis(["POOL"]) for at in (1, 2))])
    table = long(genes=genes.assign(Spike=1 + genes.GENE1))
    number = pd.factorize(table.Assay)[0]
    table.insert(1, "OlinkID", [f"OID{at}" for at in number])
    table = table.assign(Index=pd.factorize(table.SampleID)[0], LOD=number / 8, PlateID="one")
    table = table.assign(Count=table.NPX * 99, ExtNPX=table.NPX + 1, PCNormalizedNPX=-table.NPX)
    table["AssayType"] = np.where(table.Assay == "Spike", "ext_ctrl", "assay")
    found = read_with(table)
    assert_is_the_cohort(found)
    assert "'AssayType'" in dropped(found.ledger, "column")["Spike"]
    other = read_with(table, f"{COX} --quantity ExtNPX").cohort.X["GENE1"]
    np.testing.assert_allclose(other, GENES["GENE1"] + 1)


def test_a_class_of_the_samples_marks_no_feature_and_a_features_id_is_no_samples():
    table = long(feature="SeqId")
    assert_is_the_cohort(read_with(table.assign(Class=np.resize(["control", "a", "a", "a"], 3200))))


def test_a_proteins_value_on_each_of_its_peptides_rows():
    table = long("Run", "Protein.Group", "PG.MaxLFQ", GENES.rename(index="2024_{}_dia".format))
    table = pd.concat(
        table.assign(
            **{"Precursor.Id": table["Protein.Group"] + end, "Genes.MaxLFQ": table.index + 0.5}
        )
        for end in "ab"
    )
    with pytest.raises(InputError, match=r"long table.*--quantity.*'PG\.MaxLFQ'"):
        read_with(table)
    assert_is_the_cohort(read_with(table, f"{COX} --quantity PG.MaxLFQ"))


def test_a_long_table_may_hold_the_clinical_columns_too():
    long("id").join(CLINICAL.drop(columns="y"), on="id").to_csv("a", index=False)
    assert_is_the_cohort(read("a"))


def test_gaps_slips_and_contradictions_in_a_long_table():
    table = long()
    assert read_with(table[1:]).cohort.X.isna().sum().sum() == 1
    with pytest.raises(InputError, match="line 167: 'GENE2' is 'low' for sample 'S006'"):
        read_with(table.assign(NPX=table.NPX.astype(object).mask(table.index == 165, "low")))
    assert_is_the_cohort(read_with(pd.concat([table, table[:9]])))
    with pytest.raises(InputError, match="'S001', with different values of 'GENE1'"):
        read_with(pd.concat([table, table[:1].assign(NPX=0)]))


@pytest.mark.parametrize("column", ["visit", "tissue"])
def test_repeated_measurements_are_no_long_table(column):
    visits = pd.concat((GENES + at).assign(**{column: f"v{at}"}) for at in range(3))
    with pytest.raises(InputError, match="same sample more than once"):
        read_with(visits.reset_index())


def test_a_list_of_findings_is_not_said_to_lack_the_ids():
    findings = pd.DataFrame({"tube": CLINICAL.index.repeat(6), "change": range(960), "depth": 0.5})
    with pytest.raises(InputError, match=r"ids in its column 'tube'.*Make a matrix"):
        read_with(findings)


def records(empty=0, clinical=CLINICAL):
    """The baseline on one row, the outcome on another, and rows of other visits."""
    forms = [clinical.drop(columns=["days", "dead"]), *[clinical[[]]] * empty]
    forms.append(clinical[["days", "dead", "sex"]])
    table = pd.concat(own.assign(event=f"e{at}", weight=70 + at) for at, own in enumerate(forms))
    return table.rename_axis("record_id").sort_index(kind="stable")


@pytest.mark.parametrize("empty", [0, 7])
def test_a_patients_rows_are_merged(empty):
    save()
    records(empty).to_csv("a")
    found = read("a genes.tsv")
    assert_is_the_cohort(found)
    assert found.cohort.X["sex"].to_dict() == CLINICAL["sex"].to_dict()
    with pytest.raises(InputError, match="different values of 'weight'"):
        read("a genes.tsv", f"{COX},weight")


def test_a_message_names_the_line_from_which_a_merged_value_came():
    save()
    records().replace({"days": {CLINICAL.days.iloc[0]: -1}}).to_csv("a")
    with pytest.raises(InputError, match="line 3: 'days' is '-1"):
        read("a genes.tsv")


@pytest.mark.parametrize("empty", [0, 7])
def test_the_samples_id_may_be_on_one_row_of_a_record(empty):
    save()
    clinical = CLINICAL.reset_index(names="sample_id").rename(index="R{}".format)
    records(empty, clinical).to_csv("a")
    assert_is_the_cohort(read("a genes.tsv"))


def test_features_on_several_rows_are_merged_too():
    panels = GENES.iloc[:, :8].assign(assay="one"), GENES.iloc[:, 8:].assign(assay="two")
    assert_is_the_cohort(read_with(pd.concat(panels).reset_index()))


def test_a_visit_with_no_day_gives_what_the_latest_lacks():
    save(CLINICAL.drop(columns=["age", "days"]))
    days = CLINICAL[["days"]].set_axis(["days_to_follow_up"], axis=1)
    visits = pd.concat([days // 2, CLINICAL[["age"]], days])
    visits.to_csv("visits")
    flags = COX.replace("days", "days_to_follow_up")
    assert_is_the_cohort(read("clinical.csv visits genes.tsv", flags))


@pytest.mark.parametrize(
    ("name", "column", "marked", "unmarked"),
    [
        ("P1", "Reverse", "+", ""),
        ("GENE1", "Potential contaminant", "+", ""),
        ("P1", "Contaminant", "TRUE", "FALSE"),
        ("P1", "CodeClass", "Negative", "Endogenous"),
        ("P1", "ControlType", 1, 0),
        *((name, "note", "", "") for name in ("REV__P1", "contam_P1", "NEG_A", "StdDev", "QC 1")),
    ],
)
def test_rows_that_the_file_marks_are_left_out_and_listed(name, column, marked, unmarked):
    matrix = pd.concat([GENES.GENE5.rename(name) + 1, GENES], axis=1).T.rename_axis("Name")
    matrix.insert(0, column, [marked, *[unmarked] * 20])
    found = read_with(matrix, index=True)
    assert_is_the_cohort(found)
    assert name in dropped(found.ledger, "column") or "2" in dropped(found.ledger, "line")
    if name not in GENES:
        chosen = read_with(matrix, f"{COX} --features *", index=True).cohort.features
        assert name in chosen


def test_genes_with_like_names_and_a_type_stay():
    names = ["REV1", "MAX", "CON1", "QPCT", "NEGR1", "POSTN", "SUMO1", *GENES.columns[7:]]
    matrix = GENES.set_axis(names, axis=1).T.rename_axis("Name")
    matrix.insert(0, "Type", ["positive", "negative"] * 10)
    matrix.insert(0, "Category", ["Cell cycle control", *["Other"] * 19])
    assert read_with(matrix, index=True).cohort.features == names


def test_a_long_cell_is_read_and_the_csv_module_is_left_as_it_was():
    limit = csv.field_size_limit()
    matrix = GENES.T.rename_axis("gene").assign(evidence=["1;2" * 60_000, *["3;4"] * 19])
    assert_is_the_cohort(read_with(matrix, index=True))
    assert csv.field_size_limit() == limit


def test_names_and_values_with_commas():
    clinical = CLINICAL.rename(columns={"age": "age,years", "sex": "sex,(f,m)"}).rename_axis("a,b")
    files = save(clinical.assign(dead=np.where(CLINICAL.dead, "yes,cancer", "no")))
    flags = "--time days --event dead --index age,years,stage --linear sex,(f,m)"
    assert_is_the_cohort(read(files, f"{flags} --event-value yes,cancer --id a,b"))
    assert rejoined(["Race (White", "Other)", "a"], ["race (White, Other)"])[0].endswith(", Other)")
    assert rejoined(["a", "b"], ["a", "b", "a,b"]) == ("a", "b")
