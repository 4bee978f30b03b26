import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { Refusal } from '../runtime/refusal.ts';
import { hasCode } from '../store/durable-file.ts';

/** Adds the settings in the working folder's `.env` to the environment, which wins where it has a value. */
export function loadEnvFile(): void {
  let bytes: Buffer;
  try {
    bytes = readFileSync('.env');
  } catch (cause) {
    // A folder of that name is somebody's Python environment.
    if (hasCode(cause, 'ENOENT') || hasCode(cause, 'EISDIR')) return;
    throw new Refusal(`${resolve('.env')} cannot be read. Check its owner and permissions.`, { cause });
  }
  // Node's parser lets a comment or a stray line without "=" swallow its neighbour, so each line goes alone.
  const lines = decodeText(bytes).split(/[\r\n]+/);
  const pairs = lines.flatMap((line) => Object.entries(parseEnv(`${line.trim()}\n`)));
  for (const [name, value] of new Map(pairs)) {
    if (!process.env[name]?.trim()) process.env[name] = value;
  }
}

/** Windows editors and PowerShell write UTF-16, or UTF-8 with a byte order mark. */
function decodeText(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}
