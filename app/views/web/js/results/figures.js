// Any result, without knowing its shape: records as lists, and lists of records as tables.

import { h, table } from "../core/dom.js";
import { labelOf } from "../core/labels.js";
import { at, isNumeric, isQuantity, isSimple, numeral, shown } from "./values.js";

/** The few figures that answer the question. */
export function leadFigures(record, paths) {
  const tile = (path) => h("div", {}, h("dt", {}, labelOf(path)), h("dd", {}, shown(at(record, path), path)));
  return h("dl", { class: "lead" }, paths.filter((path) => at(record, path) != null).map(tile));
}

/** The path to every figure of `record` that fits in a cell. */
export function simplePaths(record, prefix = "") {
  return Object.entries(record).flatMap(([name, value]) => {
    if (isSimple(value)) return [prefix + name];
    return Array.isArray(value) ? [] : simplePaths(value, `${prefix}${name}.`);
  });
}

/** The point and the decimals of a figure, as shown. */
const fractionOf = (value, path) => (isNumeric(value) ? (numeral(value, path).match(/\.\d+/)?.[0] ?? "") : "");

/** A table's column of one figure, with its unit in the heading. Unseen padding lines up the decimal points. */
export function column(records, path, label = labelOf(path)) {
  const values = records.map((record) => at(record, path));
  const unit = values.find(isQuantity)?.unit || undefined;
  const style = { class: values.some(isNumeric) && "number" };
  const most = Math.max(0, ...values.map((value) => fractionOf(value, path).length));
  return {
    heading: h("th", { scope: "col", ...style }, label, unit && h("small", {}, unit)),
    cell(record) {
      const value = at(record, path);
      const cell = h("td", style, shown(value, path, unit));
      if (style.class && !path.endsWith("utilization")) cell.dataset.pad = ".000000000".slice(fractionOf(value, path).length, most);
      return cell;
    },
  };
}

/** `headings` maps the path of each column's figure to its heading. A figure that no record has gets no column. */
export function filledColumns(records, headings) {
  const filled = Object.entries(headings).filter(([path]) => records.some((record) => at(record, path) != null));
  return filled.map(([path, label]) => column(records, path, label));
}

export function columnTable(name, records, columns, attributesOf = () => ({})) {
  const row = (record) => h("tr", attributesOf(record), columns.map((each) => each.cell(record)));
  return table(name, columns.map((each) => each.heading), records.map(row));
}

export function recordTable(name, records) {
  const paths = [...new Set(records.flatMap((record) => simplePaths(record)))];
  const filled = paths.filter((path) => records.some((record) => at(record, path) != null));
  const cells = filled.filter((path) => records.every((record) => isSimple(at(record, path))));
  return columnTable(name, records, cells.map((path) => column(records, path)));
}

/** Every figure of `record` that has a value, but for those named in `omit`. */
export function allFigures(record, omit = []) {
  const entries = Object.entries(record).filter(
    ([name, value]) => !omit.includes(name) && value != null && !(typeof value === "object" && !Object.keys(value).length),
  );
  const line = ([name, value]) => h("div", {}, h("dt", {}, labelOf(name)), h("dd", {}, shown(value, name)));
  const part = ([name, value]) => [
    h("h3", {}, labelOf(name)),
    Array.isArray(value) ? recordTable(labelOf(name), value) : allFigures(value),
  ];
  const lines = entries.filter(([, value]) => isSimple(value)).map(line);
  const parts = entries.filter(([, value]) => !isSimple(value)).map(part);
  return [lines.length > 0 && h("dl", { class: "figures" }, lines), parts];
}
