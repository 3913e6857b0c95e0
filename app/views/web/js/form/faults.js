// Shows each fault of a problem at the field that its JSON Pointer names.

import { button, fill, setAttribute } from "../core/dom.js";
import { unfold } from "./reach.js";

function nearestSpot(spots, pointer) {
  let at = pointer;
  while (at && !spots.has(at)) at = at.slice(0, Math.max(at.lastIndexOf("/"), 0));
  return spots.get(at);
}

function mark({ message, input, help }, content) {
  fill(message, content).hidden = !content;
  if (!input) return;
  setAttribute(input, "aria-invalid", content && "true");
  input.setAttribute("aria-describedby", content ? `${message.id} ${help.id}` : help.id);
}

function suggestionButtons({ input, set }, suggestions) {
  const use = (value) => () => {
    input.value = value;
    input.focus();
    set(value);
  };
  return set ? suggestions.map((value) => button(value, use(value), { class: "link" })) : [];
}

/** Clears the form's faults and shows those of `problem`, if any. Gives each one's text, and its input if it has one. `say` rewords a sentence. */
export function showFaults(spots, problem, say) {
  for (const spot of spots.values()) mark(spot, null);
  return (problem?.errors ?? []).map(({ pointer, detail }) => {
    const spot = nearestSpot(spots, pointer);
    if (!spot) return { text: say(detail) };
    const name = `${pointer.slice(1).replaceAll("/", ".")} `;
    const text = detail.startsWith(name) ? `${spot.label} ${say(detail.slice(name.length))}` : say(detail);
    mark(spot, [text, suggestionButtons(spot, problem.suggestions)]);
    unfold(spot.message);
    return { text, input: spot.input };
  });
}
