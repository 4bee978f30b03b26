import { type Message, message } from '../text/message.ts';
import { series, unchangedText } from '../text/series.ts';

export const WARNING_KINDS = ['no-events', 'broken-event', 'broken-repeat', 'unknown-zone'] as const;

/** The first few of a list that may be very long. */
export interface Examples {
  first: string[];
  total: number;
}

/** Something that the calendar's owner should know. It never holds an event's details. */
export type Warning =
  | { kind: 'no-events' }
  | { kind: 'broken-event' | 'broken-repeat'; lines: Examples }
  | { kind: 'unknown-zone'; unknown: Examples; used: Examples };

export function warningMessage(warning: Warning): Message {
  if (warning.kind === 'no-events') return message('feed-warning-no-events');
  if (warning.kind === 'unknown-zone') {
    const [unknown, used] = [listed(warning.unknown, quoted), listed(warning.used, quoted)];
    return message('feed-warning-unknown-zone', { unknown, used });
  }
  const { kind, lines } = warning;
  return message(kind === 'broken-event' ? 'feed-warning-broken-events' : 'feed-warning-broken-repeats', {
    count: lines.total,
    figures: String(lines.total),
    lines: listed(lines, unchangedText),
  });
}

function quoted(text: string): Message {
  return message('phrase-quoted', { text });
}

function listed({ first, total }: Examples, show: (example: string) => Message): Message {
  const more = total > first.length ? [unchangedText('…')] : [];
  return series('series-comma', [...first.map(show), ...more]);
}
