// Checks that nothing waits for ever, and that what was erased is nowhere.

import { DateTime } from 'luxon';
import { memberRecord } from '../../../../src/members/member.ts';
import { listsOf } from '../../../../src/plans/roster/standings.ts';
import { DAY_MS } from '../../../../src/runtime/clock.ts';
import { startOf } from '../facts.ts';
import type { Check, Moment } from '../moment.ts';

function isMidnight(instant: number, zone: string): boolean {
  return DateTime.fromMillis(instant, { zone }).startOf('day').toMillis() === instant;
}

export function* checkAgenda({ circle, touched, series, plans }: Moment): Iterable<string> {
  if (touched.length + series.length === 0) return;
  const { agenda } = circle;
  const dueAt = (kind: string, id: string): number =>
    agenda.find((entry) => entry.kind === kind && entry.id === id)?.dueAt ?? Number.POSITIVE_INFINITY;

  for (const { before, after } of touched) {
    const { id, ended, timing, delivery, round } = after;
    const lastStart = timing.kind === 'fixed' ? timing.start : Math.max(...timing.starts);
    const end = lastStart + (timing.length.minutes + 60) * 60_000;
    if (!ended && dueAt('plan', id) > end) yield 'a live plan has nothing due before it ends';
    if (timing.length.wholeDays && !isMidnight(lastStart, after.details.zone))
      yield 'a plan of whole days begins in the middle of one';
    if (!ended && circle.now > end) yield 'a plan is live after its end';
    if (ended && !round?.isLatest && dueAt('plan', id) > circle.now + 31 * DAY_MS)
      yield 'a past plan is kept for ever';
    if (round?.isLatest && circle.series(after)?.latestPlanId !== id)
      yield 'a round is the latest of no series';
    if (delivery.notices.some(({ via }) => via !== 'next-use')) yield 'a notice has not been sent';
    if (delivery.invitation.kind === 'posted' && delivery.invitation.drawnRevision !== delivery.revision)
      yield 'the invitation has not been drawn again';
    if (!before) continue;
    if (delivery.sequence < before.delivery.sequence + Number(startOf(before) !== startOf(after)))
      yield 'the calendar file’s sequence has not kept up';
    if (
      delivery.revision === before.delivery.revision &&
      JSON.stringify(listsOf(before)) !== JSON.stringify(listsOf(after))
    )
      yield 'the invitation shows old lists';
  }
  for (const { after } of series) {
    if (!after) continue;
    const longestWaitDays = after.state.kind === 'running' ? 250 : 184;
    if (dueAt('series', after.id) > circle.now + longestWaitDays * DAY_MS) yield 'a series has nothing due';
    if (!plans.get(after.latestPlanId)?.round?.isLatest) yield 'a series has no latest round';
  }
}

/** Other people's wishes about someone are theirs, and stay: whom they avoid, leave out or have barred. */
function holds(json: string, name: string): boolean {
  return (
    json.includes(`"${name}"`) && json.replace(/"(without|barredIds)":\[[^\]]*]/g, '').includes(`"${name}"`)
  );
}

export function erasureCheck(): Check {
  /** Those who were erased, and whom nobody has had anything to do with since. */
  const erased = new Set<string>();
  return function* ({ circle, act, touched, series }) {
    if (act) for (const name of [act.who, act.whom]) erased.delete(name);
    // An organiser may name someone who has not joined.
    if (act)
      for (const { before, after } of touched)
        for (const { userId } of before ? [] : after.roster.guests) erased.delete(userId);

    if (act?.action === 'erase') {
      erased.add(act.who);
      for (const [key, json] of circle.store.records) {
        const [kind = '', id] = key.split(' ');
        if (id === act.who || (kind !== 'avoid-list' && holds(json, act.who)))
          yield `${act.who} is still in a record of kind ${kind}`;
      }
    }
    const hasLeft =
      act?.action === 'leave the server' && circle.store.peek(memberRecord, act.who)?.servers.length === 0;
    if (hasLeft && touched.length > 0) erased.add(act.who);
    if (erased.size === 0) return;
    const json = JSON.stringify([...touched, ...series].map(({ after }) => after));
    for (const name of erased) if (holds(json, name)) yield `${name} is in a plan after being erased`;
  };
}
