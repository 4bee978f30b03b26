// Who must hear of what: the table "Who hears what", with invitations and reminders.

import { startOfPeriod } from '../../../../src/phrases/when/rounds.ts';
import type { Plan } from '../../../../src/plans/model/plan.ts';
import type { Post } from '../../circle/fake-channel.ts';
import { acceptedIn, goingIn, guestOf, idsIn, partyOf, startOf, withSeatIn, wouldBeOn } from '../facts.ts';
import type { Moment, Touched } from '../moment.ts';
import { actOn, avoids } from '../moment.ts';

export interface Owed {
  /** Completes "Bo did not hear that …". */
  news: string;
  names: readonly string[];
  /** The messages that would tell them. */
  kinds: readonly Post['kind'][];
}

const ABOUT_A_TIME = [
  'moved',
  'lengthened',
  'new-length',
  'settled',
  'queued',
  'asked',
  'time-reopened',
] as const;
const ABOUT_A_SEAT = ['invited', 'offer', 'clashing-offer', 'seated'] as const;

/** A ❌ that can still be taken back is not yet a decline. */
function isOnButForSlips(plan: Plan): boolean {
  const slipped = plan.roster.guests.filter(
    ({ standing }) =>
      standing.kind === 'leaving' && standing.from.kind === 'seated' && standing.from.answer === 'going',
  );
  return wouldBeOn(plan, [...goingIn(plan), ...slipped.map(({ userId }) => userId)]);
}

export function* owedForPlan(moment: Moment, { before, after }: Touched): Iterable<Owed> {
  const { organiserId } = after.details;
  if (!before) {
    const names = partyOf(after).filter((name) => name !== organiserId);
    if (!after.ended) yield { news: 'they are invited', names, kinds: ['invitation', ...ABOUT_A_SEAT] };
    return;
  }
  if (before.ended) return;
  yield* owedForGroups(before, after);
  const involved = idsIn(before, 'seated', 'offered', 'asked', 'waiting');
  if (after.ended) {
    const { invitation } = before.delivery;
    const wasHushed =
      invitation.kind !== 'posted' || moment.circle.channel.find(invitation.id)?.state === 'deleted';
    // An open call for right now that did not fill was never on, and just ends.
    const gaveUp =
      !moment.act && before.timing.kind === 'fixed' && before.timing.alarms.givingUp !== undefined;
    if (after.ended === 'cancelled' && !gaveUp) {
      const regularIds = before.round?.isLatest ? before.round.regularIds : [];
      const names = wasHushed
        ? acceptedIn(before).filter((name) => name !== organiserId)
        : [...involved, ...regularIds];
      yield { news: 'the plan is cancelled', names, kinds: ['cancelled', 'series-ended', 'turned-down'] };
    }
    if (
      after.ended === 'over' &&
      startOf(after) === undefined &&
      before.round?.isLatest &&
      !after.roster.grouping
    )
      yield {
        news: 'the round found no time',
        names: before.round.regularIds,
        kinds: ['round-skipped'],
      };
    return;
  }

  const isRetimed =
    startOf(before) !== startOf(after) || before.timing.length.minutes !== after.timing.length.minutes;
  if (startOf(before) === undefined && isRetimed) {
    const saidNo = (name: string) =>
      guestOf(after, name)?.times?.some(({ start, works }) => start === startOf(after) && works === 'no');
    const names = idsIn(before, 'asked').filter((name) => !saidNo(name));
    yield {
      news: 'the question is settled',
      names,
      kinds: [...ABOUT_A_TIME, 'turned-down', 'regular-dropped'],
    };
  } else if (isRetimed)
    yield { news: 'the time has changed', names: involved, kinds: [...ABOUT_A_TIME, 'turned-down'] };
  else {
    const names = withSeatIn(after).filter((name) => !withSeatIn(before).includes(name));
    yield { news: 'they have a seat', names, kinds: ABOUT_A_SEAT };
    if (isOnButForSlips(before) && !isOnButForSlips(after))
      yield {
        news: 'the plan is no longer on',
        names: [organiserId],
        kinds: ['off', 'absent', 'unfilled', 'short'],
      };
  }
  if (before.details.where !== after.details.where)
    yield { news: 'the place has changed', names: acceptedIn(after), kinds: ['place-changed'] };

  const turnedDown = actOn(moment, after, 'turn down')?.whom ?? '';
  if (idsIn(before, 'requesting').includes(turnedDown) && !idsIn(after, 'requesting').includes(turnedDown))
    yield { news: 'their request was turned down', names: [turnedDown], kinds: ['turned-down'] };
  if (idsIn(after, 'requesting').some((name) => !guestOf(before, name)))
    yield { news: 'somebody asks for a seat', names: [organiserId], kinds: ['seat-request'] };

  const remindAt = before.timing.kind === 'fixed' ? before.timing.alarms.hourReminder : undefined;
  if (remindAt === moment.circle.now && !isRetimed) {
    const names = goingIn(before).filter((name) => goingIn(after).includes(name));
    yield { news: 'the plan is about to begin', names, kinds: ['reminder'] };
  }
}

