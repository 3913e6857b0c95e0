// The catalog's lists.

const group = "Catalog";

export const CATALOG_TASKS = {
  chains: {
    group,
    tab: "Chains",
    title: "Chain catalog",
    description: "Search by any number or by words, and narrow the list with filters.",
    example: { q: "RS60" },
    first: ["q", "application", "series", "pitch", "strands", "min_allowable_load", "temperature", "lube_free"],
    columns: {
      pitch: "Pitch",
      allowable_load: "Allowable load",
      conveyor_allowable_load: "On a conveyor",
      mass_per_length: "Mass",
      lube_free: "Lube-free",
    },
  },
  "chains/identify": {
    group,
    route: "chains",
    tab: "Which chain is this?",
    title: "Which chain is this?",
    description: "Measure a chain with a caliper, in mm or inches. For the pitch, pull it taut, measure ten links from pin to pin, and divide by ten.",
    only: {
      pitch: { help: "From the center of one pin to the center of the next. A worn chain measures long, which is allowed for." },
      inner_width: { help: "The gap between the inner plates, where the tooth goes." },
      roller_diameter: { help: "Across a roller, or across the bush where there is no roller." },
      strands: { help: "Rows of rollers side by side.", default: 1 },
    },
    first: ["pitch", "inner_width", "roller_diameter", "strands"],
    example: { pitch: "12.8 mm", inner_width: "7.9 mm", roller_diameter: "8.45 mm" },
    formats: [],
  },
  sprockets: {
    group,
    tab: "Sprockets",
    title: "Sprockets",
    description: "A sprocket's figures for any chain or pitch, its outline to cut, and the special sprockets that the catalog lists.",
    first: ["chain", "pitch", "teeth", "bore"],
    drawnBy: "sprockets/drawing",
    example: { chain: "RS60", teeth: 15 },
    columns: { part_number: "Part number", description: "Description", teeth: "Teeth", mass: "Mass", dimensions: "Figures" },
  },
  attachments: {
    group,
    tab: "Attachments",
    title: "Attachments",
    application: "conveyor",
    example: { chain: "RS40-LMC" },
    columns: {
      type: "Type",
      description: "Description",
      added_mass: "Added mass",
      allowable_load: "Allowable load",
      dimensions: "Figures",
    },
  },
  corrosion: {
    group,
    tab: "Corrosion guide",
    title: "Corrosion guide",
    first: ["substance"],
    columns: {
      substance: "Substance",
      conditions: "Conditions",
      ...Object.fromEntries(["SS", "LS", "AS", "NS", "TI"].map((steel) => [`ratings.${steel}`, steel])),
    },
  },
  errata: {
    group,
    tab: "Errata",
    title: "Errata",
    description: "Where the catalog departs from the print: what is printed, what is used, and why.",
    first: ["chain"],
    columns: { source: "Source", printed: "Printed", used: "Used", reason: "Reason" },
  },
};
