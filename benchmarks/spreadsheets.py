"""Time and memory of checking a spreadsheet: `python -m benchmarks.spreadsheets`. It reads /proc, so it needs Linux."""

import csv
import io
import random
import re
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple

from xlsxwriter import Workbook

from benchmarks.harness import SERVICE, Server, started

MAX_SECONDS = {"CSV": 5, "XLSX": 10}
"""For 10,000 rows."""
MAX_MB = 256
MAX_PROBE = 0.25  # seconds
MAX_GROWTH = 2.5
"""Of the time, for twice the rows."""

_HEADINGS = [
    "Tag",
    "Chain",
    "Driver teeth",
    "Driven teeth",
    "Power (kW)",
    "Driver rpm",
    "Impact",
    "Center distance (mm)",
]


class Run(NamedTuple):
    seconds: float
    peak_mb: float
    slowest_probe: float
    answer: bytes


def drives(count: int) -> Iterator[list[object]]:
    """All different, and about half of them too weak."""
    choose = random.Random(1)
    yield list(_HEADINGS)
    for number in range(count):
        chain, impact = choose.choice(["RS40", "RS50", 60, "RS60-2", "RS80"]), choose.choice(["smooth", "moderate"])
        teeth = choose.randint(15, 25), choose.randint(30, 60)
        power, rpm = choose.randint(5, 200) / 10, choose.randint(100, 900)
        yield [f"P-{number}", chain, *teeth, power, rpm, impact, choose.randint(600, 1200)]


def as_csv(rows: Iterator[list[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(rows: Iterator[list[object]]) -> bytes:
    data = io.BytesIO()
    with Workbook(data) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return data.getvalue()


def _post(server: Server, body: bytes, count: int) -> bytes:
    with closing(HTTPConnection(server.url.removeprefix("http://"))) as connection:
        connection.request("POST", "/v1/spreadsheets?operation=drives/check", body)
        response = connection.getresponse()
        answer = response.read()
    verdicts = dict(re.findall(r"(\w+)=(\d+)", response.getheader("x-verdicts", "")))
    if sum(map(int, verdicts.values())) != count or verdicts["refused"] != "0":
        raise RuntimeError(f"Not every row was worked: {response.status} {verdicts or answer[:300]!r}")
    return answer


def measure(body: bytes, count: int, callers: int = 1) -> Run:
    """On a new worker, so that the time includes importing the libraries."""
    with started(SERVICE) as server, ThreadPoolExecutor(callers) as pool:
        began, slowest = time.perf_counter(), 0.0
        answers = [pool.submit(_post, server, body, count) for _ in range(callers)]
        while not all(each.done() for each in answers):
            asked = time.perf_counter()
            with closing(HTTPConnection(server.url.removeprefix("http://"))) as connection:
                connection.request("GET", "/healthz")
                connection.getresponse().read()
            slowest = max(slowest, time.perf_counter() - asked)
            time.sleep(0.05)
        seconds = time.perf_counter() - began
        peak = int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.pid}/status").read_text())[0]) * 1024 / 1e6
        return Run(seconds, peak, slowest, [each.result() for each in answers][-1])


def _report(name: str, run: Run, max_seconds: float = float("inf")) -> bool:
    met = run.seconds < max_seconds and run.peak_mb < MAX_MB and run.slowest_probe < MAX_PROBE
    figures = f"{run.seconds:.1f} s | {run.peak_mb:.0f} MB | {run.slowest_probe:.2f} s"
    print(f"| {name} | {figures} |{'' if met else ' MISSED'}", flush=True)
    return met


def main() -> int:
    print("| Drive checks | Time | Peak memory | Slowest `/healthz` |\n|---|---|---|---|")
    met = []
    for format, write in (("CSV", as_csv), ("XLSX", as_xlsx)):
        half = measure(write(drives(10_000)), 10_000)
        met.append(_report(f"10,000 from {format}", half, MAX_SECONDS[format]))
        full = measure(write(drives(20_000)), 20_000)
        met.append(_report(f"20,000 from {format}", full, MAX_GROWTH * half.seconds))
        met.append(_report("That output again, by three callers at once", measure(full.answer, 20_000, callers=3)))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
