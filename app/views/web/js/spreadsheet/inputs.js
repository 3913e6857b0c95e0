// What a spreadsheet's check asks for: the calculation, the file and, if need be, the sheet. It also offers templates.

import { urlOf } from "../core/api.js";
import { button, fill, h } from "../core/dom.js";

const field = (label, input) => h("div", { class: "field" }, h("label", { for: input.id }, label), input);

function calculationMenu(tasks, chosen, change) {
  const calculations = [...tasks.values()].filter((task) => task.calculates);
  const option = ({ name, tab }) => h("option", { value: name, selected: name === chosen }, tab);
  const groups = [...Map.groupBy(calculations, (task) => task.group)].map(([label, members]) => h("optgroup", { label }, members.map(option)));
  const unknown = !tasks.get(chosen)?.calculates && h("option", { value: chosen, selected: true }, chosen);
  return h("select", { id: "field-operation", name: "operation", class: "box", change: ({ target }) => change(target.value) }, unknown, groups);
}

/** `actions` are `{setOperation, setFiles, setSheet}`. */
export function createInputs({ task, tasks, draft, view }, actions) {
  function picked() {
    const files = [...picker.files];
    // So that the same file can be chosen again, once it is corrected.
    picker.value = "";
    if (files.length) actions.setFiles(files);
  }
  const picker = h("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm", hidden: true, change: picked });
  const fileName = h("p", { class: "file-name" });
  const zone = h("div", { class: "drop-zone" }, h("p", {}, "Drop a CSV or XLSX file on this page, or"), button("Choose a file", () => picker.click()), picker, fileName);
  const sheets = h("select", { id: "field-sheet", name: "sheet", class: "box", change: () => actions.setSheet(sheets.value) });
  const sheetField = field("Sheet", sheets);
  const templates = h("p", { class: "links" });
  const element = h(
    "section",
    { class: "panel inputs sheet-inputs" },
    h("header", {}, h("h1", { tabindex: -1 }, task.title), h("p", {}, task.description)),
    field("Calculation", calculationMenu(tasks, draft.operation, actions.setOperation)),
    zone,
    sheetField,
    templates,
  );

  function template(format) {
    const href = urlOf({ path: "v1/spreadsheets/template", query: { operation: draft.operation, format, units: view.units } });
    return h("a", { href, download: true }, `${format.toUpperCase()} template`);
  }

  function show(upload) {
    const others = upload?.passedOver > 0 && h("small", {}, " One file is checked at a time: this was the first.");
    fill(fileName, upload && h("strong", {}, upload.name), others);
    const option = (name) => h("option", { value: name, selected: name === upload.sheet }, name);
    fill(sheets, !upload?.sheet && h("option", { value: "" }, "–"), upload?.sheets.map(option));
    sheetField.hidden = !upload?.sheets.length;
    fill(templates, tasks.get(draft.operation)?.calculates ? ["xlsx", "csv"].map(template) : []);
  }

  return { element, show, focusSheet: () => sheets.focus({ preventScroll: true }) };
}
