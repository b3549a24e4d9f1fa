"""The commands and their flags."""

from argparse import ArgumentParser, ArgumentTypeError, RawDescriptionHelpFormatter
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any, NoReturn

from sivc._analysis.request import PROTOCOLS
from sivc._analysis.settings import CHOICES, RULES
from sivc._analysis.values import family_among, number, several
from sivc._catalog.families import FAMILIES
from sivc._catalog.methods import METHODS, OWN_METHODS, R_METHODS
from sivc._cli.values import (
    fraction,
    knot_count,
    level_or_auto,
    method_or_file,
    own_method,
    penalties,
)
from sivc._messages import InputError

_COUNT = number(int, 1)
_COLUMN: dict[str, Any] = {"metavar": "COLUMN"}
_COLUMNS: dict[str, Any] = {"action": "extend", "metavar": "A,B"}
_METHODS = ", ".join(method.name for method in OWN_METHODS)
_FILES = (
    "tables as text, workbooks, Parquet, SPSS, Stata, SAS, R or .h5ad, or downloads from GEO, "
    "cBioPortal or the GDC; packed or not, with features in rows or in columns. They join by "
    "sample id. FILE:PART picks a sheet, or a file of an archive; LABEL=FILE prefixes its columns "
    "and makes them a data type"
)
_SWITCHES = {
    "clip": "leave the features' outliers as they are",
    "background": "allow only a few effects, and not a small one of every feature beside them",
    "noise": "take a continuous outcome's noise to be normal, with one variance",
    "curvature": "take every effect to be a straight line. With these four flags, the model is "
    "that of sivc 1.0",
    "modifiers": "let effects vary along the shared index alone, and not with one variable each",
}

_EXAMPLES = {
    "": """to try it:
  sivc example demo
  sivc fit demo/clinical.csv demo/expression.tsv.gz --time days --event dead \\
      --index age,stage --linear sex --out demo/fit
  sivc predict demo/fit/model.json demo/new_patients.csv --times 365,730""",
    "fit": """examples:
  sivc fit clinical.csv expression.tsv.gz --id patient --time days --event dead \\
      --index age,stage --out glioma
  sivc fit lung.xlsx --outcome fev1 --index age,pack_years --method weighted --out lung""",
    "predict": """examples:
  sivc predict glioma/model.json new_clinical.csv new_expression.tsv.gz --times 365,730
  sivc predict trial/model.json new_patients.csv --contrast arm=control,treated""",
    "compare": """example:
  sivc compare lung.xlsx --outcome fev1 --index age,pack_years --splits 100 --out lung-compare""",
    "tcga": """files that it looks for in FOLDER and below, packed with gzip or not:
  lung  *LUAD_clinicalMatrix, *LUSC_clinicalMatrix, *LUAD*HiSeqV2, *LUSC*HiSeqV2
  lgg   *LGG_survival.txt, *LGG_clinicalMatrix, *LGG*RPPA, *LGG*HiSeqV2""",
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"sivc: error: {message}. See `{self.prog} --help`.\n")


def _add(parser: Any, flag: str, **details: Any) -> None:
    """Add a flag. One that a study can also set takes its rule and its choices from `RULES`."""
    name = flag.removeprefix("--").replace("-", "_")
    if name in CHOICES:
        details["choices"] = CHOICES[name]
    if rule := details.get("type", RULES.get(name)):
        details["type"] = partial(_apply, rule)
    parser.add_argument(flag, **details)


def _apply(rule: Callable[[str], Any], text: str) -> Any:
    """argparse shows the message of its own kind of error only."""
    try:
        return rule(text)
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None


def _group(parser: ArgumentParser, title: str) -> Callable[..., None]:
    return partial(_add, parser.add_argument_group(title))


