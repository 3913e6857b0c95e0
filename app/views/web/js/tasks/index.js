// A task is an operation of the API, and the little that its schema cannot say about how to present it:
//
//   group, tab          where it stands in the navigation
//   title, description  its heading, where the API's own words would not suit a form
//   application         the catalog's name for the use, which puts the right chains and series first
//   first, labels       the fields that lead the form, and any that need a better label here
//   row                 the fields of each row of a list, in their order
//   subject, picture    what the verdict is about, if not the chain; the picture's title, if it is no drawing
//   lead, columns       the figures that lead the results, and the columns of its table
//   sibling             the operation that checks a candidate, or that selects for a checked duty
//   designOf, dutyOf    what to add to a request on its way to that sibling
//   dutyPointOf         the query of the rating chart, where there is one
//   drawnBy             for a list, the route that draws what it computes; its own fields join the form

import { CATALOG_TASKS } from "./catalog.js";
import { CONVEYOR_TASKS } from "./conveyors.js";
import { DRIVE_TASKS } from "./drives.js";
import { LIFT_TASKS } from "./lifts.js";
import { WEAR_TASKS } from "./wear.js";

const DESCRIBED = { ...DRIVE_TASKS, ...CONVEYOR_TASKS, ...LIFT_TASKS, ...WEAR_TASKS, ...CATALOG_TASKS };

function withRow(field, names) {
  if (field.kind !== "rows" || !names) return field;
  return { ...field, fields: names.map((name) => field.fields.find((each) => each.name === name)) };
}

/** The fields that only a task's drawing takes. */
function drawingFields(operation, operations) {
  const drawing = operations.get(DESCRIBED[operation.name]?.drawnBy);
  const isOwn = ({ name }) => !operation.fields.some((field) => field.name === name);
  return drawing?.fields.filter(isOwn).map((field) => ({ ...field, onlyDrawn: true })) ?? [];
}

/** The tasks by name, in the navigation's order. A calculation that is not described still gets a plain one. */
export function describeTasks(operations) {
  const calculations = [...operations.values()].filter((operation) => operation.calculates);
  const names = new Set([...Object.keys(DESCRIBED), ...calculations.map(({ name }) => name)]);
  const taskOf = (operation) => ({
    group: "More",
    tab: operation.title,
    lead: [],
    columns: { utilization: "Utilization" },
    ...operation,
    ...DESCRIBED[operation.name],
    fields: [...operation.fields.map((field) => withRow(field, DESCRIBED[operation.name]?.row)), ...drawingFields(operation, operations)],
  });
  return new Map([...names].filter((name) => operations.has(name)).map((name) => [name, taskOf(operations.get(name))]));
}
