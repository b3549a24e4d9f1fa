"""One description of each parameter, attribute and source, for every estimator that has it."""

import inspect
import textwrap
from dataclasses import fields
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)

PARAMETERS = {
    "index": "list of names or positions: The clinical columns with which effects may vary, such "
    "as age and stage. The model combines them into one number for each row, the index, and "
    "learns their weights. A list of such lists gives several indices. Every column of X that no "
    "parameter names is a feature.",
    "linear": "list of names or positions: Further columns to adjust for, each with a linear "
    "effect that is never selected away. Here and in `index`, a column may hold text or "
    "categories, and a name stands for the indicators that `EncodeCategories` made of it.",
    "index_linear": "bool: Whether each index column also has a linear effect of its own, as the "
    "columns of `linear` do.",
    "standardize": "bool: Centre and scale the columns before fitting. Effects are still reported "
    "per unit of your own columns. The fit depends on the columns' origins and units, so turn "
    "this off only for data that are standardized already.",
    "random_state": "int, RandomState or None: The seed of all that is random in a fit: starting "
    "values, folds and draws. The same number gives the same fit.",
    "n_jobs": "int or None: How many threads one large fit may use. None is one, and -1 is one "
    "for each core. The results do not depend on it.",
    "verbose": "int: Above 0, show progress from the start. A long fit on a terminal shows it "
    "anyway.",
    "starts": "int or array of shape (starts, index columns): How many first guesses at the "
    "index's weights to try, since the fit can have several local optima. Two come from the data "
    "and the rest are random. An array gives the guesses themselves.",
    "fix_index": "bool: Do not estimate the index's weights, but keep the one row of them that "
    "`starts` gives. Use it for an established clinical score.",
    "extrapolate": "bool: Let the curves continue as polynomials beyond the range that the index "
    "had in training, as the paper's do. By default they stay level there.",
    "adaptive": "bool: Fit a second time, with a lighter penalty on the effects that the first "
    "fit found to be large. This shrinks them less, and drops many false selections. The paper "
    "calls the two fits unweighted and weighted.",
    "lambda1": "float or None: The strength of the penalty on constant effects. A larger one "
    "selects fewer features. With None, `criterion` chooses it.",
    "lambda2": "float or None: The strength of the penalty on varying effects. A larger one lets "
    "fewer effects vary. With None, `criterion` chooses it.",
    "penalty_weights": "array of shape (features,) or None: A factor on each feature's penalty. 0 "
    "leaves the feature unpenalized, and inf keeps it out. None penalizes all alike.",
    "criterion": "{'bic', 'aic', 'ebic', 'cv'}: How the strength of the penalties is chosen. "
    "'aic' selects more features than 'bic', and the extended BIC, 'ebic', fewer. 'cv' is "
    "cross-validation, which aims at prediction and is the slowest. With so many features that "
    "BIC or AIC would choose the largest model, the extended BIC takes over.",
    "cv": "int, splitter or list of (train, test) rows: For criterion='cv': a number of folds, "
    "which are balanced on the outcome; a splitter such as `KFold(4)`; or splits of your own, as "
    "row numbers or masks.",
    "path_floor": "float or None: The weakest penalty that is tried, as a share of the strongest. "
    "None is 0.001 in the second stage or with at most 20 features, and otherwise 0.05.",
    "tol": "float: A fit has converged when a step changes the linear predictor by less than "
    "this, as a root mean square relative to the noise.",
    "max_iter": "int: The most steps for one fit at given penalties. Raise it if a warning says "
    "that the fit did not converge.",
    "search": "{'fast', 'exhaustive'}: How the 20 × 20 grid of penalties is searched. 'fast' fits "
    "only the cells around the best so far, and usually makes the same choice. 'exhaustive' fits "
    "every cell from every start, as the paper did, and takes many times as long.",
    "penalty": "{'lasso', 'scad', 'mcp'} or a pair: The shape of the penalty. 'scad' and 'mcp' "
    "shrink large effects less than the lasso, and tend to select fewer false features. A pair "
    "gives one shape for the constant effects and one for the varying ones.",
    "penalty_norm": "{'current', 'frozen', 'identity'}: How the penalty measures the size of a "
    "varying effect. 'current', the paper's choice, takes its standard deviation over the rows, "
    "at the current index. 'frozen' does so at a first estimate of the index, and 'identity' "
    "takes the length of the spline's coefficients. Leave it alone unless you study the method.",
    "index_penalty": "float, 'auto' or None: The strength of a lasso penalty on the index's "
    "weights, which drops the index columns that play no part. Use it when there are many. With "
    "'auto', `criterion` chooses it, and None is no penalty.",
    "degree": "int or list of int: The degree of the splines that describe how an effect changes "
    "with the index: 1 is piecewise linear, and 2 piecewise quadratic. From a list, `criterion` "
    "chooses.",
    "knots": "int or list of int: The odd number of the splines' knots, the two ends included. "
    "More knots allow more bends, and need more data. From a list, `criterion` chooses.",
    "interactions": "bool: Also offer the product of every feature with every index column, so "
    "that an effect can change linearly with each of them.",
    "ties": "{'efron', 'breslow'}: The approximation to the partial likelihood for events at the "
    "same time. Efron's is the more accurate, and without ties they are the same. It counts tied "
    "events by rows, so only under Breslow's does a weight equal as many repeated rows.",
    "strata": "name or position: A column of labels, such as the hospital. Each label gets a "
    "baseline hazard of its own, and all share the effects.",
    "entry": "name or position: A column of the times at which rows came under observation, for "
    "delayed entry (left truncation). Prediction ignores its values.",
    "exposure": "name or position: A column that multiplies the expected count, such as the years "
    "of follow-up.",
    "distribution": "{'lognormal', 'weibull'}: The distribution of the survival time. Weibull's "
    "hazard only rises or only falls, whereas the log-normal one rises and then falls.",
}

