// Checks that the bot asks nobody to come during a shift, and warns of a shift that falls on an accepted plan.

import type { Plan } from '../../../../src/plans/model/plan.ts';
import { MINUTE_MS } from '../../../../src/runtime/clock.ts';
import type { Interval } from '../../../../src/runtime/interval.ts';
import { goingIn, guestOf, startOf, withSeatIn } from '../facts.ts';
import type { Moment } from '../moment.ts';
import { avoids } from '../moment.ts';

export function* checkRotas(moment: Moment): Iterable<string> {
  yield* invitationsDuringShifts(moment);
  yield* clashesUntold(moment);
}

/** Shifts play no part in a plan of whole days. */
function fallsOn(plan: Plan, spans: readonly Interval[]): boolean {
  const [start, { minutes, wholeDays }] = [startOf(plan), plan.timing.length];
  if (start === undefined || wholeDays || plan.ended) return false;
  return spans.some(([from, to]) => from < start + minutes * MINUTE_MS && start < to);
}

function* invitationsDuringShifts(moment: Moment): Iterable<string> {
  const { circle, rotas, touched } = moment;
  for (const { before, after } of touched) {
    const { organiserId, groupNumber } = after.details;
    // An open call's time is its organiser's choice, and a group's time was picked by its people.
    if (after.roster.isOpen || groupNumber) continue;
    for (const { name, shifts, isUploaded } of rotas) {
      if (!withSeatIn(after).includes(name) || guestOf(before, name)) continue;
      const isBotsChoice = !before || guestOf(after, name)?.origin === 'chosen';
      // A calendar is not read for an organiser whom its owner does not want to hear from.
      const isHidden =
        isUploaded &&
        (avoids(moment, name, organiserId) || circle.store.records.has(`invitations-from ${name}`));
      const isOwnChoice = name === organiserId && moment.act?.who === name;
      if (isBotsChoice && !isHidden && !isOwnChoice && fallsOn(after, shifts))
        yield `${name} was given a seat during a shift`;
    }
  }
}

function* clashesUntold({ circle, act, plans, rotas }: Moment): Iterable<string> {
  const rota = rotas.at(-1);
  if (act?.action !== 'upload a rota' || rota?.name !== act.who || !rota.isUploaded) return;
  const earlier = circle.calendars.get(rota.name)?.slice(0, -rota.shifts.length) ?? [];
  for (const plan of plans.values()) {
    const isNewClash = fallsOn(plan, rota.shifts) && !fallsOn(plan, earlier);
    if (!isNewClash || !goingIn(plan).includes(rota.name) || (startOf(plan) ?? 0) <= circle.now) continue;
    const sent = circle.channel.posts.filter(({ planId, at }) => planId === plan.id && at === circle.now);
    const warnings = [...plan.delivery.notices, ...sent].filter(
      ({ kind, userIds }) => kind === 'calendar-clash' && userIds.includes(rota.name),
    );
    if (warnings.length === 0) yield `${rota.name} is not told that a shift falls on a plan of theirs`;
    if (warnings.some(({ via }) => via === 'channel'))
      yield `${rota.name}’s shift is spoken of in the channel`;
  }
}
