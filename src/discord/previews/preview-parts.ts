import type { Listing } from '../../matching/deps.ts';
import type { Findings } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { describeReading } from '../../phrases/when/reading.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { daysMessage, timeLabel } from '../../text/dates.ts';
import { wallClock } from '../../time/wall-clock.ts';
import type { ControlRow } from '../plumbing/view.ts';
import { controlId, peopleMenu } from '../plumbing/view.ts';

export const PREVIEW_CONTROL = 'preview';

export function previewId({ id, revision }: Preview, action: string): string {
  return controlId(PREVIEW_CONTROL, id, revision, action);
}

/** Echoes how `when` was read. */
export function lookedAt(t: Text, { when, zone }: PlanRequest): { reading: string; zone: string } {
  return { reading: describeReading(t, when.reading), zone: zoneName(zone) };
}

/** A start for places where Discord draws no timestamps. Whole days are the same dates in every zone. */
export function startLabel(t: Text, { wholeDays, zone }: PlanRequest, start: number): string {
  const { day } = wallClock(zone, start);
  return wholeDays ? t.say(daysMessage(day, day + wholeDays.days - 1, day)) : timeLabel(t, start, zone);
}

export function addPeopleMenu(t: Text, preview: Preview): ControlRow {
  return peopleMenu(previewId(preview, 'add'), t('preview-add-people'));
}

/** Someone's name for a button or a menu, where a mention would show as digits. */
export function nameOf(t: Text, listings: Findings<Listing>, userId: string): string {
  return oneLine(listings.get(userId)?.name ?? '') || t('preview-unnamed-guest');
}
