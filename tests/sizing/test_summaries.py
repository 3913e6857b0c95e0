from random import Random

import pytest

from app.operations import OPERATIONS
from tests.support.api import pointers
from tests.support.duties import MACHINES, duty

EVERY = pytest.mark.parametrize("name", [f"{machine}/selection" for machine in MACHINES])


@EVERY
def test_a_summary_has_the_full_answers_first_candidates_and_verdict(api, name):
    dice = Random(name)
    for body in (OPERATIONS[name].example, *(duty(name.partition("/")[0], dice) for _ in range(8))):
        body = body | {"limit": dice.choice([None, None, 2])}
        full, brief = (api.post(f"/v1/{name}?detail={detail}", json=body) for detail in ("full", "summary"))
        assert (brief.status_code, len(brief.content) < 8000) == (full.status_code, True)
        if full.is_error:
            continue
        full, brief = full.json(), brief.json()
        assert brief | {"result": None} == full | {"result": None}
        wanted = full["result"]["candidates"][: body["limit"] or 5]
        for short, long in zip(brief["result"]["candidates"], wanted, strict=True):
            assert [short[key] for key in ("chain", "utilization", "passed")] == [
                long[key] for key in ("chain", "utilization", "passed")
            ]
            assert set(short["warnings"]) == {each["code"] for each in long["warnings"]}
        if brief["result"]["complete"]:
            assert sum(each["count"] for each in brief["result"]["rejected"]) == len(full["result"]["rejected"])


def test_a_summary_of_the_guides_example(api):
    body = OPERATIONS["drives/selection"].example | {"center_distance": "220 mm", "max_length": "500 mm"}
    first = api.result("drives/selection", body, detail="Summary")["candidates"][0]
    assert [first[key] for key in ("chain", "teeth", "driver_teeth", "driven_teeth", "links")] == [
        "RS60-3",
        15,
        15,
        45,
        56,
    ]


@EVERY
def test_a_batch_and_the_typed_route_give_the_same_summary(api, name):
    item, length = ({"operation": each, "input": OPERATIONS[each].example} for each in (name, "drives/length"))
    summary = api.answer(name, item["input"], detail="summary")
    outputs = [each["output"] for each in api.answer("batch", {"items": [item, length]}, detail="summary")["items"]]
    assert outputs == [summary, api.answer("drives/length", length["input"])]
    assert api.answer("summaries", item) == summary


def test_only_a_selections_json_has_a_summary(api):
    length, lifts = (OPERATIONS[name].example for name in ("drives/length", "lifts/selection"))
    assert pointers(api.refusal("drives/length", length, detail="summary")) == ["/detail"]
    assert pointers(api.refusal("lifts/selection", lifts, detail="summary", format="html"))[0] == "/detail"
    assert pointers(api.refusal("summaries", {"operation": "drives/length", "input": length})) == ["/operation"]
