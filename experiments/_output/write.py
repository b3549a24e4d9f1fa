"""Writing a run's tables, figures and report."""

import io
import warnings
from dataclasses import replace
from pathlib import Path

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from PIL import Image

from sivc._atomic import write_atomically

from .._config.names import file_name
from .._config.schema import FIGURES
from .._config.tables import table_request
from .._errors import StudyError
from .._folder.csv_files import write_csv
from .._folder.run import Run
from .cohort_figures import cohort_figures
from .cohort_report import cohort_report
from .cohort_standings import boards_of, gains_table
from .cohort_tables import standings_text
from .comparison_figures import box_figure, lollipop_figure, nested_loop_figure, zip_figure
from .function_figure import function_figure
from .latex import as_floats
from .manuscript import manuscript_grid
from .markdown import grid_as_markdown
from .panels import STYLE
from .report import as_html
from .summary_latex import summary_latex
from .sweep_figures import sweep_figures
from .tables import as_markdown
from .view import SettingResults, settings_of

# Without dates, the same results give the same bytes.
_UNDATED = {"CreationDate": None}
_COMPARISONS = {
    "lollipop": lollipop_figure,
    "boxes": box_figure,
    "nested_loop": nested_loop_figure,
    "zip": zip_figure,
}


def write_outputs(run: Run) -> list[str]:
    """Returns what the user should be told: why a table that was asked for could not be made."""
    settings, folder = settings_of(run), run.folder
    write_atomically(folder / "table.md", as_markdown(settings))
    write_atomically(folder / "table.tex", summary_latex(settings))
    with rc_context(STYLE), warnings.catch_warnings():
        # A name in a script that the font lacks is drawn as boxes, which is plain to see.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        if all(setting.cohort for setting in settings):
            _write_standings(run, settings)
            return _write_tables(run, settings)
        wanted = FIGURES if run.config.get("figures") is None else run.config["figures"]
        functions: list[bytes | None] = [None] * len(settings)
        if "functions" in wanted:
            functions = _write_functions(folder, settings)
        sweeps = [
            _save(figure, folder / "figures" / file_name(name))
            for name, figure in (sweep_figures(settings) if "sweeps" in wanted else ())
        ]
        drawn = ((name, draw(settings)) for name, draw in _COMPARISONS.items() if name in wanted)
        comparisons = {name: _save(f, folder / "figures" / name) for name, f in drawn if f}
    write_atomically(folder / "report.html", as_html(run, settings, functions, sweeps, comparisons))
    return _write_tables(run, settings)


def _write_standings(run: Run, settings: list[SettingResults]) -> None:
    """Real cohorts have no truth to draw, and a report of their own."""
    boards, folder = boards_of(settings), run.folder
    images = {
        name: _save(figure, folder / "figures" / f"leaderboard_{name}")
        for name, figure in cohort_figures(boards)
    }
    write_csv(folder / "gains.csv", gains_table(boards))
    write_atomically(folder / "standings.md", standings_text(boards))
    write_atomically(folder / "report.html", cohort_report(run, settings, boards, images))


def _write_tables(run: Run, settings: list[SettingResults]) -> list[str]:
    """The tables that the study file asks for."""
    problems = []
    for name, given in (run.config.get("tables") or {}).items():
        stem = run.folder / "tables" / file_name(str(name))
        try:
            request = table_request(given)
            grid = manuscript_grid(
                settings, replace(request, label=request.label or f"tab:{stem.name}")
            )
        except StudyError as error:
            problems.append(f"The table {name} was not made. {error}")
        else:
            write_atomically(Path(f"{stem}.tex"), as_floats([grid]))
            write_atomically(Path(f"{stem}.md"), grid_as_markdown(grid))
    return problems


def _write_functions(folder: Path, settings: list[SettingResults]) -> list[bytes | None]:
    """One setting's figure; or each setting's under `figures/`, with all of them at the top."""
    if len(settings) == 1:
        figure = function_figure(settings[0])
        return [_save(figure, folder / "g_functions") if figure else None]
    if not any(len(setting.tables["g_functions"]) for setting in settings):
        return [None] * len(settings)
    images: list[bytes | None] = []
    document = io.BytesIO()
    with PdfPages(document, metadata=_UNDATED) as pages:
        for setting in settings:
            name = f"g_functions_{setting.scenario}_{setting.values.replace(' = ', '')}"
            stem = folder / "figures" / file_name(name.replace(", ", "_"))
            if figure := function_figure(setting):
                pages.savefig(figure)
            images.append(_save(figure, stem) if figure else None)
    write_atomically(folder / "g_functions.pdf", document.getvalue())
    write_atomically(folder / "g_functions.png", _contact_sheet(list(filter(None, images))))
    return images


def _save(figure: Figure, stem: Path) -> bytes:
    document, image = io.BytesIO(), io.BytesIO()
    figure.savefig(document, format="pdf", metadata=_UNDATED)
    # Working out the layout again would take as long as drawing does.
    figure.set_layout_engine(None)
    figure.savefig(image, format="png", dpi=200)
    write_atomically(Path(f"{stem}.pdf"), document.getvalue())
    write_atomically(Path(f"{stem}.png"), image.getvalue())
    return image.getvalue()


def _contact_sheet(images: list[bytes]) -> bytes:
    pictures = [Image.open(io.BytesIO(image)).reduce(2) for image in images]
    width, height = map(max, zip(*(picture.size for picture in pictures), strict=True))
    across = min(len(pictures), 3)
    sheet = Image.new("RGB", (across * width, -(-len(pictures) // across) * height), "white")
    for place, picture in enumerate(pictures):
        sheet.paste(picture, (place % across * width, place // across * height))
    image = io.BytesIO()
    sheet.save(image, format="png")
    return image.getvalue()
