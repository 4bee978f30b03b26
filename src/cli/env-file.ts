import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { InputError } from '../runtime/input-error.ts';
import { encodingOf } from '../runtime/text-encoding.ts';

/** Adds the settings in the working folder's `.env` to the environment, which wins where it has a value. */
export function loadEnvFile(): void {
  let bytes: Buffer;
  try {
    bytes = readFileSync('.env');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    // A folder of that name is somebody's Python environment.
    if (code === 'ENOENT' || code === 'EISDIR') return;
    throw new InputError(`${resolve('.env')} cannot be read. Check its owner and permissions.`, { cause });
  }
  // Node's parser lets a comment or a stray line without "=" swallow its neighbour, so each line goes alone.
  const lines = new TextDecoder(encodingOf(bytes)).decode(bytes).split(/[\r\n]+/);
  const pairs = lines.flatMap((line) => Object.entries(parseEnv(`${line.trim()}\n`)));
  for (const [name, value] of new Map(pairs)) {
    if (!process.env[name]?.trim()) process.env[name] = value;
  }
}