# Each attribute is listed for the estimators that have the parameter it is filed under.
ATTRIBUTES = {
    "index": {
        "features_": "array of str: The feature columns, in order ('x0', 'x1', … for an array).",
        "effect_type_": "array of str: 'zero', 'constant' or 'varying', for each feature.",
        "constant_effects_": "Series: Each feature's effect per unit where the index is 0.",
        "feature_origins_": "array: What is taken from each feature before its effect applies.",
        "linear_effects_": "Series: The effect per unit of each linear column.",
        "intercept_": "float: The linear predictor when the linear columns and the index are 0, "
        "and the features are at their origins.",
        "index_names_": "list of str: The index columns; a list of lists for several indices.",
        "converged_": "bool: Whether the fit can be trusted to have converged.",
    },
    "starts": {
        "beta_": "array: The weight of each standardized index column in the index; a tuple of "
        "arrays for several indices. Its length is 1, and unless it was fixed, its largest "
        "component is positive.",
        "index_identified_": "bool: Whether the data support the index: for the penalized fit, BIC "
        "prefers it to no index; for the sampler, an effect is selected as varying. If not, "
        "`beta_` and any varying effect are no findings. A tuple for several indices.",
        "varies_with_": "array of shape (features, indices): Which effects vary with which.",
    },
    "criterion": {
        "lambda1_": "float: The last stage's penalty on constant effects.",
        "df_": "float: The effective degrees of freedom.",
        "criterion_": "float: The criterion's value.",
        "criterion_name_": "str: The criterion that chose the fit.",
        "path_": "DataFrame: The stage, levels, df, criterion and convergence of each fit that the "
        "search visited, and with an index also its start. A saturated fit has no criterion.",
        "unweighted_": "estimator: The first stage, as a fitted estimator of the same class.",
        "n_iter_": "int: The steps that brought the chosen fit to `tol`.",
    },
    "lambda2": {"lambda2_": "float: The last stage's penalty on varying effects."},
    "index_penalty": {"index_penalty_": "float: The last stage's penalty on `beta_`, or 0."},
    "degree": {"degree_, knots_": "int: The basis that was used, for the first index."},
    "interactions": {
        "interaction_effects_": "DataFrame: The effect of each product of a feature (row) and an "
        "index column, per unit of both, measured from their origins."
    },
    "strata": {"strata_": "list: The labels of the strata, if there are any."},
    "distribution": {"scale_": "float: The scale of the error in log time."},
}

