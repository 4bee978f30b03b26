// The one table from what changed to who hears of it. A kind of change without a row does not compile.

import type { Change, PlanContext } from '../model/changes.ts';
import type { Notice, NoticeKind } from '../model/delivery.ts';
import type { Plan } from '../model/plan.ts';
import { answerOf, guestsWho, hasAccepted, idsOf, isGoing, party, silent } from '../roster/standings.ts';
import { isPageTold, pagesOf } from './group-pages.ts';

/** A notice to send. Whoever made the change is taken off its readers, since they know. */
export interface Telling
  extends Pick<Notice, 'kind' | 'userIds' | 'aboutIds' | 'aboutTime' | 'shortRoles' | 'page'> {
  /** The guest who caused the notice. The ping counts against their daily limit, and not the organiser's. */
  byId?: string | undefined;
  /** Readers who allow DMs get the notice that way. This says how the others get it. */
  otherwise?: 'channel' | 'next-use';
}

type Row<K extends Change['kind']> = (
  change: Change & { kind: K },
  plan: Plan,
  context: PlanContext,
) => Telling[];

const organiser = (plan: Plan): string[] => [plan.details.organiserId];
const seriesOrganiser = (plan: Plan): string[] => [plan.round?.organiserId ?? plan.details.organiserId];
const regulars = (plan: Plan): string[] =>
  plan.round ? [plan.round.organiserId, ...plan.round.regularIds] : [];
const queueing = (plan: Plan): string[] => idsOf(guestsWho(plan, 'waiting', 'requesting'));
const going = (plan: Plan): string[] => idsOf(plan.roster.guests.filter(isGoing));
const accepted = (plan: Plan): string[] => idsOf(plan.roster.guests.filter(hasAccepted));
const unanswered = (plan: Plan): string[] => idsOf(silent(plan));

