#!/usr/bin/env bash
# For a scheduler: runs a sweep into ROOT/YYYY-MM-DD. A second try on that date resumes the first.
set -euo pipefail

if [ $# -lt 3 ] || [[ ! $1 =~ ^(standalone|yarn|kubernetes)$ ]]; then
  echo "usage: ${0##*/} standalone|yarn|kubernetes SWEEP ROOT [SPARK-SUBMIT OPTIONS]" >&2
  exit 2
fi
cluster=$1 sweep=$2 root=$3
shift 3

# A CronJob names each Job after its scheduled minute, which a retry after midnight still has.
if [ -z "${RUN_DATE:-}" ] && [[ ${JOB_NAME:-} =~ -([1-9][0-9]{7})$ ]]; then
  RUN_DATE=$(date -u -d "@$((BASH_REMATCH[1] * 60))" +%F)
fi

exec "$(dirname -- "${BASH_SOURCE[0]}")/submit-$cluster.sh" "$@" -- \
  sweep "$sweep" --out "${root%/}/${RUN_DATE:-$(date -u +%F)}"
