// Conveyors of each kind.

import { selectAndCheck } from "./pair.js";

const ITEM = ["item_mass", "item_length"];
const GOODS = ["load", "throughput"];
const INCLINE = ["incline_run", "rise", "incline_length", "angle"];

const CONVEYOR = {
  group: "Conveyors",
  labels: { speed: "Chain speed", load: "Goods, total mass", load_per_length: "Goods per length", teeth: "Sprocket teeth" },
  lead: ["tension", "power", "shaft.links"],
};

export const CONVEYOR_TASKS = {
  ...selectAndCheck("conveyors", "Plain", {
    ...CONVEYOR,
    application: "conveyor",
    first: ["speed", ...GOODS, "level_length", ...INCLINE, "chains", "extra_mass_per_length", ...ITEM],
  }),
  ...selectAndCheck("free-flow-conveyors", "Free flow", {
    ...CONVEYOR,
    application: "free_flow",
    first: ["speed", "conveying_length", "conveying_load", "accumulating_length", "accumulating_load", "chains", ...ITEM],
  }),
  ...selectAndCheck("top-chain-conveyors", "Top chain", {
    ...CONVEYOR,
    application: "top_chain",
    first: ["speed", "length", "accumulating_length", "load_per_length", "goods", "item_width", "wearstrip", "lubricated"],
  }),
  ...selectAndCheck("indexing-conveyors", "Indexing", {
    ...CONVEYOR,
    application: "conveyor",
    first: ["cam_curve", "feed", "index_time", "dwell_time", ...GOODS, "level_length", "sprocket_mass", "chains", ...ITEM],
    lead: ["inertia_tension", "acceleration", "power"],
  }),
};