def build_parser() -> ArgumentParser:
    """The parser of the ``sivc`` command."""
    # Without abbreviations, a later flag cannot break a user's script.
    style: dict[str, Any] = {"formatter_class": RawDescriptionHelpFormatter, "allow_abbrev": False}
    parser = _Parser(
        prog="sivc",
        description="Find the features that affect an outcome, and those whose effects change\n"
        "with an index of clinical variables.",
        epilog=_EXAMPLES[""],
        **style,
    )
    parser.add_argument("--version", action="version", version=f"sivc {version('sivc')}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, usage: str, summary: str) -> ArgumentParser:
        return commands.add_parser(
            name,
            usage=f"sivc {name} {usage} [options]",
            prog=f"sivc {name}",
            help=summary,
            description=summary[0].upper() + summary[1:] + ".",
            epilog=_EXAMPLES.get(name),
            **style,
        )

    analysis = "FILE... (--outcome COLUMN | --time COLUMN --event COLUMN) --index A,B"
    fit = command("fit", analysis, "fit the model to your files, and write tables and a report")
    _add_data(fit, all_families=True)
    _add(
        fit,
        "--method",
        type=own_method,
        metavar="NAME",
        help=f"one of {_METHODS}. spike-slab gives probabilities and bands, and the next two are "
        "the paper's. The default is spike-slab, or weighted if another flag needs it",
    )
    fit.add_argument(
        "--validate",
        action="store_true",
        help="also cross-validate against the clinical variables alone, with ten more fits",
    )
    _add(
        fit,
        "--level",
        type=fraction,
        default=0.9,
        metavar="SHARE",
        help="the probability of every interval (default 0.9)",
    )
    _add_estimator(fit)
    _add_running(fit, "sivc-fit")

    predict = command("predict", "MODEL FILE...", "print a saved model's predictions as CSV")
    predict.add_argument("model", type=Path, metavar="MODEL", help="the model.json of a fit")
    predict.add_argument("files", nargs="+", metavar="FILE", help=_FILES)
    _add(
        predict,
        "--times",
        type=several(number(float, 0)),
        metavar="T,T",
        help="add the probability of surviving beyond each of these times",
    )
    predict.add_argument(
        "--intervals",
        action="store_true",
        help="add the lower and upper ends of a credible interval for each number (spike-slab)",
    )
    predict.add_argument(
        "--contrast",
        metavar="COLUMN=A,B",
        help="predict each patient under two values of a clinical variable, such as a trial's "
        "arms, and give B less A with its interval. The files need not have that column",
    )
    _add(
        predict,
        "--level",
        type=fraction,
        metavar="SHARE",
        help="the probability of the intervals (default 0.9)",
    )
    predict.add_argument(
        "--out",
        type=Path,
        metavar="FILE",
        help="write the CSV to this file, and not to the terminal",
    )
    predict.add_argument("--quiet", action="store_true", help="show no progress")
    _add_reading(predict)

    compare = command("compare", analysis, "compare methods on repeated 7:3 splits of your files")
    _add_data(compare, all_families=False)
    _add_splits(compare, PROTOCOLS)
    _add_estimator(compare)
    _add_running(compare, "sivc-compare")

    tcga = command("tcga", "{lung,lgg} FOLDER", "repeat one of the paper's two TCGA analyses")
    tcga.add_argument("cohort", choices=["lung", "lgg"], help="lung function, or glioma survival")
    tcga.add_argument("folder", type=Path, metavar="FOLDER", help="your UCSC Xena downloads")
    _add_splits(tcga, ("both", *PROTOCOLS))
    _add_running(tcga, "sivc-tcga")

    example = command("example", "FOLDER", "write simulated files to try the other commands on")
    example.add_argument("folder", type=Path, metavar="FOLDER", help="where to write them")
    return parser


def _add_data(parser: ArgumentParser, all_families: bool) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help=_FILES)
    families = [
        f.name
        for f in FAMILIES
        if all_families or all(m.estimator_name(f.name) for m in OWN_METHODS)
    ]
    add = _group(parser, "the outcome")
    add("--outcome", **_COLUMN, help="a continuous, binary or count outcome")
    add(
        "--time",
        **_COLUMN,
        help="the time to the event or to censoring; two columns A,B if events have theirs "
        "in one, and the censored in another",
    )
    add("--time-origin", **_COLUMN, help="when follow-up began, if --time and --entry are dates")
    add("--event", **_COLUMN, help="whether the event happened: 1/0, TRUE/FALSE, dead/alive, ...")
    add("--event-value", **_COLUMNS, help="the values of --event or --outcome that mean the event")
    add(
        "--family",
        type=family_among(families),
        metavar=f"{{{','.join(families)}}}",
        help="by default cox with --time, binary (logistic) for two values, and otherwise gaussian",
    )
    if all_families:
        add("--exposure", **_COLUMN, help="the person-time of a count; implies --family poisson")
    add(
        "--weights",
        **_COLUMN,
        help="how many times each sample counts; for tied Cox events that needs --ties breslow, "
        "since Efron's method counts rows",
    )
    add("--strata", **_COLUMN, help="groups with their own baseline hazards (cox)")
    add(
        "--entry",
        **_COLUMN,
        help="when each sample came under observation, for delayed entry (cox)",
    )

    add = _group(parser, "the columns")
    add("--index", **_COLUMNS, help="the clinical variables with which effects may vary")
    add(
        "--second-index",
        **_COLUMNS,
        help="variables that make a second index, with which effects may vary separately",
    )
    add(
        "--index-pcs",
        metavar="FILE",
        help="one of the files, whose principal components then make an index",
    )
    add(
        "--components",
        metavar="N",
        help="how many principal components --index-pcs takes (default 7)",
    )
    add("--linear", **_COLUMNS, help="further clinical variables to adjust for")
    add("--categorical", **_COLUMNS, help="clinical variables whose numbers are categories")
    add(
        "--features",
        **_COLUMNS,
        help="names, patterns such as 'ENSG*', or files. By default, the files with no clinical "
        "column; failing that, the other numeric columns",
    )
    add("--exclude", **_COLUMNS, help="names or patterns that are not features")
    add(
        "--patient",
        **_COLUMN,
        help="the patient of each sample, so that cross-validation keeps a patient's samples "
        "together",
    )

    add = _group(parser, "preparing the features")
    add(
        "--max-missing",
        metavar="SHARE",
        help="drop the features that are missing in more than this share of the samples, and fill "
        "other gaps with the mean (default 0.2)",
    )
    add(
        "--drop-zeros",
        metavar="SHARE",
        help="drop the features that are zero in at least this share of the samples",
    )
    add(
        "--transform",
        help="log2 of 1 plus each value, for counts; or the normal scores of each feature's ranks",
    )
    add(
        "--clip",
        action="store_true",
        help="hold every feature within 3 robust SDs of its median. Without this, spike-slab does "
        "so where it finds outliers",
    )
    add(
        "--screen",
        metavar="N",
        help="keep only the N features that go most strongly with the outcome, each tested on its "
        "own. --fdr then no longer holds",
    )
    _add_reading(parser)


