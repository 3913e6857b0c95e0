// Takes the reader to a field of the open form.

export function unfold(element) {
  for (let at = element; at; at = at.parentElement) if (at.matches("details")) at.open = true;
}

/** Opens whatever folds it away, and gives it the focus. */
export function reach(input) {
  unfold(input.parentElement.closest("details:not(.multi)"));
  input.focus({ preventScroll: true });
  input.scrollIntoView({ block: "center" });
}

/** `path` is such as `drive.allowable_load`. A group or a list of rows is reached at its first field. */
export function reachField(path) {
  const id = CSS.escape(`field-${path.replaceAll(".", "-")}`);
  const input = document.querySelector(`#${id}`) ?? document.querySelector(`[id^="${id}-"]`);
  if (input) reach(input);
}

let awaited = null;

/** For a link to another task: reach that field as soon as its form is there. */
export function reachOnArrival(path) {
  awaited = path;
}

/** Told of each new form, before it is on the page. */
export function formOpened() {
  const path = awaited;
  awaited = null;
  if (path) queueMicrotask(() => reachField(path));
}
