"""Summaries and the candidates opened from them, sentences for people, and the way to a remedy."""

import re
from itertools import cycle
from random import Random
from urllib.parse import urlencode

import httpx
import pytest
from playwright.sync_api import expect

from app.operations import OPERATIONS
from tests.support.duties import MACHINES, duty
from tests.support.prose import long_decimals, raw_names, seeded_requests
from tests.web.configurator import CRAMPED, PHONE

UNDECIDED = "slow-drives/tension?pitch=1.5+in&tension=5+kN&teeth=15&rpm=10&impact=smooth&starts_per_day=2"

# The page's own way from a selection to the request that checks each candidate.
CHECKS_OF_CANDIDATES = """async (selections) => {
    const load = (name) => import(`./static/js/${name}.js`);
    const [{ checkOf }, { describeTasks }, { readOperations }] = await Promise.all(
        ["pages/design", "tasks/index", "core/schema"].map(load));
    const tasks = describeTasks(readOperations(await (await fetch("openapi.json")).json()));
    return selections.map(([name, body, candidates]) => candidates.map((candidate) => {
        const check = checkOf({ task: tasks.get(name), tasks }, body, candidate);
        return [check.task.name, check.body];
    }));
}"""
WHAT_IS_SAID = """() => {
    const page = document.querySelector("main").cloneNode(true);
    page.querySelectorAll(".picture").forEach((each) => each.remove());
    const titles = [...page.querySelectorAll("[title]")].map((each) => each.title);
    page.querySelectorAll("*").forEach((each) => each.after(" "));
    return [page.textContent, ...titles].join(" ");
}"""


def pairs(value, name):
    if isinstance(value, dict) and "unit" in value:
        return [(name, f"{value['value']} {value['unit']}")]
    if isinstance(value, list) and isinstance(value[0], str):
        return [(name, ",".join(value))]
    if isinstance(value, dict | list):
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return [pair for key, each in items for pair in pairs(each, f"{name}.{key}".lstrip("."))]
    return [] if value is None else [(name, str(value).lower() if isinstance(value, bool) else value)]


def address(name, body, **view):
    return f"{name}?{urlencode([*pairs(body, ''), *view.items()])}"


def move(web, to):
    """Open another address without loading the page again."""
    old = web.part(".results").element_handle()
    web.page.evaluate("(to) => { location.hash = to; }", to)
    old.wait_for_element_state("hidden")
    return web.settled()


def test_an_opened_candidate_is_the_full_selections_own(web, server):
    dice, selections, wanted = Random(12), [], []
    with httpx.Client(base_url=f"{server.url}/v1/", trust_env=False) as client:
        for name in (f"{machine}/selection" for machine in MACHINES):
            for body in (OPERATIONS[name].example, *(duty(name.partition("/")[0], dice) for _ in range(2))):
                body = body | {"limit": 3}
                if (summary := client.post(name, json=body, params={"detail": "summary"})).is_success:
                    selections.append([name, body, summary.json()["result"]["candidates"]])
                    wanted.append(client.post(name, json=body).json()["result"]["candidates"])
        checks = web.open("drives/length").page.evaluate(CHECKS_OF_CANDIDATES, selections)
        opened = set()
        for requests, candidates in zip(checks, wanted, strict=True):
            for (name, body), candidate in zip(requests, candidates, strict=True):
                answer = client.post(name, json=body).raise_for_status().json()
                found = answer["result"] | {key: answer[key] for key in ("passed", "checks", "warnings")}
                assert found | {"series": candidate["series"]} == candidate, body
                opened.add(name)
    assert opened == {check for check, _ in MACHINES.values()}


def test_the_list_is_a_summary_and_a_candidate_is_fetched_once_when_it_is_opened(web):
    asked = []
    web.page.on("request", lambda sent: sent.method == "POST" and "format" not in sent.url and asked.append(sent))
    radios = web.open("conveyors/selection").page.get_by_role("radio")
    first, second = (radios.nth(index).get_attribute("value") for index in (0, 1))
    for chain in (second, first, second):
        web.page.get_by_role("radio", name=chain, exact=True).check()
        expect(web.figure("Chain")).to_have_text(chain)
    assert [(each.url.partition("/v1/")[2], each.post_data_json.get("chain")) for each in asked] == [
        ("conveyors/selection?units=si&detail=summary", None),
        ("conveyors/tension?units=si", first),
        ("conveyors/tension?units=si", second),
    ]

    web.follow(web.link("Look for more candidates"))
    expect(web.figure("Chain")).to_have_text(second)
    far = radios.nth(12).get_attribute("value")
    expect(move(web, f"conveyors/selection?pick={far}").figure("Chain")).to_have_text(far)


