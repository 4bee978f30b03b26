import type { ButtonBuilder, Interaction } from 'discord.js';
import { EmbedBuilder } from 'discord.js';
import type { MatchingDeps } from '../../matching/deps.ts';
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import { findMember } from '../../members/member.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { hasTime, isAsking } from '../../plans/model/plan.ts';
import { groupNumberOf } from '../../plans/roster/groups.ts';
import { answerOf, guestIn, hasAccepted, isSilent, listsOf, party } from '../../plans/roster/standings.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { isDoubleBooked } from '../../plans/use-cases/listing.ts';
import { clip } from '../../runtime/strings.ts';
import type { MyPlans } from '../../series/use-cases/my-plans.ts';
import { myPlans } from '../../series/use-cases/my-plans.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Messages } from '../../text/keys.ts';
import { plain } from '../../text/markup.ts';
import { calendarAttachment } from '../invitations/calendar-parts.ts';
import { invitationUrl, leaveSeriesButton, pickButton, rsvpButton } from '../invitations/plan-controls.ts';
import { nameOf, repeatsLine, startLabel, whenOf } from '../invitations/plan-words.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, picked } from '../plumbing/handlers.ts';
import { isModerator } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import { COLOURS, controlId, LONGEST_LABEL, menuRow, rows } from '../plumbing/view.ts';
import { asManager } from './click.ts';
import { moderateButton } from './moderate-control.ts';
import { panelView, tally } from './panel-view.ts';

/** With the longest titles, this many stay within an embed's 4,096 characters. */
const MOST_LISTED = 9;
/** A longer list fills a phone's screen, and would push a plan's controls off it. */
const MOST_LISTED_WITH_CONTROLS = 2;
const MOST_ROWS = 5;
const PICK = 'pick-plan';

/**
 * The member's upcoming plans on every server. A short list comes with the controls of the next plan that they organise
 * here. Under a longer list, a menu opens the controls of the `chosen` plan in its place.
 */
export async function myPlansView(
  deps: MatchingDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  chosen?: Plan,
): Promise<View> {
  const { user, guildId } = interaction;
  const [mine, member] = await Promise.all([
    myPlans(deps, guildId, user.id),
    findMember(deps.store, user.id),
  ]);
  const { upcoming, manageable } = mine;
  const entries = listEntries(t, mine, user.id);
  const more = entries.length > MOST_LISTED ? [t('plans-more', { count: entries.length - MOST_LISTED })] : [];
  const list = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('plans-title'))
    .setDescription(
      entries.length > 0 ? [...entries.slice(0, MOST_LISTED), ...more].join('\n') : t('plans-none'),
    );
  const exits = rows([
    ...(isModerator(interaction) ? [moderateButton(t)] : []),
    ...exitButtons(t, mine, user.id),
  ]);
  // Only plans that the member has accepted go into the calendar file.
  const accepted = upcoming
    .filter(hasTime)
    .filter((plan) => plan.roster.guests.some((guest) => guest.userId === user.id && hasAccepted(guest)));
  const files = accepted.length > 0 ? [calendarAttachment(accepted, 'plans.ics')] : [];

  const isShort = entries.length <= MOST_LISTED_WITH_CONTROLS;
  const shown = chosen ?? (isShort ? manageable[0] : undefined);
  const options = manageable
    .filter(({ id }) => id !== shown?.id)
    .map((plan) => ({
      value: plan.id,
      label: clip(nameOf(t, plan), LONGEST_TEXT),
      description: clip(
        hasTime(plan)
          ? `${startLabel(t, plan, plan.timing.start, member?.zone ?? plan.details.zone)}. ${tally(t, plan)}`
          : tally(t, plan),
        LONGEST_TEXT,
      ),
    }));
  const menu = menuRow(controlId(PICK), t(shown ? 'plans-pick-another' : 'plans-pick-one'), options);
  if (!shown) return { embeds: [list], components: [...menu, ...exits].slice(0, MOST_ROWS), files };

  const { embeds, components } = await panelView({ deps, t, manager: asManager(interaction, shown) }, shown);
  const isOnlyOne = entries.length === 1 && upcoming[0]?.id === shown.id;
  return {
    embeds: isShort && !isOnlyOne ? [list, ...embeds] : embeds,
    components: [...components, ...menu, ...exits].slice(0, MOST_ROWS),
    files: isShort ? files : [],
  };
}

