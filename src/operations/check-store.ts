import { statSync } from 'node:fs';
import { describeStore } from '../store/database-url.ts';
import { KeyRefusal, type StoreAccess, type Unlocked, withUnlocked } from '../store/keys/unlock.ts';
import type { Finding } from './finding.ts';

/** Opens the store as the bot would, creating it if it is new, but changes no record. */
export async function checkStore(access: StoreAccess): Promise<Finding[]> {
  try {
    return await withUnlocked(access, 'create', async (unlocked) => [
      await checkWriting(unlocked, describeStore(access.databaseUrl, unlocked.generation.backend.table)),
      ...(await unlocked.generation.backend.risks()).map(
        (text): Finding => ({ subject: 'Store', state: 'warning', text }),
      ),
      checkKey(unlocked),
    ]);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return [
      { subject: error instanceof KeyRefusal ? 'Key' : 'Store', state: 'problem', text: error.message },
    ];
  }
}

async function checkWriting({ generation }: Unlocked, name: string): Promise<Finding> {
  if (await generation.takesWrites()) {
    return { subject: 'Store', state: 'ok', text: `${name} can be read and written.` };
  }
  return {
    subject: 'Store',
    state: 'warning',
    text: 'A restore or a key rotation is running, or was interrupted. If it was, starting the bot clears up.',
  };
}

function checkKey({ keyFiles }: Unlocked): Finding {
  if (keyFiles && process.platform !== 'win32' && (statSync(keyFiles.path).mode & 0o077) !== 0) {
    return {
      subject: 'Key',
      state: 'warning',
      text: `Others can read the key. Run \`chmod 600 ${keyFiles.path}\`.`,
    };
  }
  return { subject: 'Key', state: 'ok', text: `${keyFiles?.path ?? 'SECRET_KEY'} opens the store.` };
}
