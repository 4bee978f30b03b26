import type { PlanRequest } from '../../matching/request.ts';
import { at, during } from '../../matching/windows.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { idsOf, isInvited } from '../roster/standings.ts';

/** The plan as a search needs it: its people, and its own time or the times that it asks about. */
export function requestOf(plan: Plan): PlanRequest {
  const { reminder: _reminder, groupNumber: _groupNumber, ...details } = plan.details;
  const { timing, roster } = plan;
  const named = roster.guests.filter((guest) => guest.origin === 'named' && isInvited(guest));
  const request: PlanRequest = {
    ...details,
    ...roster.criteria,
    people: roster.seats,
    with: idsOf(named).filter((userId) => userId !== details.organiserId),
    open: roster.isOpen || undefined,
    needs: roster.needs.filter(({ id }) => id !== NOBODY),
    wholeDays: timing.length.wholeDays,
    // `at` and `during` fill in the rest.
    when: {
      startWindows: [],
      fixed: false,
      minutes: timing.length.minutes,
      reading: { kind: 'options', options: [] },
    },
  };
  if (timing.kind === 'fixed') return at(request, timing.start);
  const when = { ...request.when, namesTime: timing.namesTime };
  return during(
    { ...request, when },
    timing.starts.map((start) => [start, start + 1]),
  );
}
