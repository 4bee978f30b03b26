import { DateTime } from 'luxon';
import { overlaps } from '../runtime/interval.ts';
import type { Store } from '../store/store.ts';
import { refusal } from '../text/refusal.ts';
import type { AwayRange } from './away.ts';
import { awayTime } from './away.ts';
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

/** The member's away dates that are not over yet. */
export function upcomingAway({ away, zone }: Member, now: number): AwayRange[] {
  const today = DateTime.fromMillis(now, { zone }).toISODate() ?? '';
  return away.filter(({ to }) => to >= today);
}

/** Adds dates in order, joined with any that they overlap, and drops those that are over. */
export function addAway(member: Member, dates: AwayRange, now: number): void {
  const away: AwayRange[] = [];
  for (const next of [...upcomingAway(member, now), dates].sort((a, b) => a.from.localeCompare(b.from))) {
    const last = away.at(-1);
    if (!last || next.from > last.to) away.push({ ...next });
    else if (next.to > last.to) last.to = next.to;
  }
  if (away.length > MOST_AWAY) throw refusal('away-list-full', { most: MOST_AWAY });
  member.away = away;
}

/** How many of the plans that a member has accepted, and that are still to come, fall on these dates. */
export function plansDuring(
  diary: readonly DiaryEntry[],
  dates: AwayRange,
  zone: string,
  now: number,
): number {
  const gone = awayTime([dates], zone);
  return diary.filter(
    ({ going, time }) => going && time[1] > now && gone.some((span) => overlaps(span, time)),
  ).length;
}
