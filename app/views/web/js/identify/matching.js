// Sets a chain's measurements against the catalog's, size by size.

import { toMillimeters } from "../core/lengths.js";

/** How far a measured pitch may be from the listed one: a little short by error, and longer by wear too. */
const PITCH_RANGE = { from: -0.02, to: 0.04 };
/** A figure that the catalog lacks counts as this far off. */
const UNLISTED = 0.1;

/** The figures of a chain that can be measured. A chain with no roller meets the sprocket with its bush. */
export const figuresOf = ({ pitch, dimensions }) => ({
  pitch,
  inner_width: dimensions.inner_width,
  roller_diameter: dimensions.roller_diameter ?? dimensions.bush_diameter,
  pin_diameter: dimensions.pin_diameter,
});

const deviation = (measured, listed) => (listed ? measured / toMillimeters(listed) - 1 : UNLISTED);

export function fitsPitch(chain, { pitch }) {
  if (!pitch) return true;
  const off = deviation(pitch, chain.pitch);
  return off >= PITCH_RANGE.from && off <= PITCH_RANGE.to;
}

function distance(chain, measured) {
  const listed = figuresOf(chain);
  return Math.hypot(...Object.entries(measured).map(([name, value]) => deviation(value, listed[name])));
}

/**
 * The sizes, each of the chains that share a sprocket: `[{name, fits, chain, chains}]`, those that fit first and then
 * the nearest. `measured` is in mm, by figure. `chain` stands for the size: the standard's own, where it has one.
 */
export function rankSizes(chains, measured, fits) {
  const hasFigures = (chain) => chain.sprocket && (fits(chain) || figuresOf(chain).roller_diameter || chain.dimensions.inner_width);
  const byNearness = chains.filter(hasFigures).sort((a, b) => distance(a, measured) - distance(b, measured));
  const sizes = [...Map.groupBy(byNearness, (chain) => chain.sprocket)].map(([name, members]) => {
    const fitting = members.filter(fits);
    const shown = fitting.length ? fitting : members;
    const ordered = shown.toSorted((a, b) => b.unbranded - a.unbranded || a.part_number.length - b.part_number.length);
    return { name, fits: fitting.length > 0, chain: shown.find((chain) => chain.unbranded) ?? shown[0], chains: ordered };
  });
  const rank = ({ fits: fitting, chain }) => [-fitting, -fitsPitch(chain, measured), -chain.unbranded, distance(chain, measured)];
  const order = (a, b) => rank(a).map((each, at) => each - rank(b)[at]).find(Boolean) ?? 0;
  return sizes.sort(order);
}
