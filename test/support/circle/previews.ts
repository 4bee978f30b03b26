// Shorthand for tests of whom and when a preview proposes. Ann is the organiser.
import type { Remedy } from '../../../src/matching/no-match.ts';
import { PeopleCache } from '../../../src/matching/people-cache.ts';
import type { Draft } from '../../../src/plans/use-cases/previewing.ts';
import { draftOfRemedy } from '../../../src/plans/use-cases/previewing.ts';
import type { Person } from '../circle.ts';
import { Circle, MONDAY_MORNING } from '../circle.ts';
import { timeOf } from '../rounds.ts';
import { CHANNEL_ID, GUILD_ID } from './fake-server.ts';

/** A server whose members have all joined, and of whom nobody knows anybody. */
export async function strangers(names: readonly string[], habits: Person = {}): Promise<Circle> {
  const circle = new Circle(MONDAY_MORNING);
  for (const name of names) await circle.add(name, habits);
  return circle;
}

/** Has every pair of these people reply to each other. */
export async function talk({ deps, now }: Circle, names: readonly string[], replies = 1): Promise<void> {
  const contacts = names.flatMap((from) => names.map((to) => ({ from, to, points: replies, at: now })));
  deps.communities.count(GUILD_ID, { channelIds: [CHANNEL_ID], contacts, admits: () => true });
  await deps.communities.flush(GUILD_ID);
}

/** Ann and four friends who all know each other. To Ann, Bo is closest, then Cy, Di and Ed. */
export async function rankedFriends(): Promise<Circle> {
  const others = ['Bo', 'Cy', 'Di', 'Ed'];
  const circle = await strangers(['Ann', ...others]);
  await talk(circle, ['Ann', ...others]);
  for (const [index, name] of others.entries()) await talk(circle, ['Ann', name], 2 ** (4 - index));
  return circle;
}

/** Gives someone a calendar with these busy times, such as `['03-05T18:00', '03-05T23:00']`. */
export function setBusy(circle: Circle, name: string, ...times: [string, string][]): void {
  const instant = (time: string) => Date.parse(`2027-${time}Z`);
  circle.calendars.set(
    name,
    times.map(([from, to]) => [instant(from), instant(to)]),
  );
}

export function guestsOf({ outcome }: Draft): string[] {
  return outcome.kind === 'proposal' ? outcome.proposal.guestIds.toSorted() : [];
}

/** The proposed start, such as `03-05T19:00`, or else the reason why nothing fits. */
export function startOf({ outcome }: Draft): string {
  return outcome.kind === 'proposal' ? timeOf(outcome.proposal.start) : outcome.noMatch.cause;
}

export function remediesOf({ outcome }: Draft): Remedy[] {
  return outcome.kind === 'no-match' ? outcome.noMatch.remedies : [];
}

/** Uses a control of a preview, such as `revise(circle, draft, swapOut, 'Bo')`. */
export function revise<Args extends unknown[], R>(
  { deps }: Circle,
  draft: Draft,
  useCase: (cache: PeopleCache, draft: never, ...args: Args) => Promise<R>,
  ...args: Args
): Promise<R> {
  return useCase(new PeopleCache(deps, draft.request), draft as never, ...args);
}

/** Takes one of the ways out that are offered when nothing fits. */
export function takeRemedy({ deps }: Circle, draft: Draft, kind: Remedy['kind']): Promise<Draft> {
  const remedy = remediesOf(draft).find((other) => other.kind === kind);
  if (!remedy) throw new Error(`The remedy ${kind} is not offered`);
  return draftOfRemedy(new PeopleCache(deps, draft.request), remedy);
}
