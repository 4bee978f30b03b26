import { parseArgs } from 'node:util';
import { keepEngineLean } from '../lean-engine.ts';
import type { Subcommand } from '../subcommand.ts';

/** No shutdown takes longer, whatever is stuck. */
const EXIT_WITHIN_MS = 25_000;
/** A socket or a request that was given up on must not keep a stopped bot alive. */
const LINGER_MS = 200;

export const subcommand: Subcommand = {
  help: `Usage: convene start

Runs the bot until SIGTERM or Ctrl+C, and registers its slash commands when they have changed.
Settings come from the environment or from .env; DISCORD_TOKEN is the only one required.`,

  async run(args) {
    parseArgs({ args });
    keepEngineLean();
    const { readSettings, requireToken } = await import('../../bot/settings.ts');
    // The bot takes a second or more to load, which help and mistakes in the settings need not wait for.
    requireToken(readSettings(process.env));
    const told = new AbortController();
    const leave = (): void => {
      told.abort();
      exitSoon();
    };
    // Not `once`: under npm, Ctrl+C arrives twice, and the second would cut the shutdown short.
    process.on('SIGTERM', leave).on('SIGINT', leave);
    const { startBot } = await import('../../bot/start-bot.ts');
    try {
      const bot = await startBot({ env: process.env, signal: told.signal });
      // One stray failure is no reason to go away for every server.
      process.on('unhandledRejection', (err) => bot.log.error({ err }, 'a failure was not handled'));
      const reason = await bot.ended;
      exitSoon();
      await bot.stop();
      throw reason;
    } catch (error) {
      if (!told.signal.aborted || error !== told.signal.reason) throw error;
    } finally {
      setTimeout(() => process.exit(), LINGER_MS).unref();
    }
  },
};

function exitSoon(): void {
  setTimeout(() => {
    console.error('convene: Stopping took too long, and was cut short.');
    process.exit(1);
  }, EXIT_WITHIN_MS).unref();
}
