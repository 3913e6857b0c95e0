"""Measure rates, memory, start-up, scaling and what one request can cost. Exits with 1 if a target is missed."""

import argparse
import compileall
import json
import platform
import shutil
import time
from importlib.resources import files
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

from app.catalog.loader import load_catalog
from app.catalog.loading.files import built_in_folder
from benchmarks import limits, workloads
from benchmarks.harness import SERVICE, YARDSTICK, Server, load, started

SOAK_REQUESTS = 100_000
TRAINS = 200
NOISE = 0.9  # Two runs of one build differ by up to a tenth.


def report(name: str, figure: str, target: str, met: bool) -> bool:
    print(f"| {name} | {figure} | {target} | {'met' if met else 'MISSED'} |", flush=True)
    return met


def rates(service: Server, empty: Server, seconds: int, rounds: int) -> list[bool]:
    verdicts = []
    for workload in workloads.ALL:
        requests = workload.requests()
        connections = 16 if workload.items == 1 else 2
        load(service, requests, 1, connections)
        pairs = [
            (
                load(empty, workloads.EMPTY.requests(), seconds)[1],
                load(service, requests, seconds, connections)[1] * workload.items,
            )
            for _ in range(rounds)
        ]
        ratio = median(rate / yardstick for yardstick, rate in pairs)
        figure = f"{ratio:.3g}x ({median(p[1] for p in pairs):,.0f}/s against {median(p[0] for p in pairs):,.0f}/s)"
        target = f"{workload.target}x" if workload.target else "none"
        verdicts.append(report(workload.name, figure, target, ratio >= (workload.target or 0)))
    return verdicts


def trains(service: Server) -> list[bool]:
    random, times = Random("trains"), []
    for _ in range(TRAINS):
        method, path, body = workloads.train(random)
        began = time.perf_counter()
        service.send(method, path, body)
        times.append(1000 * (time.perf_counter() - began))
    figure = f"{median(times):.0f} ms; the slowest of {TRAINS}, {max(times):.0f} ms"
    return [report("A train", figure, "100 ms", max(times) < 100)]


def memory(service: Server) -> list[bool]:
    mixed = [
        request for group in zip(*(each.requests() for each in workloads.SINGLE), strict=True) for request in group
    ]
    service.get("/openapi.json")
    load(service, mixed, 3)
    before, answered = service.resident_mb(), 0
    while answered < SOAK_REQUESTS:
        answered += load(service, mixed, 5)[0]
    after = service.resident_mb()
    return [
        report("Resident memory", f"{after:.0f} MB", "120 MB", after <= 120),
        report(f"Growth over {answered:,} requests", f"{after - before:+.1f} MB", "flat (2 MB)", after - before <= 2),
    ]


def write_larger_catalog(folder: Path) -> None:
    """Nine renamed copies of every chain file, which with the built-in ones make ten times the chains."""
    for index, path in enumerate(sorted(built_in_folder().rglob("*.json"))):
        content = json.loads(path.read_bytes())
        for copy in range(9 if "chains" in content else 0):
            rows = [
                row | {"part_number": f"COPY{copy}X-{row['part_number']}", "aliases": []} for row in content["chains"]
            ]
            document = {"schema_version": 1, "defaults": content.get("defaults", {}), "chains": rows}
            (folder / f"{index}-{copy}.json").write_text(json.dumps(document))


def start_up(**settings: str) -> float:
    def once() -> float:
        with started(SERVICE, **settings) as server:
            return server.ready_after

    return median(once() for _ in range(5))


def scaling(service: Server, seconds: int, rounds: int) -> list[bool]:
    ready, lookups = start_up(), workloads.LOOKUP.requests()
    with TemporaryDirectory() as folder:
        write_larger_catalog(Path(folder))
        chains = len(load_catalog(Path(folder)).chains)
        larger_ready = start_up(PITCHLINE_CATALOG_DIR=folder)
        with started(SERVICE, PITCHLINE_CATALOG_DIR=folder) as larger:
            load(larger, lookups, 1)
            ratio = median(
                load(larger, lookups, seconds)[1] / load(service, lookups, seconds)[1] for _ in range(rounds)
            )
    return [
        report("Ready after", f"{ready:.2f} s", "2 s", ready <= 2),
        report(
            f"Ready with {chains:,} chains", f"{larger_ready:.2f} s", "10 times as long", larger_ready <= 10 * ready
        ),
        report(f"Lookup with {chains:,} chains", f"{ratio:.2f} of the rate", "no slower", ratio >= NOISE),
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=1, help="length of each wrk run")
    parser.add_argument("--rounds", type=int, default=9, help="alternating pairs of runs; the median counts")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--rates-only", action="store_true")
    only.add_argument("--limits-only", action="store_true", help="only what one request can cost; needs no wrk")
    options = parser.parse_args()
    if not options.limits_only and not shutil.which("wrk"):
        parser.error("wrk is not on the PATH; install it first (Debian: apt-get install wrk)")
    compileall.compile_dir(str(files("app")), quiet=1)  # as an installation does
    print(f"Python {platform.python_version()} on {platform.machine()}\n")
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    verdicts = []
    if not options.limits_only:
        with started(SERVICE) as service, started(YARDSTICK) as empty:
            verdicts += rates(service, empty, options.seconds, options.rounds) + trains(service)
            if not options.rates_only:
                verdicts += memory(service) + scaling(service, options.seconds, options.rounds)
    if not options.rates_only and platform.system() == "Linux":
        verdicts += [report(*row) for rows in (limits.refusals(), limits.probes()) for row in rows]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    raise SystemExit(main())
