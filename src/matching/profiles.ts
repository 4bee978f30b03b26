import { awayTime } from '../members/away.ts';
import { type DiaryEntry, diaryRecord } from '../members/diary.ts';
import { type Member, memberRecord } from '../members/member.ts';
import { usualTime } from '../members/usual-time.ts';
import { type Interval, subtract } from '../runtime/interval.ts';
import type { MatchingDeps } from './deps.ts';

/** What planning knows of one member. None of it is ever shown to anyone else. */
export interface Profile {
  member: Member;
  diary: DiaryEntry[];
  /** Usual hours, less busy time, away dates and accepted plans. */
  free: Interval[];
  /** A fresh calendar stands behind `free`. */
  confirmed: boolean;
}

export interface ProfileScope {
  guildId: string;
  window: Interval;
  /** A plan whose own time does not count as taken, because it is the one being changed. */
  exceptPlanId?: string;
}

/** The profiles of those of `userIds` who have joined on the server. */
export async function loadProfiles(
  { store, feeds }: Pick<MatchingDeps, 'store' | 'feeds'>,
  userIds: readonly string[],
  { guildId, window, exceptPlanId }: ProfileScope,
): Promise<Map<string, Profile>> {
  const [members, diaries, calendars] = await Promise.all([
    store.getMany(memberRecord, userIds),
    store.getMany(diaryRecord, userIds),
    feeds.busyOf(userIds, window),
  ]);
  const profiles = new Map<string, Profile>();
  userIds.forEach((userId, index) => {
    const member = members[index];
    if (!member?.servers.includes(guildId)) return;
    const diary = diaries[index] ?? [];
    const { busy = [], confirmed = false } = calendars.get(userId) ?? {};
    const accepted = diary.filter((entry) => entry.going && entry.planId !== exceptPlanId);
    const taken = [...busy, ...awayTime(member.away, member.zone), ...accepted.map((entry) => entry.time)];
    const free = subtract(usualTime(member.hours, member.zone, window), taken);
    profiles.set(userId, { member, diary, free, confirmed });
  });
  return profiles;
}
