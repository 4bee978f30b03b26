import { parseArgs } from 'node:util';
import { readKey, readSettings } from '../../bot/settings.ts';
import { rotateKey } from '../../store/keys/rotate-key.ts';
import type { Subcommand } from '../subcommand.ts';

const NEXT_STEP = 'Set SECRET_KEY to the value of NEW_SECRET_KEY, remove NEW_SECRET_KEY, and start the bot.';

export const subcommand: Subcommand = {
  help: `Usage: convene rotate-key

Encrypts the whole store with a new key. Stop the bot first. If this is interrupted, run it again.
It needs room for a second copy of the store, and checks that first on SQLite and Redis.

Where the key is in a file beside a SQLite store, a new one is made for you.
Where it is in SECRET_KEY, put the new one in NEW_SECRET_KEY (\`openssl rand -hex 32\` makes one).`,

  async run(args) {
    parseArgs({ args });
    const rotation = await rotateKey(readSettings(process.env), readKey(process.env, 'NEW_SECRET_KEY'));
    if (rotation.status === 'already-rotated') {
      console.log(`The store has the new key already. ${NEXT_STEP}`);
      return;
    }
    const { records, keyFiles } = rotation;
    console.log(`The store has a new key. Records: ${records}.`);
    console.log(keyFiles ? `The key is in ${keyFiles.current}. Keep a copy, and start the bot.` : NEXT_STEP);
    console.log(`Earlier backups still need the old key${keyFiles ? `, now in ${keyFiles.retired}` : ''}.`);
  },
};