def test_a_candidate_that_cannot_be_fetched_leaves_no_verdict_standing(web):
    web.open().page.route(re.compile(r"drives/check\?units=si$"), lambda route: route.abort(), times=1)
    web.page.get_by_role("radio", name="RS100-1").check()
    expect(web.part("#status")).to_contain_text("No result")
    web.button("Try again").click()
    expect(web.part("#status")).to_contain_text("RS100-1")


def test_rejections_are_counts_with_advice_and_lead_to_their_field(web):
    web.open(CRAMPED.replace("max_length=500", "max_length=100"))
    row = web.part(".rejected tr", has_text="Overall length").first
    expect(row).to_contain_text(re.compile(r"^\d+Overall length Raise “Max. overall length”"))
    web.part(".verdict .remedy").click()
    expect(web.field("max_length")).to_be_focused()
    web.part(".rejected tr", has_text="Sprocket clearance").get_by_role("button").click()
    expect(web.field("center_distance")).to_be_focused()


def test_no_task_shows_a_raw_name_or_a_long_decimal(web, catalog):
    web.open("chains")
    for (name, body), units in zip(seeded_requests(catalog, 1, 0), cycle(["si", "us", "gravimetric"])):
        text = move(web, address(name, body, units=units)).page.evaluate(WHAT_IS_SAID)
        assert (raw_names(text), long_decimals(text, body)) == ([], []), (name, body, units)


def test_figures_are_short_unless_they_are_stated_or_near_their_limit(web):
    expect(web.open("lifts/tension").part(".warnings")).to_contain_text("pulls 65.8 kN")
    # The example's design tension is 0.478854 kN.
    expect(move(web, "conveyors/tension").figure("Design tension")).to_have_text("0.479 kN")
    web.page.get_by_text("Own figures and factors").click()
    expect(web.enter(allowable_load="0.479").figure("Design tension")).to_have_text("0.4789 kN")
    expect(web.enter(allowable_load="2.34567").figure("Allowable load")).to_have_text("2.34567 kN")


def test_a_callers_text_is_not_reworded(web):
    web.open("drives/layout").enter(**{"sprockets.1.name": "offset_link"})
    expect(web.part(".checks")).to_contain_text("(offset_link)")
    expect(web.part(".all td", has_text="offset_link")).to_have_count(1)
    expect(web.enter(chain="my_chain").error_at("chain")).to_contain_text("'my_chain'")


def test_an_undecided_answer_leads_to_its_folded_field(visit, server):
    web = visit(server.url, viewport=PHONE).open(UNDECIDED)
    web.page.get_by_text("Own figures and factors").click()
    expect(web.field("allowable_load")).to_be_hidden()
    expect(web.part(".verdict")).to_contain_text("Give “Allowable load”.")
    web.part(".verdict").get_by_role("button", name="Go to Allowable load").click()
    expect(web.field("allowable_load")).to_be_focused()
    expect(web.field("allowable_load")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("drives/check", {"max_length": "200 mm"}, "max_length"),
        ("lifts/tension", {"drive": {"chain": "RS40", "driver_teeth": 14, "driven_teeth": 30}}, "drive.chain"),
    ],
)
def test_a_failed_answer_leads_to_a_field(web, name, changes, field):
    web.open(address(name, OPERATIONS[name].example | changes))
    web.part(".verdict.failed .remedy").first.click()
    expect(web.field(field)).to_be_focused()


def test_an_opened_candidate_leads_to_a_field_that_only_its_own_check_has(web):
    body = OPERATIONS["conveyors/selection"].example | {"teeth": 20, "hub_diameter": "30 mm"}
    second = web.open(address("conveyors/selection", body)).page.get_by_role("radio").nth(1)
    second.check()
    chain = second.get_attribute("value")
    web.follow(web.part(".verdict.unchecked").get_by_role("link", name=f"Max. hub diameter of {chain}"))
    expect(web.field("chain")).to_have_value(chain)
    expect(web.field("max_hub_diameter")).to_be_focused()
