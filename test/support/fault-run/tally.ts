export const FAULT_KINDS = ['kill', 'gateway', 'store', 'overlap'] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

export function newTally() {
  return {
    faults: 0,
    kill: 0,
    gateway: 0,
    store: 0,
    overlap: 0,
    /** Faults between a request reaching Discord and its answer reaching the bot. */
    midRequest: 0,
    /** Replies that took over three seconds. They confirm nothing, and are no failure. */
    lateReplies: 0,
    confirmedAnswers: 0,
    confirmedPicks: 0,
    lostAnswers: 0,
    lostPicks: 0,
    missingInvitations: 0,
    missingReminders: 0,
    missingQuestions: 0,
    /** A question that should have become an invitation with everyone going. */
    missingSettlements: 0,
    /** The notice that a question "is set for" a time. */
    missingNotices: 0,
    /** A later round of a series that was never asked. */
    missingRounds: 0,
    /** A thread that was not made, or that lacks one of the plan's people. */
    missingThreads: 0,
    /** A server event that is gone, or has not followed its plan. */
    missingEvents: 0,
    missingGroups: 0,
    doubledInvitations: 0,
    doubledReminders: 0,
    doubledOffers: 0,
    doubledQuestions: 0,
    doubledNotices: 0,
    doubledThreads: 0,
    doubledEvents: 0,
    doubledGroups: 0,
    /** Of any kind, found by their nonces. */
    doubledMessages: 0,
    /** Two processes on the gateway at once. */
    doubledSessions: 0,
  };
}

export type Tally = ReturnType<typeof newTally>;

export function failuresIn(tally: Tally): string[] {
  return Object.entries(tally).flatMap(([name, count]) =>
    /^(lost|missing|doubled)/.test(name) && count > 0 ? `${name}: ${count}` : [],
  );
}
