// The address that opens a spreadsheet's row as a calculation.

import { isQuantity } from "../results/values.js";

const textOf = (value) => (isQuantity(value) ? `${value.value} ${value.unit}` : String(value));
const isLeaf = (value) => typeof value !== "object" || isQuantity(value);

function pairsOf(value, path) {
  if (isLeaf(value)) return [[path.join("."), textOf(value)]];
  if (Array.isArray(value) && value.every(isLeaf)) return [[path.join("."), value.map(textOf).join(",")]];
  return Object.entries(value).flatMap(([name, each]) => pairsOf(each, [...path, name]));
}

/** A layout's form names the adjustable sprocket in one place only, where a sheet may also mark it in its own columns. */
function withOneAdjustable(request) {
  const index = request.sprockets?.findIndex((each) => each.adjustable) ?? -1;
  if (index < 0 || request.adjustable) return request;
  const { adjustable, ...sprocket } = request.sprockets[index];
  return { ...request, sprockets: request.sprockets.with(index, sprocket), adjustable: { ...adjustable, sprocket: index } };
}

/** It holds every field of `request`, so one that the form has no place for is named on opening, not dropped unseen. */
export function rowAddress(operation, request, units) {
  return `#${operation}?${new URLSearchParams([...pairsOf(withOneAdjustable(request), []), ["units", units]])}`;
}