def _add_reading(parser: ArgumentParser) -> None:
    add = _group(parser, "reading the files (seldom needed)")
    add("--id", **_COLUMNS, help="the column of sample ids; several names if the files differ")
    add(
        "--id-pattern",
        action="extend",
        metavar="PATTERN",
        help="where the id stands in a longer name, as in '*/{id}_T.bam', if that is in doubt",
    )
    add(
        "--quantity",
        **_COLUMNS,
        help="which quantity of each sample to use, such as iBAQ, or a long table's values",
    )
    add(
        "--missing",
        **_COLUMNS,
        help="further spellings of a gap, as in --missing=-999,TX; FILE:0 holds for one file",
    )
    add(
        "--encoding",
        metavar="NAME",
        help="the encoding of text files that are not Unicode, such as cp1250",
    )
    add(
        "--decimal",
        help="the decimal mark in text files, if it is guessed wrongly",
    )
    add(
        "--samples-in",
        help="where the samples are, in a file whose rows and columns could both be samples",
    )
    add(
        "--repeated-features",
        help="what to do with features that share a name, as a gene's probes do (default: refuse)",
    )
    add(
        "--sample-types",
        metavar="01,06",
        help="the TCGA sample types to keep (default: primary tumours, 01,03,09)",
    )


def _add_estimator(parser: ArgumentParser) -> None:
    add = _group(parser, "the estimator")
    add(
        "--fdr",
        type=fraction,
        metavar="SHARE",
        help="for spike-slab: the expected share of mistakes to allow in the list of selected "
        "features (default 0.1)",
    )
    for name, what in _SWITCHES.items():
        add(f"--no-{name}", action="store_true", help=f"for spike-slab: {what}")
    add(
        "--penalty",
        type=penalties,
        metavar="NAME[,NAME]",
        help="lasso (default); or scad or mcp, which shrink large effects less. Two names are for "
        "the constant and for the varying effects",
    )
    add(
        "--penalty-norm",
        choices=["current", "frozen", "identity"],
        help="how the penalty measures a varying effect: by its spread over the samples at the "
        "current index (current, the default), or at a first estimate of it (frozen), or by "
        "its coefficients (identity). Leave it alone unless you study the method",
    )
    add(
        "--criterion",
        choices=["bic", "aic", "ebic", "cv"],
        help="how the strength of the penalties is chosen: bic (default); aic, which selects more "
        "features; ebic, which selects fewer; or cv, cross-validation, which aims at "
        "prediction",
    )
    add("--cv", type=number(int, 2), metavar="N", help="the folds of --criterion cv (default 5)")
    add(
        "--search",
        choices=["fast", "exhaustive"],
        help="fast (default) tries only the penalties near the best so far; exhaustive tries all "
        "400 pairs, takes many times as long, and usually makes the same choice",
    )
    add(
        "--degree",
        type=several(number(int, 1, 10)),
        metavar="N[,N]",
        help="the degree of the splines that describe a varying effect: 1 is piecewise linear, and "
        "2 (default) piecewise quadratic. Of several, --criterion chooses one",
    )
    add(
        "--knots",
        type=several(knot_count),
        metavar="N[,N]",
        help="the odd number of the splines' knots; more allow more bends. By default the "
        "penalized methods take 3, and spike-slab lets the data decide. Of several, "
        "--criterion chooses one",
    )
    add(
        "--index-penalty",
        type=level_or_auto,
        metavar="auto|LEVEL",
        help="drop the index variables that play no part, by a lasso penalty on their weights. Use "
        "it when there are many; auto chooses its strength",
    )
    add(
        "--ties",
        choices=["efron", "breslow"],
        help="Cox's approximation for events at the same time; efron (default) is the more "
        "accurate",
    )
    add(
        "--starts",
        type=_COUNT,
        metavar="N",
        help="how many first guesses at the index to try (default 5); more guard against a local "
        "optimum",
    )
    add(
        "--max-iter",
        type=_COUNT,
        metavar="N",
        help="the most steps of a penalized fit, or sweeps of spike-slab; raise it if a fit does "
        "not converge",
    )
    add(
        "--tol",
        type=fraction,
        metavar="X",
        help="when to stop: at steps smaller than X in a penalized fit (default 1e-9), or when the "
        "R-hat of spike-slab is within X of 1 (default 0.1)",
    )


