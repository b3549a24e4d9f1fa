"""One description of each parameter and fitted attribute, for every estimator that has it."""

import inspect
import textwrap
from dataclasses import fields
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)

PARAMETERS = {
    "index": "list of names or positions: The clinical columns u that make the index t = u'β. A "
    "list of such lists gives several indices. Every column with no role is a feature.",
    "linear": "list of names or positions: Columns z with an unpenalized linear effect. Here and "
    "in `index`, a category's name stands for the indicators that `EncodeCategories` made of it.",
    "index_linear": "bool: Whether the index columns also enter linearly.",
    "standardize": "bool: Centre and scale the columns inside. The fit depends on their origins "
    "and units, so turn this off only for data that are standardized already.",
    "random_state": "int, RandomState or None: Seeds the random starts, folds and draws.",
    "n_jobs": "int or None: Threads for one large fit; -1 for all cores. Results do not change.",
    "verbose": "int: Show progress from the start. A long fit on a terminal shows it anyway.",
    "starts": "int or array of shape (starts, index columns): How many starting directions to "
    "try, the first two from the data and the rest random; or the directions themselves.",
    "fix_index": "bool: Keep β at the one start given.",
    "extrapolate": "bool: Let the curves continue as polynomials beyond the range that the index "
    "had in training, as the paper's do. By default they stay level there.",
    "adaptive": "bool: Run the second stage, which weights each penalty by the inverse size of "
    "the first stage's estimate.",
    "lambda1": "float or None: The penalty level for constant effects. None tunes it.",
    "lambda2": "float or None: The penalty level for varying effects. None tunes it.",
    "penalty_weights": "array of shape (features,): A factor on each feature's penalty. 0 leaves "
    "it unpenalized, and inf keeps it out.",
    "criterion": "{'bic', 'aic', 'ebic', 'cv'}: What the tuning minimises. Where BIC or AIC falls "
    "until the model saturates, the extended BIC takes over.",
    "cv": "int, splitter or list of (train, test) rows: For criterion='cv': a number of folds, "
    "which are balanced on the outcome; a splitter such as `KFold(4)`; or splits of your own, as "
    "row numbers or masks.",
    "path_floor": "float or None: The smallest level tried, as a share of the largest. None is "
    "0.001 in the weighted stage or with at most 20 features, and otherwise 0.05.",
    "tol": "float: Stop when a step changes η by less than this, as a root mean square, relative "
    "to the noise.",
    "max_iter": "int: The most steps for one pair of penalty levels.",
    "search": "{'fast', 'exhaustive'}: 'exhaustive' fits the whole 20 × 20 grid from every start.",
    "penalty": "{'lasso', 'scad', 'mcp'} or a pair: A pair is for the constant and the varying "
    "parts.",
    "penalty_norm": "{'current', 'frozen', 'identity'}: The matrix K in the norm of a varying "
    "part: its columns' covariance at the current β, that at a first estimate of β, or I.",
    "index_penalty": "float, 'auto' or None: A lasso penalty on β, for many index columns. "
    "'auto' tunes it with the rest.",
    "degree": "int or list of int: The degree of the splines. The criterion chooses from a list.",
    "knots": "int or list of int: The odd number of knots, the two ends included. The criterion "
    "chooses from a list.",
    "interactions": "bool: Add the product of every feature with every index column.",
    "ties": "{'efron', 'breslow'}: How tied event times are handled.",
    "strata": "name or position: A column of labels, each with a baseline hazard of its own.",
    "entry": "name or position: A column of the times after which rows are at risk. Prediction "
    "ignores its values.",
    "exposure": "name or position: A column that multiplies the expected count.",
    "distribution": "{'lognormal', 'weibull'}: The distribution of the survival time.",
}

# Each attribute is listed for the estimators that have the parameter it is filed under.
ATTRIBUTES = {
    "index": {
        "features_": "array of str: The feature columns, in order ('x0', 'x1', … for an array).",
        "effect_type_": "array of str: 'zero', 'constant' or 'varying', for each feature.",
        "constant_effects_": "Series: γ, each feature's effect per unit where the index is 0.",
        "feature_origins_": "array: What is taken from each feature before its effect applies.",
        "linear_effects_": "Series: ψ, the effect per unit of each linear column.",
        "intercept_": "float: η when the linear columns and the index are 0, and the features are "
        "at their origins.",
        "index_names_": "list of str: The index columns; a list of lists for several indices.",
        "converged_": "bool: Whether the fit can be trusted to have converged.",
    },
    "starts": {
        "beta_": "array: The unit direction, on the standardized index columns; a tuple of arrays "
        "for several indices. Unless it was fixed, its largest component is positive.",
        "index_identified_": "bool: Whether the data support the index: for the penalized fit, BIC "
        "prefers it to no index; for the sampler, an effect is selected as varying. If not, "
        "`beta_` and any varying effect are no findings. A tuple for several indices.",
        "varies_with_": "array of shape (features, indices): Which effects vary with which.",
    },
    "criterion": {
        "lambda1_": "float: The last stage's level for constant effects.",
        "df_": "float: The effective degrees of freedom.",
        "criterion_": "float: The criterion's value.",
        "criterion_name_": "str: The criterion that chose the fit.",
        "path_": "DataFrame: The stage, levels, df, criterion and convergence of each fit that the "
        "search visited, and with an index also its start. A saturated fit has no criterion.",
        "unweighted_": "estimator: The first stage, as a fitted estimator of the same class.",
        "n_iter_": "int: The steps that brought the chosen fit to `tol`.",
    },
    "lambda2": {"lambda2_": "float: The last stage's level for varying effects."},
    "index_penalty": {"index_penalty_": "float: The last stage's level for β; 0 if it has none."},
    "degree": {"degree_, knots_": "int: The basis that was used, for the first index."},
    "interactions": {
        "interaction_effects_": "DataFrame: The effect of each product of a feature (row) and an "
        "index column, per unit of both, measured from their origins."
    },
    "strata": {"strata_": "list: The labels of the strata, if there are any."},
    "distribution": {"scale_": "float: The scale of the error in log time."},
}


def documented(estimator: Class) -> Class:
    """Put the numpydoc sections for a dataclass's fields into its docstring, before any example.

    A field may describe itself and its attributes, in the metadata "doc" and "attributes".
    """
    own: Any = estimator
    parameters, attributes = [], []
    for field in fields(own):
        text = field.metadata.get("doc") or PARAMETERS[field.name]
        parameters.append(_entry(field.name, text, f", default={field.default!r}"))
        fitted = field.metadata.get("attributes") or ATTRIBUTES.get(field.name, {})
        attributes += [_entry(name, text, "") for name, text in fitted.items()]
    summary, marker, examples = inspect.cleandoc(own.__doc__ or "").partition("\n\nExamples\n")
    own.__doc__ = (
        f"{summary}\n\nParameters\n----------\n{''.join(parameters)}"
        f"\nAttributes\n----------\n{''.join(attributes).rstrip()}{marker}{examples}\n"
    )
    return estimator


def _entry(name: str, text: str, suffix: str) -> str:
    kind, description = text.split(": ", 1)
    return f"{name} : {kind}{suffix}\n{textwrap.indent(textwrap.fill(description, 88), '    ')}\n"
