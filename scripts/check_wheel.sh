#!/usr/bin/env bash
# Build the wheel, install it in an empty environment outside the checkout, and use it there.
# With an argument, install that in its place: bash scripts/check_wheel.sh git+file://$PWD
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"${PYTHON:-python3}" -m venv env
export PATH="$scratch/env/bin:$PATH" PIP_DISABLE_PIP_VERSION_CHECK=1
unset PYTHONDONTWRITEBYTECODE
if [ $# -eq 0 ]; then
    # From a copy of the tracked files, so that stale build products cannot slip in.
    mkdir source
    git -C "$root" ls-files -z | tar -C "$root" --null -T - -cf - | tar -C source -xf -
    pip wheel -q --no-deps -w wheel ./source
    rm -r source
    set -- wheel/*.whl
fi
pip install -q --no-compile "$1"

python - <<'PYTHON'
from importlib.metadata import files

names = {path.parts[0] for path in files("sivc")}
claimed = {name for name in names if name != ".." and not name.endswith(".dist-info")}
assert claimed == {"sivc", "sivc_study"}, claimed
PYTHON
sivc-study scenario=cox p=100 replicates=2 n_jobs=1 out=study
# The README's example, as it stands there.
grep -E '^sivc (example|fit|predict) ' "$root/README.md" | bash -e
test -s study/report.html && test -s demo/fit/report.html
echo "The installed package works."
