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
  limit: "Most candidates",
  us_type: "U.S. type",
  x: "x",
  y: "y",
};

const WORDS = { true: "yes", false: "no", uhmwpe: "UHMW-PE" };

/** A choice or a code, as words. */
export const wordsOf = (value) => (Object.hasOwn(WORDS, value) ? WORDS[value] : String(value).replaceAll("_", " "));

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** The label of a field, or of a path to one, such as `driver.wrap_angle`. */
export const labelOf = (name) => LABELS[name] ?? capitalized(wordsOf(name).replaceAll(".", " "));
