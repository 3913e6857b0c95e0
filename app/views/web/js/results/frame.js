// Holds a page's results, and says whether they are current, on their way or stale.

import { lane } from "../core/api.js";
import { fill, h, refill } from "../core/dom.js";
import { createExports } from "./exports.js";
import { mark, NO_RESULT, plainBanner, problemBanner, UPDATING } from "./verdict.js";

/** How long the last results may stand unmarked while the next are on their way. */
const PATIENCE_MS = 1000;

/** `page.load(call, signal)` fetches; `page.present(loaded)` gives `{headline, status, content, calls}`.
    A page whose view can need more than it has loaded says so with `lacks(loaded)`, and fetches it with `complete(loaded, signal)`. */
export function createFrame(page, form, view) {
  const exports = createExports(view);
  const headline = h("div", { class: "headline" });
  const answer = h("div", { class: "answer" });
  const staleNote = h("p", { class: "stale-note", hidden: true }, h("strong", {}, "Out of date."), " The results below are for earlier inputs.");
  const toolbar = h("div", { class: "toolbar" }, headline, exports.buttons, exports.outcome);
  const element = h("section", { class: "results", "aria-label": "Results" }, toolbar, staleNote, answer);
  const status = fill(document.getElementById("status"));
  const requests = lane();
  let [loaded, current, timer] = [null, false, 0];

  function markStale(stale) {
    element.classList.toggle("stale", stale);
    staleNote.hidden = !stale;
  }

  function settle(stale) {
    clearTimeout(timer);
    timer = 0;
    element.setAttribute("aria-busy", "false");
    markStale(stale);
  }

  function overdue() {
    fill(headline, plainBanner(mark(UPDATING)));
    fill(status, mark(UPDATING));
    markStale(loaded !== null);
  }

  function redraw() {
    if (!loaded) return;
    if (page.lacks?.(loaded)) return current && request((signal) => page.complete(loaded, signal), loaded.call);
    const shown = page.present(loaded);
    refill(answer, shown.content);
    if (!current) return;
    fill(headline, shown.headline);
    fill(status, shown.status);
    exports.offer(shown.calls);
  }

  function answered(outcome) {
    [loaded, current] = [outcome, true];
    form.showProblem(null);
    settle(false);
    redraw();
  }

  function refused(problem, call) {
    fill(headline, problemBanner(problem, form.showProblem(problem), () => refresh(call)));
    fill(status, mark(NO_RESULT), problem.errors.length ? "Check the inputs" : problem.title);
    exports.offer({ curl: call });
    settle(loaded !== null);
  }

  /** The inputs have changed, so an answer that is still on its way is no longer wanted. */
  function expect() {
    requests.cancel();
    current = false;
    element.setAttribute("aria-busy", "true");
    exports.offer(null);
    timer ||= setTimeout(overdue, PATIENCE_MS);
  }

  function request(work, call) {
    expect();
    requests.run(work, answered, (problem) => refused(problem, call));
  }

  const refresh = (call) => request((signal) => page.load(call, signal), call);

  function close() {
    requests.cancel();
    clearTimeout(timer);
  }

  return { element, expect, refresh, redraw, close };
}
