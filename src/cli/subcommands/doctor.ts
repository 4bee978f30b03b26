import { parseArgs } from 'node:util';
import { readSettings } from '../../bot/settings.ts';
import { INVITE_PERMISSIONS, inviteUrl } from '../../discord/plumbing/permissions.ts';
import { checkDiscord } from '../../operations/check-discord.ts';
import { checkStore } from '../../operations/check-store.ts';
import type { Finding } from '../../operations/finding.ts';
import { InputError } from '../../runtime/input-error.ts';
import { oneLine } from '../../runtime/strings.ts';
import type { Subcommand } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene doctor

Checks the settings, the store, its key and the token, and prints the link that adds the bot to a server.
Exits with status 1 if something would stop the bot. It is safe to run beside a running bot.`,

  async run(args) {
    parseArgs({ args });
    const settings = readSettings(process.env);
    const [storeFindings, discord] = await Promise.all([
      checkStore(settings),
      checkDiscord(settings, INVITE_PERMISSIONS),
    ]);
    const findings: Finding[] = [
      { subject: 'Settings', state: 'ok', text: `Counting is ${settings.counting ? 'on' : 'off'}.` },
      ...storeFindings,
      ...discord.findings,
    ];
    for (const { state, subject, text } of findings) {
      console.log(`${state.padEnd(9)}${subject.padEnd(10)}${oneLine(text)}`);
    }
    if (discord.applicationId) console.log(`\nAdd the bot to a server: ${inviteUrl(discord.applicationId)}`);

    const problem = findings.find(({ state }) => state === 'problem');
    if (problem) throw new InputError(`The bot is not ready. ${problem.text}`);
  },
};
