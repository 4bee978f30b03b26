import { requireNeededRoles, requireSeatsForNeeds } from '../../matching/held-roles.ts';
import { explain, type Remedy } from '../../matching/no-match.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { propose, proposeFirst, stillHolds } from '../../matching/propose.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { at } from '../../matching/windows.ts';
import { startsOf } from '../../phrases/when/when.ts';
import { refusal } from '../../text/refusal.ts';
import type { PreviewOutcome, Proposed } from '../storage/preview.ts';

/**
 * The next state of a preview, for the caller to save. Fields other than `request` and `outcome` are shown only once.
 */
export interface Draft {
  request: PlanRequest;
  outcome: PreviewOutcome;
  /** Why the result is not what was asked for. */
  note?: 'no-other-group' | 'no-replacement' | 'nothing-to-mix' | 'no-longer-holds';
  /** The guests and the start that could not be kept. */
  gaveWay?: { userIds: string[]; start?: number | undefined };
  /** A guest who cannot be replaced, but without whom the others could meet. */
  dispensableId?: string | undefined;
}

export type ProposedDraft = Draft & { outcome: Proposed };

export function proposed(
  request: PlanRequest,
  proposal: Proposal,
  basis: Proposed['basis'] = request.mix ? 'mixed' : 'closest',
  seen: string[][] = [],
): ProposedDraft {
  return { request, outcome: { kind: 'proposal', proposal, basis, seen } };
}

/** The closest group for a request, or why there is none. */
export async function draftFor(cache: PeopleCache, request: PlanRequest): Promise<Draft> {
  await requireNeededRoles(cache, request);
  await requireSeatsForNeeds(cache, request);
  if (!request.rightNow && startsOf(request.when, request.zone, cache.deps.clock.now()).length === 0) {
    throw refusal('request-time-passed');
  }
  const { proposal, gaveUp = false } = await propose(cache, request);
  if (proposal) return proposed(request, proposal);
  return { request, outcome: { kind: 'no-match', noMatch: await explain(cache, request, gaveUp) } };
}

/** The same people if they share a time, and otherwise the closest group that does. */
export async function draftAgain(cache: PeopleCache, request: PlanRequest, keep: string[]): Promise<Draft> {
  const proposal = keep.length > 0 && (await proposeFirst(cache, [[request, { keep }]]));
  return proposal ? proposed(request, proposal, 'again') : draftFor(cache, request);
}

/** The draft that a remedy's button promised, at the time on its label if it has one. */
export async function draftOfRemedy(cache: PeopleCache, { request, start }: Remedy): Promise<Draft> {
  const proposal = start && (await proposeFirst(cache, [[at(request, start)]]));
  return proposal ? proposed(request, proposal) : draftFor(cache, request);
}

/** A fresh draft if the proposal no longer holds, and nothing if it does. */
export async function ifOutdated(
  cache: PeopleCache,
  { request, outcome }: ProposedDraft,
): Promise<Draft | undefined> {
  if (await stillHolds(cache, request, outcome.proposal)) return undefined;
  return { ...(await draftFor(cache, request)), note: 'no-longer-holds' };
}
