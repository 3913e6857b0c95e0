"""What only a real socket shows: offers to upgrade, HTTP/1.0 and endless heads."""

import json
import socket
import time
from http.client import HTTPResponse

import pytest

from tests.support.jobs import LENGTH
from tests.support.tools import run, system_tool

BODY = json.dumps(LENGTH.request).encode()
H2C = b"Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nHTTP2-Settings: AAEAAEAAAAIAAAAB\r\n"
POST = b"POST /v1/drives/length?units=si HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\n"
SIZED = b"Content-Length: %d\r\n\r\n" % len(BODY)
CHUNKED = b"Transfer-Encoding: chunked\r\n\r\n"
CHUNKS = b"9\r\n%s\r\n%x\r\n%s\r\n0\r\n\r\n" % (BODY[:9], len(BODY) - 9, BODY[9:])


@pytest.fixture
def caller(server):
    logged = server.log.stat().st_size
    with socket.create_connection(("127.0.0.1", server.port), 30) as connection:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        yield connection
    assert b'"level":"warning"' not in server.log.read_bytes()[logged:]


def answer(caller, *packets):
    for packet in packets:
        caller.sendall(packet)
        time.sleep(0.02)
    with HTTPResponse(caller) as response:
        response.begin()
        assert (response.version, response.status, response.getheader("upgrade")) == (11, 200, None)
        return json.load(response)


def until_closed(caller):
    return b"".join(iter(lambda: caller.recv(65536), b""))


@pytest.mark.parametrize(
    "packets",
    [
        pytest.param([POST + H2C + SIZED + BODY], id="one packet"),
        pytest.param([POST + H2C + SIZED, BODY], id="body later"),
        pytest.param([POST + H2C[:40], H2C[40:] + SIZED + BODY[:9], BODY[9:]], id="split anywhere"),
        pytest.param([POST + H2C + CHUNKED + CHUNKS], id="chunked"),
        pytest.param([POST + H2C + CHUNKED, CHUNKS], id="chunks later"),
        pytest.param([POST + b"Connection: upgrade\r\nUpgrade: websocket\r\n" + SIZED + BODY], id="another protocol"),
    ],
)
def test_an_offer_to_upgrade_is_declined_each_time_on_a_kept_connection(caller, packets):
    for sent in (packets, packets, [POST + SIZED + BODY], packets):
        LENGTH.verify(answer(caller, *sent))


def test_an_offer_without_a_body(caller):
    assert answer(caller, b"GET /healthz HTTP/1.1\r\nHost: x\r\n" + H2C + b"\r\n")["status"] == "ok"


def test_an_offer_that_waits_to_continue(caller):
    caller.sendall(POST + H2C + b"Expect: 100-continue\r\n" + SIZED)
    assert caller.recv(1000) == b"HTTP/1.1 100 Continue\r\n\r\n"
    LENGTH.verify(answer(caller, BODY))


def test_pipelined_offers_are_each_answered_once(caller):
    last = POST + b"Connection: Upgrade, close\r\nUpgrade: h2c\r\n" + SIZED + BODY
    caller.sendall((POST + H2C + SIZED + BODY) * 2 + last)
    answers = until_closed(caller)
    assert answers.count(b"HTTP/1.1 ") == answers.count(b"HTTP/1.1 200") == 3


def test_curl_asking_for_http2(server):
    command = (system_tool("curl"), "-s", "--noproxy", "*", "--http2", "--json", BODY.decode())
    LENGTH.verify(json.loads(run(*command, f"{server.url}/v1/drives/length")))


def test_a_batch_goes_to_an_http_1_0_client_without_chunks(caller):
    body = json.dumps({"items": [{"operation": "drives/length", "input": LENGTH.request}] * 1000}).encode()
    caller.sendall(
        b"POST /v1/batch HTTP/1.0\r\nConnection: keep-alive\r\nContent-Length: %d\r\n\r\n" % len(body) + body
    )
    head, _, content = until_closed(caller).partition(b"\r\n\r\n")
    assert b"transfer-encoding" not in head
    assert [item["status"] for item in json.loads(content)["items"]] == [200] * 1000


def test_an_endless_head_is_cut_off(caller):
    caller.sendall(POST)
    with pytest.raises(ConnectionError):
        caller.sendall(b"X-Filler: %s\r\n" % (b"x" * 1000) * 32_000)
