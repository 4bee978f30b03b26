import type { FeedSummary } from '../../feeds/describe.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { type Interval, within } from '../../runtime/interval.ts';
import { count, timestamp } from '../../text/markup.ts';

const DAYS_SHOWN = 14;

function soon(spans: readonly Interval[], now: number): Interval[] {
  return within(spans, [now, now + DAYS_SHOWN * DAY_MS]);
}

export function healthText({ kind, health, readAt, problem, nextRefreshAt }: FeedSummary): string {
  const when = timestamp(readAt, 'R');
  if (health === 'failing') {
    const retry = nextRefreshAt ? ` I will try again ${timestamp(nextRefreshAt, 'R')}.` : '';
    return `⚠️ Could not be refreshed, so I am using the copy read ${when}.${retry}\n${problem}`;
  }
  if (kind === 'link') return health === 'fresh' ? `✅ Up to date, read ${when}.` : `🕓 Last read ${when}.`;
  return `${health === 'fresh' ? '✅' : '🕓'} Uploaded ${when}. Upload it again when your calendar changes.`;
}

export function busyText({ busy }: FeedSummary, now: number): string {
  const spans = soon(busy, now);
  if (spans.length === 0) return `No busy time in the next ${DAYS_SHOWN} days.`;
  const hours = spans.reduce((sum, [start, end]) => sum + end - start, 0) / HOUR_MS;
  const total = count(Math.max(0.1, Math.round(hours * 10) / 10), 'hour');
  return `${count(spans.length, 'busy period')} in the next ${DAYS_SHOWN} days, ${total} in all.`;
}

/** What departs from the usual reading, or might be wanted to. */
export function optionsText({ countFree, ignoreAllDay, markedFree }: FeedSummary, now: number): string[] {
  const lines: string[] = [];
  if (countFree) lines.push('Events marked free count as busy.');
  else if (soon(markedFree, now).length > 0) lines.push('Some events are marked free, so they do not count.');
  if (ignoreAllDay) lines.push('All-day events are ignored.');
  return lines;
}

export function warningsText({ warnings }: FeedSummary): string[] {
  return warnings.map((warning) => `⚠️ ${warning}`);
}
