import { randomBytes } from 'node:crypto';
import { existsSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileRefusal } from '../durable-file.ts';
import { StoreUnavailable } from '../store.ts';
import { noRoom, OVERHEAD, type Room, type RoomNeeded } from './room.ts';
import type { SqliteTable } from './sqlite-table.ts';

/** The write-ahead log holds 4 MB and one batch at most, while no other connection is reading. */
const LOG_BYTES = 16e6;
const SMALLEST_LOG_BYTES = 250e3;

/** SQLite says only "disk I/O error" when it has no room for its shared memory. This names the cause, if that is it. */
export function fullDisk(path: string, cause: unknown): StoreUnavailable | undefined {
  const folder = dirname(path);
  if (!existsSync(folder)) return undefined;
  const { bavail, blocks, bsize } = statfsSync(folder);
  if (blocks === 0 || bavail * bsize >= SMALLEST_LOG_BYTES) return undefined;
  return new StoreUnavailable(
    `The disk that holds ${folder} is full. Free some space, but keep the store's own files, and try again.`,
    { cause },
  );
}

/** Even erasing needs space in the log, so a file holds some back in case the disk fills after the check. */
export class SqliteRoom implements Room {
  readonly #table: SqliteTable;
  readonly #sparePath: string;

  constructor(path: string, table: SqliteTable) {
    this.#table = table;
    this.#sparePath = `${path}.spare`;
  }

  async reserve(needed: RoomNeeded): Promise<void> {
    this.release();
    const { usedBytes, reusableBytes } = this.#table.space();
    const copyBytes = needed === 'a copy' ? usedBytes : needed * OVERHEAD;
    const logBytes = Math.ceil(Math.min(LOG_BYTES, SMALLEST_LOG_BYTES + usedBytes + copyBytes));
    const spareBytes = 2 * logBytes;
    const neededBytes = Math.max(0, copyBytes - reusableBytes) + logBytes + spareBytes;
    const folder = dirname(this.#sparePath);
    const { bavail, blocks, bsize } = statfsSync(folder);
    // Some file systems report no size at all.
    if (blocks > 0 && bavail * bsize < neededBytes)
      throw noRoom(`of disk in ${folder}`, neededBytes, bavail * bsize);
    try {
      // Random, because a file system may compress zeros to nothing.
      writeFileSync(this.#sparePath, randomBytes(spareBytes), { flag: 'wx', mode: 0o600 });
    } catch (error) {
      this.release();
      throw fileRefusal(`${this.#sparePath} cannot be written`, error);
    }
  }

  release(): void {
    rmSync(this.#sparePath, { force: true });
  }
}
