import { randomUUID } from 'node:crypto';
import { type Backend, type Change, type Listed, stampOf } from './backends/backend.ts';
import { inBatches } from './backends/batches.ts';
import type { Cipher } from './cipher.ts';
import { FORMAT } from './format.ts';
import { damaged } from './records.ts';
import { sharedReads } from './shared-reads.ts';
import { StoreUnavailable } from './store.ts';

/** Holds `Cipher.header`. */
export const HEADER_KEY = 'header';
/** Exists while a rotation or a restore is under way, and stops every other write. */
export const MAINTENANCE_KEY = 'maintenance';
/** Exists for a moment, to prove that the store takes writes. */
export const PROBE_KEY = 'probe';
/** Holds the lease table. It is outside every generation, so that backups, restores and scans pass it by. */
export const LEASES_KEY = 'leases';

const REPLACED =
  'The store was upgraded, emptied, restored or given a new key while Convene was running. Restart Convene.';

/** A restore or a rotation has begun since this process opened the store, or another store has taken its place. */
export class StoreSuperseded extends StoreUnavailable {}

/**
 * The generation of a store that this process opened. Every read and write checks the header in the same
 * step, so that a store that was wiped, rotated or restored meanwhile never looks like one without records.
 * The one change of header that it follows is the rise of an older format to this release's own.
 */
export class Generation {
  readonly backend: Backend;
  readonly cipher: Cipher;
  readonly read = sharedReads((keys) => this.#read(keys));
  readonly #latestHeader: string;
  #format: number;
  #header: string;

  constructor(backend: Backend, cipher: Cipher, format: number) {
    this.backend = backend;
    this.cipher = cipher;
    this.#latestHeader = cipher.header(FORMAT);
    this.#format = format;
    this.#header = cipher.header(format);
  }

  /** The store's format when it was last read. */
  get format(): number {
    return this.#format;
  }

  async commit(change: Change, deadlineMs?: number): Promise<boolean> {
    const header = this.#header;
    const expected = new Map([
      [HEADER_KEY, stampOf(header)],
      [MAINTENANCE_KEY, stampOf(undefined)],
      ...change.expected,
    ]);
    if (await this.backend.commit({ expected, writes: change.writes }, deadlineMs)) return true;
    if (header === this.#latestHeader) return false;
    // Another connection may have raised the format, which is no conflict.
    const [found] = await this.backend.read([HEADER_KEY]);
    return this.#noteRise(found) && this.commit(change, deadlineMs);
  }

  /** Like `commit`, and in the same step raises an older store's format, which shuts older releases out. */
  commitAndRaiseFormat({ expected, writes }: Change): Promise<boolean> {
    if (this.#format === FORMAT) return this.commit({ expected, writes });
    return this.commit({ expected, writes: new Map(writes).set(HEADER_KEY, this.#latestHeader) });
  }

  /** False during a rotation or a restore. It really writes, since a full store still erases. */
  async takesWrites(): Promise<boolean> {
    const write = (text: string | undefined): Promise<boolean> =>
      this.commit({ expected: new Map(), writes: new Map([[PROBE_KEY, text]]) });
    if ((await write(randomUUID())) && (await write(undefined))) return true;
    await this.read([]);
    return false;
  }

  async isEmpty(): Promise<boolean> {
    for await (const _listed of this.#listed()) return false;
    return true;
  }

  /** Every record as it stood at one moment, both as stored and, unless it is damaged, decrypted. */
  async *records(): AsyncIterable<{ key: string; sealed: string; plain: string | undefined }> {
    const known = this.#header;
    let current = false;
    for await (const [key, sealed] of this.backend.snapshot()) {
      if (key === HEADER_KEY) current = this.#noteRise(sealed) || sealed === known;
      if (this.cipher.owns(key)) yield { key, sealed, plain: this.cipher.unseal(key, sealed) };
    }
    if (!current) throw replaced();
  }

  /** The decrypted text of every record. Throws at one that is damaged. */
  async *plainRecords(): AsyncIterable<string> {
    for await (const { plain } of this.records()) {
      if (plain === undefined) throw damaged();
      yield plain;
    }
  }

  /** Like `plainRecords`, for when other writes are stopped. A snapshot would keep all that is written meanwhile. */
  async *plainRecordsAtRest(): AsyncIterable<string> {
    for await (const batch of inBatches(this.#listed(), ({ bytes }) => bytes)) {
      const texts = await this.backend.readBatch(batch.map(({ key }) => key));
      for (const [index, { key }] of batch.entries()) {
        const sealed = texts[index];
        if (sealed === undefined) throw replaced();
        yield this.unseal(key, sealed);
      }
    }
  }

  unseal(key: string, sealed: string): string {
    const plain = this.cipher.unseal(key, sealed);
    if (plain === undefined) throw damaged();
    return plain;
  }

  async #read(keys: readonly string[]): Promise<(string | undefined)[]> {
    const known = this.#header;
    const texts = await this.backend.read([...keys, HEADER_KEY]);
    const header = texts.pop();
    if (header === undefined) throw replaced();
    if (!this.#noteRise(header) && header !== known) throw new StoreSuperseded(REPLACED);
    return texts;
  }

  /** Whether `header` is this generation's in the latest format. If so, no older format is accepted again. */
  #noteRise(header: string | undefined): boolean {
    if (header !== this.#latestHeader) return false;
    this.#format = FORMAT;
    this.#header = header;
    return true;
  }

  async *#listed(): AsyncIterable<Listed> {
    for await (const listed of this.backend.list()) if (this.cipher.owns(listed.key)) yield listed;
  }
}

export function underMaintenance(): StoreUnavailable {
  return new StoreSuperseded(
    'The store is being restored or given a new key. When that has ended, restart Convene.',
  );
}

function replaced(): StoreUnavailable {
  return new StoreUnavailable(REPLACED);
}
