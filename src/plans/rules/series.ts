import { DateTime } from 'luxon';
import { z } from 'zod';
import { FEWEST_PEOPLE, requestSchema } from '../../matching/request.ts';
import type { RecordType } from '../../store/store.ts';
import type { Plan, Round, Rule } from './plan.ts';
import { ruleSchema } from './plan.ts';
import { guestIds, idsOf, namedGuests, rsvpOf } from './seating.ts';

// A plan that repeats. Each round is a plan of its own, made from this record and from no other round.

/** Rounds in a row that someone declines or ignores before they are no longer invited. */
const MOST_MISSES = 3;
/** Bounds the record of an open call that goes on for years. The longest gone are forgotten. */
const MOST_LEFT = 200;

const seriesSchema = z.object({
  id: z.string(),
  /** What each round asks for. Its `with` are the regulars whom the organiser named, and its `when` gives the length. */
  request: requestSchema,
  atLeast: z.int(),
  keptFilled: z.int(),
  privateThread: z.boolean(),
  every: ruleSchema,
  /** The start of round 0. Later rounds are counted from it on the organiser's clock, so that they never drift. */
  anchor: z.number(),
  /** The latest round that was planned or passed over. */
  round: z.int(),
  /** Rounds in a row for which no time was found. */
  missed: z.int(),
  regularIds: z.array(z.string()),
  /** By user id: the rounds in a row that they have declined or ignored. */
  misses: z.record(z.string(), z.int()),
  /** Those who left or were dropped. They are not invited again. */
  leftIds: z.array(z.string()),
});

export type Series = z.infer<typeof seriesSchema>;

/** By series id. It is found through its latest round. */
export const seriesRecord: RecordType<Series> = { kind: 'series', version: 1, schema: seriesSchema };

/** A series whose round 0 is this plan. A mixed group or an open call has no regulars but those named. */
export function seriesFrom(plan: Plan, every: Rule, id = plan.id): Series {
  const chosenIds = plan.request.mix || plan.request.open ? [] : guestIds(plan);
  return {
    id,
    every,
    anchor: plan.start,
    round: 0,
    missed: 0,
    misses: {},
    leftIds: leaversOf(plan),
    ...patternOf(plan, chosenIds),
  };
}

/** What a series takes from a round. What held only that time, such as `without`, stays behind. */
function patternOf(
  plan: Plan,
  chosenIds: readonly string[],
): Pick<Series, 'request' | 'atLeast' | 'keptFilled' | 'privateThread' | 'regularIds'> {
  const leavers = leaversOf(plan);
  const named = namedGuests(plan).filter((userId) => !leavers.includes(userId));
  const regularIds = [...new Set([...named, ...chosenIds])].filter(
    (userId) => userId !== plan.request.organiserId && !leavers.includes(userId),
  );
  return {
    request: { ...plan.request, people: plan.seats, with: named, without: [], organiserFree: undefined },
    atLeast: plan.atLeast,
    keptFilled: Math.max(1, plan.keptFilled - (namedGuests(plan).length - named.length)),
    privateThread: plan.invitation.privateThread,
    regularIds,
  };
}

function leaversOf(plan: Plan): string[] {
  return idsOf(plan.guests.filter(({ hasLeftSeries }) => hasLeftSeries));
}

/** Nobody is left to invite, and the bot is not to choose anyone. */
export function isDeserted({ request, regularIds, keptFilled }: Series): boolean {
  return !request.open && regularIds.length === 0 && keptFilled < FEWEST_PEOPLE;
}

/** Makes a round's changes hold for every later one. Regulars who only missed that round stay, and stand-ins do not. */
export function follow(series: Series, plan: Plan): void {
  const removedIds = series.regularIds.filter((userId) => plan.request.without.includes(userId));
  const staying = series.regularIds.filter((userId) => !removedIds.includes(userId));
  const { atLeast, request } = series;
  const keptFilled = Math.max(1, series.keptFilled - removedIds.length);
  series.leftIds.push(...removedIds);
  Object.assign(series, patternOf(plan, staying));
  // Who could come to one round says nothing of how many are needed at the next.
  if (plan.seats === request.people) Object.assign(series, { atLeast, keptFilled });
  series.leftIds = series.leftIds.filter((userId) => !series.regularIds.includes(userId));
  if (plan.round?.moved) Object.assign(series, { anchor: plan.start, round: 0 });
}

/** Changes how often it repeats, counting from its latest round. */
export function changeRule(series: Series, every: Rule): void {
  Object.assign(series, { anchor: usualStart(series, series.round), round: 0, every });
}

/** A monthly round keeps its place in the month, such as the first Friday. A fifth Friday stands for the last. */
export function usualStart({ anchor, every, request: { zone } }: Series, round: number): number {
  const first = DateTime.fromMillis(anchor, { zone });
  if (every !== 'month') return first.plus({ weeks: every === 'week' ? round : 2 * round }).toMillis();
  const month = first.startOf('month').plus({ months: round });
  const firstSuchDay = 1 + ((first.weekday - month.weekday + 7) % 7);
  const day = firstSuchDay + 7 * Math.floor((first.day - 1) / 7);
  return month
    .set({ day: day > (month.daysInMonth ?? 0) ? day - 7 : day, hour: first.hour, minute: first.minute })
    .toMillis();
}

/** The next round whose usual start is still to come by `earliest`. Any before it are passed over. */
export function nextRoundAfter(series: Series, earliest: number): number {
  let round = series.round + 1;
  while (usualStart(series, round) < earliest) round++;
  return round;
}

export function leave(series: Series, userId: string): void {
  removeFromSeries(series, userId);
  series.leftIds = [...series.leftIds, userId].slice(-MOST_LEFT);
}

export function removeFromSeries(series: Series, userId: string): void {
  // Nobody stands in for someone who was named.
  if (series.request.with.includes(userId)) series.keptFilled = Math.max(1, series.keptFilled - 1);
  const others = (userIds: string[]): string[] => userIds.filter((other) => other !== userId);
  series.regularIds = others(series.regularIds);
  series.request.with = others(series.request.with);
  series.leftIds = others(series.leftIds);
  delete series.misses[userId];
}

/** Notes who came to a round that was held, and drops anyone who has now missed too many. */
export function tally(series: Series, plan: Plan): void {
  if (plan.status !== 'over' || plan.question) return;
  for (const guest of plan.guests) {
    const { userId } = guest;
    const rsvp = rsvpOf(guest);
    const wasAsked =
      guest.invited && !guest.asked && (guest.place === 'seat' || rsvp === 'no' || guest.wasOffered);
    if (rsvp === 'going' || rsvp === 'maybe') delete series.misses[userId];
    else if (wasAsked && userId !== series.request.organiserId && !series.leftIds.includes(userId)) {
      series.misses[userId] = (series.misses[userId] ?? 0) + 1;
      if ((series.misses[userId] ?? 0) >= MOST_MISSES) leave(series, userId);
    }
  }
}

export function roundOf({ id, every, request }: Series): Round {
  return { seriesId: id, every, organiserId: request.organiserId, isLatest: true };
}

/** The round, if its series goes on from this plan. */
export function latestRound({ round }: Plan): Round | undefined {
  return round?.isLatest ? round : undefined;
}

/** Everyone whose id the series holds. */
export function namedInSeries({ request, regularIds, leftIds, misses }: Series): string[] {
  return [request.organiserId, ...regularIds, ...leftIds, ...Object.keys(misses)];
}
