"""Sphinx's settings for the site. scripts/build_docs.sh builds it."""

from importlib import metadata

from docutils import nodes
from latex2mathml.converter import convert

project = "sivc"
release = metadata.version("sivc")

extensions = ["myst_parser", "numpydoc", "sphinx.ext.autodoc", "sphinx.ext.autosummary"]
myst_enable_extensions = ["dollarmath"]
myst_fence_as_directive = ["math"]
myst_heading_anchors = 4
# Pages under results/ are reached by links, and not from the menu.
suppress_warnings = ["toc.not_included"]
smartquotes = False

default_role = "literal"
autodoc_typehints = "none"
autosummary_generate = False
numpydoc_show_class_members = False
numpydoc_attributes_as_param_list = True
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"sivc {release}"
html_css_files = ["manual.css"]
html_static_path = ["manual.css"]
html_show_copyright = False
html_show_sourcelink = False
html_math_renderer = "mathml"


def write_formula(translator, node):
    """Browsers draw MathML themselves, so a formula needs no script and no network."""
    if isinstance(node, nodes.math_block):
        translator.body.append(f'<div class="math">{convert(node.astext(), display="block")}</div>')
    else:
        translator.body.append(convert(node.astext()))
    raise nodes.SkipNode


def setup(app):
    app.add_html_math_renderer("mathml", (write_formula, None), (write_formula, None))
