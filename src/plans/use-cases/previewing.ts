import { requireNeededRoles } from '../../matching/held-roles.ts';
import { naming, requireInvitable } from '../../matching/naming.ts';
import { explain } from '../../matching/no-match.ts';
import { opened } from '../../matching/open-call.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { leavingOut, propose, proposeFirst, stillHolds, swap } from '../../matching/propose.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { at } from '../../matching/windows.ts';
import { startsOf } from '../../phrases/when/when.ts';
import { refusal } from '../../text/refusal.ts';
import type { PreviewOutcome, Proposed } from '../storage/preview.ts';

// What an organiser can do before sending. Each gives the next state of the preview, for the caller to save.

/** Looking further than this through "Other groups" starts again from the closest. */
const MOST_SEEN = 12;

export interface Draft {
  request: PlanRequest;
  outcome: PreviewOutcome;
  /** Why the result is not what was asked for. */
  note?: 'no-other-group' | 'no-replacement' | 'nothing-to-mix' | 'no-longer-holds';
}

export type ProposedDraft = Draft & { outcome: Proposed };

function proposed(
  request: PlanRequest,
  proposal: Proposal,
  basis: Proposed['basis'],
  seen: string[][] = [],
): Draft {
  return { request, outcome: { kind: 'proposal', proposal, basis, seen } };
}

/** The closest group for a request, or why there is none. */
export async function draftFor(cache: PeopleCache, request: PlanRequest): Promise<Draft> {
  await requireNeededRoles(cache, request);
  if (!request.rightNow && startsOf(request.when, request.zone, cache.deps.clock.now()).length === 0) {
    throw refusal('request-time-passed');
  }
  const { proposal, gaveUp = false } = await propose(cache, request);
  if (proposal) return proposed(request, proposal, request.mix ? 'mixed' : 'closest');
  return { request, outcome: { kind: 'no-match', noMatch: await explain(cache, request, gaveUp) } };
}

/** The same people if they share a time, and otherwise the closest group that does. */
export async function draftAgain(cache: PeopleCache, request: PlanRequest, keep: string[]): Promise<Draft> {
  const proposal = keep.length > 0 && (await proposeFirst(cache, [[request, { keep }]]));
  return proposal ? proposed(request, proposal, 'again') : draftFor(cache, request);
}

export async function otherGroup(cache: PeopleCache, { request, outcome }: ProposedDraft): Promise<Draft> {
  const seen = [...outcome.seen, outcome.proposal.guestIds];
  const { proposal } = seen.length <= MOST_SEEN ? await propose(cache, request, { seen }) : {};
  if (proposal) return proposed(request, proposal, 'next', seen);
  return { ...(await draftFor(cache, request)), note: 'no-other-group' };
}

export async function swapOut(cache: PeopleCache, draft: ProposedDraft, userId: string): Promise<Draft> {
  const request = leavingOut(draft.request, userId);
  const proposal = await swap(cache, request, draft.outcome.proposal);
  if (proposal) {
    const timePicked = draft.outcome.timePicked && proposal.start === draft.outcome.proposal.start;
    return { request, outcome: { kind: 'proposal', proposal, basis: 'swapped', seen: [], timePicked } };
  }
  return { ...(await draftFor(cache, request)), note: 'no-replacement' };
}

export async function toggleMix(cache: PeopleCache, { request, outcome }: ProposedDraft): Promise<Draft> {
  const mixed = await draftFor(cache, { ...request, mix: !request.mix });
  const isSame =
    mixed.outcome.kind === 'proposal' &&
    mixed.outcome.proposal.guestIds.join() === outcome.proposal.guestIds.join();
  return isSame && !request.mix ? { ...mixed, note: 'nothing-to-mix' } : mixed;
}

export async function moveTo(cache: PeopleCache, draft: ProposedDraft, start: number): Promise<Draft> {
  const outcome = { ...draft.outcome, proposal: { ...draft.outcome.proposal, start }, timePicked: true };
  return (
    (await ifOutdated(cache, { request: draft.request, outcome })) ?? { request: draft.request, outcome }
  );
}

/** A fresh draft if the proposal no longer holds, and nothing if it does. */
export async function ifOutdated(
  cache: PeopleCache,
  { request, outcome }: ProposedDraft,
): Promise<Draft | undefined> {
  if (await stillHolds(cache, request, outcome.proposal)) return undefined;
  return { ...(await draftFor(cache, request)), note: 'no-longer-holds' };
}

/** The time that the preview shows stays, unless it has passed. */
export async function asOpenCall(cache: PeopleCache, { request, outcome }: Draft): Promise<Draft> {
  const open = await draftFor(cache, opened(request));
  if (outcome.kind !== 'proposal' || open.outcome.kind !== 'proposal') return open;
  const proposal = { ...open.outcome.proposal, start: outcome.proposal.start };
  if (!(await stillHolds(cache, open.request, proposal))) return open;
  return { ...open, outcome: { ...open.outcome, proposal, timePicked: outcome.timePicked } };
}

/** A time that the organiser picked stays, if it suits the new group. */
export async function addPeople(
  cache: PeopleCache,
  { request: asked, outcome }: Draft,
  picks: readonly string[],
): Promise<Draft> {
  const request = naming(asked, picks);
  await requireInvitable(cache, request);
  const picked = outcome.kind === 'proposal' && outcome.timePicked ? outcome.proposal.start : undefined;
  const proposal = picked && (await proposeFirst(cache, [[at(request, picked)]]));
  if (!proposal || !(await stillHolds(cache, request, proposal))) return draftFor(cache, request);
  return { request, outcome: { kind: 'proposal', proposal, basis: 'closest', seen: [], timePicked: true } };
}
