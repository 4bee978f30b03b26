import { setMaxListeners } from 'node:events';
import { type Advice, adviceFor } from '../calendar/advice.ts';
import { type DownloadOptions, download, type Validators } from '../calendar/download/download.ts';
import { CalendarRefusal } from '../calendar/failure.ts';
import { ownerOf } from '../calendar/providers.ts';
import type { ReadOptions } from '../calendar/read-calendar.ts';
import { ReaderPool } from '../calendar/reader-pool.ts';
import type { Warning } from '../calendar/warnings.ts';
import type { Interval } from '../runtime/interval.ts';
import { Refusal } from '../text/refusal.ts';
import { toCopy } from './busy-time.ts';
import type { Copy } from './records.ts';
import { COPY_DAYS, daysAround, UPLOAD_DAYS } from './timing.ts';

export interface Fetched {
  copy: Copy;
  covers: Interval;
  warnings: Warning[];
  validators?: Validators;
}

export interface FetchSettings {
  allowHosts: readonly string[];
  userAgent?: string;
}

const MB = 1024 * 1024;
/** Each download has its own limit, but many large ones at once could still exhaust the process. */
const MOST_BYTES_HELD = 100 * MB;
/** Downloads up to this size, which is nearly all, go on even then. */
const SMALL_BYTES = 2 * MB;

/** Turns a URL into a copy that can be stored. */
export class FeedFetcher {
  readonly #settings: FetchSettings;
  readonly #readers = new ReaderPool();
  readonly #closing = new AbortController();
  #bytesHeld = 0;

  constructor(settings: FetchSettings) {
    this.#settings = settings;
    setMaxListeners(0, this.#closing.signal);
  }

  get closed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** `undefined` if the calendar has not changed since it sent `validators`. */
  fetchLink(url: URL, zone: string, now: number, validators?: Validators): Promise<Fetched | undefined> {
    const advice = adviceFor(url);
    return this.#withDownload(url, { advice, validators }, (bytes) =>
      this.#read(bytes, { window: daysAround(now, COPY_DAYS), zone, advice, owner: ownerOf(url) }),
    );
  }

  /** Discord gave the URL, not the member, so it may also be on `discordHost`, such as a local proxy. */
  fetchUpload(url: URL, zone: string, now: number, discordHost?: string): Promise<Fetched | undefined> {
    const allowHosts = this.#settings.allowHosts.concat(discordHost ?? []);
    return this.#withDownload(url, { advice: 'upload-again', allowHosts }, async (bytes) => {
      try {
        return await this.#read(bytes, { window: daysAround(now, UPLOAD_DAYS), zone });
      } catch (error) {
        // A calendar that is too crowded for years ahead may still fit for one.
        if (error instanceof Refusal) return this.#read(bytes, { window: daysAround(now, COPY_DAYS), zone });
        throw error;
      }
    });
  }

  /** Ends whatever is under way, which then fails. */
  async close(): Promise<void> {
    this.#closing.abort(new CalendarRefusal({ kind: 'restarting' }));
    await this.#readers.close();
  }

  async #withDownload(
    url: URL,
    options: Partial<DownloadOptions> & { advice: Advice },
    read: (bytes: Uint8Array) => Promise<Fetched>,
  ): Promise<Fetched | undefined> {
    const { signal } = this.#closing;
    let size = 0;
    const onBytes = (count: number): void => {
      size += count;
      this.#bytesHeld += count;
      if (size > SMALL_BYTES && this.#bytesHeld > MOST_BYTES_HELD) {
        throw new CalendarRefusal({ kind: 'overloaded' });
      }
    };
    try {
      const result = await download(url, { ...this.#settings, ...options, signal, onBytes });
      return result === 'unchanged'
        ? undefined
        : { ...(await read(result.bytes)), validators: result.validators };
    } catch (error) {
      signal.throwIfAborted();
      throw error;
    } finally {
      this.#bytesHeld -= size;
    }
  }

  async #read(bytes: Uint8Array, options: ReadOptions): Promise<Fetched> {
    // A member's diary already holds the plans that they are going to, and knows when one moves or is cancelled.
    const { layers, warnings } = await this.#readers.read(bytes, { ...options, ignorePlans: true });
    return { copy: toCopy(layers, options.zone), covers: options.window, warnings };
  }
}
