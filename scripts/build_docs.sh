#!/usr/bin/env bash
# Build the manual as a site that needs no network: bash scripts/build_docs.sh FOLDER
# A warning, such as a link that leads nowhere, fails the build.
set -euo pipefail
if [ $# -ne 1 ]; then
    echo "usage: bash scripts/build_docs.sh FOLDER" >&2
    exit 2
fi
scripts=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
in_venv() { "${PYTHON:-python3}" "$scripts/in_venv.py" "$@"; }

in_venv python "$scripts/manual/gather.py" "$scratch/pages"
in_venv sphinx-build --quiet --fail-on-warning --conf-dir "$scripts/manual" \
    --doctree-dir "$scratch/doctrees" "$scratch/pages" "$1"
echo "Open $1/index.html"
