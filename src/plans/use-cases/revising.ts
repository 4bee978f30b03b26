import { naming, requireInvitable } from '../../matching/naming.ts';
import { opened } from '../../matching/open-call.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { leavingOut, propose, proposeFirst, stillHolds } from '../../matching/propose.ts';
import {
  asksEachRound,
  FEWEST_PEOPLE,
  MOST_PEOPLE,
  type PlanRequest,
  type Proposal,
} from '../../matching/request.ts';
import { at } from '../../matching/windows.ts';
import type { Proposed } from '../storage/preview.ts';
import { type Draft, draftFor, ifOutdated, type ProposedDraft, proposed } from './previewing.ts';

// The controls of a preview. Each changes what its label says and keeps the rest, or reports what had to give way.

/** Looking further than this through "Other groups" starts again from the closest. */
const MOST_SEEN = 12;

/** The draft after a change. It lists the guests and the time of the old proposal that could not be kept. */
function revised(
  { request: old, outcome }: ProposedDraft,
  request: PlanRequest,
  proposal: Proposal,
  basis: Proposed['basis'] = outcome.basis,
): ProposedDraft {
  const { guestIds, start } = outcome.proposal;
  const hasMoved = proposal.start !== start && !request.rightNow;
  const userIds = guestIds.filter((id) => !proposal.guestIds.includes(id) && !request.without.includes(id));
  return {
    request,
    outcome: { kind: 'proposal', proposal, basis, seen: [], timePicked: outcome.timePicked && !hasMoved },
    gaveWay: { userIds, start: hasMoved && !asksEachRound(old) ? start : undefined },
  };
}

/**
 * Finds a group that includes `joining`. It tries to keep everything else, then allows another time, and then other
 * guests.
 */
function leastChanged(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds, start }: Proposal,
  joining: readonly string[] = [],
): Promise<Proposal | undefined> {
  const others = guestIds.filter((userId) => !request.without.includes(userId));
  const isAhead = request.rightNow || start > cache.deps.clock.now();
  const times = [...(isAhead ? [at(request, start)] : []), request];
  const groups = [{ keep: [...others, ...joining] }, { keep: joining, prefer: others }];
  return proposeFirst(
    cache,
    groups.flatMap((options) => times.map((timed) => [timed, options] as const)),
  );
}

/** Each new person gets a seat of their own. If they fit no group, the organiser can go back. */
export async function addPeople(cache: PeopleCache, draft: Draft, picks: readonly string[]): Promise<Draft> {
  const { request: earlier, outcome } = draft;
  const named = naming(earlier, picks);
  await requireInvitable(cache, named);
  if (outcome.kind === 'no-match') return withWayBack(await draftFor(cache, named), outcome.before);
  const joining = picks.filter((userId) => userId !== earlier.organiserId);
  const size = new Set([earlier.organiserId, ...outcome.proposal.guestIds, ...joining]).size;
  const request = { ...named, people: Math.max(named.people, Math.min(size, MOST_PEOPLE)) };
  const proposal = await leastChanged(cache, request, outcome.proposal, joining);
  if (proposal) return revised({ request: earlier, outcome }, request, proposal);
  // With `at-least`, a group exists without those who do not fit, and its preview names them.
  const without = await leastChanged(cache, request, outcome.proposal);
  if (without) return revised({ request: earlier, outcome }, request, without);
  return withWayBack(await draftFor(cache, request), { request: earlier, outcome });
}

function withWayBack(draft: Draft, before: Pick<ProposedDraft, 'request' | 'outcome'> | undefined): Draft {
  return draft.outcome.kind === 'no-match' ? { ...draft, outcome: { ...draft.outcome, before } } : draft;
}

