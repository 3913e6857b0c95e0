// Where to start on a failed check. An undecided one names its own field.
//
// Of a check's fields, the page takes the first that is filled in, or else the first that the form has.

const CHAIN = ["chain", "series"];
const SPEED = ["speed", "rpm", "driver_rpm", "index_time"];
const SMALL_TEETH = ["teeth", "driver_teeth", "driver_rpm", "sprockets"];
const CENTERS = ["center_distance", "links", "sprockets", "max_length"];
const LOAD = ["power", "torque", "tension", "mass", "load", "load_per_length", "accumulating_load", "conveying_load"];
const GOODS = ["item_mass", ...LOAD];

const FIELDS = {
  allowable_load: ["allowable_load", "chain", ...LOAD],
  tensile_strength: ["min_tensile_strength", "chain", ...LOAD],
  rated_power: ["rated_power", "chain", ...LOAD],
  tight_side_tension: CENTERS,
  reconciled_load: ["motor.ratio"],
  allowable_speed: SPEED,
  slow_speed: SPEED,
  speed: SPEED,
  out_of_range: SPEED,
  corrosion: ["chain", "substance"],
  wrap_angle: CENTERS,
  sprocket_clearance: CENTERS,
  impossible_geometry: [...CENTERS, "teeth"],
  overall_length: ["max_length"],
  speed_ratio: ["driven_teeth", "driven_rpm", "sprockets"],
  driven_speed: ["driven_rpm"],
  small_sprocket_teeth: ["driven_rpm"],
  large_sprocket_teeth: ["driven_teeth", "driven_rpm", "teeth", "sprockets"],
  min_teeth: SMALL_TEETH,
  rs_sprocket_teeth: SMALL_TEETH,
  driver_bore: ["driver_shaft"],
  driven_bore: ["driven_shaft"],
  hub_clearance: ["hub_diameter"],
  motor_torque: ["motor.starting_torque"],
  motor_speed: ["motor.ratio"],
  roller_load: GOODS,
  attachment_load: GOODS,
  transfer_roller_load: GOODS,
  cover_load: GOODS,
  load_per_length: LOAD,
  bending_radius: ["bend_radius"],
  plate_material: ["chain", "goods"],
  wearstrip_material: ["wearstrip"],
  plate_width: ["item_width"],
  elongation: ["measured_length"],
  ambiguous_chain: ["roller"],
  drive_chain: CHAIN,
};

/** A check that is not listed goes to the field of its own name, or else to the chain. */
export function fieldsFor(code) {
  if (Object.hasOwn(FIELDS, code)) return FIELDS[code];
  if (!code.startsWith("drive_")) return [code];
  const own = code.slice("drive_".length);
  return [...(own.endsWith("speed") ? ["driven_teeth"] : fieldsFor(own)), "chain"].map((name) => `drive.${name}`);
}

export const LAST_RESORT = CHAIN;
