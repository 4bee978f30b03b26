import { z } from 'zod';
import { DAY_MS } from '../runtime/clock.ts';
import type { RecordType } from '../store/store.ts';

const progressSchema = z.object({ requests: z.int(), messages: z.int(), channels: z.int() });

/** A channel, and the id from which to read on backwards. */
const cursorSchema = z.object({ channelId: z.string(), before: z.string().optional() });

/** Messages sent while the bot was not listening: those from the cursor back to the time `after`. */
const gapSchema = cursorSchema.extend({ after: z.number(), pagesLeft: z.int() });

const passSchema = progressSchema.extend({
  startedAt: z.number(),
  /** The pass is for pairs whose later member has a serial from `covered` up to, but without, this. */
  upTo: z.int(),
  /** The channels left, in turn. */
  queue: z.array(cursorSchema),
});

const historySchema = z.object({
  allowedAt: z.number(),
  /** History has been read for every pair of members whose serials are both below this. */
  covered: z.int(),
  pass: passSchema.optional(),
  gaps: z.array(gapSchema).optional(),
  last: progressSchema.extend({ finishedAt: z.number() }).optional(),
  /** An admin stopped it. The record stays, so that allowing it again counts nothing twice. */
  stopped: z.boolean(),
});

/**
 * How far a server's recent history has been read. A pair is counted live from the moment that both have
 * joined, and before that moment by exactly one pass. Gaps make up for what the live count missed.
 */
export type History = z.infer<typeof historySchema>;
export type Pass = z.infer<typeof passSchema>;
export type Cursor = z.infer<typeof cursorSchema>;
export type HistoryGap = z.infer<typeof gapSchema>;

/** By guild id. It exists once an admin has allowed the reading. */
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
 * The history after one request to the channel at the head of the queue. With `next`, the channel has more to
 * give and goes to the back, so that one busy channel cannot use up the others' share.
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
 * The history after a request that failed. That uses up nothing, or an outage would pass for a quiet server.
 * A channel that still fails after a day is given up, since later members wait for the pass to end.
 */
export function afterFailure(history: History, pass: Pass, now: number): History {
  if (now - pass.startedAt > DAY_MS) return afterPage(history, pass, { messages: 0, next: undefined }, now);
  return { ...history, pass: { ...pass, queue: [...pass.queue.slice(1), ...pass.queue.slice(0, 1)] } };
}

export function withGaps(history: History, cursors: readonly Cursor[], after: number): History {
  const added = cursors.map((cursor) => ({ ...cursor, after, pagesLeft: PAGES_PER_GAP }));
  return { ...history, gaps: [...added, ...(history.gaps ?? [])].slice(0, MOST_CHANNELS) };
}

/** The history after a request for its first gap, of which `rest` is still unread. */
export function afterGapPage(history: History, rest: HistoryGap | undefined): History {
  return { ...history, gaps: [...(history.gaps ?? []).slice(1), ...(rest?.pagesLeft ? [rest] : [])] };
}

/** For each request of a pass, the rest after it. The longest is ten seconds, so a newcomer waits under a minute. */
const REST_PER_REQUEST_MS = 50;

/** When the next pass may start. Those who join during the rest share one. */
export function nextPassAt({ last }: History): number {
  return last ? last.finishedAt + last.requests * REST_PER_REQUEST_MS : 0;
}
