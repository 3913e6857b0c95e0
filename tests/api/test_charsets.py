"""Text in a code page, in the body and in the query."""

import json
from urllib.parse import quote

import pytest

from tests.support.api import pointers, problem
from tests.support.jobs import LENGTH


def echoed(api, text, encoding, charset):
    body = json.dumps({"items": [{"id": text, "operation": "chains/RS60"}]}, ensure_ascii=False).encode(encoding)
    response = api.post("/v1/batch", content=body, headers={"content-type": f"application/json; charset={charset}"})
    return response.raise_for_status().json()["items"][0]["id"]


@pytest.mark.parametrize(
    ("text", "encoding", "charset"),
    [
        ("Привод", "cp1251", "windows-1251"),
        ("Привод", "koi8-r", '"KOI8-R"'),
        ("Łańcuch", "iso8859-2", "ISO-8859-2"),
        ("输送机", "gbk", "GBK"),
        ("输送機", "gbk", "gb2312"),
        ("表ソ駆動ローラー", "shift_jis", "Shift_JIS"),  # The first two end in the byte of a backslash.
        ("駆動①", "cp932", "shift_jis"),
        ("駆動①", "cp932", "Windows-31J"),
        ("โซ่", "cp874", "x-windows-874"),
        ("12” €", "cp1252", "ISO-8859-1"),
    ],
)
def test_a_declared_code_page_is_used(api, text, encoding, charset):
    assert echoed(api, text, encoding, charset) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_unicode_is_read_as_such_whatever_is_declared(api, encoding):
    assert echoed(api, "Förderer", encoding, "windows-1251") == "Förderer"


@pytest.mark.parametrize(
    "charset", ["", "utf-8", "utf-16", "us-ascii", "cp037", "none", "zlib", "unicode_escape", "idna", "undefined"]
)
@pytest.mark.parametrize("text", ["Förderer €", "Förderer €1"])
def test_a_charset_that_does_not_fit_leaves_windows_1252(api, text, charset):
    assert echoed(api, text, "cp1252", charset) == text


@pytest.mark.parametrize(
    ("title", "encoding", "charset"),
    [("Förderer", "cp1252", "utf-8"), ("Förderer", "utf-8", "cp1251"), ("Привод", "cp1251", "cp1251")],
)
def test_a_title_in_the_query(api, title, encoding, charset):
    url = f"/v1/drives/length?format=html&title={quote(title, encoding=encoding)}&author={quote('Jörg')}"
    sheet = api.post(url, json=LENGTH.request, headers={"content-type": f"application/json; charset={charset}"}).text
    assert title in sheet
    assert "Jörg" in sheet


def test_a_query_in_no_known_encoding_is_refused(api):
    response = api.post("/v1/drives/length?format=html&title=%81", json=LENGTH.request)
    assert pointers(problem(response, 422)) == ["/title"]


def test_a_part_number_in_the_path(api):
    assert "'Förderer'" in problem(api.get("/v1/chains/F%F6rderer"), 404)["detail"]
