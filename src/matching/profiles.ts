import { avoidListFrom, avoidListRecord } from '../members/avoid.ts';
import { timeAway } from '../members/away.ts';
import { circleOf } from '../members/circle.ts';
import type { DiaryEntry } from '../members/diary.ts';
import { diaryRecord } from '../members/diary.ts';
import { invitationsRecord, takesInvitations } from '../members/invitations.ts';
import { memberRecord } from '../members/member.ts';
import type { SpentLooks } from '../members/rations.ts';
import { usualTime } from '../members/usual-time.ts';
import { HOUR_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import { merge, subtract } from '../runtime/interval.ts';
import type { MatchingDeps } from './deps.ts';
import type { PlanRequest } from './request.ts';
import type { Availability, TimeAnswer } from './time-fit.ts';
/** What matching knows of one person. None of it is ever shown to anyone else. */
export interface Profile extends Availability {
  /** They have joined on this server. Otherwise their time is unknown, and all of it is taken for free. */
  joined: boolean;
  /** Their `/me invitations` allows this organiser. */
  takesInvitation: boolean;
  avoids: string[];
  /** Whether this organiser has the use of their calendar, if they have linked one. */
  calendar: 'used' | 'not-allowed' | 'no-looks-left' | undefined;
  diary: DiaryEntry[];
  /** Unknown for someone who has not joined. */
  zone: string | undefined;
  /** Their usual hours. */
  hours: Interval[];
  /** `free` takes a recently read calendar into account, and is not just their usual hours. */
  confirmed: boolean;
}

export interface ProfileScope extends Pick<PlanRequest, 'guildId' | 'organiserId'> {
  window: Interval;
  plan?: PlanBeingChanged | undefined;
  spentLooks: Promise<SpentLooks>;
}

/**
 * A plan that is being moved or refilled. Its own time does not count as busy, and its guests' answers outrank
 * calendars and hours.
 */
export interface PlanBeingChanged {
  id: string;
  /** By user id. */
  answers: ReadonlyMap<string, readonly TimeAnswer[]>;
}

/**
 * Usual hours are read this far past the window, so that the window's edge is not mistaken for the edge of someone's
 * hours.
 */
const MARGIN_MS = 2 * HOUR_MS;

export async function loadProfiles(
  { store, feeds, communities }: Pick<MatchingDeps, 'store' | 'feeds' | 'communities'>,
  userIds: readonly string[],
  { guildId, organiserId, window, plan, spentLooks }: ProfileScope,
): Promise<Map<string, Profile>> {
  const [members, diaries, invitationsFrom, avoidLists, spent, calendars, community] = await Promise.all([
    store.getMany(memberRecord, userIds),
    store.getMany(diaryRecord, userIds),
    store.getMany(invitationsRecord, userIds),
    store.getMany(avoidListRecord, userIds),
    spentLooks,
    feeds.busyOf(userIds, window),
    communities.get(guildId),
  ]);

  function useOfCalendar(ownerId: string, isAllowed: boolean): Profile['calendar'] {
    if (ownerId === organiserId) return 'used';
    if (!isAllowed) return 'not-allowed';
    const isClosed = spent.byStrangers(ownerId) && !circleOf(community, ownerId).includes(organiserId);
    return isClosed || spent.byOrganiser(ownerId) ? 'no-looks-left' : 'used';
  }

  const profiles = new Map<string, Profile>();
  userIds.forEach((userId, index) => {
    const member = members[index];
    const wishes = {
      answers: plan?.answers.get(userId) ?? [],
      takesInvitation: takesInvitations(community, { userId, from: invitationsFrom[index] }, organiserId),
      avoids: avoidListFrom(avoidLists[index], member),
    };
    if (!member?.servers.includes(guildId)) {
      profiles.set(userId, {
        ...wishes,
        joined: false,
        calendar: undefined,
        diary: [],
        zone: undefined,
        hours: [],
        taken: [],
        free: [window],
        confirmed: false,
      });
      return;
    }
    const diary = diaries[index] ?? [];
    const mayPlanWithThem = wishes.takesInvitation && !wishes.avoids.includes(organiserId);
    const use = calendars.has(userId) ? useOfCalendar(userId, mayPlanWithThem) : undefined;
    const calendar = use === 'used' ? calendars.get(userId) : undefined;
    const busy = calendar?.busy ?? [];
    const accepted = diary.filter((entry) => entry.going && entry.planId !== plan?.id);
    const around: Interval = [window[0] - MARGIN_MS, window[1] + MARGIN_MS];
    const taken = merge([...busy, ...timeAway(member, around), ...accepted.map((entry) => entry.time)]);
    const hours = usualTime(member.hours, member.zone, around);
    profiles.set(userId, {
      ...wishes,
      joined: true,
      diary,
      zone: member.zone,
      hours,
      taken,
      free: subtract(hours, taken),
      calendar: use,
      confirmed: calendar?.confirmed ?? false,
    });
  });
  return profiles;
}
