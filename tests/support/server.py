"""Run the real server on a free loopback port."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx

ROOT = Path(__file__).parents[2]


@dataclass
class Server:
    url: str
    port: int
    process: subprocess.Popen
    log: Path


def cap_memory(server, extra_mb):
    """Let the server's data grow by only so much from now. Past that, its allocations fail. Linux only."""
    import resource

    status = Path(f"/proc/{server.process.pid}/status").read_text()
    cap = int(re.search(r"VmData:\s*(\d+)", status)[1]) * 1024 + extra_mb * 10**6
    resource.prlimit(server.process.pid, resource.RLIMIT_DATA, (cap, cap))


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until_ready(url, process, log):
    deadline = time.monotonic() + 60
    with httpx.Client(trust_env=False) as client:  # One for all tries: making it costs more than a try.
        while process.poll() is None and time.monotonic() < deadline:
            with suppress(httpx.TransportError):
                if client.get(f"{url}/readyz").is_success:
                    return
            time.sleep(0.05)
    raise RuntimeError(f"The server did not start:\n{log.read_text()}")


@contextmanager
def running_server(folder, *arguments, command=(sys.executable, "-m", "app"), cwd=ROOT, stdout=None, **settings):
    """`settings` are environment variables. Output goes to `stdout`, or else to a file in `folder`."""
    port = free_port()
    log = folder / f"server-{port}.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "serve", "--port", str(port), *arguments],
            cwd=cwd,
            env=os.environ | settings,
            stdout=stdout or output,
            stderr=subprocess.STDOUT,
        )
    try:
        url = f"http://127.0.0.1:{port}"
        wait_until_ready(url, process, log)
        yield Server(url, port, process, log)
    finally:
        process.terminate()
        try:
            process.wait(30)
        finally:
            process.kill()
