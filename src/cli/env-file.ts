import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { InputError } from '../runtime/input-error.ts';
import { unquoted } from '../runtime/strings.ts';
import { linesOf } from './env-lines.ts';

/** With or without the word that sets a variable in sh, cmd or PowerShell. */
const ASSIGNMENT = /^(?:export\s+|set\s+|\$env:)?([\w.-]+)\s*=\s*(.*)$/is;
const TOKEN = /[\w-]{20,}\.[\w-]{6}\.[\w-]{25,}/;
/** What Notepad and a file manager that hides extensions make of the name. */
const MISTAKEN_NAMES = ['.env.txt', 'env', 'env.txt', '.env.example'];

/** Adds the settings in the working folder's `.env` to the environment, which wins where it has a value. */
export function loadEnvFile(): void {
  const values = new Map<string, string>();
  for (const [index, line] of readLines('.env').entries()) {
    const [, name, written] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) continue;
    // Node's parser lets a comment or a stray line swallow its neighbour, so it gets one value at a time.
    const value = parseEnv(`VALUE=${written}\n`).VALUE ?? '';
    if (/[\0\ufffd]/.test(value)) {
      throw new InputError(
        `${name} on line ${index + 1} of ${resolve('.env')} is not readable text. Save the file as UTF-8.`,
      );
    }
    // The template's empty line does not undo a value above it.
    if (value.trim() || !values.has(name)) values.set(name, value);
  }
  for (const [name, value] of values) {
    if (!unquoted(process.env[name] ?? '')) process.env[name] = value;
  }
}

/** Where the operator seems to have put a token that was not read. It never repeats the token. */
export function misplacedToken(): string | undefined {
  const index = readLines('.env').findIndex(
    (line) => TOKEN.test(line) || /^\W*DISCORD[_ -]?TOKEN\W*[\s:=]\W*[\w.-]+\W*$/i.test(line),
  );
  if (index >= 0)
    return `Line ${index + 1} of ${resolve('.env')} seems to hold the token. Write it as DISCORD_TOKEN=… on one line, with nothing before it.`;
  const file = MISTAKEN_NAMES.find(
    (name) => existsSync(name) && readLines(name).some((line) => /^DISCORD_TOKEN\s*=\s*\S/.test(line)),
  );
  return file && `${resolve(file)} holds a token, but only a file named .env is read.`;
}

function readLines(path: string): string[] {
  try {
    // Text copied from a web page can bring characters of no width.
    return linesOf(readFileSync(path)).map((line) => line.replace(/[\u200b\u2060\ufeff]/g, '').trim());
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    // A folder of that name is somebody's Python environment.
    if (code === 'ENOENT' || code === 'EISDIR') return [];
    throw new InputError(`${resolve(path)} cannot be read. Check its owner and permissions.`, { cause });
  }
}
