import { z } from 'zod';
import { noteLook } from './disclosure.ts';
import { groupTime } from './group-time.ts';
import { firstLater } from './later.ts';
import { neededIds, needSchema } from './needs.ts';
import type { PeopleCache } from './people-cache.ts';
import {
  FEWEST_PEOPLE,
  fewestOf,
  isStay,
  MOST_PEOPLE,
  namedAreWanted,
  type PlanRequest,
  type Proposal,
  proposalSchema,
  requestSchema,
  WIDEST_REACH,
} from './request.ts';
import { type Found, findGroup } from './search.ts';
import { fewestForNeeds, shortageOf } from './short-needs.ts';
import type { SearchOptions } from './solver-task.ts';
import { at, spanOf } from './windows.ts';

/** The time limit for checking one remedy. A remedy whose search runs out of time is not offered. */
const CHECK_LIMIT_MS = 200;
const SHORTEST_MINUTES = 30;
/** A remedy leaves out at most this many of the named people. Leaving out more would make it a different plan. */
const MOST_BLOCKERS = 2;

const remedySchema = z.object({
  kind: z.enum([
    'attend',
    'unblock',
    'fewer',
    'shorter',
    'later',
    'wider',
    'strangers',
    'fill',
    'unnamed',
    'larger',
    'unneeded',
  ]),
  /** The changed request, for which a group was found. */
  request: requestSchema,
  /** With `later`: the time at which that group can meet. */
  start: z.number().optional(),
});

export const noMatchSchema = z.object({
  cause: z.enum([
    'too-few-joined',
    'too-few-ties',
    'organiser-busy',
    'no-common-time',
    'gave-up',
    'no-room-for-needs',
    'need-short',
  ]),
  /** With `need-short`: each need that is short, with the number of people who are missing. */
  short: z.array(needSchema).optional(),
  remedies: z.array(remedySchema),
  /** A group that only usual hours keep from meeting, and so is worth asking. */
  worthAsking: proposalSchema.optional(),
});

export type Remedy = z.infer<typeof remedySchema>;
/** Why nothing fits a request, and the smallest change of each kind that does. */
export type NoMatch = z.infer<typeof noMatchSchema>;

/** A changed request, and the group that shows it to work. */
interface Working {
  request: PlanRequest;
  proposal: Proposal;
}

export async function explain(cache: PeopleCache, request: PlanRequest, gaveUp: boolean): Promise<NoMatch> {
  const seatsNeeded = await fewestForNeeds(cache, request);
  const lacksRoom = seatsNeeded > request.people;
  const shortage = gaveUp || lacksRoom ? undefined : await shortageOf(request, (one) => anyGroup(cache, one));
  const needsCause = lacksRoom ? 'no-room-for-needs' : shortage && 'need-short';
  const cause = needsCause ?? (gaveUp ? 'gave-up' : await causeOf(cache, request));
  const remedies: Remedy[] = [];
  const groups: Proposal[] = [];
  const ladders = {
    ...changesTo(request, seatsNeeded),
    unneeded: shortage ? [shortage.lowered] : [],
    unblock: await withoutBlockers(cache, request),
  };
  for (const kind of remedySchema.shape.kind.options) {
    if (kind === 'attend' && cause !== 'organiser-busy') continue;
    // People whom the bot knows nothing about are the last resort.
    if (kind === 'fill' && remedies.some((remedy) => ['wider', 'strangers'].includes(remedy.kind))) continue;
    const working =
      kind === 'later'
        ? await firstLater(cache, request, (one) => anyGroup(cache, one))
        : await leastThatWorks(cache, ladders[kind]);
    if (!working) continue;
    remedies.push({
      kind,
      request: working.request,
      start: kind === 'later' ? working.proposal.start : undefined,
    });
    groups.push(working.proposal);
  }
  // A remedy names nobody, but an organiser who has left room for only one person knows whose time it shows.
  const guestIds = groups.flatMap((group) => group.guestIds);
  await noteLook(cache, request, guestIds);
  const noMatch: NoMatch = { cause, remedies, short: shortage?.short };
  if ((cause !== 'no-common-time' && !shortage) || request.when.fixed) return noMatch;
  const { proposal } = await findGroup(cache, request, { beyondHours: true, timeLimitMs: CHECK_LIMIT_MS });
  return { ...noMatch, worthAsking: proposal };
}

