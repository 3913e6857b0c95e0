// A selection's candidates, of which one is chosen, and the chains that it rejected.

import { fold, h, panel, table, titled } from "../core/dom.js";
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
  cell: ({ warnings }) => h("td", { class: "number" }, warnings.length > 0 && h("span", { class: "tag estimated" }, warnings.length)),
});

export function candidatePanel({ candidates, more_candidates: more = [] }, headings, chosen, choose) {
  const columns = [chainColumn(chosen, choose), ...filledColumns(candidates, headings)];
  if (candidates.some((each) => each.warnings.length)) columns.push(warningColumn());
  const row = (candidate) => ({
    class: candidate === chosen && "chosen",
    click: (event) => event.target.closest("label") || choose(candidate.chain),
  });
  const verified = chosen.passed === true;
  const others = more.length > 0 && fold("more", titled(`Other chains that ${verified ? "pass" : "fail no check"}`, more), h("p", { class: "notes" }, more.join(", ")));
  return panel("candidates", `${verified ? "Candidates" : "Chains that are not verified"}, best first`, columnTable("Candidates", candidates, columns, row), others);
}

export function rejectedPanel(rejected, open) {
  const row = ({ chain, check, reason }) =>
    h("tr", {}, h("th", { scope: "row" }, chain), h("td", { class: "prose" }, h("strong", {}, labelOf(check.code)), " ", reason));
  const headings = ["Chain", "Reason"].map((text) => h("th", { scope: "col" }, text));
  const list = fold("rejected", titled("Rejected chains", rejected), table("Rejected chains", headings, rejected.map(row)), open);
  return rejected.length > 0 && h("section", { class: "panel rejected" }, list);
}
