// What can be taken away: the calculation sheet, the DXF, the bill, a CSV and the curl command.

import { fetchFile, withQuery } from "../core/api.js";
import { curlOf } from "../core/curl.js";
import { button, fill, fold, h } from "../core/dom.js";
import { labelOf } from "../core/labels.js";

const HEADING = ["title", "project", "author"];

export function save(file, name) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The fields that head the calculation sheet. */
export function headingFields(view, set) {
  const field = (name) => {
    const attributes = { id: `sheet-${name}`, name, type: "text", value: view[name], maxlength: 200 };
    const input = h("input", { ...attributes, input: () => set(name, input.value) });
    return h("div", { class: "field" }, h("label", { for: input.id }, labelOf(name)), h("div", { class: "box" }, input));
  };
  return fold("heading", "Calculation sheet heading", HEADING.map(field), HEADING.some((name) => view[name]));
}

/** `view` is the page's settings, read at each click. */
export function createExports(view) {
  const buttons = h("div", { class: "buttons" });
  const outcome = h("div", { class: "outcome", role: "status" });
  const report = (problem) => fill(outcome, h("p", { class: "error" }, problem.message));

  async function openSheet(call) {
    // Opened before the answer comes, since a browser allows a new tab only during the click.
    const tab = open();
    const heading = Object.fromEntries(HEADING.map((name) => [name, view[name]?.trim()]));
    try {
      const sheet = await fetchFile(withQuery(call, { format: "html", ...heading }));
      if (tab) tab.location = URL.createObjectURL(sheet);
      else save(sheet, "calculation-sheet.html");
    } catch (problem) {
      tab?.close();
      report(problem);
    }
  }

  function download(call, format) {
    const name = `${call.path.replace("v1/", "").replaceAll("/", "-")}.${format}`;
    fetchFile(withQuery(call, { format })).then((file) => save(file, name), report);
  }

  async function copy(call) {
    const command = h("textarea", { readonly: true, rows: 4, "aria-label": "curl command" }, curlOf(call));
    const note = h("p", { class: "muted" });
    fill(outcome, command, note);
    command.select();
    // A page on plain http has no navigator.clipboard.
    const written = await navigator.clipboard?.writeText(command.value).then(() => true, () => false);
    fill(note, written || document.execCommand("copy") ? "Copied." : "Copy the selected command.");
  }

  /** Offers whichever calls there are. With none, as while the results are stale, the buttons are off. */
  function offer(calls) {
    fill(outcome);
    if (!calls) {
      for (const each of buttons.children) each.disabled = true;
      return;
    }
    const { sheet, dxf, bill, csv, curl } = calls;
    fill(
      buttons,
      sheet && button("Calculation sheet", () => openSheet(sheet), { class: "primary" }),
      dxf && button("DXF", () => download(dxf, "dxf")),
      bill && button("Bill as CSV", () => fetchFile(bill).then((file) => save(file, "bill.csv"), report)),
      csv && button("CSV", () => download(csv, "csv")),
      curl && button("Copy as curl", () => copy(curl)),
    );
  }

  return { buttons, outcome, offer };
}
