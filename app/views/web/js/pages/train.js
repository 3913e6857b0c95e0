// The results of a train: a calculation with a table of its stages, each of which opens as a drive check.

import { addressOf } from "../core/address.js";
import { fold, h, panel, titled } from "../core/dom.js";
import { toDraft } from "../core/draft.js";
import { columnTable, filledColumns } from "../results/figures.js";
import { shown } from "../results/values.js";
import { calculationPage } from "./calculation.js";

/** The request that checks one of `stages` on its own. Only the outer shafts are the caller's. */
function checkOfStage(body, power, stages, stage) {
  const { torque, driven_rpm, driver_shaft, driven_shaft, ...duty } = body;
  const { chain, driver_teeth, driven_teeth, driver_rpm } = stage;
  const shafts = { ...(stage === stages[0] && { driver_shaft }), ...(stage === stages.at(-1) && { driven_shaft }) };
  return { power, ...duty, ...shafts, chain, driver_teeth, driven_teeth, driver_rpm };
}

export function trainPage(context, setView) {
  const { task, tasks, view } = context;
  const checker = tasks.get("drives/check");

  function stageTable(name, stages, { body, figures }) {
    function cell(stage) {
      const draft = toDraft(checker.fields, checkOfStage(body, figures.power, stages, stage));
      const text = `Stage ${stages.indexOf(stage) + 1}`;
      return h("th", { scope: "row" }, h("a", { href: addressOf({ task: checker, draft, view }), "data-key": `${name} ${text}` }, text));
    }
    const opens = { heading: h("th", { scope: "col" }, "Open as a drive"), cell };
    return columnTable(name, stages, [opens, ...filledColumns(stages, task.columns)]);
  }

  function panelsOf(design) {
    const { stages, alternatives } = design.figures;
    const other = (train, index) => [
      h("h3", {}, shown(train.chain_mass), " of chain, ", shown(train.driven_rpm), " rpm"),
      stageTable(`Other train ${index + 1}`, train.stages, design),
    ];
    const others = alternatives.length > 0 && fold("alternatives", titled("Other trains that pass", alternatives), alternatives.map(other));
    return stages.length > 0 && panel("stages", "Stages", stageTable("Stages", stages, design), others);
  }

  return calculationPage({ ...context, panelsOf }, setView);
}
