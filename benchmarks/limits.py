"""What one request can cost a worker. Memory and CPU time are read from /proc, so this needs Linux."""

import os
import re
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

from benchmarks import floods
from benchmarks.harness import SERVICE, Server, started

MAX_SECONDS = 0.25
MAX_MB = 50
_CALLERS = 4
_PROBING = 5  # seconds

Row = tuple[str, str, str, bool]
"""The name, the figure, the target and whether it is met."""


def _post(server: Server, route: str, body: bytes, until: float = float("inf")) -> int:
    with closing(HTTPConnection(server.url.removeprefix("http://"))) as connection:
        connection.request("POST", f"/v1/{route}", body, {"accept-encoding": "gzip"})
        response = connection.getresponse()
        while response.read1() and time.perf_counter() < until:
            pass
        return response.status


def _cpu_seconds(server: Server) -> float:
    user, system = Path(f"/proc/{server.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def _peak_mb(server: Server) -> float:
    return int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.pid}/status").read_text())[0]) * 1024 / 1e6


def refusals() -> Iterator[Row]:
    """Each on a new worker, since one that has been flooded keeps memory to use again."""
    for flood in floods.refused():
        with started(SERVICE) as server:
            resident, cpu = server.resident_mb(), _cpu_seconds(server)
            status = _post(server, flood.route, flood.body)
            seconds, mb = _cpu_seconds(server) - cpu, _peak_mb(server) - resident
        if status != flood.status and (flood.route, status) != ("batch", 200):
            raise RuntimeError(f"{flood.name} got a {status}.")
        met = seconds < MAX_SECONDS and mb < MAX_MB
        yield f"Refusal: {flood.name}", f"{seconds:.2f} s, {mb:.0f} MB", f"{MAX_SECONDS} s, {MAX_MB} MB", met


def _keep_busy(server: Server, route: str, body: bytes, until: float) -> None:
    while time.perf_counter() < until:
        if (status := _post(server, route, body, until)) != 200:
            raise RuntimeError(f"{route} got a {status}.")


def probes() -> Iterator[Row]:
    """The slowest probe, each on a new connection, while several callers send the longest requests."""
    for name, route, body in floods.longest():
        with started(SERVICE) as server, ThreadPoolExecutor(_CALLERS) as pool:
            until, slowest = time.perf_counter() + _PROBING, 0.0
            callers = [pool.submit(_keep_busy, server, route, body, until) for _ in range(_CALLERS)]
            while (began := time.perf_counter()) < until:
                with closing(HTTPConnection(server.url.removeprefix("http://"))) as connection:
                    connection.request("GET", "/healthz")
                    connection.getresponse().read()
                slowest = max(slowest, time.perf_counter() - began)
                time.sleep(0.01)
            for caller in callers:
                caller.result()
        yield f"/healthz during {name}", f"{slowest:.3f} s", f"{MAX_SECONDS} s", slowest < MAX_SECONDS
