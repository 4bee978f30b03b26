import { parseArgs } from 'node:util';
import type { Outcome } from '../../bot/selftest/check.ts';
import { readSettings } from '../../bot/settings.ts';
import { InputError } from '../../runtime/input-error.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

/** A socket that was given up on must not keep the command alive. */
const LINGER_MS = 200;
const LARGEST_ID = 2n ** 63n;

export const subcommand: Subcommand = {
  help: `Usage: convene selftest --channel ID [--member ID] [--json]

Uses the bot's token to try, in one text channel, what the bot relies on Discord for. It posts a few hundred
messages and removes them again, so choose a quiet channel. Stop the bot first.
Exits with status 1 if a check fails.

  --channel ID  The channel. With Developer Mode on in Discord, its menu has Copy Channel ID
  --member ID   Someone who has agreed to a ping in a private thread and to a direct message
  --json        One line of JSON for each check`,

  async run(args) {
    const options = {
      channel: { type: 'string' },
      member: { type: 'string' },
      json: { type: 'boolean' },
    } as const;
    const { values } = parseArgs({ args, options });
    if (values.channel === undefined) throw new UsageError('Name a channel with --channel ID.');
    const channelId = readId('--channel', values.channel);
    const memberId = values.member === undefined ? undefined : readId('--member', values.member);
    const settings = readSettings(process.env);

    const told = new AbortController();
    const leave = (): void =>
      told.abort(new InputError('The selftest was interrupted. Run it again to finish.'));
    process.on('SIGTERM', leave).on('SIGINT', leave).on('SIGHUP', leave);
    // Other commands exit at once when their reader has gone. This one first has to remove what it made.
    process.stdout.removeAllListeners('error').on('error', leave);
    const { FOR_A_PERSON, selftest } = await import('../../bot/selftest/selftest.ts');
    let failures = 0;
    const report = (outcome: Outcome): void => {
      if (outcome.status === 'failed') failures++;
      console.log(values.json ? JSON.stringify(outcome) : lineFor(outcome));
    };
    try {
      await selftest({ settings, channelId, memberId, signal: told.signal, report });
    } finally {
      setTimeout(() => process.exit(), LINGER_MS).unref();
    }

    if (values.json)
      report({
        check: 'by hand',
        status: 'skipped',
        reason: 'Only a person can try these.',
        remarks: FOR_A_PERSON,
      });
    else
      console.log(
        ['\nOnly a person can try the rest. Start the bot, and then:', ...FOR_A_PERSON].join('\n- '),
      );
    if (failures > 0)
      throw new InputError(`${failures} of the checks failed. Send their lines to Convene's maintainers.`);
  },
};

/** The text is not echoed, since it may be a token that was pasted in the wrong place. */
function readId(flag: string, text: string): string {
  if (/^[1-9]\d{14,}$/.test(text) && BigInt(text) < LARGEST_ID) return text;
  throw new UsageError(`${flag} takes a Discord id, which is a number of about 19 digits.`);
}

function lineFor(outcome: Outcome): string {
  const words = [
    ...(outcome.status === 'skipped' ? [outcome.reason] : []),
    ...(outcome.status === 'failed' ? [`Expected ${outcome.expected}, and got: ${outcome.got}`] : []),
    ...(outcome.remarks ?? []),
  ];
  return `${outcome.status.padEnd(9)}${outcome.check.padEnd(21)}${words.join(' ')}`.trimEnd();
}
