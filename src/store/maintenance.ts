import { randomUUID } from 'node:crypto';
import { InputError } from '../runtime/input-error.ts';
import { BATCH_DEADLINE_MS, type Listed, stampOf } from './backends/backend.ts';
import { inBatches } from './backends/batches.ts';
import type { RoomNeeded } from './backends/room.ts';
import type { Cipher } from './cipher.ts';
import { Generation, HEADER_KEY, LEASES_KEY, MAINTENANCE_KEY } from './generation.ts';
import { parseRecord } from './records.ts';

type Write = readonly [key: string, text: string | undefined];

/** Until a switch ends it, a running bot may still rely on its lease. */
const NEVER_SWEPT = new Set([HEADER_KEY, MAINTENANCE_KEY, LEASES_KEY]);

class Interrupted extends InputError {
  constructor() {
    super(
      'Another Convene process opened the store meanwhile, and nothing was changed. Stop it and try again.',
    );
  }
}

/** Runs `task`, which writes a new generation, only if the backend has room for one. */
export async function withRoom<T>(
  generation: Generation,
  needed: RoomNeeded,
  task: () => Promise<T>,
): Promise<T> {
  // What an interrupted run left behind takes room too.
  await recover(generation);
  await generation.backend.room?.reserve(needed);
  try {
    return await task();
  } finally {
    generation.backend.room?.release();
  }
}

/**
 * Writes `plainRecords` as a new generation under `next`, switches to it in one step, and erases the old one.
 * Stopped at any point, it leaves one generation or the other whole. Returns the number of records.
 * `format` is that of the records, if they are not the store's own.
 */
export async function replaceGeneration(
  current: Generation,
  next: Cipher,
  plainRecords: AsyncIterable<string>,
  format?: number,
): Promise<number> {
  const [abandoned] = await current.read([MAINTENANCE_KEY]);
  const ticket = await takeOver(current, abandoned);
  // Read only now, because a bot could still raise the format until the ticket was taken.
  const nextFormat = format ?? current.format;
  let count = 0;
  async function* sealed(): AsyncIterable<Write> {
    for await (const plain of plainRecords) {
      const { kind, id } = parseRecord(plain);
      const key = next.keyOf(kind, id);
      count++;
      yield [key, next.seal(key, plain)];
    }
  }
  try {
    for await (const batch of inBatches(sealed(), ([, text]) => text?.length ?? 0))
      await write(current, ticket, batch);
    await write(current, ticket, [
      [HEADER_KEY, next.header(nextFormat)],
      [LEASES_KEY, undefined],
    ]);
  } catch (error) {
    // If this fails too, the next start does it.
    await sweep(current, ticket).catch(() => {});
    throw error;
  }
  // The switch is done, so a failure here must not be reported as if it were not.
  await sweep(new Generation(current.backend, next, nextFormat), ticket).catch(() => {});
  return count;
}

/** Clears up after a rotation or restore that was killed. One that is still running fails safely. */
export async function recover(generation: Generation): Promise<void> {
  generation.backend.room?.release();
  const [abandoned] = await generation.read([MAINTENANCE_KEY]);
  if (abandoned !== undefined) await sweep(generation, abandoned);
}

/** Erases other generations and lets writes resume, unless another process has taken that job over. */
async function sweep(generation: Generation, oldTicket: string): Promise<void> {
  async function* strays(): AsyncIterable<Listed> {
    for await (const listed of generation.backend.list()) {
      const { key } = listed;
      if (!NEVER_SWEPT.has(key) && !generation.cipher.owns(key)) yield listed;
    }
  }
  generation.backend.room?.release();
  try {
    // A new ticket, so that a switch still on its way to the server cannot land on half-erased records.
    const ticket = await takeOver(generation, oldTicket);
    // By size, because SQLite writes zeros over all that it erases.
    for await (const batch of inBatches(strays(), ({ bytes }) => bytes)) {
      const erasures = batch.map(({ key }): Write => [key, undefined]);
      await write(generation, ticket, erasures);
    }
    await write(generation, ticket, [[MAINTENANCE_KEY, undefined]]);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
}

async function takeOver(generation: Generation, oldTicket: string | undefined): Promise<string> {
  const ticket = randomUUID();
  await write(generation, oldTicket, [[MAINTENANCE_KEY, ticket]]);
  return ticket;
}

async function write(generation: Generation, ticket: string | undefined, writes: Write[]): Promise<void> {
  const expected = new Map([[MAINTENANCE_KEY, stampOf(ticket)]]);
  if (!(await generation.commit({ expected, writes: new Map(writes) }, BATCH_DEADLINE_MS)))
    throw new Interrupted();
}
