from app.views.codes import codes_page
from app.worksheet import Checks, Warnings
from tests.support.server import ROOT


def test_the_route_lists_every_code_with_its_meaning_and_remedy(api):
    items = api.get("/v1/codes").json()["items"]
    assert [each["code"] for each in items] == [*Checks, *Warnings]
    assert all(each["meaning"] and each["remedy"] for each in items)


def test_the_page_is_the_generated_one():
    assert (ROOT / "docs" / "codes.md").read_text(encoding="utf-8") == codes_page()


def test_a_code_is_a_plain_string_in_the_schema(api):
    schemas = api.get("/openapi.json").json()["components"]["schemas"]
    for line in ("Check", "Notice"):
        code = schemas[line]["properties"]["code"]
        assert (code["type"], "enum" in code) == ("string", False)
