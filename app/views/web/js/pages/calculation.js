// The results of a calculation: one design, or a selection's candidates with one of them chosen.

import { addressOf } from "../core/address.js";
import { fetchJson } from "../core/api.js";
import { h, panel } from "../core/dom.js";
import { toDraft } from "../core/draft.js";
import { candidatePanel, rejectedPanel } from "../results/candidates.js";
import { allFigures, leadFigures } from "../results/figures.js";
import { createPicture } from "../results/picture.js";
import { checkPanel, counted, mark, overallVerdict, verdictBanner, warningList } from "../results/verdict.js";
import { callFor, designOf, picturesOf } from "./design.js";

const SHOWN_ELSEWHERE = ["candidates", "more_candidates", "total", "rejected", "passed", "checks", "warnings"];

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

export function calculationPage(context, setView) {
  const { task, view } = context;
  const showPicture = createPicture((name) => setView("picture", name), context.mount);

  async function load(call, signal) {
    return { call, answer: await fetchJson(call, signal) };
  }

  function present({ call, answer }) {
    const { result } = answer;
    const { candidates, rejected = [] } = result;
    const chosen = candidates?.find(({ chain }) => chain === view.pick) ?? candidates?.[0];
    const isRunnerUp = chosen !== candidates?.[0];
    const design = designOf(context, call.body, result, chosen);
    const figures = { ...result, ...chosen };
    // The answer's own warnings include those of its first candidate, which are not another's.
    const ofFirst = (warning) => candidates?.[0]?.warnings.some(({ message }) => message === warning.message);
    const warnings = distinct([...answer.warnings.filter((each) => !ofFirst(each)), ...(chosen?.warnings ?? [])]);
    const verdict = { passed: answer.passed, checks: chosen ? chosen.checks : answer.checks, warnings };
    const pictures = design ? picturesOf(design, view.units) : [];
    const picture = pictures.length > 0 && showPicture(pictures, view.picture);
    const checks = checkPanel(chosen ? `Checks of ${chosen.chain}` : "Checks", verdict.checks);
    const list = chosen && candidatePanel(result, task.columns, chosen, (chain) => setView("pick", chain));
    const details = allFigures(figures, SHOWN_ELSEWHERE);
    const summary = [figures.chain, warnings.length > 0 && counted(warnings.length, "warning")];
    return {
      headline: verdictBanner(verdict, task.subject ?? figures.chain ?? "The design"),
      status: [mark(overallVerdict(answer)), summary.filter(Boolean).join(" · ")],
      content: [
        leadFigures(figures, task.lead),
        warningList(warnings),
        h("div", { class: "split" }, list || (design && checks), picture),
        siblingLink(context, design),
        list && checks,
        rejectedPanel(rejected, !chosen),
        design && panel("all", chosen ? `All figures of ${chosen.chain}` : "All figures", details),
      ],
      calls: {
        // A selection's own sheet works through its first candidate.
        sheet: isRunnerUp && design ? callFor(design, "html", view.units) : task.formats.includes("html") && call,
        dxf: design && callFor(design, "dxf", view.units),
        curl: call,
      },
    };
  }

  return { load, present };
}
