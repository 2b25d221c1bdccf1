#!/usr/bin/env bash
# Times gridbrace reliability, start-up included, on drawn feeders with ties, a generator and limits.
#   bench/reliability.sh [options for gridbrace reliability]
# It fails if 10,000 buses take over 5 s, or if twice the buses take over 2.2 times as long.
# "Circuits" has 500 buses to each. "One circuit" is overloaded from 5,000 up, so no fault is priced by its zones alone.
# Last, it plans gulf by turns with fair weather and without.
set -euo pipefail
export LC_ALL=C GRIDBRACE_JAVA_OPTS=${GRIDBRACE_JAVA_OPTS:--Xmx4g}
root=$(cd "$(dirname "$0")/.." && pwd)
gridbrace=${GRIDBRACE:-$root/gridbrace}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$gridbrace" --version
printf '%-12s %7s %8s %7s %8s %6s\n' shape buses seconds SAIFI SAIDI exact
missed=0
for shape in circuits "one circuit"; do
  before=
  for buses in 2500 5000 10000 20000; do
    asked=$((buses * 23 / 20)) # feeder.py draws somewhat fewer buses than it is asked for
    circuits=1
    [ "$shape" != circuits ] || circuits=$((asked / 500))
    rm -rf "$work/study" "$work/out"
    python3 "$root/bench/feeder.py" "$work/study" --buses "$asked" --circuits "$circuits"
    cp "$root/conf/gulf/"{study.yaml,past-storms.csv} "$work/study"
    start=$(date +%s%N)
    "$gridbrace" reliability "$work/study" --out "$work/out" "$@" >/dev/null 2>"$work/log" || { tail "$work/log" >&2; exit 1; }
    millis=$((($(date +%s%N) - start) / 1000000))
    python3 - "$work/out" "$shape" "$millis" <<'PYTHON'
import json
import pathlib
import sys

out, shape, millis = pathlib.Path(sys.argv[1]), sys.argv[2], int(sys.argv[3])
result = json.loads((out / "reliability.json").read_text(encoding="utf-8"))
buses = len((out / "bus-reliability.csv").read_text(encoding="utf-8").splitlines()) - 1
print(f"{shape:12} {buses:7} {millis / 1000:8.1f} {result['saifi']:7.3f} {result['saidi_minutes']:8.1f} {result['exact']!s:>6}")
PYTHON
    if [ "$buses" = 10000 ] && [ "$millis" -gt 5000 ]; then
      echo "Missed: 10,000 buses took over 5 s." >&2
      missed=1
    fi
    if [ -n "$before" ] && [ $((10 * millis)) -gt $((22 * before)) ]; then
      echo "Missed: the time grew faster than the feeder." >&2
      missed=1
    fi
    before=$millis
  done
done
for setting in name=Gulf fair_weather= name=Gulf fair_weather=; do
  rm -rf "$work/out"
  python3 "$root/bench/measure.py" "--set $setting" "$work/out" "$gridbrace" plan "$root/conf/gulf" --set "$setting"
done
exit $missed
