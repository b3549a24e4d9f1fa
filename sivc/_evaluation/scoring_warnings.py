"""What the user should hear about the scoring of a method."""

from numpy.typing import ArrayLike

from sivc._evaluation.paired import mean_of


class ScoringWarning(UserWarning):
    """A metric is missing for a reason that the user can mend, or is likely to mislead."""


def direction_warning(concordances: ArrayLike, overlap: float) -> str | None:
    """A sentence for a method that ranks clearly worse than chance."""
    mean = mean_of(concordances, overlap)
    if not (mean.value < 0.35 or (mean.value < 0.45 and mean.upper < 0.5)):
        return None
    return (
        f"Its concordance is {mean.value:.2f}, clearly below the 0.5 of chance, so its predictions "
        "may be read in the wrong direction. Say what they are in its file, with a line such as "
        "'predicts: time' or 'predicts: risk'."
    )