function* owedForGroups(before: Plan, after: Plan): Iterable<Owed> {
  const [earlier, later] = [before.roster.grouping, after.roster.grouping];
  if (!later || after.ended === 'cancelled') return;
  const leftOver = later.unseatedIds.filter((name) => !earlier?.unseatedIds.includes(name));
  yield { news: 'no group has room for them', names: leftOver, kinds: ['left-over'] };
  const moved = later.groups.flatMap(({ userIds }, index) =>
    userIds.filter((name) => !earlier?.groups[index]?.userIds.includes(name)),
  );
  if (!after.ended) yield { news: 'they have a new group', names: moved, kinds: ['groups', 'your-group'] };
}

/** Those who have a seat, and whom somebody that they avoid has just joined. */
export function toWarnPrivately(moment: Moment, { before, after }: Touched): string[] {
  const comers = acceptedIn(after).filter((name) => !acceptedIn(before).includes(name));
  if (!before || after.ended) return [];
  return withSeatIn(after).filter(
    (name) => partyOf(before).includes(name) && comers.some((other) => avoids(moment, name, other)),
  );
}

export function* owedForSeries({ series, act, plans }: Moment): Iterable<Owed> {
  for (const { before, after } of series) {
    if (!before) continue;
    if (!after) {
      yield { news: 'the series has ended', names: before.regularIds, kinds: ['series-ended'] };
      continue;
    }
    const { organiserId } = after.details;
    const isSkipped = after.latestPlanId === before.latestPlanId && after.lastStart > before.lastStart;
    const latest = plans.get(after.latestPlanId);
    const isHeldLater = (plan: Plan): boolean =>
      plan.round?.seriesId === after.id &&
      !plan.ended &&
      (startOf(plan) ?? 0) >= startOfPeriod(after.rule, after.lastStart);
    const tookItsPlace = latest?.round?.differs === 'in-time' || [...plans.values()].some(isHeldLater);
    if (isSkipped && act?.by !== 'manager' && !tookItsPlace)
      yield { news: 'a round is skipped', names: after.regularIds, kinds: ['round-skipped'] };
    for (const name of before.regularIds) {
      const isGone = after.leftIds.includes(name) && !after.regularIds.includes(name);
      if (isGone && act?.action !== 'leave the series')
        yield { news: `${name} is dropped`, names: [organiserId, name], kinds: ['regular-dropped'] };
      else if (isGone && !after.terms.isOpen)
        yield { news: `${name} has left the series`, names: [organiserId], kinds: ['regular-left'] };
    }
    const isStoodInFor = after.regularIds.some((name) => !partyOf(latest).includes(name));
    if (after.latestPlanId !== before.latestPlanId && isStoodInFor && !after.terms.isOpen && !latest?.ended)
      yield { news: 'a regular is not at this round', names: [organiserId], kinds: ['round-changed'] };
  }
}
