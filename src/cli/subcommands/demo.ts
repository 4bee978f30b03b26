import { constants } from 'node:os';
import { parseArgs } from 'node:util';
import { playDemo } from '../../playground/demo.ts';
import { STOP_SIGNALS } from '../../playground/sandbox.ts';
import type { Subcommand } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene demo

Plays one whole plan through the real bot and a local stand-in for Discord, in a small fictional community,
and prints the conversation. It needs no token, reads no setting and keeps nothing.`,

  async run(args) {
    parseArgs({ args });
    for (const signal of STOP_SIGNALS)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    await playDemo(console.log);
  },
};
