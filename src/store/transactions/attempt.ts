import { type Change, stampOf } from '../backends/backend.ts';
import type { Generation } from '../generation.ts';
import { decodeRecord, encodeRecord, parseRecord, refuseNewer } from '../records.ts';
import type { RecordType, Transaction } from '../store.ts';
import type { LastSeen } from './last-seen.ts';

interface Write {
  type: Pick<RecordType<unknown>, 'kind' | 'version'>;
  plain: string | undefined;
}

/** One run of a transaction's work: what it saw, and what it wants to write. */
export class Attempt implements Transaction {
  readonly #callbacks: (() => void)[] = [];
  readonly #failureCallbacks: (() => void)[] = [];
  readonly #generation: Generation;
  readonly #seen = new Map<string, string | undefined>();
  /** The decrypted text of the records that have been decoded, which are therefore not from a newer version. */
  readonly #decoded = new Map<string, string>();
  readonly #writes = new Map<string, Write>();
  readonly #lastSeen: LastSeen;
  readonly #mayGuess: boolean;
  #fetches = 0;
  #hasGuessed = false;
  #ended = false;

  /** With `mayGuess`, records are taken to be as they were last seen, which saves reading them. */
  constructor(generation: Generation, lastSeen: LastSeen, mayGuess: boolean) {
    this.#lastSeen = lastSeen;
    this.#mayGuess = mayGuess;
    this.#generation = generation;
  }

  async get<T>(type: RecordType<T>, id: string): Promise<T | undefined> {
    return (await this.getMany(type, [id]))[0];
  }

  async getMany<T>(type: RecordType<T>, ids: readonly string[]): Promise<(T | undefined)[]> {
    const keys = ids.map((id) => this.#generation.cipher.keyOf(type.kind, id));
    await this.#fetch(keys.filter((key) => !this.#writes.has(key)));
    return keys.map((key) => {
      const write = this.#writes.get(key);
      const plain = write ? write.plain : (this.#decoded.get(key) ?? this.#plainSeen(key));
      if (plain === undefined) return undefined;
      const value = decodeRecord(type, plain);
      if (!write) this.#decoded.set(key, plain);
      return value;
    });
  }

  put<T>(type: RecordType<T>, id: string, value: T): void {
    this.#write(id, { type, plain: encodeRecord(type, id, value) });
  }

  delete<T>(type: RecordType<T>, id: string): void {
    this.#write(id, { type, plain: undefined });
  }

  afterCommit(callback: () => void): void {
    this.#callbacks.push(callback);
  }

  afterFailedCommit(callback: () => void): void {
    this.#failureCallbacks.push(callback);
  }

  runFailureCallbacks(): void {
    for (const callback of this.#failureCallbacks) callback();
  }

  /** One that throws does not stop the rest. */
  runCallbacks(): void {
    const errors: unknown[] = [];
    for (const callback of this.#callbacks) {
      try {
        callback();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0)
      throw new AggregateError(errors, 'The writes were saved, but what follows them failed.');
  }

  get keys(): string[] {
    return [...this.#seen.keys()];
  }

  /** Ends the attempt. Writes that would change nothing are left out. */
  async change(): Promise<Change> {
    this.#ended = true;
    // What is overwritten unread is read now, in case a newer version of Convene wrote it.
    await this.#fetch([...this.#writes.keys()]);
    const { cipher } = this.#generation;
    const writes = new Map<string, string | undefined>();
    for (const [key, { type, plain }] of this.#writes) {
      const sealed = this.#seen.get(key);
      const old = this.#decoded.get(key) ?? (sealed === undefined ? undefined : cipher.unseal(key, sealed));
      if (old !== undefined && !this.#decoded.has(key)) refuseNewer(type, parseRecord(old));
      const unchanged = plain === undefined ? sealed === undefined : plain === old;
      if (!unchanged) writes.set(key, plain === undefined ? undefined : cipher.seal(key, plain));
    }
    return { expected: new Map([...this.#seen].map(([key, sealed]) => [key, stampOf(sealed)])), writes };
  }

  /** Whether all that was read held at one moment. A single fetch always did. */
  async sawOneMoment(): Promise<boolean> {
    if (this.#fetches <= 1 && !this.#hasGuessed) return true;
    const { keys } = this;
    const now = await this.#generation.read(keys);
    return keys.every((key, index) => now[index] === this.#seen.get(key));
  }

  async #fetch(keys: string[]): Promise<void> {
    const missing = keys.filter((key) => !this.#seen.has(key));
    if (missing.length === 0) return;
    const guesses = this.#mayGuess ? this.#lastSeen.recall(missing) : undefined;
    const texts = guesses ?? (await this.#generation.read(missing));
    if (guesses) this.#hasGuessed = true;
    else this.#fetches++;
    for (const [index, key] of missing.entries()) {
      if (!guesses) this.#lastSeen.note(key, texts[index]);
      // Of two overlapping fetches the first wins, so the work never sees two values of one record.
      if (!this.#seen.has(key)) this.#seen.set(key, texts[index]);
    }
  }

  #plainSeen(key: string): string | undefined {
    const sealed = this.#seen.get(key);
    return sealed === undefined ? undefined : this.#generation.unseal(key, sealed);
  }

  #write(id: string, write: Write): void {
    if (this.#ended) throw new Error('A write came after its transaction had ended: an await is missing.');
    this.#writes.set(this.#generation.cipher.keyOf(write.type.kind, id), write);
  }
}
