// The drawing or the rating chart. It is inlined, since a strict policy refuses an image made from a POST's answer.

import { fetchText, lane, urlOf } from "../core/api.js";
import { button, fill, h, refill } from "../core/dom.js";

function svgOf(text, label) {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  svg.setAttribute("aria-label", label);
  return svg;
}

/** `mount(svg, call)` may give something to show that holds the drawing. */
export function createPicture(choose, mount = (svg) => svg) {
  const tabs = h("div", { class: "switch", role: "group", "aria-label": "Kind of picture" });
  const canvas = h("div", { class: "canvas", "data-key": "canvas" });
  const enlarge = () => fill(zoom, element.classList.toggle("large") ? "Shrink" : "Enlarge");
  const zoom = button("Enlarge", enlarge, { class: "link", "data-key": "zoom" });
  const element = h("section", { class: "panel picture", "aria-label": "Picture" }, h("header", {}, tabs, zoom), canvas);
  const requests = lane();
  let current = null;

  function settle(content) {
    // What is mounted may already be there, and hold the focus.
    if (content.parentNode !== canvas) fill(canvas, content);
    element.setAttribute("aria-busy", "false");
  }

  function failed(problem) {
    current = null;
    settle(h("p", { class: "muted" }, `There is no picture. ${problem.message}`));
  }

  /** The caller is about to move the panel into new results, which would cost it its focus and its scroll position. */
  function keepState() {
    const [focused, left] = [element.contains(document.activeElement) && document.activeElement.dataset.key, canvas.scrollLeft];
    queueMicrotask(() => {
      if (left) canvas.scrollLeft = left;
      if (focused) element.querySelector(`[data-key="${focused}"]`)?.focus({ preventScroll: true });
    });
  }

  /** `pictures` are `[{name, title, alt, call}]`; shows the one named `wanted`, or else the first. */
  function show(pictures, wanted) {
    keepState();
    const picture = pictures.find(({ name }) => name === wanted) ?? pictures[0];
    const tab = ({ name, title }) =>
      button(title, () => choose(name), { "aria-pressed": String(name === picture.name), "data-key": name });
    refill(tabs, pictures.length > 1 ? pictures.map(tab) : h("h2", {}, picture.title));
    const key = urlOf(picture.call) + JSON.stringify(picture.call.body);
    if (key === current) return element;
    current = key;
    element.setAttribute("aria-busy", "true");
    requests.run((signal) => fetchText(picture.call, signal), (text) => settle(mount(svgOf(text, picture.alt), picture.call)), failed);
    return element;
  }

  return show;
}
