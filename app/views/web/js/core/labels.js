// Words for the API's names. A name that reads well as it is needs no entry.

const LABELS = {
  q: "Search",
  rpm: "Speed (rpm)",
  driver_rpm: "Driver rpm",
  driven_rpm: "Driven rpm",
  chains: "Parallel chains",
  gd2: "GD²",
  lube_free: "Lube-free",
  max_length: "Max. overall length",
  min_allowable_load: "Min. allowable load",
  extra_mass_per_length: "Slats and fixtures",
  rated_lubricated: "Rated only when lubricated",
  rs_sprocket: "On RS sprockets",
  max_rpm: "Max. rpm",
  speed_error_percent: "Speed error (%)",
  "shorter.links": "Next shorter, links",
  "shorter.center_distance": "Next shorter, centers",
  "shaft.links": "Links",
  "length.links": "Links",
  "loads.shaft_load": "Shaft load",
  limit: "Most candidates",
  attachment_spacing: "Attachment spacing (links)",
  attachments_per_item: "Attachments under an item",
  rollers_per_item: "Rollers under an item",
  transfer_rollers_per_item: "Transfer rollers under an item",
  allowable_load_per_length: "Allowable goods per length",
  corrosion_tested: "Tested against corrosion",
  life_hours: "Roller life (hours)",
  stock_teeth: "Stock sprockets only",
  us_type: "U.S. type",
  x: "x",
  y: "y",
};

const WORDS = { true: "yes", false: "no", uhmwpe: "UHMW-PE", iso: "ISO", ansi: "ANSI" };
/** Words within a longer name. */
const PARTS = { ansi: "ANSI", iso: "ISO", rs: "RS", gd2: "GD²", kw: "kW", max: "max.", min: "min.", percent: "(%)" };

/** A choice or a code, as words. */
export const wordsOf = (value) => (Object.hasOwn(WORDS, value) ? WORDS[value] : String(value).replaceAll("_", " "));

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

const partOf = (word) => (Object.hasOwn(PARTS, word) ? PARTS[word] : word);

/** The label of a field, or of a path to one, such as `driver.wrap_angle`. */
export function labelOf(name) {
  if (Object.hasOwn(LABELS, name)) return LABELS[name];
  const words = name.split(/[._]/).map(partOf).join(" ");
  return words.startsWith("kW") ? words : capitalized(words);
}

/** The label that the form of `task` gives the field at `path`, a list of names. */
export const labelIn = (task, path) => task.labels?.[path.join(".")] ?? labelOf(path.at(-1));
