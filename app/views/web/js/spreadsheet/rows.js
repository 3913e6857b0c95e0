// A checked spreadsheet's rows, failures first, a page at a time.

import { button, h, refill, table } from "../core/dom.js";
import { shown } from "../results/values.js";
import { mark } from "../results/verdict.js";
import { rowAddress } from "./row_address.js";

/** In the order of the list. `count` is the verdict's name among the answer's counts. */
export const VERDICTS = {
  fail: { name: "failed", sign: "✕", word: "Failed", count: "failed" },
  refused: { name: "refused", sign: "!", word: "Refused", count: "refused" },
  unchecked: { name: "unchecked", sign: "?", word: "Not verified", count: "unchecked" },
  pass: { name: "passed", sign: "✓", word: "Passed", count: "passed" },
};
const PAGE_SIZE = 100;
const MOST_OWN_COLUMNS = 3;
const LONGEST_CELL = 80;

export const grouped = (count) => count.toLocaleString("en-US");
export const clipped = (text) => (text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text);

function failuresFirst(rows) {
  const byVerdict = Map.groupBy(rows, (row) => row.verdict);
  const worstFirst = (byVerdict.get("fail") ?? []).sort((a, b) => (b.utilization ?? 0) - (a.utilization ?? 0));
  return Object.keys(VERDICTS).flatMap((verdict) => (verdict === "fail" ? worstFirst : (byVerdict.get(verdict) ?? [])));
}

const chainOf = (row) => String(row.request?.chain ?? "");

function rowTable(rows, answer, units, opened) {
  const own = answer.unused_columns.slice(0, MOST_OWN_COLUMNS);
  const namesChain = answer.rows.some(chainOf);
  const cell = (text) => h("td", { class: "own" }, clipped(text));
  function line(row) {
    const attributes = { "aria-label": `Open row ${row.row}`, "data-row": row.row, click: () => opened(row.row) };
    const number = row.request ? h("a", { href: rowAddress(answer.operation, row.request, units), ...attributes }, `Row ${row.row}`) : `Row ${row.row}`;
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, number),
      h("td", {}, mark(VERDICTS[row.verdict])),
      row.cells.slice(0, own.length).map(cell),
      namesChain && cell(chainOf(row)),
      h("td", { class: "number" }, row.utilization != null && shown(row.utilization, "utilization")),
      h("td", { class: "why" }, row.reason, row.warnings && h("small", {}, row.warnings)),
    );
  }
  const heading = (text, attributes) => h("th", { scope: "col", ...attributes }, text);
  const texts = ["Row", "Verdict", ...own.map(clipped), ...(namesChain ? ["Chain"] : [])];
  const headings = [texts.map((text) => heading(text)), heading("Utilization", { class: "number" }), heading("Reason and warnings")];
  return table("Rows", headings, rows.map(line));
}

/** `listing` is `{verdict, find, page}`, and is changed in place. It also learns which row was `opened` last. */
export function rowsPanel(answer, listing, units) {
  const ordered = failuresFirst(answer.rows);
  const filters = h("div", { class: "switch", role: "group", "aria-label": "Rows to show" });
  const find = h("input", { type: "search", "aria-label": "Find a row", placeholder: "Find a tag, chain or reason", value: listing.find });
  const list = h("div");
  const element = h("section", { class: "panel sheet-rows", "aria-label": "Rows" }, h("header", {}, filters, h("div", { class: "box" }, find)), list);

  function show(changes) {
    Object.assign(listing, changes);
    const text = listing.find.trim().toLowerCase();
    const holds = (row) => String(row.row) === text || [...row.cells, chainOf(row), row.reason].some((each) => each.toLowerCase().includes(text));
    const rows = ordered.filter((row) => (!listing.verdict || row.verdict === listing.verdict) && (!text || holds(row)));
    const first = (listing.page - 1) * PAGE_SIZE;
    const page = rows.slice(first, first + PAGE_SIZE);
    refill(filters, filterButtons());
    refill(list, page.length > 0 && rowTable(page, answer, units, (row) => (listing.opened = row)), pager(first, page.length, rows.length));
  }

  function filterButtons() {
    const present = Object.entries(VERDICTS).filter(([, { count }]) => answer.counts[count] > 0);
    const choices = [["", "All", ordered.length], ...present.map(([verdict, { word, count }]) => [verdict, word, answer.counts[count]])];
    return choices.map(([verdict, word, count]) =>
      button(`${word} ${grouped(count)}`, () => show({ verdict, page: 1 }), { "aria-pressed": String(verdict === listing.verdict), "data-key": word }),
    );
  }

  function pager(first, count, total) {
    function turn(by) {
      show({ page: listing.page + by });
      element.scrollIntoView();
    }
    return h(
      "div",
      { class: "pager" },
      button("Previous", () => turn(-1), { disabled: first === 0, "data-key": "previous" }),
      count ? `${grouped(first + 1)}–${grouped(first + count)} of ${grouped(total)}` : "No row matches.",
      button("Next", () => turn(1), { disabled: first + count >= total, "data-key": "next" }),
    );
  }

  find.addEventListener("input", () => show({ find: find.value, page: 1 }));
  show();
  return element;
}
