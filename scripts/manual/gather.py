"""Lay out the site's sources in a folder: the repository's pages, and the generated reference.

The README is the front page, and its table of pages is the menu. Files keep their places relative
to each other, so a link that works in the repository works on the site.
"""

import contextlib
import inspect
import io
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from pathlib import Path

from sivc._cli import main as sivc_main
from sivc_study._cli import main as study_main

ROOT = Path(__file__).resolve().parents[2]
MODULES = ("sivc", "sivc.preparation", "sivc.plots", "sivc.datasets", "sivc_study")
LINK = re.compile(r"\]\((?!\w+:|#)([^)#\s]+)")


def write(path: Path, text: str, mode: str = "w") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open(mode, encoding="utf-8") as file:
        file.write(text)


def copy_page(page: Path, site: Path) -> None:
    """Copy a page, and whatever it links to."""
    target = site / page.relative_to(ROOT)
    if target.exists():
        return
    write(target, "")

    def follow(link: re.Match[str]) -> str:
        path = (page.parent / link[1]).resolve()
        if path == ROOT / "README.md":
            return "](/index.md"
        if path.is_dir():
            list_folder(path, site)
            return f"]({link[1].rstrip('/')}/files.md"
        if path.exists():
            copy(path, site)
        return link[0]

    text = LINK.sub(follow, page.read_text("utf-8"))
    write(target, text if text.startswith("# ") else f"# `{page.relative_to(ROOT)}`\n\n{text}")


def copy(path: Path, site: Path) -> None:
    if path.suffix == ".md":
        copy_page(path, site)
    else:
        target = site / path.relative_to(ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, target)


def list_folder(folder: Path, site: Path) -> None:
    """A page of a folder's files, as a repository's viewer would show."""
    name = folder.relative_to(ROOT)
    files = [path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file()]
    files = [path for path in files if not any(part[0] in "._" for part in path.parts)]
    items = "".join(f"- [`{path}`]({path})\n" for path in files)
    write(site / name / "files.md", f"# `{name}/`\n\n{items}")
    for path in files:
        copy(folder / path, site)


def toctree(pages: Iterable[str], *options: str) -> str:
    return "\n".join(["\n```{toctree}", *options, "", *pages, "```\n"])


def menu(front_page: str) -> str:
    """A part for each row of the README's table, and a last one for any page that it lacks."""
    rows = re.findall(r"^\| (.*?) \|(.*)", front_page.partition("\n## Docs\n")[2], re.M)
    parts = {title: LINK.findall(links) for title, links in rows}
    listed = {page for pages in parts.values() for page in pages}
    every = [f"docs/{page.name}" for page in sorted(ROOT.glob("docs/*.md"))]
    parts["More"] = [page for page in every if page not in listed]
    return "".join(
        toctree(pages, ":hidden:", f":caption: {title}") for title, pages in parts.items() if pages
    )


def help_of(main: Callable[[Sequence[str]], int], *words: str) -> str:
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        main([*words, "--help"])
    return text.getvalue()


def command_pages(folder: Path) -> list[str]:
    names = re.findall(r"^    (\w+)  ", help_of(sivc_main), re.M)
    helps = {f"sivc {name}": help_of(sivc_main, name) for name in names}
    helps["sivc-study"] = help_of(study_main)
    pages = {command.replace(" ", "-"): command for command in helps}
    for page, command in pages.items():
        write(folder / f"{page}.md", f"# `{command}`\n\n```text\n{helps[command]}```\n")
    return list(pages)


def own_methods(owner: type) -> list[str]:
    """The public methods that this project defines, not those that scikit-learn supplies."""
    methods = inspect.getmembers(owner, inspect.isfunction)
    return [name for name, f in methods if name[0] != "_" and f.__module__.startswith("sivc")]


def module_pages(folder: Path, name: str) -> None:
    module = import_module(name)
    members = sorted(module.__all__, key=str.lower)
    for member in members:
        value = getattr(module, member)
        if inspect.isclass(value):
            methods = ", ".join(own_methods(value))
            body = f".. autoclass:: {member}\n" + (f"   :members: {methods}\n" if methods else "")
        else:
            body = f".. autofunction:: {member}\n"
        heading = f"{member}\n{'=' * len(member)}"
        write(folder / name / f"{member}.rst", f"{heading}\n\n.. currentmodule:: {name}\n\n{body}")
    names = "".join(f"   {member}\n" for member in members)
    pages = "".join(f"   {name}/{member}\n" for member in members)
    write(
        folder / f"{name}.rst",
        f"{name}\n{'=' * len(name)}\n\n.. automodule:: {name}\n\n"
        f".. autosummary::\n   :nosignatures:\n\n{names}\n.. toctree::\n   :hidden:\n\n{pages}",
    )


def gather(site: Path) -> None:
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        copy_page(page, site)
    front_page = (site / "README.md").rename(site / "index.md")
    write(front_page, menu(front_page.read_text("utf-8")), "a")

    reference = site / "docs" / "reference"
    for name in MODULES:
        module_pages(reference, name)
    pages = [f"reference/{name}" for name in (*command_pages(reference), *MODULES)]
    write(reference.with_suffix(".md"), toctree(pages, ":maxdepth: 1"), "a")


if __name__ == "__main__":
    sys.argv[0] = "sivc-study"  # Its help names the program that was started.
    gather(Path(sys.argv[1]))