/** The request without the one or two named people who stand in its way, if there are such. */
async function withoutBlockers(cache: PeopleCache, request: PlanRequest): Promise<PlanRequest[]> {
  const { people, with: named } = request;
  if (namedAreWanted(request) || named.length < 2) return [];
  const namedOnly = named.length + 1 === people;
  const atLeast = namedOnly ? Math.max(FEWEST_PEOPLE, people - MOST_BLOCKERS) : people;
  const { proposal } = await anyGroup(cache, { ...request, atLeast, namedOnly });
  const rest = named.filter((userId) => proposal?.guestIds.includes(userId));
  if (rest.length === 0 || named.length - rest.length > MOST_BLOCKERS) return [];
  return [{ ...request, with: rest, people: namedOnly ? rest.length + 1 : people }];
}

/** Whether any group exists is far easier to decide with strangers unlimited than with the fewest. */
function anyGroup(
  cache: PeopleCache,
  request: PlanRequest,
  ignore?: SearchOptions['ignore'],
): Promise<Found> {
  const strangers = request.strangers ?? request.people - 1;
  return findGroup(cache, { ...request, strangers }, { ignore, timeLimitMs: CHECK_LIMIT_MS });
}

async function causeOf(cache: PeopleCache, request: PlanRequest): Promise<NoMatch['cause']> {
  const isRuledOut = async (ignore: SearchOptions['ignore']): Promise<boolean> => {
    const { proposal, gaveUp } = await anyGroup(cache, request, ignore);
    return !proposal && !gaveUp;
  };
  if (await isRuledOut('time-and-ties')) return 'too-few-joined';
  if (await isRuledOut('time')) return 'too-few-ties';
  return (await groupTime(cache, request, [])).starts.length === 0 ? 'organiser-busy' : 'no-common-time';
}

/** For each kind of change, the requests that it leads to, from the smallest change to the largest. */
function changesTo(
  request: PlanRequest,
  seatsNeeded: number,
): Record<Exclude<Remedy['kind'], 'unblock' | 'unneeded' | 'later'>, PlanRequest[]> {
  const { people, when, reach, strangers } = request;
  const wanted = namedAreWanted(request);
  const smallest = Math.max(FEWEST_PEOPLE, seatsNeeded, wanted ? 0 : request.with.length + 1);
  const needed = request.with.filter((userId) => neededIds(request.needs, 'person').includes(userId));
  // A few hours are no substitute for a weekend away, and a series has its length in its rule.
  const halfHours = isStay(request) || request.repeat ? 0 : Math.ceil(when.minutes / SHORTEST_MINUTES);
  return {
    attend: [{ ...request, organiserFree: true }],
    fewer: range(smallest, fewestOf(request) - 1)
      .map((size) => (wanted ? { ...request, atLeast: size } : { ...request, people: size }))
      .reverse(),
    shorter: range(1, halfHours - 1)
      .map((count) => ({ ...request, when: { ...when, minutes: count * SHORTEST_MINUTES } }))
      .map((shorter) => (when.fixed ? at(shorter, spanOf(when)[0]) : shorter))
      .reverse(),
    wider: range(reach + 1, WIDEST_REACH).map((wider) => ({ ...request, reach: wider })),
    strangers: range((strangers ?? people) + 1, people - 1).map((more) => ({ ...request, strangers: more })),
    fill: request.fill || request.roleId ? [] : [{ ...request, fill: true, strangers: undefined }],
    unnamed: request.with.length > needed.length ? [{ ...request, with: needed, namedOnly: undefined }] : [],
    larger:
      seatsNeeded > people && seatsNeeded <= MOST_PEOPLE
        ? [{ ...request, people: seatsNeeded, namedOnly: undefined }]
        : [],
  };
}

/**
 * Binary search for the smallest change that works. If a change works, so does every larger one. The largest is tried
 * first.
 */
async function leastThatWorks(
  cache: PeopleCache,
  ladder: readonly PlanRequest[],
): Promise<Working | undefined> {
  let best: Working | undefined;
  let [low, high] = [0, ladder.length - 1];
  for (let step = high; low <= high; step = (low + high) >> 1) {
    const request = ladder[step];
    const proposal = request && (await anyGroup(cache, request)).proposal;
    if (proposal) [best, high] = [{ request, proposal }, step - 1];
    else low = step + 1;
  }
  return best;
}

/** Both ends included. */
function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
}
