import { createHash } from 'node:crypto';
import { StringSelectMenuBuilder } from 'discord.js';
import { type AwayRange, daysOf, isPlain } from '../../members/away.ts';
import type { Member } from '../../members/member.ts';
import { upcomingAway } from '../../members/preferences.ts';
import { describeAway } from '../../phrases/away/describe.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { dayMessage, spanMessage } from '../../text/dates.ts';
import { type Day, daysBetween, toIsoDate } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { type ControlRow, controlId, fitted, MOST_OPTIONS, row, type View } from '../plumbing/view.ts';

export const REMOVE_AWAY = 'me-back';
export const PICK_AWAY = 'me-away-days';

/** Discord's limit for an option's label and for its description. */
const LONGEST_OPTION = 100;
/** Discord's limit for an embed's description. Absences that are cut off are still in the menu. */
const LONGEST_LIST = 4096;

/** The value of an absence in the menu. Plain runs of days never share a first day, so that day identifies them. */
export function awayKey(range: AwayRange): string {
  if (isPlain(range)) return range.from;
  const digest = createHash('sha256')
    .update(JSON.stringify([range.hours, range.repeat]))
    .digest('hex');
  return `${range.from}/${digest.slice(0, 8)}`;
}

/** The days that a picker offers. */
export function pickerDays(first: Day): Day[] {
  return daysBetween(first, first + MOST_OPTIONS - 1);
}

/** The picker's id records which days were ticked, so that an outdated picker changes only the days that the member toggled. */
function dayPicker(t: Text, away: readonly AwayRange[], today: Day): ControlRow {
  const options = pickerDays(today).map((day) => {
    const ranges = away.filter((range) => daysOf(range, day, day).length > 0);
    const notes = ranges
      .filter((range) => !isPlain(range))
      .map(({ hours }) => (hours ? t.say(spanMessage(hours)) : t('away-by-pattern')));
    return {
      label: t.say(dayMessage(day, today)),
      value: toIsoDate(day),
      default: ranges.some(isPlain),
      ...(notes.length > 0 && { description: clip([...new Set(notes)].join(', '), LONGEST_OPTION) }),
    };
  });
  const ticks = options.map((option) => Number(option.default)).join('');
  return row(
    new StringSelectMenuBuilder()
      .setCustomId(controlId(PICK_AWAY, toIsoDate(today), ticks))
      .setPlaceholder(t('away-pick-menu'))
      .setMinValues(0)
      .setMaxValues(options.length)
      .addOptions(options),
  );
}

/** A member's absences under `lead`, with a menu to remove them and a picker of the coming days. */
export function awayView(t: Text, lead: string, member: Member, now: number): View {
  const away = upcomingAway(member, now);
  const picker = dayPicker(t, away, wallClock(member.zone, now).day);
  if (away.length === 0) return { content: `${lead} ${t('away-none')}`.trim(), components: [picker] };
  const menu = new StringSelectMenuBuilder()
    .setCustomId(REMOVE_AWAY)
    .setPlaceholder(t('away-remove-menu'))
    .setMaxValues(away.length)
    .addOptions(
      away.map((range) => ({ label: clip(describeAway(t, range), LONGEST_OPTION), value: awayKey(range) })),
    );
  const list = away.map((range) => `- ${describeAway(t, range)}`);
  const content = [lead, t('away-heading'), ...list].join('\n').trim();
  return fitted({ content: clip(content, LONGEST_LIST), components: [row(menu), picker] });
}
