// Starts the page, and opens whichever task the address names.

import { addressOf, onAddressChange, readAddress, writeAddress } from "./core/address.js";
import { fetchJson, Problem } from "./core/api.js";
import { fill } from "./core/dom.js";
import { readOperations } from "./core/schema.js";
import { showNavigation } from "./navigation.js";
import { openSpreadsheet } from "./pages/spreadsheet.js";
import { openWorkspace } from "./pages/workspace.js";
import { acceptDrops } from "./spreadsheet/drop.js";
import { startUpload } from "./spreadsheet/upload.js";
import { describeTasks } from "./tasks/index.js";

const SPREADSHEETS = "spreadsheets";

const visited = new Map();
let workspace = null;

function notify(text) {
  fill(document.getElementById("notice"), text).hidden = !text;
}

function open({ tasks, series }) {
  const { state, ignored } = readAddress(location.hash, tasks);
  const navigation = () => showNavigation({ tasks, state, visited, setUnits: (units) => workspace.setUnits(units) });
  function changed(cause) {
    writeAddress(state, cause);
    navigation();
    notify(null);
  }
  const lost = ignored.join(", ").slice(0, 200);
  notify(ignored.length ? `Part of this link could not be read and is left out: ${lost}. Check the inputs.` : null);
  visited.delete(state.task.name);
  visited.set(state.task.name, state);
  document.title = `${state.task.title} · Pitchline`;
  workspace?.close();
  workspace = (state.task.name === SPREADSHEETS ? openSpreadsheet : openWorkspace)({ ...state, tasks, series }, changed);
  navigation();
}

/** A file dropped on a calculation is worked as that one. The page that opens by default is nobody's choice, though. */
function takeFiles(files, tasks) {
  if (workspace.setFiles) return workspace.setFiles(files);
  const { task, view } = [...visited.values()].at(-1);
  const draft = task.calculates && location.hash ? { operation: task.name } : visited.get(SPREADSHEETS)?.draft;
  startUpload(files);
  const sheets = tasks.get(SPREADSHEETS);
  return location.assign(addressOf({ task: sheets, draft: draft ?? sheets.example, view: { units: view.units } }));
}

function showHint({ type, target }) {
  const help = type === "focusin" && target.closest(".field")?.querySelector(".help");
  fill(document.getElementById("hint"), help?.textContent);
}

try {
  const [api, series] = await Promise.all([fetchJson({ path: "openapi.json" }), fetchJson({ path: "v1/series" })]);
  const service = { tasks: describeTasks(readOperations(api)), series: series.items };
  onAddressChange(() => {
    open(service);
    // The link that was followed went with the page that held it.
    if (document.activeElement === document.body) document.querySelector("h1").focus();
  });
  addEventListener("focusin", showHint);
  addEventListener("focusout", showHint);
  acceptDrops((files) => takeFiles(files, service.tasks));
  open(service);
} catch (error) {
  if (!(error instanceof Problem)) throw error;
  notify(`${error.message} Reload the page to try again.`);
}
