import { z } from 'zod';
import { DAY_MS } from '../runtime/clock.ts';
import type { RecordType } from '../store/store.ts';

const progressSchema = z.object({ requests: z.int(), messages: z.int(), channels: z.int() });

/** A place in a channel. The next request asks for the messages before the message id `before`. */
const cursorSchema = z.object({ channelId: z.string(), before: z.string().optional() });

/** Messages that were sent while the bot was offline. They run from the cursor back to the time `after`. */
const gapSchema = cursorSchema.extend({ after: z.number(), pagesLeft: z.int() });

const passSchema = progressSchema.extend({
  startedAt: z.number(),
  /** This pass counts a pair if the higher of its two serials (see `roster.ts`) is at least `covered` and below `upTo`. */
  upTo: z.int(),
  /** The channels that still have messages to read. They take turns, one request each. */
  queue: z.array(cursorSchema),
});

const historySchema = z.object({
  allowedAt: z.number(),
  /** History has been read for every pair of members whose serials are both below this. */
  covered: z.int(),
  pass: passSchema.optional(),
  gaps: z.array(gapSchema).optional(),
  last: progressSchema.extend({ finishedAt: z.number() }).optional(),
  /** True once an admin has stopped the reading. The record is kept, so that a restart counts nothing twice. */
  stopped: z.boolean(),
});

/**
 * How far a server's recent message history has been read.
 *
 * Two members' interactions are counted live once both have joined. Their earlier messages are counted by exactly one
 * pass, which is one reading of the server's channels. Gaps list the messages that live counting missed.
 */
export type History = z.infer<typeof historySchema>;
export type Pass = z.infer<typeof passSchema>;
export type Cursor = z.infer<typeof cursorSchema>;
export type HistoryGap = z.infer<typeof gapSchema>;

/** Keyed by guild id. The record exists once an admin has allowed the reading of history. */
export const historyRecord: RecordType<History> = { kind: 'history', version: 1, schema: historySchema };

export const HISTORY_DAYS = 90;
export const HISTORY_PAGE_SIZE = 100;
export const MOST_REQUESTS = 200;
const MOST_CHANNELS = 100;
const PAGES_PER_GAP = 10;

export function startPass(history: History, upTo: number, channelIds: string[], now: number): History {
  const queue = channelIds.slice(0, MOST_CHANNELS).map((channelId) => ({ channelId }));
  const pass = { startedAt: now, upTo, queue, requests: 0, messages: 0, channels: queue.length };
  return { ...history, pass };
}

/**
 * The history after one request to the first channel in the queue. If `next` is given, the channel has more messages
 * and moves to the back, so that one busy channel cannot use up the whole request limit.
 */
export function afterPage(
  history: History,
  pass: Pass,
  { messages, next }: { messages: number; next: Cursor | undefined },
  now: number,
): History {
  const queue = [...pass.queue.slice(1), ...(next ? [next] : [])];
  const progress = {
    requests: pass.requests + 1,
    messages: pass.messages + messages,
    channels: pass.channels,
  };
  if (queue.length > 0 && progress.requests < MOST_REQUESTS) {
    return { ...history, pass: { ...pass, ...progress, queue } };
  }
  return { ...history, covered: pass.upTo, pass: undefined, last: { ...progress, finishedAt: now } };
}

/**
 * The history after a failed request. The channel is retried later and the request is not counted, so an outage is
 * never mistaken for a quiet server. A channel that still fails after a day is skipped, because members who joined
 * since then are waiting for the next pass.
 */
export function afterFailure(history: History, pass: Pass, now: number): History {
  if (now - pass.startedAt > DAY_MS) return afterPage(history, pass, { messages: 0, next: undefined }, now);
  return { ...history, pass: { ...pass, queue: [...pass.queue.slice(1), ...pass.queue.slice(0, 1)] } };
}

export function withGaps(history: History, cursors: readonly Cursor[], after: number): History {
  const added = cursors.map((cursor) => ({ ...cursor, after, pagesLeft: PAGES_PER_GAP }));
  return { ...history, gaps: [...added, ...(history.gaps ?? [])].slice(0, MOST_CHANNELS) };
}

/** The history after one request for its first gap. `rest` is the part of that gap which is still unread. */
export function afterGapPage(history: History, rest: HistoryGap | undefined): History {
  return { ...history, gaps: [...(history.gaps ?? []).slice(1), ...(rest?.pagesLeft ? [rest] : [])] };
}

/**
 * The pause after a pass, for each request that the pass made. The longest pause is ten seconds, so a newcomer waits
 * under a minute.
 */
const REST_PER_REQUEST_MS = 50;

/** When the next pass may start. All members who join during the pause are covered by that one pass. */
export function nextPassAt({ last }: History): number {
  return last ? last.finishedAt + last.requests * REST_PER_REQUEST_MS : 0;
}
