"""The shipped nginx configuration, before two real servers."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection

import pytest

from tests.deploy.gateway import client_of, replica, running_gateway
from tests.support.api import problem
from tests.support.jobs import LENGTH, verify_five_jobs
from tests.support.pages import fetch_with_assets
from tests.support.server import ROOT

MIB = 1024 * 1024


@pytest.fixture(scope="module")
def replicas(tmp_path_factory):
    folder = tmp_path_factory.mktemp("replicas")
    with replica(folder) as first, replica(folder) as second:
        yield first, second


@pytest.fixture
def gateway(replicas):
    """A new one for each test, so that none spends another's rate limit."""
    with running_gateway(replicas) as running:
        yield running


@pytest.fixture
def client(gateway):
    with client_of(gateway) as signed_in:
        yield signed_in


def test_serves_the_five_jobs_under_the_prefix(client):
    verify_five_jobs(client)


def test_viewer_and_schemas_know_the_prefix(client):
    assert "/pitchline/openapi.json" in fetch_with_assets(client, "docs").text
    for name in ("openapi.json", "openapi-3.0.json"):
        assert client.get(name).json()["servers"] == [{"url": "/pitchline"}]


def test_serves_the_page(client):
    assert "Pitchline" in fetch_with_assets(client, "").text


@pytest.mark.parametrize("path", ["/", "/pitchline"])
def test_short_addresses_lead_to_the_page(client, gateway, path):
    assert client.get(gateway.url + path).headers["location"] == "/pitchline/"


def test_an_escaped_part_number_arrives_whole(client):
    assert client.get("v1/chains/No.%2040").json()["pitch"] == {"value": 12.7, "unit": "mm"}


@pytest.mark.parametrize("auth", [None, ("pitchline", "wrong"), ("pitchline", ""), ("other", "wrong")])
def test_authentication_is_required(client, auth):
    for response in (client.get("", auth=auth), client.post("v1/drives/length", json=LENGTH.request, auth=auth)):
        assert problem(response, 401)["type"] == "/problems/unauthorized"
        assert response.headers["www-authenticate"] == 'Basic realm="Pitchline"'


def test_probes_and_preflights_need_no_password(client):
    assert client.get("healthz", auth=None).json()["status"] == "ok"
    assert problem(client.options("v1/drives/length", auth=None), 405)["detail"] == "Use POST on /v1/drives/length."


def test_with_no_password_set_one_is_made_and_printed(replicas):
    with running_gateway(replicas, password="") as gateway, client_of(gateway, auth=None) as client:
        (password,) = re.findall(r"sign in as pitchline:([0-9a-f]{32})\n", gateway.log.read_text())
        assert client.get("v1/chains/RS60", auth=("pitchline", password)).status_code == 200
        assert client.get("v1/chains/RS60", auth=("pitchline", "")).status_code == 401


def test_a_password_that_nginx_would_cut_short_stops_the_start(replicas):
    with pytest.raises(RuntimeError, match="cannot hold a colon"), running_gateway(replicas, password="a:b"):
        pass


def test_a_flood_meets_the_rate_limit(gateway):
    def flood(_):
        with closing(HTTPConnection("127.0.0.1", gateway.port, timeout=60)) as connection:
            for _ in range(200):
                connection.request("GET", "/pitchline/healthz")
                response = connection.getresponse()
                body = json.load(response)
                if response.status != 200:
                    return response.status, response.headers["content-type"], response.headers["retry-after"], body
        return None

    with ThreadPoolExecutor(8) as pool:
        *head, body = next(filter(None, list(pool.map(flood, range(8)))))
    assert head == [429, "application/problem+json", "1"]
    assert (body["type"], body["status"]) == ("/problems/too-many-requests", 429)


def test_an_office_can_load_the_page_at_once_and_still_calculate(client):
    web = ROOT / "app/views/web"
    files = [f"static/{path.relative_to(web).as_posix()}" for path in web.rglob("*") if path.suffix in (".js", ".css")]
    with ThreadPoolExecutor(8) as pool:
        assert {response.status_code for response in pool.map(client.get, ["", *files] * 20)} == {200}
    LENGTH.verify(client.post("v1/drives/length", json=LENGTH.request).json())


