import { parseArgs } from 'node:util';
import { playDemo } from '../../playground/demo.ts';
import type { Subcommand } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene demo

Plays one whole plan through the real bot and a local stand-in for Discord, in a small fictional community,
and prints the conversation. It needs no token, reads no setting and keeps nothing.`,

  async run(args) {
    parseArgs({ args });
    await playDemo(console.log);
  },
};
