import { CalendarRefusal, type Failure } from './failure.ts';
import { MAX_SPANS, tooFrequent } from './limits.ts';
import { type Reading, type ReadOptions, readCalendar } from './read-calendar.ts';

export interface ReadTask {
  bytes: Uint8Array;
  options: ReadOptions;
}

/** An error loses its class between threads, so a refusal travels as a value. */
export type ReadResult = Omit<Reading, 'busy'> | { failure: Failure };

export default function read({ bytes, options }: ReadTask): ReadResult {
  try {
    const { layers, warnings } = readCalendar(bytes, options);
    if (layers.reduce((sum, { spans }) => sum + spans.length, 0) > MAX_SPANS) throw tooFrequent(MAX_SPANS);
    return { layers, warnings };
  } catch (error) {
    if (error instanceof CalendarRefusal) return { failure: error.failure };
    throw error;
  }
}
