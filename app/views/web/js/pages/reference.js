// A list from the catalog, such as the corrosion guide, as a table.

import { fetchJson, fetchText, Problem, urlOf } from "../core/api.js";
import { h, panel } from "../core/dom.js";
import { allFigures, column, columnTable } from "../results/figures.js";
import { counted, plainBanner } from "../results/verdict.js";

/** A record's figures that vary too much for columns, such as its dimensions, on one line. */
const inlineColumn = (name, label) => ({
  heading: h("th", { scope: "col" }, label),
  cell: (record) => h("td", { class: "inline" }, allFigures({ ...record[name], ...record.properties }, ["drawing_letters"])),
});

const OUTLINE_WIDTH = 420;

/** The outline fitted to the page, or why there is none. The file itself is full size. */
function outlinePanel({ call, text, refusal }) {
  if (refusal) return panel("outline", "Outline", h("p", { class: "muted" }, refusal.message));
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  svg.setAttribute("width", OUTLINE_WIDTH);
  svg.removeAttribute("height");
  const note = h("p", { class: "muted" }, svg.querySelector("desc").textContent);
  const link = h("a", { href: urlOf(call), download: "sprocket.svg", "data-key": "svg" }, "Download the SVG, at full size");
  return panel("outline", "Outline", [h("div", { class: "canvas" }, svg), note, h("p", { class: "links" }, link)]);
}

export function referencePage({ task }) {
  const isDrawn = ([name]) => task.fields.some((field) => field.name === name && field.onlyDrawn);

  /** A fault in one of the drawing's own fields goes to the form. Any other leaves the figures standing. */
  async function loadOutline({ chain, teeth }, own, signal) {
    const call = { path: `v1/${task.drawnBy}`, query: { chain, teeth, ...Object.fromEntries(own) } };
    try {
      return { call, text: await fetchText(call, signal) };
    } catch (refusal) {
      if (!(refusal instanceof Problem) || refusal.errors.some(({ pointer }) => isDrawn([pointer.slice(1)]))) throw refusal;
      return { refusal };
    }
  }

  async function load({ path, query }, signal) {
    const given = Object.entries(query);
    const call = { path, query: Object.fromEntries(given.filter((each) => !isDrawn(each))) };
    const answer = await fetchJson(call, signal);
    const drawable = task.drawnBy && answer.computed?.chain;
    return { call, answer, outline: drawable && (await loadOutline(answer.computed, given.filter(isDrawn), signal)) };
  }

  function present({ call, outline, answer: { items, computed } }) {
    const paths = Object.entries(task.columns);
    const columns = paths.map(([path, label]) => (path === "dimensions" ? inlineColumn(path, label) : column(items, path, label)));
    const listed = items.length ? `${counted(items.length, "row")} in the catalog.` : "The catalog lists none.";
    const found = computed && !items.length ? "Diameters computed. No special sprocket is listed for it." : listed;
    return {
      headline: plainBanner(found),
      status: found,
      content: [
        computed && panel("all", "Computed", allFigures(computed, ["figure_sources"])),
        outline && outlinePanel(outline),
        items.length > 0 && panel("reference", task.title, columnTable(task.title, items, columns)),
      ],
      calls: { dxf: outline?.call, curl: call },
    };
  }

  return { load, present };
}
