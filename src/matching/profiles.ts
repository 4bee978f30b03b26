import { awayTime } from '../members/away.ts';
import type { DiaryEntry } from '../members/diary.ts';
import { diaryRecord } from '../members/diary.ts';
import { invitationsRecord, takesInvitations } from '../members/invitations.ts';
import { memberRecord } from '../members/member.ts';
import { usualTime } from '../members/usual-time.ts';
import type { Interval } from '../runtime/interval.ts';
import { subtract } from '../runtime/interval.ts';
import type { MatchingDeps } from './deps.ts';
import type { PlanRequest } from './request.ts';
/** What matching knows of one person. None of it is ever shown to anyone else. */
export interface Profile {
  /** They have joined on this server. Otherwise their time is unknown, and all of it is taken for free. */
  joined: boolean;
  /** Their `/me invitations` allows this organiser. */
  takesInvitation: boolean;
  /** Those whom they avoid or who avoid them, on any server. */
  apartFrom: string[];
  diary: DiaryEntry[];
  /** Usual hours, less busy time, away dates and accepted plans. */
  free: Interval[];
  /** A fresh calendar stands behind `free`. */
  confirmed: boolean;
}

export interface ProfileScope extends Pick<PlanRequest, 'guildId' | 'organiserId'> {
  window: Interval;
  /** A plan whose own time does not count as taken, because it is the one being changed. */
  exceptPlanId?: string;
}

export async function loadProfiles(
  { store, feeds, communities }: Pick<MatchingDeps, 'store' | 'feeds' | 'communities'>,
  userIds: readonly string[],
  { guildId, organiserId, window, exceptPlanId }: ProfileScope,
): Promise<Map<string, Profile>> {
  const [members, diaries, invitationsFrom, calendars, community] = await Promise.all([
    store.getMany(memberRecord, userIds),
    store.getMany(diaryRecord, userIds),
    store.getMany(invitationsRecord, userIds),
    feeds.busyOf(userIds, window),
    communities.get(guildId),
  ]);
  const profiles = new Map<string, Profile>();
  userIds.forEach((userId, index) => {
    const member = members[index];
    const wishes = {
      takesInvitation: takesInvitations(community, { userId, from: invitationsFrom[index] }, organiserId),
      apartFrom: member ? [...member.avoids, ...member.avoidedBy] : [],
    };
    if (!member?.servers.includes(guildId)) {
      profiles.set(userId, { ...wishes, joined: false, diary: [], free: [window], confirmed: false });
      return;
    }
    const diary = diaries[index] ?? [];
    const { busy = [], confirmed = false } = calendars.get(userId) ?? {};
    const accepted = diary.filter((entry) => entry.going && entry.planId !== exceptPlanId);
    const taken = [...busy, ...awayTime(member.away, member.zone), ...accepted.map((entry) => entry.time)];
    const free = subtract(usualTime(member.hours, member.zone, window), taken);
    profiles.set(userId, { ...wishes, joined: true, diary, free, confirmed });
  });
  return profiles;
}
