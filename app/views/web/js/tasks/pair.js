// Most machines have two operations: one selects a chain, and one checks a given chain.

export function selectAndCheck(route, noun, { first, lead, ...shared }) {
  const [selection, check] = [`${route}/selection`, `${route}/tension`];
  const both = { ...shared, lead: ["chain", "design_tension", "allowable_load", "utilization", ...lead] };
  return {
    [selection]: {
      ...both,
      tab: `${noun}: select`,
      description: "Lists the chains that pass every check for this duty, best first, and why each other chain fails.",
      sibling: check,
      first: [...first, "series"],
      columns: { utilization: "Utilization", teeth: "Teeth", links: "Links" },
    },
    [check]: { ...both, tab: `${noun}: check`, sibling: selection, first: ["chain", ...first] },
  };
}
