// Numbers as an engineer would write them: 65.8, not 65.7799. The calculation sheet has the same rules.

const DIGITS = 3;
/** A figure that ends within so many digits may be a table's. */
const PRINTED_DIGITS = 4;
const LENGTHS = ["mm", "m", "in", "ft"];

function toDigits(number, digits, roundingMode = "halfExpand") {
  const precision = Math.abs(number) >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return number.toLocaleString("en-US", { ...precision, roundingMode, useGrouping: false });
}

const inFull = (number) => toDigits(number, 12);
const mayBePrinted = (number) => Number(number.toPrecision(PRINTED_DIGITS)) === number;
/** As a pitch is, and so a chain's length. */
const isInSixteenths = (inches) => Math.abs(inches * 16 - Math.round(inches * 16)) < 1e-9;

/** Three digits. A length, an angle or a number such as the exact links has four, and millimeters a tenth. */
export function rounded(number, unit = "", { whole = false, mode } = {}) {
  const isChainSize = (unit === "mm" && isInSixteenths(number / 25.4)) || (unit === "in" && isInSixteenths(number));
  if (whole || isChainSize || mayBePrinted(number)) return inFull(number);
  const size = Math.abs(number);
  const isFine = [...LENGTHS, "deg"].includes(unit) || (!unit && size >= 10);
  return toDigits(number, unit === "mm" && size >= 1000 ? 5 : isFine ? PRINTED_DIGITS : DIGITS, mode);
}

const split = (figure) => (typeof figure === "number" ? [figure, ""] : [figure.value, figure.unit ?? ""]);
const digitsOf = (number) => Math.abs(number).toExponential(5).slice(0, 7);

function numbersIn(value) {
  if (typeof value === "string") return (value.match(/\d*[.,]?\d+/g) ?? []).map((text) => Number(text.replace(",", ".")));
  return typeof value === "number" ? [value] : Object.values(value ?? {}).flatMap(numbersIn);
}

/** A check's two figures, with more digits only where they would look equal. Lengths that fail are rounded apart, so that either passes when it is typed. */
function pairOf({ value, limit, passed }, isStated) {
  const [[a, unit], [b]] = [split(value), split(limit)];
  const modes = !passed && LENGTHS.includes(unit) ? (a > b ? ["ceil", "floor"] : ["floor", "ceil"]) : [];
  let texts = [a, b].map((number, index) => rounded(number, unit, { whole: isStated(number), mode: modes[index] }));
  for (let digits = 4; digits <= 6 && Math.sign(texts[0] - texts[1]) !== Math.sign(a - b); digits++) {
    texts = [a, b].map((number) => (isStated(number) ? inFull(number) : toDigits(number, digits)));
  }
  return texts;
}

/** Gives a function that copies any part of an answer, with a `text` on each figure that the usual rounding would not suit. */
export function exactWhereNeeded(body, checks) {
  const stated = new Set(numbersIn(body).map(digitsOf));
  const isStated = (number) => stated.has(digitsOf(number));
  const compared = checks.filter(({ value, limit }) => value != null && limit != null);
  const texts = new Map(compared.flatMap((check) => pairOf(check, isStated).map((text, index) => [String(split(index ? check.limit : check.value)), text])));

  return function copy(part, name = "") {
    if (part === null || name === "utilization") return part;
    if (typeof part === "number" || typeof part.value === "number" && !("code" in part)) {
      const [number, unit] = split(part);
      const text = isStated(number) ? inFull(number) : texts.get(String([number, unit]));
      if (!text || text === rounded(number, unit)) return part;
      return typeof part === "number" ? { value: number, unit, text } : { ...part, text };
    }
    if (Array.isArray(part)) return part.map((item) => copy(item));
    return typeof part === "object" ? Object.fromEntries(Object.entries(part).map(([key, each]) => [key, copy(each, key)])) : part;
  };
}
