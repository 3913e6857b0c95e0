// What to order.

import { panel } from "../core/dom.js";
import { columnTable, filledColumns } from "./figures.js";

const HEADINGS = { quantity: "Quantity", part_number: "Part number", description: "Item", length: "Length", mass: "Mass of one" };

export function billPanel(lines) {
  const doubtful = lines.some(({ mass_basis }) => mass_basis === "estimated");
  const columns = filledColumns(lines, doubtful ? { ...HEADINGS, mass_basis: "Mass basis" } : HEADINGS);
  return panel("bill", "Bill of materials", columnTable("Bill of materials", lines, columns));
}
