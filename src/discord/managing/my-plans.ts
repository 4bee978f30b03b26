import { EmbedBuilder, type Interaction, StringSelectMenuBuilder } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { guestIn, type Plan } from '../../plans/rules/plan.ts';
import { hasPicked, listsOf, rsvpOf } from '../../plans/rules/seating.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { isDoubleBooked, myPlans } from '../../plans/use-cases/listing.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { timeLabel } from '../../text/dates.ts';
import type { Messages } from '../../text/keys.ts';
import { plain, timestamp } from '../../text/markup.ts';
import { calendarAttachment } from '../invitations/calendar-parts.ts';
import { invitationUrl, leaveSeriesButton, pickButton, rsvpButton } from '../invitations/plan-parts.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { isModerator } from '../plumbing/member-rights.ts';
import { COLOURS, controlId, LONGEST_LABEL, MOST_OPTIONS, row, rows, type View } from '../plumbing/view.ts';
import { asManager } from './click.ts';
import { moderateButton } from './moderate-control.ts';
import { panelView, tally } from './panel-view.ts';

/** With the longest titles, this many stay within an embed's 4,096 characters. */
const MOST_LISTED = 9;
const MOST_ROWS = 5;

const PICK = 'pick-plan';

export type MyPlansDeps = Pick<PlanStore, 'store' | 'clock'>;

/** My upcoming plans on every server, and the controls of one that I organise here: `chosen`, or else the next. */
export async function myPlansView(
  deps: MyPlansDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  chosen?: Plan,
): Promise<View> {
  const { user, guildId } = interaction;
  const [{ upcoming, manageable, series }, member] = await Promise.all([
    myPlans(deps, guildId, user.id),
    findMember(deps.store, user.id),
  ]);
  const list = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('plans-title'))
    .setDescription(listing(t, upcoming, user.id));
  const shown = chosen ?? manageable[0];
  // Where an invitation is gone, this is the way out of its plan.
  const stranded = upcoming.filter(
    ({ invitation, request }) => invitation.lost && request.organiserId !== user.id,
  );
  const labelled = (key: 'plans-pick' | 'plans-decline' | 'plans-leave', { request }: Plan): string =>
    clip(t(key, { what: request.what }), LONGEST_LABEL);
  const exits = rows([
    ...(isModerator(interaction) ? [moderateButton(t)] : []),
    ...stranded.map((plan) =>
      plan.question
        ? pickButton(t, plan).setLabel(labelled('plans-pick', plan))
        : rsvpButton(t, plan, 'no', labelled('plans-decline', plan)),
    ),
    ...series.map((plan) =>
      leaveSeriesButton(t, plan, series.length > 1 ? labelled('plans-leave', plan) : undefined),
    ),
  ]);
  const inCalendar = upcoming.filter((plan) => !plan.question && isInCalendar(plan, user.id));
  const files = inCalendar.length > 0 ? [calendarAttachment(inCalendar, 'plans.ics')] : [];
  if (!shown) return { embeds: [list], components: exits.slice(0, MOST_ROWS), files };
  const { embeds, components } = panelView(t, asManager(interaction, shown), shown);
  const options = manageable
    .filter(({ id }) => id !== shown.id)
    .slice(0, MOST_OPTIONS)
    .map((plan) => ({
      value: plan.id,
      label: plan.request.what,
      description: plan.question
        ? tally(t, plan)
        : `${timeLabel(t, plan.start, member?.zone ?? plan.request.zone)}. ${tally(t, plan)}`,
    }));
  if (options.length > 0) {
    components.push(
      row(
        new StringSelectMenuBuilder()
          .setCustomId(controlId(PICK))
          .setPlaceholder(t('plans-pick-another'))
          .addOptions(options),
      ),
    );
  }
  const isOnlyOne = upcoming.length === 1 && upcoming[0]?.id === shown.id;
  return {
    embeds: isOnlyOne ? embeds : [list, ...embeds],
    components: [...components, ...exits].slice(0, MOST_ROWS),
    files,
  };
}

/** A plan that they have not answered is no plan of theirs yet. */
function isInCalendar(plan: Plan, userId: string): boolean {
  const { going, maybe } = listsOf(plan);
  return going.includes(userId) || maybe.includes(userId);
}

function listing(t: Text, upcoming: readonly Plan[], userId: string): string {
  if (upcoming.length === 0) return t('plans-none');
  const lines = upcoming.slice(0, MOST_LISTED).map((plan) => {
    const url = invitationUrl(plan);
    const parts = [
      plan.question ? t('plans-no-time-yet') : timestamp(plan.start),
      t('plans-my-part', { part: myPart(plan, userId) }),
      url && t('plans-invitation-link', { url }),
      isDoubleBooked(plan, upcoming, userId) && t('plans-overlaps'),
    ];
    return `**${plain(plan.request.what)}**\n${parts.filter(Boolean).join(' · ')}`;
  });
  if (upcoming.length > MOST_LISTED) lines.push(t('plans-more', { count: upcoming.length - MOST_LISTED }));
  return lines.join('\n');
}

function myPart(plan: Plan, userId: string): Messages['plans-my-part']['part'] {
  const guest = guestIn(plan, userId);
  if (plan.request.organiserId === userId) return 'organiser';
  if (guest?.place !== 'seat') return 'queued';
  return hasPicked(plan, guest) ? 'picked' : (rsvpOf(guest) ?? 'unanswered');
}

export const pickPlanControl: Control<MyPlansDeps> = {
  name: PICK,
  async run(interaction, _args, deps, t) {
    onServer(interaction);
    const plan = await requirePlan(deps.store, picked(interaction)[0] ?? '');
    asManager(interaction, plan);
    return { update: await myPlansView(deps, t, interaction, plan) };
  },
};
