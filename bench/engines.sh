#!/usr/bin/env bash
# Times both engines on the plans of one search, in one JVM and on one thread.
#   bench/engines.sh [STUDY=conf/ieee33/paper.yaml] [PLANS=12]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
exec "$root/bench/java.sh" io.gridbrace.internal.search.EngineBenchmark "${1:-$root/conf/ieee33/paper.yaml}" "${2:-12}"
