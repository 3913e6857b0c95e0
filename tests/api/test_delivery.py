"""Compression and revalidation, over a real socket and with a client that decodes nothing itself."""

import gzip
import json
from contextlib import closing
from http.client import HTTPConnection

import pytest

from app.operations import OPERATIONS

SELECTION = OPERATIONS["drives/selection"].example
CACHED = ["/v1/series", "/v1/chains?format=csv", "/v1/chains/RS60/rating-chart"]
CACHED += ["/", "/static/js/main.js", "/docs/swagger-ui.css", "/openapi.json"]


@pytest.fixture
def ask(server):
    """All on one connection, where a wrong length or a stray body spoils the next answer."""

    def asking(path, coding=None, body=None, method=None, **headers):
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        headers |= {} if coding is None else {"accept-encoding": coding}
        connection.request(method or ("POST" if body else "GET"), path, body and json.dumps(body), headers)
        response = connection.getresponse()
        response.body = response.read()
        return response

    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        yield asking


@pytest.mark.parametrize(
    ("path", "body"),
    [
        *((path, None) for path in CACHED),
        ("/v1/drives/selection", SELECTION),
        ("/v1/drives/selection?format=html", SELECTION),
        ("/v1/drives/selection", {f"field{n}": 1 for n in range(10)}),
        ("/v1/batch", {"items": [{"operation": "drives/selection", "input": SELECTION}] * 100}),
    ],
)
def test_a_large_answer_is_the_same_compressed(ask, path, body):
    plain, packed = ask(path, None, body), ask(path, "gzip", body)
    assert (plain.headers["content-encoding"], packed.headers["content-encoding"]) == (None, "gzip")
    assert gzip.decompress(packed.body) == plain.body
    assert len(packed.body) < len(plain.body)
    assert plain.headers.get_all("vary") == packed.headers.get_all("vary")
    assert "Accept-Encoding" in packed.headers["vary"].split(", ")


def test_a_calculation_still_varies_with_accept(ask):
    assert ask("/v1/drives/selection", "gzip", SELECTION).headers["vary"] == "Accept, Accept-Encoding"


@pytest.mark.parametrize(
    ("path", "body"), [("/healthz", None), ("/v1/batch", {"items": [7]}), ("/docs/favicon-32x32.png", None)]
)
def test_a_small_answer_or_a_png_is_sent_as_it_is(ask, path, body):
    response = ask(path, "gzip", body)
    assert (response.status, response.headers["content-encoding"]) == (200, None)
    assert int(response.headers["content-length"]) == len(response.body)


@pytest.mark.parametrize(
    ("coding", "compressed"),
    [
        *((each, True) for each in ("GZip", "deflate, gzip ; q=0.1", "x-gzip", "*", "gzip, *;q=0", "identity;q=0, *")),
        *((each, False) for each in ("", "br", "gzip;q=0", "gzip; Q=0.000, *", "*;q=0", "notgzip", "gzip;q=x")),
        ("gzip;q=0.5, identity", False),
    ],
)
def test_accept_encoding(ask, coding, compressed):
    assert ask("/v1/series", coding).headers["content-encoding"] == ("gzip" if compressed else None)


@pytest.mark.parametrize("path", CACHED)
def test_each_coding_has_its_own_etag_and_head_and_304_agree_with_it(ask, path):
    def described(response, *more):
        return [response.headers[name] for name in ("etag", "vary", "cache-control", *more)]

    for coding, other in (("gzip", "identity"), ("identity", "gzip")):
        full, head = ask(path, coding), ask(path, coding, method="HEAD")
        of_body = "content-length", "content-encoding", "content-type"
        assert described(head, *of_body) == described(full, *of_body)
        again = ask(path, coding, if_none_match=full.headers["etag"])
        assert (again.status, described(again, *of_body)) == (304, [*described(full), None, None, None])
        assert ask(path, other, if_none_match=full.headers["etag"]).status == 200


def test_a_file_is_revalidated_by_its_date_unless_an_etag_is_given(ask):
    path = "/static/icon.svg"
    date = ask(path).headers["last-modified"]
    assert ask(path, if_modified_since=date).status == 304
    assert ask(path, if_modified_since="Sat, 01 Jan 2000 00:00:00 GMT").status == 200
    assert ask(path, if_modified_since=date, if_none_match='"old"').status == 200
