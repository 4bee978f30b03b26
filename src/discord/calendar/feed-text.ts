import type { FeedSummary } from '../../feeds/describe.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { type Interval, within } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';

const DAYS_SHOWN = 14;

function soon(spans: readonly Interval[], now: number): Interval[] {
  return within(spans, [now, now + DAYS_SHOWN * DAY_MS]);
}

function totalMs(spans: readonly Interval[]): number {
  return spans.reduce((sum, [start, end]) => sum + end - start, 0);
}

export function healthText(t: Text, { kind, health, readAt, problem, nextRefreshAt }: FeedSummary): string {
  if (problem) {
    const failing = nextRefreshAt
      ? t('calendar-failing-with-retry', { readAt, retryAt: nextRefreshAt })
      : t('calendar-failing', { readAt });
    return `${failing}\n${t.say(problem)}`;
  }
  if (kind === 'link')
    return t(health === 'fresh' ? 'calendar-link-fresh' : 'calendar-link-stale', { readAt });
  return t(health === 'fresh' ? 'calendar-upload-fresh' : 'calendar-upload-stale', { readAt });
}

export function busyText(t: Text, { busy }: FeedSummary, now: number): string {
  const spans = soon(busy, now);
  if (spans.length === 0) return t('calendar-never-busy', { days: DAYS_SHOWN });
  const hours = totalMs(spans) / HOUR_MS;
  return t('calendar-busy', {
    periods: spans.length,
    figures: String(spans.length),
    days: DAYS_SHOWN,
    hours: Math.max(0.1, Math.round(hours * 10) / 10),
  });
}

/** A weekend away or a few birthdays come to less. */
const MANY_WHOLE_DAYS = 4;

/** Birthdays, term dates and bin days can leave a member no time at all, and only they can tell those from a holiday. */
export function allDayQuestion(t: Text, { allDay }: FeedSummary, now: number): string | undefined {
  const blocked = Math.round(totalMs(soon(allDay, now)) / DAY_MS);
  if (blocked < MANY_WHOLE_DAYS) return undefined;
  return t('calendar-all-day-question', { blocked, days: DAYS_SHOWN });
}

/** What departs from the usual reading, or might be wanted to. */
export function optionsText(
  t: Text,
  { countFree, ignoreAllDay, markedFree, owner, declines }: FeedSummary,
  now: number,
): string[] {
  const lines: string[] = [];
  if (countFree) lines.push(t('calendar-free-events-count'));
  else if (soon(markedFree, now).length > 0) lines.push(t('calendar-free-events-left-out'));
  if (ignoreAllDay) lines.push(t('calendar-all-day-ignored'));
  if (owner) lines.push(t('calendar-owner', { owner }));
  else if (declines === 'owner-unknown') lines.push(t('calendar-owner-unknown'));
  return lines;
}

export function warningsText(t: Text, { warnings }: FeedSummary): string[] {
  return warnings.map((warning) => t('calendar-warning', { warning }));
}
