// A selection's candidates, of which one is chosen, and the chains that it rejected.

import { Problem } from "../core/api.js";
import { fill, fold, h, panel, table } from "../core/dom.js";
import { labelOf } from "../core/labels.js";
import { columnTable, filledColumns } from "./figures.js";

function chainColumn(chosen, choose) {
  function cell(candidate) {
    const radio = h("input", {
      type: "radio",
      name: "candidate",
      value: candidate.chain,
      checked: candidate === chosen,
      "data-key": `candidate ${candidate.chain}`,
      change: () => choose(candidate.chain),
    });
    return h("th", { scope: "row" }, h("label", {}, radio, candidate.chain));
  }
  return { heading: h("th", { scope: "col" }, "Chain"), cell };
}

const warningColumn = () => ({
  heading: h("th", { scope: "col", class: "number" }, "Warnings"),
  cell: ({ warnings }) => h("td", { class: "number" }, warnings.length > 0 && h("span", { class: "tag estimated", title: warnings.map(labelOf).join(", ") }, warnings.length)),
});

export function candidatePanel(candidates, headings, chosen, choose, more) {
  const columns = [chainColumn(chosen, choose), ...filledColumns(candidates, headings)];
  if (candidates.some((each) => each.warnings.length)) columns.push(warningColumn());
  const row = (candidate) => ({
    class: candidate === chosen && "chosen",
    click: (event) => event.target.closest("label") || choose(candidate.chain),
  });
  const verified = chosen.passed === true;
  return panel("candidates", `${verified ? "Candidates" : "Chains that are not verified"}, best first`, columnTable("Candidates", candidates, columns, row), more);
}

const headingsOf = (...texts) => texts.map((text) => h("th", { scope: "col" }, text));

/** A summary has only counts, so `reasons()` is asked for each chain's own when the fold is opened. */
function reasonFold(reasons, say) {
  const content = h("div");
  const row = ({ chain, check, reason }) =>
    h("tr", {}, h("th", { scope: "row" }, chain), h("td", { class: "prose" }, h("strong", {}, labelOf(check.code)), " ", say(reason)));
  const element = fold("reasons", "Each chain's reason", content);
  element.addEventListener("toggle", async () => {
    if (!element.open) return;
    fill(content, h("p", { class: "notes muted" }, "Working every chain…"));
    try {
      fill(content, table("Each chain's reason", headingsOf("Chain", "Reason"), (await reasons()).map(row)));
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      fill(content, h("p", { class: "notes error" }, problem.message));
    }
  });
  return element;
}

export function rejectedPanel({ candidates, rejected, complete }, { say, toCheck }, reasons) {
  const row = ({ code, count, advice }) =>
    h("tr", {}, h("td", { class: "number" }, count), h("td", { class: "prose" }, h("strong", {}, labelOf(code)), " ", say(advice), " ", toCheck({ code })));
  const total = rejected.reduce((sum, { count }) => sum + count, 0);
  const content = [
    !complete && h("p", { class: "notes muted" }, "The search stopped when the list was full, so it did not try every chain."),
    table("Rejected chains", headingsOf("Chains", "Check, and what would let them pass"), rejected.map(row)),
    reasonFold(reasons, say),
  ];
  const title = ["Rejected chains", h("span", { class: "count" }, total)];
  return h("section", { class: "panel rejected" }, fold("rejected", title, content, !candidates.length));
}
