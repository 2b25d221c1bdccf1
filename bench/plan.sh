#!/usr/bin/env bash
# Times plan and evaluate on two cores, start-up included.
#   bench/plan.sh [speed] [seeds] [zhang118] [plain] [storm]     all five by default
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

measure() { # heap, command, study under conf/, settings
  local heap=$1 command=$2 study=$3 start setting sets=()
  for setting in "${@:4}"; do sets+=(--set "$setting"); done
  rm -rf "$work/out"
  start=$(date +%s.%N)
  GRIDBRACE_JAVA_OPTS=-Xmx$heap "$root/gridbrace" "$command" "$root/conf/$study" --out "$work/out" \
    --master 'local[2]' "${sets[@]}" >/dev/null 2>"$work/log" || { tail "$work/log" >&2; exit 1; }
  python3 - "$work/out/result.json" "$start" "$(date +%s.%N)" "$*" <<'PYTHON'
import json
import sys

path, start, end, label = sys.argv[1:]
with open(path, encoding="utf-8") as file:
    result = json.load(file)
outcome, bound = result["outcome"], result.get("lower_bound")
print(
    f"{float(end) - float(start):7.1f} {result['plan']['poles_replaced']:5} {outcome['cost']['total']:11,.0f}"
    f" {'' if bound is None else format(bound, ',.0f'):>11} {str(outcome['exact']):5} {label}"
)
PYTHON
}

speed() {
  local study
  for study in ieee33/paper.yaml ieee33/study.yaml zhang118/study.yaml; do measure 2g plan "$study"; done
}

seeds() {
  local seed study
  for study in paper study; do
    for seed in {1..10}; do measure 4g plan "ieee33/$study.yaml" "search.seed=$seed"; done
  done
}

zhang118() {
  measure 4g plan zhang118 model.worst_case=whole-event
  measure 4g evaluate zhang118 model.worst_case=whole-event
  measure 4g evaluate zhang118 model.worst_case=whole-event search.worst_case_minutes=0
}

plain() {
  local rule seed study
  for study in paper study; do
    for seed in 1 2 3; do measure 2g plan "ieee33/$study.yaml" search.refine=false "search.seed=$seed"; done
  done
  for rule in first-hour whole-event; do measure 2g plan zhang118 search.refine=false "model.worst_case=$rule"; done
}

storm() {
  local rule
  for rule in first-hour whole-event; do
    measure 4g evaluate ieee33 hazard.type=storm hazard.speed_mph=111 "model.worst_case=$rule"
  done
}

"$root/gridbrace" --version
[ $# -gt 0 ] || set -- speed seeds zhang118 plain storm
echo "seconds poles       total       bound exact run"
for part; do
  case $part in
    speed | seeds | zhang118 | plain | storm) "$part" ;;
    *) echo "There is no part called $part." >&2; exit 2 ;;
  esac
done
