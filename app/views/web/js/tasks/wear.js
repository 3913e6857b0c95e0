// Chain in service.

export const WEAR_TASKS = {
  "wear/inspection": {
    group: "Wear",
    tab: "Inspection",
    title: "Is this chain worn out?",
    description: "Pull the chain taut, and measure from one pin to the same point on another. This judges elongation alone.",
    application: "drive",
    first: ["chain", "links", "measured_length", "large_sprocket_teeth", "fixed_centers", "hours", "limit_percent"],
    labels: { links: "Links measured", hours: "Hours run", limit_percent: "Maker's limit (%)" },
    lead: ["verdict", "elongation_percent", "limit_percent", "replace_at_length", "remaining_hours"],
  },
};
