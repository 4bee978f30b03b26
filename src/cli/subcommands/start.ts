import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { readSettings, requireToken } from '../../bot/settings.ts';
import type { Subcommand } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene start

Runs the bot until SIGTERM or Ctrl+C, and registers its slash commands when they have changed.
Settings come from the environment or from .env; DISCORD_TOKEN is the only one required.`,

  async run(args) {
    parseArgs({ args });
    // The bot takes a second or more to load, which help and mistakes in the settings need not wait for.
    requireToken(readSettings(process.env));
    const { startBot } = await import('../../bot/start-bot.ts');
    // On a machine with memory to spare, V8 lets the heap grow to four times what is in use before collecting.
    setFlagsFromString('--heap-growing-percent=30');
    const bot = await startBot({ env: process.env });
    // One stray failure is no reason to go away for every server.
    process.on('unhandledRejection', (err) => bot.log.error({ err }, 'a failure was not handled'));
    try {
      await new Promise((resolve, reject) => {
        // Not `once`: under npm, Ctrl+C arrives twice, and the second would cut the shutdown short.
        process.on('SIGTERM', resolve).on('SIGINT', resolve);
        bot.onShutOut(reject);
      });
    } finally {
      await bot.stop();
    }
  },
};
