#!/usr/bin/env bash
# Times plans under another checkout and this one, by turns, so that both meet the same machine.
#   bench/versus.sh OTHER_CHECKOUT MASTER.dss [worst] [value] [region]     all three by default; FEEDERS=100
# Both plan the other's studies, so that they do the same work. MASTER.dss is the IEEE 8500-node feeder's.
# "value" also prices the other's plans under this checkout's rules, and times this checkout's own studies.
set -euo pipefail
export LC_ALL=C GRIDBRACE_JAVA_OPTS=-Xmx4g
root=$(cd "$(dirname "$0")/.." && pwd)
other=${1:?Give the folder of another checkout}
master=${2:?Give the Master.dss of a large feeder}
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

measure() { # label, side, then gridbrace's arguments
  rm -rf "$work/$2"
  python3 "$root/bench/measure.py" "$1, $2" "$work/$2" "${!2}/gridbrace" "${@:3}"
}

worst() {
  for study in ieee33/study.yaml ieee33/paper.yaml zhang118/study.yaml; do
    for side in other root; do measure "$study" $side plan "${!side}/conf/$study"; done
  done
}

value() {
  local side million=(--set budgets.dollars=1000000)
  for study in creek gulf; do
    for side in other root; do measure $study $side plan "$other/conf/$study"; done
    measure "  the other's plan" root evaluate "$other/conf/$study" --plan "$work/other/plan.csv"
  done
  for side in other root; do "${!side}/gridbrace" import "$master" --out "$work/$side-study" >/dev/null 2>&1; done
  for side in other root; do measure imported $side plan "$work/other-study" "${million[@]}"; done
  measure "own gulf" root plan "$root/conf/gulf"
  measure "own import" root plan "$work/root-study" "${million[@]}"
}

region() {
  local feeders=${FEEDERS:-100} seed
  for ((seed = 1; seed <= feeders; seed++)); do
    python3 "$other/bench/feeder.py" "$work/region/f$seed" --buses 630 --seed "$seed"
    cp "$other/conf/gulf/"{study.yaml,past-storms.csv} "$work/region/f$seed"
  done
  printf 'studies: ["f*"]\nbudget: {dollars: %d, years: 5}\n' $((feeders * 250000)) >"$work/region/portfolio.yaml"
  for side in other root; do measure "$feeders feeders" $side portfolio "$work/region/portfolio.yaml"; done
}

for side in other root; do "${!side}/gridbrace" --version; done
[ $# -gt 0 ] || set -- worst value region
for part; do
  case $part in
    worst | value | region) "$part" ;;
    *) echo "There is no part called $part." >&2; exit 2 ;;
  esac
done
