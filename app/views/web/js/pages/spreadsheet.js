// The task that checks a spreadsheet. It stands in for the workspace, since its input is a file and not a form.

import { lane } from "../core/api.js";
import { fill, h, panel } from "../core/dom.js";
import { plainBanner } from "../results/verdict.js";
import { createInputs } from "../spreadsheet/inputs.js";
import { downloads, refusalOf, sheetQuestion, summaryOf, unusedNote } from "../spreadsheet/report.js";
import { clipped, rowsPanel } from "../spreadsheet/rows.js";
import { currentUpload, startUpload } from "../spreadsheet/upload.js";

const ADVICE = [
  "One design to a row, under a row of headings. A template has every heading, and an example.",
  "A heading is a field's name. Its unit goes in the heading, as in “Power (kW)”, or in each cell.",
  "A blank cell is a field left out. A bad row fails alone.",
];

const advice = () => panel("advice", "What the file needs", h("ul", { class: "notes" }, ADVICE.map((line) => h("li", {}, line))));

/** As `openWorkspace`, and it also takes files. */
export function openSpreadsheet(context, changed) {
  const { tasks, draft, view } = context;
  draft.operation ||= context.task.example.operation;
  const inputs = createInputs(context, { setOperation, setFiles, setSheet });
  const results = h("section", { class: "results", "aria-label": "Results" });
  const requests = lane();

  /** Nothing of an earlier file or calculation stays on the page while another is checked. */
  function present({ headline, status, busy = false }, tools, content) {
    fill(results, h("div", { class: "toolbar" }, h("div", { class: "headline" }, headline), tools), h("div", { class: "answer" }, content));
    fill(document.getElementById("status"), status);
    results.setAttribute("aria-busy", String(busy));
    inputs.show(currentUpload());
  }

  function answered(upload, checked) {
    const { answer } = checked;
    const question = `${answer.operation} ${answer.sheet}`;
    if (upload.listing?.question !== question) upload.listing = { question, verdict: "", find: "", page: 1 };
    const rows = answer.rows.length > 0 && rowsPanel(answer, upload.listing, view.units);
    present(summaryOf(answer, upload.name, tasks.get(answer.operation)), downloads(upload, checked), [unusedNote(answer), rows]);
    results.querySelector(`[data-row="${upload.listing.opened}"]`)?.focus();
    delete upload.listing.opened;
  }

  function refused(upload, problem) {
    const asksForSheet = problem.errors.some(({ pointer }) => pointer === "/sheet") && problem.suggestions.length > 0;
    if (asksForSheet) upload.sheets = problem.suggestions;
    const pick = (name) => {
      setSheet(name);
      inputs.focusSheet();
    };
    present(refusalOf(problem, refresh), null, asksForSheet && sheetQuestion(upload.sheets, pick));
  }

  function refresh() {
    const upload = currentUpload();
    if (!upload) return present({ headline: plainBanner("No file yet.") }, null, advice());
    const query = { operation: draft.operation, units: view.units, sheet: upload.sheet };
    present({ headline: plainBanner([h("progress"), `Checking ${clipped(upload.name)}…`]), status: "Checking…", busy: true });
    return requests.run((signal) => upload.check(query, signal), (checked) => answered(upload, checked), (problem) => refused(upload, problem));
  }

  /** Which sheets fit depends on the calculation, so the choice of one goes with it. */
  function setOperation(name) {
    draft.operation = name;
    if (currentUpload()) Object.assign(currentUpload(), { sheet: undefined, sheets: [] });
    changed("operation");
    refresh();
  }

  function setFiles(files) {
    startUpload(files);
    refresh();
  }

  function setSheet(name) {
    currentUpload().sheet = name || undefined;
    refresh();
  }

  function setUnits(units) {
    view.units = units;
    changed();
    refresh();
  }

  fill(document.getElementById("page"), inputs.element, results);
  refresh();
  return { setUnits, setFiles, close: requests.cancel };
}
