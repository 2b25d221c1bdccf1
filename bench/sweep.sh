#!/usr/bin/env bash
# Times a regional sweep on one core, on two, and at a multiple of the runs. Linux only.
#   bench/sweep.sh [FEEDERS=10] [HAZARDS=10] [TIMES=10] [options for gridbrace sweep]
# There are FEEDERS x HAZARDS x 2 budgets runs, 200 by default. TIMES=0 leaves the long sweep out.
# Each feeder is ieee33 with its own loads, so that no two share any pricing.
set -euo pipefail
export LC_ALL=C
root=$(cd "$(dirname "$0")/.." && pwd)
feeders=${1:-10} hazards=${2:-10} times=${3:-10}
options=("${@:4}")
work=$(mktemp -d)
pid=
trap '[ -z "$pid" ] || kill -9 "$pid"; rm -rf "$work"' EXIT

region() { # name, feeders
  local feeder
  for ((feeder = 0; feeder < $2; feeder++)); do
    mkdir -p "$work/$1/f$feeder"
    cp "$root"/conf/ieee33/{study.yaml,lines.csv,sources.csv,poles.csv} "$work/$1/f$feeder"
    awk -F, -v OFS=, -v seed="$feeder" '
      NR == 1 { srand(seed + 1); for (i = 1; i <= NF; i++) column[$i] = i }
      NR > 1 { share = 0.9 + 0.1 * rand(); $column["p_kw"] *= share; $column["q_kvar"] *= share }
      { print }' "$root/conf/ieee33/buses.csv" >"$work/$1/f$feeder/buses.csv"
  done
  awk -v n="$hazards" 'BEGIN {
    print "studies: [\"*/study.yaml\"]\nvary: {budgets.poles: [25, 50]}\nhazards:"
    for (i = 0; i < n; i++) printf "  h%d: {annual_weight: %f, scale_mph: %f}\n", i, 1 / n, 40 + 10 * (i + 0.5) / n
  }' >"$work/$1/sweep.yaml"
}

# Prints one row, and leaves the time in $seconds. The JVM is pinned, so that on "one core" its
# compiler and collector cannot use a second.
measure() { # region, cores
  local out=$work/out start peak=0 now cpus
  cpus=$(awk -v n="$2" '/^Cpus_allowed_list/ {
    for (r = 1; r <= split($2, ranges, ","); r++) {
      last = split(ranges[r], ends, "-")
      for (c = ends[1]; c <= ends[last] && k < n; c++) printf "%s%d", k++ ? "," : "", c
    }}' /proc/self/status)
  rm -rf "$out" "$work"/gc.log*
  start=$(date +%s.%N)
  GRIDBRACE_JAVA_OPTS="${GRIDBRACE_JAVA_OPTS:--Xmx4g} -Xlog:gc:file=$work/gc.log::filecount=0" \
    taskset -c "$cpus" "$root/gridbrace" sweep "$work/$1/sweep.yaml" --out "$out" \
    --master "local[$2]" "${options[@]}" >/dev/null 2>"$work/log" &
  pid=$!
  while now=$(awk '/^VmHWM/ { print $2 }' "/proc/$pid/status" 2>/dev/null) && [ -n "$now" ]; do
    peak=$now
    sleep 0.5
  done
  wait "$pid" || { pid=; tail "$work/log" >&2; exit 1; }
  pid=
  seconds=$(awk -v start="$start" -v end="$(date +%s.%N)" 'BEGIN { print end - start }')
  runs=$(($(wc -l <"$out/summary.csv") - 1))
  printf '%6d %5d %9.1f %12d %17d\n' "$runs" "$2" "$seconds" $((peak / 1024)) \
    "$(sed -n 's/.*->\([0-9]*\)M(.*/\1/p' "$work/gc.log" | sort -n | tail -n 1)"
}

"$root/gridbrace" --version
region base "$feeders"
echo "  runs cores   seconds  peak RSS MB  heap after GC MB"
measure base 2
two=$seconds
cp "$work/out/summary.csv" "$work/two.csv"
measure base 1
one=$seconds base_runs=$runs
cmp -s "$work/out/summary.csv" "$work/two.csv" || echo "The summaries on one and two cores differ."
if [ "$times" -gt 0 ]; then
  region large $((feeders * times))
  measure large 2
fi

# Amdahl's law: two cores take s + (1 - s) / 2 of one core's time.
awk -v one="$one" -v two="$two" -v runs="$base_runs" 'BEGIN {
  serial = 2 * two / one - 1
  if (serial < 0) serial = 0
  if (serial >= 1) { print "Two cores were no faster than one. Use a quiet machine, or more runs."; exit }
  total = one / runs * 20000
  printf "Two cores are %.2f times as fast as one; the serial share is %.1f%%.\n", one / two, 100 * serial
  print "Estimate for 1,000 such feeders by 20 hazards on 200 cores:"
  printf "  %.0f minutes if the serial part is start-up, which is paid once\n", (serial * one + (1 - serial) * total / 200) / 60
  printf "  %.0f minutes if it grows with the runs\n", total * (serial + (1 - serial) / 200) / 60
}'
echo "In local mode one JVM is both driver and executor, so its memory includes the bounded caches."
