import { refusal } from '../text/refusal.ts';
import { type Need, neededIds, seatsFor, totalOf } from './needs.ts';
import { sizeOfOpenCall } from './open-call.ts';
import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL, MOST_PEOPLE, type PlanRequest } from './request.ts';

const DEFAULT_PEOPLE = 4;

/** The options of `/plan` that bear on the size of the group. */
export interface SizeOptions {
  people?: number;
  atLeast?: number;
  open?: boolean;
  /** The roles of the organiser and of those whom they mention, by user id, where the command came with them. */
  heldRoles?: Record<string, string[]>;
}

/** How many seats there are, and how many must be taken. `namedIds` includes the organiser. */
export function readSize(
  options: SizeOptions,
  namedIds: readonly string[],
  needs: Need[] = [],
): Pick<PlanRequest, 'people' | 'atLeast' | 'namedOnly' | 'peopleUnsaid'> {
  const most = options.open ? MOST_AT_OPEN_CALL : MOST_PEOPLE;
  const given = readCount('people', options.people, most);
  const fewest = readCount('at-least', options.atLeast, most);
  const total = totalOf(needs);
  if (total > most) throw refusal('needs-above-most', { total, most });
  if (given !== undefined && total > given) throw refusal('needs-above-people', { total, people: given });

  const roleIds = neededIds(needs, 'role');
  const named = namedIds.map((userId) => ({ userId, roleIds: options.heldRoles?.[userId] ?? roleIds }));
  const people = given ?? Math.min(most, Math.max(DEFAULT_PEOPLE, seatsFor(needs, named), fewest ?? 0));
  if (fewest !== undefined && fewest > people)
    throw refusal('request-fewest-above-most', { atLeast: fewest, people });
  const size = { people, atLeast: fewest && Math.max(fewest, total), peopleUnsaid: !given || undefined };
  if (options.open) return { ...size, ...sizeOfOpenCall({ ...size, needs }, namedIds.length) };
  // "Any four of these six" asks for no outsider in place of the sixth.
  const namedOnly = given === undefined && fewest !== undefined && people === namedIds.length;
  return { ...size, namedOnly: namedOnly || undefined };
}

function readCount(option: string, value: number | undefined, most: number): number | undefined {
  if (value !== undefined && value > most && value <= MOST_AT_OPEN_CALL)
    throw refusal('open-call-for-more', { option, most });
  return inRange(option, value, FEWEST_PEOPLE, most);
}

export function inRange(
  option: string,
  value: number | undefined,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw refusal('request-out-of-range', { option, least, most, example: least + 1 });
}
