#!/usr/bin/env bash
# Sets the life-cycle search beside plain simulated annealing, on random feeders of 50 buses.
#   bench/annealing.sh [FEEDERS=8] [TURNS=15000]
set -euo pipefail
exec "$(dirname "$0")/java.sh" io.gridbrace.internal.search.lifecycle.AnnealingBenchmark "${1:-8}" "${2:-15000}"
