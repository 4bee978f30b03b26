// The queue of notices, and the posted ones that are tracked so that they can be tidied away.

import { isDeepStrictEqual } from 'node:util';
import type { Change, PlanContext } from '../model/changes.ts';
import type { Attempt, Notice, NoticeKind, PostedNotice } from '../model/delivery.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf } from '../model/plan.ts';
import { beforeSlip, party } from '../roster/standings.ts';
import { NOTICE_KINDS } from './notice-kinds.ts';
import { whoHears } from './who-hears.ts';

/** This many mentions leave room for the words in a message of 2,000 characters. */
export const MOST_READERS = 50;

/** Queues a notice for everyone who should hear of these changes. */
export function tell(plan: Plan, changes: readonly Change[], context: PlanContext): void {
  for (const change of changes) {
    const tellings = whoHears(change, plan, context);
    for (const { byId, otherwise, ...telling } of tellings) {
      const actorId = byId ?? context.actorId;
      // A private notice is about the reader's own calendar or avoid list, so it has no actor.
      const notice = { ...telling, actorId: otherwise === 'next-use' ? undefined : actorId };
      const readers = [...new Set(telling.userIds)].filter(
        (userId) => ![NOBODY, notice.actorId].includes(userId),
      );
      withdraw(
        plan,
        ({ kind }) => NOTICE_KINDS[telling.kind].replaces?.includes(kind) ?? false,
        telling.kind,
      );
      if (notice.kind === 'avoided-guest') noteWarned(plan, notice);
      const byDm = otherwise ? readers.filter(context.takesDms) : [];
      for (const userId of byDm) queue(plan, { ...notice, userIds: [userId], via: 'dm' });
      const others = readers.filter((userId) => !byDm.includes(userId));
      for (let from = 0; from < others.length; from += MOST_READERS)
        queue(plan, {
          ...notice,
          userIds: others.slice(from, from + MOST_READERS),
          via: otherwise ?? 'channel',
        });
    }
  }
}

function noteWarned(
  { delivery }: Plan,
  { userIds, aboutIds = [] }: Pick<Notice, 'userIds' | 'aboutIds'>,
): void {
  for (const userId of userIds)
    delivery.warnedOf = {
      ...delivery.warnedOf,
      [userId]: [...(delivery.warnedOf?.[userId] ?? []), ...aboutIds],
    };
}

function queue({ delivery }: Plan, notice: Omit<Notice, 'number'>): void {
  const isSame = (other: Notice): boolean =>
    isDeepStrictEqual(
      [other.kind, other.userIds, other.aboutIds],
      [notice.kind, notice.userIds, notice.aboutIds],
    );
  // News that waits for its reader's next command may wait for long, and must not pile up.
  if (notice.via === 'next-use' && delivery.notices.some(isSame)) return;
  delivery.notices.push({ ...notice, number: delivery.noticeCount++ });
}

/**
 * Withdraws the notices that match. With `replacing`, an unsent reminder is kept, because it is worded when it is sent.
 */
function withdraw(
  { delivery }: Plan,
  matches: (notice: Pick<Notice, 'kind'>) => boolean,
  replacing?: NoticeKind,
): void {
  const isSpared = ({ kind }: Notice): boolean => replacing !== undefined && isReminder(kind);
  delivery.notices = delivery.notices.filter((notice) => !matches(notice) || isSpared(notice));
  for (const posted of delivery.postedNotices) if (matches(posted)) posted.userIds = [];
}

export function isReminder(kind: NoticeKind): boolean {
  return kind === 'reminder' || kind === 'day-reminder';
}

/** Withdraws the notices about the old time, after the plan has got a new time or a new question. */
export function withdrawNoticesOfOldTime(plan: Plan): void {
  withdraw(plan, ({ kind }) => !NOTICE_KINDS[kind].outlastsTime);
}

export function withdrawNotices(plan: Plan, kinds: readonly NoticeKind[]): void {
  withdraw(plan, ({ kind }) => kinds.includes(kind));
}

/** Withdraws the warning of a clash that left the member's calendar before they were told. */
export function withdrawClashNotice({ delivery }: Plan, userId: string): void {
  delivery.notices = delivery.notices.filter(
    ({ kind, userIds }) => kind !== 'calendar-clash' || !userIds.includes(userId),
  );
}

