import { checkInteger, checkPerson } from './checks.ts';
import type { Network } from './network.ts';
import { firstAtLeast, sharedStarts, sortedStarts } from './schedule.ts';

/** Every slot, ascending, from which all of `attendees` are free for `m` slots; only among `starts`, if given. */
export function commonStarts(
  network: Network,
  attendees: readonly number[],
  m: number,
  starts?: readonly number[],
): number[] {
  checkInteger('m', m, 1);
  if (attendees.length === 0) throw new RangeError('attendees must name at least one person');
  for (const person of attendees) checkPerson('each attendee', person, network.people);
  const allowed = starts && sortedStarts(starts);
  return sharedStarts(network.schedule, attendees, m).flatMap(([from, to]) =>
    allowed
      ? Array.from(allowed.subarray(firstAtLeast(allowed, from), firstAtLeast(allowed, to)))
      : Array.from({ length: to - from }, (_, step) => from + step),
  );
}

/** The first of `commonStarts`, without listing every slot of a long schedule. */
export function earliestStart(
  network: Network,
  attendees: readonly number[],
  m: number,
  starts?: readonly number[],
): number | undefined {
  return starts
    ? commonStarts(network, attendees, m, starts)[0]
    : sharedStarts(network.schedule, attendees, m)[0]?.[0];
}
