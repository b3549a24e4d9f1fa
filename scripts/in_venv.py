"""Run a command in the project's own virtual environment, setting that up first if need be.

    python3.11 scripts/in_venv.py python run.py scenario=cox p=100

It needs nothing but Python, and installs again when the pinned versions or the project change.
"""

import argparse
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PINNED = ROOT / "requirements.txt"


def set_up(folder: Path, extra: str) -> Path:
    """Return the environment's folder of programs."""
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    sources = PINNED.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT / extra)
    wanted, stamp = hashlib.sha256(sources).hexdigest(), folder / "installed.sha256"
    if stamp.exists() and stamp.read_text() == wanted:
        return programs
    if not (3, 11) <= sys.version_info < (3, 14):
        sys.exit(f"sivc needs Python 3.11, 3.12 or 3.13; this is {sys.version.split()[0]}.")
    print(f"Installing into {folder} (once, a minute or two)", file=sys.stderr)
    venv.create(folder, with_pip=True, symlinks=os.name != "nt")
    install = [
        str(programs / "python"),
        "-m",
        "pip",
        "install",
        "-q",
        "--disable-pip-version-check",
    ]
    # Most of what is installed is never imported, so leave Python to compile what is, if it may.
    if not sys.dont_write_bytecode:
        install.append("--no-compile")
    # The pinned list is complete, so pip need not work anything out.
    pinned = ["--no-deps", "-r", str(PINNED), "-e", str(ROOT)]
    if subprocess.call(
        install + (["-e", f"{ROOT}[{extra}]"] if extra else pinned), stdout=sys.stderr
    ):
        sys.exit("The installation failed; pip's message is above. Run the command again to retry.")
    stamp.write_text(wanted)
    return programs


def main() -> None:
    parser = argparse.ArgumentParser(description="Run a command in the project's environment.")
    parser.add_argument("--folder", type=Path, default=ROOT / ".venv")
    parser.add_argument("--extra", default="", help="install this extra, and not the pinned list")
    parser.add_argument("command", nargs=argparse.REMAINDER, help="with none, only set up")
    arguments = parser.parse_args()
    programs = set_up(arguments.folder.resolve(), arguments.extra)
    if not arguments.command:
        return
    os.environ["PATH"] = f"{programs}{os.pathsep}{os.environ.get('PATH', '')}"
    try:
        if os.name == "nt":
            sys.exit(subprocess.call(arguments.command, shell=True))
        os.execvp(arguments.command[0], arguments.command)
    except FileNotFoundError:
        sys.exit(f"There is no program called {arguments.command[0]}.")


if __name__ == "__main__":
    main()
