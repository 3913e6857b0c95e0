// Lets a file be dropped anywhere on the page.

const holdsFiles = (event) => event.dataTransfer?.types.includes("Files");

/** `take(files)` is given what was dropped. */
export function acceptDrops(take) {
  const invite = (on) => document.body.classList.toggle("dropping", on);
  // Entering a child comes before leaving its parent, so this is zero only outside the window.
  let depth = 0;
  addEventListener("dragenter", (event) => holdsFiles(event) && invite((depth += 1) > 0));
  addEventListener("dragleave", (event) => holdsFiles(event) && invite((depth = Math.max(depth - 1, 0)) > 0));
  addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    depth = 0;
    invite(false);
    if (event.dataTransfer.files.length) take([...event.dataTransfer.files]);
  });
}
