import { isDeepStrictEqual } from 'node:util';
import { type DiaryEntry, diaryRecord } from '../../members/diary.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Store, Transaction } from '../../store/store.ts';
import { guestIn, type Plan, planRecord, timeOf } from '../rules/plan.ts';
import { idsOf, isGoing } from '../rules/seating.ts';

const MOST_CLASHES_TOLD = 4;

/** Brings the diaries of a plan's past and present guests in step with it. */
export async function updateDiaries(
  tx: Transaction,
  planId: string,
  before?: Plan,
  after?: Plan,
): Promise<void> {
  const guestIds = new Set([before, after].flatMap((plan) => idsOf(plan?.guests ?? [])));
  const userIds = [...guestIds].filter(
    (userId) => !isDeepStrictEqual(entryFor(before, userId), entryFor(after, userId)),
  );
  const diaries = await tx.getMany(diaryRecord, userIds);
  userIds.forEach((userId, index) => {
    const diary = (diaries[index] ?? []).filter((other) => other.planId !== planId);
    const entry = entryFor(after, userId);
    if (entry) diary.push({ ...entry, untoldClash: diary.some((other) => clash(entry, other)) || undefined });
    if (diary.length > 0) tx.put(diaryRecord, userId, diary);
    else tx.delete(diaryRecord, userId);
  });
}

/** The accepted plans that overlap each other and that the member has not been warned of. Each warning is given once. */
export function takeClashes(store: Store, userId: string): Promise<Plan[]> {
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
    return plans.filter((plan): plan is Plan => plan?.status === 'active').slice(0, MOST_CLASHES_TOLD);
  });
}

function clash(a: DiaryEntry, b: DiaryEntry): boolean {
  return a.planId !== b.planId && a.going && b.going && overlaps(a.time, b.time);
}

function entryFor(plan: Plan | undefined, userId: string): DiaryEntry | undefined {
  const guest = plan && guestIn(plan, userId);
  if (!guest) return undefined;
  const going = plan.status !== 'cancelled' && !plan.question && isGoing(guest);
  const { status, request, changedAt } = plan;
  const hasEnded = request.organiserId === userId && (status === 'cancelled' || status === 'over');
  const ended = hasEnded ? { as: status, at: changedAt } : undefined;
  return { planId: plan.id, guildId: request.guildId, time: timeOf(plan), going, ended };
}
