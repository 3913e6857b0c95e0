"""Replicas die behind the shipped gateway."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from threading import Thread

import pytest

from tests.deploy.gateway import client_of, replica, running_gateway
from tests.support.api import problem
from tests.support.jobs import LENGTH

CALLERS = 8
REQUESTS = 800
NO_RATE_LIMIT = {"burst=100": f"burst={2 * REQUESTS}"}


@pytest.mark.parametrize("ending", ["kill", "terminate"])
def test_no_request_is_lost_when_a_replica_dies_under_load(tmp_path, ending):
    tickets = count()

    def call(client):
        if next(tickets) == REQUESTS // 3:
            getattr(doomed.process, ending)()
        return client.post("v1/drives/length", json=LENGTH.request)

    with (
        replica(tmp_path) as doomed,
        replica(tmp_path) as survivor,
        running_gateway([doomed, survivor], changes=NO_RATE_LIMIT) as gateway,
        client_of(gateway) as client,
        ThreadPoolExecutor(CALLERS) as pool,
    ):
        responses = list(pool.map(call, [client] * REQUESTS))
        doomed.process.wait(30)
        retried = f'"upstream":"127.0.0.1:{doomed.port}, 127.0.0.1:{survivor.port}"'
        assert retried in gateway.log.read_text()

    assert "/v1/drives/length" in doomed.log.read_text()
    for response in responses:
        LENGTH.verify(response.raise_for_status().json())


class Fragile(BaseHTTPRequestHandler):
    """A replica that answers a GET on a kept connection, and hangs up on a POST."""

    protocol_version = "HTTP/1.1"

    def do_GET(self):
        self.send_response(200)
        self.send_header("content-length", "0")
        self.end_headers()

    def do_POST(self):
        self.server.posts.append(self.rfile.read(int(self.headers["content-length"])))
        self.close_connection = True


def test_a_request_that_kills_replicas_is_sent_again_only_once():
    posts, replicas = [], []
    with ExitStack() as stack:
        for _ in range(4):
            fragile = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Fragile))
            fragile.port, fragile.posts = fragile.server_port, posts
            Thread(target=fragile.serve_forever, args=(0.02,)).start()
            stack.callback(fragile.shutdown)
            replicas.append(fragile)
        with running_gateway(replicas) as gateway, client_of(gateway) as client:
            for _ in range(8):  # so that any connection which nginx would keep is open
                client.get("healthz").raise_for_status()
            problem(client.post("v1/drives/length", content=b"{}"), 502)
    assert posts == [b"{}"] * 2


def test_with_no_replica_left_the_answer_is_a_problem(tmp_path):
    with replica(tmp_path) as only, running_gateway([only]) as gateway, client_of(gateway) as client:
        only.process.kill()
        only.process.wait(30)
        response = client.post("v1/drives/length", json=LENGTH.request)
    assert problem(response, 502)["type"] == "/problems/unavailable"
    assert response.headers["retry-after"] == "5"
