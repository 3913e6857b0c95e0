// A menu of a list's rows, such as the sprockets. It shows their numbers from 1, and gives a name or an index from 0.

import { fill, h } from "../core/dom.js";

/** A name that looks like a number would be sent as one, and taken for an index. */
const isUsable = (name) => Boolean(name) && Number.isNaN(Number(name));

/** `field.picks` names the list. */
export function rowChoice({ id, name, field, value = "", set, context }) {
  const names = () => (context.draft[field.picks] ?? []).map((row) => row.name?.trim());
  const keyOf = (index) => (isUsable(names()[index]) ? names()[index] : String(index));
  let chosen = isUsable(value.trim()) ? names().indexOf(value.trim()) : names().findIndex((_, index) => String(index) === value.trim());
  const input = h("select", { id, name, class: "box", change: choose });

  function choose() {
    chosen = input.selectedIndex <= names().length ? input.selectedIndex - 1 : -1;
    set((value = input.value));
  }

  function list() {
    const option = (each, index) =>
      h("option", { value: index === chosen ? value : keyOf(index), selected: index === chosen }, `${index + 1}${each ? ` (${each})` : ""}`);
    const unknown = chosen < 0 && value !== "" && h("option", { value, selected: true }, `Unknown: ${value}`);
    fill(input, h("option", { value: "" }, "–"), names().map(option), unknown);
  }

  /** A row stays chosen when it is renamed. */
  function follow({ target }) {
    if (!input.isConnected) return removeEventListener("input", follow);
    if (!target.name?.startsWith(`${field.picks}.`)) return undefined;
    if (chosen >= 0 && isUsable(value) && names()[chosen] !== value) set((value = String(chosen)));
    if (chosen < 0) chosen = names().indexOf(value);
    return list();
  }

  addEventListener("input", follow);
  list();
  return { element: input, input };
}
