// How long each kind of notice holds, and what becomes of its message afterwards.

import type { NoticeKind } from '../model/delivery.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { endOf, isAsking } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { isOn } from '../roster/being-on.ts';
import { groupNumberOf } from '../roster/groups.ts';
import { isUndecided } from '../roster/mending.ts';
import {
  answerOf,
  guestsWho,
  hasAccepted,
  isGoing,
  isOut,
  isSilent,
  seatsToRefill,
} from '../roster/standings.ts';

interface KindOfNotice {
  /** Whether the notice is still true for one reader. A delayed notice may be out of date before it is sent. */
  holds(plan: Plan, reader: Guest | undefined, now: number): boolean;
  /** Once it holds for nobody, its message is deleted or shrunk to a line. A message that `stays` is not tracked. */
  afterwards: 'deleted' | 'shrunk' | 'stays';
  /** It has buttons to answer with, so a ✅ or ❌ on it is an answer too. */
  takesAnswers?: boolean;
  /** Earlier notices that it takes the place of. */
  replaces?: readonly NoticeKind[];
  /** It is not about the plan's time, so a new time does not withdraw it. */
  outlastsTime?: boolean;
}

type Holds = KindOfNotice['holds'];

/** Holds while the plan is live, for a reader on its roster who passes `test`. */
function whileReader(test: (reader: Guest, plan: Plan, now: number) => boolean): Holds {
  return (plan, reader, now) => !plan.ended && reader !== undefined && test(reader, plan, now);
}

function whilePlan(test: (plan: Plan) => boolean): Holds {
  return (plan) => !plan.ended && test(plan);
}

/** Keeps the message after the plan is over, unless the organiser is erased, since it may give their address. */
function unlessCancelled(test: (reader: Guest) => boolean): Holds {
  return ({ ended, details }, reader) =>
    ended !== 'cancelled' && details.organiserId !== NOBODY && reader !== undefined && test(reader);
}

function isQueueing({ standing }: Guest): boolean {
  return standing.kind === 'waiting' || standing.kind === 'requesting';
}

function owesAnswer(reader: Guest): boolean {
  return isSilent(reader) || (isQueueing(reader) && !answerOf(reader));
}

function hasGroups({ ended, roster }: Plan): boolean {
  return ended !== 'cancelled' && roster.grouping !== undefined;
}

function isPlaced({ roster }: Plan, reader: Guest | undefined): boolean {
  return reader !== undefined && groupNumberOf(roster.grouping, reader.userId) !== undefined;
}

/** Once a question has been split, that is everyone without a group. */
function isLeftOver(plan: Plan, reader: Guest): boolean {
  if (isAsking(plan)) return !isPlaced(plan, reader);
  return plan.roster.grouping?.unseatedIds.includes(reader.userId) ?? false;
}

function isAbsentOrganiser({ userId, standing }: Guest, { details }: Plan): boolean {
  return userId === details.organiserId && standing.kind === 'out';
}

const always: Holds = () => true;
const awaitsAnswer = whileReader(owesAnswer);
const isStillIn = unlessCancelled(
  (reader) => answerOf(reader) !== 'no' && !isOut(reader, 'removed', 'turned-down', 'lapsed'),
);
const isOrganiser = whileReader((reader, plan) => reader.userId === plan.details.organiserId);
const question = { holds: awaitsAnswer, afterwards: 'shrunk', takesAnswers: true } as const;
const offer = { ...question, afterwards: 'deleted' } as const;
const news = { holds: always, afterwards: 'stays', outlastsTime: true } as const;

