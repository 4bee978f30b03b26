import type { DiaryEntry } from '../../members/diary.ts';
import { diaryRecord } from '../../members/diary.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Store, Transaction } from '../../store/store.ts';
import { newsFor } from '../delivery/notices.ts';
import { calendarEntryOf, statusOf } from '../delivery/revisions.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { firstStartOf, hasTime, spanFrom } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { isGoing } from '../roster/standings.ts';
import { planRecord } from './plan-record.ts';

const MOST_CLASHES_TOLD = 4;

/** Brings the diaries of a plan's past and present guests in step with it. */
export async function updateDiaries(
  tx: Transaction,
  planId: string,
  before?: Plan,
  after?: Plan,
): Promise<void> {
  const [earlier, later] = [entriesOf(before), entriesOf(after)];
  const userIds = [...new Set([...earlier.keys(), ...later.keys()])].filter(
    (userId) => JSON.stringify(earlier.get(userId)) !== JSON.stringify(later.get(userId)),
  );
  const diaries = await tx.getMany(diaryRecord, userIds);
  userIds.forEach((userId, index) => {
    const diary = (diaries[index] ?? []).filter((other) => other.planId !== planId);
    const entry = later.get(userId);
    if (entry) diary.push({ ...entry, untoldClash: diary.some((other) => clash(entry, other)) || undefined });
    if (diary.length > 0) tx.put(diaryRecord, userId, diary);
    else tx.delete(diaryRecord, userId);
  });
}

/** The accepted plans that overlap each other and that the member has not been warned of. Each warning is given once. */
export async function takeClashes(store: Store, userId: string): Promise<FixedPlan[]> {
  // This runs after every answer, so the usual case takes one read and no transaction.
  if (!(await store.get(diaryRecord, userId))?.some((entry) => entry.untoldClash)) return [];
  return store.transact(async (tx) => {
    const diary = (await tx.get(diaryRecord, userId)) ?? [];
    const untold = diary.filter((entry) => entry.untoldClash);
    if (untold.length === 0) return [];
    const clashing = new Set(
      untold.flatMap((entry) => diary.flatMap((other) => (clash(entry, other) ? [other, entry] : []))),
    );
    tx.put(
      diaryRecord,
      userId,
      diary.map((entry) => ({ ...entry, untoldClash: undefined })),
    );
    const plans = await tx.getMany(
      planRecord,
      [...clashing].map((entry) => entry.planId),
    );
    return plans
      .flatMap((plan) => (plan && !plan.ended && hasTime(plan) ? plan : []))
      .slice(0, MOST_CLASHES_TOLD);
  });
}

function clash(a: DiaryEntry, b: DiaryEntry): boolean {
  return a.planId !== b.planId && a.going && b.going && overlaps(a.time, b.time);
}

/** By user id. */
function entriesOf(plan: Plan | undefined): Map<string, DiaryEntry> {
  if (!plan) return new Map();
  const { id: planId, ended, details, delivery } = plan;
  const time = spanFrom(plan, firstStartOf(plan));
  const planStatus = hasTime(plan) ? calendarEntryOf(plan).status : undefined;
  const versionFor = (guest: Guest): string => {
    const status = planStatus && statusOf(guest, planStatus);
    return status ? `${delivery.sequence} ${status}` : 'absent';
  };
  return new Map(
    plan.roster.guests.map((guest): [string, DiaryEntry] => [
      guest.userId,
      {
        planId,
        guildId: details.guildId,
        time,
        going: ended !== 'cancelled' && isGoing(guest),
        ended:
          ended && guest.userId === details.organiserId ? { as: ended, at: delivery.changedAt } : undefined,
        hasNews: newsFor(plan, guest.userId).length > 0 || undefined,
        calendarVersion: versionFor(guest),
      },
    ]),
  );
}