# The arguments of the estimators' methods.
ARGUMENTS = {
    "X": "DataFrame or array of shape (rows, columns): The features, together with the clinical "
    "columns that the estimator's parameters name. After `fit`, the columns must be the same.",
    "y": "array of shape (rows,): The outcome. A survival outcome is two columns (time, event), "
    "or a structured array as in scikit-survival.",
    "sample_weight": "array of shape (rows,), optional: How many times each row counts.",
    "by": "str or array of shape (rows,): The name of a variable, or a label for each row.",
    "features": "list of names or positions, optional: The features to show. By default, all.",
    "t": "array of shape (points,): Values of the index, on the scale of `index_values`.",
    "which_index": "int, default=0: Of several indices, the one that is meant, counting from 0.",
    "times": "array of shape (times,): The times at which survival is wanted.",
    "level": "float, default=0.9: The posterior probability that each interval or set is to have.",
}

SOURCES = {
    "paper": "Ng, Jiang and Wong (2020). Penalized estimation for single-index "
    "varying-coefficient models with applications to integrative genomic analysis. "
    "arXiv:2011.00442.",
    "adaptive lasso": "Zou (2006). The adaptive lasso and its oracle properties. Journal of the "
    "American Statistical Association 101, 1418–1429.",
    "additive hazards": "Lin and Ying (1994). Semiparametric analysis of the additive risk model. "
    "Biometrika 81, 61–71.",
    "spike and slab": "Scheipl, Fahrmeir and Kneib (2012). Spike-and-slab priors for function "
    "selection in structured additive regression models. Journal of the American Statistical "
    "Association 107, 1518–1532.",
    "background": "Zhou, Carbonetto and Stephens (2013). Polygenic modeling with Bayesian sparse "
    "linear mixed models. PLoS Genetics 9, e1003264.",
}

# Each source is cited by the estimators that have a base class of this name.
CITED_BY = {
    "Model": ["paper"],
    "TunedModel": ["adaptive lasso"],
    "SpikeSlabModel": ["spike and slab", "background"],
    "AdditiveHazardsOutcome": ["additive hazards"],
}


def documented(estimator: Class) -> Class:
    """Complete the docstrings of a dataclass and of its methods, as numpydoc lays them out.

    A field may describe itself and its attributes, in the metadata "doc" and "attributes".
    """
    own: Any = estimator
    parameters, attributes = [], []
    for field in fields(own):
        text = field.metadata.get("doc") or PARAMETERS[field.name]
        parameters.append(_entry(field.name, text, f", default={field.default!r}"))
        fitted = field.metadata.get("attributes") or ATTRIBUTES.get(field.name, {})
        attributes += [_entry(name, text) for name, text in fitted.items()]
    cited = [key for base in own.__mro__[::-1] for key in CITED_BY.get(base.__name__, [])]
    references = [f"- {SOURCES[key]}\n" for key in cited]
    _add_sections(own, Parameters=parameters, Attributes=attributes, References=references)
    for base in own.__mro__:
        if base.__module__.startswith("sivc."):
            _document_methods(base)
    return estimator


def _document_methods(owner: type) -> None:
    for name, method in vars(owner).items():
        is_public = inspect.isfunction(method) and not name.startswith("_")
        if is_public and "Parameters\n" not in (method.__doc__ or ""):
            names = [name for name in inspect.signature(method).parameters if name in ARGUMENTS]
            _add_sections(method, Parameters=[_entry(name, ARGUMENTS[name]) for name in names])


def _add_sections(target: Any, **sections: list[str]) -> None:
    """Put those that have entries after the docstring's text, and before any example."""
    text, marker, examples = inspect.cleandoc(target.__doc__ or "").partition("\n\nExamples\n")
    for title, entries in sections.items():
        if entries:
            text += f"\n\n{title}\n{'-' * len(title)}\n{''.join(entries).rstrip()}"
    target.__doc__ = f"{text}{marker}{examples}\n"


def _entry(name: str, text: str, suffix: str = "") -> str:
    kind, description = text.split(": ", 1)
    return f"{name} : {kind}{suffix}\n{textwrap.indent(textwrap.fill(description, 88), '    ')}\n"
