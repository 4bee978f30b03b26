import { existsSync, statSync } from 'node:fs';
import { InputError } from '../../runtime/input-error.ts';
import { Cipher } from '../cipher.ts';
import { describeStore, parseDatabaseUrl } from '../database-url.ts';
import { KeyFiles, readKeyFile } from '../keys/key-files.ts';
import { type StoreAccess, withUnlocked } from '../keys/unlock.ts';
import { replaceGeneration, withRoom } from '../maintenance.ts';
import { type BackupCounts, formatOfBackup, readBackup, writeBackup } from './backup-file.ts';

export interface RestoreOptions {
  /** Allows a store that holds records to be replaced. */
  replace?: boolean | undefined;
  /** Holds the backup's key, where that is not the store's. */
  keyFile?: string | undefined;
}

/** Copies the store as it stands at one moment into a new file, still encrypted. The bot may be running. */
export async function backUp(
  access: StoreAccess,
  path: string,
): Promise<BackupCounts & { keyFile?: string }> {
  const taken = new InputError(`${path} exists already, and was left alone. Choose another name.`);
  if (existsSync(path)) throw taken;
  return withUnlocked(access, 'refuse', async ({ generation, keyFiles }) => {
    const counts = await writeBackup(generation, path);
    if (!counts) throw taken;
    return { ...counts, keyFile: keyFiles?.path };
  });
}

/**
 * Makes the store hold the backup's records and nothing else, under the store's own key. Returns their number.
 * The store takes the backup's format, so that the release that made the backup can open it.
 */
export async function restore(
  access: StoreAccess,
  path: string,
  options: RestoreOptions = {},
): Promise<number> {
  const keys = keysAtHand(access, options.keyFile);
  // The whole file is checked before the store is so much as created.
  for await (const _record of readBackup(path, keys));
  const format = await formatOfBackup(path);

  return withUnlocked(access, 'create', async ({ generation, secretKey }) => {
    async function refuseToOverwrite(): Promise<void> {
      if (options.replace || (await generation.isEmpty())) return;
      throw new InputError(
        `${describeStore(access.databaseUrl)} already holds data. Add --replace to erase it, after backing it up.`,
      );
    }
    async function* records(): AsyncIterable<string> {
      // Again, now that nobody else can write.
      await refuseToOverwrite();
      yield* readBackup(path, keys);
    }
    await refuseToOverwrite();
    return withRoom(generation, statSync(path).size, () =>
      replaceGeneration(generation, Cipher.create(secretKey), records(), format),
    );
  });
}

function keysAtHand({ databaseUrl, secretKey }: StoreAccess, keyFile: string | undefined): string[] {
  if (keyFile !== undefined) {
    const key = readKeyFile(keyFile);
    if (!key) throw new InputError(`There is no key file ${keyFile}. It is usually data/convene.db.key.`);
    return [key];
  }
  const location = parseDatabaseUrl(databaseUrl);
  const beside = location.backend === 'SQLite' ? new KeyFiles(location.path).all() : [];
  return secretKey ? [secretKey, ...beside] : beside;
}
