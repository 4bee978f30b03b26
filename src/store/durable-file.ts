import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, linkSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A private file that appears under its name only once it is whole and on disk. */
export class DurableFile {
  readonly #path: string;
  readonly #draftPath: string;
  readonly #descriptor: number;

  constructor(path: string) {
    this.#path = path;
    this.#draftPath = `${path}.${randomUUID()}.partial`;
    this.#descriptor = openSync(this.#draftPath, 'wx', 0o600);
  }

  write(text: string): void {
    writeFileSync(this.#descriptor, text);
  }

  /** False if a file of that name exists, which is then left alone. */
  publish(): boolean {
    fsyncSync(this.#descriptor);
    try {
      linkSync(this.#draftPath, this.#path);
    } catch (error) {
      if (hasCode(error, 'EEXIST')) return false;
      throw error;
    }
    syncFolderOf(this.#path);
    return true;
  }

  /** Call this whether or not the file was published. */
  close(): void {
    closeSync(this.#descriptor);
    rmSync(this.#draftPath, { force: true });
  }
}

export function renameDurably(from: string, to: string): void {
  renameSync(from, to);
  syncFolderOf(to);
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}

function syncFolderOf(path: string): void {
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(path), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}
