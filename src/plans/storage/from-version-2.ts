import { DAY_MS } from '../../runtime/clock.ts';
import { detailsFrom } from '../details/details.ts';
import type { Delivery } from '../model/delivery.ts';
import type { Guest, Roster, Rsvp, Standing } from '../model/roster.ts';
import type { Round } from '../model/round.ts';
import type { Timing } from '../model/timing.ts';
import { termsFrom } from '../roster/new-roster.ts';
import type { OldGuest, OldPlan } from './plan-of-version-2.ts';
import { planOfVersion2Schema } from './plan-of-version-2.ts';

/** Brings a plan from version 2 to version 3. One that is damaged passes through, for the record's schema to refuse. */
export function planFromVersion2(stored: unknown): unknown {
  const { data: old } = planOfVersion2Schema.safeParse(stored);
  if (!old) return stored;
  return {
    id: old.id,
    details: detailsFrom(old.request),
    timing: timingOf(old),
    roster: rosterOf(old),
    delivery: deliveryOf(old),
    ended: old.status === 'cancelled' || old.status === 'over' ? old.status : undefined,
    round: roundOf(old),
  };
}

function timingOf(old: OldPlan): Timing {
  const { question, request, start } = old;
  const shared = {
    length: { minutes: request.when.minutes },
    questionsAsked: old.questionCount,
    lastNudgeAt: old.nudgedAt,
  };
  // Version 2 noted for each guest that the organiser had nudged them, where a nudge now clears the alarm.
  const nudge = old.guests.some(({ nudged }) => nudged) ? undefined : old.nudgeAt;
  if (!question) {
    const alarms = {
      nudge,
      rollCall: old.headcountAt,
      headcount: old.headcountAt,
      hourReminder: old.remindAt,
    };
    return { kind: 'fixed', ...shared, start, alarms };
  }
  const { starts, deadline, like, stuck, isUnsearched } = question;
  // The guests get their turn only after the answers are next counted, so that the upgrade itself pings nobody.
  const best = stuck?.best && { ...stuck.best, meetsTerms: false };
  return {
    kind: 'asking',
    ...shared,
    starts,
    deadline,
    like,
    alarms: { nudge },
    namesTime: request.when.namesTime,
    organiserHosts: true,
    picksAreSecret: true,
    shortfall: stuck && {
      best,
      guestsDecideAt: Math.max(old.changedAt, deadline) + DAY_MS,
      guestsMayDecide: false,
      isOutdated: isUnsearched,
    },
  };
}

function rosterOf(old: OldPlan): Roster {
  const { request, seats, atLeast, isShort, refillAfter, hadErasure } = old;
  const guests = old.guests.map((guest) => guestOf(old, guest));
  // Version 2 did not put someone on the roster who was named but given no seat.
  for (const userId of request.with.filter((id) => !old.guests.some((guest) => guest.userId === id)))
    guests.push({ userId, origin: 'named', standing: { kind: 'out', why: 'no-room' } });
  // Version 2 also counted a seat as held where none was left to hold.
  let emptySeats =
    seats - guests.filter(({ standing }) => ['seated', 'offered'].includes(standing.kind)).length;
  for (const guest of guests) {
    if (guest.standing.kind === 'held' && emptySeats-- <= 0)
      guest.standing = { kind: 'out', why: 'declined' };
  }
  // An organiser who declined kept their seat. It is open now, but not for the bot to fill.
  const organiserIsOut = guests.some(
    ({ userId, standing }) => userId === request.organiserId && standing.kind === 'out',
  );
  const { isOpen, needs, criteria } = termsFrom(request, { guestIds: [], untiedIds: [] });
  return {
    seats,
    atLeast,
    needs,
    keptFilled: old.keptFilled - Number(organiserIsOut),
    isOpen,
    criteria: { ...criteria, fill: request.fill },
    guests,
    isShort,
    refillAfter,
    hadErasure,
  };
}

