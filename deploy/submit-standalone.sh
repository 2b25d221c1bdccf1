#!/usr/bin/env bash
# Runs a Gridbrace command on the standalone cluster at SPARK_MASTER_URL. The driver runs here.
source "$(dirname -- "${BASH_SOURCE[0]}")/submit.bash"

[ -n "${SPARK_MASTER_URL:-}" ] || refuse "set SPARK_MASTER_URL to the master, such as spark://HOST:7077."
ours+=(--master "$SPARK_MASTER_URL" --deploy-mode client)
find_job
ship_gurobi
submit
