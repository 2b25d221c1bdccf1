#!/usr/bin/env bash
# Runs a benchmark that lives among the library's tests.
#   bench/java.sh CLASS [ARGUMENT...]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
target=$root/common/target
mvn -B -q -f "$root/pom.xml" -Dquick -pl common test-compile dependency:build-classpath \
  -Dmdep.outputFile="$target/bench.classpath" >&2
exec java -Xmx2g -XX:+UseParallelGC -cp "$target/classes:$target/test-classes:$(<"$target/bench.classpath")" "$@"
