import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { InputError } from '../../runtime/input-error.ts';
import { Cipher } from '../cipher.ts';
import { DurableFile, fileRefusal } from '../durable-file.ts';
import { type Header, parseHeader } from '../format.ts';
import type { Generation } from '../generation.ts';

// A backup is lines of two words: the store's header, each key with its sealed value, and a signature of it all.
const FIRST_WORD = 'convene-backup';
const LAST_WORD = 'end';

const CHUNK_CHARACTERS = 2 ** 16;

export interface BackupCounts {
  records: number;
  /** Left out, because they no longer decrypt. */
  damaged: number;
}

/** `undefined` if a file of that name exists. */
export async function writeBackup(generation: Generation, path: string): Promise<BackupCounts | undefined> {
  const counts = { records: 0, damaged: 0 };
  const signer = generation.cipher.signer();
  const { format } = generation;
  const file = new DurableFile(path);
  try {
    let chunk = `${FIRST_WORD} ${generation.cipher.header(format)}\n`;
    for await (const { key, sealed, plain } of generation.records()) {
      counts[plain === undefined ? 'damaged' : 'records']++;
      if (plain === undefined) continue;
      signer.update(`${key} ${sealed}\n`);
      chunk += `${key} ${sealed}\n`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      file.write(chunk);
      chunk = '';
    }
    // The first line would give the new records an old format.
    if (generation.format !== format)
      throw new InputError(
        'The store was upgraded during the backup, and no file was written. Run it again.',
      );
    file.write(`${chunk}${LAST_WORD} ${signer.digest('base64url')}\n`);
    return file.publish() ? counts : undefined;
  } finally {
    file.close();
  }
}

/** Yields decrypted records. Trust none of them until the end is reached without an error. */
export async function* readBackup(path: string, keys: readonly string[]): AsyncIterable<string> {
  const lines = linesOf(path);
  try {
    const cipher = cipherFor(headerOf(path, (await lines.next()).value), keys);
    const signer = cipher.signer();
    for await (const [key = '', sealed = ''] of lines) {
      if (key === LAST_WORD) {
        if (sealed === signer.digest('base64url') && (await lines.next()).done) return;
        break;
      }
      const plain = cipher.unseal(key, sealed);
      if (plain === undefined) break;
      signer.update(`${key} ${sealed}\n`);
      yield plain;
    }
    throw new InputError(`${path} is cut short or damaged, and nothing was restored. Use another backup.`);
  } finally {
    await lines.return(undefined);
  }
}

export async function formatOfBackup(path: string): Promise<number> {
  const lines = linesOf(path);
  try {
    return headerOf(path, (await lines.next()).value).format;
  } finally {
    await lines.return(undefined);
  }
}

function headerOf(path: string, firstLine: string[] | undefined): Header {
  const [word, header = ''] = firstLine ?? [];
  if (word !== FIRST_WORD)
    throw new InputError(`${path} is not a backup. Give a file that \`convene backup\` wrote.`);
  return parseHeader(header, 'backup');
}

function cipherFor(header: Header, keys: readonly string[]): Cipher {
  const cipher = keys.map((key) => Cipher.unlock(header, key)).find(Boolean);
  if (cipher) return cipher;
  throw new InputError(
    'The backup needs the key that it was made with. Set SECRET_KEY to it, or name its file with --key-file.',
  );
}

async function* linesOf(path: string): AsyncGenerator<string[], undefined> {
  const input = createReadStream(path, 'utf8');
  try {
    for await (const line of createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })) {
      if (line) yield line.split(' ');
    }
  } catch (error) {
    throw fileRefusal(`${path} cannot be read`, error);
  } finally {
    input.destroy();
  }
}
