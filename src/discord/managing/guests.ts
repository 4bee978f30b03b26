import type { SelectMenuComponentOptionData } from 'discord.js';
import { StringSelectMenuBuilder } from 'discord.js';
import { PeopleCache } from '../../matching/people-cache.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { fewestSeats, removeGuest, setSeats } from '../../plans/rules/guest-list.ts';
import { guestIds, idsOf, invitees } from '../../plans/rules/seating.ts';
import { latestRound } from '../../plans/rules/series.ts';
import { changeAndShow } from '../../plans/use-cases/changing.ts';
import { handPlanOver, inviteMore } from '../../plans/use-cases/guest-list.ts';
import { clip } from '../../runtime/strings.ts';
import { manageId } from '../invitations/plan-parts.ts';
import { removeFromPrivateThread } from '../invitations/private-thread.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { LONGEST_LABEL, MOST_OPTIONS, peopleMenu, row } from '../plumbing/view.ts';
import { nameOf } from '../previews/preview-parts.ts';
import type { Click } from './click.ts';
import { backButton, panelView } from './panel-view.ts';
/** Who the plan is for: adding and removing guests, the number of seats, and handing it over. */
export async function showGuests(
  { deps, t, plan }: Click,
  content = t('guests-lead', { what: plan.request.what }),
): Promise<View> {
  const invitedIds = [...new Set([...guestIds(plan), ...idsOf(invitees(plan))])]
    .filter((userId) => userId !== plan.request.organiserId)
    .slice(0, MOST_OPTIONS);
  const listings = await new PeopleCache(deps, plan.request).lookUp(invitedIds);
  const guests = invitedIds.map((value) => ({
    value,
    label: clip(nameOf(t, listings, value), LONGEST_LABEL),
  }));
  const sizes = Array.from(
    { length: MOST_PEOPLE - fewestSeats(plan) + 1 },
    (_, index) => fewestSeats(plan) + index,
  );
  const seats = sizes.map((count) => ({
    value: String(count),
    label: t('guests-seat-count', { count }),
    default: count === plan.seats,
  }));
  const menu = (
    action: string,
    placeholder: string,
    options: SelectMenuComponentOptionData[],
  ): ControlRow[] =>
    options.length > 0
      ? [
          row(
            new StringSelectMenuBuilder()
              .setCustomId(manageId(plan, action))
              .setPlaceholder(placeholder)
              .addOptions(options),
          ),
        ]
      : [];
  return {
    content,
    components: [
      peopleMenu(manageId(plan, 'add-guests'), t('preview-add-people')),
      ...menu('remove-guest', t('guests-remove'), guests),
      ...menu('seats', t('guests-seats'), seats),
      ...menu('hand-over', t('guests-hand-over'), guests.slice(0, guestIds(plan).length)),
      row(backButton(t, plan)),
    ],
  };
}

export async function addToPlan({ deps, t, plan, interaction, manager }: Click): Promise<View> {
  const picks = interaction.isAnySelectMenu() ? interaction.values : [];
  const { plan: changed, addedIds } = await inviteMore(deps, plan, picks);
  const passedOver = picks.filter((userId) => !addedIds.includes(userId));
  const lines = [
    ...(addedIds.length > 0 ? [t('guests-added', { userIds: addedIds })] : []),
    ...(passedOver.length > 0 ? [t('guests-known', { userIds: passedOver })] : []),
  ];
  return panelView(t, manager, changed, lines.join('\n'));
}

export async function removeFromPlan({ deps, t, plan, choice: userId, manager }: Click): Promise<View> {
  const changed = await changeAndShow(deps, plan, (current, { now }) => removeGuest(current, userId, now));
  const removed = t('guests-removed', { userId });
  const isOut = await removeFromPrivateThread(deps.client, changed, userId);
  return panelView(t, manager, changed, isOut ? removed : `${removed} ${t('guests-still-in-thread')}`);
}

export async function changeSeats({ deps, t, plan, choice, manager }: Click): Promise<View> {
  const changed = await changeAndShow(deps, plan, (current) => setSeats(current, Number(choice)));
  return panelView(t, manager, changed, t('guests-seats-changed', { count: changed.seats }));
}

export async function handToGuest({ deps, t, plan, choice: userId, manager }: Click): Promise<View> {
  const changed = await handPlanOver(deps, plan, userId);
  // Whoever has the series can still manage its round.
  if (latestRound(changed)) return panelView(t, manager, changed, t('guests-round-handed-over', { userId }));
  return { content: t('guests-handed-over', { userId, what: plan.request.what }) };
}
