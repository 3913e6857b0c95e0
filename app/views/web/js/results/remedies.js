// The way from a check or a warning to the field that settles it.

import { addressOf } from "../core/address.js";
import { button, h } from "../core/dom.js";
import { toDraft } from "../core/draft.js";
import { fieldAt, fullLabel, namesIn, ownerOf, wordingFor } from "../core/wording.js";
import { reachField, reachOnArrival } from "../form/reach.js";
import { fieldsFor, LAST_RESORT } from "../tasks/remedies.js";
import { at } from "./values.js";

/** How the results of the request `body` speak: `say(sentence)`, and a control that leads to a check's or warning's field. */
export function guideFor(context, body, design) {
  const { task, view } = context;

  function firstOf(paths) {
    const known = paths.filter((path) => fieldAt(task, path));
    return known.find((path) => at(body, path) != null) ?? known[0];
  }

  /** A selection takes no figure of one chain, so such a field is in the task that checks the candidate. */
  function lead(path) {
    const owner = path && ownerOf(context, path);
    if (!owner) return null;
    const text = `Go to ${fullLabel(owner, path)}`;
    if (owner === task) return button(text, () => reachField(path), { class: "link remedy" });
    if (owner !== design?.task) return null;
    const href = addressOf({ task: owner, draft: toDraft(owner.fields, design.body), view: { ...view, pick: "" } });
    const click = (event) => event.ctrlKey || event.metaKey || event.shiftKey || reachOnArrival(path);
    return h("a", { href, click, class: "remedy" }, `${text} of ${design.figures.chain} →`);
  }

  function toCheck({ code, passed, field }) {
    if (passed) return null;
    return lead(field) ?? lead(firstOf(fieldsFor(code)) ?? firstOf(LAST_RESORT));
  }

  function toWarning({ message }) {
    const names = [...namesIn(message, body), ...(message.match(/(?<=\b[Gg]ive )[a-z]+(?=[.,])/) ?? [])];
    return lead(names.find((name) => ownerOf(context, name)));
  }

  return { say: wordingFor(body, context), toCheck, toWarning };
}
