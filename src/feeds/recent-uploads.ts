import { createHash } from 'node:crypto';
import type { DateOrder } from '../calendar/model/date-order.ts';
import { type Clock, HOUR_MS } from '../runtime/clock.ts';
import { oneLine } from '../runtime/strings.ts';

/** A file that a member gave to Discord. */
export interface Upload {
  url: string;
  name: string;
  size: number;
  /** How to read a rota that does not tell day from month. */
  dateOrder?: DateOrder;
}

const KEPT_MS = HOUR_MS;

/** Stands for a file's name where that is too long, as in a button's id. */
export function uploadKey(name: string): string {
  return createHash('sha256').update(oneLine(name)).digest('hex').slice(0, 16);
}

/**
 * Where Discord holds the files of the last hour, so that one can be read again once its owner has answered a
 * question about it. It is in memory only: the address opens the whole file, titles included.
 */
export class RecentUploads {
  readonly #clock: Clock;
  #kept: { userId: string; key: string; file: Upload; until: number }[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  keep(userId: string, file: Upload): void {
    const [key, now] = [uploadKey(file.name), this.#clock.now()];
    this.#kept = this.#kept.filter((old) => old.until > now && !(old.userId === userId && old.key === key));
    this.#kept.push({ userId, key, file, until: now + KEPT_MS });
  }

  find(userId: string, key: string): Upload | undefined {
    const found = this.#kept.find((one) => one.userId === userId && one.key === key);
    return found && found.until > this.#clock.now() ? found.file : undefined;
  }

  forget(userId: string): void {
    this.#kept = this.#kept.filter((one) => one.userId !== userId);
  }
}
