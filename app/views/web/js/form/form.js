// A task's form, built from its fields. It edits the draft in place.

import { button, fill, fold, h, refill } from "../core/dom.js";
import { flatten } from "../core/draft.js";
import { labelIn } from "../core/labels.js";
import { wordingFor } from "../core/wording.js";
import { CONTROLS } from "./controls.js";
import { showFaults } from "./faults.js";
import { formOpened } from "./reach.js";

const OVERRIDE = new RegExp(
  "^(pitch|allowable_.+|rated_power|mass_per_length|load_share|friction|.+_(factor|friction)|top_.+|transfer_roller_spacing|" +
    "(min|max)_(temperature|tensile_strength|bending_radius|hub_diameter))$",
);
const isNested = (field) => field.kind === "group" || field.kind === "rows";

/** The task's own order first, then whatever else is required or in the example; the rest is folded away. */
function arrange({ fields, example, first = [] }) {
  const rank = (field) => (first.includes(field.name) ? first.indexOf(field.name) : first.length);
  const byRank = (a, b) => rank(a) - rank(b);
  const isCommon = (field) => first.includes(field.name) || field.required || field.name in example;
  const leaves = fields.filter((field) => !isNested(field));
  const rest = leaves.filter((field) => !isCommon(field));
  return {
    common: leaves.filter(isCommon).sort(byRank),
    nested: fields.filter(isNested).sort(byRank),
    options: rest.filter((field) => !OVERRIDE.test(field.name)),
    overrides: rest.filter((field) => OVERRIDE.test(field.name)),
  };
}

/** `context` is `{task, series, view}`; `changed(name)` is told of each edit. */
export function createForm(draft, context, changed) {
  const element = h("form", { novalidate: true, "aria-label": "Inputs", submit: (event) => event.preventDefault() });
  /** Where a fault can be shown, by JSON Pointer. */
  const spots = new Map();
  let counters = [];

  const labelFor = (path) => labelIn(context.task, path);
  const say = wordingFor({}, context);

  function edited(path) {
    for (const count of counters) count();
    changed(path.join("."));
  }

  function spot(path, details) {
    const message = h("p", { id: `error-${path.join("-")}`, class: "error", hidden: true });
    spots.set(`/${path.join("/")}`, { message, ...details });
    return message;
  }

  function leaf(field, tree, path) {
    const [id, label] = [`field-${path.join("-")}`, labelFor(path)];
    const set = (value) => {
      tree[field.name] = value;
      edited(path);
    };
    const slot = { id, name: path.join("."), field, label, value: tree[field.name], set, context };
    const { element: control, input } = CONTROLS[field.kind](slot);
    const help = h("span", { id: `help-${path.join("-")}`, class: "help", hidden: true }, say(field.help));
    input.setAttribute("aria-describedby", help.id);
    const message = spot(path, { input, label, help, set: field.kind === "text" && set });
    return h("div", { class: "field" }, h("label", { for: id, title: help.textContent }, label), control, help, message);
  }

  function section(key, title, fields, tree, content) {
    const badge = h("span", { class: "count" });
    const given = () => flatten(fields, tree).length;
    counters.push(() => fill(badge, given() > 0 && `${given()} set`));
    return fold(key, [title, badge], content, given() > 0 || fields.some((field) => field.required));
  }

  function group(field, tree, path) {
    const members = (tree[field.name] ??= {});
    const clear = () => restructure(path, () => delete tree[field.name], `[data-key="${path.join(".")} summary"]`);
    const label = labelFor(path);
    return section(path.join("."), label, [field], tree, [
      spot(path, { label }),
      nodes(field.fields, members, path),
      button(`Clear ${label.toLowerCase()}`, clear, { class: "link" }),
    ]);
  }

  function rows(field, tree, path) {
    const items = (tree[field.name] ??= []);
    const [label, id] = [labelFor(path), path.join("-")];
    const noun = label.replace(/s$/, "");
    const row = (item, index) => {
      const name = `${noun} ${index + 1}`;
      const remove = () => restructure(path, () => items.splice(index, 1), `#add-${id}`);
      return h(
        "fieldset",
        { class: "row", id: `row-${id}-${index}` },
        h("legend", {}, name),
        nodes(field.fields, item, [...path, index]),
        button("Remove", remove, { class: "link remove", "aria-label": `Remove ${name.toLowerCase()}` }),
        spot([...path, index], { label: name }),
      );
    };
    const add = () => restructure(path, () => items.push({}), `#row-${id}-${items.length} input`);
    const adder = button(`Add ${noun.toLowerCase()}`, add, { id: `add-${id}`, disabled: items.length >= field.most });
    return h("div", { class: "rows" }, items.map(row), spot(path, { label }), adder);
  }

  function nodes(fields, tree, path = []) {
    return fields.map((field) => (({ group, rows })[field.kind] ?? leaf)(field, tree, [...path, field.name]));
  }

  function restructure(path, edit, focus) {
    edit();
    render();
    element.querySelector(focus)?.focus();
    edited(path);
  }

  function render() {
    const { common, nested, options, overrides } = arrange(context.task);
    const folded = (key, title, fields) => fields.length > 0 && section(key, title, fields, draft, nodes(fields, draft));
    spots.clear();
    counters = [];
    refill(
      element,
      nodes([...common, ...nested], draft),
      folded("options", "More options", options),
      folded("overrides", "Own figures and factors", overrides),
    );
    for (const count of counters) count();
  }

  render();
  formOpened();
  return { element, render, showProblem: (problem) => showFaults(spots, problem, wordingFor(draft, context)) };
}