/** The ways out of a series, and out of a plan whose invitation is gone. */
function exitButtons(t: Text, { upcoming, series }: MyPlans, userId: string): ButtonBuilder[] {
  const labelled = (key: 'plans-pick' | 'plans-decline' | 'plans-leave', { details }: Plan): string =>
    clip(t(key, { what: details.what }), LONGEST_LABEL);
  const stranded = upcoming.filter(
    ({ delivery, details }) => delivery.invitation.kind === 'lost' && details.organiserId !== userId,
  );
  const asRegular = series.map(({ latest }) => latest).filter(({ round }) => round?.organiserId !== userId);
  return [
    ...stranded.map((plan) =>
      isAsking(plan)
        ? pickButton(t, plan).setLabel(labelled('plans-pick', plan))
        : rsvpButton(t, plan, 'no', labelled('plans-decline', plan)),
    ),
    ...asRegular.map((plan) =>
      leaveSeriesButton(t, plan, asRegular.length > 1 ? labelled('plans-leave', plan) : undefined),
    ),
  ];
}

/** Each upcoming plan, and then each series in which they have none coming up. */
function listEntries(t: Text, { upcoming, series }: MyPlans, userId: string): string[] {
  const entry = (plan: Plan, parts: (string | false | undefined)[]): string =>
    `**${plain(plan.details.what)}**\n${parts.filter(Boolean).join(' · ')}`;
  const plans = upcoming.map((plan) => {
    const url = invitationUrl(plan);
    const number = plan.details.groupNumber ?? groupNumberOf(plan.roster.grouping, userId);
    const waiting = plan.details.organiserId === userId ? listsOf(plan).queue.length : 0;
    return entry(plan, [
      isAsking(plan) ? t('plans-no-time-yet') : whenOf(t, plan),
      t('plans-my-part', { part: myPart(plan, userId) }),
      number !== undefined && t('group-heading', { number }),
      waiting > 0 && t('tally-waiting', { count: waiting }),
      url && t('plans-invitation-link', { url }),
      isDoubleBooked(plan, upcoming, userId) && t('plans-overlaps'),
    ]);
  });
  const betweenRounds = series.filter(({ latest }) => !upcoming.some(({ id }) => id === latest.id));
  return [
    ...plans,
    ...betweenRounds.map(({ latest, nextStart }) =>
      entry(latest, [...repeatsLine(t, latest), nextRoundText(t, latest, nextStart)]),
    ),
  ];
}

function nextRoundText(t: Text, latest: Plan, start: number | undefined): string | undefined {
  if (start === undefined) return undefined;
  return latest.round?.asks
    ? t('plans-next-question', { start })
    : t('plans-next-round', { when: whenOf(t, latest, start) });
}

function myPart(plan: Plan, userId: string): Messages['plans-my-part']['part'] {
  const guest = guestIn(plan, userId);
  if (plan.details.organiserId === userId) return 'organiser';
  if (!guest || !party(plan).includes(guest)) return 'queued';
  return answerOf(guest) ?? (isSilent(guest) ? 'unanswered' : 'picked');
}

export const pickPlanControl: Control<MatchingDeps> = {
  name: PICK,
  async run(interaction, _args, deps, t) {
    onServer(interaction);
    const plan = await requirePlan(deps.store, picked(interaction)[0] ?? '');
    asManager(interaction, plan);
    return { update: await myPlansView(deps, t, interaction, plan) };
  },
};
