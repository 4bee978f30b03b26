import { DiscordAPIError, type TextChannel } from 'discord.js';
import type { Permission } from '../../discord/plumbing/permissions.ts';
import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import { pause } from '../../runtime/pause.ts';
import type { Catalogue } from '../../text/catalogue.ts';

/** What a check is run with. */
export interface Trial {
  channel: TextChannel;
  clock: Clock;
  catalogue: Catalogue;
  /** Somebody who has agreed to be pinged. */
  memberId: string | undefined;
  /** Aborted when the operator interrupts the run. */
  signal: AbortSignal;
  /** Has something removed after the check, however that ends. The last is removed first. */
  afterwards(remove: () => Promise<unknown>): void;
  /** Adds a sentence to the check's line. */
  remark(sentence: string): void;
}

/** One thing that the bot relies on Discord for. It fails by throwing. */
export interface Check {
  name: string;
  /** What the bot must be allowed in the channel, beside viewing it. */
  needs: readonly Permission[];
  /** What Discord should do, for a failure that says nothing more exact. */
  expected: string;
  run(trial: Trial): Promise<void>;
}

export type Outcome = { check: string; remarks?: string[] } & (
  | { status: 'ok' }
  | { status: 'skipped'; reason: string }
  | { status: 'failed'; expected: string; got: string }
);

/** The check cannot be made here. The message says why. */
export class Skipped extends Error {}

/** Discord did not do what the bot relies on. The message says what came back. */
export class Mismatch extends Error {
  readonly expected: string;

  constructor(expected: string, got: string) {
    super(got);
    this.expected = expected;
  }
}

const LOOKS = 20;
const LOOK_EVERY_MS = SECOND_MS / 4;

export function demand(holds: unknown, expected: string, got: string): asserts holds {
  if (!holds) throw new Mismatch(expected, got);
}

export async function demandRefusal(request: Promise<unknown>, code: number, what: string): Promise<void> {
  const got = await request.then(
    () => 'success',
    (error: unknown) =>
      error instanceof DiscordAPIError && error.code === code ? undefined : describe(error),
  );
  demand(got === undefined, `error ${code} for ${what}`, got ?? '');
}

/** Whether something comes true within five seconds. Discord does some things a moment after it has answered. */
export async function comesTrue(
  { clock, signal }: Trial,
  test: () => Promise<boolean> | boolean,
): Promise<boolean> {
  for (let looks = 0; looks < LOOKS; looks++) {
    if (await test()) return true;
    await pause(clock, LOOK_EVERY_MS, signal);
  }
  return false;
}

export function requireMember({ memberId }: Trial): string {
  if (!memberId) throw new Skipped('It needs --member, with the id of someone who has agreed to be pinged.');
  return memberId;
}

export function describe(error: unknown): string {
  if (error instanceof DiscordAPIError) return `HTTP ${error.status}, error ${error.code}: ${error.message}`;
  return error instanceof Error ? error.message : String(error);
}
