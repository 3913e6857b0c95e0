// The results of a layout: a calculation whose sprockets can be moved in the drawing, and are numbered from 1.

import { Problem } from "../core/api.js";
import { createMover } from "../layout/mover.js";
import { calculationPage } from "./calculation.js";

function numberedFromOne(result) {
  const { sprockets, spans, adjustment } = result;
  return {
    ...result,
    adjustment: adjustment && { ...adjustment, sprocket: adjustment.sprocket + 1 },
    sprockets: sprockets.map((each, index) => ({ number: index + 1, ...each })),
    spans: spans.map((each) => ({ ...each, from_sprocket: each.from_sprocket + 1, to_sprocket: each.to_sprocket + 1 })),
  };
}

export function layoutPage(context, setView, edits) {
  const mover = createMover(context, edits);
  const page = calculationPage({ ...context, mount: mover.mount }, setView);

  async function load(call, signal) {
    try {
      const { answer, ...rest } = await page.load(call, signal);
      if (!signal.aborted) mover.answered(answer);
      return { ...rest, answer: { ...answer, result: numberedFromOne(answer.result) } };
    } catch (error) {
      if (error instanceof Problem && !signal.aborted) mover.refused(error);
      throw error;
    }
  }

  return { ...page, load, close: mover.close };
}