/** Leaves in each notice only those for whom it still holds. */
export function pruneNotices(plan: Plan, now: number): void {
  const { delivery } = plan;
  // A ❌ that can still be taken back withdraws no notice, because the reaction may be on that very notice.
  const guests = new Map(plan.roster.guests.map((guest) => [guest.userId, beforeSlip(guest)]));
  for (const notice of [...delivery.notices, ...delivery.postedNotices]) {
    const { holds } = NOTICE_KINDS[notice.kind];
    notice.userIds = notice.userIds.filter((userId) => holds(plan, guests.get(userId), now));
  }
  // After an outage, a reminder may have been waiting for so long that the plan has begun.
  const isLate = ({ kind }: Notice): boolean =>
    (isReminder(kind) && now >= firstStartOf(plan)) ||
    (plan.ended === 'over' && !NOTICE_KINDS[kind].outlastsTime);
  const isAboutNobody = ({ aboutIds, kind }: Notice): boolean =>
    aboutIds?.length === 0 && kind !== 'round-changed';
  delivery.notices = delivery.notices.filter(
    (notice) => notice.userIds.length > 0 && !isLate(notice) && !isAboutNobody(notice),
  );
}

/** Reminders cannot wait. Those by DM go first, so that one which fails can still join the one in the channel. */
export function nextNotice({ delivery }: Plan): Notice | undefined {
  const toSend = delivery.notices.filter(({ via }) => via !== 'next-use');
  const reminders = toSend.filter(({ kind }) => isReminder(kind));
  return reminders.find(({ via }) => via === 'dm') ?? reminders[0] ?? toSend[0];
}

/** The private notices that wait for this member's next command or press. */
export function newsFor(plan: Plan, userId: string): Notice[] {
  // The warning about an avoided guest is given only once, so it is held back while that guest has no seat.
  const isTimely = ({ kind, aboutIds = [] }: Notice): boolean =>
    kind !== 'avoided-guest' || party(plan).some((guest) => aboutIds.includes(guest.userId));
  return plan.delivery.notices.filter(
    (notice) => notice.via === 'next-use' && notice.userIds.includes(userId) && isTimely(notice),
  );
}

export function noteNoticeAttempt({ delivery }: Plan, { number }: Notice, attempt: Attempt): void {
  for (const notice of delivery.notices) if (notice.number === number) notice.attempt = attempt;
}

/** Takes a notice off the queue, and tracks its message if that will need tidying away. */
export function noteNoticeSent(plan: Plan, notice: Notice, messageId?: string): void {
  const { delivery } = plan;
  const current = delivery.notices.find(({ number }) => number === notice.number);
  delivery.notices = delivery.notices.filter((other) => other !== current);
  if (!messageId || NOTICE_KINDS[notice.kind].afterwards === 'stays') return;
  // A notice that was withdrawn while it was being posted holds for nobody.
  const userIds = current?.userIds ?? [];
  delivery.postedNotices.push({
    kind: notice.kind,
    page: notice.page,
    userIds,
    channelId: delivery.channelId,
    messageId,
  });
}

/** A DM did not arrive. A reminder joins the one in the channel, and private news waits for the member instead. */
export function rerouteNotice(plan: Plan, notice: Notice): void {
  noteNoticeSent(plan, notice);
  const via = isReminder(notice.kind) ? 'channel' : 'next-use';
  const shared = plan.delivery.notices.find(
    (other) =>
      via === 'channel' &&
      other.via === via &&
      other.kind === notice.kind &&
      other.userIds.length < MOST_READERS,
  );
  if (shared) shared.userIds.push(...notice.userIds);
  else queue(plan, { ...notice, via, attempt: undefined });
}

export function noteNoticeTidied({ delivery }: Plan, { messageId }: PostedNotice): void {
  delivery.postedNotices = delivery.postedNotices.filter((notice) => notice.messageId !== messageId);
}

/** Records who may be pinged by the queued notices with these numbers. */
export function fixPingable({ delivery }: Plan, pingable: ReadonlyMap<number, string[]>): void {
  for (const notice of delivery.notices) notice.pingableIds ??= pingable.get(notice.number);
}