/** If nobody can take the seat, the preview stays as it is. */
export async function swapOut(cache: PeopleCache, draft: ProposedDraft, userId: string): Promise<Draft> {
  const request = leavingOut(draft.request, userId);
  const proposal = await leastChanged(cache, request, draft.outcome.proposal);
  if (proposal && proposal.guestIds.length >= draft.outcome.proposal.guestIds.length)
    return revised(draft, request, proposal, 'swapped');
  const canGoWithout = (await withoutSeatOf(cache, draft, userId)) !== undefined;
  return { ...draft, note: 'no-replacement', dispensableId: canGoWithout ? userId : undefined };
}

export async function goWithout(cache: PeopleCache, draft: ProposedDraft, userId: string): Promise<Draft> {
  return (await withoutSeatOf(cache, draft, userId)) ?? { ...draft, note: 'no-replacement' };
}

async function withoutSeatOf(
  cache: PeopleCache,
  draft: ProposedDraft,
  userId: string,
): Promise<Draft | undefined> {
  const { people, atLeast, namedOnly } = draft.request;
  const size = draft.outcome.proposal.guestIds.length;
  if (size < FEWEST_PEOPLE) return undefined;
  const request = {
    ...leavingOut(draft.request, userId),
    people: people - 1,
    atLeast: atLeast && Math.min(atLeast, size),
    namedOnly,
  };
  const proposal = await leastChanged(cache, request, draft.outcome.proposal);
  return proposal && revised(draft, request, proposal);
}

/** The request, held to the time that the organiser picked, if they picked one. */
function atPickedTime({ outcome }: ProposedDraft, request: PlanRequest): PlanRequest {
  return outcome.timePicked ? at(request, outcome.proposal.start) : request;
}

function keepingPick({ outcome }: ProposedDraft, next: ProposedDraft): ProposedDraft {
  return { ...next, outcome: { ...next.outcome, timePicked: outcome.timePicked } };
}

export async function otherGroup(cache: PeopleCache, draft: ProposedDraft): Promise<Draft> {
  const { request, outcome } = draft;
  const timed = atPickedTime(draft, request);
  const seen = [...outcome.seen, outcome.proposal.guestIds];
  const { proposal } = seen.length <= MOST_SEEN ? await propose(cache, timed, { seen }) : {};
  if (proposal) return keepingPick(draft, proposed(request, proposal, request.mix ? 'mixed' : 'next', seen));
  const closest = (await propose(cache, timed)).proposal;
  if (!closest) return { ...(await draftFor(cache, request)), note: 'no-longer-holds' };
  return { ...keepingPick(draft, proposed(request, closest)), note: 'no-other-group' };
}

export async function toggleMix(cache: PeopleCache, draft: ProposedDraft): Promise<Draft> {
  const request = { ...draft.request, mix: !draft.request.mix };
  const { proposal } = await propose(cache, atPickedTime(draft, request));
  if (!proposal) return { ...(await draftFor(cache, request)), note: 'no-longer-holds' };
  const isSame = proposal.guestIds.join() === draft.outcome.proposal.guestIds.join();
  const next = keepingPick(draft, proposed(request, proposal));
  return isSame && request.mix ? { ...next, note: 'nothing-to-mix' } : next;
}

/** Where one exact time was asked for, the new one takes its place in the request too. */
export async function moveTo(cache: PeopleCache, draft: ProposedDraft, start: number): Promise<Draft> {
  const outcome = { ...draft.outcome, proposal: { ...draft.outcome.proposal, start }, timePicked: true };
  const fresh = await ifOutdated(cache, { request: draft.request, outcome });
  return fresh ?? { request: draft.request.when.fixed ? at(draft.request, start) : draft.request, outcome };
}

/** The time that the preview shows stays, unless it has passed. */
export async function asOpenCall(cache: PeopleCache, { request, outcome }: Draft): Promise<Draft> {
  const open = await draftFor(cache, opened(request));
  if (outcome.kind !== 'proposal' || open.outcome.kind !== 'proposal') return open;
  const proposal = { ...open.outcome.proposal, start: outcome.proposal.start };
  if (!(await stillHolds(cache, open.request, proposal))) return open;
  return { ...open, outcome: { ...open.outcome, proposal, timePicked: outcome.timePicked } };
}
