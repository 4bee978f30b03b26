// The words and buttons of every notice. They are drawn from the plan as it is when the notice is sent.

import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { Notice, NoticeKind } from '../../plans/model/delivery.ts';
import { NOBODY } from '../../plans/model/details.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime, invitationIdOf, isAsking } from '../../plans/model/plan.ts';
import type { Guest } from '../../plans/model/roster.ts';
import { isOn } from '../../plans/roster/being-on.ts';
import {
  answerOf,
  guestIds,
  guestIn,
  guestsWho,
  hasStaleReaction,
  idsOf,
  isGoing,
  listsOf,
  seatsToRefill,
} from '../../plans/roster/standings.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention, roleMention } from '../../text/markup.ts';
import { LONGEST_CONTENT } from '../plumbing/names.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, controlId, rows } from '../plumbing/view.ts';
import { mendingButtons, shortfallButtons, shortfallText, shrinkButton } from './choices.ts';
import { groupsPageLines, rolesShortLine, yourGroupLines } from './groups-view.ts';
import {
  cancelButton,
  goAheadButton,
  invitationLink,
  leaveSeriesButton,
  manageButton,
  manageId,
  pickButton,
  RSVP_CONTROL,
  rsvpButton,
  rsvpButtons,
  SERIES_CONTROL,
} from './plan-controls.ts';
import { lengthOf, placeAndNote, shortageOf, titleAndTime, whenOf } from './plan-words.ts';
import { goAheadText } from './question-view.ts';

interface Drawing {
  t: Text;
  plan: Plan;
  notice: Notice;
  /** The plan's title and time. */
  about: { what: string; when: string };
  /** The people whom the notice is about. */
  userIds: string[];
}

/** The lines of a notice, and its buttons. */
type Drawn = [lines: string | string[], buttons?: ButtonBuilder[]];

const toAnswer = ({ t, plan }: Drawing): ButtonBuilder[] => [
  ...rsvpButtons(t, plan),
  ...invitationLink(t, plan),
];
/** Where the invitation is gone, this is the only place left to answer. */
const toInvitation = ({ t, plan }: Drawing): ButtonBuilder[] =>
  invitationIdOf(plan) ? invitationLink(t, plan) : rsvpButtons(t, plan);
const toManage = ({ t, plan }: Drawing): ButtonBuilder[] => [manageButton(t, plan)];
const toPick = ({ t, plan }: Drawing): ButtonBuilder[] => [pickButton(t, plan)];

