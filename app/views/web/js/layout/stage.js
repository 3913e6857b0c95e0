// A layout's drawing, with a handle over each sprocket. The service's SVG says where they are, in `data-scene`.

import { fill, h } from "../core/dom.js";

function partsOf(svg) {
  const [scene, table] = [svg.querySelector("[data-scene]"), svg.querySelector("[data-table-top]")];
  const { width, height } = svg.viewBox.baseVal;
  return { svg, scene, table, width, height, tableTop: Number(table.dataset.tableTop), ...JSON.parse(scene.dataset.scene) };
}

/** Each drawing is fitted to its own sprockets. This gives `next` the scale and place of `held`. */
function align(next, held) {
  // Each of the two groups comes empty, and stands before the elements of its part.
  while (next.scene.nextSibling !== next.table) next.scene.append(next.scene.nextSibling);
  while (next.table.nextSibling) next.table.append(next.table.nextSibling);
  const ratio = held.scale / next.scale;
  const [x, y] = held.origin.map((pixel, axis) => pixel - ratio * next.origin[axis]);
  next.scene.setAttribute("transform", `translate(${x} ${y}) scale(${ratio})`);
  const lower = held.tableTop - next.tableTop;
  next.table.setAttribute("transform", `translate(0 ${lower})`);
  next.svg.setAttribute("viewBox", `0 0 ${next.width} ${next.height + lower}`);
  next.svg.setAttribute("height", next.height + lower);
}

/** `listenersOf(index)` gives the event listeners of a sprocket's handle. */
export function createStage(listenersOf) {
  const [sheet, handles] = [h("div"), h("div", { class: "handles" })];
  const element = h("div", { class: "stage" }, sheet, handles);
  let [latest, held, dragged] = [null, null, null];

  function show(svg) {
    latest = partsOf(svg);
    const shown = held ? partsOf(svg.cloneNode(true)) : latest;
    if (held) align(shown, held);
    fill(sheet, shown.svg);
  }

  function handle(index) {
    const attributes = { type: "button", class: "handle", "data-key": `sprocket ${index}`, "aria-describedby": "move-help" };
    return h("button", { ...attributes, ...listenersOf(index) });
  }

  /** `marks` are `[{label, center, refused}]`, one a sprocket. `center` is where the form has it, in mm. */
  function mark(marks) {
    if (handles.children.length !== marks.length) fill(handles, marks.map((_, index) => handle(index)));
    const { scale, origin, width, height } = held ?? latest;
    const share = (part) => `${100 * Math.min(Math.max(part, 0), 1)}%`;
    handles.style.aspectRatio = width / height;
    marks.forEach(({ label, center, refused }, index) => {
      // The adjustable sprocket's handle goes with it as it takes up the slack, unless that one is under the pointer.
      const [{ drawn, given, diameter }, each] = [(index === dragged ? held : latest).sprockets[index], handles.children[index]];
      const [x, y] = center.map((at, axis) => scale * (drawn[axis] + at - given[axis]));
      each.setAttribute("aria-label", label);
      each.classList.toggle("refused", refused);
      Object.assign(each.style, {
        left: share((origin[0] + x) / width),
        top: share((origin[1] - y) / height),
        width: share((diameter * scale) / width),
        // A small sprocket stays within reach on top of a large one.
        zIndex: latest.sprockets.filter((other) => other.diameter > diameter).length,
      });
    });
  }

  /** Keeps the view as it is, so that a drawing does not slide from under the pointer. Gives mm a pixel of the screen. */
  function hold(index) {
    [held, dragged] = [latest, index];
    return held.width / element.getBoundingClientRect().width / held.scale;
  }

  function release() {
    [held, dragged] = [null, null];
    show(latest.svg);
  }

  return { element, show, mark, hold, release, sprockets: () => latest?.sprockets ?? [] };
}
