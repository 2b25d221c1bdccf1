#!/usr/bin/env bash
# Executes the notebooks, and fails if a cell does. The copies with outputs, and every result, go to
# the folder given, or to a temporary one that is then removed.
# Needs Debian's jupyter-nbconvert, python3-ipykernel, python3-pandas and python3-matplotlib, or
# their like for the Python that PYTHON names.
set -euo pipefail
unset CDPATH

here=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p -- "${1:-$scratch/out}"
out=$(cd -- "${1:-$scratch/out}" && pwd)
python=${PYTHON:-/usr/bin/python3}

# A kernel of our own, because the installed one may start whichever Python is first on PATH.
mkdir -p "$scratch/kernels/python3"
"$python" -c 'import json, sys
print(json.dumps({"display_name": "Python 3", "language": "python",
                  "argv": [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]}))' \
  >"$scratch/kernels/python3/kernel.json"

export GRIDBRACE_NOTEBOOK_OUT=$out PYTHONDONTWRITEBYTECODE=1 PYDEVD_DISABLE_FILE_VALIDATION=1
export JUPYTER_PATH=$scratch JUPYTER_CONFIG_DIR=$scratch/config JUPYTER_RUNTIME_DIR=$scratch/runtime
export IPYTHONDIR=$scratch/ipython

for notebook in "$here"/*.ipynb; do
  "$python" -m nbconvert --to notebook --execute --output-dir "$out" \
    --ExecutePreprocessor.timeout=1800 --KernelManager.ip=127.0.0.1 "$notebook"
done
