#!/usr/bin/env bash
# Times both engines on the plans of one search, in one JVM and on one thread.
#   bench/engines.sh [STUDY=conf/ieee33/paper.yaml] [PLANS=12]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
target=$root/common/target
mvn -B -q -f "$root/pom.xml" -Dquick -pl common test-compile dependency:build-classpath \
  -Dmdep.outputFile="$target/bench.classpath" >&2
java -Xmx2g -XX:+UseParallelGC -cp "$target/classes:$target/test-classes:$(<"$target/bench.classpath")" \
  io.gridbrace.internal.search.EngineBenchmark "${1:-$root/conf/ieee33/paper.yaml}" "${2:-12}"
