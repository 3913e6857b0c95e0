// Drives, and the length of their chain.

const CURVES = [11, 15, 19, 25, 35];

/** The rating chart's query: the design's own curve, and others that are far enough from it to be told apart. */
function dutyPoint(teeth, rpm, power, conditions) {
  const curves = [teeth, ...CURVES.filter((other) => Math.abs(other - teeth) > 2)].sort((a, b) => a - b);
  return { teeth: curves, rpm, power: `${power.value} ${power.unit}`, ...conditions };
}

const SPACE = ["center_distance", "max_length", "driver_shaft", "driven_shaft"];
const TEETH = ["driver_teeth", "driven_teeth"];

const DRIVE = {
  group: "Drives",
  application: "drive",
  labels: { driver_shaft: "Driver shaft diameter", driven_shaft: "Driven shaft diameter" },
  lead: ["chain", ...TEETH, "links", "center_distance", "rated_power", "loads.shaft_load", "lubrication"],
};

export const DRIVE_TASKS = {
  "drives/selection": {
    ...DRIVE,
    tab: "Select a drive",
    description: "Finds the chains and sprockets that carry a power between two shafts, within the space that you give.",
    first: ["power", "driver_rpm", "driven_rpm", "impact", "prime_mover", ...SPACE, "series", "lube_free"],
    columns: {
      utilization: "Utilization",
      driver_teeth: "Driver teeth",
      driven_teeth: "Driven teeth",
      links: "Links",
    },
    sibling: "drives/check",
    designOf: ({ driver_teeth, driven_teeth }) => ({ driver_teeth, driven_teeth }),
    instead: { code: "speed_ratio", task: "drives/train", text: "Find a train of two or three stages" },
  },
  "drives/train": {
    ...DRIVE,
    tab: "Two or three stages",
    description: "For a ratio past 7:1, up to 100:1. Finds the train with the fewest stages, and then the least chain mass.",
    subject: "The train",
    first: ["power", "driver_rpm", "driven_rpm", "impact", "prime_mover", "max_length", "series", "lube_free"],
    lead: ["driven_rpm", "speed_error_percent", "chain_mass", "design_power"],
    columns: {
      chain: "Chain",
      driver_teeth: "Driver teeth",
      driven_teeth: "Driven teeth",
      links: "Links",
      center_distance: "Centers",
      driven_rpm: "Driven rpm",
      "loads.shaft_load": "Shaft load",
      utilization: "Utilization",
    },
  },
  "drives/check": {
    ...DRIVE,
    tab: "Check a drive",
    description: "Checks a given chain and sprockets: by its power rating or, if it has none, by its allowable load.",
    first: ["chain", ...TEETH, "power", "driver_rpm", "impact", "prime_mover", "center_distance", "links"],
    lead: ["chain", "links", "center_distance", "driven_rpm", "rated_power", "utilization", "loads.shaft_load", "lubrication"],
    sibling: "drives/selection",
    dutyOf: (drive, body) => ({
      driven_rpm: body.driven_rpm ?? drive.driven_rpm,
      center_distance: body.center_distance ?? drive.center_distance,
    }),
    dutyPointOf: (drive, { temperature, life_hours, rated_power: givenRating }) => {
      if (drive.method !== "general" || !drive.rated_power || givenRating) return null;
      const teeth = Math.min(drive.driver_teeth, drive.driven_teeth);
      return dutyPoint(teeth, drive.small_sprocket_rpm, drive.design_power, { temperature, life_hours, offset_link: drive.offset_link });
    },
  },
  "drives/rating": {
    group: "Drives",
    application: "drive",
    tab: "Power rating",
    description: "The power that a drive chain can transmit on its small sprocket, with the table cells or equations behind it.",
    first: ["chain", "teeth", "rpm", "temperature", "offset_link"],
    lead: ["chain", "power", "basis", "chain_speed", "max_rpm"],
    picture: "Rating chart",
  },
  "drives/length": {
    group: "Length",
    application: "drive",
    tab: "Two sprockets",
    subject: "The geometry",
    first: ["chain", ...TEETH, "center_distance", "links", "offset_link"],
    lead: ["links", "exact_links", "center_distance", "chain_length", "shorter.links", "shorter.center_distance"],
  },
  "drives/layout": {
    group: "Length",
    application: "drive",
    tab: "Layout with idlers",
    subject: "The geometry",
    first: ["chain"],
    row: ["name", "teeth", "x", "y", "side", "role"],
    lead: ["links", "exact_links", "chain_length", "slack", "adjustment.travel"],
  },
};
