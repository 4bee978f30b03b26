import { overlaps } from '../runtime/interval.ts';
import type { SlotRange } from '../solver/index.ts';
import { availabilityOf } from './group-time.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest } from './request.ts';
import { timeFrom } from './request.ts';
import type { TimeAnswer } from './time-fit.ts';
import { rankStarts } from './time-ranking.ts';
import { during } from './windows.ts';

/** The search has at most 25 people and as many times, so this is never reached. */
const TIME_LIMIT_MS = 1500;

/** A time, and the guests who have said that it works and have a seat at it. */
export interface AnsweredTime {
  start: number;
  guestIds: string[];
}

export interface Answered {
  starts: readonly number[];
  /** By user id. Someone who has not answered is free at none of the times; but the organiser, at all of them. */
  answers: ReadonlyMap<string, readonly TimeAnswer[]>;
  guestIds: readonly string[];
  /** The fewest and the most people, the organiser included. */
  fewest: number;
  seats: number;
  like?: number | undefined;
}

/**
 * The time that suits most of the people named, then most people, then suits best. It is the usual exact search with
 * the answers as everyone's free time: each time asked about is one slot, and the better times are the earlier slots.
 */
export async function bestAnsweredTime(
  cache: PeopleCache,
  request: PlanRequest,
  { starts, answers, guestIds, fewest, seats, like }: Answered,
): Promise<AnsweredTime | undefined> {
  if (starts.length === 0) return undefined;
  const userIds = [request.organiserId, ...guestIds];
  const works = (userId: string, start: number): TimeAnswer['works'] =>
    answers.get(userId)?.find((answer) => answer.start === start)?.works ??
    (userId === request.organiserId ? 'yes' : 'no');

  const asked = during(
    request,
    starts.map((start) => [start, start + 1]),
  );
  const { profiles } = await availabilityOf(cache, asked, guestIds);
  const ranked = rankStarts(starts, { request: asked, profiles, now: cache.deps.clock.now(), like });
  // A time that someone has filled since they picked it is at best one that they could make if need be.
  const reluctantAt = (start: number): number =>
    userIds.filter((userId, index) => {
      const isFilled = profiles[index]?.taken.some((span) => overlaps(span, timeFrom(start, request)));
      return works(userId, start) === 'if-need-be' || (works(userId, start) === 'yes' && isFilled);
    }).length;
  const slots = ranked.sort((a, b) => reluctantAt(a) - reluctantAt(b));

  const solution = await cache.deps.solver.ask(request.guildId, {
    people: userIds.length,
    ties: Float64Array.from(guestIds.flatMap((_, index) => [0, index + 1, 1])),
    slots: slots.length,
    free: userIds.map((userId) =>
      slots.flatMap((start, slot): SlotRange[] => (works(userId, start) === 'no' ? [] : [[slot, slot + 1]])),
    ),
    query: {
      initiator: 0,
      p: seats,
      atLeast: fewest,
      wanted: guestIds.flatMap((userId, index) => (request.with.includes(userId) ? index + 1 : [])),
      s: 1,
      m: 1,
    },
    strangers: { k: seats, orMore: false },
    seen: [],
    timeLimitMs: TIME_LIMIT_MS,
  });
  if (solution.status === 'timeout') throw new Error('The search among the answers ran out of time');
  if (solution.status === 'infeasible') return undefined;
  const { attendees, start: slot = 0 } = solution.group;
  return { start: slots[slot] ?? 0, guestIds: attendees.slice(1).flatMap((number) => userIds[number] ?? []) };
}
