import { StringSelectMenuBuilder } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Guest, Plan } from '../../plans/rules/plan.ts';
import type { Menu } from '../../plans/rules/questions.ts';
import { openStarts } from '../../plans/rules/questions.ts';
import type { Works } from '../../plans/rules/times.ts';
import { worksFor } from '../../plans/rules/times.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import type { Reader } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { timeLabel } from '../../text/dates.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { PICK_CONTROL } from './plan-parts.ts';
/** Whose clock the labels follow, and whether that is known to be the reader's. */
export interface LabelZone {
  zone: string;
  isTheirs: boolean;
}

export async function labelZone(reader: Reader, plan: Plan, userId: string): Promise<LabelZone> {
  const member = await findMember(reader, userId);
  return { zone: member?.zone ?? plan.request.zone, isTheirs: member !== undefined };
}

interface Picking {
  plan: Plan;
  guest: Guest;
  menu: Menu;
  starts: readonly number[];
}

/** A guest's private menus of times, with what they have picked so far, under a line that leads in. */
function pickView(t: Text, lead: string, picking: Picking, { zone, isTheirs }: LabelZone): View {
  const { plan, guest, menu, starts } = picking;
  const [first] = starts;
  if (first === undefined) return { content: lead };
  const id = (works: Works): string => controlId(PICK_CONTROL, plan.id, menu, works);
  const timesThat = (works: Works, placeholder: string): ControlRow => {
    const options = starts.map((start) => ({
      label: timeLabel(t, start, zone),
      value: String(start / SECOND_MS),
      default: worksFor(guest, start) === works,
    }));
    const select = new StringSelectMenuBuilder().setCustomId(id(works)).setPlaceholder(placeholder);
    return row(select.setMinValues(0).setMaxValues(options.length).addOptions(options));
  };
  const zoneNote = t('pick-other-zone', {
    zone: zoneName(zone),
    label: timeLabel(t, first, zone),
    start: first,
  });
  return {
    content: isTheirs ? lead : `${lead}\n${zoneNote}`,
    components: [
      timesThat('yes', t('pick-menu')),
      ...(menu === 'instead' ? [] : [timesThat('if-need-be', t('pick-menu-if-need-be'))]),
      row(button(t('pick-none'), id('no'))),
    ],
  };
}

/** The menus of the plan's open question. */
export function questionPickView(
  t: Text,
  lead: string,
  { plan, guest, now }: { plan: Plan; guest: Guest; now: number },
  zone: LabelZone,
): View {
  const starts = plan.question ? openStarts(plan.question, now) : [];
  return pickView(t, lead, { plan, guest, menu: plan.questionCount, starts }, zone);
}

/** The menu that follows "Can't make it". */
export function insteadPickView(
  t: Text,
  lead: string,
  { plan, guest, now }: { plan: Plan; guest: Guest; now: number },
  zone: LabelZone,
): View {
  const starts = (guest.shownInstead ?? []).filter((start) => start > now);
  return pickView(t, lead, { plan, guest, menu: 'instead', starts }, zone);
}
