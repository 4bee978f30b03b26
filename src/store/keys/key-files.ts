import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hasCode } from '../../runtime/has-code.ts';
import { InputError } from '../../runtime/input-error.ts';
import { SECRET_KEY_PATTERN } from '../cipher.ts';
import { DurableFile, fileRefusal, renameDurably } from '../durable-file.ts';

export function newSecretKey(): string {
  return randomBytes(32).toString('hex');
}

/** `undefined` if there is no such file. */
export function readKeyFile(path: string): string | undefined {
  let key: string;
  try {
    key = readFileSync(path, 'utf8').trim();
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw fileRefusal(`The key file ${path} cannot be read`, error);
  }
  if (SECRET_KEY_PATTERN.test(key)) return key.toLowerCase();
  throw new InputError(
    `The key file ${path} does not hold 64 hex digits. Put your copy of the key back in it.`,
  );
}

/**
 * The keys kept beside a SQLite file where SECRET_KEY is not set: `NAME.key`, a `NAME.key.next-…` during a
 * rotation, and a `NAME.key.retired-…` after one. No key is ever overwritten.
 */
export class KeyFiles {
  readonly path: string;
  readonly #databasePath: string;

  constructor(databasePath: string) {
    this.#databasePath = databasePath;
    this.path = `${databasePath}.key`;
  }

  /** Of two processes that get here at once, both end up with the first one's key. */
  readOrCreate(): string {
    if (!existsSync(this.path)) this.#write(this.path, newSecretKey());
    const key = readKeyFile(this.path);
    if (!key)
      throw new InputError(`The key file ${this.path} is a link to nothing. Mend it, or set SECRET_KEY.`);
    return key;
  }

  /** The key that `fits`. If it is that of a rotation which was cut short, it becomes the current one. */
  find(fits: (key: string) => boolean): string | undefined {
    const current = readKeyFile(this.path);
    if (current && fits(current)) return current;
    for (const path of this.#paths('next')) {
      const key = readKeyFile(path);
      if (!key || !fits(key)) continue;
      this.promote(path);
      return key;
    }
    // Another process may have promoted it while we were looking.
    return readKeyFile(this.path) === current ? undefined : this.find(fits);
  }

  /** Every key here, since a backup may have been made with any of them. */
  all(): string[] {
    return [this.path, ...this.#paths('next'), ...this.#paths('retired')].flatMap(
      (path) => readKeyFile(path) ?? [],
    );
  }

  /** Saves both keys before anything is encrypted, as the disk may be full after. Returns their files. */
  stage(key: string): { next: string; retired: string } {
    const next = `${this.path}.next-${randomUUID().slice(0, 8)}`;
    const retired = this.#retire();
    this.#write(next, key);
    return { next, retired };
  }

  /** Makes a staged key the current one, unless another process has done so. */
  promote(stagedPath: string): void {
    if (!existsSync(stagedPath)) return;
    this.#retire();
    try {
      renameDurably(stagedPath, this.path);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw fileRefusal(`The key file ${this.path} cannot be replaced`, error);
    }
  }

  /** Copies the current key, unless that has been done, and returns the copy's file. */
  #retire(): string {
    const path = `${this.path}.retired-${new Date().toISOString().replace(/[-:.]/g, '')}`;
    const current = readKeyFile(this.path);
    if (!current) return path;
    const copy = this.#paths('retired').find((other) => holds(other, current));
    if (!copy) this.#write(path, current);
    return copy ?? path;
  }

  #write(path: string, key: string): void {
    const file = new DurableFile(path);
    try {
      file.matchOwner(this.#databasePath);
      file.write(`${key}\n`);
      file.publish();
    } finally {
      file.close();
    }
  }

  #paths(state: 'next' | 'retired'): string[] {
    const folder = dirname(this.path);
    if (!existsSync(folder)) return [];
    return readdirSync(folder)
      .filter((name) => name.startsWith(`${basename(this.path)}.${state}-`) && !name.endsWith('.partial'))
      .map((name) => join(folder, name));
  }
}

/** An old key file that cannot be read is no reason to stop a rotation. */
function holds(path: string, key: string): boolean {
  try {
    return readKeyFile(path) === key;
  } catch {
    return false;
  }
}