def _add_splits(parser: ArgumentParser, protocols: tuple[str, ...]) -> None:
    add = _group(parser, "the comparison")
    add(
        "--splits",
        type=_COUNT,
        default=100,
        metavar="N",
        help="how many random splits to average over (default 100)",
    )
    add(
        "--methods",
        type=several(method_or_file),
        metavar="A,B",
        help=f"by default all of {_METHODS}. Also "
        f"{''.join(f'{m.name}, ' for m in METHODS if not m.is_own)}{', '.join(R_METHODS)}, "
        "and paths of methods' YAML files",
    )
    add(
        "--protocol",
        choices=protocols,
        default=protocols[0],
        help="refit repeats every step in each training set; paper prepares the features and "
        f"fixes the index on all samples, which is optimistic (default {protocols[0]})",
    )


def _add_running(parser: ArgumentParser, out: str) -> None:
    add = _group(parser, "running")
    add(
        "--out",
        type=Path,
        default=Path(out),
        metavar="FOLDER",
        help=f"the folder for the results (default {out})",
    )
    add(
        "--seed",
        type=number(int, 0, 2**32 - 1),
        default=0,
        metavar="N",
        help="the same seed gives the same results (default 0)",
    )
    add("--jobs", type=_COUNT, default=-1, metavar="N", help="cores to use (default all)")
    add("--quiet", action="store_true", help="show no progress")