function guestOf(old: OldPlan, guest: OldGuest): Guest {
  const { userId, reactions, pressed, pressedAt, times, shownInstead, hasLeftSeries } = guest;
  const isReplaced = guest.place === 'out' && guest.absence === 'replace';
  const isNamed = userId === old.request.organiserId || (old.request.with.includes(userId) && !isReplaced);
  const origin = isNamed ? 'named' : guest.asked ? 'came-forward' : 'chosen';
  const rsvp = reactions.findLast(({ counts }) => counts)?.rsvp ?? pressed;
  return {
    userId,
    origin,
    standing: standingOf(old, guest, rsvp),
    reactions,
    answerBeforeReacting: pressed,
    pressedAt,
    times,
    shownInstead,
    hasTakenPart: guest.hasTakenPart || rsvp !== undefined,
    hasLeftSeries,
  };
}

function standingOf(
  { question, request, changedAt }: OldPlan,
  guest: OldGuest,
  rsvp: Rsvp | undefined,
): Standing {
  const { userId, place, invited } = guest;
  const answer = rsvp === 'no' ? undefined : rsvp;
  if (place === 'queue') return { kind: invited ? 'waiting' : 'requesting', answer };
  if (place === 'seat' && question) {
    const pickedAt = guest.answeredRound === question.round ? changedAt : undefined;
    return { kind: 'asked', pickedAt, isDone: true, wasOffered: guest.wasOffered };
  }
  if (place === 'seat' && rsvp !== 'no')
    return guest.offerEndsAt === undefined
      ? { kind: 'seated', answer }
      : { kind: 'offered', until: guest.offerEndsAt };
  if (!invited) {
    if (request.without.includes(userId)) return { kind: 'out', why: 'removed' };
    return { kind: 'out', why: rsvp === 'no' ? 'withdrew' : 'turned-down' };
  }
  if (rsvp !== 'no') {
    // A move set aside the answer of someone who had declined, and left no other trace of it.
    return { kind: 'out', why: guest.isExcused ? 'excused' : guest.wasOffered ? 'lapsed' : 'no-room' };
  }
  const isHeld = !question && request.with.includes(userId) && !guest.absence;
  return isHeld ? { kind: 'held' } : { kind: 'out', why: 'declined' };
}

function deliveryOf(old: OldPlan): object {
  const { channelId, privateThread, posting } = old.invitation;
  const idsWith = (flag: 'inThread' | 'offeredJoining' | 'isExcused'): string[] =>
    old.guests.filter((guest) => guest[flag]).map(({ userId }) => userId);
  const renamed: Record<string, object> = {
    'reminder-dm': { kind: 'reminder', via: 'dm' },
    'round-changed': { aboutIds: idsWith('isExcused') },
    'round-missed': old.round
      ? { kind: 'round-skipped', aboutTime: old.round.nextAt }
      : { kind: 'series-ended' },
    'series-deserted': { kind: 'series-ended' },
  };
  return {
    channelId,
    privateThread,
    posting,
    invitation: invitationOf(old),
    revision: old.revision,
    sequence: old.sequence,
    changedAt: old.changedAt,
    wasOn: old.wasConfirmed,
    notices: old.notices.map((notice) => ({ ...notice, via: 'channel', ...renamed[notice.kind] })),
    noticeCount: old.noticeCount,
    postedNotices: old.openNotices,
    thread: old.threadId && { id: old.threadId, addedIds: idsWith('inThread'), actorId: old.actorId },
    threadName: old.threadId || channelId !== old.request.channelId ? old.request.what : undefined,
    event: old.event,
    joiningOfferedIds: idsWith('offeredJoining'),
    meetingCounted: old.meetingCounted,
  };
}

function invitationOf({ invitation, actorId }: OldPlan): Delivery['invitation'] {
  const { messageId, lost, attempt, drawnRevision, lacksReactions, isThreadless } = invitation;
  if (messageId) return { kind: 'posted', id: messageId, drawnRevision, lacksReactions, isThreadless };
  return lost ? { kind: 'lost', why: lost } : { kind: 'unposted', attempt, actorId };
}

function roundOf({ round }: OldPlan): Round | undefined {
  if (!round) return undefined;
  const { seriesId, every, organiserId, isLatest, unsaved } = round;
  return {
    seriesId,
    every,
    asks: false,
    organiserId,
    regularIds: unsaved?.regularIds ?? [],
    state: { kind: 'running' },
    isLatest,
    differs: round.moved ? 'in-time' : round.changed ? 'in-details' : undefined,
    isTallied: round.tallied || !isLatest,
    unregistered: isLatest ? { ofFormat1: unsaved } : undefined,
  };
}
