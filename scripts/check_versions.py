"""Test sivc at the two ends of what pyproject.toml claims.

    python scripts/check_versions.py oldest    # Python 3.11, every package at its lower bound
    python scripts/check_versions.py newest    # Python 3.13, every package at its latest release

Further arguments go to pytest. The Python comes from the PATH, or else from conda-forge through
micromamba, mamba or conda. Each environment is kept, as .venv-oldest or .venv-newest.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
# The benchmarks' peers have exact pins, and need an environment of their own.
EXTRAS = [name for name in PROJECT["optional-dependencies"] if name != "benchmarks"]


def python_versions() -> dict[str, str]:
    first, beyond = re.findall(r"3\.(\d+)", PROJECT["requires-python"])
    return {"oldest": f"3.{first}", "newest": f"3.{int(beyond) - 1}"}


def lower_bounds() -> list[str]:
    extras = [wanted for name in EXTRAS for wanted in PROJECT["optional-dependencies"][name]]
    bounded = [wanted for wanted in (*PROJECT["dependencies"], *extras) if ">=" in wanted]
    return [wanted.replace(">=", "==") for wanted in bounded]


def create(folder: Path, version: str) -> None:
    python = shutil.which(f"python{version}")
    # A version manager can leave a program of that name which does not start.
    if python and subprocess.run([python, "--version"], capture_output=True).returncode == 0:
        subprocess.check_call([python, "-m", "venv", folder])
    elif conda := next(filter(None, map(shutil.which, ("micromamba", "mamba", "conda"))), None):
        packages = ["--channel", "conda-forge", f"python={version}", "pip"]
        subprocess.check_call([conda, "create", "--yes", "--quiet", "--prefix", folder, *packages])
    else:
        sys.exit(f"This needs python{version}, or micromamba, mamba or conda to fetch it.")


def check(end: str, pytest_arguments: list[str]) -> None:
    folder = ROOT / f".venv-{end}"
    python = folder / "bin" / "python"
    if not python.exists():
        create(folder, python_versions()[end])
    install = [python, "-m", "pip", "install", "--quiet", "--no-compile"]
    project = ["--editable", f"{ROOT}[{','.join(EXTRAS)}]"]
    if end == "oldest":
        subprocess.check_call([*install, *project, *lower_bounds()])
        # The checks of scikit-learn 1.6 cannot be imported without this, once anndata is installed.
        os.environ["SCIPY_ARRAY_API"] = "1"
        # Old releases use what the tests' newer tools deprecate. The newest run is the strict one.
        pytest_arguments = ["-W", "ignore::DeprecationWarning", *pytest_arguments]
    else:
        subprocess.check_call([*install, "--upgrade", "--upgrade-strategy=eager", *project])
        # The tests' own tools hold some packages back, which a user's installation would not.
        subprocess.check_call([*install, "--upgrade", *PROJECT["dependencies"]])
    os.environ["PATH"] = f"{python.parent}{os.pathsep}{os.environ['PATH']}"
    os.environ["NUMBA_CACHE_DIR"] = str(folder / "numba")
    subprocess.check_call([python, "-m", "pytest", *pytest_arguments], cwd=ROOT)


if __name__ == "__main__":
    if sys.argv[1:2] not in (["oldest"], ["newest"]):
        sys.exit(__doc__)
    try:
        check(sys.argv[1], sys.argv[2:])
    except subprocess.CalledProcessError as error:
        sys.exit(error.returncode)
