// Reads the OpenAPI document into operations, each with the fields that its form needs.

const FORMATS = { "text/html": "html", "image/svg+xml": "svg", "image/vnd.dxf": "dxf", "text/csv": "csv" };
const SET_BY_THE_PAGE = ["units", "format", "explain", "limit", "offset"];

/** `schema` with its reference followed and its "or null" taken off. */
function resolve(schema, api) {
  const { $ref, anyOf, ...rest } = schema;
  if ($ref) return { ...resolve(api.components.schemas[$ref.split("/").pop()], api), ...rest };
  if (!anyOf) return schema;
  const choices = anyOf.filter((choice) => choice.type !== "null");
  return { ...resolve(choices[0], api), ...rest };
}

function shapeOf(schema, api) {
  if (schema["x-units"]) return { kind: "quantity", units: schema["x-units"] };
  if (schema.enum) return { kind: "choice", options: schema.enum };
  if (schema.type === "boolean") {
    return schema.default === false ? { kind: "flag", options: [true, false] } : { kind: "choice", options: [true, false] };
  }
  if (schema.properties) return { kind: "group", fields: fieldsOf(schema, api) };
  if (schema.type === "array") {
    const item = shapeOf(resolve(schema.items, api), api);
    return item.fields ? { kind: "rows", fields: item.fields, most: schema.maxItems ?? 20 } : { ...item, kind: "list" };
  }
  return { kind: schema.type === "integer" || schema.type === "number" ? "number" : "text" };
}

function fieldOf(name, schema, required, api) {
  const resolved = resolve(schema, api);
  const help = (resolved.description ?? "").replaceAll("`", "").replace(/\s+/g, " ");
  return { name, required, help, default: resolved.default, ...shapeOf(resolved, api) };
}

function fieldsOf(schema, api) {
  const required = schema.required ?? [];
  return Object.entries(schema.properties).map(([name, each]) => fieldOf(name, each, required.includes(name), api));
}

function inputsOf(route, api) {
  if (route.requestBody?.content["application/json"]) {
    const request = resolve(route.requestBody.content["application/json"].schema, api);
    return { fields: fieldsOf(request, api), example: request.examples?.[0] ?? {} };
  }
  const query = (route.parameters ?? []).filter((each) => each.in === "query" && !SET_BY_THE_PAGE.includes(each.name));
  const field = ({ name, schema, description, required }) => fieldOf(name, { description, ...schema }, required, api);
  return { fields: query.map(field), example: {} };
}

function operationOf(path, route, api) {
  const content = route.responses["200"]?.content ?? {};
  const answer = resolve(content["application/json"]?.schema ?? {}, api);
  return {
    name: path.slice("/v1/".length),
    path: path.slice(1),
    title: route.summary,
    description: (route.description ?? "").replaceAll("`", ""),
    calculates: Boolean(answer.properties?.checks),
    takesUnits: (route.parameters ?? []).some((each) => each.name === "units"),
    formats: Object.keys(content).flatMap((type) => FORMATS[type] ?? []),
    ...inputsOf(route, api),
  };
}

/** Every route under /v1, by its name there, such as `drives/length`. */
export function readOperations(api) {
  const routes = Object.entries(api.paths).filter(([path]) => path.startsWith("/v1/"));
  const operations = routes.map(([path, methods]) => operationOf(path, methods.post ?? methods.get, api));
  return new Map(operations.map((operation) => [operation.name, operation]));
}
