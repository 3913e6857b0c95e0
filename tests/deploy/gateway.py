"""Run the shipped gateway on loopback. Only its addresses differ from those in the container."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import yaml

from tests.support.server import ROOT, Server, free_port, running_server, wait_until_ready
from tests.support.tools import environment, system_tool

PASSWORD = "a $test 'password' %s"
CREDENTIALS = ("pitchline", PASSWORD)


def replica(folder):
    """A server with the settings that the Compose file gives it."""
    system_tool("nginx")
    compose = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
    return running_server(folder, **compose["services"]["pitchline"]["environment"])


def client_of(gateway, auth=CREDENTIALS):
    return httpx.Client(base_url=f"{gateway.url}/pitchline/", auth=auth, trust_env=False, timeout=60)


def _configure(folder, port, replicas, changes):
    shutil.copytree(ROOT / "deploy/nginx", folder, dirs_exist_ok=True)
    text = (folder / "nginx.conf").read_text()
    (line,) = (line for line in text.splitlines() if "server pitchline:8000" in line)
    servers = "\n".join(line.replace("pitchline:8000", f"127.0.0.1:{each.port}") for each in replicas)
    for old, new in {"listen 8080": f"listen 127.0.0.1:{port}", line: servers, **changes}.items():
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    (folder / "nginx.conf").write_text(text)


@contextmanager
def running_gateway(replicas, password=PASSWORD, changes=None, **settings):
    """`changes` maps text of nginx.conf to what replaces it. As in its container, nginx does not run as root."""
    system_tool("nginx")
    port, user = free_port(), "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _configure(folder, port, replicas, changes or {})
        log = folder / "gateway.log"
        with log.open("ab") as output:
            if user:
                for path in (folder, *folder.iterdir()):
                    shutil.chown(path, user)
            variables = environment(GATEWAY_PASSWORD=password, TMPDIR=name, **settings)
            command = ["sh", folder / "start.sh"]
            process = subprocess.Popen(command, cwd=folder, env=variables, user=user, stdout=output, stderr=output)
        try:
            url = f"http://127.0.0.1:{port}"
            wait_until_ready(f"{url}/pitchline", process, log)
            yield Server(url, port, process, log)
        finally:
            process.terminate()
            process.wait(30)
