// One open task: its form beside its results, kept in step as one types.

import { addressOf, exampleOf } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { isBlank, toBody } from "../core/draft.js";
import { createForm } from "../form/form.js";
import { headingFields } from "../results/exports.js";
import { createFrame } from "../results/frame.js";
import { calculationPage } from "./calculation.js";
import { catalogPage } from "./catalog.js";
import { identifyPage } from "./identify.js";
import { layoutPage } from "./layout.js";
import { referencePage } from "./reference.js";
import { trainPage } from "./train.js";

const PAUSE_MS = 200;
/** The least time between two answers to a continuous edit. A browser limits how often the address may change. */
const PACE_MS = 120;

const OWN_PAGES = { chains: catalogPage, "chains/identify": identifyPage, "drives/layout": layoutPage, "drives/train": trainPage };

const pageFor = (task) => OWN_PAGES[task.name] ?? (task.calculates ? calculationPage : referencePage);

function callOf({ task, draft, view }) {
  const [values, units] = [toBody(task.fields, draft), task.takesUnits ? view.units : undefined];
  return task.calculates ? { path: task.path, query: { units }, body: values } : { path: task.path, query: { ...values, units } };
}

/** `context` is `{task, draft, view, tasks, series}`. `changed(cause)` is told when the draft or the view has changed. */
export function openWorkspace(context, changed) {
  const { task, draft, view } = context;
  const form = createForm(draft, context, edited);
  const page = pageFor(task)(context, setView, { apply, pace });
  const frame = createFrame(page, form, view);
  const refresh = () => frame.refresh(callOf(context));
  const reset = h("a", {}, isBlank(task.example) ? "Reset" : "Example");
  let [timer, pacer, applied] = [0, 0, 0];

  function record(cause) {
    changed(cause);
    linkReset();
  }

  function linkReset() {
    reset.href = addressOf({ task, draft: exampleOf(task), view: { units: view.units } });
  }

  function edited(name) {
    delete view.pick;
    delete view.page;
    record(name);
    frame.expect();
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  }

  /** The page has changed the draft itself, as by moving a sprocket: the form, the address and the results follow. */
  function apply(cause) {
    clearTimeout(timer);
    clearTimeout(pacer);
    applied = performance.now();
    form.render();
    record(cause);
    refresh();
  }

  /** As `apply`, but the last answer and its picture come first. Cancelling each for the next would show none. */
  function pace(cause) {
    clearTimeout(pacer);
    const isBusy = document.querySelector('#page [aria-busy="true"]');
    if (isBusy || performance.now() - applied < PACE_MS) pacer = setTimeout(pace, PACE_MS / 6, cause);
    else apply(cause);
  }

  function setView(name, value) {
    view[name] = value;
    record(name);
    if (task.calculates) frame.redraw();
    else refresh();
  }

  function setUnits(units) {
    view.units = units;
    record();
    form.render();
    refresh();
  }

  function close() {
    clearTimeout(timer);
    clearTimeout(pacer);
    page.close?.();
    frame.close();
  }

  const heading = h("header", {}, h("h1", { tabindex: -1 }, task.title), reset, h("p", {}, task.description));
  const sheet = task.formats.includes("html") && headingFields(view, setView);
  fill(document.getElementById("page"), h("section", { class: "panel inputs" }, heading, form.element, sheet), frame.element);
  linkReset();
  refresh();
  return { setUnits, close };
}
