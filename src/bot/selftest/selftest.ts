import { fetchMember } from '../../discord/plumbing/member-fetcher.ts';
import { missingIn, permissionNames } from '../../discord/plumbing/permissions.ts';
import { type Clock, systemClock } from '../../runtime/clock.ts';
import { InputError } from '../../runtime/input-error.ts';
import { oneLine } from '../../runtime/strings.ts';
import { Catalogue, english } from '../../text/catalogue.ts';
import { requireToken, type Settings } from '../settings.ts';
import { type Check, describe, Mismatch, type Outcome, Skipped, type Trial } from './check.ts';
import { eventChecks } from './event-checks.ts';
import { messageChecks, viewChecks } from './message-checks.ts';
import { inChannel } from './open-channel.ts';
import { findRunningBot } from './running-bot.ts';
import { serverChecks } from './server-checks.ts';
import { threadChecks } from './thread-checks.ts';

/** The views come last, since they take minutes. */
const CHECKS = [...serverChecks, ...messageChecks, ...threadChecks, ...eventChecks, ...viewChecks];

/** Discord gives a bot an interaction only when a person acts. */
export const FOR_A_PERSON = [
  'Run /join and /plan, and pick a suggestion while typing `when`.',
  'Send the invitation, and have a guest press Going. Check on a phone that every name is readable.',
  'Under Manage, press Edit and submit the form.',
  'Press Ask which times work on another preview, and pick times from its menu.',
  'Open the calendar file of a confirmed plan, and upload a calendar with /calendar.',
];

export interface SelftestOptions {
  settings: Settings;
  channelId: string;
  memberId?: string | undefined;
  clock?: Clock;
  /** Ends the run once the check under way has removed what it made. */
  signal: AbortSignal;
  report(outcome: Outcome): void;
}

/** Tries in one channel what the bot relies on Discord for, and reports each check as it ends. */
export async function selftest(options: SelftestOptions): Promise<void> {
  const { settings, channelId, memberId, clock = systemClock, signal, report } = options;
  const token = requireToken(settings);
  const bot = await findRunningBot(settings, clock, signal);
  if (bot)
    throw new InputError(
      `The bot is running, as process ${bot.pid} on ${bot.host}. Stop it, and run this again.`,
    );
  const printable = (text: string): string => oneLine(text.replaceAll(token, '[token]'));

  await inChannel(settings, channelId, { clock, signal }, async (channel, stopped) => {
    const member = memberId === undefined ? undefined : await fetchMember(channel.guild, memberId);
    if (memberId && !member)
      throw new InputError(`${memberId} is not on the channel’s server. Give --member the id of a member.`);
    if (member?.user.bot) throw new InputError(`${memberId} is a bot. Give --member the id of a person.`);
    const catalogue = new Catalogue();
    for (const check of CHECKS) {
      const outcome = await runCheck(check, { channel, clock, catalogue, memberId, signal: stopped });
      stopped.throwIfAborted();
      report(outcome.status === 'failed' ? { ...outcome, got: printable(outcome.got) } : outcome);
    }
  });
}

async function runCheck(check: Check, given: Omit<Trial, 'afterwards' | 'remark'>): Promise<Outcome> {
  const missing = permissionNames(missingIn(given.channel, check.needs)).map((name) => english.say(name));
  if (missing.length > 0)
    return {
      check: check.name,
      status: 'skipped',
      reason: `The bot lacks ${missing.join(', ')} in the channel.`,
    };

  const removals: (() => Promise<unknown>)[] = [];
  const remarks: string[] = [];
  const errors: unknown[] = [];
  await check
    .run({ ...given, afterwards: (remove) => removals.unshift(remove), remark: (text) => remarks.push(text) })
    .catch((error: unknown) => errors.push(error));
  for (const remove of removals)
    await remove().catch((error: unknown) =>
      errors.push(new Mismatch('what it made to be removed', describe(error))),
    );

  const common = { check: check.name, ...(remarks.length > 0 && { remarks }) };
  const [error] = errors;
  if (errors.length === 0) return { ...common, status: 'ok' };
  if (error instanceof Skipped) return { ...common, status: 'skipped', reason: error.message };
  const expected = error instanceof Mismatch ? error.expected : check.expected;
  return { ...common, status: 'failed', expected, got: describe(error) };
}
