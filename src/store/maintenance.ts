import { randomUUID } from 'node:crypto';
import { InputError } from '../runtime/input-error.ts';
import { stampOf } from './backends/backend.ts';
import type { Cipher } from './cipher.ts';
import { Generation, HEADER_KEY, MAINTENANCE_KEY } from './generation.ts';
import { parseRecord } from './records.ts';

/** Small enough for one commit to stay far inside the backend's deadline. */
const BATCH_WRITES = 500;
const BATCH_CHARACTERS = 2 ** 21;

type Write = readonly [key: string, text: string | undefined];

class Interrupted extends InputError {
  constructor() {
    super(
      'Another Convene process opened the store meanwhile, and nothing was changed. Stop it and try again.',
    );
  }
}

/**
 * Writes `plainRecords` as a new generation under `next`, switches to it in one step, and erases the old one.
 * Stopped at any point, it leaves one generation or the other whole. Returns the number of records.
 */
export async function replaceGeneration(
  current: Generation,
  next: Cipher,
  plainRecords: AsyncIterable<string>,
): Promise<number> {
  const [abandoned] = await current.read([MAINTENANCE_KEY]);
  const ticket = await takeOver(current, abandoned);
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
    await writeAll(current, ticket, sealed());
    await write(current, ticket, [[HEADER_KEY, next.header]]);
  } catch (error) {
    // If this fails too, the next start does it.
    await sweep(current, ticket).catch(() => {});
    throw error;
  }
  // The switch is done, so a failure here must not be reported as if it were not.
  await sweep(new Generation(current.backend, next), ticket).catch(() => {});
  return count;
}

/** Clears up after a rotation or restore that was killed. One that is still running fails safely. */
export async function recover(generation: Generation): Promise<void> {
  const [abandoned] = await generation.read([MAINTENANCE_KEY]);
  if (abandoned !== undefined) await sweep(generation, abandoned);
}

/** Erases other generations and lets writes resume, unless another process has taken that job over. */
async function sweep(generation: Generation, oldTicket: string): Promise<void> {
  async function* strays(): AsyncIterable<Write> {
    for await (const [key] of generation.backend.snapshot()) {
      if (key !== HEADER_KEY && key !== MAINTENANCE_KEY && !generation.cipher.owns(key))
        yield [key, undefined];
    }
  }
  try {
    // A new ticket, so that a switch still on its way to the server cannot land on half-erased records.
    const ticket = await takeOver(generation, oldTicket);
    await writeAll(generation, ticket, strays());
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

async function writeAll(generation: Generation, ticket: string, writes: AsyncIterable<Write>): Promise<void> {
  let batch: Write[] = [];
  let characters = 0;
  for await (const entry of writes) {
    batch.push(entry);
    characters += entry[1]?.length ?? 0;
    if (batch.length < BATCH_WRITES && characters < BATCH_CHARACTERS) continue;
    await write(generation, ticket, batch);
    batch = [];
    characters = 0;
  }
  await write(generation, ticket, batch);
}

async function write(generation: Generation, ticket: string | undefined, writes: Write[]): Promise<void> {
  const expected = new Map([[MAINTENANCE_KEY, stampOf(ticket)]]);
  if (!(await generation.commit({ expected, writes: new Map(writes) }))) throw new Interrupted();
}
