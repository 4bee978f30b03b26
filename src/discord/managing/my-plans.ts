import { EmbedBuilder, type Interaction, StringSelectMenuBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { timeLabel } from '../../matching/windows.ts';
import { findMember } from '../../members/member.ts';
import { guestIn, type Plan, timeOf } from '../../plans/rules/plan.ts';
import { isGoing, rsvpOf } from '../../plans/rules/seating.ts';
import { plansOf, requirePlan } from '../../plans/storage/plan-store.ts';
import { overlaps } from '../../runtime/interval.ts';
import { clip } from '../../runtime/strings.ts';
import { timestamp } from '../../text/markup.ts';
import { invitationUrl, rsvpButton, titleOf } from '../invitations/plan-parts.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { COLOURS, controlId, MOST_OPTIONS, row, rows, type View } from '../plumbing/view.ts';
import { requireManager } from './manage-control.ts';
import { panelView, tally } from './panel-view.ts';

/** With the longest titles, this many stay within an embed's 4,096 characters. */
const MOST_LISTED = 9;
const MOST_ROWS = 5;
const LONGEST_LABEL = 80;
const PICK = 'pick-plan';

/** My upcoming plans on every server, and the controls of one that I organise here: `chosen`, or else the next. */
export async function myPlansView(
  { user, guildId }: Interaction<'cached'>,
  app: App,
  chosen?: Plan,
): Promise<View> {
  const [plans, member] = await Promise.all([plansOf(app, user.id), findMember(app.store, user.id)]);
  const isUpcoming = (plan: Plan): boolean => plan.status === 'active' && timeOf(plan)[1] > app.clock.now();
  const upcoming = plans.filter((plan) => isUpcoming(plan) && guestIn(plan, user.id)?.place !== 'out');
  const organised = plans.filter(
    ({ request }) => request.guildId === guildId && request.organiserId === user.id,
  );
  const manageable = [
    ...organised.filter(isUpcoming),
    ...organised.filter((plan) => !isUpcoming(plan)).reverse(),
  ];

  const list = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle('Your plans')
    .setDescription(listing(upcoming, user.id));
  const shown = chosen ?? manageable[0];
  // Where an invitation is gone, this is the way out of its plan.
  const stranded = upcoming.filter(
    ({ invitation, request }) => invitation.lost && request.organiserId !== user.id,
  );
  const exits = rows(
    stranded.map((plan) => rsvpButton(plan, 'no', clip(`Can't make ${plan.request.what}`, LONGEST_LABEL))),
  );
  if (!shown) return { embeds: [list], components: exits.slice(0, MOST_ROWS) };
  const { embeds, components } = panelView(shown);
  const options = manageable
    .filter(({ id }) => id !== shown.id)
    .slice(0, MOST_OPTIONS)
    .map((plan) => ({
      value: plan.id,
      label: plan.request.what,
      description: `${timeLabel(plan.start, member?.zone ?? plan.request.zone)}. ${tally(plan)}`,
    }));
  if (options.length > 0) {
    components.push(
      row(
        new StringSelectMenuBuilder()
          .setCustomId(controlId(PICK))
          .setPlaceholder('Manage another plan')
          .addOptions(options),
      ),
    );
  }
  const isOnlyOne = upcoming.length === 1 && upcoming[0]?.id === shown.id;
  return {
    embeds: isOnlyOne ? embeds : [list, ...embeds],
    components: [...components, ...exits].slice(0, MOST_ROWS),
  };
}

function listing(upcoming: readonly Plan[], userId: string): string {
  if (upcoming.length === 0) return 'Nothing is coming up. Start something with `/plan what: Board games`.';
  const accepted = upcoming.filter((plan) =>
    plan.guests.some((guest) => guest.userId === userId && isGoing(guest)),
  );
  const lines = upcoming.slice(0, MOST_LISTED).map((plan) => {
    const url = invitationUrl(plan);
    const clashes =
      accepted.includes(plan) &&
      accepted.some((other) => other !== plan && overlaps(timeOf(other), timeOf(plan)));
    const parts = [
      timestamp(plan.start),
      myPart(plan, userId),
      url && `[invitation](${url})`,
      clashes && '⚠️ overlaps another plan',
    ];
    return `${titleOf(plan)}\n${parts.filter(Boolean).join(' · ')}`;
  });
  if (upcoming.length > MOST_LISTED) lines.push(`And ${upcoming.length - MOST_LISTED} more after these.`);
  return lines.join('\n');
}

function myPart(plan: Plan, userId: string): string {
  const guest = guestIn(plan, userId);
  if (plan.request.organiserId === userId) return 'you organise';
  if (guest?.place !== 'seat') return 'on the waiting list';
  const rsvp = rsvpOf(guest);
  return rsvp ? `you said ${rsvp}` : 'waiting for your answer';
}

export const pickPlanControl: Control = {
  name: PICK,
  async run(interaction, _args, app) {
    onServer(interaction);
    const plan = await requirePlan(app.store, picked(interaction)[0] ?? '');
    requireManager(interaction, plan);
    return { update: await myPlansView(interaction, app, plan) };
  },
};
