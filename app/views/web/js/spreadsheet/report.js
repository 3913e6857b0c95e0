// What a checked spreadsheet came to: its verdict, the columns that were not used, and the files to download.

import { Problem } from "../core/api.js";
import { button, fill, h } from "../core/dom.js";
import { save } from "../results/exports.js";
import { mark, NO_RESULT } from "../results/verdict.js";
import { clipped, grouped, VERDICTS } from "./rows.js";

const FORMATS = ["xlsx", "csv"];

const banner = (verdict, lines) => h("div", { class: `verdict ${verdict.name}` }, mark(verdict), h("ul", {}, lines.map((line) => h("li", {}, line))));

/** The sheet has passed only if every row has. Otherwise its verdict is that of the first row listed. */
export function summaryOf({ counts, rows, sheet }, fileName, task) {
  const present = Object.values(VERDICTS).filter(({ count }) => counts[count] > 0);
  const [verdict = NO_RESULT] = present;
  const tally = present.map(({ count, word }) => `${grouped(counts[count])} ${word.toLowerCase()}`).join(", ") || "none to check";
  const total = `${grouped(rows.length)} ${rows.length === 1 ? "row" : "rows"}`;
  const source = `${clipped(fileName)}${sheet ? `, sheet ${sheet}` : ""}, worked as “${task.title}”.`;
  return { headline: banner(verdict, [`${total}: ${tally}.`, h("small", {}, source)]), status: [mark(verdict), tally] };
}

export function refusalOf(problem, retry) {
  const details = problem.errors.length ? [...new Set(problem.errors.map(({ detail }) => detail))] : [[problem.message, " ", button("Try again", retry, { class: "link" })]];
  return { headline: banner(NO_RESULT, details), status: [mark(NO_RESULT), problem.title] };
}

export function sheetQuestion(sheets, pick) {
  const choices = sheets.map((name) => button(name, () => pick(name)));
  return h("section", { class: "panel sheet-choice" }, h("h2", {}, "Which sheet?"), h("div", { class: "buttons" }, choices));
}

export function unusedNote({ unused_columns: names }) {
  const text = [names.map(clipped).join(", "), ". If one of these holds an input, give it the template's heading."];
  return names.length > 0 && h("ul", { class: "warnings unused" }, h("li", {}, h("strong", {}, "Not used"), h("span", {}, text)));
}

/** The file's own format leads. The service works the rows again for each download, which can take a while. */
export function downloads(upload, { call, answer }) {
  const outcome = h("div", { class: "outcome", role: "status" });

  async function download(format) {
    for (const each of buttons) each.setAttribute("aria-disabled", "true");
    fill(outcome, h("p", { class: "muted" }, "Preparing the file…"));
    try {
      save(await upload.download(call, format), `${upload.name.replace(/\.[^.]*$/, "")}-checked.${format}`);
      fill(outcome);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      fill(outcome, h("p", { class: "error" }, problem.message));
    }
    for (const each of buttons) each.removeAttribute("aria-disabled");
  }

  const start = (format) => ({ currentTarget }) => currentTarget.hasAttribute("aria-disabled") || download(format);
  const formats = answer.sheet === null ? FORMATS.toReversed() : FORMATS;
  const buttons = formats.map((format, index) => button(`Download ${format.toUpperCase()}`, start(format), { class: !index && "primary" }));
  return [h("div", { class: "buttons" }, buttons), outcome];
}
