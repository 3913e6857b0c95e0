"""Requests with their real answers: every route's example, and variations that reach each shape of answer."""

from dataclasses import dataclass

import httpx

from app.operations import OPERATIONS

_LOADS = ("power", "torque", "tension", "mass", "load", "conveying_load", "load_per_length")


@dataclass(frozen=True)
class Sample:
    route: dict
    """Its operation in the OpenAPI document."""
    parameters: dict
    """Those of the path and of the query."""
    body: dict | str | None
    """JSON, or the text of a file."""
    response: httpx.Response

    def __repr__(self):
        return f"{self.route['operationId']} {self.parameters} {self.body}"

    @property
    def is_json(self):
        return self.response.headers["content-type"].endswith("json")

    @property
    def schema(self):
        """What the document says of this answer."""
        media_type = self.response.headers["content-type"].partition(";")[0]
        return self.route["responses"][str(self.response.status_code)]["content"][media_type]["schema"]

    @property
    def model(self):
        """The name of the answer's model, if it has one."""
        return self.schema.get("$ref", "").rpartition("/")[2]


def collect_samples(api, catalog, document):
    chains = list(catalog.chains)
    samples = []
    for path, methods in document["paths"].items():
        for method, route in methods.items():
            for parameters, body in _requests(api, chains, document, path.removeprefix("/v1/"), route):
                query = {name: value for name, value in parameters.items() if f"{{{name}}}" not in path}
                response = api.request(method, path.format(**parameters), params=query, **content(body))
                samples.append(Sample(route, parameters, body, response))
    return samples


def content(body):
    return {"content": body} if isinstance(body, str) else {"json": body}


def _requests(api, chains, document, name, route):
    declared = {each["name"]: each for each in route.get("parameters", ())}
    path = {key: each["examples"]["example"]["value"] for key, each in declared.items() if each["required"]}
    body = _example(document, route)
    yield path, body
    for key, each in declared.items():
        if key != "format":
            others = [value for value in each["schema"].get("enum", ()) if value != each["schema"].get("default")]
            yield from ((path | {key: value}, body) for value in others[:1])
    if "explain" in declared:
        yield path | {"explain": True}, body
    if path:
        yield dict.fromkeys(path, "unknown"), body
    if name in OPERATIONS:
        yield from (({}, each) for each in _variations(api, chains, name, body))
    elif name == "chains/{part_number}":
        yield from (({"part_number": chain}, None) for chain in chains[::25])
    elif name == "tables/{table_id}":
        yield from (({"table_id": table["id"]}, None) for table in api.get("/v1/tables").json()["items"])
    elif name == "documents":
        yield from (({"title": "Förderer 2"}, body | {"format": format}) for format in ("svg", "dxf"))
    elif name == "spreadsheets":
        yield path | {"format": "json"}, f"{body}P-102,RS40,15,45,37,750,smooth,220\nP-103,RS40,many\n"
    elif name == "batch":
        yield {}, {"items": [{"id": 7, "operation": "chains/unknown"}, {"operation": "units"}]}


def _example(document, route):
    if "requestBody" not in route:
        return None
    if file := route["requestBody"]["content"].get("application/octet-stream"):
        return file["example"]
    name = route["requestBody"]["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
    schema = document["components"]["schemas"][name]
    return schema.get("example") or schema["examples"][0]


def _variations(api, chains, operation, example):
    """Of the example overloaded, and with other chains: one request for each outcome that turns up."""
    bodies = [example | {name: _times(example[name], 100) for name in _LOADS if name in example}]
    if "chain" in example:
        bodies += [example | {"chain": chain} for chain in ("unknown", *chains[::5])]
    items = [{"operation": operation, "input": body} for body in bodies]
    answers = api.post("/v1/batch", json={"items": items}).json()["items"]
    outcomes = [each["output"]["passed"] if "output" in each else each["problem"]["type"] for each in answers]
    return dict(zip(outcomes, bodies, strict=True)).values()


def _times(quantity, factor):
    value, unit = quantity.split(" ", 1) if isinstance(quantity, str) else (quantity["value"], quantity["unit"])
    return {"value": float(value) * factor, "unit": unit}


def without_nulls(value):
    """Java and C# models do not tell a null from a field that is left out."""
    if isinstance(value, dict):
        return {key: without_nulls(each) for key, each in value.items() if each is not None}
    return [without_nulls(each) for each in value] if isinstance(value, list) else value