def test_files_have_a_limit_too(replicas):
    tight = {"rate=200r/s": "rate=1r/m", "burst=2000": "burst=3"}
    with running_gateway(replicas, changes=tight) as gateway, client_of(gateway) as client:
        assert [client.get("static/icon.svg").status_code for _ in range(5)] == [200] * 4 + [429]
        assert client.get("v1/chains/RS60").status_code == 200


def test_compression_and_revalidation_pass_through(client):
    first = client.get("static/js/main.js")
    assert first.headers["content-encoding"] == "gzip"
    assert client.get("static/js/main.js", headers={"if-none-match": first.headers["etag"]}).status_code == 304


PLM = "https://plm.example.com"


@pytest.mark.parametrize(
    ("listed", "allowed"),
    [
        (None, ["*", "*"]),
        ("", [None, None]),
        ("*", ["*", "*"]),
        (f"http://[::1]:3000, https://{'a' * 60}.example.com {PLM.upper()}/,{PLM}", [PLM, None]),
        (f'["{PLM}"]', [PLM, None]),
    ],
)
def test_a_listed_page_can_read_the_gateways_errors(replicas, listed, allowed):
    settings = {} if listed is None else {"PITCHLINE_CORS_ORIGINS": listed}
    with running_gateway(replicas, **settings) as gateway, client_of(gateway) as client:
        for status, request in ((401, {"auth": None}), (413, {"content": b" " * (MIB + 1)})):
            answers = [client.post("v1/batch", headers={"origin": each}, **request) for each in (PLM, "https://b.test")]
            assert [each.headers.get("access-control-allow-origin") for each in answers] == allowed
            assert (answers[0].status_code, answers[0].headers["vary"]) == (status, "Origin")
            assert "Retry-After" in answers[0].headers["access-control-expose-headers"]


def test_an_origin_that_is_none_stops_the_start(replicas):
    with pytest.raises(RuntimeError, match="must list origins"), running_gateway(replicas, PITCHLINE_CORS_ORIGINS="a;"):
        pass


def test_a_failed_post_is_logged_as_a_post(client, gateway):
    client.post("v1/drives/length", auth=None, headers={"x-request-id": "failed"})
    client.get("healthz")  # nginx has one worker, which has logged the first by the time it answers this
    (line,) = (json.loads(line) for line in gateway.log.read_text().splitlines() if '"failed"' in line)
    assert (line["method"], line["status"]) == ("POST", "401")


@pytest.mark.parametrize(
    "path", ["/metrics", "/pitchline/metrics", "/pitchline/metrics/", "/pitchline//metrics", "/pitchline/%6Detrics"]
)
def test_metrics_stay_private(client, gateway, path):
    assert problem(client.get(gateway.url + path), 404)["type"] == "/problems/not-found"


@pytest.mark.parametrize("chunked", [False, True])
def test_the_body_limit_is_the_services(client, api, chunked):
    def post(size):
        body = json.dumps(LENGTH.request).encode().ljust(size)
        return client.post("v1/drives/length", content=iter([body]) if chunked else body)

    LENGTH.verify(post(MIB).json())
    assert problem(post(MIB + 1), 413) == problem(api.post("/v1/drives/length", content=b" " * (MIB + 1)), 413)


def test_an_overlong_request_is_a_problem(client):
    assert problem(client.get("v1/chains/" + "A" * 20_000), 414)["status"] == 414
    assert problem(client.get("healthz", headers={"cookie": "A" * 20_000}), 400)["status"] == 400


def test_the_services_refusals_pass_unchanged(client, api):
    assert problem(client.get("v1/chains/RS61"), 404) == api.get("/v1/chains/RS61").json()


@pytest.mark.parametrize("path", ["healthz", "metrics"], ids=["from the service", "from the gateway"])
def test_an_answer_has_the_callers_request_id_or_a_new_one(client, path):
    assert client.get(path, headers={"x-request-id": "order-17"}).headers["x-request-id"] == "order-17"
    assert re.fullmatch("[0-9a-f]{32}", client.get(path).headers["x-request-id"])
