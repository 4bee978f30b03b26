import { SECOND_MS } from '../../runtime/clock.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Advice } from '../advice.ts';
import { CalendarRefusal } from '../failure.ts';
import { DOWNLOAD_TIMEOUT_MS } from '../limits.ts';

/** The calendar's server wants fewer requests. */
export class SlowDown extends CalendarRefusal {
  /** Its Retry-After header, if it sent one. */
  readonly #retryAfter: string;

  constructor(status: number, retryAfter = '') {
    super({ kind: 'slow-down', status });
    this.#retryAfter = retryAfter.trim();
  }

  /** The header is a number of seconds or a date (RFC 9110, 10.2.3). */
  waitMs(now: number): number {
    const text = this.#retryAfter;
    return Math.max(0, /^\d+$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - now) || 0;
  }
}

export function refusalForStatus(status: number, retryAfter: string | undefined, advice: Advice): Refusal {
  if (status === 429 || (status === 503 && retryAfter)) return new SlowDown(status, retryAfter);
  // Outlook answers so to clients that it does not take for a browser, so waiting may not help.
  if (status === 500 && advice === 'outlook') return new CalendarRefusal({ kind: 'outlook-error' });
  if (status >= 500) return new CalendarRefusal({ kind: 'server-error', status });
  if (status === 401 || status === 403) return new CalendarRefusal({ kind: 'needs-sign-in', status, advice });
  if (status === 404 || status === 410) return new CalendarRefusal({ kind: 'not-found', status, advice });
  return new CalendarRefusal({ kind: 'odd-status', status, advice });
}

export function tooSlow(): Refusal {
  return new CalendarRefusal({ kind: 'too-slow', seconds: DOWNLOAD_TIMEOUT_MS / SECOND_MS });
}

/** Only the error's code is used, and it is not kept as a cause: its text may name the host. */
export function refusalForError(error: unknown, answered: boolean): Refusal {
  if (error instanceof Refusal) return error;
  if (answered) return new CalendarRefusal({ kind: 'download-damaged' });
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  if (code === 'ENOTFOUND') return new CalendarRefusal({ kind: 'unknown-host' });
  if (/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code)) {
    return new CalendarRefusal({ kind: 'bad-certificate' });
  }
  return new CalendarRefusal({ kind: 'unreachable' });
}
