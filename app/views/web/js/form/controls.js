// The control for each kind of field. Each gives its `element`, and the `input` that takes the focus.

import { h } from "../core/dom.js";
import { wordsOf } from "../core/labels.js";
import { multiChoice } from "./choices.js";
import { finderFor, seriesFor } from "./lookups.js";
import { quantityBox } from "./quantity.js";
import { rowChoice } from "./row_choice.js";
import { suggestions } from "./suggest.js";

function textInput({ id, name, field }) {
  return h("input", {
    id,
    name,
    type: "text",
    placeholder: field.default?.unit ? field.default.value : field.default,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-required": field.required && "true",
  });
}

function text(slot) {
  const input = textInput(slot);
  input.value = slot.value ?? "";
  input.addEventListener("input", () => slot.set(input.value));
  const find = finderFor(slot.field, slot.context);
  const element = h("div", { class: `box ${slot.field.kind}` }, input, find && suggestions(input, find, slot.set));
  return { element, input };
}

function quantity(slot) {
  const input = textInput(slot);
  return { element: quantityBox(input, { ...slot, value: slot.value ?? "" }), input };
}

function choice({ id, name, field, value, set }) {
  const chosen = value || String(field.default ?? "");
  const blank = field.default == null ? [["", "–"]] : [];
  const options = new Map([...blank, ...field.options.map((option) => [String(option), wordsOf(option)])]);
  if (!options.has(chosen)) options.set(chosen, chosen);
  const items = [...options].map(([key, words]) => h("option", { value: key, selected: key === chosen }, words));
  const input = h("select", { id, name, class: "box", change: () => set(input.value) }, items);
  return { element: input, input };
}

function flag(slot) {
  const { id, name, value = "", set } = slot;
  if (!["", "true", "false"].includes(value)) return choice(slot);
  const change = () => set(input.checked ? "true" : "");
  const input = h("input", { id, name, type: "checkbox", checked: value === "true", change });
  return { element: input, input };
}

function list(slot) {
  const { field, value = [], set, context } = slot;
  const options = field.name === "series" ? seriesFor(context) : field.options?.map((each) => ({ value: String(each) }));
  if (options) return multiChoice(slot, options);
  const split = (typed) => set(typed.split(/[,\s]+/).filter(Boolean));
  return text({ ...slot, value: value.join(", "), set: split });
}

export const CONTROLS = { text, number: (slot) => (slot.field.picks ? rowChoice : text)(slot), quantity, choice, flag, list };
