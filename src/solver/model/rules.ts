/** The engine's rules, each of which can be switched off to measure it. None changes the best total or time. */
export const ALL_RULES = {
  /** peel.ts */
  peeling: true,
  /** narrow.ts */
  sharing: true,
  /** prices.ts */
  prices: true,
  /** fees.ts */
  fees: true,
  /** probing.ts */
  probing: true,
  /** shortlist.ts */
  grain: true,
  /** branching.ts */
  conflictFirst: true,
  /** branching.ts */
  dominance: true,
  /** batches.ts */
  batching: true,
  /** search.ts */
  survey: true,
  /** local-search.ts */
  localSearch: true,
};

export type Rules = Readonly<typeof ALL_RULES>;
