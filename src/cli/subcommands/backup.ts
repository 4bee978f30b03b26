import { parseArgs } from 'node:util';
import { readSettings } from '../../bot/settings.ts';
import { InputError } from '../../runtime/input-error.ts';
import { backUp } from '../../store/backups/backup.ts';
import { describeStore } from '../../store/database-url.ts';
import { type Subcommand, UsageError } from '../subcommand.ts';

export const subcommand: Subcommand = {
  help: `Usage: convene backup FILE

Copies the store that DATABASE_URL names, as it stands at one moment, into the new file FILE.
The bot may be running. The file is encrypted with the store's key, and is of no use without it.`,

  async run(args) {
    const [path, ...extra] = parseArgs({ args, allowPositionals: true }).positionals;
    if (!path || extra.length > 0) throw new UsageError('Name one file to write, such as convene.backup.');
    const settings = readSettings(process.env);
    const { records, damaged, keyFile } = await backUp(settings, path);
    console.log(`Backed up ${describeStore(settings.databaseUrl)} to ${path}. Records: ${records}.`);
    console.log(
      `Restoring it takes the key in ${keyFile ?? 'SECRET_KEY'}. Keep a copy of that somewhere else.`,
    );
    if (damaged > 0) {
      throw new InputError(
        `Damaged records were left out of the backup: ${damaged}. Keep your earlier backups.`,
      );
    }
  },
};
