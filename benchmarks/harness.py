"""Start servers on loopback, and load them with wrk."""

import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryFile
from urllib.request import ProxyHandler, build_opener

from benchmarks.workloads import Request

SERVICE = ("-m", "app", "serve", "--port")
YARDSTICK = ("-m", "benchmarks.empty")


@dataclass(frozen=True)
class Server:
    url: str
    pid: int
    ready_after: float

    def get(self, path: str) -> None:
        build_opener(ProxyHandler({})).open(self.url + path).close()

    def send(self, method: str, path: str, body: str) -> None:
        request = urllib.request.Request(
            self.url + path, body.encode(), {"Content-Type": "application/json"}, method=method
        )
        with build_opener(ProxyHandler({})).open(request) as answer:
            answer.read()

    def resident_mb(self) -> float:
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)])) * 1024 / 1e6


@contextmanager
def started(command: Sequence[str], **settings: str) -> Iterator[Server]:
    """A server whose log goes to a file, as it would in a container."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with TemporaryFile() as log:
        began = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *command, str(port)], env=os.environ | settings, stdout=log, stderr=log
        )
        try:
            while process.poll() is None:
                with suppress(OSError):
                    Server(f"http://127.0.0.1:{port}", process.pid, 0).get("/readyz")
                    break
                time.sleep(0.01)
            else:
                log.seek(0)
                raise RuntimeError(f"The server did not start:\n{log.read().decode()}")
            yield Server(f"http://127.0.0.1:{port}", process.pid, time.perf_counter() - began)
        finally:
            process.terminate()
            process.wait()


def load(server: Server, requests: Sequence[Request], seconds: int, connections: int = 16) -> tuple[int, float]:
    """How many requests wrk got answered, and how many a second. Any error ends the run."""
    with NamedTemporaryFile("w", encoding="utf-8") as listing:
        listing.writelines("\t".join(request) + "\n" for request in requests)
        listing.flush()
        script = str(Path(__file__).with_name("requests.lua"))
        command = ["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "-s", script, server.url, "--", listing.name]
        report = subprocess.check_output(command, text=True)
    figures = re.search(r"(\d+) requests in.*Requests/sec:\s*([\d.]+)", report, re.DOTALL)
    if not figures or "Non-2xx" in report or "Socket errors" in report:
        raise RuntimeError(f"Some requests failed:\n{report}")
    return int(figures[1]), float(figures[2])