const NOTICES: Readonly<Record<NoticeKind, (drawing: Drawing) => Drawn>> = {
  invited: (d) => [
    d.t('notice-invited', { ...d.about, organiserId: d.plan.details.organiserId }),
    toAnswer(d),
  ],
  offer: (d) => offer(d, 'notice-offer-with-deadline'),
  'clashing-offer': (d) => offer(d, 'notice-clashing-offer'),
  seated: (d) => [d.t('notice-seated', d.about), [calendarButton(d), ...toInvitation(d)]],
  queued: (d) => [d.t('notice-queued', d.about), toInvitation(d)],
  admitted: (d) => [d.t('rsvp-queued', d.about), toInvitation(d)],
  removed: ({ t, about }) => [t('notice-removed', about)],
  'turned-down': ({ t, about }) => [t('notice-turned-down', about)],
  nudge: (d) =>
    isAsking(d.plan)
      ? [d.t('notice-nudge-to-pick', d.about), toPick(d)]
      : [d.t('notice-nudge', d.about), toAnswer(d)],
  'day-reminder': dayReminder,
  reminder: (d) => [
    [d.t('notice-reminder', { what: d.about.what, start: firstStartOf(d.plan) }), ...reminderDetails(d)],
    d.notice.via === 'dm' ? [rsvpButton(d.t, d.plan, 'no'), ...invitationLink(d.t, d.plan)] : toInvitation(d),
  ],
  filled: (d) => [[d.t('notice-filled', d.about), ...placeAndNote(d.t, d.plan.details)], toInvitation(d)],

  moved: (d) => [[d.t('notice-moved', d.about), ...place(d), ...staleReactions(d)], toAnswer(d)],
  lengthened: (d) => [
    [d.t('notice-lengthened', { ...d.about, length: lengthOf(d.t, d.plan) }), ...staleReactions(d)],
    toAnswer(d),
  ],
  'new-length': (d) => [
    d.t('notice-new-length', { ...d.about, length: lengthOf(d.t, d.plan) }),
    toInvitation(d),
  ],
  'place-changed': (d) => [
    [d.t(d.plan.details.where ? 'notice-place-changed' : 'notice-place-removed', d.about), ...place(d)],
    toInvitation(d),
  ],
  asked: (d) => [d.t('notice-asked', { ...d.about, deadline: deadlineOf(d.plan) }), toPick(d)],
  'time-reopened': ({ t, about }) => [t('notice-time-reopened', about)],
  'times-added': (d) => [d.t('notice-times-added', { ...d.about, deadline: deadlineOf(d.plan) }), toPick(d)],
  'may-go-ahead': ({ t, plan }) => [goAheadText(t, plan), [goAheadButton(t, plan)]],
  settled,
  cancelled,

  groups: ({ t, plan, notice }) => [groupsPageLines(t, plan, notice.page ?? 0), invitationLink(t, plan)],
  'your-group': ({ t, plan, notice }) => [yourGroupLines(t, plan, notice.userIds)],
  'left-over': ({ t, plan, about }) => [
    [
      t(hasTime(plan) ? 'notice-left-over' : 'notice-left-over-no-time', about),
      ...rolesShortLine(t, plan, plan.roster.grouping),
    ],
  ],

  'seat-request': ({ t, plan, about }) => [
    t('notice-seat-request', {
      ...about,
      userIds: idsOf(guestsWho(plan, 'requesting')).slice(0, MOST_NAMED),
    }),
    [button(t('notice-decide'), manageId(plan, 'show'), ButtonStyle.Primary)],
  ],
  absent: ({ t, plan, about }) => [
    t('notice-absent', { ...about, userIds: idsOf(guestsWho(plan, 'held')) }),
    mendingButtons(t, plan, 'absent'),
  ],
  off: ({ t, plan, about }) => [
    [
      t(plan.delivery.wasOn ? 'notice-off' : 'notice-guest-gone', {
        ...about,
        shortage: shortageOf(t, plan),
      }),
      ...(isBeingRefilled(plan) ? [t('notice-refilling')] : []),
    ],
    mendingButtons(t, plan, 'empty'),
  ],
  unfilled: ({ t, plan, about }) => [
    [t('notice-unfilled', { ...about, free: seatsToRefill(plan) }), ...notOnLine(t, plan)],
    [
      button(t('notice-find-time'), manageId(plan, 'times'), ButtonStyle.Primary),
      shrinkButton(t, plan)[0] ?? cancelButton(t, plan),
    ],
  ],
  short: ({ t, plan, about }) => {
    const userIds = listsOf(plan).unanswered.slice(0, MOST_NAMED);
    const silence = userIds.length > 0 ? [t('notice-short-silent', { userIds })] : [];
    return [
      [t('notice-short', { ...about, shortage: shortageOf(t, plan) }), ...silence],
      mendingButtons(t, plan, 'silent'),
    ];
  },
  'no-time': ({ t, plan }) => (isAsking(plan) ? [shortfallText(t, plan), shortfallButtons(t, plan)] : ['']),
  'need-dropped': (d) => [d.t('notice-need-dropped', d.about), toManage(d)],
  'handed-over': (d) => [d.t('notice-handed-over', d.about), toManage(d)],

  'new-round': (d) =>
    isAsking(d.plan)
      ? [d.t('notice-new-question', d.about), toPick(d)]
      : [d.t('notice-new-round', d.about), toAnswer(d)],
  'round-changed': roundChanged,
  'round-skipped': roundSkipped,
  'regular-left': ({ t, about, userIds }) => [t('notice-regular-left', { ...about, userIds })],
  'regular-dropped': ({ t, about, userIds }) => [t('notice-regular-dropped', { ...about, userIds })],
  'regular-missing': ({ t, plan, about, userIds: [userId = ''] }) => [
    t('notice-regular-missing', { ...about, userId }),
    [button(t('repeat-drop'), manageId(plan, 'drop-regular', userId))],
  ],
  'series-in-doubt': ({ t, plan, about }) => [
    t('notice-series-in-doubt', about),
    [
      button(t('repeat-keep-going'), manageId(plan, 'resume'), ButtonStyle.Primary),
      button(t('repeat-end'), manageId(plan, 'end-series'), ButtonStyle.Danger),
    ],
  ],
  'series-paused': (d) => [
    d.t('notice-series-paused', d.about),
    d.notice.userIds.includes(d.plan.round?.organiserId ?? NOBODY) ? toManage(d) : [],
  ],
  'series-orphaned': ({ t, plan, about }) => [
    t('notice-series-orphaned', about),
    [button(t('repeat-take-over'), controlId(SERIES_CONTROL, plan.id, 'take-over'), ButtonStyle.Primary)],
  ],
  'series-handed-over': (d) => [d.t('notice-series-handed-over', d.about), toManage(d)],
  'series-ended': ({ t, plan, about }) => [t(seriesEndKey(plan), about)],

  'avoided-guest': ({ t, plan, about, userIds }) => [
    t('notice-avoided-guest', { ...about, userIds }),
    [rsvpButton(t, plan, 'no'), ...(plan.round ? [leaveSeriesButton(t, plan)] : [])],
  ],
  'calendar-clash': ({ t, plan, about }) => [
    t('notice-calendar-clash', about),
    [rsvpButton(t, plan, 'no'), ...invitationLink(t, plan)],
  ],
};

