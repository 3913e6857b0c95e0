// One figure of an answer, as the page shows it.

import { h } from "../core/dom.js";
import { wordsOf } from "../core/labels.js";
import { isCallersText, wordingFor } from "../core/wording.js";
import { rounded } from "./numerals.js";

export const isQuantity = (value) => typeof value?.unit === "string" && "value" in value;
const isFactor = (value) => typeof value?.value === "number" && "basis" in value && "source" in value;
export const isNumeric = (value) => typeof value === "number" || isQuantity(value) || isFactor(value);

/** Whether it fits in one cell, unlike a record or a list of records. */
export function isSimple(value) {
  if (Array.isArray(value)) return value.every(isSimple);
  return value === null || typeof value !== "object" || isNumeric(value);
}

export const at = (record, path) => path.split(".").reduce((value, name) => value?.[name], record);

/** A number, a quantity or a factor, without its unit. A pitch keeps every digit, since it names a size: 15.875 mm. */
export function numeral(figure, name = "") {
  return (figure.text ?? rounded(figure.value ?? figure, figure.unit, { whole: name.endsWith("pitch") })).replace("-", "−");
}

const plainly = wordingFor();

const basisTag = (basis, source) => h("span", { class: `tag ${basis}`, title: source && plainly(source) }, basis);

/** `name` is the figure's name in the answer. `unit` is left off, where a column's heading has it. */
export function shown(value, name = "", unit = null) {
  if (value == null || value.length === 0) return h("span", { class: "muted", title: "None, or not known" }, "–");
  if (Array.isArray(value)) return value.map((item, index) => [index > 0 && (/\.$/.test(item) ? " " : ", "), shown(item, name, unit)]);
  if (isQuantity(value)) return [numeral(value, name), value.unit !== "" && value.unit !== unit && h("small", {}, ` ${value.unit}`)];
  if (isFactor(value)) return [basisTag(value.basis, value.source), " ", numeral(value)];
  if (typeof value === "number") return name.endsWith("utilization") ? utilizationBar(value) : numeral(value);
  if (name.endsWith("basis")) return basisTag(value);
  if (isCallersText(name)) return value;
  return typeof value === "boolean" || /^[a-z_]+$/.test(value) ? wordsOf(value) : plainly(value);
}

/** Rounded up, so that a design just over its limit never reads 100 %. */
export function utilizationBar(utilization) {
  const percent = Math.ceil(Number((utilization * 100).toFixed(6)));
  const bar = h("span");
  bar.style.width = `${Math.min(percent, 100)}%`;
  const track = h("span", { class: "track", "aria-hidden": "true" }, bar);
  return h("span", { class: `utilization${utilization > 1 ? " over" : ""}` }, track, h("span", {}, `${percent} %`));
}
