import { SECOND_MS } from '../../runtime/clock.ts';
import { Refusal } from '../../text/refusal.ts';
import { DOWNLOAD_TIMEOUT_MS } from '../limits.ts';

const LATER = 'Try again later.';

/** The calendar's server wants fewer requests. */
export class SlowDown extends Refusal {
  /** Its Retry-After header, if it sent one. */
  readonly #retryAfter: string;

  constructor(status: number, retryAfter = '') {
    super(`The calendar’s server is busy and asked for a pause (error ${status}). ${LATER}`);
    this.#retryAfter = retryAfter.trim();
  }

  /** The header is a number of seconds or a date (RFC 9110, 10.2.3). */
  waitMs(now: number): number {
    const text = this.#retryAfter;
    return Math.max(0, /^\d+$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - now) || 0;
  }
}

export function refusalForStatus(status: number, retryAfter: string | undefined, advice: string): Refusal {
  if (status === 429 || (status === 503 && retryAfter)) return new SlowDown(status, retryAfter);
  if (status >= 500) return new Refusal(`The calendar’s server has a problem (error ${status}). ${LATER}`);
  if (status === 401 || status === 403) {
    return new Refusal(`That link needs a sign-in, or is no longer shared (error ${status}). ${advice}`);
  }
  if (status === 404 || status === 410) {
    return new Refusal(
      `There is no calendar at that link (error ${status}). It may have been reset. ${advice}`,
    );
  }
  return new Refusal(`The server did not send a calendar (status ${status}). ${advice}`);
}

export function tooSlow(): Refusal {
  return new Refusal(
    `The calendar took longer than ${DOWNLOAD_TIMEOUT_MS / SECOND_MS} seconds to download. ${LATER}`,
  );
}

/** Only the error's code is used, and it is not kept as a cause: its text may name the host. */
export function refusalForError(error: unknown, answered: boolean): Refusal {
  if (error instanceof Refusal) return error;
  if (answered) return new Refusal(`The download was cut off or damaged, so events may be missing. ${LATER}`);
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  if (code === 'ENOTFOUND')
    return new Refusal('No server has that name. Check that you copied the whole link.');
  if (/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code)) {
    return new Refusal(
      'The calendar’s server has no valid https certificate. Check the link, or tell whoever runs it.',
    );
  }
  return new Refusal('The calendar’s server could not be reached. Check the link, or try again later.');
}
