import { overlaps } from '../runtime/interval.ts';
import type { Store } from '../store/store.ts';
import { refusal } from '../text/refusal.ts';
import { DAY_MINUTES, type Day, fromIsoDate } from '../time/day.ts';
import { instantOf } from '../time/wall-clock.ts';
import { type AwayRange, awayTime, daysOf, isPlain, joinAway, rangesOf } from './away.ts';
import type { DiaryEntry } from './diary.ts';
import { type Member, memberRecord, requireMember } from './member.ts';

/** As many as a select menu can list for removal. */
const MOST_AWAY = 25;

/** Applies `change` to a member's record, and returns the record as saved. */
export function changeMember(
  store: Store,
  userId: string,
  change: (member: Member) => void,
): Promise<Member> {
  return store.transact(async (tx) => {
    const member = await requireMember(tx, userId);
    change(member);
    tx.put(memberRecord, userId, member);
    return member;
  });
}

/** The member's absences that are not over yet. Hours that run past midnight keep one for a day more. */
export function upcomingAway({ away, zone }: Member, now: number): AwayRange[] {
  return away.filter(
    ({ to, hours }) => now < instantOf(zone, fromIsoDate(to), Math.max(DAY_MINUTES, hours?.[1] ?? 0)),
  );
}

/** Adds absences in order, joined with any that they touch, and drops those that are over. */
export function addAway(member: Member, added: readonly AwayRange[], now: number): void {
  const away = joinAway(upcomingAway({ ...member, away: [...member.away, ...added] }, now));
  if (away.length > MOST_AWAY) throw refusal('away-list-full', { most: MOST_AWAY });
  member.away = away;
}

/** Cuts these days out of the plain runs of whole days. */
export function takeBackDays(member: Member, days: readonly Day[]): void {
  member.away = member.away.flatMap((range) =>
    isPlain(range) ? rangesOf(daysOf(range).filter((day) => !days.includes(day))) : range,
  );
}

/** How many of the plans that a member has accepted, and that are still to come, fall on these dates. */
export function plansDuring(
  diary: readonly DiaryEntry[],
  dates: readonly AwayRange[],
  zone: string,
  now: number,
): number {
  const gone = awayTime(dates, zone);
  return diary.filter(
    ({ going, time }) => going && time[1] > now && gone.some((span) => overlaps(span, time)),
  ).length;
}
