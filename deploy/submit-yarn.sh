#!/usr/bin/env bash
# Runs a Gridbrace command on YARN, with the driver in the cluster. Give every path as a URI.
source "$(dirname -- "${BASH_SOURCE[0]}")/submit.bash"

[ -n "${HADOOP_CONF_DIR:-}${YARN_CONF_DIR:-}" ] ||
  refuse "set HADOOP_CONF_DIR to the folder with the cluster's core-site.xml and yarn-site.xml."
ours+=(--master yarn --deploy-mode cluster --name "Gridbrace ${command[0]}")
set_conf spark.yarn.appMasterEnv.LC_ALL=C.UTF-8
[ ! -f "$conf/log4j2.properties" ] || files+=("$conf/log4j2.properties")
find_job
ship_gurobi
[ -z "$licence" ] || set_conf "spark.yarn.appMasterEnv.GRB_LICENSE_FILE=$licence"
submit
