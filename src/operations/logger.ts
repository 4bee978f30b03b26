import pino, { type DestinationStream } from 'pino';
import type { Log } from '../runtime/log.ts';
import { StandardOutput } from './standard-output.ts';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Also ends a cycle of causes. */
const DEEPEST_CAUSE = 5;

const SECRETS: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // A feed's URL is its password. The file: URLs of stack frames stay.
  [/\b(?!file:)[a-z][a-z\d+]{1,15}:\/\/[^\s"<>]+/gi, '[url]'],
  [/\/(webhooks|interactions)\/(\d+)\/[^\s/"]+/g, '/$1/$2/[token]'],
  [/\b(Bot|Bearer|Basic) [\w.+/=-]{20,}/g, '$1 [token]'],
  [/\b[\w-]{20,}\.[\w-]{6}\.[\w-]{25,}/g, '[token]'],
  [/[\w-]{64,}/g, '[token]'],
];

/** Writes JSON lines, to standard output unless given a `destination`. */
export function createLog(level: LogLevel, destination?: DestinationStream): Log {
  const log: Log = pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: (error: unknown) => describeError(error, 0) },
      hooks: {
        logMethod([fields, message], write) {
          write.call(this, fields, scrub(message ?? ''));
        },
      },
    },
    destination ?? new StandardOutput((lines) => log.warn({ lines }, 'log lines were dropped')),
  );
  return log;
}

function scrub(text: string): string {
  return SECRETS.reduce((clean, [pattern, replacement]) => clean.replace(pattern, replacement), text);
}

/** Takes only the fields named here: a discord.js error also carries the request's body and URL. */
function describeError(error: unknown, depth: number): object {
  if (!(error instanceof Error)) return { type: typeof error, message: printable(error) };
  const causes: unknown[] = error instanceof AggregateError ? error.errors : [];
  const deeper = depth < DEEPEST_CAUSE;
  return {
    type: error.name,
    code: 'code' in error ? printable(error.code) : undefined,
    status: 'status' in error ? printable(error.status) : undefined,
    request: requestOf(error),
    message: printable(error.message),
    stack: printable(error.stack),
    cause: deeper && error.cause !== undefined ? describeError(error.cause, depth + 1) : undefined,
    errors: deeper && causes.length > 0 ? causes.map((cause) => describeError(cause, depth + 1)) : undefined,
  };
}

/** What Discord was asked to do, such as `POST /channels/1/messages`. */
function requestOf(error: Error): string | undefined {
  if (!('method' in error && 'url' in error) || typeof error.url !== 'string') return undefined;
  const route = /\/v\d+(\/[^?]*)/.exec(error.url)?.[1];
  return route && scrub(`${String(error.method).toUpperCase()} ${route}`);
}

function printable(value: unknown): string | number | undefined {
  if (typeof value === 'string') return scrub(value);
  return typeof value === 'number' ? value : undefined;
}
