#!/usr/bin/env bash
# Times gridbrace simulate on two cores, start-up and both worst cases included.
#   bench/simulate.sh [YEARS=20000] [options for gridbrace simulate]
# The plan replaces one pole on every line. The standard error is the larger of its and no hardening's.
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "$0")/.." && pwd)
years=${1:-20000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$root/gridbrace" --version
printf '%-9s %7s %8s %7s %12s %9s %11s %9s\n' \
  study years seconds target "annual cost" "std err %" "heuristic %" "excess %"
for pair in ieee33:60 zhang118:300; do
  study=${pair%:*}
  awk -F, 'NR == 1 { print "line,poles" } NR > 1 && !seen[$2]++ { print $2 ",1" }' \
    "$root/conf/$study/poles.csv" >"$work/plan.csv"
  start=$(date +%s.%N)
  GRIDBRACE_JAVA_OPTS=${GRIDBRACE_JAVA_OPTS:--Xmx2g} "$root/gridbrace" simulate \
    "$root/conf/$study/study.yaml" --plan "$work/plan.csv" --years "$years" --out "$work/$study" \
    --master 'local[2]' "${@:2}" >/dev/null 2>"$work/log" || { tail "$work/log" >&2; exit 1; }
  python3 - "$work/$study/simulation.json" "$study" "${pair#*:}" "$start" "$(date +%s.%N)" <<'PYTHON'
import json
import sys

path, study, target, start, end = sys.argv[1:]
with open(path, encoding="utf-8") as file:
    result = json.load(file)
costs = [result["annual_cost"], result["without_hardening"]["annual_cost"]]
error = max(cost["standard_error"] / cost["mean"] for cost in costs)
print(
    f"{study:9} {result['years']:7} {float(end) - float(start):8.1f} {target:>7}"
    f" {costs[0]['mean']:12,.0f} {100 * error:9.2f}"
    f" {100 * result['heuristic_share_of_cost']['mean']:11.1f}"
    f" {100 * result['heuristic_check']['mean_excess']:9.2f}"
)
PYTHON
done
