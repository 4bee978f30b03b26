import { parseArgs } from 'node:util';
import { readSettings } from '../../bot/settings.ts';
import { restore } from '../../store/backups/backup.ts';
import { describeStore } from '../../store/database-url.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene restore FILE [--key-file PATH] [--replace]

Loads a backup, whole or not at all, into the store that DATABASE_URL names. Stop the bot first.
The backup may come from any kind of store.

  --key-file PATH  The key that the backup was made with, if that is not this store's key
  --replace        Erase what the store holds. Without this, it must be empty`,

  async run(args) {
    const { positionals, values } = parseArgs({
      args,
      allowPositionals: true,
      options: { 'key-file': { type: 'string' }, replace: { type: 'boolean' } },
    });
    const [path, ...extra] = positionals;
    if (!path || extra.length > 0) throw new UsageError('Name one backup to load, such as convene.backup.');
    const settings = readSettings(process.env);
    const records = await restore(settings, path, { replace: values.replace, keyFile: values['key-file'] });
    console.log(`Restored ${path} into ${describeStore(settings.databaseUrl)}. Records: ${records}.`);
  },
};
