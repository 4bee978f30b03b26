import { DiscordAPIError, HTTPError } from 'discord.js';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { type Clock, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { InputError } from '../../runtime/input-error.ts';
import type { Log } from '../../runtime/log.ts';
import { pause, unlessAborted } from '../../runtime/pause.ts';
import { oneLine } from '../../runtime/strings.ts';
import { StoreUnavailable } from '../../store/store.ts';

/** How long a step of starting may get nowhere before the process gives up. */
export const PATIENCE_MS = MINUTE_MS;
export const START_RETRIES: Backoff = { firstMs: 250, longestMs: 8 * SECOND_MS };

export const BAD_TOKEN =
  'Discord does not accept DISCORD_TOKEN. Reset it on the Bot page at https://discord.com/developers/applications and set the new one.';

export interface Patience {
  clock: Clock;
  log: Log;
  /** Aborted once the bot is stopping. */
  signal: AbortSignal;
}

/** Runs a step of starting, again after each fault that may pass. `goal` completes "Could not …". */
export async function persist<T>(
  { clock, log, signal }: Patience,
  goal: string,
  step: () => Promise<T>,
): Promise<T> {
  const late = new AbortController();
  let fault: unknown = new Error('no answer for a minute');
  const cancel = clock.after(PATIENCE_MS, () => late.abort());
  const either = AbortSignal.any([signal, late.signal]);
  try {
    for (let failures = 1; ; failures++) {
      const pauseMs = pauseAfter(failures, START_RETRIES);
      try {
        return await unlessAborted(step(), either);
      } catch (err) {
        if (either.aborted || !mayPass(err)) throw err;
        fault = err;
        log.warn({ err, retryInMs: pauseMs }, `could not ${goal}, and will try again`);
      }
      await pause(clock, pauseMs, either);
    }
  } catch (error) {
    signal.throwIfAborted();
    throw couldNot(goal, late.signal.aborted ? fault : error);
  } finally {
    cancel();
  }
}

export function couldNot(goal: string, cause: unknown): Error {
  if (cause instanceof InputError || cause instanceof StoreUnavailable) return cause;
  if (cause instanceof DiscordAPIError && cause.status === 401) return new InputError(BAD_TOKEN, { cause });
  // A host name with several addresses fails with an AggregateError that has no message of its own.
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  const status =
    first instanceof DiscordAPIError || first instanceof HTTPError ? `HTTP ${first.status}: ` : '';
  const reason = oneLine(first instanceof Error ? first.message : String(first));
  return new InputError(
    `Could not ${goal} (${status}${reason}). Check the network, DISCORD_API_URL and the shard settings, or run \`convene doctor\`.`,
    { cause },
  );
}

/** A 5xx, a timeout, a fault of the network or a store that is down. A refusal by Discord would only be repeated. */
function mayPass(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof DiscordAPIError) return false;
  if (error instanceof HTTPError || error instanceof StoreUnavailable) return true;
  return error.name === 'AbortError' || 'code' in error;
}
