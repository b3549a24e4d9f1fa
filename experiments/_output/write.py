"""Writing a run's tables, figures and report."""

import io
import re
import warnings
from pathlib import Path

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from PIL import Image

from sivc._atomic import write_atomically

from .._config.names import file_name
from .._folder.run import Run
from .function_figure import function_figure
from .latex import as_latex
from .panels import STYLE
from .report import as_html
from .sweep_figures import sweep_figures
from .tables import as_markdown
from .view import SettingResults, settings_of

# Without dates, the same results give the same bytes.
_UNDATED = {"CreationDate": None}


def write_outputs(run: Run) -> None:
    settings, folder = settings_of(run), run.folder
    write_atomically(folder / "table.md", as_markdown(settings))
    write_atomically(folder / "table.tex", as_latex(settings))
    for old in (folder / "figures").glob("*"):
        if re.fullmatch(r"(g_functions|sweep)_.*\.(png|pdf)", old.name):
            old.unlink()
    with rc_context(STYLE), warnings.catch_warnings():
        # A name in a script that the font lacks is drawn as boxes, which is plain to see.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        functions = _write_functions(folder, settings)
        sweeps = [
            _save(figure, folder / "figures" / file_name(name))
            for name, figure in sweep_figures(settings)
        ]
    write_atomically(folder / "report.html", as_html(run, settings, functions, sweeps))


def _write_functions(folder: Path, settings: list[SettingResults]) -> list[bytes]:
    """One setting's figure; or each setting's under `figures/`, with all of them at the top."""
    if len(settings) == 1:
        return [_save(function_figure(settings[0]), folder / "g_functions")]
    images, document = [], io.BytesIO()
    with PdfPages(document, metadata=_UNDATED) as pages:
        for setting in settings:
            figure = function_figure(setting)
            name = f"g_functions_{setting.scenario}_{setting.values.replace(' = ', '')}"
            images.append(_save(figure, folder / "figures" / file_name(name.replace(", ", "_"))))
            pages.savefig(figure)
    write_atomically(folder / "g_functions.pdf", document.getvalue())
    write_atomically(folder / "g_functions.png", _contact_sheet(images))
    return images


def _save(figure: Figure, stem: Path) -> bytes:
    document, image = io.BytesIO(), io.BytesIO()
    figure.savefig(document, format="pdf", metadata=_UNDATED)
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
