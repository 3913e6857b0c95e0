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

/** Sorts by the first of the numbers from `keyOf` that differs. */
const by = (keyOf) => (a, b) => keyOf(a).map((each, at) => each - keyOf(b)[at]).find(Boolean) ?? 0;

function distance(chain, measured) {
  const listed = figuresOf(chain);
  return Math.hypot(...Object.entries(measured).map(([name, value]) => deviation(value, listed[name])));
}

/**
 * The sizes, each of the chains that share a sprocket: `[{name, fits, chain, chains}]`, those that fit first, and a
 * standard size before a maker's own; then by nearness. `measured` is in mm, by figure.
 * `chain` stands for the size: the standard's own, where it has one.
 */
export function rankSizes(chains, measured, fits) {
  const hasFigures = (chain) => chain.sprocket && (fits(chain) || figuresOf(chain).roller_diameter || chain.dimensions.inner_width);
  const byNearness = chains.filter(hasFigures).sort((a, b) => distance(a, measured) - distance(b, measured));
  const sizes = [...Map.groupBy(byNearness, (chain) => chain.sprocket)].map(([name, members]) => {
    const fitting = members.filter(fits);
    const shown = fitting.length ? fitting : members;
    const plainestFirst = shown.toSorted(by((chain) => [-chain.unbranded, -name.endsWith(chain.size), chain.part_number.length]));
    const [plainest] = plainestFirst;
    return { name, fits: fitting.length > 0, chain: plainest.unbranded ? plainest : shown[0], chains: plainestFirst };
  });
  return sizes.sort(by((size) => [-size.fits, -fitsPitch(size.chain, measured), -size.chain.unbranded, distance(size.chain, measured)]));
}
