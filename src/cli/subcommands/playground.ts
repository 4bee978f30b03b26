import { parseArgs } from 'node:util';
import { openPlayground, USUAL_PORT } from '../../playground/playground.ts';
import { STOP_SIGNALS } from '../../playground/sandbox.ts';
import { quoted } from '../../runtime/strings.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene playground [--new] [--port N]

Runs the real bot against a local stand-in for Discord, in a fictional community, and serves a chat page on
127.0.0.1 until Ctrl+C. Its data is temporary, and the only setting that it reads is FEED_ALLOW_HOSTS.

  --new       Start as a brand-new server: people have chatted, the bot has just been added, nobody has
              joined it, and you are an admin
  --port N    The page's port; 0 takes any free one. Default: ${USUAL_PORT}, or any if that is taken`,

  async run(args) {
    const { port, new: isNew } = parseArgs({
      args,
      options: { port: { type: 'string' }, new: { type: 'boolean' } },
    }).values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
      throw new UsageError(`--port is ${quoted(port)}, but must be a number from 0 to 65535.`);
    }
    // Listened for from start to end: Ctrl+C may come early, and npm passes on a second one.
    const stopped = new Promise((resolve) => {
      for (const signal of STOP_SIGNALS) process.on(signal, resolve);
    });
    console.log('Setting up a sample community…');
    const playground = await openPlayground({
      port: port === undefined ? undefined : Number(port),
      isNew,
      feedAllowHosts: process.env.FEED_ALLOW_HOSTS,
    });
    console.log(`The playground is at ${playground.url}\nPress Ctrl+C to stop it. Nothing is kept.`);
    await stopped;
    await playground.close();
  },
};
