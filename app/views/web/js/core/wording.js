// The service's sentences name fields and routes as a program knows them. The page says them as its forms do.

import { labelIn, labelOf, wordsOf } from "./labels.js";

const CALLERS_TEXT = ["name", "chain", "substance", "sprocket", "part_number", "series"];
const QUOTED = String.raw`(?<!\w)'[^']*'(?!\w)|(?<!\w)"[^"]*"(?!\w)`;
const ROUTE = String.raw`(?:POST |GET )?/v1/(?<route>[a-z/-]*[a-z])`;
const NESTED = String.raw`(?:(?:drive|motor|adjustable|sprockets)\.(?:\d+\.)?)+[a-z]\w*`;
const NAME = String.raw`(?<![\w./-])(?<name>${NESTED}|[a-z][a-z0-9]*(?:_[a-z0-9]+)+)(?![\w-])`;

/** Whether a value under this name is the caller's own text, which is never reworded. */
export const isCallersText = (path) => CALLERS_TEXT.includes(path.split(".").at(-1));

function callersTexts(value, name = "") {
  if (typeof value === "string") return isCallersText(name) ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([key, each]) => callersTexts(each, Array.isArray(value) ? name : key));
}

function patternFor(body) {
  const own = callersTexts(body).filter((text) => new RegExp(`${ROUTE}|${NAME}`).test(text));
  const literal = (text) => `${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?!\\w)`;
  return new RegExp([...own.sort((a, b) => b.length - a.length).map(literal), QUOTED, ROUTE, NAME].join("|"), "g");
}

/** The field of `task` at a path such as `drive.allowable_load`, if it has one. */
export function fieldAt(task, path) {
  const names = path.split(".").filter((name) => !/^\d+$/.test(name));
  return names.reduce((parent, name) => parent?.fields?.find((field) => field.name === name), task);
}

/** A field's label in `task`, after that of each group or row that holds it. */
export function fullLabel(task, path) {
  const names = path.split(".");
  const labels = names.map((name, index) => (/^\d+$/.test(name) ? `#${Number(name) + 1}` : labelIn(task, names.slice(0, index + 1))));
  return labels.join(": ").replace(/s?: #/g, " ");
}

/** The task whose form has the field: this one, or else its sibling. */
export const ownerOf = ({ task, tasks }, path) => [task, tasks?.get(task?.sibling)].find((each) => each && fieldAt(each, path));

/** The names that a sentence holds, such as `item_length`. */
export const namesIn = (sentence, body) => [...sentence.matchAll(patternFor(body))].flatMap(({ groups }) => groups.name ?? []);

/** Gives a function that rewords a sentence about the request `body`. With no `context`, names become plain words. */
export function wordingFor(body, context = {}) {
  const pattern = patternFor(body);
  function inWords(found, route, name, offset) {
    const other = route && context.tasks?.get(route);
    if (other) return `“${other.tab}”`;
    if (!name) return found;
    const owner = ownerOf(context, name);
    if (owner) return `“${fullLabel(owner, name)}”`;
    return offset === 0 ? labelOf(name) : wordsOf(name).replaceAll(".", " ");
  }
  return (sentence) => sentence.replace(pattern, inWords);
}
