// The one design that an answer is about, `{task, body, figures}`, and the calls that check and draw it.

import { chainPath } from "../core/api.js";

/** The task and the request that check a candidate of the selection `body`, and so give the very same design. */
export function checkOf({ task, tasks }, body, candidate) {
  const checker = tasks.get(task.sibling);
  const wanted = { ...body, chain: candidate.chain, ...task.designOf?.(candidate, body) };
  const known = Object.entries(wanted).filter(([name]) => checker.fields.some((field) => field.name === name));
  return { task: checker, body: Object.fromEntries(known) };
}

/** The call for a design in `format`; null if its operation has no such format. */
export function callFor({ task, body }, format, units) {
  return task.formats.includes(format) ? { path: task.path, query: { units, format }, body } : null;
}

/** The call for a design's bill as CSV; null if it has none. */
export function billCall({ task, body, figures }, units) {
  return figures.bill?.length ? { path: "v1/documents", query: { units }, body: { operation: task.name, input: body, format: "csv" } } : null;
}

export function picturesOf(design, units) {
  const { chain } = design.figures;
  const title = design.task.picture ?? "Drawing";
  const drawing = callFor(design, "svg", units);
  const duty = chain && design.task.dutyPointOf?.(design.figures, design.body);
  const chart = duty && { path: chainPath(chain, "/rating-chart"), query: { ...duty, units } };
  return [
    { name: "drawing", title, alt: chain ? `${title} of ${chain}` : title, call: drawing },
    { name: "chart", title: "Rating chart", alt: `Rating chart of ${chain}, with the duty point`, call: chart },
  ].filter(({ call }) => call);
}