/** This many mentions leave room for the rest of a message. */
const MOST_NAMED = 25;

/** A message about a plan. In the channel it opens with the people whom it pings. */
export function noticeView(t: Text, plan: Plan, notice: Notice): View & { content: string } {
  const drawing = {
    t,
    plan,
    notice,
    about: titleAndTime(t, plan),
    userIds: (notice.aboutIds ?? []).slice(0, MOST_NAMED),
  };
  const [lines, buttons = []] = NOTICES[notice.kind](drawing);
  const namesItsReaders = notice.kind === 'groups' || notice.kind === 'your-group';
  const readers = notice.via === 'channel' ? notice.userIds.map(mention).join(' ') : '';
  const words = [lines].flat().join('\n');
  const whole = readers && !namesItsReaders ? `${readers}\n${words}` : words;
  if (whole.length <= LONGEST_CONTENT) return { content: whole, components: rows(buttons) };
  // Only a mention in the content pings, so it is the words that make way.
  const embed = new EmbedBuilder().setColor(COLOURS.plain).setDescription(words);
  return { content: readers, embeds: [embed], components: rows(buttons) };
}

function offer(
  { t, plan, notice, about }: Drawing,
  key: 'notice-offer-with-deadline' | 'notice-clashing-offer',
): Drawn {
  const standing = guestIn(plan, notice.userIds[0] ?? '')?.standing;
  return [
    standing?.kind === 'offered' ? t(key, { ...about, endsAt: standing.until }) : t('notice-offer', about),
    [
      rsvpButton(t, plan, 'going', t('rsvp-take-seat')),
      rsvpButton(t, plan, 'no', t('rsvp-pass')),
      ...invitationLink(t, plan),
    ],
  ];
}

function readersWho({ plan, notice }: Drawing, test: (guest: Guest) => boolean): string[] {
  return idsOf(plan.roster.guests.filter((guest) => notice.userIds.includes(guest.userId) && test(guest)));
}

/** One message tells those who picked the time that they are going, and asks those who have not said. */
function settled(drawing: Drawing): Drawn {
  const { t, plan, notice, about } = drawing;
  const userIds = readersWho(drawing, (guest) => !answerOf(guest));
  if (userIds.length === 0)
    return [t('notice-settled', about), [calendarButton(drawing), ...toInvitation(drawing)]];
  const isForAll = userIds.length === notice.userIds.length || userIds.length > MOST_NAMED;
  return [
    isForAll ? t('notice-settled-unanswered', about) : t('notice-settled-partly', { ...about, userIds }),
    [...rsvpButtons(t, plan), calendarButton(drawing), ...invitationLink(t, plan)],
  ];
}

