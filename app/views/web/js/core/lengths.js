// The common ways to write a length, for where the page must place or compare one. The service reads many more.

const MILLIMETERS = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };
const SPELLINGS = { '"': "in", "″": "in", "”": "in", inch: "in", inches: "in", feet: "ft", foot: "ft" };

const NUMBER_THEN_UNIT = /^([+-]?)(.*?\d)\s*([a-z]+|["″”])\.?$/i;
/** A comma before exactly three digits may group thousands, unless the number begins with 0. */
const DECIMAL = /^(\d*\.?\d+|\d+,(\d\d?|\d{4,})|0,\d+)$/;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)$/;

function numberOf(text) {
  if (DECIMAL.test(text)) return Number(text.replace(",", "."));
  const [, whole = 0, over, under] = text.match(FRACTION) ?? [];
  return Number(whole) + over / under;
}

/** `{value, unit}`, from text such as `12,7 mm` or `1 1/4"`. Null if it is not written in one of the common ways. */
export function readLength(text = "") {
  const plain = text.replace(/[¼½¾⅛⅜⅝⅞]/, (each) => ` ${each.normalize("NFKC")}`).replace("⁄", "/").replace("−", "-");
  const [, sign, digits = "", spelling = ""] = plain.trim().replace(/\s+/g, " ").match(NUMBER_THEN_UNIT) ?? [];
  const word = spelling.toLowerCase();
  const [value, unit] = [numberOf(digits.trim()), Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : spelling];
  return Number.isFinite(value) && Object.hasOwn(MILLIMETERS, unit) ? { value: sign === "-" ? -value : value, unit } : null;
}

export const toMillimeters = ({ value, unit }) => value * MILLIMETERS[unit];
export const fromMillimeters = (millimeters, unit) => ({ value: millimeters / MILLIMETERS[unit], unit });
