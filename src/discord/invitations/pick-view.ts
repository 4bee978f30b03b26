// A guest's private menus of times.

import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle, StringSelectMenuBuilder } from 'discord.js';
import type { MatchingDeps } from '../../matching/deps.ts';
import { findMember } from '../../members/member.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { AskingPlan, FixedPlan, Plan } from '../../plans/model/plan.ts';
import type { Guest } from '../../plans/model/roster.ts';
import type { Picks, Works } from '../../plans/roster/picks.ts';
import { canMake, worksFor } from '../../plans/roster/picks.ts';
import { answerOf, guestIn } from '../../plans/roster/standings.ts';
import { openStarts } from '../../plans/timing/question.ts';
import { busyStarts, likeLastTime } from '../../plans/use-cases/picking.ts';
import { headcounts } from '../../plans/use-cases/settling.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import type { Reader } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { timeLabel } from '../../text/dates.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { withCalendar } from './calendar-parts.ts';
import { PICK_CONTROL, rsvpButtons } from './plan-controls.ts';
import { startLabel, titleAndTime } from './plan-words.ts';
import { seatMeButton } from './seat-me-control.ts';

/** The time zone of the labels, and whether it is known to be the reader's own. */
export interface LabelZone {
  zone: string;
  isTheirs: boolean;
}

export async function labelZone(reader: Reader, plan: Plan, userId: string): Promise<LabelZone> {
  const member = await findMember(reader, userId);
  return { zone: member?.zone ?? plan.details.zone, isTheirs: member !== undefined };
}

interface Menus {
  plan: Plan;
  /** Absent for someone who has yet to answer an open question. */
  guest: Guest | undefined;
  menu: Picks['menu'];
  starts: readonly number[];
  zone: LabelZone;
  /** By start: how many can make it. Absent where that is not shown. */
  counts?: ReadonlyMap<number, number> | undefined;
}

function timesMenu(
  t: Text,
  { plan, guest, menu, starts, zone, counts }: Menus,
  works: Works,
  placeholder: string,
): ControlRow[] {
  const options = starts.map((start) => ({
    label: startLabel(t, plan, start, zone.zone),
    description: counts && t('pick-count', { count: counts.get(start) ?? 0 }),
    value: String(start / SECOND_MS),
    default: guest !== undefined && worksFor(guest, start) === works,
  }));
  if (options.length === 0) return [];
  const select = new StringSelectMenuBuilder()
    .setCustomId(controlId(PICK_CONTROL, plan.id, menu, works))
    .setPlaceholder(placeholder);
  return [row(select.setMinValues(0).setMaxValues(options.length).addOptions(options))];
}

function zoneNote(t: Text, { plan, starts: [start], zone: { zone, isTheirs } }: Menus): string[] {
  if (isTheirs || start === undefined || plan.timing.length.wholeDays) return [];
  return [t('pick-other-zone', { zone: zoneName(zone), label: timeLabel(t, start, zone), start })];
}

/** The menus of a question, with what the guest has picked so far. `showAll` includes the times at which they are busy. */
export async function questionMenus(
  deps: MatchingDeps,
  t: Text,
  lead: string,
  { plan, userId, showAll }: { plan: AskingPlan; userId: string; showAll?: boolean },
): Promise<View> {
  const now = deps.clock.now();
  const guest = guestIn(plan, userId);
  const menu = plan.timing.questionsAsked;
  const busy = showAll ? [] : await busyStarts(deps, plan, userId);
  const hidden = busy.filter((start) => !guest || !canMake(guest, start));
  const starts = openStarts(plan.timing, now).filter((start) => !hidden.includes(start));
  const [zone, counts] = await Promise.all([
    labelZone(deps.store, plan, userId),
    plan.timing.picksAreSecret ? undefined : headcounts(deps.store, plan),
  ]);
  const menus = { plan, guest, menu, starts, zone, counts };
  const action = (label: string, name: string, style?: ButtonStyle): ButtonBuilder =>
    button(label, controlId(PICK_CONTROL, plan.id, menu, name), style);
  const hasLastTime = likeLastTime(plan, guest, now).length > 0;
  return {
    content: [
      lead,
      ...(hidden.length > 0 ? [t('pick-busy-hidden', { count: hidden.length })] : []),
      ...zoneNote(t, menus),
    ].join('\n'),
    components: [
      ...timesMenu(t, menus, 'yes', t('pick-menu')),
      ...timesMenu(t, menus, 'if-need-be', t('pick-menu-if-need-be')),
      row(
        action(t('pick-done'), 'done', ButtonStyle.Primary),
        ...(hasLastTime ? [action(t('pick-same'), 'same')] : []),
        action(t('pick-none'), 'no'),
        ...(guest ? seatMeButton(t, plan) : []),
        ...(hidden.length > 0 ? [action(t('pick-show-all'), 'all')] : []),
      ),
    ],
  };
}

/** The menu that follows **Can't make it**. */
export async function insteadMenu(
  deps: MatchingDeps,
  t: Text,
  lead: string,
  plan: Plan,
  userId: string,
): Promise<View> {
  const guest = guestIn(plan, userId);
  const starts = (guest?.shownInstead ?? []).filter((start) => start > deps.clock.now());
  if (starts.length === 0) return { content: lead };
  const menus: Menus = {
    plan,
    guest,
    menu: 'instead',
    starts,
    zone: await labelZone(deps.store, plan, userId),
  };
  const none = button(t('pick-none'), controlId(PICK_CONTROL, plan.id, 'instead', 'no'));
  return {
    content: [lead, ...zoneNote(t, menus)].join('\n'),
    components: [...timesMenu(t, menus, 'yes', t('pick-menu')), row(none)],
  };
}

/** For someone who comes to a question that has been settled: the time, where they stand, and how to change that. */
export function settledView(t: Text, plan: FixedPlan, userId: string): View {
  const guest = guestIn(plan, userId);
  const standing =
    guest?.standing.kind === 'waiting' ? 'queued' : ((guest && answerOf(guest)) ?? 'unanswered');
  const view = {
    content: t('pick-settled', { ...titleAndTime(t, plan), standing }),
    components: [row(...rsvpButtons(t, plan))],
  };
  return standing === 'going' ? withCalendar(t, plan, view) : view;
}
