import { monthMessage } from '../text/dates.ts';
import { type Message, message } from '../text/message.ts';
import { Refusal } from '../text/refusal.ts';
import { type Advice, adviceMessage } from './advice.ts';
import { type Warning, warningMessage } from './warnings.ts';

export const PLAIN_FAILURES = [
  'not-encrypted',
  'private-address',
  'download-damaged',
  'unknown-host',
  'bad-certificate',
  'unreachable',
  'outlook-error',
  'restarting',
  'overloaded',
  'own-fault',
  'too-complex',
] as const;
export const FILE_FAILURES = [
  'empty',
  'zip',
  'zip-without-calendar',
  'web-page',
  'other-format',
  'cut-off',
] as const;

export type FileFailureKind = (typeof FILE_FAILURES)[number];

/** A date in a rota whose first two figures could each be the month. */
export interface UnclearDate {
  line: number;
  figures: [number, number];
}

/** "03/04", and the two dates that it could be. */
export function readingsOf({ figures }: UnclearDate): {
  written: string;
  dayFirst: Message;
  monthFirst: Message;
} {
  const [first, second] = figures;
  return {
    written: figures.map((figure) => String(figure).padStart(2, '0')).join('/'),
    dayFirst: message('feed-date', { date: first, month: monthMessage(second) }),
    monthFirst: message('feed-date', { date: second, month: monthMessage(first) }),
  };
}

/** Why a calendar could not be read. It is stored, so it holds nothing of the URL and its kinds never change. */
export type Failure =
  | { kind: (typeof PLAIN_FAILURES)[number] }
  | { kind: FileFailureKind; advice: Advice }
  | { kind: 'slow-down' | 'server-error'; status: number }
  | { kind: 'needs-sign-in' | 'not-found' | 'odd-status'; status: number; advice: Advice }
  | { kind: 'too-many-redirects'; limit: number; advice: Advice }
  | { kind: 'too-slow'; seconds: number }
  | { kind: 'too-large'; megabytes: number }
  | { kind: 'too-frequent'; limit: number }
  | ({ kind: 'unclear-dates' } & UnclearDate)
  | { kind: 'mixed-dates'; dayFirstLine: number; monthFirstLine: number }
  | { kind: 'no-readable-event'; warning: Warning; advice: Advice };

/** A refusal whose cause can be stored, or sent to another thread. */
export class CalendarRefusal extends Refusal {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failureMessage(failure));
    this.failure = failure;
  }
}

/** The date to ask about, if that is why a rota was refused. */
export function unclearDateIn(error: unknown): UnclearDate | undefined {
  return error instanceof CalendarRefusal && error.failure.kind === 'unclear-dates'
    ? error.failure
    : undefined;
}

export function failureMessage(failure: Failure): Message {
  switch (failure.kind) {
    case 'not-encrypted':
      return message('feed-not-encrypted');
    case 'private-address':
      return message('feed-private-address');
    case 'download-damaged':
      return message('feed-download-damaged');
    case 'unknown-host':
      return message('feed-unknown-host');
    case 'bad-certificate':
      return message('feed-bad-certificate');
    case 'unreachable':
      return message('feed-unreachable');
    case 'outlook-error':
      return message('feed-outlook-error');
    case 'restarting':
      return message('feed-restarting');
    case 'overloaded':
      return message('feed-overloaded');
    case 'own-fault':
      return message('feed-own-fault');
    case 'too-complex':
      return message('feed-too-complex');
    case 'empty':
      return message('feed-empty', { advice: adviceMessage(failure.advice) });
    case 'zip':
      return message('feed-zip', { advice: adviceMessage(failure.advice) });
    case 'zip-without-calendar':
      return message('feed-zip-without-calendar', { advice: adviceMessage(failure.advice) });
    case 'web-page':
      return message('feed-web-page', { advice: adviceMessage(failure.advice) });
    case 'other-format':
      return message('feed-other-format', { advice: adviceMessage(failure.advice) });
    case 'cut-off':
      return message('feed-cut-off', { advice: adviceMessage(failure.advice) });
    case 'slow-down':
      return message('feed-slow-down', { status: failure.status });
    case 'server-error':
      return message('feed-server-error', { status: failure.status });
    case 'needs-sign-in':
      return message('feed-needs-sign-in', { status: failure.status, advice: adviceMessage(failure.advice) });
    case 'not-found':
      return message('feed-not-found', { status: failure.status, advice: adviceMessage(failure.advice) });
    case 'odd-status':
      return message('feed-odd-status', { status: failure.status, advice: adviceMessage(failure.advice) });
    case 'too-many-redirects':
      return message('feed-too-many-redirects', {
        limit: failure.limit,
        advice: adviceMessage(failure.advice),
      });
    case 'too-slow':
      return message('feed-too-slow', { seconds: failure.seconds });
    case 'too-large':
      return message('feed-too-large', { megabytes: failure.megabytes });
    case 'too-frequent':
      return message('feed-too-frequent', { limit: failure.limit });
    case 'unclear-dates':
      return message('feed-unclear-dates', { line: String(failure.line), ...readingsOf(failure) });
    case 'mixed-dates':
      return message('feed-mixed-dates', {
        dayFirstLine: String(failure.dayFirstLine),
        monthFirstLine: String(failure.monthFirstLine),
      });
    case 'no-readable-event':
      return message('feed-no-readable-event', {
        warning: warningMessage(failure.warning),
        advice: adviceMessage(failure.advice),
      });
  }
}
