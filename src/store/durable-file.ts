import { randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  copyFileSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { hasCode } from '../runtime/has-code.ts';
import { InputError } from '../runtime/input-error.ts';
import { matchOwner } from './file-owner.ts';

/** A private file that appears under its name only once it is whole and on disk. */
export class DurableFile {
  readonly #path: string;
  readonly #draftPath: string;
  readonly #descriptor: number;

  constructor(path: string) {
    this.#path = path;
    this.#draftPath = `${path}.${randomUUID().slice(0, 8)}.partial`;
    this.#descriptor = this.#attempt(() => openSync(this.#draftPath, 'wx', 0o600));
  }

  matchOwner(modelPath: string): void {
    this.#attempt(() => matchOwner(this.#descriptor, modelPath));
  }

  write(text: string): void {
    this.#attempt(() => writeFileSync(this.#descriptor, text));
  }

  /** False if a file of that name exists, which is then left alone. */
  publish(): boolean {
    return this.#attempt(() => {
      fsyncSync(this.#descriptor);
      try {
        linkOrCopy(this.#draftPath, this.#path);
      } catch (error) {
        if (hasCode(error, 'EEXIST')) return false;
        throw error;
      }
      syncFolderOf(this.#path);
      return true;
    });
  }

  /** Call this whether or not the file was published. */
  close(): void {
    closeSync(this.#descriptor);
    rmSync(this.#draftPath, { force: true });
  }

  #attempt<T>(operation: () => T): T {
    try {
      return operation();
    } catch (error) {
      throw fileRefusal(`${this.#path} cannot be written`, error);
    }
  }
}

export function renameDurably(from: string, to: string): void {
  renameSync(from, to);
  syncFolderOf(to);
}

/** Keeps the words of a file error ("ENOSPC: no space left on device, write") and drops the rest. */
export function fileRefusal(what: string, cause: unknown): InputError {
  const reason = /^[A-Z]+: ([^,]+)/.exec(cause instanceof Error ? cause.message : '')?.[1];
  const full = hasCode(cause, 'ENOSPC') || hasCode(cause, 'EDQUOT');
  const advice = full ? 'Make room and try again.' : 'Check the path and its permissions.';
  return new InputError(`${what}: ${reason ?? 'unknown error'}. ${advice}`, { cause });
}

/** Unlike a rename, neither replaces a file. Memory sticks and some network drives have no links. */
function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to, constants.COPYFILE_EXCL);
    sync(to, 'r+');
  }
}

function syncFolderOf(path: string): void {
  if (process.platform !== 'win32') sync(dirname(path), 'r');
}

function sync(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
