import { avoidListFrom, avoidListRecord } from '../../members/avoid.ts';
import type { DiaryEntry } from '../../members/diary.ts';
import { diaryRecord } from '../../members/diary.ts';
import { memberRecord } from '../../members/member.ts';
import type { Interval } from '../../runtime/interval.ts';
import { overlaps } from '../../runtime/interval.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Reader, RecordType, Transaction } from '../../store/store.ts';
import type { PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { idsOf } from '../roster/standings.ts';

/** What a change needs to know beyond the usual. */
export interface ChangeOptions {
  /** People whom the action may add. */
  newcomers?: readonly string[];
  /** By user id: the roles that Discord has just said people hold. */
  roles?: ReadonlyMap<string, readonly string[]> | undefined;
  /** The action may put guests down as going because of what they picked, so their other plans matter. */
  usesPicks?: boolean;
}

/** Reads what the rules need to know beside the plan, inside the transaction that changes it. */
export async function contextOf(
  tx: Transaction,
  plan: Plan,
  { newcomers = [], roles, usesPicks }: ChangeOptions,
  now: number,
): Promise<PlanContext> {
  const { guildId, organiserId } = plan.details;
  const userIds = [...new Set([organiserId, ...idsOf(plan.roster.guests), ...newcomers])];
  const bookableIds = idsOf(
    plan.roster.guests.filter(
      ({ standing, times }) =>
        standing.kind === 'waiting' || (usesPicks && (times || standing.kind === 'asked')),
    ),
  );
  const [members, avoidLists, diaries] = await Promise.all([
    byId(tx, memberRecord, userIds),
    byId(tx, avoidListRecord, userIds),
    byId(tx, diaryRecord, bookableIds),
  ]);
  const hasJoined = (userId: string): boolean => members.get(userId)?.servers.includes(guildId) ?? false;
  // The server's record changes whenever anyone joins, so it is read only when it can matter.
  const joinedOnly = !newcomers.every(hasJoined) && (await tx.get(serverRecord, guildId))?.joinedOnly;
  return {
    now,
    hasOtherPlan: (userId, time) => isBooked(diaries.get(userId), plan.id, time),
    mayTakePart: (userId) => !joinedOnly || hasJoined(userId),
    avoids: (userId, otherId) => avoidListFrom(avoidLists.get(userId), members.get(userId)).includes(otherId),
    takesDms: (userId) => members.get(userId)?.remindByDm ?? false,
    rolesOf: (userId) => roles?.get(userId),
  };
}

/** Whether a diary holds an accepted plan at that time, other than the one with `planId`. */
export function isBooked(diary: readonly DiaryEntry[] | undefined, planId: string, time: Interval): boolean {
  return (
    diary?.some((entry) => entry.going && entry.planId !== planId && overlaps(entry.time, time)) ?? false
  );
}

async function byId<T>(
  reader: Reader,
  type: RecordType<T>,
  ids: string[],
): Promise<Map<string, T | undefined>> {
  const records = await reader.getMany(type, ids);
  return new Map(ids.map((id, index) => [id, records[index]]));
}
