import { totalOf } from './needs.ts';
import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL, type PlanRequest } from './request.ts';

/** Without a typed `people`, an open call takes all comers. With one, it grows only to seat the `named`. */
export function sizeOfOpenCall(
  {
    people,
    atLeast,
    peopleUnsaid,
    needs,
  }: Pick<PlanRequest, 'people' | 'atLeast' | 'peopleUnsaid' | 'needs'>,
  named: number,
): Pick<PlanRequest, 'people' | 'atLeast'> {
  if (peopleUnsaid)
    return { people: MOST_AT_OPEN_CALL, atLeast: Math.max(atLeast ?? FEWEST_PEOPLE, totalOf(needs)) };
  return named > people ? { people: named, atLeast: atLeast ?? people } : { people, atLeast };
}

/** The same request, with its seats open to whoever signs up. */
export function opened(request: PlanRequest): PlanRequest {
  const size = sizeOfOpenCall(request, request.with.length + 1);
  return { ...request, ...size, open: true, mix: undefined, namedOnly: undefined };
}
