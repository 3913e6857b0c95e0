// The results of a calculation: one design, or a selection's summary with one of its candidates opened.

import { addressOf } from "../core/address.js";
import { fetchJson, withQuery } from "../core/api.js";
import { h, panel } from "../core/dom.js";
import { toDraft } from "../core/draft.js";
import { billPanel } from "../results/bill.js";
import { candidatePanel, rejectedPanel } from "../results/candidates.js";
import { allFigures, leadFigures } from "../results/figures.js";
import { exactWhereNeeded } from "../results/numerals.js";
import { createPicture } from "../results/picture.js";
import { guideFor } from "../results/remedies.js";
import { checkPanel, counted, mark, overallVerdict, verdictBanner, warningList } from "../results/verdict.js";
import { billCall, callFor, checkOf, picturesOf } from "./design.js";

const MOST_CANDIDATES = 1000;
const MORE_CANDIDATES = 20;
const SHOWN_APART = ["bill", "stages", "alternatives"];

const distinct = (warnings) => [...new Map(warnings.map((warning) => [warning.message, warning])).values()];

/** A link to the sibling task, with this design in its form. */
function siblingLink({ task, tasks, view }, design) {
  const sibling = tasks.get(task.sibling);
  if (!sibling || !design) return null;
  const selects = design.task === task;
  const body = selects ? { ...design.body, ...task.dutyOf?.(design.figures, design.body) } : design.body;
  const href = addressOf({ task: sibling, draft: toDraft(sibling.fields, body), view: { ...view, pick: "" } });
  const text = selects ? "Select a chain for this duty" : `Check and adjust ${design.figures.chain}`;
  return h("p", { class: "links" }, h("a", { href, "data-key": `to ${sibling.name}` }, `${text} →`));
}

/** A link to the task that takes over a duty which this selection cannot serve. */
function insteadLink({ task: { instead }, tasks, view }, body, rejected) {
  if (!rejected.some(({ code }) => code === instead?.code)) return null;
  const task = tasks.get(instead.task);
  const href = addressOf({ task, draft: toDraft(task.fields, body), view });
  return h("p", { class: "links" }, h("a", { href, "data-key": "instead" }, `${instead.text} →`));
}

/** A link to the same selection with a longer list, if there may be more to list. */
function moreLink({ task, view }, body, { candidates, complete }) {
  const limit = Math.min(candidates.length + MORE_CANDIDATES, MOST_CANDIDATES);
  if (complete && candidates.length < (body.limit ?? 5)) return null;
  const href = addressOf({ task, draft: toDraft(task.fields, { ...body, limit }), view });
  return h("p", { class: "links" }, h("a", { href, "data-key": "more" }, "Look for more candidates"));
}

/** An opened candidate's verdict. A summary's warnings are the selection's own, and those of its first candidate. */
function verdictOf(summary, check) {
  const ofFirst = ({ code }) => summary.result.candidates[0].warnings.includes(code);
  return { ...check, warnings: distinct([...summary.warnings.filter((each) => !ofFirst(each)), ...check.warnings]) };
}

/** With no candidate, the way forward is that of the rejection that the verdict names first. */
function firstAdvised(rejected, message) {
  const code = message.match(/\w+(?= stops )|(?<=\d on )\w+/)?.[0];
  return { code: code ?? rejected[0]?.code ?? "series" };
}

export function calculationPage(context, setView) {
  const { task, view } = context;
  const showPicture = createPicture((name) => setView("picture", name), context.mount);
  const selects = task.name.endsWith("/selection") && context.tasks.has(task.sibling);
  const listed = ({ result }) => result.candidates.find(({ chain }) => chain === view.pick);
  const chosenIn = (answer) => (selects ? (listed(answer) ?? answer.result.candidates[0]) : undefined);

  /** A link may pick a candidate from further down than the list would go. */
  async function summaryOf(call, signal) {
    const brief = withQuery(call, { detail: "summary" });
    const summary = await fetchJson(brief, signal);
    if (!view.pick || listed(summary) || call.body.limit) return summary;
    const longest = await fetchJson({ ...brief, body: { ...call.body, limit: MOST_CANDIDATES } }, signal);
    return listed(longest) ? longest : summary;
  }

  /** `opened` holds each candidate's own check, by its chain, once it has been fetched. */
  async function load(call, signal) {
    const answer = await (selects ? summaryOf : fetchJson)(call, signal);
    return complete({ call, answer, opened: new Map() }, signal);
  }

  const lacks = ({ answer, opened }) => Boolean(chosenIn(answer)) && !opened.has(chosenIn(answer).chain);

  async function complete(loaded, signal) {
    if (!lacks(loaded)) return loaded;
    const { call, answer, opened } = loaded;
    const chosen = chosenIn(answer);
    const { task: checker, body } = checkOf(context, call.body, chosen);
    const check = await fetchJson({ path: checker.path, query: call.query, body }, signal);
    opened.set(chosen.chain, { check, design: { task: checker, body, figures: check.result } });
    return loaded;
  }

  function present(loaded) {
    const { call, answer, opened } = loaded;
    const { candidates, rejected = [] } = selects ? answer.result : {};
    const chosen = chosenIn(answer);
    const { check, design } = candidates ? (opened.get(chosen?.chain) ?? {}) : { design: { task, body: call.body, figures: answer.result } };
    const verdict = check ? verdictOf(answer, check) : { ...answer, warnings: distinct(answer.warnings) };
    const guide = guideFor(context, call.body, design);
    const exact = exactWhereNeeded(call.body, verdict.checks);
    const figures = exact(design?.figures ?? {});
    const pictures = design ? picturesOf(design, view.units) : [];
    const picture = pictures.length > 0 && showPicture(pictures, view.picture);
    const checks = checkPanel(chosen ? `Checks of ${chosen.chain}` : "Checks", exact(verdict.checks), guide);
    const choose = (chain) => setView("pick", chain);
    const list = chosen && candidatePanel(candidates, task.columns, chosen, choose, moreLink(context, call.body, answer.result));
    const toCheck = (each) => guide.toCheck(design ? each : firstAdvised(rejected, each.message));
    const reasons = async () => (loaded.reasons ??= (await fetchJson(call)).result.rejected);
    const summary = [figures.chain, verdict.warnings.length > 0 && counted(verdict.warnings.length, "warning")];
    return {
      headline: verdictBanner(verdict, task.subject ?? figures.chain ?? "The design", { ...guide, toCheck }),
      status: [mark(overallVerdict(verdict)), summary.filter(Boolean).join(" · ")],
      content: [
        leadFigures(figures, task.lead),
        warningList(verdict.warnings, guide),
        design ? context.panelsOf?.({ ...design, figures }) : insteadLink(context, call.body, rejected),
        h("div", { class: "split" }, list || (design && checks), picture),
        siblingLink(context, design),
        list && checks,
        figures.bill?.length > 0 && billPanel(figures.bill),
        rejected.length > 0 && rejectedPanel(answer.result, guide, reasons),
        design && panel("all", chosen ? `All figures of ${chosen.chain}` : "All figures", allFigures(figures, SHOWN_APART)),
      ],
      calls: {
        // A selection's own sheet works through its first candidate.
        sheet: chosen !== candidates?.[0] ? callFor(design, "html", view.units) : task.formats.includes("html") && call,
        dxf: design && callFor(design, "dxf", view.units),
        bill: design && billCall(design, view.units),
        curl: call,
      },
    };
  }

  return { load, lacks, complete, present };
}
