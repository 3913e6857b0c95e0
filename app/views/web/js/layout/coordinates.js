// A sprocket's coordinate as the form has it, and the same after a move.

import { fromMillimeters, readLength, toMillimeters } from "../core/lengths.js";

/** The smallest move, in each unit. */
const STEPS = { mm: 1, cm: 0.1, m: 0.001, in: 0.1, ft: 0.01 };

/**
 * `text` is as typed, and `drawn` is where the service read it to be, in mm. It keeps its own unit, unless `unit` is
 * to replace that, or the page cannot read it; `usual` is the unit then.
 */
export function coordinate(text, drawn, { unit: wanted, usual }) {
  const typed = readLength(text);
  const unit = wanted ?? typed?.unit ?? usual;
  const step = STEPS[unit];
  const millimeters = typed ? toMillimeters(typed) : drawn;
  const start = unit === typed?.unit ? typed.value : step * Math.round(fromMillimeters(millimeters, unit).value / step);
  return {
    millimeters,
    stepsIn: (distance) => Math.round(fromMillimeters(distance, unit).value / step),
    /** With no step, it is the text that was typed. */
    after: (steps) => (steps ? `${Number((start + steps * step).toFixed(6))} ${unit}` : text),
  };
}
