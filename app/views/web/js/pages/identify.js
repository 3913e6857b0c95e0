// "Which chain is this?": the sizes that a pitch, a width and a roller diameter fit, and those that come near.

import { fetchJson, Problem } from "../core/api.js";
import { fold, h, panel, table, titled } from "../core/dom.js";
import { fromMillimeters, readLength, toMillimeters } from "../core/lengths.js";
import { figuresOf, fitsPitch, rankSizes } from "../identify/matching.js";
import { numeral, shown } from "../results/values.js";
import { counted, mark, plainBanner } from "../results/verdict.js";

const MEASURED = ["pitch", "inner_width", "roller_diameter"];
const HEADINGS = { pitch: "Pitch", inner_width: "Inner width", roller_diameter: "Roller", pin_diameter: "Pin" };
const EVERY_CHAIN = 5000;
const [MOST_FITTING, MOST_NEAR] = [30, 4];
const FITS = { name: "passed", sign: "✓", word: "Fits" };
const DIFFERS = { name: "plain", sign: "≠", word: "Differs" };
const CAUTION = "A size says nothing of strength: heavy, stainless and lube-free chain measure alike. Read the marks on the plates.";

/** The measurements in mm. The service has accepted them, but knows more ways to write a length than the page does. */
function measurements(query) {
  const given = MEASURED.filter((name) => query[name]);
  const detail = "Give this as a number in mm or inches, such as 12.7 mm or 1/2 in.";
  const errors = given.filter((name) => !readLength(query[name])).map((name) => ({ pointer: `/${name}`, detail }));
  if (errors.length) throw new Problem({ title: "A measurement cannot be read", detail, errors });
  return Object.fromEntries(given.map((name) => [name, toMillimeters(readLength(query[name]))]));
}

/** A listed figure, over how much more or less was measured. */
function figureCell(name, listed, measured) {
  const off = listed && measured && fromMillimeters(measured, listed.unit).value - listed.value;
  const rounded = off && Number(off.toFixed(listed.unit === "mm" ? 2 : 3));
  const note = rounded ? h("small", { class: "off" }, `${rounded > 0 ? "+" : ""}${numeral(rounded)}`) : null;
  return h("td", { class: "number" }, shown(listed, name, listed?.unit), note);
}

function sizePanel(title, sizes, measured, { view: { units }, series }) {
  const link = ({ part_number: number }) =>
    h("a", { href: `#chains?${new URLSearchParams({ q: number, pick: number, units })}`, "data-key": number }, number);
  function row({ name, fits, chain }) {
    const cells = Object.entries(figuresOf(chain)).map(([figure, listed]) => figureCell(figure, listed, measured[figure]));
    const kind = h("span", {}, ` ${series.find(({ id }) => id === chain.series).name}`);
    return h("tr", {}, h("th", { scope: "row" }, name, h("small", {}, link(chain), kind)), h("td", {}, mark(fits ? FITS : DIFFERS)), cells);
  }
  const { unit } = sizes[0].chain.pitch;
  const figures = Object.values(HEADINGS).map((text) => h("th", { scope: "col", class: "number" }, text, h("small", {}, unit)));
  const headings = [h("th", { scope: "col" }, "Size"), h("th", { scope: "col" }, "Match"), figures];
  const members = ({ name, chains }) => fold(name, titled(`Chains of size ${name} that fit`, chains), h("p", { class: "links" }, chains.map(link)));
  const key = h("p", { class: "muted" }, "Under a figure is how much more or less you measured.");
  return panel("sizes", title, table(title, headings, sizes.map(row)), key, sizes.filter(({ fits }) => fits).map(members));
}

function finding(fitting, measured) {
  if (!fitting.length) return "No chain in the catalog fits. Measure again, or compare the nearest sizes below.";
  const [{ name }, ...others] = fitting;
  if (!others.length) return ["It fits size ", h("strong", {}, name), "."];
  const next = MEASURED.every((each) => measured[each]) ? "Compare them below." : "Give all three measurements to narrow it.";
  return [`It fits ${counted(fitting.length, "size")}; the first is `, h("strong", {}, name), `. ${next}`];
}

export function identifyPage(context) {
  /** The whole catalog is long, so it is fetched once for each count of strands and system of units. */
  const catalogs = new Map();

  async function load({ path, query }, signal) {
    const { pitch, inner_width, roller_diameter, strands = 1, units } = query;
    const search = (filters) => fetchJson({ path, query: { strands, units, limit: EVERY_CHAIN, ...filters } }, signal);
    // The service names any fault in the measurements. Its own pitch filter is too fine for a worn chain.
    await search({ pitch, inner_width, roller_diameter, limit: 1 });
    const measured = measurements(query);
    if (!Object.keys(measured).length) return { sizes: [], measured };
    const key = `${strands} ${units}`;
    if (!catalogs.has(key)) catalogs.set(key, await search({}));
    const all = catalogs.get(key);
    const alike = inner_width || roller_diameter ? await search({ inner_width, roller_diameter }) : all;
    const numbers = new Set(alike.items.map((chain) => chain.part_number));
    const sizes = rankSizes(all.items, measured, (chain) => numbers.has(chain.part_number) && fitsPitch(chain, measured));
    const listed = pitch && sizes[0]?.fits && sizes[0].chain.pitch;
    const call = { path, query: { ...query, strands, pitch: listed ? `${listed.value} ${listed.unit}` : pitch } };
    return { sizes, measured, call };
  }

  function present({ sizes, measured, call }) {
    if (!call) return { headline: plainBanner("Give a pitch, a width or a roller diameter."), status: "", content: [], calls: {} };
    const fitting = sizes.filter(({ fits }) => fits);
    const listed = [...fitting.slice(0, MOST_FITTING), ...sizes.filter(({ fits }) => !fits).slice(0, MOST_NEAR)];
    return {
      headline: plainBanner(h("span", {}, finding(fitting, measured))),
      status: fitting.length ? `Fits ${fitting.length > 1 ? counted(fitting.length, "size") : fitting[0].name}` : "No size fits",
      content: [
        listed.length > 0 && sizePanel(fitting.length ? "Sizes that fit, and the nearest others" : "Nearest sizes", listed, measured, context),
        fitting.length > 0 && h("p", { class: "muted" }, CAUTION),
      ],
      calls: { curl: call },
    };
  }

  return { load, present };
}
