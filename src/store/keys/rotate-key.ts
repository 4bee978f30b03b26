import { InputError } from '../../runtime/input-error.ts';
import { Cipher } from '../cipher.ts';
import { recover, replaceGeneration, withRoom } from '../maintenance.ts';
import { newSecretKey } from './key-files.ts';
import { KeyRefusal, type StoreAccess, type Unlocked, withUnlocked } from './unlock.ts';

export type Rotation =
  | { status: 'rotated'; records: number; keyFiles?: { current: string; retired: string } }
  | { status: 'already-rotated' };

/** Encrypts and names every record afresh. `newKey` may be left out where the key is kept in a file. */
export async function rotateKey(access: StoreAccess, newKey: string | undefined): Promise<Rotation> {
  try {
    return await withUnlocked(access, 'refuse', (unlocked) => rotate(unlocked, newKey));
  } catch (error) {
    if (!(error instanceof KeyRefusal) || newKey === undefined) throw error;
    // An earlier run may have been stopped after the switch.
    await withUnlocked({ ...access, secretKey: newKey }, 'refuse', ({ generation }) => recover(generation));
    return { status: 'already-rotated' };
  }
}

async function rotate(
  { generation, secretKey, keyFiles }: Unlocked,
  wanted: string | undefined,
): Promise<Rotation> {
  if (wanted === undefined && !keyFiles) {
    throw new InputError(
      'Set NEW_SECRET_KEY to the new key, made with `openssl rand -hex 32`, and keep a copy of it.',
    );
  }
  if (wanted === secretKey) {
    throw new InputError(
      'NEW_SECRET_KEY is the key in use already. Make another with `openssl rand -hex 32`.',
    );
  }
  const newKey = wanted ?? newSecretKey();
  return withRoom(generation, 'a copy', async () => {
    const staged = keyFiles?.stage(newKey);
    const records = await replaceGeneration(
      generation,
      Cipher.create(newKey),
      generation.plainRecordsAtRest(),
    );
    if (!keyFiles || !staged) return { status: 'rotated', records };
    keyFiles.promote(staged.next);
    return { status: 'rotated', records, keyFiles: { current: keyFiles.path, retired: staged.retired } };
  });
}
