import { setMaxListeners } from 'node:events';
import { type Advice, adviceFor } from '../calendar/advice.ts';
import { Allowance } from '../calendar/download/allowance.ts';
import { type DownloadOptions, download, type Validators } from '../calendar/download/download.ts';
import { CalendarRefusal } from '../calendar/failure.ts';
import { ownerOf } from '../calendar/providers.ts';
import type { Reading, ReadOptions } from '../calendar/read-calendar.ts';
import type { ReadTask } from '../calendar/read-worker.ts';
import { ReaderPool } from '../calendar/reader-pool.ts';
import type { Interval } from '../runtime/interval.ts';
import { toCopy } from './busy-time.ts';
import type { Copy } from './records.ts';
import { COPY_DAYS, daysAround, UPLOAD_DAYS } from './timing.ts';

export interface Fetched extends Pick<Reading, 'warnings' | 'assumedDate' | 'declines'> {
  copy: Copy;
  covers: Interval;
  validators?: Validators;
}

export interface FetchSettings {
  allowHosts: readonly string[];
  userAgent?: string;
}

/** How far a fetch has come. */
export interface Progress {
  stage: 'downloading' | 'reading';
  /** Downloaded so far. */
  bytes: number;
}

export type OnProgress = (progress: Progress) => void;

/** Whom a calendar is fetched for, and when. */
export interface Occasion extends Pick<ReadOptions, 'owner' | 'dateOrder'> {
  zone: string;
  now: number;
  onProgress?: OnProgress;
}

/** Turns a URL into a copy that can be stored. */
export class FeedFetcher {
  readonly #settings: FetchSettings;
  readonly #readers = new ReaderPool();
  readonly #closing = new AbortController();
  readonly #allowance = new Allowance();

  constructor(settings: FetchSettings) {
    this.#settings = settings;
    setMaxListeners(0, this.#closing.signal);
  }

  get closed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** `undefined` if the calendar has not changed since it sent `validators`. */
  fetchLink(
    url: URL,
    { zone, now, owner, onProgress }: Occasion,
    validators?: Validators,
  ): Promise<Fetched | undefined> {
    const advice = adviceFor(url);
    const options = { window: daysAround(now, COPY_DAYS), zone, advice, owner: owner ?? ownerOf(url) };
    return this.#fetch(url, { advice, validators }, { options }, onProgress);
  }

  /** Discord gave the URL, not the member, so it may also be on `discordHost`, such as a local proxy. */
  fetchUpload(
    url: URL,
    { now, onProgress, ...options }: Occasion,
    discordHost?: string,
  ): Promise<Fetched | undefined> {
    const allowHosts = this.#settings.allowHosts.concat(discordHost ?? []);
    // A calendar that is too crowded for years ahead may still fit for one.
    const reading = {
      options: { ...options, window: daysAround(now, UPLOAD_DAYS) },
      shorterWindow: daysAround(now, COPY_DAYS),
    };
    return this.#fetch(url, { advice: 'upload-again', allowHosts }, reading, onProgress);
  }

  /** Ends whatever is under way, which then fails. */
  async close(): Promise<void> {
    this.#closing.abort(new CalendarRefusal({ kind: 'restarting' }));
    await this.#readers.close();
  }

  async #fetch(
    url: URL,
    downloading: Partial<DownloadOptions> & { advice: Advice },
    reading: Omit<ReadTask, 'bytes'>,
    onProgress?: OnProgress,
  ): Promise<Fetched | undefined> {
    const { signal } = this.#closing;
    const share = this.#allowance.open();
    let size = 0;
    const onBytes = (count: number): void => {
      size += count;
      onProgress?.({ stage: 'downloading', bytes: size });
    };
    try {
      onBytes(0);
      const result = await download(url, { ...this.#settings, ...downloading, signal, share, onBytes });
      if (result === 'unchanged') return undefined;
      onProgress?.({ stage: 'reading', bytes: size });
      // A member's diary already holds the plans that they are going to, and knows when one moves or is cancelled.
      const options = { ...reading.options, ignorePlans: true };
      const { layers, window, ...findings } = await this.#readers.read({
        ...reading,
        options,
        bytes: result.bytes,
      });
      return {
        ...findings,
        copy: toCopy(layers, options.zone),
        covers: window,
        validators: result.validators,
      };
    } catch (error) {
      signal.throwIfAborted();
      throw error;
    } finally {
      share.close();
    }
  }
}