const WHO_HEARS: { [K in Change['kind']]: Row<K> } = {
  invited: ({ userIds }) => [{ kind: 'invited', userIds }],
  offered: ({ userIds, clashes }) => [{ kind: clashes ? 'clashing-offer' : 'offer', userIds }],
  seated: ({ userIds }) => [{ kind: 'seated', userIds }],
  removed: ({ userId, hadAnswered }) => (hadAnswered ? [{ kind: 'removed', userIds: [userId] }] : []),
  'seat-requested': ({ byId }, plan) => [{ kind: 'seat-request', userIds: organiser(plan), byId }],
  admitted: ({ userId }) => [{ kind: 'admitted', userIds: [userId] }],
  'turned-down': ({ userId }) => [{ kind: 'turned-down', userIds: [userId] }],
  'seat-held': ({ byId }, plan) => [{ kind: 'absent', userIds: organiser(plan), byId }],
  // The invitation shows who declined. If the plan is no longer on, a separate change tells the organiser.
  'stepped-back': () => [],
  accepted: ({ userIds }, plan, { avoids }) =>
    party(plan).flatMap(({ userId }): Telling[] => {
      const knownIds = plan.delivery.warnedOf?.[userId] ?? [];
      const aboutIds = userIds.filter((other) => avoids(userId, other) && !knownIds.includes(other));
      return aboutIds.length > 0
        ? [{ kind: 'avoided-guest', userIds: [userId], aboutIds, otherwise: 'next-use' }]
        : [];
    }),

  'calendar-clash': ({ userId }) => [{ kind: 'calendar-clash', userIds: [userId], otherwise: 'next-use' }],

  'no-longer-on': ({ byId }, plan) => [{ kind: 'off', userIds: organiser(plan), byId }],
  'no-replacement': ({ byId }, plan) =>
    isStanding(plan, 'unfilled') ? [] : [{ kind: 'unfilled', userIds: organiser(plan), byId }],
  'short-at-headcount': (_, plan) => [{ kind: 'short', userIds: organiser(plan) }],
  'need-dropped': (_, plan) => [{ kind: 'need-dropped', userIds: organiser(plan) }],
  filled: (_, plan) => [{ kind: 'filled', userIds: going(plan) }],

  nudged: ({ userIds }) => [{ kind: 'nudge', userIds }],
  'reminder-due': ({ lead }, plan) => [
    lead === 'day'
      ? { kind: 'day-reminder', userIds: accepted(plan), otherwise: 'channel' }
      : { kind: 'reminder', userIds: going(plan), otherwise: 'channel' },
  ],
  moved: (_, plan) => [
    { kind: 'moved', userIds: [...organiser(plan), ...unanswered(plan), ...queueing(plan)] },
    { kind: 'settled', userIds: going(plan) },
  ],
  lengthened: (_, plan) => [{ kind: 'lengthened', userIds: [...unanswered(plan), ...queueing(plan)] }],
  'length-changed': (_, plan) => [
    { kind: 'new-length', userIds: [...idsOf(party(plan)), ...queueing(plan)] },
  ],
  asked: (_, plan) => [
    { kind: 'asked', userIds: idsOf(party(plan)) },
    { kind: 'time-reopened', userIds: queueing(plan) },
  ],
  'times-added': (_, plan) => [{ kind: 'times-added', userIds: idsOf(party(plan)) }],
  'question-short': (_, plan) => [{ kind: 'no-time', userIds: organiser(plan) }],
  'guests-may-decide': ({ userIds }) => [{ kind: 'may-go-ahead', userIds }],
  settled: ({ unseatedIds }, plan) => {
    const queued = guestsWho(plan, 'waiting', 'requesting');
    return [
      { kind: 'settled', userIds: [...organiser(plan), ...idsOf(party(plan)), ...unseatedIds] },
      { kind: 'queued', userIds: idsOf(queued.filter(answerOf)) },
      { kind: 'moved', userIds: idsOf(queued.filter((guest) => !answerOf(guest))) },
    ];
  },
  // The question itself says that no time was found. Only the regulars of a series are waiting for more.
  'question-lapsed': (_, plan) => [{ kind: 'round-skipped', userIds: regulars(plan) }],

  'groups-posted': (_, plan) => pagesOf(plan).map((page) => ({ kind: 'groups', ...page })),
  // People on a page that has not been posted yet are pinged by that page.
  regrouped: ({ userIds }, plan) =>
    pagesOf(plan).map((page) =>
      isPageTold(plan, page.page)
        ? { kind: 'your-group', userIds: page.userIds.filter((userId) => userIds.includes(userId)) }
        : { kind: 'groups', ...page },
    ),
  'left-over': ({ userIds }) => [{ kind: 'left-over', userIds }],

  'place-changed': (_, plan) => [{ kind: 'place-changed', userIds: accepted(plan) }],
  'handed-over': (_, plan) => [{ kind: 'handed-over', userIds: organiser(plan) }],
  cancelled: (_, plan, { actorId }) => {
    const { invitation, posting } = plan.delivery;
    const wasSeen =
      invitation.kind === 'unposted'
        ? invitation.attempt
        : invitation.kind === 'posted' || invitation.why === 'deleted';
    if (!wasSeen && posting === 0) return [];
    // A moderator who stops a plan after its invitation was deleted does not want it advertised again.
    const isHushed =
      invitation.kind === 'lost' && invitation.why === 'deleted' && actorId !== plan.details.organiserId;
    const everyone = [...organiser(plan), ...idsOf(party(plan)), ...queueing(plan), ...regulars(plan)];
    const userIds = isHushed
      ? accepted(plan).filter((userId) => userId !== plan.details.organiserId)
      : everyone;
    return [{ kind: 'cancelled', userIds }];
  },

  // The invitation pings those whom it invites. The regulars of an open series are not among them.
  'round-made': (_, { roster }) => {
    const signedUp = roster.guests.filter(({ origin }) => origin === 'came-forward');
    return [{ kind: 'new-round', userIds: idsOf(signedUp) }];
  },
  'round-differs': ({ absentIds }, plan) => [
    { kind: 'round-changed', userIds: organiser(plan), aboutIds: absentIds },
  ],
  'round-skipped': ({ start, shortRoles }, plan) => [
    { kind: 'round-skipped', userIds: regulars(plan), aboutTime: start, shortRoles },
  ],
  'regular-left': ({ byId }, plan) => [
    { kind: 'regular-left', userIds: seriesOrganiser(plan), aboutIds: [byId], byId },
  ],
  'regular-dropped': ({ userIds }, plan) => [
    { kind: 'regular-dropped', userIds: [...seriesOrganiser(plan), ...userIds], aboutIds: userIds },
  ],
  'regular-missing': ({ userId }, plan) => [
    { kind: 'regular-missing', userIds: seriesOrganiser(plan), aboutIds: [userId] },
  ],
  'series-in-doubt': (_, plan) => [{ kind: 'series-in-doubt', userIds: seriesOrganiser(plan) }],
  'series-paused': (_, plan) => [{ kind: 'series-paused', userIds: regulars(plan) }],
  'series-orphaned': (_, plan) => [{ kind: 'series-orphaned', userIds: regulars(plan) }],
  'series-handed-over': (_, plan) => [{ kind: 'series-handed-over', userIds: seriesOrganiser(plan) }],
  'series-ended': ({ userIds }) => [{ kind: 'series-ended', userIds }],
};

export const CHANGE_KINDS = Object.keys(WHO_HEARS);

export function whoHears<K extends Change['kind']>(
  change: Change & { kind: K },
  plan: Plan,
  context: PlanContext,
): Telling[] {
  const row: Row<K> = WHO_HEARS[change.kind];
  return row(change, plan, context);
}

/** Whether a notice of this kind is on its way or in the channel, and still holds. */
function isStanding({ delivery }: Plan, kind: NoticeKind): boolean {
  return [...delivery.notices, ...delivery.postedNotices].some(
    (notice) => notice.kind === kind && notice.userIds.length > 0,
  );
}
