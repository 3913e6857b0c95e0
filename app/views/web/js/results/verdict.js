// Whether a design passes: the verdict, its checks and its warnings. Each has a sign and a word, never color alone.

import { button, h, panel, table } from "../core/dom.js";
import { labelOf } from "../core/labels.js";
import { reach } from "../form/reach.js";
import { shown } from "./values.js";

const VERDICTS = {
  true: { name: "passed", sign: "✓", word: "Passed" },
  false: { name: "failed", sign: "✕", word: "Failed" },
  null: { name: "unchecked", sign: "?", word: "Not verified" },
};
const CALCULATED = { name: "plain", sign: "=", word: "Calculated" };
export const UPDATING = { name: "plain", sign: "…", word: "Updating" };
export const NO_RESULT = { name: "refused", sign: "!", word: "No result" };

/** An answer with no checks has passed nothing, and does not say that it has. */
export const overallVerdict = ({ passed, checks }) => (passed && !checks.length ? CALCULATED : VERDICTS[passed]);

export function mark({ name, sign, word }) {
  return h("span", { class: `mark ${name}` }, h("span", { class: "sign", "aria-hidden": "true" }, sign), word);
}

const banner = (verdict, lines) => h("div", { class: `verdict ${verdict.name}` }, mark(verdict), h("ul", {}, lines));

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** `guide` rewords a sentence, and gives the control that leads to a check's or a warning's field. */
export function verdictBanner({ passed, checks, warnings }, subject, guide) {
  const trouble = checks.filter((check) => check.passed !== true).map((check) => [guide.say(check.message), " ", guide.toCheck(check)]);
  const every = { 1: "its check", 2: "both checks" }[checks.length] ?? `all ${checks.length} checks`;
  const met = checks.length ? `${subject} meets ${every}.` : "No check applies.";
  const note = warnings.length ? ` Read the ${warnings.length > 1 ? `${warnings.length} warnings` : "warning"} below.` : "";
  const lines = trouble.length ? trouble : [met + note];
  return banner(overallVerdict({ passed, checks }), lines.map((line) => h("li", {}, line)));
}

/** `faults` are `[{text, input}]`; one with an input leads to it. */
export function problemBanner(problem, faults, retry) {
  if (!faults.length) return banner(NO_RESULT, h("li", {}, problem.message, " ", button("Try again", retry, { class: "link" })));
  const distinct = faults.filter((fault, index) => faults.findIndex(({ text }) => text === fault.text) === index);
  const line = ({ text, input }) => h("li", {}, text, " ", input && button("Go to field", () => reach(input), { class: "link" }));
  return banner(NO_RESULT, distinct.map(line));
}

export function warningList(warnings, guide) {
  const line = ({ code, message }) =>
    h("li", {}, h("strong", {}, code.includes("estimated") ? "Estimated" : "Warning"), h("span", {}, guide.say(message), " ", guide.toWarning({ message })));
  return warnings.length > 0 && h("ul", { class: "warnings", "aria-label": "Warnings" }, warnings.map(line));
}

/** Whether a message has the figure in it already, however it is rounded there. */
function tells(message, figure) {
  const number = figure.value ?? figure;
  return (message.match(/(?<![\w.-])-?\d+(\.\d+)?/g) ?? []).some((text) => Math.abs(text - number) <= Math.abs(number) / 100);
}

const comparedIn = ({ value, limit, message }) =>
  value != null && !(tells(message, value) && tells(message, limit)) && h("span", { class: "compared" }, shown(value), ", limit ", shown(limit));

export function checkPanel(title, checks, guide) {
  const row = (check) =>
    h(
      "tr",
      {},
      h("td", {}, mark(VERDICTS[check.passed])),
      h("td", { class: "prose" }, h("strong", {}, labelOf(check.code)), " ", guide.say(check.message), " ", guide.toCheck(check)),
      h("td", { class: "number" }, check.utilization != null && [comparedIn(check), shown(check.utilization, "utilization")]),
    );
  const headings = ["Result", "Requirement", "Utilization"].map((text, index) => h("th", { scope: "col", class: index === 2 && "number" }, text));
  return checks.length > 0 && panel("checks", title, table(title, headings, checks.map(row)));
}

export const plainBanner = (text) => h("p", { class: "verdict plain" }, text);
