// Lifts, slow drives and shuttles: the methods that hold a tension against the allowable load.

import { selectAndCheck } from "./pair.js";

const SLOW = {
  labels: { speed: "Chain speed", teeth: "Sprocket teeth", drive: "Intermediate drive", "motor.ratio": "Reduction ratio" },
  lead: ["governing_case"],
};

export const LIFT_TASKS = {
  ...selectAndCheck("lifts", "Lift", {
    ...SLOW,
    group: "Lifts",
    application: "lifting",
    first: ["mass", "speed", "teeth", "chains", "impact", "acceleration", "motor"],
    lead: ["governing_case", "drive.utilization"],
  }),
  "lifts/back-tension": {
    group: "Lifts",
    tab: "Back tension",
    lead: ["back_tension", "counterweight", "engaged_teeth"],
  },
  ...selectAndCheck("slow-drives", "Slow drive", {
    ...SLOW,
    group: "Slow drives",
    application: "drive",
    first: ["tension", "torque", "power", "teeth", "rpm", "impact", "starts_per_day", "driven_teeth", "center_distance"],
    lead: ["chain_speed", "governing_case", "length.links"],
  }),
  ...selectAndCheck("shuttles", "Shuttle", {
    ...SLOW,
    group: "Slow drives",
    application: "drive",
    first: ["mass", "speed", "teeth", "center_distance", "rise", "chains", "impact", "acceleration", "lubricated"],
  }),
};
