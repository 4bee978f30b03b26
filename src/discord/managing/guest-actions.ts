import type { SelectMenuComponentOptionData } from 'discord.js';
import { UserSelectMenuBuilder } from 'discord.js';
import { z } from 'zod';
import { PeopleCache } from '../../matching/people-cache.ts';
import { MOST_AT_OPEN_CALL, MOST_PEOPLE } from '../../matching/request.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { latestRound, requireTime } from '../../plans/model/plan.ts';
import { fewestSeats } from '../../plans/roster/guest-list.ts';
import { guestIds, idsOf, isInvited, isOut } from '../../plans/roster/standings.ts';
import {
  admitRequest,
  changeSeats,
  eligibleHeirs,
  handPlanOver,
  inviteMore,
  turnDownRequest,
  uninvite,
} from '../../plans/use-cases/guest-list.ts';
import { clip } from '../../runtime/strings.ts';
import { shrinkButton } from '../invitations/choices.ts';
import { backButton, manageId } from '../invitations/plan-controls.ts';
import { removeFromPrivateThread } from '../invitations/private-thread.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { View } from '../plumbing/view.ts';
import { LONGEST_LABEL, MOST_OPTIONS, menuRow, peopleMenu, row } from '../plumbing/view.ts';
import { nameOf } from '../previews/preview-parts.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf } from './click.ts';
import { panelView } from './panel-view.ts';

/** The sizes offered for an open call, beside those up to 25. */
const LARGER_SIZES = [30, 40, 50, 75, 100, 200, MOST_AT_OPEN_CALL];

/** Who the plan is for: adding and removing guests, requests for a seat, the number of seats, and handing it over. */
export const guestActions: Readonly<Record<string, ManageAction>> = {
  guests: { run: showGuests },
  'add-guests': { run: addToPlan },
  'remove-guest': { run: removeFromPlan },
  seats: {
    async run(click) {
      const changed = await changeSeats(click.deps, click.plan, choiceOf(click, z.coerce.number().int()));
      return panelView(click, changed, click.t('guests-seats-changed', { count: changed.roster.seats }));
    },
  },
  'hand-over': { run: handToGuest },
  admit: { run: (click) => letIn(click, false) },
  'add-seat': { run: (click) => letIn(click, true) },
  'turn-down': {
    access: 'quiet',
    async run(click) {
      const userId = choiceOf(click, discordId);
      return panelView(
        click,
        await turnDownRequest(click.deps, click.plan, userId),
        click.t('manage-asker-turned-down', { userId }),
      );
    },
  },
};

async function showGuests({ deps, t, plan }: Click): Promise<View> {
  requireTime(plan);
  const invitees = plan.roster.guests.filter((guest) => isInvited(guest) && !isOut(guest, 'no-room'));
  const removableIds = [...new Set([...guestIds(plan), ...idsOf(invitees)])].filter(
    (userId) => userId !== plan.details.organiserId,
  );
  const heirIds = await eligibleHeirs(deps, plan);
  const listings = await new PeopleCache(deps, plan.details).lookUp([
    ...removableIds.slice(0, MOST_OPTIONS),
    ...heirIds,
  ]);
  const optionOf = (value: string): SelectMenuComponentOptionData => ({
    value,
    label: clip(nameOf(t, listings, value), LONGEST_LABEL),
  });
  // A list that is too long for a menu of ours gives way to Discord's own, which can be searched.
  const removal =
    removableIds.length > MOST_OPTIONS
      ? [
          row(
            new UserSelectMenuBuilder()
              .setCustomId(manageId(plan, 'remove-guest'))
              .setPlaceholder(t('guests-remove')),
          ),
        ]
      : menuRow(manageId(plan, 'remove-guest'), t('guests-remove'), removableIds.map(optionOf));
  const sizes = seatChoices(plan).map((count) => ({
    value: String(count),
    label: t('guests-seat-count', { count }),
  }));
  return {
    content: t('guests-lead', { what: plan.details.what, seats: plan.roster.seats }),
    components: [
      peopleMenu(manageId(plan, 'add-guests'), t('preview-add-people')),
      ...removal,
      ...menuRow(manageId(plan, 'seats'), t('guests-seats'), sizes),
      ...menuRow(manageId(plan, 'hand-over'), t('guests-hand-over'), heirIds.map(optionOf)),
      row(...shrinkButton(t, plan), backButton(t, plan)),
    ],
  };
}

function seatChoices(plan: Plan): number[] {
  const fewest = fewestSeats(plan);
  const upTo25 = Array.from({ length: Math.max(1, MOST_PEOPLE - fewest + 1) }, (_, index) => fewest + index);
  if (!plan.roster.isOpen) return upTo25;
  const larger = LARGER_SIZES.filter((size) => size > fewest);
  return [...upTo25.slice(0, MOST_OPTIONS - larger.length), ...larger];
}

async function addToPlan(click: Click): Promise<View> {
  const { deps, t, plan, args } = click;
  const picks = readArguments(z.array(discordId), args);
  const { plan: changed, addedIds } = await inviteMore(deps, plan, picks);
  const passedOver = picks.filter((userId) => !addedIds.includes(userId));
  const lines = [
    ...(addedIds.length > 0 ? [t('guests-added', { userIds: addedIds })] : []),
    ...(passedOver.length > 0 ? [t('guests-known', { userIds: passedOver })] : []),
  ];
  return panelView(click, changed, lines.join('\n'));
}

async function removeFromPlan(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  const userId = choiceOf(click, discordId);
  const changed = await uninvite(deps, plan, userId);
  const removed = t('guests-removed', { userId });
  const isOutside = await removeFromPrivateThread(deps.client, changed, userId);
  return panelView(click, changed, isOutside ? removed : `${removed} ${t('guests-still-in-thread')}`);
}

async function handToGuest(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  const userId = choiceOf(click, discordId);
  const changed = await handPlanOver(deps, plan, userId);
  // The organiser of the series can still manage a round that they handed over.
  if (latestRound(changed)) return panelView(click, changed, t('guests-round-handed-over', { userId }));
  return { content: t('guests-handed-over', { userId, what: plan.details.what }) };
}

async function letIn(click: Click, addSeat: boolean): Promise<View> {
  const userId = choiceOf(click, discordId);
  const changed = await admitRequest(click.deps, click.plan, userId, addSeat);
  const hasSeat = guestIds(changed).includes(userId);
  return panelView(
    click,
    changed,
    click.t(hasSeat ? 'manage-asker-seated' : 'manage-asker-queued', { userId }),
  );
}