function dayReminder(drawing: Drawing): Drawn {
  const { t, about } = drawing;
  const userIds = readersWho(drawing, (guest) => !isGoing(guest));
  const words =
    userIds.length > MOST_NAMED ? t('notice-maybes-decide') : t('notice-maybe-decide', { userIds });
  const question = userIds.length > 0 ? [words] : [];
  return [[t('notice-day-reminder', about), ...reminderDetails(drawing), ...question], toAnswer(drawing)];
}

function reminderDetails({ t, plan }: Drawing): string[] {
  return [...placeAndNote(t, plan.details), ...notOnLine(t, plan)];
}

function notOnLine(t: Text, plan: Plan): string[] {
  return isOn(plan) ? [] : [t('notice-not-on', { shortage: shortageOf(t, plan) })];
}

function isBeingRefilled(plan: Plan): boolean {
  return seatsToRefill(plan) > 0 || guestsWho(plan, 'offered').length > 0;
}

function roundSkipped({ t, plan, notice: { aboutTime, shortRoles = [] }, about: { what } }: Drawing): Drawn {
  const lead =
    aboutTime === undefined || plan.round?.asks
      ? t('notice-round-without-time', { what, from: aboutTime ?? firstStartOf(plan) })
      : t('notice-round-skipped', { what, when: whenOf(t, plan, aboutTime) });
  const missing = shortRoles.map(({ id, count }) => `${count} ${roleMention(id)}`);
  return [missing.length > 0 ? `${lead} ${t('needs-regulars-short', { missing })}` : lead];
}

function roundChanged(drawing: Drawing): Drawn {
  const { t, plan, about, userIds } = drawing;
  const standInIds = guestIds(plan)
    .filter((userId) => !plan.round?.regularIds.includes(userId))
    .slice(0, MOST_NAMED);
  if (userIds.length === 0) return [t('notice-round-moved', about), toManage(drawing)];
  const standIns = standInIds.length > 0 ? [t('notice-stand-ins', { userIds: standInIds })] : [];
  const lead = isAsking(plan)
    ? t('notice-round-not-asked', { ...about, userIds })
    : t('notice-round-without', { ...about, userIds });
  return [[lead, ...standIns], toManage(drawing)];
}

/** The words for a cancellation, by the plan's timing and by what else there is to say. */
const CANCELLATIONS = {
  fixed: { plain: 'notice-cancelled', goesOn: 'notice-skipped', noOrganiser: 'notice-organiser-left' },
  asking: {
    plain: 'notice-called-off',
    goesOn: 'notice-round-called-off',
    noOrganiser: 'notice-round-organiser-left',
  },
} as const;

function cancelled({ t, plan: { timing, round, details }, about }: Drawing): Drawn {
  if (timing.kind === 'asking' && !round) return [t('notice-called-off', about)];
  const keys = CANCELLATIONS[timing.kind];
  if (round?.state.kind === 'running' && round.organiserId !== NOBODY) return [t(keys.goesOn, about)];
  return [t(details.organiserId === NOBODY ? keys.noOrganiser : keys.plain, about)];
}

/** The newest round carries this notice, and need not be the last to be held. */
function seriesEndKey(
  plan: Plan,
): 'notice-series-ended' | 'notice-series-ending' | 'notice-series-ended-with' {
  if (!plan.ended) return 'notice-series-ending';
  return hasTime(plan) && plan.ended === 'cancelled' ? 'notice-series-ended-with' : 'notice-series-ended';
}

function place({ t, plan }: Drawing): string[] {
  return placeAndNote(t, { ...plan.details, note: undefined });
}

function staleReactions({ t, plan }: Drawing): string[] {
  return hasStaleReaction(plan) ? [t('invitation-stale-reactions')] : [];
}

function calendarButton({ t, plan }: Drawing): ButtonBuilder {
  return button(t('add-to-calendar'), controlId(RSVP_CONTROL, plan.id, 'calendar'));
}

function deadlineOf(plan: Plan): number {
  return isAsking(plan) ? plan.timing.deadline : firstStartOf(plan);
}
