import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Plan } from './plan.ts';
import { absentees, listsOf, seated, seatsToRefill, silent } from './seating.ts';
// What an organiser can do about guests who cannot come, or have not said.

/** Named guests who declined, or the guests who were still silent at the headcount. */
export type Missing = 'absent' | 'silent';

/** Gives up their seats for the bot to fill. */
export function replaceMissing(plan: Plan, missing: Missing): void {
  const guests = missing === 'absent' ? absentees(plan) : plan.isShort ? silent(plan) : [];
  if (guests.length === 0) throw refusal('absence-settled');
  for (const guest of guests) Object.assign(guest, { place: 'out', absence: 'replace' });
  if (missing === 'silent') plan.isShort = undefined;
}

/** Lets the plan be on without them. Their seats stay open, so they can still come. */
export function goOnWithout(plan: Plan, missing: Missing): void {
  const guests = absentees(plan);
  if (missing === 'absent' ? guests.length === 0 : !plan.isShort) throw refusal('absence-settled');
  const left = leftWithout(plan, missing);
  if (left < FEWEST_PEOPLE)
    throw refusal(missing === 'absent' ? 'manage-nobody-left' : 'absence-nobody-going');
  for (const guest of guests) guest.absence = 'go-on';
  plan.keptFilled -= guests.length;
  // At an open call, the seats that are free are there to be taken.
  const expected = plan.request.open && missing === 'absent' ? plan.seats : left;
  plan.atLeast = Math.min(plan.atLeast, expected);
  plan.isShort = undefined;
}

/** How many people the plan would have without them. */
export function leftWithout(plan: Plan, missing: Missing): number {
  return missing === 'absent' ? seated(plan).length + seatsToRefill(plan) : listsOf(plan).going.length;
}
