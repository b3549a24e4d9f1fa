"""Users' scripts depend on these flags, files and columns. Add to them; never take away."""

import re
import subprocess
import sys

import pytest
from command_line import CONTINUOUS, fit, patients, sivc_command, two_files

from sivc import datasets, plots, preparation

READING = """--id --missing --encoding --decimal --samples-in --sample-types --repeated-features
    --id-pattern --quantity"""
DATA = f"""{READING} --outcome --time --event --event-value --family --index --second-index
    --index-pcs --components --linear --categorical --features --exclude --max-missing --drop-zeros
    --transform --clip --time-origin --patient --no-clip --no-background --no-noise --no-curvature
    --no-modifiers --screen --fdr --penalty --penalty-norm --criterion --cv --search --degree
    --knots --index-penalty --ties --starts --max-iter --tol"""
RUNNING = "--out --seed --jobs --quiet"
FLAGS = {
    "fit": f"{DATA} {RUNNING} --method --validate --level --exposure --weights --strata --entry",
    "compare": f"{DATA} {RUNNING} --splits --methods --protocol --weights --strata --entry",
    "predict": f"{READING} --times --intervals --contrast --level --out --quiet",
    "tcga": f"{RUNNING} --splits --methods --protocol",
    "example": "",
}
ACCOUNTING = "action,unit,name,file,reason"


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command):
    shown = re.findall(r"^  (--[a-z-]+)", sivc_command(command, "--help").out, flags=re.M)
    assert sorted(shown) == sorted(FLAGS[command].split())


def headers(folder):
    return {path.name: path.read_text().splitlines()[0] for path in folder.iterdir()}


@pytest.mark.usefixtures("no_pictures")
@pytest.mark.parametrize("method", ["spike-slab", "weighted"])
def test_files_and_columns_of_a_fit(tmp_path, method):
    fit(tmp_path, patients(), *CONTINUOUS, "--method", method)
    assert headers(tmp_path / "out") == {
        "effects.csv": "feature,effect_type,average_effect,lowest_effect,highest_effect,"
        "feature_sd,nonzero_proba,varying_proba,lower,upper,curved_proba,"
        "shape,lowest_value,highest_value",
        "index.csv": "index,variable,loading,lower,upper,identified,index_proba",
        "linear.csv": "variable,effect,lower,upper,overall_effect,overall_lower,overall_upper",
        "sets.csv": "features,proba,min_correlation,lead_feature,size",
        "marginal.csv": "feature,z,p_value,q_value,effect,lower,upper,per",
        "modifiers.csv": "feature,variable,proba,monte_carlo_error,kind",
        "subgroups.csv": "feature,variable,group,n,events,effect,lower,upper,monte_carlo_error,"
        "plain_effect,plain_lower,plain_upper,kind",
        "interactions.csv": "feature,variable,z,p_value,q_value,effect,lower,upper",
        "accounting.csv": ACCOUNTING,
        "model.json": "{",
        "report.html": "<!DOCTYPE html>",
    }


@pytest.mark.usefixtures("no_pictures")
def test_files_and_columns_of_a_comparison(tmp_path):
    flags = (*CONTINUOUS, "--methods", "clinical", "--splits", 1, "--jobs", 1)
    sivc_command("compare", *two_files(tmp_path, patients()), *flags, "--out", tmp_path / "out")
    assert headers(tmp_path / "out") == {
        "summary.csv": "method,metric,value,sd,ns,ns_varying,splits,unconverged,failed,protocol,"
        "mse,r2,log_likelihood,calibration_slope,stability",
        "differences.csv": "method,method_versus,metric,value,lower,upper,wins,splits,protocol",
        "selection.csv": "method,feature,selected,selected_varying,protocol",
        "splits.csv": "split,method,metric,value,ns,ns_varying,converged,error,protocol,"
        "mse,r2,log_likelihood,calibration_slope",
        "accounting.csv": ACCOUNTING,
        "report.html": "<!DOCTYPE html>",
    }


def test_public_modules():
    assert datasets.__all__ == ["make_cohort", "make_trial"]
    assert " ".join(preparation.__all__) == (
        "ClipOutliers DropMostlyZero EncodeCategories FillGaps IndexComponents LogTransform "
        "MarginalScreen NormalScores"
    )
    assert " ".join(plots.__all__) == (
        "plot_effect plot_loadings plot_main_function plot_marginal plot_predictions "
        "plot_risk_groups plot_tuning"
    )


def test_a_real_process_exits_with_status_2_and_loads_nothing_heavy():
    code = (
        "import sys; from sivc._cli import main; status = main(sys.argv[1:]); "
        "print({'matplotlib', 'jinja2', 'lifelines', 'openpyxl'} & set(sys.modules)); exit(status)"
    )
    command = [sys.executable, "-c", code, "fit", "absent.csv", *CONTINUOUS]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stdout) == (2, "set()\n")
    assert (
        result.stderr == "sivc: error: absent.csv does not exist. Check the name and the folder.\n"
    )
