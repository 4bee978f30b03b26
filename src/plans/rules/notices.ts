import type { Notice, Plan } from './plan.ts';
import { endOf, guestIn, isLive } from './plan.ts';
import { absentees, askers, isGoing, silent } from './seating.ts';

// When a message about a plan is still worth sending, and its buttons still worth pressing.

/** Notices that ask for something, and lose their buttons once that is done. */
const ASKING_KINDS: readonly Notice['kind'][] = [
  'offer',
  'clashing-offer',
  'invited',
  'nudge',
  'moved',
  'lengthened',
  'unfilled',
  'seat-request',
  'absent',
  'short',
  'asked',
  'no-time',
];

/** Reminders cannot wait. Those by DM go first, so that one which fails can still join the one in the channel. */
export function nextNotice({ notices }: Plan): Notice | undefined {
  const ofKind = (wanted: Notice['kind']): Notice | undefined => notices.find(({ kind }) => kind === wanted);
  return ofKind('reminder-dm') ?? ofKind('reminder') ?? notices[0];
}

export function dropNotice(plan: Plan, { number }: Notice): void {
  plan.notices = plan.notices.filter((notice) => notice.number !== number);
}

/** Takes a notice off the queue, and keeps track of its message if that has buttons to take off later. */
export function noticeSent(
  plan: Plan,
  notice: Notice,
  posted?: { channelId: string; messageId: string },
): void {
  dropNotice(plan, notice);
  const { kind, userIds } = notice;
  if (posted && ASKING_KINDS.includes(kind)) plan.openNotices.push({ kind, userIds, ...posted });
}

/** Leaves in each notice only those for whom it still holds. A message that was held up may have been overtaken. */
export function pruneNotices(plan: Plan, now: number): void {
  for (const notice of [...plan.notices, ...plan.openNotices]) {
    notice.userIds = notice.userIds.filter((userId) => stillApplies(plan, notice.kind, userId, now));
  }
  plan.notices = plan.notices.filter(({ userIds }) => userIds.length > 0);
}

/** The plan has a new time or a new question, so nothing that was said of the last one holds. */
export function withdrawNotices(plan: Plan): void {
  plan.notices = plan.notices.filter(({ kind }) => kind === 'seat-request');
  for (const notice of plan.openNotices) if (notice.kind !== 'seat-request') notice.userIds = [];
}

function stillApplies(plan: Plan, kind: Notice['kind'], userId: string, now: number): boolean {
  const guest = guestIn(plan, userId);
  if (kind === 'round-missed' || kind === 'series-deserted')
    return guest !== undefined || plan.round?.organiserId === userId;
  if (!guest) return false;
  if (kind === 'cancelled') return now < endOf(plan);
  if (!isLive(plan)) return false;
  switch (kind) {
    case 'offer':
    case 'nudge':
    case 'asked':
    case 'invited':
    case 'clashing-offer':
    case 'moved':
    case 'lengthened':
      return silent(plan).includes(guest);
    case 'queued':
      return guest.place === 'queue';
    case 'removed':
      return guest.place === 'out';
    case 'handed-over':
    case 'series-handed-over':
    case 'round-changed':
      return userId === plan.request.organiserId;
    case 'seated':
    case 'settled':
      return guest.place === 'seat';
    case 'reminder':
    case 'reminder-dm':
      return isGoing(guest) && plan.remindAt === undefined;
    case 'unfilled':
      return plan.refillAfter !== undefined;
    case 'seat-request':
      return askers(plan).length > 0;
    case 'absent':
      return absentees(plan).length > 0;
    case 'short':
      return plan.isShort === true;
    case 'no-time':
      return plan.question?.stuck !== undefined;
  }
}
