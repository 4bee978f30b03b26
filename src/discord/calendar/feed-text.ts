import type { FeedSummary } from '../../feeds/describe.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { type Interval, within } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';

const DAYS_SHOWN = 14;

function soon(spans: readonly Interval[], now: number): Interval[] {
  return within(spans, [now, now + DAYS_SHOWN * DAY_MS]);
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
  const hours = spans.reduce((sum, [start, end]) => sum + end - start, 0) / HOUR_MS;
  return t('calendar-busy', {
    periods: spans.length,
    figures: String(spans.length),
    days: DAYS_SHOWN,
    hours: Math.max(0.1, Math.round(hours * 10) / 10),
  });
}

/** What departs from the usual reading, or might be wanted to. */
export function optionsText(
  t: Text,
  { countFree, ignoreAllDay, markedFree }: FeedSummary,
  now: number,
): string[] {
  const lines: string[] = [];
  if (countFree) lines.push(t('calendar-free-events-count'));
  else if (soon(markedFree, now).length > 0) lines.push(t('calendar-free-events-left-out'));
  if (ignoreAllDay) lines.push(t('calendar-all-day-ignored'));
  return lines;
}

export function warningsText(t: Text, { warnings }: FeedSummary): string[] {
  return warnings.map((warning) => t('calendar-warning', { warning }));
}
