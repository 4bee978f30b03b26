import type { Interval } from '../runtime/interval.ts';
import { CalendarRefusal, type Failure } from './failure.ts';
import { MAX_SPANS, tooFrequent } from './limits.ts';
import { type OpenFile, openFile } from './open-file.ts';
import { type Reading, type ReadOptions, readOpenFile } from './read-calendar.ts';

export interface ReadTask {
  bytes: Uint8Array;
  options: ReadOptions;
  /** Read instead if the calendar is too crowded for the window in `options`. */
  shorterWindow?: Interval;
}

export interface ThreadReading extends Omit<Reading, 'busy'> {
  window: Interval;
}

/** An error loses its class between threads, so a refusal travels as a value. */
export type ReadResult = ThreadReading | { failure: Failure };

export default async function read({ bytes, options, shorterWindow }: ReadTask): Promise<ReadResult> {
  try {
    const file = await openFile(bytes, options.advice);
    try {
      return readToStore(file, options);
    } catch (error) {
      if (!shorterWindow || !(error instanceof CalendarRefusal)) throw error;
      return readToStore(file, { ...options, window: shorterWindow });
    }
  } catch (error) {
    if (error instanceof CalendarRefusal) return { failure: error.failure };
    throw error;
  }
}

function readToStore(file: OpenFile, options: ReadOptions): ThreadReading {
  const { busy: _, ...reading } = readOpenFile(file, options);
  if (reading.layers.reduce((sum, { spans }) => sum + spans.length, 0) > MAX_SPANS)
    throw tooFrequent(MAX_SPANS);
  return { ...reading, window: options.window };
}