export const NOTICE_KINDS: Readonly<Record<NoticeKind, KindOfNotice>> = {
  invited: question,
  offer,
  'clashing-offer': offer,
  seated: { holds: isStillIn, afterwards: 'deleted' },
  admitted: { holds: whileReader(isQueueing), afterwards: 'deleted', outlastsTime: true },
  queued: { holds: whileReader(isQueueing), afterwards: 'shrunk' },
  removed: { ...news, holds: whileReader((reader) => isOut(reader, 'removed')) },
  // This notice survives a cancellation, because its readers are not told of the cancellation.
  'turned-down': {
    ...news,
    holds: ({ ended }, reader) => ended !== 'over' && reader !== undefined && isOut(reader, 'turned-down'),
  },
  nudge: { ...offer, replaces: ['nudge'] },
  'day-reminder': { holds: unlessCancelled(hasAccepted), afterwards: 'shrunk', takesAnswers: true },
  reminder: { holds: unlessCancelled(isGoing), afterwards: 'shrunk' },
  filled: { holds: unlessCancelled(isGoing), afterwards: 'shrunk' },

  moved: {
    ...question,
    holds: whileReader((reader, plan) => owesAnswer(reader) || isAbsentOrganiser(reader, plan)),
  },
  lengthened: question,
  'new-length': { holds: isStillIn, afterwards: 'shrunk', replaces: ['new-length'] },
  'place-changed': {
    holds: isStillIn,
    afterwards: 'shrunk',
    replaces: ['place-changed', 'day-reminder', 'reminder'],
    outlastsTime: true,
  },
  asked: { holds: awaitsAnswer, afterwards: 'shrunk' },
  'time-reopened': { holds: whileReader(isQueueing), afterwards: 'shrunk' },
  'times-added': { holds: awaitsAnswer, afterwards: 'deleted', replaces: ['times-added', 'nudge'] },
  'may-go-ahead': {
    holds: whilePlan((plan) => isAsking(plan) && plan.timing.shortfall?.guestsMayDecide === true),
    afterwards: 'deleted',
  },
  settled: { holds: isStillIn, afterwards: 'shrunk', takesAnswers: true },
  cancelled: { ...news, holds: (plan, _reader, now) => now < endOf(plan) },

  groups: { holds: hasGroups, afterwards: 'deleted', outlastsTime: true },
  'your-group': { holds: (plan, reader) => hasGroups(plan) && isPlaced(plan, reader), afterwards: 'deleted' },
  'left-over': {
    holds: (plan, reader) => hasGroups(plan) && reader !== undefined && isLeftOver(plan, reader),
    afterwards: 'deleted',
    outlastsTime: true,
  },

  'seat-request': {
    holds: whilePlan((plan) => guestsWho(plan, 'requesting').length > 0),
    afterwards: 'deleted',
    replaces: ['seat-request'],
    outlastsTime: true,
  },
  absent: {
    holds: whilePlan((plan) => isUndecided(plan, 'absent')),
    afterwards: 'deleted',
    replaces: ['absent', 'off'],
  },
  off: { holds: whilePlan((plan) => !isOn(plan)), afterwards: 'deleted', replaces: ['off'] },
  unfilled: { holds: whilePlan((plan) => seatsToRefill(plan) > 0), afterwards: 'deleted', replaces: ['off'] },
  short: {
    holds: whilePlan((plan) => isUndecided(plan, 'silent')),
    afterwards: 'deleted',
    replaces: ['off'],
  },
  'no-time': {
    holds: whilePlan((plan) => isAsking(plan) && plan.timing.shortfall !== undefined),
    afterwards: 'deleted',
    replaces: ['no-time', 'nudge'],
  },
  'need-dropped': news,
  'handed-over': { ...news, holds: isOrganiser },

  'new-round': {
    holds: whileReader((reader) => isOut(reader, 'excused')),
    afterwards: 'deleted',
    takesAnswers: true,
  },
  'round-changed': { ...news, holds: isOrganiser },
  'round-skipped': news,
  'regular-left': news,
  'regular-dropped': news,
  'regular-missing': news,
  'series-in-doubt': news,
  'series-paused': { ...news, holds: (plan) => plan.round?.state.kind === 'paused', afterwards: 'deleted' },
  'series-orphaned': {
    ...news,
    holds: (plan) => plan.round?.state.kind === 'orphaned',
    afterwards: 'shrunk',
  },
  'series-handed-over': news,
  'series-ended': news,

  'avoided-guest': { ...news, holds: whileReader((reader) => isSilent(reader) || hasAccepted(reader)) },
  'calendar-clash': { holds: whileReader(isGoing), afterwards: 'stays' },
};
