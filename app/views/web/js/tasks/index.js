// A task is an operation of the API, and the little that its schema cannot say about how to present it:
//
//   group, tab          where it stands in the navigation
//   route, only         the operation, if the task has another name; the fields that it keeps, each with any changes
//   title, description  its heading, where the API's own words would not suit a form
//   application         the catalog's name for the use, which puts the right chains and series first
//   first, labels       the fields that lead the form, and any that need a better label here
//   row                 the fields of each row of a list, in their order
//   subject, picture    what the verdict is about, if not the chain; the picture's title, if it is no drawing
//   lead, columns       the figures that lead the results, and the columns of its table
//   sibling             the operation that checks a candidate, or that selects for a checked duty
//   designOf, dutyOf    what to add to a request on its way to that sibling
//   instead             the task to offer when a selection finds nothing for that rejection's code
//   dutyPointOf         the query of the rating chart, where there is one
//   drawnBy             for a list, the route that draws what it computes; its own fields join the form

import { CATALOG_TASKS } from "./catalog.js";
import { CONVEYOR_TASKS } from "./conveyors.js";
import { DRIVE_TASKS } from "./drives.js";
import { LIFT_TASKS } from "./lifts.js";
import { SPREADSHEET_TASKS } from "./spreadsheets.js";
import { WEAR_TASKS } from "./wear.js";

const DESCRIBED = { ...DRIVE_TASKS, ...CONVEYOR_TASKS, ...LIFT_TASKS, ...WEAR_TASKS, ...SPREADSHEET_TASKS, ...CATALOG_TASKS };

/** A route with this field serves other operations, and is no task of its own. */
const namesAnother = ({ name }) => name === "operation";

function withRow(field, names) {
  if (field.kind !== "rows" || !names) return field;
  return { ...field, fields: names.map((name) => field.fields.find((each) => each.name === name)) };
}

/** A member named for one row of a list, as `adjustable.sprocket` is for `sprockets`, is picked from that list. */
function withPicks(field, siblings) {
  if (field.kind !== "group") return field;
  const listOf = ({ name }) => siblings.find((each) => each.kind === "rows" && each.name === `${name}s`)?.name;
  const member = (each) => (listOf(each) ? { ...each, picks: listOf(each), help: `Which of the ${listOf(each)} above.` } : each);
  return { ...field, fields: field.fields.map(member) };
}

function ownFields({ fields }, { only, row }) {
  const kept = only ? fields.filter(({ name }) => name in only).map((field) => ({ ...field, ...only[field.name] })) : fields;
  return kept.map((field) => withPicks(withRow(field, row), fields));
}

/** The fields that only a task's drawing takes. */
function drawingFields(operation, operations) {
  const drawing = operations.get(DESCRIBED[operation.name]?.drawnBy);
  const isOwn = ({ name }) => !operation.fields.some((field) => field.name === name);
  return drawing?.fields.filter(isOwn).map((field) => ({ ...field, onlyDrawn: true })) ?? [];
}

/** The tasks by name, in the navigation's order. A calculation that is not described still gets a plain one. */
export function describeTasks(operations) {
  const calculations = [...operations.values()].filter(({ calculates, fields }) => calculates && !fields.some(namesAnother));
  const names = new Set([...Object.keys(DESCRIBED), ...calculations.map(({ name }) => name)]);
  const operationOf = (name) => operations.get(DESCRIBED[name]?.route ?? name);
  const taskOf = (name, operation, described = {}) => ({
    group: "More",
    tab: operation.title,
    lead: [],
    columns: { utilization: "Utilization" },
    ...operation,
    ...described,
    name,
    fields: [...ownFields(operation, described), ...drawingFields(operation, operations)],
  });
  return new Map([...names].filter(operationOf).map((name) => [name, taskOf(name, operationOf(name), DESCRIBED[name])]));
}
