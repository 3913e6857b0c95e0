// One drag, by mouse, pen or finger.

/** A press that strays no farther, in pixels, is a click. */
const SLOP = 3;

/**
 * Follows the pointer that went down in `press`. `move(right, up)` is told how far it is from there, in pixels, and
 * `end(kept)` whether it was let go or called off. Meanwhile `panel` stays where it is on the screen, though warnings
 * come and go above it. Gives a function that stops listening.
 */
export function followDrag(press, panel, { move, end }) {
  const listening = new AbortController();
  const { signal } = listening;
  const { top } = panel.getBoundingClientRect();
  let [started, shift, frame] = [false, 0, 0];

  function keepStill() {
    shift += top - panel.getBoundingClientRect().top;
    panel.style.translate = `0 ${shift}px`;
    frame = requestAnimationFrame(keepStill);
  }

  function moved({ clientX, clientY }) {
    const [right, up] = [clientX - press.clientX, press.clientY - clientY];
    started ||= Math.hypot(right, up) > SLOP;
    if (started) move(right, up);
  }

  function stop() {
    listening.abort();
    cancelAnimationFrame(frame);
    panel.style.translate = "";
    document.body.classList.remove("dragging");
  }

  function finish(kept) {
    stop();
    end(kept);
  }

  // On the window, since a redraw takes the handle out of the page and puts it back, which ends its own capture.
  const listen = (type, listener) => addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), { signal });
  listen("pointermove", moved);
  listen("pointerup", () => finish(true));
  listen("pointercancel", () => finish(false));
  addEventListener("keydown", ({ key }) => key === "Escape" && finish(false), { signal });
  document.body.setPointerCapture(press.pointerId);
  document.body.classList.add("dragging");
  keepStill();
  return stop;
}
