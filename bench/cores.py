#!/usr/bin/env python3
"""Counts one plan's tasks by step, and estimates its time on a cluster.

Usage: cores.py CORES STUDY [options for gridbrace plan]

It plans in this JVM with as many task slots as the cluster has cores, so the work is split as it would
be there, and reads Spark's event log. The estimate gives each task a core of its own: a job then takes
its longest task's CPU time and a fixed overhead, and the driver's own time stays as it is.
"""
import collections
import json
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import time

# To send a job out and gather it in: an assumption, a few times what local mode takes.
SECONDS_A_JOB = 0.1


def run(cores, arguments, folder):
    root = pathlib.Path(__file__).resolve().parent.parent
    settings = dict(enabled="true", dir=folder.as_uri(), compress="false", **{"rolling.enabled": "false"})
    options = "-Xmx8g " + " ".join(f"-Dspark.eventLog.{key}={value}" for key, value in settings.items())
    start = time.monotonic()
    subprocess.run([root / "gridbrace", "plan", *arguments, "--out", folder / "out", "--master", f"local[{cores}]"],
                   env={**os.environ, "GRIDBRACE_JAVA_OPTS": options}, stdout=subprocess.DEVNULL, check=True)
    return time.monotonic() - start


def read_jobs(log):
    jobs, of_stage = {}, {}
    for event in map(json.loads, log.read_text(encoding="utf-8").splitlines()):
        if event["Event"] == "SparkListenerJobStart":
            step = re.sub(r"[\d,]+", "N", event["Properties"]["spark.job.description"].split(": ")[1])
            jobs[event["Job ID"]] = job = dict(step=step, start=event["Submission Time"], tasks=[])
            of_stage.update(dict.fromkeys(event["Stage IDs"], job))
        elif event["Event"] == "SparkListenerJobEnd":
            jobs[event["Job ID"]]["end"] = event["Completion Time"]
        elif event["Event"] == "SparkListenerTaskEnd":
            of_stage[event["Stage ID"]]["tasks"].append(event["Task Metrics"]["Executor CPU Time"] / 1e9)
    return list(jobs.values())


def on_cluster(job, cores):
    return max(max(job["tasks"]), sum(job["tasks"]) / cores) + SECONDS_A_JOB


if __name__ == "__main__":
    count = int(sys.argv[1])
    with tempfile.TemporaryDirectory() as name:
        seconds = run(count, sys.argv[2:], pathlib.Path(name))
        every = read_jobs(next(pathlib.Path(name).glob("local-*")))
    steps = collections.defaultdict(list)
    for one in every:
        steps[one["step"]].append(one)
    print(f"{'step':36} {'jobs':>5} {'tasks a job':>12} {'CPU s':>7} {'estimate, s':>12}")
    for words, own in steps.items():
        tasks = [len(one["tasks"]) for one in own]
        print(f"{words:36} {len(own):5} {f'{min(tasks)}-{max(tasks)}':>12} {sum(sum(one['tasks']) for one in own):7.1f}"
              f" {sum(on_cluster(one, count) for one in own):12.1f}")
    driver = seconds - sum(one["end"] - one["start"] for one in every) / 1000
    print(f"{seconds:.0f} s here, {driver:.0f} s ({driver / seconds:.0%}) of it on the driver alone;"
          f" about {driver + sum(on_cluster(one, count) for one in every):.0f} s on {count} cores")
