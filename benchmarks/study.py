"""The study framework's overhead, its speed-up on two cores, and its memory as replicates grow.

    python benchmarks/study.py [--replicates 100] [--only time|memory]

The main job runs with one worker and with two, so the machine should be otherwise idle.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from sivc_study import load_run

MAIN_JOB = ("scenario=cox", "p=100")

# Workers are reaped before exit handlers run, so by then they count as children.
_MEASURED = """
import atexit, json, resource, sys
def report():
    both = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
    unit = 2**20 if sys.platform == "darwin" else 2**10
    cpu = sum(usage.ru_utime + usage.ru_stime for usage in both)
    print(json.dumps([cpu, *(usage.ru_maxrss / unit for usage in both)]))
atexit.register(report)
from sivc_study._cli import main
sys.exit(main(sys.argv[1:]))
"""

# What a script with no framework would also spend, beside its fits: importing sivc, and then for
# each replicate drawing, predicting and scoring.
_PLAIN = """
import json, sys, time
import sivc
imports = time.process_time()
from sivc_study._config.compose import compose_request
from sivc_study._config.plan import make_plan
from sivc_study._work.replicate import Task, execute
jobs = make_plan(compose_request(sys.argv[1:])).settings[0].jobs
def beside_fits(replicates):
    start = time.process_time()
    fits = sum(execute(Task(job, r)).seconds for r in replicates for job in jobs)
    return (time.process_time() - start - fits) / len(replicates)
beside_fits([1])
print(json.dumps([imports, beside_fits(range(2, 10))]))
"""


class Usage(NamedTuple):
    wall: float
    cpu: float
    driver_megabytes: float
    worker_megabytes: float
    fits: float


def last_line(script: str, *words: str) -> list[float]:
    done = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def measure(*words: str) -> Usage:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        cpu, driver, worker = last_line(_MEASURED, *words, f"out={folder}")
        wall = time.perf_counter() - start
        fits = load_run(Path(folder)).replicates.drop_duplicates(["method", "replicate"])
    return Usage(wall, cpu, driver, worker, fits.seconds.sum())


def time_table(replicates: int) -> None:
    # The first call also leaves the compiled code cached.
    imports, scoring = last_line(_PLAIN, *MAIN_JOB)
    runs = [measure(*MAIN_JOB, f"replicates={replicates}", f"n_jobs={n}") for n in (1, 2)]
    print(
        "| workers | wall s | CPU s | fitting | drawing and scoring | importing sivc | framework |"
    )
    print("|---|---|---|---|---|---|---|")
    for workers, run in enumerate(runs, start=1):
        parts = [run.fits, scoring * replicates, imports * workers]
        shares = " | ".join(f"{part / run.cpu:.1%}" for part in (*parts, run.cpu - sum(parts)))
        print(f"| {workers} | {run.wall:.0f} | {run.cpu:.0f} | {shares} |")
    print(f"\nTwo workers are {runs[0].wall / runs[1].wall:.2f} times as fast as one.\n")


def memory_table(replicates: int) -> None:
    # The oracle is the quickest method, and it stores as much for each replicate as any other.
    print("| replicates | peak MB, driver | peak MB, worker |\n|---|---|---|")
    for count in (replicates, 10 * replicates):
        run = measure(*MAIN_JOB, "methods=[oracle]", f"replicates={count}", "n_jobs=1")
        print(f"| {count} | {run.driver_megabytes:.0f} | {run.worker_megabytes:.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--replicates", type=int, default=100)
    parser.add_argument("--only", choices=["time", "memory"])
    options = parser.parse_args()
    if options.only != "memory":
        time_table(options.replicates)
    if options.only != "time":
        memory_table(options.replicates)


if __name__ == "__main__":
    main()
