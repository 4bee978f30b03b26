import { Refusal } from '../runtime/refusal.ts';
import { openSqlite } from './backends/sqlite.ts';
import { Cipher } from './cipher.ts';
import { parseDatabaseUrl } from './database-url.ts';
import { Generation, HEADER_KEY } from './generation.ts';
import { KeyFile } from './key-file.ts';
import { OptimisticStore } from './optimistic-store.ts';
import type { Store } from './store.ts';

export interface StoreAccess {
  databaseUrl: string;
  secretKey?: string | undefined;
}

export async function openStore({ databaseUrl, secretKey }: StoreAccess): Promise<Store> {
  const location = parseDatabaseUrl(databaseUrl);
  if (location.backend !== 'SQLite') throw new Refusal('Use a sqlite:/// DATABASE_URL.');
  const backend = await openSqlite(location.path);
  const secret = secretKey ?? new KeyFile(location.path).readOrCreate();
  await backend.commit({
    expected: new Map([[HEADER_KEY, '']]),
    writes: new Map([[HEADER_KEY, Cipher.create(secret).header]]),
  });
  const [header = ''] = await backend.read([HEADER_KEY]);
  const cipher = Cipher.unlock(header, secret, 'store');
  if (!cipher) throw new Refusal('SECRET_KEY is not the key of this store.');
  return new OptimisticStore(new Generation(backend, cipher));
}
