#!/usr/bin/env bash
# Install sivc in an empty environment outside the checkout, and use it there.
#
#     bash scripts/check_wheel.sh [--extras] [URL]
#
# It installs a wheel built from the checkout, or else the URL, such as git+file://$PWD.
# --extras then tries each extra, in a copy of that bare environment.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
extras=
if [ "${1:-}" = --extras ]; then
    extras="formats rivals leaderboard dask notebooks docs benchmarks test"
    shift
fi

"${PYTHON:-python3}" -m venv env
export PATH="$scratch/env/bin:$PATH" PIP_DISABLE_PIP_VERSION_CHECK=1
unset PYTHONDONTWRITEBYTECODE NUMBA_CACHE_DIR
if [ $# -eq 0 ]; then
    # From a copy of the tracked files, so that stale build products cannot slip in.
    mkdir source
    git -C "$root" ls-files -z | tar -C "$root" --null -T - -cf - | tar -C source -xf -
    pip wheel -q --no-deps -w wheel ./source
    rm -r source
    set -- "file://$(echo "$scratch"/wheel/*.whl)"
fi
# An older pip takes a git URL after a name only if it has a host.
url=${1/#git+file:\/\/\//git+file://localhost/}
pip install -q --no-compile "sivc @ $url"

python - <<'PYTHON'
from importlib.metadata import files

names = {path.parts[0] for path in files("sivc")}
claimed = {name for name in names if name != ".." and not name.endswith(".dist-info")}
assert claimed == {"sivc", "sivc_study"}, claimed
PYTHON
sivc-study scenario=cox p=100 replicates=2 n_jobs=1 out=study
# The README's example, as it stands there.
grep -E '^sivc (example|fit|predict) ' "$root/README.md" | bash -e
test -s study/report.html
test -s demo/fit/report.html
echo "The installed package works."
# Numba knows its cached code by the source's content, so the checkout need not compile it again.
(cd env/lib/python3*/site-packages && find sivc -name '*.nb[ic]' | tar -T - -cf -) |
    tar -C "$root" --skip-old-files -xf -

use() {
    local small=(p=20 replicates=2 n_jobs=1 "out=$1")
    case $1 in
    formats)
        python -c "import anndata, pandas, pyreadstat, python_calamine, rdata
pyreadstat.write_sav(pandas.read_csv('demo/new_patients.csv'), 'new.sav')"
        sivc predict demo/fit/model.json new.sav
        ;;
    rivals) sivc-study scenario=cox 'methods=[ridge]' "${small[@]}" ;;
    leaderboard) sivc-study -m scenario=gse7390,nki70 'methods=[clinical,ridge]' "${small[@]:1}" ;;
    dask) sivc-study 'methods=[main]' parallel=dask "${small[@]}" ;;
    notebooks) python -c "import ipykernel, nbclient, nbformat, sivc" ;;
    docs) python -c "import furo, latex2mathml, myst_parser, numpydoc, sivc" ;;
    benchmarks) python -c "import adelie, skglm, sivc" ;;
    test) python -c "import hypothesis, lifelines, pytest, sksurv, statsmodels, sivc" ;;
    esac
}

[ -z "$extras" ] || cp -al env bare
for extra in $extras; do
    pip install -q --no-compile "sivc[$extra] @ $url"
    pip check >/dev/null
    use "$extra" >/dev/null
    echo "The extra $extra works."
    rm -r env
    cp -al bare env
done
