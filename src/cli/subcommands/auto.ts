import { unquoted } from '../../runtime/strings.ts';
import type { Subcommand } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene auto [OPTIONS]

Runs \`convene start\` if DISCORD_TOKEN is set, and otherwise \`convene playground\`. This is what \`npm start\` does.`,

  async run(args) {
    if (unquoted(process.env.DISCORD_TOKEN ?? '')) return (await import('./start.ts')).subcommand.run(args);
    console.log(
      'DISCORD_TOKEN is not set, so this is the playground: the real bot on a stand-in for Discord.',
    );
    return (await import('./playground.ts')).subcommand.run(args);
  },
};
