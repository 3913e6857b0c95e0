// Moving a layout's sprockets in its drawing, by pointer or by key. A move is an edit of the form's x and y.

import { button, fill, h, refill } from "../core/dom.js";
import { toDraft } from "../core/draft.js";
import { coordinate } from "./coordinates.js";
import { followDrag } from "./drag.js";
import { createStage } from "./stage.js";

const AXES = ["x", "y"];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const WITH_SHIFT = 10;
const HELP = "Drag a sprocket, or give it the focus and press the arrow keys. Shift makes the steps ten times as long.";

const readout = ({ links, sprockets }) => [
  h("strong", {}, `${links} links.`),
  " Wraps: ",
  sprockets.map((each, index) => [index > 0 && ", ", h("span", {}, `${Number(each.wrap_angle.value.toFixed(1))}° on ${index + 1}`)]),
];

/** A fault of one field is told at that field, in the form's own words. */
function reasonOf({ errors, message }) {
  const isOfPosition = ({ pointer }) => /^\/(sprockets\/\d+|adjustable)$/.test(pointer);
  return errors.every(isOfPosition) ? message : "There is no answer for this position. The form says why.";
}

/** `edits` are the workspace's: `apply(cause)` works the changed draft at once, and `pace(cause)` when it has time. */
export function createMover({ task, draft, view }, edits) {
  const stage = createStage((index) => ({ pointerdown: (event) => pressed(event, index), keydown: (event) => keyed(event, index) }));
  const outcome = h("p", { class: "move-outcome", role: "status" });
  const element = h("div", { class: "movable" }, stage.element, outcome, h("p", { id: "move-help", class: "muted" }, HELP));
  const field = task.fields.find(({ name }) => name === "sprockets");
  const { units } = field.fields.find(({ name }) => name === "x");
  const example = toDraft(task.fields, task.example).sprockets;
  /** The sprockets of the last layout that was drawn, as typed; and what the service made of the latest. */
  let [drawn, result, refusal] = [[], null, null];
  let [stopDrag, drags] = [null, 0];

  /** Once a sprocket is added or removed, the drawing is of other sprockets until the next one comes. */
  const rows = () => (draft.sprockets?.length === stage.sprockets().length ? draft.sprockets : []);
  const textsOf = (row) => AXES.map((axis) => row[axis]?.trim());
  const isMoved = (index) => String(textsOf(rows()[index])) !== String(textsOf(drawn[index] ?? {}));

  /** Nobody chose the unit of the example's figures, so they take that of the results. */
  function coordinatesOf(index) {
    const [usual, { given }] = [units[view.units], stage.sprockets()[index]];
    const unitOf = (text, axis) => (text === example[index]?.[AXES[axis]] ? usual : undefined);
    return textsOf(rows()[index]).map((text, axis) => coordinate(text, given[axis], { unit: unitOf(text, axis), usual }));
  }

  function markHandles() {
    if (!stage.sprockets().length) return;
    const markOf = ({ name }, index) => ({
      label: `Move sprocket ${index + 1}${name?.trim() ? ` (${name.trim()})` : ""}`,
      center: coordinatesOf(index).map(({ millimeters }) => millimeters),
      refused: refusal !== null && isMoved(index),
    });
    stage.mark(rows().map(markOf));
  }

  function render() {
    markHandles();
    const wasMoved = refusal !== null && rows().some((_, index) => isMoved(index));
    outcome.classList.toggle("error", wasMoved);
    if (wasMoved) refill(outcome, reasonOf(refusal), button("Put it back", putBack, { "data-key": "put back" }));
    else fill(outcome, !refusal && result && readout(result));
  }

  /** Whether that changed anything. */
  function place(index, texts) {
    if (String(texts) === String(textsOf(rows()[index]))) return false;
    AXES.forEach((axis, at) => (draft.sprockets[index][axis] = texts[at]));
    markHandles();
    return true;
  }

  function putBack() {
    const moved = [...rows().keys()].filter(isMoved);
    if (!moved.length) return;
    for (const index of moved) place(index, textsOf(drawn[index]));
    element.querySelectorAll(".handle")[moved[0]].focus({ preventScroll: true });
    edits.apply();
  }

  function keyed(event, index) {
    if (stopDrag || event.altKey || event.ctrlKey || event.metaKey || !rows()[index]) return;
    if (event.key === "Escape" && refusal) putBack();
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const steps = ARROWS[event.key].map((way) => way * (event.shiftKey ? WITH_SHIFT : 1));
    place(index, coordinatesOf(index).map((each, axis) => each.after(steps[axis])));
    (event.repeat ? edits.pace : edits.apply)(`keys on sprocket ${index}`);
  }

  function pressed(event, index) {
    if (stopDrag || event.button !== 0 || !rows()[index]) return;
    event.currentTarget.focus({ preventScroll: true });
    const [start, perPixel, cause] = [coordinatesOf(index), stage.hold(index), `drag ${(drags += 1)}`];
    const moveBy = (...pixels) => place(index, start.map((each, axis) => each.after(each.stepsIn(pixels[axis] * perPixel))));
    let moved = false;
    stopDrag = followDrag(event, element.closest(".panel"), {
      move(right, up) {
        if (!moveBy(right, up)) return;
        moved = true;
        edits.pace(cause);
      },
      end(kept) {
        stopDrag = null;
        if (!kept) moveBy(0, 0);
        stage.release();
        markHandles();
        if (moved) edits.apply(cause);
      },
    });
  }

  return {
    /** What to show for a drawing, which is the answer to `call`. */
    mount(svg, call) {
      drawn = call.body.sprockets;
      stage.show(svg);
      render();
      return element;
    },
    answered(answer) {
      [result, refusal] = [answer.result, null];
      render();
    },
    refused(problem) {
      refusal = problem;
      render();
    },
    close: () => stopDrag?.(),
  };
}
